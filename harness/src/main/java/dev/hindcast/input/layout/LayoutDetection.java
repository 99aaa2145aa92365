package dev.hindcast.input.layout;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.table.Row;
import dev.hindcast.io.table.Rows;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds a table's header among its first rows, and whether its dates run down or across. */
public final class LayoutDetection {
    /** How far down a header may be, below titles and notes. */
    private static final int SAMPLE_ROWS = 60;

    private static final int ROWS_LOOKED_AT = 8;
    private static final Pattern UNIT = Pattern.compile("\\s*(-+|\\(.*\\)|\\[.*])\\s*");

    /** A table, and any further sheets of its workbook that hold one. */
    public record Found(Rows.Reading reading, Header header, boolean datesAcross, List<String> otherSheets) {
        public Layout layout(DataOptions options, RequestedValues wanted) {
            Table table = new Table(reading, header.with(options));
            return datesAcross ? DatesAcross.of(table, wanted) : new DatesDown(table, wanted).layout();
        }

        /** In place of a layout whose assumed label proved not to be the only one. */
        public Layout withAllLabels(Layout assumed, RequestedValues wanted) {
            assumed.table().distinct(assumed.contents().assumedLabel());
            return new DatesDown(assumed.table(), wanted).layout();
        }
    }

    private final Path file;
    private final DataOptions options;
    private final List<BadInputException> failures = new ArrayList<>();

    public LayoutDetection(Path file, DataOptions options) {
        this.file = file;
        this.options = options;
    }

    /** A header that names its date column wins, under any reading, over a row that only might be a header. */
    public Found locate() throws IOException {
        List<Rows.Reading> readings = Rows.readings(file, options.format());
        for (boolean named : new boolean[] {true, false}) {
            for (int i = 0; i < readings.size(); i++) {
                Optional<Found> found = find(readings.get(i), named);
                if (found.isPresent()) {
                    List<String> others = new ArrayList<>();
                    for (Rows.Reading later : readings.subList(i + 1, readings.size())) {
                        if (later.sheet().isPresent() && find(later, named).isPresent()) {
                            others.add(later.sheet().get());
                        }
                    }
                    return new Found(
                            readings.get(i), found.get().header(), found.get().datesAcross(), others);
                }
            }
        }
        throw failures.isEmpty() ? new BadInputException(file, 1, "the file is empty") : failures.get(0);
    }

    private Optional<Found> find(Rows.Reading reading, boolean named) throws IOException {
        List<Row> sample = new ArrayList<>();
        try (Rows rows = reading.open()) {
            for (Row row; sample.size() < SAMPLE_ROWS && (row = rows.next()) != null; ) {
                sample.add(row);
            }
        } catch (BadInputException unsplit) {
            failures.add(unsplit); // it may only be the wrong separator
        }
        for (int i = 0; i < sample.size(); i++) {
            Header header = new Header(file, sample.get(i), options);
            List<Row> below = sample.subList(i + 1, Math.min(sample.size(), i + 1 + ROWS_LOOKED_AT));
            boolean down = header.names().stream().noneMatch(TimeColumns::isPlainly)
                    && (named ? namesItsDates(header, below) : standsAboveDates(header, below));
            if (down || (named && hasDatesAcross(header, below))) {
                return Optional.of(new Found(reading, header, !down, List.of()));
            }
        }
        if (!sample.isEmpty()) {
            failures.add(notFound(sample));
        }
        return Optional.empty();
    }

    private static boolean namesItsDates(Header header, List<Row> below) {
        return header.width() > 1
                && (!below.isEmpty() || header.find(ColumnRole.DATE) >= 0)
                && TimeColumns.named(header, below).findAny().isPresent();
    }

    private static boolean standsAboveDates(Header header, List<Row> below) {
        if (below.isEmpty() || holdsUnits(header.row())) {
            return false;
        }
        Row next = below.get(below.size() > 1 && holdsUnits(below.get(0)) ? 1 : 0);
        if (header.width() == 1) { // a line list of dates alone
            return below.stream().allMatch(row -> row.width() == 1)
                    && TimeColumns.named(header, below).findAny().isPresent();
        }
        return next.width() > 1
                && IntStream.range(0, header.width()).mapToObj(next::cell).anyMatch(TimeColumns::isPlainly);
    }

    /** A row of units below a header: most of its cells are dashes or in brackets, and none is a date. */
    private static boolean holdsUnits(Row row) {
        return 2 * row.cells().stream().filter(UNIT.asMatchPredicate()).count()
                        >= row.cells().stream().filter(cell -> !cell.isBlank()).count()
                && row.cells().stream().noneMatch(TimeColumns::isPlainly);
    }

    /** The dates run to the end of the header. A row of data with a date or two in it ends in a count. */
    private boolean hasDatesAcross(Header header, List<Row> below) {
        int first = header.width();
        while (first > 0 && DatesAcross.isDate(header.name(first - 1), options)) {
            first--;
        }
        int trailing = header.width() - first;
        long dates = header.names().stream().filter(TimeColumns::isPlainly).count();
        boolean across = dates >= 3
                || (first > 0
                        && trailing >= 2
                        && (header.find(ColumnRole.LOCATION) >= 0 || ColumnWords.isPlace(header.name(0))));
        // Below a row of data with several dates in it come more dates, and not counts.
        return across
                && below.stream().anyMatch(row -> row.width() > 2)
                && 2
                                * IntStream.range(0, header.width())
                                        .filter(i -> TimeColumns.isPlainly(header.name(i))
                                                && TimeColumns.isPlainly(
                                                        below.get(0).cell(i)))
                                        .count()
                        <= dates;
    }

    private BadInputException notFound(List<Row> sample) {
        Header header = new Header(file, sample.get(0), options);
        int date = header.find(ColumnRole.DATE);
        if (date >= 0 && header.width() > 1 && sample.size() > 1) {
            Row row = sample.get(1);
            return new BadInputException(
                    file,
                    row.line(),
                    Wording.quote(row.cell(date)) + " in " + header.name(date) + " is not a date of a known shape;"
                            + " give its pattern, as in --date-format ddMMyyyy, or another column with --columns date=HEADER");
        }
        return header.error(
                "found no header with a column of dates, weeks or months below it, or with dates across it. A plain"
                        + " file starts date,location,cases. Name a column of dates with --columns date=HEADER, and their pattern"
                        + " with --date-format; for 202110 across the header, pass --weeks iso, --weeks mmwr or --period month");
    }
}
