package dev.hindcast.model.baseline;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import dev.hindcast.series.NewCounts;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** A series' recent daily increases, newest first, made fit to extrapolate from. */
final class Increases {
    static final int WEEK = 7;
    private static final int WEEKS = 6;
    /** A backlog released at once says nothing about tomorrow: no day counts for more than this times its neighbours. */
    private static final double LARGEST_RATIO = 2;

    private static final double WEIGHT_OF_WEEK_BEFORE = 0.85;
    /** A week with this mean daily increase counts half in the weekday factors; smaller ones are mostly noise. */
    private static final double TELLING_MEAN = 5;

    private Increases() {}

    /** Falls count as 0, a report after a gap is spread over the gap, and spikes are capped. */
    static double[] of(History history, IntToDoubleFunction total) {
        double[] counts = NewCounts.since(Math.max(1, history.periods() - (WEEKS + 1) * WEEK), history, total);
        double[] newestFirst = new double[counts.length];
        Arrays.setAll(newestFirst, age -> counts[counts.length - 1 - age]);
        return capped(newestFirst);
    }

    /** The same of a series that holds the increases themselves; a gap repeats the count before it. */
    static double[] ofNewCounts(History history) {
        double[] raw = new double[Math.min(history.periods(), (WEEKS + 1) * WEEK)];
        Arrays.setAll(raw, age -> Math.max(0, history.value(history.periods() - 1 - age)));
        return capped(raw);
    }

    private static double[] capped(double[] raw) {
        double[] capped = raw.clone();
        for (int age = 0; age < raw.length && raw.length > 1; age++) {
            double highest = 0;
            for (int other = Math.max(0, age - WEEK); other < Math.min(raw.length, age + WEEK + 1); other++) {
                highest = other != age && raw[other] > highest ? raw[other] : highest;
            }
            capped[age] = Math.min(raw[age], LARGEST_RATIO * highest + 1);
        }
        return capped;
    }

    /**
     * Each weekday's increase relative to the week around it, by age modulo 7, with mean 1. The factors shrink toward 1
     * by as much of their spread as noise would explain.
     */
    static double[] weekdayFactors(double[] increases) {
        double[] weights = new double[WEEK];
        double[] sums = new double[WEEK];
        double squares = 0;
        double recency = 1;
        for (int age = 0; increases.length >= 2 * WEEK && age < Math.min(increases.length, WEEKS * WEEK); age++) {
            recency *= age > 0 && age % WEEK == 0 ? WEIGHT_OF_WEEK_BEFORE : 1;
            int from = Math.min(Math.max(0, age - WEEK / 2), increases.length - WEEK);
            double mean = sum(increases, from, from + WEEK) / WEEK;
            if (mean > 0) {
                double weight = recency * mean / (mean + TELLING_MEAN);
                double ratio = increases[age] / mean;
                weights[age % WEEK] += weight;
                sums[age % WEEK] += weight * ratio;
                squares += weight * ratio * ratio;
            }
        }
        double[] factors = new double[WEEK];
        double between = 0;
        for (int day = 0; day < WEEK; day++) {
            factors[day] = weights[day] > 0 ? sums[day] / weights[day] : 1;
            between += weights[day] * (factors[day] - 1) * (factors[day] - 1) / WEEK;
            squares -= sums[day] * factors[day];
        }
        double weight = sum(weights, 0, WEEK);
        double noise = squares / (weight * (1 - 1.0 / Math.min(WEEKS, (double) increases.length / WEEK)));
        double trust = weight > WEEK && between > 0 ? Elementary.clamp(1 - noise / between, 0, 1) : 0;
        Arrays.setAll(factors, day -> 1 + trust * (factors[day] - 1));
        double mean = sum(factors, 0, WEEK) / WEEK;
        Arrays.setAll(factors, day -> factors[day] / mean);
        return factors;
    }

    static double sum(double[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[i];
        }
        return sum;
    }
}
