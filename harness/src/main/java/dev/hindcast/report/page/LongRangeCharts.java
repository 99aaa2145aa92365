package dev.hindcast.report.page;

import dev.hindcast.longrange.Accuracy;
import dev.hindcast.model.outlook.Outlook.Axis;
import dev.hindcast.model.outlook.Outlook.Chart;
import dev.hindcast.model.outlook.Outlook.Line;
import dev.hindcast.model.outlook.Outlook.Point;
import dev.hindcast.model.outlook.Outlook.Style;
import dev.hindcast.model.outlook.Outlook.Unit;
import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.report.summary.LongRangeTables;
import dev.hindcast.text.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The report's charts of the long-range scores, by weeks before and after the real peak. */
public final class LongRangeCharts {
    /** The long tail of a wave would squeeze the weeks that matter. */
    private static final int MOST_WEEKS = 10;

    private record View(String title, WaveQuantity quantity, Axis y, ToDoubleFunction<Accuracy> score) {}

    private static final Axis HELD = Axis.of("Outcomes inside the 95% interval", Unit.SHARE);
    private static final Axis WITHHELD = Axis.of("Origins without the figure", Unit.SHARE);
    private static final List<View> VIEWS = List.of(
            new View(
                    "Peak date: vs baseline",
                    WaveQuantity.PEAK_DATE,
                    Axis.of("Median error less the baseline’s, days", Unit.NUMBER),
                    LongRangeCharts::excessError),
            new View(
                    "Peak date: error",
                    WaveQuantity.PEAK_DATE,
                    Axis.of("Median error, days", Unit.NUMBER),
                    Accuracy::medianError),
            new View("Peak date: coverage", WaveQuantity.PEAK_DATE, HELD, LongRangeCharts::coverage),
            new View("Peak date: withheld", WaveQuantity.PEAK_DATE, WITHHELD, Accuracy::withheld),
            new View(
                    "Final size: error",
                    WaveQuantity.FINAL_SIZE,
                    Axis.of("Median error, of the wave’s size", Unit.SHARE),
                    Accuracy::medianError),
            new View("Final size: coverage", WaveQuantity.FINAL_SIZE, HELD, LongRangeCharts::coverage),
            new View("Final size: withheld", WaveQuantity.FINAL_SIZE, WITHHELD, Accuracy::withheld),
            new View(
                    "Probability of a peak: Brier score",
                    WaveQuantity.PEAK_PROBABILITY,
                    Axis.of("Brier score", Unit.NUMBER),
                    Accuracy::brier));

    private LongRangeCharts() {}

    /** Those that have any points, by title. */
    public static Map<String, Object> of(LongRangeTables tables, Map<String, String> colours) {
        Map<String, Object> charts = new LinkedHashMap<>();
        for (View view : VIEWS) {
            List<Line> lines = tables.models().stream()
                    .flatMap(model -> line(tables, model, view))
                    .toList();
            if (!lines.isEmpty()) {
                Chart chart =
                        new Chart(view.title(), Axis.of("Weeks after the real peak", Unit.NUMBER), view.y(), lines);
                charts.put(view.title(), ChartJson.of(chart, line -> colours.getOrDefault(line.name(), "")));
            }
        }
        return Json.object("charts", charts);
    }

    private static double excessError(Accuracy accuracy) {
        return accuracy.medianError() - accuracy.baseline().medianError();
    }

    private static double coverage(Accuracy accuracy) {
        return accuracy.own().coverage();
    }

    /** A point stands at the middle of its week of origins. */
    private static Stream<Line> line(LongRangeTables tables, String model, View view) {
        List<Point> points = tables.byWeek(model, view.quantity()).entrySet().stream()
                .map(week -> Point.of(-week.getKey() - 0.5, view.score().applyAsDouble(week.getValue())))
                .filter(point -> Math.abs(point.x()) < MOST_WEEKS)
                .toList();
        return points.stream().allMatch(point -> Double.isNaN(point.y()))
                ? Stream.empty()
                : Stream.of(new Line(model, Style.CURVE, points));
    }
}
