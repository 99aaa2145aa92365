package dev.hindcast.input.layout;

import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import java.util.List;
import java.util.Optional;

/**
 * What a table's values are.
 *
 * @param columns the target's comes first
 * @param name what the target is called, unless it is cases or deaths
 * @param assumedLabel a column that is taken to hold that name in every row, as it does in the first; or -1
 */
public record Contents(List<Column> columns, Subject subject, String name, int assumedLabel) {
    public Contents(List<Column> columns, Subject subject, String name) {
        this(columns, subject, name, -1);
    }

    /**
     * The values of one measure.
     *
     * @param index -1 where the values have no one column
     * @param kind as far as the headers show it
     */
    public record Column(Measure measure, int index, String name, Optional<Kind> kind) {}

    public enum Subject {
        /** Cases, deaths or recoveries. */
        MEASURE,
        /** The table does not say, as with a column headed "value". */
        UNSAID,
        /** Something else, such as admissions. */
        OTHER,
        /** There are no values: each row is a case. */
        LINE_LIST
    }

    /** Of a table with places or dates across. */
    static Contents across(RequestedValues wanted) {
        String name = wanted.column().orElse(ColumnRole.of(wanted.measure()).key());
        Column column = new Column(
                wanted.measure(), -1, name, HeaderWords.ofAnyMeasure(name).flatMap(HeaderWords.Meaning::kind));
        return new Contents(List.of(column), wanted.column().isPresent() ? Subject.OTHER : Subject.MEASURE, name);
    }

    public Column target() {
        return columns.get(0);
    }

    boolean uses(int index) {
        return columns.stream().anyMatch(column -> column.index() == index);
    }
}
