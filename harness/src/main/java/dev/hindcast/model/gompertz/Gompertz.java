package dev.hindcast.model.gompertz;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.model.outlook.LongRange;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.series.History;
import dev.hindcast.series.Target;
import java.util.Optional;

/**
 * A Gompertz curve through the last days, with the prediction interval of non-linear least squares (Català et al. 2020).
 *
 * <p>The paper's text fixes N0 at 100; this takes the window's first count, as the authors' own routine does. It fits
 * (mu0, a) in place of (K, a), since K is infinite while growth is still exponential.
 */
public final class Gompertz implements Model, LongRange {
    static final int FEWEST_DAYS = 4;
    private static final int LADDER_COUNT = 200;
    private static final int LADDER_DAYS_PER_HORIZON = 3;
    private static final int LADDER_TOP = 5;

    private final Filter filter;
    private final int window;
    private final boolean ladder;
    private final Width width;
    private final LongTerm longTerm;

    /** Whose interval goes around the point. */
    private enum Width {
        OWN,
        /** The constant filter's, for comparing filters at equal widths as the paper's Fig. 7B does. */
        CONSTANT
    }

    public Gompertz() {
        this(Filter.CONSTANT, 15, false, Width.OWN, LongTerm.AS_PUBLISHED);
    }

    private Gompertz(Filter filter, int window, boolean ladder, Width width, LongTerm longTerm) {
        this.filter = filter;
        this.window = window;
        this.ladder = ladder;
        this.width = width;
        this.longTerm = longTerm;
    }

    @Override
    public String type() {
        return "gompertz";
    }

    @Override
    public String description() {
        return "A Gompertz curve through the last days (Català et al. 2020).";
    }

    @Override
    public Model configure(Settings settings) {
        return new Gompertz(
                settings.choice("filter", filter, "how the window's days are weighted"),
                settings.integer("window", window, FEWEST_DAYS, 10_000, "the most days fitted"),
                settings.flag("ladder", ladder, "the daily report's rule: longer horizons need more days"),
                settings.choice("width", width, "whose interval width to use: this filter's or the constant one's"),
                longTerm.configure(settings));
    }

    @Override
    public boolean supports(Target target) {
        return target.isCumulative();
    }

    @Override
    public Optional<String> whyIneligible(History history, Request request) {
        int days = daysAbove(history, request);
        if (days < FEWEST_DAYS) {
            return Optional.of("fewer than " + FEWEST_DAYS + " days above the threshold");
        }
        if (ladder && history.last() <= LADDER_COUNT) {
            return Optional.of("the ladder needs a count above " + LADDER_COUNT);
        }
        if (horizons(days, request) <= history.lag()) {
            return Optional.of("the ladder does not reach past the days still unpublished");
        }
        if (history.value(history.days() - Math.min(days, window)) <= 0) {
            return Optional.of("the window's first count is not positive");
        }
        return Optional.empty();
    }

    @Override
    public Forecast forecast(History history, Request request) {
        int days = daysAbove(history, request);
        int horizons = horizons(days, request);
        double[] counts = history.values(history.days() - Math.min(days, window));
        GompertzFit fit = new GompertzFit(counts, filter.weights(counts.length), horizons);
        GompertzFit spread =
                width == Width.OWN ? fit : new GompertzFit(counts, Filter.CONSTANT.weights(counts.length), horizons);

        StudentQuantiles student = StudentQuantiles.of(fit.degreesOfFreedom());
        Forecast.Builder forecast = Forecast.builder(horizons);
        double[] quantiles = new double[Levels.COUNT];
        for (int horizon = 1; horizon <= horizons; horizon++) {
            int t = counts.length - 1 + horizon;
            forecast.day(horizon, fit.at(t), student.around(fit.at(t), spread.predictionError(t), quantiles));
        }
        return forecast.parameter("mu0", fit.mu0())
                .parameter("a", fit.a())
                .parameter("K", fit.finalSize())
                .parameter("r2", fit.r2())
                .build();
    }

    @Override
    public Outlook outlook(History history, Request request, double below) {
        return longTerm.outlook(history, history.firstDayAbove(request.threshold()));
    }

    private static int daysAbove(History history, Request request) {
        return history.days() - history.firstDayAbove(request.threshold());
    }

    private int horizons(int days, Request request) {
        int rungs = Math.min(LADDER_TOP, 1 + (days - FEWEST_DAYS) / LADDER_DAYS_PER_HORIZON);
        return ladder ? Math.min(rungs, request.horizons()) : request.horizons();
    }
}
