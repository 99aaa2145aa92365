package dev.hindcast.input.layout;

import dev.hindcast.input.cell.DateText;
import dev.hindcast.input.table.Row;
import dev.hindcast.series.Measure;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How a table is arranged: it knows where in a row the places, dates and counts are. */
public interface Layout {
    /** The measures that the table holds. */
    Set<Measure> measures();

    /** Whether the headers show that the counts are daily. */
    boolean showsDaily();

    /** The number of entries that a full row gives. */
    int entriesPerRow();

    /** Adds the row's entries; false if it is not a row of data. */
    boolean read(Row row, Entries into);

    /** Whether a row that is not data nevertheless has a number where a count belongs. */
    boolean holdsCount(Row row);

    /** Why {@link #read} refused the row. */
    String whyNotData(Row row);

    String describe();

    /** The order of dates that other columns show, if any do. */
    default DateText.@Nullable Order dateOrder() {
        return null;
    }
}
