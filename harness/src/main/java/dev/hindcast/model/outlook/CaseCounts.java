package dev.hindcast.model.outlook;

import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A daily running total of cases, reported or estimated, and the daily report's rates of it. Each is NaN on a day for
 * which it cannot be given.
 *
 * @param last the last day with a total
 */
record CaseCounts(History history, IntToDoubleFunction totals, int last, double population) {
    static final double PER = 100_000;
    static final double FEWEST_CASES = 50;
    private static final int ACTIVE_DAYS = 14;
    private static final double LETHALITY = 0.01;
    private static final int DAYS_TO_DEATH = 18;
    private static final int HALF_AVERAGE = 2;

    static CaseCounts reported(History history, double population) {
        return new CaseCounts(history, day -> history.total(Measure.CASES, day), history.periods() - 1, population);
    }

    /** The cases behind the deaths of 18 and 19 days later, from the day of 50 reported cases on. */
    CaseCounts estimatedFromDeaths() {
        return new CaseCounts(
                history,
                day -> history.has(Measure.DEATHS) && total(day) >= FEWEST_CASES
                        ? (smoothDeaths(day + DAYS_TO_DEATH) + smoothDeaths(day + DAYS_TO_DEATH + 1)) / 2 / LETHALITY
                        : Double.NaN,
                last - HALF_AVERAGE - DAYS_TO_DEATH - 1,
                population);
    }

    private double smoothDeaths(int day) {
        return IntStream.rangeClosed(day - HALF_AVERAGE, day + HALF_AVERAGE)
                .mapToDouble(other -> history.total(Measure.DEATHS, other))
                .average()
                .orElseThrow();
    }

    double total(int day) {
        return day < 0 ? Double.NaN : totals.applyAsDouble(day);
    }

    double attackRate(int day) {
        return total(day) / population * PER;
    }

    /** The cases of the last 14 days, which the report calls active. */
    double active(int day) {
        return total(day) - total(day - ACTIVE_DAYS);
    }

    double a14(int day) {
        return active(day) / population * PER;
    }

    /** The report's rho for the day before {@code day}. */
    double rho(int day) {
        double earlier = total(day - 5) - total(day - 8);
        return earlier > 0 ? (total(day) - total(day - 3)) / earlier : Double.NaN;
    }

    double rho7(int day) {
        return IntStream.rangeClosed(day - 6, day).mapToDouble(this::rho).sum() / 7;
    }
}
