package dev.hindcast.model.gompertz;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Interval;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.model.outlook.LongRange;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.model.wave.NewCountIntervals;
import dev.hindcast.model.wave.Since;
import dev.hindcast.model.wave.Wave;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TimeStep;
import java.util.Locale;
import java.util.Optional;

/**
 * A Gompertz curve through the last days, with the prediction interval of non-linear least squares (Català et al. 2020).
 *
 * <p>The paper's text fixes N0 at 100; this takes the window's first count, as the authors' own routine does. It fits
 * (mu0, a) in place of (K, a), since K is infinite while growth is still exponential. New counts are summed, fitted as
 * totals are, and forecast as the differences of the curve.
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
    private final Since since;

    /** Whose interval goes around the point. */
    private enum Width {
        OWN,
        /** The constant filter's, for comparing filters at equal widths as the paper's Fig. 7B does. */
        CONSTANT
    }

    public Gompertz() {
        this(Filter.CONSTANT, 15, false, Width.OWN, LongTerm.AS_PUBLISHED, Since.AUTO);
    }

    private Gompertz(Filter filter, int window, boolean ladder, Width width, LongTerm longTerm, Since since) {
        this.filter = filter;
        this.window = window;
        this.ladder = ladder;
        this.width = width;
        this.longTerm = longTerm;
        this.since = since;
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
                settings.integer("window", window, FEWEST_DAYS, 10_000, "the most days or weeks fitted"),
                settings.flag("ladder", ladder, "the daily report's rule: longer horizons need more days"),
                settings.choice("width", width, "whose interval width to use: this filter's or the constant one's"),
                longTerm.configure(settings),
                Since.of(settings));
    }

    @Override
    public boolean supports(Target target) {
        return target.isCumulative();
    }

    @Override
    public Optional<String> whyUnsupported(Quantity quantity) {
        if (quantity.timeStep() == TimeStep.MONTH) {
            return Optional.of("its curve is of one wave, and months give too few values of a wave to fit it");
        }
        return quantity.kind() == Quantity.Kind.LEVEL
                ? Optional.of("its curve is of a running total, and levels do not add up to one")
                : Optional.empty();
    }

    @Override
    public Optional<String> whyIneligible(History history, Request request) {
        return whyIneligible(wave(history, request), request);
    }

    private Optional<String> whyIneligible(Wave wave, Request request) {
        int days = daysAbove(wave, request);
        if (days < FEWEST_DAYS) {
            String periods = wave.history().quantity().timeStep().name().toLowerCase(Locale.ROOT) + "s";
            return Optional.of("fewer than " + FEWEST_DAYS + " " + periods
                    + (wave.isOfNewCounts() ? " since the counts began" : " above the threshold"));
        }
        if (ladder && wave.total(wave.end() - 1) <= LADDER_COUNT) {
            return Optional.of("the ladder needs a count above " + LADDER_COUNT);
        }
        if (horizons(days, request) <= wave.history().lag()) {
            return Optional.of("the ladder does not reach past the days still unpublished");
        }
        if (wave.total(wave.end() - Math.min(days, window)) <= 0) {
            return Optional.of("the window's first count is not positive");
        }
        return Optional.empty();
    }

    @Override
    public Forecast forecast(History history, Request request) {
        Wave wave = wave(history, request);
        int days = daysAbove(wave, request);
        int horizons = horizons(days, request);
        double[] counts = wave.totals(wave.end() - Math.min(days, window));
        GompertzFit fit = new GompertzFit(counts, filter.weights(counts.length), horizons);
        GompertzFit spread =
                width == Width.OWN ? fit : new GompertzFit(counts, Filter.CONSTANT.weights(counts.length), horizons);

        Forecast.Builder forecast = wave.isOfNewCounts()
                ? new NewCountIntervals(spread.curve()).forecast(fit.curve(), counts.length, horizons)
                : totals(wave, fit, spread, horizons);
        wave.describe(forecast);
        describe(wave, fit, forecast);
        return forecast.build();
    }

    /** The parameters with their 95% intervals, which stop at a = 0 and K = 0. */
    private static void describe(Wave wave, GompertzFit fit, Forecast.Builder forecast) {
        double t = StudentQuantiles.of(fit.degreesOfFreedom()).at(Interval.NINETY_FIVE.upper());
        GompertzFit.StandardErrors errors = fit.standardErrors();
        double mu0 = fit.mu0();
        double a = fit.a();
        double size = fit.finalSize();
        forecast.parameter("mu0", mu0, mu0 - t * errors.mu0(), mu0 + t * errors.mu0())
                .parameter("a", a, Math.max(0, a - t * errors.a()), a + t * errors.a())
                .parameter(
                        "K",
                        wave.reported(size),
                        wave.reported(Math.max(0, size - t * errors.finalSize())),
                        wave.reported(size + t * errors.finalSize()))
                .parameter("r2", fit.r2());
    }

    private static Forecast.Builder totals(Wave wave, GompertzFit fit, GompertzFit spread, int horizons) {
        StudentQuantiles student = StudentQuantiles.of(fit.degreesOfFreedom());
        Forecast.Builder forecast = Forecast.builder(horizons);
        double[] quantiles = new double[Levels.COUNT];
        for (int horizon = 1; horizon <= horizons; horizon++) {
            int t = fit.last() + horizon;
            double point = wave.reported(fit.at(t));
            forecast.horizon(horizon, point, student.around(point, spread.predictionError(t), quantiles));
        }
        return forecast;
    }

    @Override
    public Outlook outlook(History history, Request request, double below) {
        Wave wave = wave(history, request);
        return longTerm.outlook(wave, wave.end() - daysAbove(wave, request));
    }

    @Override
    public WaveForecast forecastWave(History history, Request request) {
        Wave wave = wave(history, request);
        return longTerm.forecastWave(wave, wave.end() - daysAbove(wave, request));
    }

    private Wave wave(History history, Request request) {
        return Wave.of(history, since, wave -> whyIneligible(wave, request).isEmpty());
    }

    private static int daysAbove(Wave wave, Request request) {
        return wave.end() - wave.firstAbove(request.threshold());
    }

    private int horizons(int days, Request request) {
        int rungs = Math.min(LADDER_TOP, 1 + (days - FEWEST_DAYS) / LADDER_DAYS_PER_HORIZON);
        return ladder ? Math.min(rungs, request.horizons()) : request.horizons();
    }
}
