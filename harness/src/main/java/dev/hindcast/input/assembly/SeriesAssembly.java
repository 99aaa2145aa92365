package dev.hindcast.input.assembly;

import dev.hindcast.input.assembly.TotalLabels.Part;
import dev.hindcast.input.layout.Contents;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.input.layout.Entries;
import dev.hindcast.input.layout.Layout;
import dev.hindcast.input.layout.LineCount;
import dev.hindcast.input.layout.RequestedValues;
import dev.hindcast.io.table.Limit;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Gathers a table's entries into each location's values. */
final class SeriesAssembly {
    /** What one file says about a location. */
    record Location(Map<Measure, DatedValues> values, double population) {}

    final KindChoice choice;
    final Map<Measure, Kind> kinds = new EnumMap<>(Measure.class);
    final List<String> warnings = new ArrayList<>();
    final List<String> assumptions = new ArrayList<>();

    private final EntryIndex index;
    private final Entries entries;
    private final List<Contents.Column> columns;
    /** By measure, then by place. */
    private final DatedValues[][] values;

    private final TotalLabels totals;
    private final AbsentParts absent;
    private final boolean sums;
    private final boolean lineList;
    /** The parts that stopped reporting before the rest of their location. */
    private final SortedSet<String> stopped = new TreeSet<>();

    SeriesAssembly(EntryIndex index, Layout layout, RequestedValues wanted, Optional<DataOptions.Repeats> rule) {
        this.index = index;
        entries = index.entries;
        columns = layout.contents().columns();
        totals = new TotalLabels(layout.partNames());
        DataOptions options = layout.table().options;
        absent = new AbsentParts(options.absent());
        sums = rule.equals(Optional.of(DataOptions.Repeats.SUM));
        lineList = layout.contents().subject() == Contents.Subject.LINE_LIST;
        PlaceValues merging = new PlaceValues(index, rule, options.addsRevisions());
        values = new DatedValues[columns.size()][entries.places.size()];
        for (int i = 0; i < values.length; i++) {
            int measure = i;
            Arrays.setAll(values[measure], place -> merging.of(place, measure));
        }
        merging.withdrawn
                .warning("value", "withdrawn by a later release, and missing from then on")
                .ifPresent(warnings::add);
        if (index.hasVintages() && options.selection().revisions().isEmpty()) {
            merging.doubtOfReplacing(values[0], lineList).ifPresent(assumptions::add);
        }
        choice = KindChoice.of(
                wanted, layout.contents(), index, List.of(values[0]), options.addsRevisions() ? Kind.NEW : Kind.TOTAL);
        choice.remark().ifPresent((choice.assumed() ? assumptions : warnings)::add);

        ImpossibleValues impossible = new ImpossibleValues(index);
        for (int measure = 0; measure < values.length; measure++) {
            Contents.Column column = columns.get(measure);
            boolean likeTarget = measure == 0
                    || wanted.kind().isPresent()
                    || column.kind().equals(columns.get(0).kind());
            Kind kind = likeTarget ? choice.kind() : column.kind().orElse(choice.kind());
            kinds.put(column.measure(), kind);
            for (int place = 0; place < entries.places.size(); place++) {
                if (kind == Kind.TOTAL) {
                    choice.restarts().carryOver(values[measure][place]);
                }
                impossible.examine(place, column.name(), values[measure][place], kind);
            }
        }
        for (int place = 0; place < entries.places.size(); place++) {
            impossible.examineDates(place, values[0][place]);
        }
        warnings.addAll(impossible.warnings());
    }

    private void warnOfEmptyParts() {
        LineCount empty = new LineCount();
        for (int entry = 0; entry < entries.size; entry++) {
            if (Double.isNaN(index.counts[0][entry]) && !entries.count(0).isWithheld(entry)) {
                empty.add(entries.line[entry]);
            }
        }
        empty.warning("value", "of " + columns.get(0).name() + " missing, and left out of the sums")
                .ifPresent(warnings::add);
    }

