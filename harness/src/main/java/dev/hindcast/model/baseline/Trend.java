package dev.hindcast.model.baseline;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import dev.hindcast.series.LeastDifference;
import dev.hindcast.series.Measure;
import dev.hindcast.series.NewCounts;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TimeStep;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * Carries the recent daily increase forward at a damped growth rate, with weekday factors. The rate is the last week's
 * against the week before, trusted less the noisier the series is. Active cases, which also fall, are forecast as the
 * increase in cases less the increase in those removed. Weeks and levels, which have no weekdays to allow for, follow a {@link LogTrend}.
 */
public final class Trend implements Model {
    private static final int FEWEST_DAYS = 3;
    private static final int LEVEL_DAYS = 21;
    /** Added to both weeks' counts, so that a step from 2 cases to 6 is not a trend. */
    private static final double GROWTH_PRIOR_COUNT = 30;

    private static final double FASTEST_GROWTH = 0.2;
    private static final double NOISE_PENALTY = 3;
    /** The spread of the log increase is this, plus a share of the series' own noise. */
    private static final double LEAST_SPREAD = 0.12;

    private static final double SPREAD_PER_NOISE = 0.7;
    private static final int TAIL_FREEDOM = 4;

    private final double decay;
    private final double trust;
    private final double damping;
    private final boolean weekdays;

    public Trend() {
        this(0.75, 0.75, 0.65, true);
    }

    private Trend(double decay, double trust, double damping, boolean weekdays) {
        this.decay = decay;
        this.trust = trust;
        this.damping = damping;
        this.weekdays = weekdays;
    }

    @Override
    public String type() {
        return "trend";
    }

    @Override
    public String description() {
        return "The recent daily increase at a damped growth rate, with weekday factors.";
    }

    @Override
    public Optional<String> whyUnsupported(Quantity quantity) {
        return Optional.empty();
    }

    @Override
    public Model configure(Settings settings) {
        return new Trend(
                settings.number("decay", decay, 0.01, 1, "a day's weight in the level, relative to the day after"),
                settings.number("trust", trust, 0, 1, "the share of the measured growth rate that is believed"),
                settings.number("damping", damping, 0, 1, "the share of the growth rate left after each period"),
                settings.flag("weekdays", weekdays, "whether to allow for a weekly pattern of reporting"));
    }

    @Override
    public Optional<String> whyIneligible(History history, Request request) {
        return history.periods() < FEWEST_DAYS
                ? Optional.of("fewer than " + FEWEST_DAYS + " "
                        + history.quantity().timeStep().name().toLowerCase(Locale.ROOT) + "s")
                : Optional.empty();
    }

    @Override
    public Forecast forecast(History history, Request request) {
        Quantity quantity = history.quantity();
        if (quantity.isDailyTarget()) {
            return ofDailyTotals(history, request);
        }
        return quantity.timeStep() == TimeStep.DAY && quantity.kind() == Quantity.Kind.NEW
                ? ofDailyCounts(history, request)
                : ofLogs(history, request);
    }

    private Forecast ofDailyCounts(History history, Request request) {
        Flow flow = flow(Increases.ofNewCounts(history));
        StudentQuantiles student = StudentQuantiles.of(TAIL_FREEDOM);
        Forecast.Builder forecast = Forecast.builder(request.horizons());
        double[] quantiles = new double[Levels.COUNT];
        for (int horizon = 1; horizon <= request.horizons(); horizon++) {
            double point = flow.over(horizon) - flow.over(horizon - 1);
            double spread = LEAST_SPREAD * Math.sqrt(horizon) + SPREAD_PER_NOISE * flow.noise();
            Arrays.setAll(quantiles, level -> point + (point + 1) * (Elementary.exp(student.at(level) * spread) - 1));
            forecast.horizon(horizon, point, quantiles);
        }
        return flow.describeIn(forecast).build();
    }

