package dev.hindcast.input.assembly;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.layout.ColumnRole;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.input.layout.Entries;
import dev.hindcast.input.layout.Header;
import dev.hindcast.input.layout.Layout;
import dev.hindcast.input.layout.LayoutDetection;
import dev.hindcast.input.layout.RowPerDay;
import dev.hindcast.input.table.Limit;
import dev.hindcast.input.table.Row;
import dev.hindcast.input.table.Rows;
import dev.hindcast.input.table.TextRows;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Reports;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.WeeklyDates;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/**
 * One data file, read.
 *
 * @param understood how it was read, a line for each finding
 */
record DataFile(SortedMap<String, SeriesAssembly.Location> locations, List<String> understood, List<String> warnings) {

    private static final Pattern RUN_TOGETHER =
            Pattern.compile("\\d{1,4}[-/.]\\d\\d?[-/.]\\d{1,4}\\W.*\\d", Pattern.DOTALL);

    /** {@code measure} must be in the file, and is what it holds if its headers do not say. */
    static DataFile read(Path file, DataOptions options, Measure measure, TargetChoice choice) {
        try {
            LayoutDetection.Located table = new LayoutDetection(file, options, measure).locate();
            return read(file, options, measure, choice, table.reading(), table.found());
        } catch (IOException e) {
            throw new BadInputException(file, "cannot read it: " + Wording.cause(e));
        } catch (UncheckedIOException e) {
            throw new BadInputException(file, "cannot read it: " + Wording.cause(requireNonNull(e.getCause())));
        }
    }

    private static DataFile read(
            Path file,
            DataOptions options,
            Measure measure,
            TargetChoice choice,
            Rows.Reading reading,
            LayoutDetection.Found found)
            throws IOException {
        Header header = found.header();
        Layout layout = found.layout().get();
        if (!layout.measures().contains(measure)) {
            throw LayoutDetection.missing(header, measure);
        }
        long capacity = (long) reading.mostRows() * layout.entriesPerRow();
        Limit.CELLS.check(capacity, file);
        Entries entries = new Entries(file, options, layout, (int) capacity);
        List<String> warnings = new ArrayList<>(reading.warnings());
        List<String> understood = new ArrayList<>(List.of(reading.describe(), layout.describe()));
        try (Rows rows = reading.open()) {
            List<String> notes = readRows(rows, header, layout, entries, warnings);
            if (!notes.isEmpty()) {
                understood.add("titles and notes passed over: " + Wording.some(notes, 5));
            }
        }
        if (!(layout instanceof RowPerDay)) {
            warnIfNamedOtherwise(file, measure, warnings);
        }
        if (entries.size == 0) {
            throw header.error("there are no rows of data below the header");
        }
        Quantity.Kind kind = options.counts()
                .map(counts -> counts.kind)
                .orElse(layout.showsDaily() ? Quantity.Kind.NEW : Quantity.Kind.TOTAL);
        boolean weeks = !choice.keepsDays()
                && WeeklyDates.areWeekly(List.of(Arrays.stream(entries.dates.resolve())
                        .sorted()
                        .distinct()
                        .toArray()));
        boolean zero = options.absent()
                .map(DataOptions.Absent.ZERO::equals)
                .orElse(kind == Quantity.Kind.NEW && !weeks && entries.published == null);
        understood.add(switch (kind) {
                    case TOTAL -> "running totals";
                    case NEW -> weeks ? "weekly counts" : "daily counts";
                    case LEVEL -> "levels";
                }
                + "; an absent " + (weeks ? "week" : "day") + " is " + (zero ? "zero" : "a gap"));
        var convention = new Reports.Convention(kind, zero, entries.published != null);
        SeriesAssembly assembly = new SeriesAssembly(entries, List.copyOf(layout.measures()), convention);
        var locations = assembly.locations(measure);
        if (!assembly.stopped.isEmpty()) {
            warnings.add("a sum ends where one of its parts stops reporting: " + Wording.some(assembly.stopped, 5));
        }
        return new DataFile(locations, understood, warnings);
    }

    /** A table with places or dates across does not say what it counts, but its name often does. */
    private static void warnIfNamedOtherwise(Path file, Measure measure, List<String> warnings) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        Predicate<Measure> isNamed =
                some -> ColumnRole.of(some).headers.stream().anyMatch(name::contains);
        if (!isNamed.test(measure) && Arrays.stream(Measure.values()).anyMatch(isNamed)) {
            warnings.add("its counts are taken as " + Wording.name(measure)
                    + ", though its name suggests otherwise; see target");
        }
    }

    /** Returns the lines passed over. A note may come before the data or after it; within it, only after a #. */
    private static List<String> readRows(
            Rows rows, Header header, Layout layout, Entries entries, List<String> warnings) {
        List<String> notes = new ArrayList<>();
        Row pending = null;
        int firstShort = 0;
        for (Row row; (row = rows.next()) != null; ) {
            if (row.line() == header.row().line()) {
                continue;
            }
            boolean passOver = row.line() < header.row().line() || row.cell(0).startsWith("# ");
            if (!passOver && !isRepeated(header, row) && layout.read(row, entries)) {
                if (pending != null) {
                    throw entries.error(pending.line(), layout.whyNotData(pending));
                }
                if (row.cells().size() > header.width()
                        && row.width() > header.row().cells().size()) {
                    throw entries.error(
                            row.line(),
                            "the row has " + row.width() + " cells, but the header has " + header.width()
                                    + "; a name or number that holds the separator needs quotation marks");
                }
                firstShort = firstShort == 0 && row.cells().size() < header.width() ? row.line() : firstShort;
                continue;
            }
            if (!passOver && !isRepeated(header, row) && !row.cell(0).startsWith("#")) {
                boolean data = layout.holdsCount(row)
                        || RUN_TOGETHER.matcher(row.cell(0)).matches();
                if (data && !row.beginsLikeAFooter()) {
                    throw entries.error(row.line(), layout.whyNotData(row));
                }
                pending = pending == null && entries.size > 0 ? row : pending;
            }
            if (notes.size() < 1000) {
                notes.add("line " + row.line());
            }
        }
        if (firstShort > 0 && entries.size > 0 && rows instanceof TextRows) {
            warnings.add("line " + firstShort + " has fewer cells than the header; the last ones are taken as empty");
        }
        return notes;
    }

    /** As where files have been joined end to end. */
    private static boolean isRepeated(Header header, Row row) {
        return row.cell(0).equals(header.name(0))
                && row.cells().equals(header.row().cells());
    }
}
