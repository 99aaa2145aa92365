package dev.hindcast.report.parquet;

import dev.hindcast.io.write.ParquetTable;
import dev.hindcast.model.Forecast;
import dev.hindcast.report.csv.AttemptRows;
import dev.hindcast.report.csv.ForecastColumns;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** One model's rows in one location, for Parquet files with the columns of the CSV tables. */
public record AttemptParquet(
        Timeline timeline,
        ForecastColumns columns,
        String model,
        String location,
        ParquetTable forecasts,
        ParquetTable fits,
        ParquetTable skips)
        implements AttemptRows {
    public static void write(Results results, ForecastColumns columns, Path folder) throws IOException {
        try (ParquetTable forecasts =
                        create(OutputFile.FORECASTS_PARQUET, OutputFile.FORECASTS, columns.added(), folder);
                ParquetTable fits = create(OutputFile.FITS_PARQUET, OutputFile.FITS, List.of(), folder);
                ParquetTable skips = create(OutputFile.SKIPPED_PARQUET, OutputFile.SKIPPED, List.of(), folder)) {
            for (String model : results.withBaseline()) {
                for (int location = 0; location < results.locations().size(); location++) {
                    new AttemptParquet(
                                    results.timeline(),
                                    columns,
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

    private static ParquetTable create(OutputFile file, OutputFile like, List<String> added, Path folder)
            throws IOException {
        return new ParquetTable(
                file.in(folder),
                Stream.concat(Arrays.stream(like.mark.split(",", -1)), added.stream())
                        .toList(),
                AttemptParquet::typeOf,
                file.mark);
    }

    private static ParquetTable.ColumnType typeOf(String column) {
        return switch (column) {
            case "model", "location", "parameter", "status", "reason" -> ParquetTable.ColumnType.TEXT;
            case "origin", "date" -> ParquetTable.ColumnType.DATE;
            case "horizon" -> ParquetTable.ColumnType.INTEGER;
            default -> ParquetTable.ColumnType.DOUBLE;
        };
    }

    @Override
    public void skipped(Attempt.Skipped skip) {
        skips.add(row(skip.origin(), Wording.name(skip.status()), skip.reason()));
    }

    @Override
    public void forecast(Attempt.Issued issued, int horizon, Outcomes outcomes) {
        double number = columns.horizon(horizon);
        OptionalInt day = columns.day(issued, horizon, outcomes);
        List<Object> row = row(
                issued.origin(),
                Double.isNaN(number) ? (Object) number : (Object) (int) number,
                day.isPresent() ? LocalDate.ofEpochDay(day.getAsInt()) : Double.NaN);
        columns.addNumbers(issued, horizon, outcomes, row::add);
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
