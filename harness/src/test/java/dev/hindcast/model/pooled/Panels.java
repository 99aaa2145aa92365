package dev.hindcast.model.pooled;

import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Reports;
import dev.hindcast.series.Sampling;
import dev.hindcast.series.Series;
import dev.hindcast.series.Target;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Made-up series, whose truth is known. */
final class Panels {
    static final LocalDate START = LocalDate.of(2015, 1, 3);
    static final Quantity WEEKLY = quantity(Quantity.Kind.NEW, TimeStep.WEEK);

    /** The value of a period as published so many periods later; NaN for none. */
    interface Published {
        double value(int period, int delay);
    }

    private Panels() {}

    static Quantity quantity(Quantity.Kind kind, TimeStep period) {
        return Quantity.of("admissions", kind, period, Target.CASES);
    }

    /** NaN leaves a gap. */
    static History history(String location, Quantity quantity, int periods, IntToDoubleFunction value) {
        return published(location, quantity, periods, 0, (period, delay) -> value.applyAsDouble(period));
    }

    /** As known at the last period, where each value is revised once a period, {@code revisions} times. */
    static History published(String location, Quantity quantity, int periods, int revisions, Published published) {
        record Report(int period, int release, double value) {}
        List<Report> reports = IntStream.range(0, periods)
                .boxed()
                .flatMap(period -> IntStream.rangeClosed(0, revisions)
                        .mapToObj(delay -> new Report(period, period + delay, published.value(period, delay))))
                .filter(report -> !Double.isNaN(report.value()))
                .toList();
        TimeStep step = quantity.timeStep();
        Timeline timeline = switch (step) {
            case DAY -> Timeline.DAILY;
            case WEEK -> Timeline.weeksEnding(START.getDayOfWeek());
            case MONTH -> Timeline.MONTHLY;
        };
        int first = timeline.epochDay(timeline.containing(START.toEpochDay()));
        Reports all = new Reports(
                reports.stream()
                        .mapToInt(report -> step.plus(first, report.period()))
                        .toArray(),
                reports.stream()
                        .mapToInt(report -> step.plus(first, report.release()))
                        .toArray(),
                reports.stream().mapToDouble(Report::value).toArray(),
                new Reports.Convention(quantity.kind(), false, revisions > 0));

        return new Series(location, new Sampling(quantity, timeline, step), Map.of(Measure.CASES, all), Double.NaN)
                .knownOn(LocalDate.ofEpochDay(step.plus(first, periods - 1)))
                .orElseThrow();
    }
}
