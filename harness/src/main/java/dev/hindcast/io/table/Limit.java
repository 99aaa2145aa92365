package dev.hindcast.io.table;

import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Wording;
import java.nio.file.Path;

/** The most that a data file may hold: far above real use, and checked before the memory is spent. */
public enum Limit {
    FILE_BYTES(1_000_000_000, "bytes"),
    UNPACKED_BYTES(1_000_000_000, "bytes when unpacked"),
    WORKBOOK_TEXT_BYTES(32_000_000, "bytes of text and styles"),
    PARQUET_PAGE_BYTES(64_000_000, "bytes in one Parquet page"),
    PARQUET_CELLS(500_000_000, "cells"),
    LINE_BYTES(2_000_000, "bytes in one line"),
    ROWS(10_000_000, "rows"),
    COLUMNS(20_000, "columns"),
    CELLS(20_000_000, "counts"),
    PLACES(200_000, "locations"),
    PARTS(1_000_000, "parts of locations"),
    FORECASTS(1_000_000, "forecasts in one file"),
    SNAPSHOTS(10_000, "snapshots"),
    NAME_LENGTH(200, "characters in a name or date"),
    DATE_TEXTS(500_000, "different dates and times"),
    DAYS(18_263, "days (50 years) from the first date to the last"),
    LOCATION_DAYS(50_000_000, "days, summed over the locations");

    public final int most;
    private final String unit;

    Limit(int most, String unit) {
        this.most = most;
        this.unit = unit;
    }

    public void check(long amount, Path file) {
        if (amount > most) {
            throw new BadInputException(file, problem());
        }
    }

    public void check(long amount, Path file, int line) {
        if (amount > most) {
            throw new BadInputException(file, line, problem());
        }
    }

    public String problem() {
        return "over the limit of " + Wording.grouped(most) + " " + unit;
    }
}