    /** A running total is forecast by way of its increases. */
    private Forecast ofLogs(History history, Request request) {
        boolean total = history.quantity().kind() == Quantity.Kind.TOTAL;
        int span = Math.max(2, history.quantity().timeStep().spanning(Increases.WEEK));
        int reach = LogTrend.reach(span, request.horizons());
        double[] values = total
                ? NewCounts.since(Math.max(1, history.periods() - reach), history, history::value)
                : history.values(Math.max(0, history.periods() - reach));
        LogTrend trend = new LogTrend(values, LeastDifference.of(history), span, trust, damping);
        Forecast.Builder forecast = Forecast.builder(request.horizons());
        double[] quantiles = new double[Levels.COUNT];
        Arrays.fill(quantiles, history.last());
        for (int horizon = 1; horizon <= request.horizons(); horizon++) {
            double[] own = trend.quantiles(horizon, StudentQuantiles.of(TAIL_FREEDOM));
            Arrays.setAll(quantiles, level -> (total ? quantiles[level] : 0) + own[level]);
            forecast.horizon(horizon, quantiles[Levels.MEDIAN], quantiles);
        }
        return forecast.parameter("growth", trend.growth()).build();
    }

    private Forecast ofDailyTotals(History history, Request request) {
        boolean active = history.target() == Target.ACTIVE;
        Flow in = flow(Increases.of(history, active ? day -> history.total(Measure.CASES, day) : history::value));
        Flow out = active
                ? flow(Increases.of(history, day -> history.total(Measure.CASES, day) - history.active(day)))
                : null;
        StudentQuantiles student = StudentQuantiles.of(TAIL_FREEDOM);
        Forecast.Builder forecast = Forecast.builder(request.horizons());
        double[] quantiles = new double[Levels.COUNT];
        for (int horizon = 1; horizon <= request.horizons(); horizon++) {
            double gain = in.over(horizon);
            double loss = out == null ? 0 : out.over(horizon);
            double point = history.last() + gain - loss;
            for (int level = 0; level < Levels.COUNT; level++) {
                quantiles[level] = point
                        + in.deviation(gain, student.at(level))
                        - (out == null ? 0 : out.deviation(loss, -student.at(level)));
            }
            forecast.horizon(horizon, point, quantiles);
        }
        return in.describeIn(forecast).build();
    }

    /** A stream of daily increases: today's level, its growth rate, and the mean relative miss of that description. */
    private record Flow(double level, double growth, double damping, double noise, double[] factors) {
        Forecast.Builder describeIn(Forecast.Builder forecast) {
            return forecast.parameter("level", level)
                    .parameter("growth", growth)
                    .parameter("noise", noise);
        }

        double over(int days) {
            double total = 0;
            double log = 0;
            double rate = growth;
            for (int day = 1; day <= days; day++, rate *= damping) {
                log += rate;
                total += level * Elementary.exp(log) * factors[Math.floorMod(-day, Increases.WEEK)];
            }
            return total;
        }

        /** How far an increase is from the expected one at a standard quantile; adding 1 leaves room above 0. */
        double deviation(double expected, double standard) {
            return (expected + 1) * (Elementary.exp(standard * (LEAST_SPREAD + SPREAD_PER_NOISE * noise)) - 1);
        }
    }

    private Flow flow(double[] increases) {
        double[] factors = Increases.weekdayFactors(weekdays ? increases : new double[0]);
        int half = Math.max(1, Math.min(Increases.WEEK, increases.length / 2));
        double recent = Increases.sum(increases, 0, half);
        double earlier = Increases.sum(increases, half, 2 * half);
        double measured = Elementary.clamp(
                Elementary.log((recent + GROWTH_PRIOR_COUNT) / (earlier + GROWTH_PRIOR_COUNT)) / half,
                -FASTEST_GROWTH,
                FASTEST_GROWTH);

        double[] shape = shape(measured, factors, 2 * half);
        double scale = (recent + earlier) / (Increases.sum(shape, 0, shape.length) + Double.MIN_NORMAL);
        double noise = 0;
        for (int age = 0; age < shape.length; age++) {
            noise += Math.abs(increases[age] - scale * shape[age]) / (recent + earlier + 1);
        }
        double growth = measured * trust / (1 + NOISE_PENALTY * noise * noise);

        shape = shape(growth, factors, Math.min(LEVEL_DAYS, increases.length));
        double seen = 0;
        double expected = Double.MIN_NORMAL;
        double weight = 1;
        for (int age = 0; age < shape.length; age++, weight *= decay) {
            seen += weight * increases[age];
            expected += weight * shape[age];
        }
        return new Flow(seen / expected, growth, damping, noise, factors);
    }

    /** The increases, newest first, of a series at level 1 today. */
    private static double[] shape(double growth, double[] factors, int days) {
        double[] shape = new double[days];
        Arrays.setAll(shape, age -> factors[age % Increases.WEEK] * Elementary.exp(-growth * age));
        return shape;
    }
}
