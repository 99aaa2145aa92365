package dev.hindcast.model.rt;

import static dev.hindcast.model.rt.SearchSpace.DAMPING;
import static dev.hindcast.model.rt.SearchSpace.LOG_SPAN;
import static dev.hindcast.model.rt.SearchSpace.START;
import static dev.hindcast.model.rt.SearchSpace.T0;

import dev.hindcast.numerics.BoundedLeastSquares;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.numerics.SearchState;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Random;

/**
 * The slow search that the basic model's search is judged by. Random starts from all over the bounds are each taken to
 * a minimum and rounded to whole days. Then the pairs of whole t0 and t1 around them are refined, best first.
 *
 * <p>It shares the error function and the solver with the model, but not the grid, the starts or any pruning. Its
 * result is the least error found, not a proven minimum.
 */
final class ExhaustiveSearch {
    private static final int STARTS = 400;
    private static final int STEPS = 100;
    private static final double START_TOLERANCE = 1e-5;
    private static final double TOLERANCE = 1e-7;
    /** How many points have their eight neighbouring pairs of days refined. */
    private static final int NEIGHBOURHOODS = 200;
    /** A pair of days is visited again only for this share of its error. */
    private static final double WORTH_REVISITING = 1e-4;

    private record Days(int t0, int span) {}

    private final SearchSpace space;
    private final BoundedLeastSquares solver;
    private final Map<Days, Double> leastErrors = new HashMap<>();
    private final Queue<SearchState> unvisited = new PriorityQueue<>(Comparator.comparingDouble(SearchState::error));

    private ExhaustiveSearch(SearchSpace space, Registration.Lag lag, Window window) {
        this.space = space;
        Registration registration = new Registration(lag);
        Infections infections = registration.infections(space.rate(), space.latestStart() + window.days());
        solver = new BoundedLeastSquares(
                new SegmentError(space, infections, registration, window, 0, Double.NaN), SearchSpace.units());
    }

    /** The root of the least error of eq. 13. */
    static double rmse(SearchSpace space, Registration.Lag lag, Window window, long seed) {
        return Math.sqrt(new ExhaustiveSearch(space, lag, window).leastError(new Random(seed)) / window.days());
    }

    private double leastError(Random random) {
        double[] lower = space.lower();
        double[] upper = space.upper();
        double[] start = new double[SearchSpace.SIZE];
        for (int i = 0; i < STARTS; i++) {
            Arrays.setAll(start, k -> lower[k] + random.nextDouble() * (upper[k] - lower[k]));
            SearchState estimate = SearchState.rough(start);
            solver.improve(estimate, lower, upper, STEPS, START_TOLERANCE);
            if (refine(estimate.point(), 0, 0)) {
                // Queued by its error before rounding too, or a deep basin that rounds badly would wait behind a ridge.
                unvisited.add(estimate);
            }
        }
        for (int i = 0; i < NEIGHBOURHOODS && !unvisited.isEmpty(); i++) {
            double[] point = unvisited.remove().point();
            for (int neighbour = 0; neighbour < 9; neighbour++) {
                refine(point, neighbour / 3 - 1, neighbour % 3 - 1);
            }
        }
        return leastErrors.values().stream().min(Double::compare).orElseThrow();
    }

    /**
     * Finds a, gamma and the shift for the whole days nearest a point, moved by so many days. Returns whether the result
     * is a new best for those days, and so was queued.
     */
    private boolean refine(double[] from, int t0Later, int spanLonger) {
        Days days = new Days((int) Math.round(from[T0]) + t0Later, SearchSpace.wholeSpan(from) + spanLonger);
        double[] lower = space.lower();
        double[] upper = space.upper();
        if (days.t0() < lower[T0]
                || days.t0() > upper[T0]
                || days.span() < space.shortestSpan()
                || days.span() > space.longestSpan()) {
            return false;
        }
        lower[T0] = upper[T0] = days.t0();
        lower[LOG_SPAN] = upper[LOG_SPAN] = Elementary.log(days.span());
        SearchState estimate = SearchState.close(from);
        estimate.point()[START] += lower[T0] - from[T0];
        estimate.point()[DAMPING] += lower[LOG_SPAN] - from[LOG_SPAN];
        solver.improve(estimate, lower, upper, STEPS, TOLERANCE);
        double before = leastErrors.getOrDefault(days, Double.POSITIVE_INFINITY);
        if (estimate.error() < before) {
            leastErrors.put(days, estimate.error());
        }
        return estimate.error() < before * (1 - WORTH_REVISITING) && unvisited.add(estimate);
    }
}
