package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.cell.DateText;
import dev.hindcast.input.cell.NumberText;
import dev.hindcast.input.table.Row;
import dev.hindcast.input.table.Rows;
import dev.hindcast.series.Measure;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Finds a table's header among its first rows, and from it the layout. */
public final class LayoutDetection {
    /** How far down a header may be, below titles and notes. */
    private static final int SAMPLE_ROWS = 60;

    private static final int ROWS_LOOKED_AT = 8;

    public record Found(Header header, Supplier<Layout> layout) {}

    private final Path file;
    private final DataOptions options;
    private final Measure measure;

    /** {@code measure} is what the table holds if its headers do not say. */
    public LayoutDetection(Path file, DataOptions options, Measure measure) {
        this.file = file;
        this.options = options;
        this.measure = measure;
    }

    public record Located(Rows.Reading reading, Found found) {}

    /** A header that names its date column wins, under any reading, over a row that only might be a header. */
    public Located locate() throws IOException {
        List<Rows.Reading> readings = Rows.readings(file);
        BadInputException failure = null;
        for (boolean named : new boolean[] {true, false}) {
            for (Rows.Reading reading : readings) {
                List<Row> sample = new ArrayList<>();
                try (Rows rows = reading.open()) {
                    for (Row row; sample.size() < SAMPLE_ROWS && (row = rows.next()) != null; ) {
                        sample.add(row);
                    }
                } catch (BadInputException unsplit) {
                    failure = failure == null ? unsplit : failure; // it may only be the wrong separator
                }
                Optional<Found> found = find(sample, named);
                if (found.isPresent()) {
                    return new Located(reading, found.get());
                }
                failure = failure == null && !sample.isEmpty() ? notFound(sample) : failure;
            }
        }
        throw failure != null ? failure : new BadInputException(file, 1, "the file is empty");
    }

    private Optional<Found> find(List<Row> sample, boolean named) {
        for (int i = 0; i < sample.size(); i++) {
            Header header = new Header(file, sample.get(i), options);
            List<Row> below = sample.subList(i + 1, Math.min(sample.size(), i + 1 + ROWS_LOOKED_AT));
            Optional<Found> found = named ? byName(header, below) : byContent(header, below);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private BadInputException notFound(List<Row> sample) {
        Header header = new Header(file, sample.get(0), options);
        int date = header.find(ColumnRole.DATE);
        if (date >= 0 && header.width() > 1 && sample.size() > 1) {
            Row row = sample.get(1);
            return new BadInputException(file, row.line(), DateColumn.notADate(row.cell(date), header.name(date)));
        }
        return header.error("found no header with a column of dates below it, or with dates across it. A plain file"
                + " starts date,location,cases; a date is a day, not a week's or month's label. For other headers and dates,"
                + " set columns and date-format in a scenario");
    }

    private Optional<Found> byName(Header header, List<Row> below) {
        int date = header.find(ColumnRole.DATE);
        boolean isData = header.names().stream().anyMatch(DateText::isPlainly);
        if (header.width() > 1 && date >= 0 && !isData) {
            boolean split = RowPerDay.isSplitDate(header, date);
            if (split || below.isEmpty() || below.stream().anyMatch(row -> isDate(row.cell(date)))) {
                return Optional.of(new Found(header, () -> withDateColumn(header, date, below)));
            }
        }
        // The dates run to the end of the header. A row of data with a date or two in it ends in a count.
        int first = header.width();
        while (first > 0 && isDate(header.name(first - 1))) {
            first--;
        }
        int dates = (int) header.names().stream().filter(DateText::isPlainly).count();
        boolean across =
                dates >= 3 || (first > 0 && header.width() - first >= 2 && header.find(ColumnRole.LOCATION) >= 0);
        return across && below.stream().anyMatch(row -> row.width() > 2)
                ? Optional.of(new Found(header, () -> new DatesAcross(header, options, measure)))
                : Optional.empty();
    }

    private Optional<Found> byContent(Header header, List<Row> below) {
        if (header.width() < 2 || below.isEmpty() || header.names().stream().anyMatch(DateText::isPlainly)) {
            return Optional.empty();
        }
        Row next = below.get(0);
        return IntStream.range(0, header.width())
                .filter(column -> next.width() > 1 && DateText.isPlainly(next.cell(column)))
                .mapToObj(column -> new Found(header, () -> withDateColumn(header, column, below)))
                .findFirst();
    }

    private boolean isDate(String text) {
        return DateColumn.parse(text, options) != null;
    }

    private Layout withDateColumn(Header header, int date, List<Row> below) {
        Arrays.stream(ColumnRole.values()).forEach(header::requireIfNamed);
        RowPerDay rowPerDay = new RowPerDay(header, date, below, options, measure);
        if (!rowPerDay.measures().isEmpty()) {
            return rowPerDay;
        }
        Predicate<String> isCount = text -> NumberText.isMissing(text) || NumberText.parse(text) != null;
        boolean allCounts = below.isEmpty()
                || IntStream.range(0, header.width())
                        .allMatch(column -> column == date
                                || below.stream().map(row -> row.cell(column)).anyMatch(isCount));
        if (header.find(ColumnRole.LOCATION) >= 0 || !allCounts) {
            throw missing(header, measure);
        }
        return new LocationsAcross(header, date, measure);
    }

    public static BadInputException missing(Header header, Measure measure) {
        String key = ColumnRole.of(measure).key();
        return header.error("no column of " + key + " among " + Wording.some(header.names(), 12)
                + ". Name it in a scenario, as columns: {" + key + ": HEADER}, or choose another --target");
    }
}
