package dev.hindcast.pipeline;

import dev.hindcast.input.BadInputException;
import dev.hindcast.model.Levels;
import dev.hindcast.report.Outputs;
import java.nio.file.Path;
import java.util.Locale;

/** The room that a run needs at its fullest, in bytes. Every fit is taken to give a forecast, so it errs high. */
record DiskSpace(long store, long tables) {
    // Measured on the shipped scenarios. Parameters are counted with the fit.
    private static final int STORED_PER_FIT = 200;
    private static final int STORED_PER_FORECAST = (1 + Levels.COUNT) * Double.BYTES;
    private static final int CSV_PER_FIT = 400;
    private static final int CSV_PER_FORECAST = 160;
    private static final double PARQUET_SHARE = 0.4;

    /** {@code toFit} fits will be added to the store, and the tables will show {@code listed}. */
    static DiskSpace of(long toFit, long listed, int horizons, Outputs outputs) {
        long csv = listed * (CSV_PER_FIT + (long) horizons * CSV_PER_FORECAST);
        double share =
                outputs.writes(Outputs.Format.CSV) ? 1 : outputs.writes(Outputs.Format.PARQUET) ? PARQUET_SHARE : 0;
        return new DiskSpace(
                toFit * (STORED_PER_FIT + (long) horizons * STORED_PER_FORECAST), (long) (share * (double) csv));
    }

    void requireIn(Path folder, long free) {
        // A file system that cannot tell says 0.
        if (free > 0 && store + tables > free) {
            throw new BadInputException(
                    folder,
                    "this run needs about " + size(store + tables) + ", and the disk has " + size(free) + " free. "
                            + (store < free
                                    ? "It would fit with --keep scores. Or choose"
                                    : "Ask for fewer models or origins (origins.step), choose")
                            + " another --out, or try regardless with --ignore-space");
        }
    }

    private static String size(long bytes) {
        return bytes < 1e9
                ? String.format(Locale.ROOT, "%.1f MB", (double) bytes / 1e6)
                : String.format(Locale.ROOT, "%,.1f GB", (double) bytes / 1e9);
    }
}
