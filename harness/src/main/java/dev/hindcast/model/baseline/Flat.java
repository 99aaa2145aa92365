package dev.hindcast.model.baseline;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Each coming day adds the mean daily increase of the last week. The quantiles are the rule's own past errors in this
 * series, made symmetric. For new counts and levels it is the forecast hubs' baseline, a {@link RandomWalk}.
 */
public final class Flat implements Model {
    private final int window;
    private final int memory;
    private final OptionalInt changes;

    public Flat() {
        this(7, 28, OptionalInt.empty());
    }

    private Flat(int window, int memory, OptionalInt changes) {
        this.changes = changes;
        this.window = window;
        this.memory = memory;
    }

    @Override
    public String type() {
        return "flat";
    }

    @Override
    public String description() {
        return "Each coming day adds the last week's mean daily increase; new counts and levels stay where they are.";
    }

    @Override
    public Optional<String> whyUnsupported(Quantity quantity) {
        return Optional.empty();
    }

    @Override
    public Model configure(Settings settings) {
        return new Flat(
                settings.integer("window", window, 1, 10_000, "the days whose increases are averaged"),
                settings.integer("memory", memory, 1, 10_000, "the number of past errors behind the quantiles"),
                settings.optionalInteger(
                        "changes",
                        1,
                        100_000,
                        "for new counts and levels, the past changes behind the quantiles; by default all"));
    }

    @Override
    public Optional<String> whyIneligible(History history, Request request) {
        return history.periods() < 3
                ? Optional.of(
                        "fewer than 3 " + history.quantity().timeStep().name().toLowerCase(Locale.ROOT) + "s")
                : Optional.empty();
    }

    @Override
    public Forecast forecast(History history, Request request) {
        if (!history.quantity().accumulates()) {
            return RandomWalk.forecast(history, request.horizons(), changes.orElse(Integer.MAX_VALUE));
        }
        int last = history.periods() - 1;
        double increase = dailyIncrease(history, last);
        Forecast.Builder forecast = Forecast.builder(request.horizons());
        double[] errors = new double[Math.min(memory, last)];
        double[] quantiles = new double[Levels.COUNT];
        for (int horizon = 1; horizon <= request.horizons(); horizon++) {
            // A history too short to have errors this far ahead lends its furthest, scaled up.
            int reach = Math.min(horizon, last - 1);
            int count = pastErrors(history, reach, errors);
            double point = history.last() + horizon * increase;
            quantiles[Levels.MEDIAN] = point;
            for (int upper = Levels.MEDIAN + 1; upper < Levels.COUNT; upper++) {
                double half = Quantiles.ofSorted(errors, count, 2 * Levels.at(upper) - 1) * horizon / reach;
                quantiles[upper] = point + half;
                quantiles[Levels.opposite(upper)] = point - half;
            }
            forecast.horizon(horizon, point, quantiles);
        }
        return forecast.parameter("daily_increase", increase).build();
    }

    private double dailyIncrease(History history, int day) {
        int days = Math.min(history.quantity().timeStep().spanning(window), day);
        return Math.max(0, (history.value(day) - history.value(day - days)) / days);
    }

    /** The sizes of the latest errors at this horizon, ascending. The last day always gives one. */
    private int pastErrors(History history, int horizon, double[] errors) {
        int count = 0;
        for (int day = history.periods() - 1; day > horizon && count < errors.length; day--) {
            if (history.isReported(day)) {
                int origin = day - horizon;
                errors[count++] =
                        Math.abs(history.value(day) - history.value(origin) - horizon * dailyIncrease(history, origin));
            }
        }
        Arrays.sort(errors, 0, count);
        return count;
    }
}
