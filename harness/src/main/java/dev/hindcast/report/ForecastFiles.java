package dev.hindcast.report;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.report.csv.CsvText;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.page.ForecastPage;
import dev.hindcast.report.page.Html;
import dev.hindcast.report.summary.DisplayTable;
import dev.hindcast.report.summary.ForecastTables;
import dev.hindcast.report.summary.Format;
import dev.hindcast.report.summary.LocationForecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scores;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the forecast command prints and writes. */
public final class ForecastFiles {
    private ForecastFiles() {}

    /** {@code models} are in the scenario's order, which gives each the colour that it has in the report. */
    public static void write(
            String name,
            List<String> models,
            List<LocationForecast> locationForecasts,
            List<String> warnings,
            Path folder)
            throws IOException {
        try (OutputStream forecasts = OutputFile.FORECAST.createWithHeader(folder);
                OutputStream figures = OutputFile.OUTLOOK.createWithHeader(folder);
                OutputStream curves = OutputFile.CURVES.createWithHeader(folder)) {
            for (LocationForecast locationForecast : locationForecasts) {
                locationForecast
                        .rows()
                        .forEach(row -> forecasts(locationForecast, row).writeTo(forecasts));
                locationForecast.outlooks().forEach((model, outlook) -> {
                    figures(locationForecast, model, outlook).writeTo(figures);
                    curves(locationForecast, model, outlook).writeTo(curves);
                });
            }
        }
        Html.write(
                "forecast.jte",
                ForecastPage.of(name, models, locationForecasts, warnings),
                OutputFile.FORECAST_PAGE.in(folder));
    }

    private static CsvText begin(CsvText rows, LocationForecast locationForecast, String model) {
        return rows.add(model)
                .add(locationForecast.history().location())
                .add(locationForecast.history().origin().toString());
    }

    private static CsvText forecasts(LocationForecast locationForecast, LocationForecast.Row row) {
        CsvText rows = new CsvText();
        int horizons = row.recent().size();
        Forecast forecast = row.attempt() instanceof Attempt.Issued issued
                ? issued.forecast()
                : Forecast.builder(horizons).build();
        for (int horizon = 1; horizon <= horizons; horizon++) {
            Scores recent = row.recent().get(horizon - 1);
            begin(rows, locationForecast, row.model())
                    .add(locationForecast.timeline().horizonNumber(horizon))
                    .add(CsvText.date(locationForecast.date(horizon)))
                    .add(forecast, horizon);
            rows.add(recent.get(Metric.N))
                    .add(recent.get(Metric.MEAN_REL_ERROR))
                    .add(recent.get(Metric.COVERAGE_95));
            rows.add(row.attempt() instanceof Attempt.Skipped skip ? skip.reason() : "")
                    .endRow();
        }
        return rows;
    }

    private static CsvText figures(LocationForecast locationForecast, String model, Outlook outlook) {
        CsvText rows = new CsvText();
        for (Outlook.Figure figure : outlook.figures()) {
            add(
                    begin(rows, locationForecast, model).add(figure.key()),
                    figure.unit(),
                    figure.value(),
                    figure.lower(),
                    figure.upper());
            rows.add(figure.note()).endRow();
        }
        return rows;
    }

    private static CsvText curves(LocationForecast locationForecast, String model, Outlook outlook) {
        CsvText rows = new CsvText();
        for (Outlook.Chart chart : outlook.charts()) {
            for (Outlook.Line line : chart.lines()) {
                for (Outlook.Point point : line.points()) {
                    add(
                            begin(rows, locationForecast, model)
                                    .add(chart.title())
                                    .add(line.name()),
                            chart.x().unit(),
                            point.x());
                    add(rows, chart.y().unit(), point.y(), point.lower(), point.upper());
                    rows.endRow();
                }
            }
        }
        return rows;
    }

    private static void add(CsvText rows, Outlook.Unit unit, double... values) {
        for (double value : values) {
            if (unit == Outlook.Unit.DATE && !Double.isNaN(value)) {
                rows.add(Format.date(value));
            } else {
                rows.add(value);
            }
        }
    }

    /** One location in full; of several, a line each. */
    public static String forTerminal(List<LocationForecast> locationForecasts) {
        if (locationForecasts.size() > 1) {
            return ForecastTables.overview(locationForecasts).plain();
        }
        LocationForecast only = locationForecasts.get(0);
        return Stream.concat(
                        Stream.of(ForecastTables.days(only), ForecastTables.furthest(only)),
                        only.outlooks().values().stream().map(ForecastTables::figures))
                .map(DisplayTable::plain)
                .collect(Collectors.joining("\n", Wording.printable(ForecastTables.heading(only)) + "\n\n", ""));
    }
}
