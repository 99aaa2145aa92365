package dev.hindcast.input.layout;

import dev.hindcast.io.table.Row;
import java.util.List;

/** How a table is arranged: it knows where in a row the places, dates and counts are. */
public interface Layout {
    Table table();

    Contents contents();

    DateColumn.Hints dateHints();

    /** The number of entries that a full row gives. */
    int entriesPerRow();

    /** Adds the row's entries, or notes that it lacks a date or a place; false if it is not a row of data. */
    boolean read(Row row, Entries into);

    /** Whether a row that is not data nevertheless has a number where a count belongs. */
    boolean holdsCount(Row row);

    /** Why {@link #read} refused the row. */
    String whyNotData(Row row);

    /** The columns in which two rows of one place and day may differ, their counts aside. */
    List<Integer> otherColumns();

    /** The column that names the locations, or -1. */
    int locationColumn();

    /** The headers of the columns that divide a location into parts. */
    List<String> partNames();

    /** The same layout, with each location divided further by these columns. */
    Layout dividedBy(List<Integer> strata);

    /** Which column is what. */
    String describe();
}
