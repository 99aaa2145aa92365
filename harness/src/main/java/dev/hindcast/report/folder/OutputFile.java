package dev.hindcast.report.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.hindcast.io.write.CsvText;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Every file that Hindcast puts in an output folder, and a mark near its start, or in a Parquet footer, by which it is known as Hindcast's. */
public enum OutputFile {
    SUMMARY("summary.csv", "model,horizon,n,mean_rel_error"),
    BY_LOCATION("by-location.csv", "model,location,horizon,n,mean_rel_error"),
    BY_PHASE("by-phase.csv", "model,phase,horizon,n,mean_rel_error"),
    RANKING("ranking.csv", "model,relative_skill,skill_lower"),
    TESTS("diebold-mariano.csv", "model,baseline,location,horizon,n"),
    COVARIATE_WORTH("covariate-worth.csv", "model,without,covariates,horizon,n,ratio"),
    FORECASTS(
            "forecasts.csv",
            "model,location,origin,horizon,date,observed,point,lower_50,upper_50,lower_95,upper_95,lower_99,upper_99,wis"),
    FITS("fits.csv", "model,location,origin,parameter,value,lower,upper"),
    SKIPPED("skipped.csv", "model,location,origin,status,reason"),
    FORECASTS_PARQUET("forecasts.parquet", "hindcast.table"),
    FITS_PARQUET("fits.parquet", "hindcast.table"),
    SKIPPED_PARQUET("skipped.parquet", "hindcast.table"),
    LONG_RANGE("long-range.csv", "model,quantity,lead,n,median_error,coverage_95,withheld"),
    LONG_RANGE_WAVES("long-range-waves.csv", "location,wave,status,onset,peak,end"),
    LONG_RANGE_FORECASTS(
            "long-range-forecasts.csv",
            "model,location,origin,quantity,wave,lead,stage,observed,value,lower,upper,widened_lower,widened_upper,note",
            "baseline"),
    LONG_RANGE_UNFINISHED(
            "long-range-unfinished.csv",
            "model,location,origin,quantity,wave,lead,stage,reached,value,lower,upper,widened_lower,widened_upper,note",
            "baseline"),
    README("README.md", "<!-- Written by Hindcast; a new run replaces it. -->"),
    REPORT("report.html", "name=\"generator\" content=\"Hindcast"),
    FORECAST(
            "forecast.csv",
            "model,location,origin,horizon,date,point,lower_50,upper_50,lower_95,upper_95,lower_99,upper_99,"
                    + "backtest_n,backtest_rel_error,backtest_coverage_95,note"),
    OUTLOOK(
            "outlook.csv",
            "model,location,origin,quantity,value,lower,upper,note",
            "widened_lower,widened_upper,backtest_n,backtest_waves,backtest_error,backtest_coverage_95,"
                    + "backtest_withheld,backtest_note,backtest_baseline_error,backtest_coverage_95_at_most"),
    CURVES("outlook-curves.csv", "model,location,origin,chart,line,x,value,lower,upper"),
    FORECAST_PAGE("forecast.html", "name=\"generator\" content=\"Hindcast"),
    /** Last, so that it is the last to be put in place. */
    MANIFEST("run.json", "\"format_version\"");

    public static final Set<OutputFile> OF_FORECAST =
            Collections.unmodifiableSet(EnumSet.range(FORECAST, FORECAST_PAGE));
    public static final Set<OutputFile> OF_RUN =
            Collections.unmodifiableSet(EnumSet.complementOf(EnumSet.copyOf(OF_FORECAST)));

    private static final int MARK_WITHIN = 2000;

    public final String fileName;
    public final String mark;
    private final String header;

    OutputFile(String fileName, String mark) {
        this.fileName = fileName;
        this.mark = mark;
        this.header = mark;
    }

    /** For a table with columns after those of its mark. */
    OutputFile(String fileName, String mark, String moreColumns) {
        this.fileName = fileName;
        this.mark = mark;
        this.header = mark + "," + moreColumns;
    }

    /** Creates a CSV file whose whole header is given here. */
    public OutputStream createWithHeader(Path folder) throws IOException {
        return createWithHeader(folder, List.of());
    }

    /** The same with some more columns. */
    public OutputStream createWithHeader(Path folder, List<String> added) throws IOException {
        OutputStream out = new BufferedOutputStream(Files.newOutputStream(in(folder)), 1 << 16);
        out.write(header.getBytes(UTF_8));
        for (String column : added) {
            out.write(',');
            out.write(CsvText.cell(column));
        }
        out.write('\n');
        return out;
    }

    public Path in(Path folder) {
        return folder.resolve(fileName);
    }

    /** Whether something that Hindcast did not write has this file's place. */
    boolean isForeignIn(Path folder) throws IOException {
        if (!Files.isRegularFile(in(folder))) {
            return Files.exists(in(folder));
        }
        try (InputStream in = Files.newInputStream(in(folder))) {
            if (fileName.endsWith(".parquet")) {
                in.skipNBytes(Math.max(0, Files.size(in(folder)) - MARK_WITHIN));
            }
            String start = new String(in.readNBytes(MARK_WITHIN), UTF_8);
            return !start.isEmpty() && !start.contains(mark);
        }
    }
}
