package dev.hindcast.model.rt;

import dev.hindcast.model.Interval;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.outlook.Outlook.Axis;
import dev.hindcast.model.outlook.Outlook.Chart;
import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.outlook.Outlook.Line;
import dev.hindcast.model.outlook.Outlook.Style;
import dev.hindcast.model.outlook.Outlook.Unit;
import dev.hindcast.model.wave.Wave;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The infections behind the registered counts, and where they are heading. A figure's first-order interval holds t0 and
 * t1 fixed and so is far too narrow alone; it is widened to take in what the fits of the days before gave.
 */
final class RtOutlook {
    static final int REFITS = 7;
    private static final double STEP = 1e-5;
    private static final double FURTHEST_DAYS = 3650;
    private static final double WIDEST_LOG = 20;

    private final Wave wave;
    private final History history;
    private final int onset;
    private final RtFit fit;
    private final Projection projection;
    private final List<RtFit> earlier;

    RtOutlook(Wave wave, int onset, RtFit fit, List<RtFit> earlier) {
        this.wave = wave;
        this.history = wave.history();
        this.onset = onset;
        this.fit = fit;
        this.earlier = earlier;
        projection = fit.project(history.days() - onset);
    }

    Outlook outlook() {
        Figure effectiveness = fit.space().isConstrained()
                ? new Figure(
                        "M",
                        "Effectiveness M",
                        Unit.NUMBER,
                        fit.space().effectiveness(),
                        Double.NaN,
                        Double.NaN,
                        "fixed by the scenario")
                : figure(
                        "M",
                        "Effectiveness M",
                        Unit.NUMBER,
                        of -> Elementary.log(of.epidemic().segments().get(0).effectiveness()));
        return new Outlook(
                "r(t), "
                        + (fit.points().size() == 1
                                ? "one segment"
                                : fit.points().size() + " segments"),
                List.of(
                        effectiveness,
                        figure(
                                "peak_date",
                                "Peak of new infections",
                                Unit.DATE,
                                of -> onset + of.epidemic().peak() - of.start()),
                        figure(
                                        "final_size",
                                        wave.isOfNewCounts() ? "Final size of this wave" : "Final size",
                                        Unit.NUMBER,
                                        of -> Elementary.log(
                                                wave.reported(of.epidemic().finalSize())))
                                .notBelow(wave.reported(wave.total(wave.end() - 1)))),
                charts());
    }

    /** {@code quantity} gives a day of the history for a date, and else a logarithm. */
    private Figure figure(String key, String label, Unit unit, ToDoubleFunction<RtFit> quantity) {
        double value = quantity.applyAsDouble(fit);
        double[] gradient = fit.nudged(STEP).stream()
                .mapToDouble(near -> (quantity.applyAsDouble(near) - value) / STEP)
                .toArray();
        double error = StudentQuantiles.of(projection.freedom()).at(Interval.NINETY_FIVE.upper())
                * Math.sqrt(projection.variance() * projection.leverage().of(gradient));
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(value - error, value + error),
                        earlier.stream().mapToDouble(quantity))
                .summaryStatistics();
        if (!(range.getMax() - range.getMin() < (unit == Unit.DATE ? FURTHEST_DAYS : WIDEST_LOG))) {
            return Figure.unavailable(key, label, "withheld: the data do not yet determine it");
        }
        DoubleUnaryOperator shown = unit == Unit.DATE ? day -> Outlook.epochDay(history, day) : Elementary::exp;
        return new Figure(
                key,
                label,
                unit,
                shown.applyAsDouble(value),
                shown.applyAsDouble(range.getMin()),
                shown.applyAsDouble(range.getMax()),
                "the fit's error, widened to cover the fits of the " + earlier.size() + " days before");
    }

    private List<Chart> charts() {
        Epidemic epidemic = fit.epidemic();
        double shift = fit.start() - onset;
        int last = history.days() - 1;
        int first = Math.min(onset, (int) Math.ceil(-shift));
        double[] fitted = projection.counts();
        return List.of(
                new Chart(
                        "Infections and registered counts",
                        Axis.DAYS,
                        Axis.of("New each day", Unit.NUMBER),
                        List.of(
                                Line.daily(
                                        "registered",
                                        Style.OBSERVED,
                                        history,
                                        onset,
                                        last,
                                        day -> wave.total(day) - wave.total(day - 1)),
                                Line.daily(
                                        "fitted",
                                        Style.CURVE,
                                        history,
                                        onset + 1,
                                        last,
                                        day -> fitted[day - onset] - fitted[day - onset - 1]),
                                Line.daily(
                                        "infected (hindcast)",
                                        Style.DASHED,
                                        history,
                                        first,
                                        last,
                                        day -> epidemic.infectedBy(day + shift)
                                                - epidemic.infectedBy(day - 1 + shift)))),
                new Chart(
                        "Growth rate of infections",
                        Axis.DAYS,
                        Axis.of("r(t), per day", Unit.NUMBER),
                        List.of(Line.daily(
                                "r(t)",
                                Style.CURVE,
                                history,
                                (int) Math.ceil(-shift),
                                last,
                                day -> epidemic.rateAt(day + shift)))));
    }
}
