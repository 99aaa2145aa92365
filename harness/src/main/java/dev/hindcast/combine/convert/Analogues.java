package dev.hindcast.combine.convert;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import dev.hindcast.series.TimeStep;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/** Stretches of earlier seasons, of any location, that could stand for the rest of this one. */
final class Analogues {
    private static final double YEAR_DAYS = 365.2425;
    private static final double LEAST_SHARE_REPORTED = 0.9;

    // An analogue's weight falls off as a normal density with these standard deviations.
    private static final double GROWTH_WIDTH = 0.45;
    private static final double FROM_HIGHEST_WIDTH = 0.45;
    private static final double LEVEL_WIDTH = 0.7;
    private static final int CALENDAR_WIDTH_DAYS = 14;

    /** Further from the time of year than so many widths, a stretch serves only if there is no other. */
    private static final double FURTHEST = 3;

    /** A stretch that begins after a period, which lies {@code offSeason} widths from the wanted time of year. */
    record Analogue(RelativeSeries series, int period, RelativeSeries.State state, double offSeason) {
        double changeAfter(int periods) {
            return series.change(period, period + periods);
        }

        private double squaredDistance(RelativeSeries.State other) {
            double growth = (state.growth() - other.growth()) / GROWTH_WIDTH;
            double fromHighest = (state.fromHighest() - other.fromHighest()) / FROM_HIGHEST_WIDTH;
            double level = (state.level() - other.level()) / LEVEL_WIDTH;
            return growth * growth + fromHighest * fromHighest + level * level + offSeason * offSeason;
        }
    }

    private final List<Analogue> all;

    /** Finds the stretches of so many periods that could follow a date. */
    Analogues(List<History> histories, LocalDate after, int length) {
        List<Analogue> inSeason = find(histories, after, length, FURTHEST);
        all = inSeason.isEmpty() ? find(histories, after, length, Double.POSITIVE_INFINITY) : inSeason;
    }

    private static List<Analogue> find(List<History> histories, LocalDate after, int length, double furthest) {
        List<Analogue> found = new ArrayList<>();
        for (History history : histories) {
            TimeStep step = history.quantity().timeStep();
            RelativeSeries series = new RelativeSeries(history.values(0), history.periods(), step);
            for (int period = 1; period + length < history.periods(); period++) {
                double days = Math.IEEEremainder(
                        (double) (history.date(period).toEpochDay() - after.toEpochDay()), YEAR_DAYS);
                double offSeason = Math.abs(days) / Math.max(CALENDAR_WIDTH_DAYS, step.days());
                if (offSeason <= furthest
                        && IntStream.rangeClosed(period, period + length)
                                        .filter(history::isReported)
                                        .count()
                                >= LEAST_SHARE_REPORTED * (length + 1)) {
                    found.add(new Analogue(series, period, series.at(period), offSeason));
                }
            }
        }
        return found;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    /** Draws so many, each the likelier the more its start is like a state. */
    List<Analogue> draw(RelativeSeries.State state, int count, UniformRandomProvider random) {
        double[] cumulative = all.stream()
                .mapToDouble(analogue -> analogue.squaredDistance(state))
                .toArray();
        double nearest = Arrays.stream(cumulative).min().orElseThrow();
        double total = 0;
        for (int i = 0; i < cumulative.length; i++) {
            total += Elementary.exp((nearest - cumulative[i]) / 2);
            cumulative[i] = total;
        }
        List<Analogue> drawn = new ArrayList<>();
        while (drawn.size() < count) {
            int place = Arrays.binarySearch(cumulative, total * random.nextDouble());
            drawn.add(all.get(place < 0 ? -place - 1 : place));
        }
        return drawn;
    }
}
