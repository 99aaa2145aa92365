package dev.hindcast.model.outlook;

import dev.hindcast.model.outlook.Outlook.Axis;
import dev.hindcast.model.outlook.Outlook.Chart;
import dev.hindcast.model.outlook.Outlook.Line;
import dev.hindcast.model.outlook.Outlook.Point;
import dev.hindcast.model.outlook.Outlook.Style;
import dev.hindcast.model.outlook.Outlook.Unit;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The indicators as series, reported and estimated from deaths. A line or chart with nothing to show is left out. */
record IndicatorCharts(CaseCounts reported, CaseCounts estimated) {
    private static final int DAYS_SHOWN = 120;
    private static final int RISK_DAYS = 30;

    List<Chart> all() {
        return Stream.of(
                        riskDiagram(),
                        both("Active cases: those of the last 14 days", "Cases", CaseCounts::active),
                        chart("Growth of new cases (rho7)", "rho7", line("reported", reported, CaseCounts::rho7)),
                        both("Cases in 14 days per 100,000 (A14)", "A14", CaseCounts::a14),
                        both(
                                "Effective growth potential (EPG)",
                                "EPG",
                                (counts, day) -> counts.a14(day) * reported.rho7(day)),
                        both("Attack rate", "Cases per 100,000", CaseCounts::attackRate))
                .filter(chart -> !chart.lines().isEmpty())
                .toList();
    }

    private Chart riskDiagram() {
        List<Point> path = IntStream.rangeClosed(reported.last() - RISK_DAYS + 1, reported.last())
                .mapToObj(this::risk)
                .filter(point -> !Double.isNaN(point.x() + point.y()))
                .toList();
        Point today = risk(reported.last());
        return new Chart(
                "Risk diagram",
                Axis.of("Cases in 14 days per 100,000 (A14)", Unit.NUMBER),
                Axis.of("rho7", Unit.NUMBER),
                path.contains(today)
                        ? List.of(
                                new Line("the last " + RISK_DAYS + " days", Style.CURVE, path),
                                new Line("the last day", Style.OUTCOME, List.of(today)))
                        : List.of());
    }

    private Point risk(int day) {
        return Point.of(reported.a14(day), reported.rho7(day));
    }

    private Chart both(String title, String axis, ToDoubleBiFunction<CaseCounts, Integer> value) {
        return chart(title, axis, line("reported", reported, value), line("estimated from deaths", estimated, value));
    }

    private static Chart chart(String title, String axis, Line... lines) {
        return new Chart(
                title,
                Axis.DAYS,
                Axis.of(axis, Unit.NUMBER),
                Stream.of(lines).filter(line -> !line.points().isEmpty()).toList());
    }

    private Line line(String name, CaseCounts counts, ToDoubleBiFunction<CaseCounts, Integer> value) {
        int first = Math.max(0, reported.last() - DAYS_SHOWN + 1);
        while (first <= counts.last() && Double.isNaN(value.applyAsDouble(counts, first))) {
            first++;
        }
        Style style = counts.equals(reported) ? Style.CURVE : Style.DASHED;
        return Line.daily(name, style, counts.history(), first, counts.last(), day -> value.applyAsDouble(counts, day));
    }
}
