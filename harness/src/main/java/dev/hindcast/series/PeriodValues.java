package dev.hindcast.series;

import java.util.Arrays;

/** A value or NaN for each period from {@code first} on, and the ways in which one kind or period becomes another. */
record PeriodValues(int first, double[] values) {
    /** Turns days into weeks or months. A period that they begin within is unknown, but for a running total; so is one that is not over. */
    PeriodValues inPeriods(Timeline periods, Quantity.Kind kind) {
        int firstPeriod = periods.containing(first);
        int last = first + values.length - 1;
        boolean endsEarly =
                kind == Quantity.Kind.LEVEL && periods.period() == TimeStep.WEEK && endsAsTheWeekBefore(periods);
        int lastPeriod = endsEarly ? periods.containing(last) : periods.lastBy(last);
        double[] longer = new double[Math.max(0, lastPeriod - firstPeriod + 1)];
        Arrays.setAll(
                longer,
                i -> ofDays(
                        periods.epochDay(firstPeriod + i - 1) + 1 - first,
                        periods.epochDay(firstPeriod + i) + 1 - first,
                        kind));
        return new PeriodValues(firstPeriod, longer);
    }

    /** Whether the week before had no report on the weekdays still to come, as where weekends are never reported. */
    private boolean endsAsTheWeekBefore(Timeline weeks) {
        int from = values.length - weeks.period().days();
        int to = weeks.epochDay(weeks.containing(first + values.length - 1L) - 1) + 1 - first;
        return from > 0
                && !Double.isNaN(values[from - 1])
                && Arrays.stream(values, from, to).allMatch(Double::isNaN);
    }

    private double ofDays(int from, int to, Quantity.Kind kind) {
        return switch (kind) {
            case TOTAL -> values[to - 1];
            case NEW -> from < 0 ? Double.NaN : Arrays.stream(values, from, to).reduce(0, Double::sum);
            case LEVEL ->
                from < 0
                        ? Double.NaN
                        : mean(Arrays.stream(values, from, Math.min(to, values.length))
                                .filter(Double::isFinite)
                                .toArray());
        };
    }

    private static double mean(double[] some) {
        return Arrays.stream(some).reduce(0, Double::sum) / some.length;
    }

    /** Of running totals. What came before the first is unknown, and so is what fell either side of a gap's end. */
    PeriodValues increases() {
        double[] increases = new double[values.length];
        Arrays.setAll(increases, i -> i == 0 ? Double.NaN : values[i] - values[i - 1]);
        return new PeriodValues(first, increases);
    }

    /** From the first known value to the last. */
    PeriodValues trimmed() {
        int from = 0;
        int to = values.length;
        while (from < to && Double.isNaN(values[from])) {
            from++;
        }
        while (to > from && Double.isNaN(values[to - 1])) {
            to--;
        }
        return new PeriodValues(first + from, Arrays.copyOfRange(values, from, to));
    }
}
