package dev.hindcast.report.summary;

import dev.hindcast.model.Interval;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.Metric;
import dev.hindcast.series.History;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that a person reads about a forecast. */
public final class ForecastTables {
    private static final List<String> FORECAST_HEADERS =
            List.of("forecast", "95% interval", "recent error", "recent 95% coverage");

    private ForecastTables() {}

    public static String heading(LocationForecast locationForecast) {
        History history = locationForecast.history();
        return history.location() + ": " + Format.count(history.last())
                + " " + Labels.of(history.quantity()).noun() + " on "
                + history.date(history.days() - 1)
                + (history.lag() > 0 ? ", the last figure known on " + history.origin() : "");
    }

    /** The first model that has a forecast, day by day. */
    public static DisplayTable days(LocationForecast locationForecast) {
        LocationForecast.Row lead = lead(locationForecast);
        Labels labels = Labels.of(locationForecast.history().quantity());
        return table(
                "The coming " + labels.period() + "s by " + lead.model() + ", with its record here over the last "
                        + labels.periods(
                                LocationForecast.recordLength(labels.quantity().period())),
                List.of("date"),
                IntStream.rangeClosed(1, lead.recent().size())
                        .mapToObj(horizon -> row(
                                lead,
                                horizon,
                                Cell.of(locationForecast.date(horizon).toString()))));
    }

    /** Every model on the furthest day. */
    public static DisplayTable furthest(LocationForecast locationForecast) {
        int horizon = locationForecast.rows().get(0).recent().size();
        return table(
                "Every model for " + locationForecast.date(horizon),
                List.of("model"),
                locationForecast.rows().stream().map(row -> row(row, horizon, Cell.of(row.model()))));
    }

    /** Every model on every day. */
    public static DisplayTable all(LocationForecast locationForecast) {
        return table(
                "Every model, day by day",
                List.of("model", "date"),
                locationForecast.rows().stream()
                        .flatMap(row -> IntStream.rangeClosed(1, row.recent().size())
                                .mapToObj(horizon -> row(
                                        row,
                                        horizon,
                                        Cell.of(row.model()),
                                        Cell.of(locationForecast.date(horizon).toString())))));
    }

    public static DisplayTable overview(List<LocationForecast> locationForecasts) {
        int horizon = locationForecasts.get(0).rows().get(0).recent().size();
        return table(
                "Each location "
                        + Labels.of(locationForecasts.get(0).history().quantity())
                                .periods(horizon) + " ahead",
                List.of("location", "last day", "last count", "model"),
                locationForecasts.stream()
                        .map(locationForecast -> row(
                                lead(locationForecast),
                                horizon,
                                Cell.of(locationForecast.history().location()),
                                Cell.of(locationForecast
                                        .history()
                                        .date(locationForecast.history().days() - 1)
                                        .toString()),
                                Cell.count(locationForecast.history().last()),
                                Cell.of(lead(locationForecast).model()))));
    }

    private static LocationForecast.Row lead(LocationForecast locationForecast) {
        return locationForecast.rows().stream()
                .filter(row -> row.attempt() instanceof Attempt.Issued)
                .findFirst()
                .orElse(locationForecast.rows().get(0));
    }

    private static DisplayTable table(String title, List<String> first, Stream<List<Cell>> rows) {
        return new DisplayTable(
                title, Stream.concat(first.stream(), FORECAST_HEADERS.stream()).toList(), rows.toList());
    }

    private static List<Cell> row(LocationForecast.Row row, int horizon, Cell... first) {
        List<Cell> cells = new ArrayList<>(List.of(first));
        if (row.attempt() instanceof Attempt.Issued issued) {
            double lower = issued.forecast().quantile(horizon, Interval.NINETY_FIVE.lower());
            double upper = issued.forecast().quantile(horizon, Interval.NINETY_FIVE.upper());
            cells.add(Cell.count(issued.forecast().point(horizon)));
            cells.add(Cell.of(Format.range(Format.count(lower), Format.count(upper)), upper - lower));
        } else if (row.attempt() instanceof Attempt.Skipped skip) {
            cells.add(Cell.of(Wording.name(skip.status())));
            cells.add(Cell.of(Format.MISSING));
        }
        cells.add(Cell.percent(row.recent().get(horizon - 1).get(Metric.MEAN_REL_ERROR), 2));
        cells.add(Cell.percent(row.recent().get(horizon - 1).get(Metric.COVERAGE_95), 0));
        return cells;
    }

    public static DisplayTable figures(Outlook outlook) {
        return new DisplayTable(
                outlook.title(),
                List.of("figure", "value", "95% interval", "note"),
                outlook.figures().stream()
                        .map(figure -> List.of(
                                Cell.of(figure.label()),
                                Cell.of(text(figure.unit(), figure.value()), figure.value()),
                                Cell.of(
                                        Format.range(
                                                text(figure.unit(), figure.lower()),
                                                text(figure.unit(), figure.upper())),
                                        figure.lower()),
                                Cell.of(figure.note())))
                        .toList());
    }

    private static String text(Outlook.Unit unit, double value) {
        return switch (unit) {
            case NUMBER -> Format.significant(value);
            case SHARE -> Format.percent(value, 1);
            case DATE -> Format.date(value);
        };
    }
}
