package dev.hindcast.model.rt;

import dev.hindcast.model.outlook.Outlook.Axis;
import dev.hindcast.model.outlook.Outlook.Chart;
import dev.hindcast.model.outlook.Outlook.Line;
import dev.hindcast.model.outlook.Outlook.Point;
import dev.hindcast.model.outlook.Outlook.Style;
import dev.hindcast.model.outlook.Outlook.Unit;
import dev.hindcast.model.wave.Wave;
import dev.hindcast.numerics.Delay;
import dev.hindcast.numerics.DelayTable;
import dev.hindcast.numerics.Kernels;
import dev.hindcast.series.History;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A fit's curves, up to the origin and beyond, and the delays between infections and registered counts. */
final class RtCharts {
    private static final int DAYS_AHEAD = 42;
    private static final double MOST_GROWTH_SHOWN = 5;
    private static final int LONGEST_DELAY_SHOWN = 60;
    private static final List<String> PUBLISHED_DELAYS = List.of("incubation", "death-lognormals", "death-gammas");

    private final Wave wave;
    private final History history;
    private final int onset;
    private final RtFit fit;
    private final Epidemic epidemic;
    /** From a day of the history to model time. */
    private final double shift;

    private final int firstInfection;
    private final int end;
    private final double[] fitted;

    RtCharts(Wave wave, int onset, RtFit fit) {
        this.wave = wave;
        this.onset = onset;
        this.fit = fit;
        history = wave.history();
        epidemic = fit.epidemic();
        shift = fit.start() - onset;
        firstInfection = (int) Math.ceil(-shift);
        fitted = fit.project(history.days() + DAYS_AHEAD - onset).counts();
        end = onset + lastShown(fitted, history.days() - 1 - onset);
    }

    /** A curve that is still exploding stops early, or the registered counts would shrink to a line. */
    private static int lastShown(double[] totals, int origin) {
        int day = origin + 1;
        while (day < origin + DAYS_AHEAD && totals[day] < MOST_GROWTH_SHOWN * totals[origin]) {
            day++;
        }
        return day;
    }

    List<Chart> all() {
        return List.of(newCounts(), totals(), growthRate(), delays());
    }

    private Chart newCounts() {
        return new Chart(
                "Infections and registered counts",
                Axis.DAYS,
                Axis.of("New each day", Unit.NUMBER),
                List.of(
                        registered(day -> wave.total(day) - wave.total(day - 1)),
                        curve("fitted", onset + 1, day -> fitted[day - onset] - fitted[day - onset - 1]),
                        infected(day -> epidemic.infectedBy(day + shift) - epidemic.infectedBy(day - 1 + shift))));
    }

    private Chart totals() {
        return new Chart(
                "Totals of infections and registered counts",
                Axis.DAYS,
                Axis.of(wave.isOfNewCounts() ? "Total of this wave" : "Total", Unit.NUMBER),
                List.of(
                        registered(day -> wave.reported(wave.total(day))),
                        curve("fitted", onset, day -> wave.reported(fitted[day - onset])),
                        infected(day -> wave.reported(epidemic.infectedBy(day + shift)))));
    }

    private Chart growthRate() {
        return new Chart(
                "Growth rate of infections",
                Axis.DAYS,
                Axis.of("r(t), per day", Unit.NUMBER),
                List.of(curve("r(t)", firstInfection, day -> epidemic.rateAt(day + shift))));
    }

    private Line registered(IntToDoubleFunction value) {
        return Line.daily("registered", Style.OBSERVED, history, onset, history.days() - 1, value);
    }

    private Line curve(String name, int first, IntToDoubleFunction value) {
        return Line.daily(name, Style.CURVE, history, first, end, value);
    }

    private Line infected(IntToDoubleFunction value) {
        return Line.daily("infected (hindcast)", Style.DASHED, history, Math.min(onset, firstInfection), end, value);
    }

    private Chart delays() {
        Delay own = fit.lag().delay();
        List<Line> lines = new ArrayList<>();
        String ownName = "given";
        for (String name : PUBLISHED_DELAYS) {
            Delay published = Rt.delay(name).orElseThrow();
            if (published.equals(own)) {
                ownName = name;
            } else {
                lines.add(delay(name, Style.DASHED, published));
            }
        }
        lines.add(0, delay(ownName + " (fitted with)", Style.CURVE, own));
        return new Chart(
                "Delays from infection, before that of reporting",
                Axis.of("Days since infection", Unit.NUMBER),
                Axis.of("Share of events on the day", Unit.SHARE),
                lines);
    }

    /** At day d, the chance of a delay between d - 1 and d. */
    private static Line delay(String name, Style style, Delay delay) {
        DelayTable table = DelayTable.of(delay);
        double[] shares = new double[Kernels.padded(table.tapCount())];
        table.taps(0, shares);
        return new Line(
                name,
                style,
                IntStream.range(0, Math.min(table.tapCount(), LONGEST_DELAY_SHOWN + 1))
                        .mapToObj(day -> Point.of(day, shares[day]))
                        .toList());
    }
}