    SortedMap<String, Location> locations() {
        Map<String, List<Part>> parts = new TreeMap<>();
        for (int place = 0; place < entries.places.size(); place++) {
            Entries.Place own = entries.places.get(place);
            parts.computeIfAbsent(own.location(), name -> new ArrayList<>())
                    .add(new Part(place, own.labels(), values[0][place]));
        }
        Limit.PLACES.check(parts.size(), entries.file);
        leaveOutUnknownPlace(parts);
        // By name, so that the order of the rows cannot change how a sum rounds.
        parts.values()
                .forEach(own -> own.sort(Comparator.comparing(
                        part -> entries.places.get(part.place()).part())));
        parts.forEach(totals::examine);

        if (choice.kind() == Kind.NEW && !lineList) {
            parts.forEach((name, own) -> absent.examine(name, totals.totalsAmong(own), entries.places));
            absent.assumption(index.isCoarse()).ifPresent(assumptions::add);
        }
        if (choice.kind() == Kind.NEW && sums && !index.hasVintages() && !absent.areGaps()) {
            warnOfEmptyParts();
        }
        SortedMap<String, Location> locations = new TreeMap<>();
        parts.forEach((name, own) -> locations.put(name, location(name, own)));
        warnings.addAll(totals.warnings());
        if (!stopped.isEmpty()) {
            warnings.add("a sum ends where one of its parts stops reporting: " + Wording.some(stopped, 5));
        }
        return locations;
    }

    /** Among two-letter codes NA is Namibia or Navarre; among names it is R's word for none; among others, either. */
    private void leaveOutUnknownPlace(Map<String, List<Part>> parts) {
        List<Part> unknown = parts.get("NA");
        if (unknown == null
                || parts.size() == 1
                || parts.keySet().stream()
                                .filter(name -> name.matches("\\p{L}\\p{L}?"))
                                .count()
                        > 1) {
            return;
        }
        LineCount rows = new LineCount();
        unknown.forEach(part -> Arrays.stream(index.sorted, index.starts[part.place()], index.starts[part.place() + 1])
                .map(entry -> entries.line[entry])
                .distinct()
                .forEach(rows::add));
        boolean amongNames = parts.keySet().stream().noneMatch(name -> name.matches(".*\\d.*"));
        String fate = amongNames
                ? "left out; to keep it, pass --rename NA=NAME"
                : "taken as a place; if it is none, see locations.exclude";
        rows.warning("row", "with NA for a location, " + fate).ifPresent(warnings::add);
        if (amongNames) {
            parts.remove("NA");
        }
    }

    private Location location(String name, List<Part> all) {
        List<Part> kept = all.size() == 1 ? all : totals.totalsAmong(all);
        Map<Measure, DatedValues> measures = new EnumMap<>(Measure.class);
        for (int measure = 0; measure < values.length; measure++) {
            DatedValues sum = sum(kept, measure);
            absent.mark(name, sum);
            if (kept.size() < all.size() && !index.hasVintages()) {
                List<Part> rest = new ArrayList<>(all);
                rest.removeAll(new HashSet<>(kept));
                sum = PartSums.filled(sum, sum(totals.totalsAmong(rest), measure));
            }
            measures.put(columns.get(measure).measure(), sum);
            noteStopped(kept, measure);
        }
        // Rows for ages and sexes may each repeat the population of the whole place.
        double[] people = kept.stream()
                .mapToDouble(part -> entries.populations.getOrDefault(part.place(), Double.NaN))
                .filter(some -> some > 0)
                .toArray();
        boolean repeated = people.length > 1 && Arrays.stream(people).allMatch(some -> some == people[0]);
        return new Location(
                measures,
                repeated ? people[0] : Arrays.stream(people).reduce(Double::sum).orElse(Double.NaN));
    }

    private DatedValues sum(List<Part> parts, int measure) {
        return PartSums.of(
                parts.stream().map(part -> values[measure][part.place()]).toList(), kind(measure), index.hasVintages());
    }

    private Kind kind(int measure) {
        return kinds.getOrDefault(columns.get(measure).measure(), choice.kind());
    }

    private void noteStopped(List<Part> parts, int measure) {
        if (parts.size() == 1 || kind(measure) == Kind.NEW) {
            return;
        }
        int[] ends = parts.stream()
                .map(part -> values[measure][part.place()])
                .mapToInt(own -> own.size() == 0 ? Integer.MIN_VALUE : own.lastDay())
                .toArray();
        int last = Arrays.stream(ends).max().orElseThrow();
        for (int i = 0; i < ends.length; i++) {
            if (ends[i] > Integer.MIN_VALUE && ends[i] < last) {
                stopped.add(
                        entries.places.get(parts.get(i).place()).describe() + " on " + LocalDate.ofEpochDay(ends[i]));
            }
        }
    }
}
