package dev.hindcast.report.summary;

import dev.hindcast.model.Interval;
import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.Metric;
import dev.hindcast.series.History;
import dev.hindcast.series.LeastDifference;
import dev.hindcast.series.Quantity;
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
        return history.location() + ": " + amount(history, history.last()).text()
                + " " + Labels.of(history.quantity()).noun()
                + switch (history.quantity().timeStep()) {
                    case DAY -> " on ";
                    case WEEK -> " for the week of ";
                    case MONTH -> " for the month to ";
                }
                + history.date(history.periods() - 1)
                + (history.lag() > 0 ? ", the last figure known on " + history.origin() : "");
    }

    /** The first model that has a forecast, period by period. */
    public static DisplayTable days(LocationForecast locationForecast) {
        LocationForecast.Row lead = lead(locationForecast);
        Labels labels = Labels.of(locationForecast.history().quantity());
        return table(
                "The coming " + labels.period() + "s as forecast by " + lead.model()
                        + ", and how it did here in the last "
                        + labels.periods(
                                LocationForecast.recordLength(labels.quantity().timeStep())),
                List.of("date"),
                IntStream.rangeClosed(1, lead.recent().size())
                        .mapToObj(horizon -> row(
                                locationForecast,
                                lead,
                                horizon,
                                Cell.of(locationForecast.date(horizon).toString()))));
    }

    /** Every model on the furthest date. */
    public static DisplayTable furthest(LocationForecast locationForecast) {
        int horizon = locationForecast.rows().get(0).recent().size();
        return table(
                "Every model for " + locationForecast.date(horizon),
                List.of("model"),
                locationForecast.rows().stream().map(row -> row(locationForecast, row, horizon, Cell.of(row.model()))));
    }

    /** Every model on every date. */
    public static DisplayTable all(LocationForecast locationForecast) {
        String period = Labels.of(locationForecast.history().quantity()).period();
        return table(
                "Every model, " + period + " by " + period,
                List.of("model", "date"),
                locationForecast.rows().stream()
                        .flatMap(row -> IntStream.rangeClosed(1, row.recent().size())
                                .mapToObj(horizon -> row(
                                        locationForecast,
                                        row,
                                        horizon,
                                        Cell.of(row.model()),
                                        Cell.of(locationForecast.date(horizon).toString())))));
    }

    public static DisplayTable overview(List<LocationForecast> locationForecasts) {
        int horizon = locationForecasts.get(0).rows().get(0).recent().size();
        Labels labels = Labels.of(locationForecasts.get(0).history().quantity());
        boolean level = labels.quantity().kind() == Quantity.Kind.LEVEL
                && !labels.quantity().isDailyTarget();
        return table(
                "Each location " + labels.periods(horizon) + " ahead",
                List.of("location", "last " + labels.period(), level ? "last value" : "last count", "model"),
                locationForecasts.stream()
                        .map(locationForecast -> row(
                                locationForecast,
                                lead(locationForecast),
                                horizon,
                                Cell.of(locationForecast.history().location()),
                                Cell.of(locationForecast
                                        .history()
                                        .date(locationForecast.history().periods() - 1)
                                        .toString()),
                                amount(
                                        locationForecast.history(),
                                        locationForecast.history().last()),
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

    private static List<Cell> row(LocationForecast location, LocationForecast.Row row, int horizon, Cell... first) {
        History history = location.history();
        List<Cell> cells = new ArrayList<>(List.of(first));
        if (row.attempt() instanceof Attempt.Issued issued) {
            double lower = issued.forecast().quantile(horizon, Interval.NINETY_FIVE.lower());
            double upper = issued.forecast().quantile(horizon, Interval.NINETY_FIVE.upper());
            cells.add(amount(history, issued.forecast().point(horizon)));
            cells.add(Cell.of(
                    Format.range(
                            amount(history, lower).text(),
                            amount(history, upper).text()),
                    upper - lower));
        } else if (row.attempt() instanceof Attempt.Skipped skip) {
            cells.add(Cell.of(Wording.name(skip.status())));
            cells.add(Cell.of(Format.MISSING));
        }
        cells.add(Cell.percent(row.recent().get(horizon - 1).get(Metric.MEAN_REL_ERROR), 2));
        cells.add(Cell.percent(row.recent().get(horizon - 1).get(Metric.COVERAGE_95), 0));
        return cells;
    }

    /** Counts are whole; a rate keeps three digits. */
    private static Cell amount(History history, double value) {
        return LeastDifference.of(history) < 1 || history.last() != Math.rint(history.last())
                ? Cell.of(Format.significant(value), value)
                : Cell.count(value);
    }
}
