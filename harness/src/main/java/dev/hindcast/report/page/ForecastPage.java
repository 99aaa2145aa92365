package dev.hindcast.report.page;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Interval;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.report.summary.DisplayTable;
import dev.hindcast.report.summary.ForecastTables;
import dev.hindcast.report.summary.Labels;
import dev.hindcast.report.summary.LocationForecast;
import dev.hindcast.report.summary.OutlookTables;
import dev.hindcast.result.Attempt;
import dev.hindcast.series.History;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What forecast.html shows.
 *
 * @param omitted the number of smaller locations that only the tables of all and the CSV files have
 */
public record ForecastPage(
        String name,
        Labels labels,
        AllLocations all,
        List<Place> places,
        int omitted,
        Map<String, String> colours,
        List<String> warnings) {
    private static final int MOST_PLACES = 200;
    private static final int HISTORY_PERIODS = 28;
    private static final int CHARTS_SHOWN = 2;
    /** For the lines of a chart after its first, and for indicators, which no model gave. */
    private static final List<String> OTHER_COLOURS = List.of("#1f5fa8", "#d1791b", "#55606b");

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

    /** An outlook: its main table with notes and charts, and what opens on request. Charts are JSON by title. */
    public record Part(
            String title,
            String model,
            DisplayTable figures,
            List<String> notes,
            Map<String, String> charts,
            List<DisplayTable> moreFigures,
            Map<String, String> moreCharts) {}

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
                Labels.of(locationForecasts.get(0).history().quantity()),
                AllLocations.of(locationForecasts),
                places,
                locationForecasts.size() - places.size(),
                colours,
                warnings);
    }

    private static Place place(LocationForecast locationForecast, Map<String, String> colours) {
        List<Part> parts = locationForecast.sections().stream()
                .map(section -> part(section, locationForecast.history(), colours))
                .toList();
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
                Html.json(ChartJson.of(fans(locationForecast), line -> colours.getOrDefault(line.name(), ""))),
                parts);
    }

    private static Part part(LocationForecast.Section section, History history, Map<String, String> colours) {
        List<String> palette = new ArrayList<>(OTHER_COLOURS);
        palette.set(0, colours.getOrDefault(section.model(), palette.get(0)));
        Map<String, String> shown = new LinkedHashMap<>();
        Map<String, String> more = new LinkedHashMap<>();
        for (Outlook.Chart chart : section.outlook().charts()) {
            (shown.size() < CHARTS_SHOWN ? shown : more).put(chart.title(), json(chart, history, palette));
        }
        List<DisplayTable> tables = OutlookTables.of(section);
        return new Part(
                section.outlook().title(),
                colours.containsKey(section.model()) ? section.model() : "",
                tables.get(0),
                OutlookTables.notes(section),
                shown,
                tables.subList(1, tables.size()),
                more);
    }

    private static String json(Outlook.Chart chart, History history, List<String> palette) {
        List<Outlook.Line> coloured = chart.lines().stream()
                .filter(line -> line.style() != Outlook.Style.OBSERVED)
                .toList();
        Map<String, Object> json =
                ChartJson.of(chart, line -> palette.get(Math.floorMod(coloured.indexOf(line), palette.size())));
        long origin = history.origin().toEpochDay();
        if (chart.x().unit() == Outlook.Unit.DATE && spans(chart, (double) origin)) {
            json.put("marker", origin);
        }
        return Html.json(json);
    }

    private static boolean spans(Outlook.Chart chart, double x) {
        DoubleSummaryStatistics range = chart.lines().stream()
                .flatMap(line -> line.points().stream())
                .mapToDouble(Outlook.Point::x)
                .summaryStatistics();
        return range.getMin() < x && x < range.getMax();
    }

    private static Outlook.Chart fans(LocationForecast locationForecast) {
        History history = locationForecast.history();
        int last = history.periods() - 1;
        List<Outlook.Line> lines = new ArrayList<>();
        lines.add(Outlook.Line.daily(
                "reported",
                Outlook.Style.OBSERVED,
                history,
                Math.max(0, last - HISTORY_PERIODS),
                last,
                history::value));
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
}
