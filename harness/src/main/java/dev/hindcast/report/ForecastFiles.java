package dev.hindcast.report;

import dev.hindcast.io.write.CsvText;
import dev.hindcast.model.Forecast;
import dev.hindcast.report.csv.AttemptCsv;
import dev.hindcast.report.csv.OutlookCsv;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.page.ForecastPage;
import dev.hindcast.report.page.Html;
import dev.hindcast.report.summary.DisplayTable;
import dev.hindcast.report.summary.ForecastTables;
import dev.hindcast.report.summary.LocationForecast;
import dev.hindcast.report.summary.OutlookTables;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scores;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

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
                for (LocationForecast.Section section : locationForecast.sections()) {
                    OutlookCsv.figures(locationForecast.history(), section).writeTo(figures);
                    OutlookCsv.curves(locationForecast.history(), section).writeTo(curves);
                }
            }
        }
        Html.write(
                "forecast.jte",
                ForecastPage.of(name, models, locationForecasts, warnings),
                OutputFile.FORECAST_PAGE.in(folder));
    }

    private static CsvText forecasts(LocationForecast locationForecast, LocationForecast.Row row) {
        CsvText rows = new CsvText();
        int horizons = row.recent().size();
        Forecast forecast = row.attempt() instanceof Attempt.Issued issued
                ? issued.forecast()
                : Forecast.builder(horizons).build();
        for (int horizon = 1; horizon <= horizons; horizon++) {
            Scores recent = row.recent().get(horizon - 1);
            OutlookCsv.begin(rows, locationForecast.history(), row.model())
                    .add(locationForecast.timeline().horizonNumber(horizon))
                    .add(CsvText.date(locationForecast.date(horizon)));
            AttemptCsv.addForecast(rows, forecast, horizon);
            rows.add(recent.get(Metric.N))
                    .add(recent.get(Metric.MEAN_REL_ERROR))
                    .add(recent.get(Metric.COVERAGE_95));
            rows.add(row.attempt() instanceof Attempt.Skipped skip ? skip.reason() : "")
                    .endRow();
        }
        return rows;
    }

    /** One location in full; of several, a line each. */
    public static String forTerminal(List<LocationForecast> locationForecasts) {
        if (locationForecasts.size() > 1) {
            return ForecastTables.overview(locationForecasts).plain();
        }
        LocationForecast only = locationForecasts.get(0);
        List<String> parts = new ArrayList<>(List.of(
                Wording.printable(ForecastTables.heading(only)) + "\n",
                ForecastTables.days(only).plain(),
                ForecastTables.furthest(only).plain()));
        for (LocationForecast.Section section : only.sections()) {
            List<DisplayTable> tables = OutlookTables.of(section);
            parts.add(tables.get(0).plain()
                    + OutlookTables.notes(section).stream()
                            .map(note -> "  " + Wording.printable(note) + "\n")
                            .collect(Collectors.joining()));
            tables.stream().skip(1).map(DisplayTable::plain).forEach(parts::add);
        }
        return String.join("\n", parts);
    }
}
