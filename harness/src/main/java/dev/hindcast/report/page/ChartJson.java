package dev.hindcast.report.page;

import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A chart in the form that page.js draws. */
final class ChartJson {
    /** Enough for an epoch day and a tooltip; more would double the page. */
    private static final MathContext DIGITS = new MathContext(6);

    private ChartJson() {}

    static Map<String, Object> of(Outlook.Chart chart, Function<Outlook.Line, String> colour) {
        return Json.object(
                "x", axis(chart.x()),
                "y", axis(chart.y()),
                "lines",
                        chart.lines().stream()
                                .map(line -> Json.object(
                                        "name", line.name(),
                                        "style", Wording.name(line.style()),
                                        "colour", colour.apply(line),
                                        "points", points(line)))
                                .toList());
    }

    private static List<double[]> points(Outlook.Line line) {
        boolean banded = line.points().stream().anyMatch(point -> !Double.isNaN(point.upper()));
        return line.points().stream()
                .map(p -> banded ? rounded(p.x(), p.y(), p.lower(), p.upper()) : rounded(p.x(), p.y()))
                .toList();
    }

    /** Whole numbers stay as they are. */
    static double[] rounded(double... values) {
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) && value != Math.rint(value)
                        ? new BigDecimal(value).round(DIGITS).doubleValue()
                        : value)
                .toArray();
    }

    private static Map<String, Object> axis(Outlook.Axis axis) {
        return Json.object("label", axis.label(), "unit", Wording.name(axis.unit()), "log", axis.logarithmic());
    }
}
