package dev.hindcast.input.assembly;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.layout.Advice;
import dev.hindcast.input.layout.ColumnRole;
import dev.hindcast.input.layout.ColumnWords;
import dev.hindcast.input.layout.Contents;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.input.layout.DateColumn;
import dev.hindcast.input.layout.Entries;
import dev.hindcast.input.layout.EntryReader;
import dev.hindcast.input.layout.Header;
import dev.hindcast.input.layout.HeaderWords;
import dev.hindcast.input.layout.Layout;
import dev.hindcast.input.layout.LayoutDetection;
import dev.hindcast.input.layout.RequestedValues;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One data file, or one folder of snapshots, read.
 *
 * @param dates how its dates were read, for other files like it that show less
 * @param edge which day of a week its dates are
 * @param renamed those of its locations that the scenario renames
 */
record DataFile(
        SortedMap<String, SeriesAssembly.Location> locations,
        Contents contents,
        Map<Measure, Kind> kinds,
        boolean vintages,
        DataOptions.Dates dates,
        DateColumn.Edge edge,
        Set<String> renamed,
        Findings findings) {

    /**
     * How a file was understood.
     *
     * @param columns which column is what, on one line
     * @param details whatever else there is to say of how it was read
     */
    record Findings(
            String format, String columns, List<String> details, List<String> warnings, List<String> assumptions) {}

    static DataFile read(Path file, DataOptions options, RequestedValues wanted) {
        try {
            LayoutDetection.Found found = new LayoutDetection(file, options).locate();
            return read(found, found.layout(options, wanted), wanted);
        } catch (IOException e) {
            throw new BadInputException(file, "cannot read it: " + Wording.cause(e));
        } catch (UncheckedIOException e) {
            throw new BadInputException(file, "cannot read it: " + Wording.cause(requireNonNull(e.getCause())));
        }
    }

    private static DataFile read(LayoutDetection.Found found, Layout layout, RequestedValues wanted)
            throws IOException {
        DataOptions options = layout.table().options;
        boolean lineList = layout.contents().subject() == Contents.Subject.LINE_LIST;
        Optional<DataOptions.Repeats> rule = lineList
                ? Optional.of(DataOptions.Repeats.SUM)
                : options.selection().repeats();

        EntryIndex index = index(layout, wanted);
        if (index.entries.hasOtherLabels) {
            return read(found, found.withAllLabels(layout, wanted), wanted);
        }
        if (options.addsRevisions() && !index.hasVintages()) {
            return read(
                    found, found.layout(options.withColumn(ColumnRole.AS_OF, releaseColumn(layout)), wanted), wanted);
        }
        if (lineList || !index.hasRepeats()) {
            return assemble(found, layout, new SeriesAssembly(index, layout, wanted, rule), index);
        }
        RepeatedRows repeats = new RepeatedRows(index, layout);
        Optional<String> releases = repeats.releases().map(column -> column.name);
        if (releases.isPresent() && !index.hasVintages() && !options.repeatsAre(DataOptions.Repeats.LAST)) {
            return read(found, found.layout(options.withColumn(ColumnRole.AS_OF, releases.get()), wanted), wanted);
        }
        boolean sums = options.repeatsAre(DataOptions.Repeats.SUM);
        List<Integer> strata =
                repeats.labels().stream().map(column -> column.index).toList();
        Layout divided = sums && !strata.isEmpty() ? layout.dividedBy(strata) : layout;
        if (sums && !strata.isEmpty()) {
            index = index(divided, wanted);
        }
        SeriesAssembly assembly = new SeriesAssembly(index, divided, wanted, rule);
        RepeatAdvice advice = new RepeatAdvice(repeats, index, layout, assembly.choice.kind());
        if (rule.isEmpty()) {
            assembly.warnings.addAll(advice.warningsOrRefusal());
        } else if (sums) {
            advice.doubtOfSum().ifPresent(assembly.assumptions::add);
            repeats.identical
                    .warning("row", "identical to another, and added to it")
                    .ifPresent(assembly.warnings::add);
        }
        return assemble(found, divided, assembly, index);
    }

    private static String releaseColumn(Layout layout) {
        Header header = layout.table().header;
        List<String> names = layout.otherColumns().stream()
                .map(header::name)
                .filter(name -> ColumnWords.isRelease(name)
                        && !name.equals(layout.dateHints().name()))
                .toList();
        if (names.size() != 1 || layout.table().options.columns().containsKey(ColumnRole.AS_OF)) {
            throw header.error("revisions: add needs the day on which each row came out; name its column with "
                    + Advice.columns(ColumnRole.AS_OF, "HEADER"));
        }
        return names.get(0);
    }

    private static EntryIndex index(Layout layout, RequestedValues wanted) throws IOException {
        Contents contents = layout.contents();
        boolean level = wanted.kind().or(contents.target()::kind).equals(Optional.of(Kind.LEVEL));
        Entries entries = EntryReader.read(layout);
        if (wanted.byPeriod() || (wanted.open() && contents.subject() == Contents.Subject.OTHER)) {
            IntStream.range(0, contents.columns().size())
                    .forEach(column -> entries.count(column).withholdMarked());
        }
        return new EntryIndex(entries, contents.columns().size(), level);
    }

    private static DataFile assemble(
            LayoutDetection.Found found, Layout layout, SeriesAssembly assembly, EntryIndex index) {
        Entries entries = index.entries;
        var locations = assembly.locations();
        List<String> warnings = new ArrayList<>(found.reading().warnings());
        if (!found.otherSheets().isEmpty()) {
            warnings.add("only the first table is read, of the "
                    + found.reading().describe() + "; for another, pass "
                    + Wording.some(
                            found.otherSheets().stream()
                                    .map(name -> Advice.flag("sheet", name))
                                    .toList(),
                            3));
        }
        warnings.addAll(entries.allWarnings());
        if (layout.contents().target().index() < 0 || layout.contents().subject() == Contents.Subject.UNSAID) {
            namedOtherwise(entries.file, layout.contents()).ifPresent(warnings::add);
        }
        warnings.addAll(assembly.warnings);
        List<String> assumptions = new ArrayList<>(layout.table().assumptions);
        assumptions.addAll(entries.dates.assumptions);
        entries.count(0)
                .doubtOfFractions()
                .filter(any -> !HeaderWords.namesARate(layout.contents().name()))
                .ifPresent(assumptions::add);
        assumptions.addAll(assembly.assumptions);

        String columns = layout.describe()
                + (layout.table().options.addsRevisions() ? "; each release adds to those before" : "")
                + entries.dates
                        .numbering()
                        .map(weeks -> "; " + weeks.describe())
                        .orElse("")
                + layout.table().options.selection().where().entrySet().stream()
                        .map(condition ->
                                "; only " + condition.getKey() + " = " + String.join(" or ", condition.getValue()))
                        .collect(Collectors.joining());
        List<String> details = entries.notes.isEmpty()
                ? List.of()
                : List.of("titles and notes passed over: " + Wording.some(entries.notes, 5));
        return new DataFile(
                locations,
                layout.contents(),
                assembly.kinds,
                index.hasVintages(),
                entries.dates.asRead(),
                entries.dates.edge(),
                entries.renamed,
                new Findings(found.reading().describe(), columns, details, warnings, assumptions));
    }

    /** A table with places or dates across does not say what it counts, but its name often does. */
    private static Optional<String> namedOtherwise(Path file, Contents contents) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        Measure measure = contents.target().measure();
        Predicate<Measure> isNamed =
                some -> ColumnRole.of(some).headers.stream().anyMatch(name::contains);
        return contents.subject() != Contents.Subject.OTHER
                        && !isNamed.test(measure)
                        && Arrays.stream(Measure.values()).anyMatch(isNamed)
                ? Optional.of("its counts are taken as " + Wording.name(measure)
                        + ", though its name suggests otherwise; see target")
                : Optional.empty();
    }

    /** The target's values, by location. */
    Map<String, DatedValues> targets() {
        Map<String, DatedValues> targets = new TreeMap<>();
        locations.forEach((name, location) ->
                Optional.ofNullable(location.values().get(measure())).ifPresent(values -> targets.put(name, values)));
        return targets;
    }

    Measure measure() {
        return contents.target().measure();
    }

    Kind kind() {
        return requireNonNull(kinds.get(measure()));
    }
}
