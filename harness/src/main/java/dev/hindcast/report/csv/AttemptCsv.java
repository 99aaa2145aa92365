package dev.hindcast.report.csv;

import dev.hindcast.io.write.CsvText;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Interval;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The tables with a row for each forecast, parameter or skipped fit. They are streamed, a location at a time. */
public final class AttemptCsv implements AttemptRows {
    private final CsvText forecasts = new CsvText();
    private final CsvText fits = new CsvText();
    private final CsvText skipped = new CsvText();
    private final Map<Integer, byte[]> dates = new HashMap<>();
    private final Timeline timeline;
    private final ForecastColumns columns;
    private final byte[] model;
    private final byte[] location;

    public static void write(Results results, ForecastColumns columns, Path folder, int threads) throws IOException {
        int locations = results.locations().size();
        List<String> models = results.withBaseline();
        try (OutputStream forecasts = OutputFile.FORECASTS.createWithHeader(folder, columns.added());
                OutputStream fits = OutputFile.FITS.createWithHeader(folder);
                OutputStream skipped = OutputFile.SKIPPED.createWithHeader(folder)) {
            InOrder.map(
                    threads,
                    models.size() * locations,
                    index -> new AttemptCsv(results, columns, models.get(index / locations), index % locations),
                    rows -> {
                        rows.forecasts.writeTo(forecasts);
                        rows.fits.writeTo(fits);
                        rows.skipped.writeTo(skipped);
                    });
        }
    }

    private AttemptCsv(Results results, ForecastColumns columns, String id, int index) {
        this.columns = columns;
        timeline = results.timeline();
        model = CsvText.cell(id);
        location = CsvText.cell(results.locations().get(index).location());
        addAll(results, id, index);
    }

    @Override
    public void skipped(Attempt.Skipped skip) {
        begin(skipped, skip.origin())
                .add(Wording.name(skip.status()))
                .add(skip.reason())
                .endRow();
    }

    @Override
    public void forecast(Attempt.Issued issued, int horizon, Outcomes outcomes) {
        OptionalInt day = columns.day(issued, horizon, outcomes);
        begin(forecasts, issued.origin())
                .add(columns.horizon(horizon))
                .add(day.isPresent() ? date(day.getAsInt()) : new byte[0]);
        columns.addNumbers(issued, horizon, outcomes, forecasts::add);
        forecasts.endRow();
    }

    @Override
    public void parameter(int origin, Forecast.Parameter parameter) {
        begin(fits, origin)
                .add(parameter.name())
                .add(parameter.value())
                .add(parameter.lower())
                .add(parameter.upper())
                .endRow();
    }

    private CsvText begin(CsvText table, int origin) {
        return table.add(model).add(location).add(date(timeline.originDay(origin)));
    }

    private byte[] date(int epochDay) {
        return dates.computeIfAbsent(epochDay, day -> CsvText.date(LocalDate.ofEpochDay(day)));
    }

    /** Adds the point, and then the bounds of each {@link Interval}. */
    public static CsvText addForecast(CsvText row, Forecast forecast, int horizon) {
        ForecastColumns.addForecast(forecast, horizon, row::add);
        return row;
    }
}
