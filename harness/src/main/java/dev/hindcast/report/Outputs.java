package dev.hindcast.report;

import dev.hindcast.report.folder.OutputFile;
import java.util.EnumSet;
import java.util.Set;

/**
 * How much a run leaves in its folder, and in which format.
 *
 * @param format of the tables with a row for each forecast, parameter or skipped fit
 */
public record Outputs(Keep keep, Format format) {
    public static final Outputs DEFAULT = new Outputs(Keep.ALL, Format.CSV);

    /** How much. */
    public enum Keep {
        ALL,
        /** The scores and the report, without the per-forecast tables and the store. */
        SCORES
    }

    /** Which format. */
    public enum Format {
        CSV,
        PARQUET
    }

    private static final Set<OutputFile> CSV_FILES = Set.of(OutputFile.FORECASTS, OutputFile.FITS, OutputFile.SKIPPED);
    private static final Set<OutputFile> PARQUET_FILES =
            Set.of(OutputFile.FORECASTS_PARQUET, OutputFile.FITS_PARQUET, OutputFile.SKIPPED_PARQUET);

    public boolean writes(Format tables) {
        return keep == Keep.ALL && format == tables;
    }

    /** The files that the run may write. */
    public Set<OutputFile> files() {
        Set<OutputFile> files = EnumSet.copyOf(OutputFile.OF_RUN);
        files.removeIf(file -> (CSV_FILES.contains(file) && !writes(Format.CSV))
                || (PARQUET_FILES.contains(file) && !writes(Format.PARQUET)));
        return files;
    }
}
