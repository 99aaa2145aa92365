package dev.hindcast.report.parquet;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Interval;
import dev.hindcast.report.csv.AttemptRows;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.score.Wis;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One model's rows in one location, for Parquet files with the columns of the CSV tables. */
public record AttemptParquet(
        Timeline timeline,
        Wis wis,
        String model,
        String location,
        ParquetTable forecasts,
        ParquetTable fits,
        ParquetTable skips)
        implements AttemptRows {
    public static void write(Results results, Wis wis, Path folder) throws IOException {
        try (ParquetTable forecasts = create(OutputFile.FORECASTS_PARQUET, OutputFile.FORECASTS, folder);
                ParquetTable fits = create(OutputFile.FITS_PARQUET, OutputFile.FITS, folder);
                ParquetTable skips = create(OutputFile.SKIPPED_PARQUET, OutputFile.SKIPPED, folder)) {
            for (String model : results.withBaseline()) {
                for (int location = 0; location < results.locations().size(); location++) {
                    new AttemptParquet(
                                    results.timeline(),
                                    wis,
                                    model,
                                    results.locations().get(location).location(),
                                    forecasts,
                                    fits,
                                    skips)
                            .addAll(results, model, location);
                }
            }
        }
    }

    private static ParquetTable create(OutputFile file, OutputFile like, Path folder) throws IOException {
        return new ParquetTable(file.in(folder), List.of(like.mark.split(",", -1)), file.mark);
    }

    @Override
    public void skipped(Attempt.Skipped skip) {
        skips.add(row(skip.origin(), Wording.name(skip.status()), skip.reason()));
    }

    @Override
    public void forecast(Attempt.Issued issued, int horizon, double outcome) {
        Forecast forecast = issued.forecast();
        List<Object> row = row(
                issued.origin(),
                timeline.horizonNumber(horizon),
                timeline.date(issued.origin() + horizon),
                outcome,
                forecast.point(horizon));
        for (Interval interval : Interval.values()) {
            row.add(forecast.quantile(horizon, interval.lower()));
            row.add(forecast.quantile(horizon, interval.upper()));
        }
        row.add(wis.score(forecast, horizon, outcome));
        forecasts.add(row);
    }

    @Override
    public void parameter(int origin, Forecast.Parameter parameter) {
        fits.add(row(origin, parameter.name(), parameter.value(), parameter.lower(), parameter.upper()));
    }

    private List<Object> row(int origin, Object... more) {
        List<Object> row = new ArrayList<>(List.of(model, location, timeline.originDate(origin)));
        Collections.addAll(row, more);
        return row;
    }
}
