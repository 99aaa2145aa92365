package dev.hindcast.model.pooled;

import dev.hindcast.model.pooled.learn.HuberLoss;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The table that is learnt from: a row for a location and a period, with its features then and its departures from the
 * {@link Prior} afterwards. The study's own rows come first, and include each location's present, which is forecast.
 */
final class Examples {
    static final int FOLDS = 4;

    /** A larger panel is thinned evenly, which bounds the learners' time. */
    private static final int MOST_OWN_ROWS = 16_000;

    private static final int MOST_BORROWED_ROWS = 12_000;
    private static final int MOST_PROXY_ROWS = 4000;
    private static final int FIRST_WEEK = 2;
    private static final int FIRST_DAY = 5;
    /** Neighbouring periods share their errors, so a fold is made of stretches of up to so many weeks. */
    private static final int STRETCH_WEEKS = 13;

    private static final int BORROWED_STRETCH_WEEKS = 26;
    /** A shorter panel has no stretch to spare, so its folds also cut across locations. */
    private static final int SHORT_WEEKS = 16;
    /** A total of so many least differences counts half; the first few cases say little. */
    private static final double TELLING_TOTAL = 100;

    /** A location's last row. */
    record Present(int row, Prior prior) {}

    private final Panel own;
    private final Quantity quantity;
    private final ModelPart without;
    private final Features features;
    private final double[][] departures;
    private final double[][] spreads;
    private final double[][] sizes;
    private final double[] importances;
    private final int[] times;
    private final int[] locations;
    private final int[] folds;
    private final List<Present> presents = new ArrayList<>();
    private final int ownRows;
    private int rows;

    Examples(Panel own, List<Panel> borrowed, int horizons, ModelPart without) {
        this.own = own;
        this.without = without;
        quantity = own.series().get(0).quantity();
        int ownStride = (int) (own.cells() / MOST_OWN_ROWS) + 1;
        int capacity = capacity(own, ownStride)
                + borrowed.stream()
                        .mapToInt(panel -> capacity(panel, stride(panel, borrowed)))
                        .sum();
        features = new Features(capacity);
        departures = new double[horizons][capacity];
        spreads = new double[horizons][capacity];
        sizes = new double[horizons][capacity];
        importances = new double[capacity];
        times = new int[capacity];
        locations = new int[capacity];
        folds = new int[capacity];
        add(own, ownStride);
        ownRows = rows;
        borrowed.forEach(panel -> add(panel, stride(panel, borrowed)));
    }

    /** The panels of one role share their allowance of rows. */
    private static int stride(Panel panel, List<Panel> borrowed) {
        long cells = borrowed.stream()
                .filter(other -> other.role() == panel.role())
                .mapToLong(Panel::cells)
                .sum();
        return (int) (cells / (panel.role() == Panel.Role.PROXY ? MOST_PROXY_ROWS : MOST_BORROWED_ROWS)) + 1;
    }

    private static int capacity(Panel panel, int stride) {
        return (int) (panel.cells() / stride) + 2 * panel.series().size();
    }

    private void add(Panel panel, int stride) {
        boolean alone = without == ModelPart.COMMON_TREND;
        CommonTrend common = alone ? CommonTrend.NONE : CommonTrend.of(panel);
        double[] counts = new double[panel.periods()];
        double[] aboveMean = new double[counts.length];
        double[] burden = new double[counts.length];
        int first = rows;
        for (int location = 0; location < panel.series().size(); location++) {
            PeriodAmounts series = panel.series().get(location);
            SeriesState state = new SeriesState(series, common, without);
            while (state.advance()) {
                if (series.isReported(state.period()) && state.age() > 0) {
                    int at = state.time() - panel.firstTime();
                    counts[at]++;
                    aboveMean[at] += state.aboveMean();
                    burden[at] += state.burden();
                }
                if (state.period() == series.length() - 1) {
                    if (!panel.borrowed()) {
                        presents.add(new Present(rows, addRow(panel, location, state)));
                    }
                } else if ((state.period() + location) % stride == 0 && isInformative(state)) {
                    addRow(panel, location, state);
                }
            }
        }
        for (int row = first; row < rows && !alone; row++) {
            int at = times[row] - panel.firstTime();
            features.compare(row, aboveMean[at] / Math.max(1, counts[at]), burden[at] / Math.max(1, counts[at]));
        }
    }

