package dev.hindcast.model.rt;

import dev.hindcast.model.Interval;
import dev.hindcast.model.StudentQuantiles;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.outlook.Outlook.Unit;
import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.model.wave.Wave;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.series.History;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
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
    private static final int LONGEST_DELAY_TO_PEAK = 120;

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
        Figure infections = peakOfInfections();
        Figure registered = peakOfRegistered(infections);
        Figure finalSize = finalSize();
        int segments = fit.points().size();
        return new Outlook(
                "r(t), " + (segments == 1 ? "one segment" : segments + " segments"),
                List.of(effectiveness, infections, registered, finalSize),
                new RtCharts(wave, onset, fit).all(),
                Optional.of(WaveForecast.ofNewCounts(wave, registered, finalSize)));
    }

    WaveForecast forecastWave() {
        return WaveForecast.ofNewCounts(wave, peakOfRegistered(peakOfInfections()), finalSize());
    }

    private Figure peakOfInfections() {
        return figure(
                "peak_date",
                "Peak of new infections",
                Unit.DATE,
                of -> onset + of.epidemic().peak() - of.start());
    }

    /** The day on which the fitted counts rise most. Its interval is that of the infections' peak, moved with it. */
    private Figure peakOfRegistered(Figure infections) {
        double sinceOnset = fit.epidemic().peak() - fit.start();
        int days = Math.max(history.days() - onset, (int) sinceOnset) + LONGEST_DELAY_TO_PEAK;
        double[] counts = fit.project(days).counts();
        int highest = 1;
        for (int day = 2; day < days; day++) {
            if (counts[day] - counts[day - 1] > counts[highest] - counts[highest - 1]) {
                highest = day;
            }
        }
        double date = Outlook.epochDay(history, onset + highest);
        double delay = date - infections.value();
        return new Figure(
                        "registered_peak_date",
                        "Peak of registered counts",
                        Unit.DATE,
                        date,
                        infections.lower() + delay,
                        infections.upper() + delay,
                        infections.note())
                .derivedFrom(infections);
    }

    private Figure finalSize() {
        return figure(
                        "final_size",
                        wave.isOfNewCounts() ? "Final size of this wave" : "Final size",
                        Unit.NUMBER,
                        of -> Elementary.log(wave.reported(of.epidemic().finalSize())))
                .notBelow(wave.reported(wave.total(wave.end() - 1)));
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
}
