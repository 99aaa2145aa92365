package dev.hindcast.report.page;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Interval;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.report.summary.DisplayTable;
import dev.hindcast.report.summary.ForecastTables;
import dev.hindcast.report.summary.Labels;
import dev.hindcast.report.summary.LocationForecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.series.History;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What forecast.html shows.
 *
 * @param omitted the number of smaller locations that only the overview and the CSV files have
 */
public record ForecastPage(
        String name,
        DisplayTable overview,
        List<Place> places,
        int omitted,
        Map<String, String> colours,
        List<String> warnings) {
    private static final int MOST_PLACES = 200;
    private static final int HISTORY_DAYS = 28;

    /** One location's part of the page; {@code fans} is the JSON of its short-range chart. */
    public record Place(
            String location,
            String heading,
            DisplayTable days,
            DisplayTable furthest,
            DisplayTable all,
            List<String> skipped,
            String fans,
            List<Part> parts) {}

    /** An outlook's table, and the title and JSON of each of its charts. */
    public record Part(DisplayTable figures, Map<String, String> charts) {}

    public static ForecastPage of(
            String name, List<String> models, List<LocationForecast> locationForecasts, List<String> warnings) {
        Map<String, String> colours = Html.colours(models);
        List<Place> places = locationForecasts.stream()
                .sorted(Comparator.comparingDouble(
                        locationForecast -> -locationForecast.history().last()))
                .limit(MOST_PLACES)
                .sorted(Comparator.comparing(
                        locationForecast -> locationForecast.history().location()))
                .map(locationForecast -> place(locationForecast, colours))
                .toList();
        return new ForecastPage(
                name,
                ForecastTables.overview(locationForecasts),
                places,
                locationForecasts.size() - places.size(),
                colours,
                warnings);
    }

    private static Place place(LocationForecast locationForecast, Map<String, String> colours) {
        List<Part> parts = new ArrayList<>();
        locationForecast.outlooks().forEach((model, outlook) -> {
            Map<String, String> charts = new LinkedHashMap<>();
            outlook.charts()
                    .forEach(chart -> charts.put(
                            chart.title(), Html.json(chart(chart, line -> colours.getOrDefault(model, "")))));
            parts.add(new Part(ForecastTables.figures(outlook), charts));
        });
        List<String> skipped = new ArrayList<>();
        for (LocationForecast.Row row : locationForecast.rows()) {
            if (row.attempt() instanceof Attempt.Skipped skip) {
                skipped.add(row.model() + " has no forecast: " + skip.reason());
            }
        }
        return new Place(
                locationForecast.history().location(),
                ForecastTables.heading(locationForecast),
                ForecastTables.days(locationForecast),
                ForecastTables.furthest(locationForecast),
                ForecastTables.all(locationForecast),
                skipped,
                Html.json(chart(fans(locationForecast), line -> colours.getOrDefault(line.name(), ""))),
                parts);
    }

    private static Outlook.Chart fans(LocationForecast locationForecast) {
        History history = locationForecast.history();
        int last = history.days() - 1;
        List<Outlook.Line> lines = new ArrayList<>();
        lines.add(Outlook.Line.daily(
                "reported", Outlook.Style.OBSERVED, history, Math.max(0, last - HISTORY_DAYS), last, history::value));
        for (LocationForecast.Row row : locationForecast.rows()) {
            if (row.attempt() instanceof Attempt.Issued issued) {
                Forecast forecast = issued.forecast();
                lines.add(new Outlook.Line(
                        row.model(),
                        Outlook.Style.CURVE,
                        IntStream.rangeClosed(1, forecast.horizons())
                                .mapToObj(horizon -> new Outlook.Point(
                                        locationForecast.timeline().epochDay(issued.origin() + horizon),
                                        forecast.point(horizon),
                                        forecast.quantile(horizon, Interval.NINETY_FIVE.lower()),
                                        forecast.quantile(horizon, Interval.NINETY_FIVE.upper())))
                                .toList()));
            }
        }
        String label = Labels.of(history.quantity()).title();
        return new Outlook.Chart("", Outlook.Axis.DAYS, Outlook.Axis.of(label, Outlook.Unit.NUMBER), lines);
    }

    private static Map<String, Object> chart(Outlook.Chart chart, Function<Outlook.Line, String> colour) {
        return Json.object(
                "x",
                axis(chart.x()),
                "y",
                axis(chart.y()),
                "lines",
                chart.lines().stream()
                        .map(line -> Json.object(
                                "name", line.name(),
                                "style", Wording.name(line.style()),
                                "colour", colour.apply(line),
                                "points",
                                        line.points().stream()
                                                .map(p -> new double[] {p.x(), p.y(), p.lower(), p.upper()})
                                                .toList()))
                        .toList());
    }

    private static Map<String, Object> axis(Outlook.Axis axis) {
        return Json.object("label", axis.label(), "unit", Wording.name(axis.unit()), "log", axis.logarithmic());
    }
}