    private boolean isInformative(SeriesState state) {
        boolean settled = switch (step()) {
            case DAY -> state.age() >= FIRST_DAY;
            case WEEK -> state.period() >= FIRST_WEEK && state.age() > 0;
            case MONTH -> state.period() >= FIRST_WEEK; // a place that has never had a case is forecast too
        };
        return settled && state.series().isReported(state.period());
    }

    private Prior addRow(Panel panel, int location, SeriesState state) {
        int row = rows++;
        PeriodAmounts series = state.series();
        boolean summed = quantity.kind() == Quantity.Kind.TOTAL;
        Prior prior = new Prior(state, quantity.kind(), horizons());
        features.describe(row, state, prior, panel.borrowed());
        double outcome = 0;
        for (int horizon = 0; horizon < horizons(); horizon++) {
            int then = state.period() + horizon + 1;
            outcome = (summed ? outcome : 0) + (then < series.length() ? series.value(then) : 0);
            departures[horizon][row] = series.isReported(then) ? prior.departure(horizon, outcome) : Double.NaN;
            spreads[horizon][row] = prior.spread(horizon);
            sizes[horizon][row] = prior.size(horizon);
        }
        // An error matters to a total in so far as the total is still growing.
        importances[row] = summed
                ? Math.sqrt(state.weekShare())
                        * state.total()
                        / (state.total() + TELLING_TOTAL * series.leastDifference())
                : 1;
        times[row] = state.time();
        locations[row] = location;
        folds[row] = fold(panel.role() == Panel.Role.PROXY ? own : panel, location, state);
        return prior;
    }

    private static int fold(Panel panel, int location, SeriesState state) {
        int weeks = panel.borrowed()
                ? BORROWED_STRETCH_WEEKS
                : Math.max(1, Math.min(STRETCH_WEEKS, panel.weeks() / (2 * FOLDS)));
        int stretch = Math.max(0, panel.lastTime() - state.time())
                / (weeks * state.series().periodsInWeek());
        return (stretch + (panel.weeks() < SHORT_WEEKS ? location : 0)) % FOLDS;
    }

    Panel own() {
        return own;
    }

    TimeStep step() {
        return quantity.timeStep();
    }

    int horizons() {
        return departures.length;
    }

    int rows() {
        return rows;
    }

    int ownRows() {
        return ownRows;
    }

    /** In the order of the panel's series. */
    List<Present> presents() {
        return presents;
    }

    double[][] columns(List<Feature> chosen) {
        return chosen.stream().map(features::column).toArray(double[][]::new);
    }

    /** NaN where the outcome is not known. */
    double departure(int horizon, int row) {
        return departures[horizon][row];
    }

    /** The departures less these predictions of them, by horizon and own row; NaN where the outcome is not known. */
    double[][] misses(double[][] predictions) {
        double[][] misses = new double[predictions.length][ownRows];
        for (int horizon = 0; horizon < misses.length; horizon++) {
            for (int row = 0; row < ownRows; row++) {
                misses[horizon][row] = departures[horizon][row] - predictions[horizon][row];
            }
        }
        return misses;
    }

    /** The loss in predicting the departures, which is linear beyond the prior's spread. */
    HuberLoss loss() {
        return lossOf(departures);
    }

    /** The same loss for other outcomes, by horizon and row. */
    HuberLoss lossOf(double[]... outcomes) {
        return HuberLoss.of(outcomes, spreads);
    }

    double priorSpread(int horizon, int row) {
        return spreads[horizon][row];
    }

    double priorSize(int horizon, int row) {
        return sizes[horizon][row];
    }

    /** One over the row's typical prior spread, up to a factor. */
    double precision(int row) {
        return Elementary.exp(-features.column(Feature.PRIOR_SPREAD)[row]);
    }

    /** The index of the row's series in its panel. */
    int location(int row) {
        return locations[row];
    }

    int time(int row) {
        return times[row];
    }

    int fold(int row) {
        return folds[row];
    }

    double importance(int row) {
        return importances[row];
    }

    /** For each row, a weight that halves every so many periods into the past; 1 if borrowed, and 0 for a present. */
    double[] recencies(double halfLife) {
        double[] recencies = new double[rows];
        Arrays.setAll(
                recencies, row -> row < ownRows ? Elementary.pow(2, (times[row] - own.lastTime()) / halfLife) : 1);
        presents.forEach(present -> recencies[present.row()] = 0);
        return recencies;
    }
}
