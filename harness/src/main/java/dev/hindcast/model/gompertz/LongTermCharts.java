package dev.hindcast.model.gompertz;

import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.outlook.Outlook.Axis;
import dev.hindcast.model.outlook.Outlook.Chart;
import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.model.outlook.Outlook.Line;
import dev.hindcast.model.outlook.Outlook.Point;
import dev.hindcast.model.outlook.Outlook.Style;
import dev.hindcast.model.outlook.Outlook.Unit;
import dev.hindcast.model.wave.Wave;
import dev.hindcast.series.History;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The long-term curve over the history, and how its figures moved from fit to fit: the paper's Figs. 2, 4 and 8. */
final class LongTermCharts {
    private static final int TRACKED_FITS = 60;
    private static final int DAYS_AHEAD = 28;

    private LongTermCharts() {}

    /** The totals and the new counts from period {@code first}. The curve runs on only if it has a final size to run to. */
    static List<Chart> curves(Wave wave, int first, boolean runsOn) {
        History history = wave.history();
        double[] counts = wave.totals(first);
        int ahead = runsOn ? history.quantity().timeStep().spanning(DAYS_AHEAD) : 0;
        GompertzFit fit = new GompertzFit(counts, Filter.CONSTANT.weights(counts.length), ahead);
        int last = wave.end() - 1;
        String period = history.quantity().timeStep().name().toLowerCase(Locale.ROOT);
        return List.of(
                new Chart(
                        "Reported and fitted totals",
                        Axis.DAYS,
                        Axis.of(wave.isOfNewCounts() ? "Total of this wave" : "Total", Unit.NUMBER),
                        List.of(
                                Line.daily(
                                        "reported",
                                        Style.OBSERVED,
                                        history,
                                        first,
                                        last,
                                        at -> wave.reported(wave.total(at))),
                                Line.daily(
                                        "fitted",
                                        Style.CURVE,
                                        history,
                                        first,
                                        last + ahead,
                                        at -> wave.reported(fit.at(at - first))))),
                new Chart(
                        "Reported and fitted new counts",
                        Axis.DAYS,
                        Axis.of("New each " + period, Unit.NUMBER),
                        List.of(
                                Line.daily(
                                        "reported",
                                        Style.OBSERVED,
                                        history,
                                        first + 1,
                                        last,
                                        at -> wave.total(at) - wave.total(at - 1)),
                                Line.daily(
                                        "fitted",
                                        Style.CURVE,
                                        history,
                                        first + 1,
                                        last + ahead,
                                        at -> fit.at(at - first) - fit.at(at - first - 1)))));
    }

    /** A chart for each figure that {@code figuresOf} ever gave from the first part of the wave's totals. */
    static List<Chart> tracks(Wave wave, int first, Function<double[], List<Figure>> figuresOf) {
        double[] counts = wave.totals(first);
        int fewest = Math.max(Gompertz.FEWEST_DAYS, counts.length - TRACKED_FITS);
        List<List<Figure>> fits = IntStream.rangeClosed(fewest, counts.length)
                .mapToObj(length -> figuresOf.apply(Arrays.copyOf(counts, length)))
                .toList();
        List<Chart> charts = new ArrayList<>();
        for (int which = 0; which < fits.get(0).size(); which++) {
            List<Point> track = new ArrayList<>();
            Figure given = null;
            for (int i = 0; i < fits.size(); i++) {
                Figure then = fits.get(i).get(which);
                double day = Outlook.epochDay(wave.history(), first + fewest + i - 1);
                track.add(new Point(day, then.value(), then.lower(), then.upper()));
                given = then.isGiven() ? then : given;
            }
            if (given != null) {
                charts.add(new Chart(
                        given.label() + ", as fitted on each day that it was not withheld",
                        Axis.of("Day of the fit", Unit.DATE),
                        Axis.of(given.label(), given.unit()),
                        List.of(new Line(given.key(), Style.CURVE, track))));
            }
        }
        return charts;
    }
}
