package dev.hindcast.hub.observed;

import static java.util.Objects.requireNonNull;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cursor.TableCursor;
import dev.hindcast.io.table.Limit;
import dev.hindcast.text.Formulas;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One target's rows from the files of a time series, of oracle output, or of dated snapshots. Days are epoch days. */
final class TargetRows {
    /** The release of the rows that have no date of publication. */
    static final int UNDATED = 0;

    private static final List<String> VALUES = List.of("observation", "oracle_value", "value");
    private static final List<String> DATES = List.of("date", "truth_date", "time_idx", "time_value", "time");
    private static final Set<String> OF_NUMBERS = Set.of("quantile", "median", "mean", "sample");

    /** A file's name may be a few days before the end of its last week, but one further back does not date a snapshot. */
    private static final int MOST_DAYS_AFTER_A_SNAPSHOT = 7;

    record Row(int day, int release, double value, Path file, int line) {
        Row on(int otherRelease) {
            return new Row(day, otherRelease, value, file, line);
        }
    }

    /** A location's rows, and the snapshots that would hold it, each with its first day. */
    record Place(List<Row> rows, NavigableMap<Integer, Integer> snapshots) {
        IntSummaryStatistics releases() {
            return rows.stream().mapToInt(Row::release).summaryStatistics();
        }
    }

    private final HubTarget target;
    private final TaskColumns columns;
    private final List<String> dateNames;

    final SortedMap<String, Place> places = new TreeMap<>();
    /** The last day that each release has a value for. */
    final NavigableMap<Integer, Integer> lastDays = new TreeMap<>();

    final Map<String, String> names = new HashMap<>();
    final SortedSet<String> otherTargets = new TreeSet<>();
    /** In oracle output, as_of says when the outcomes were settled, and not what could be known. */
    boolean oracle;

    private final HubConfig config;

    TargetRows(HubConfig config, HubTarget target) {
        this.config = config;
        this.target = target;
        columns = config.columns(target);
        dateNames = Stream.of(config.targetDateColumn().stream(), columns.end().stream(), DATES.stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** Whether a file has the columns of a hub's target data, and is of this target or says which target each row is of. */
    boolean suits(Path file, boolean named) {
        Stream<String> needed = Stream.concat(
                columns.places().stream(), isOfTarget(file, named) ? Stream.empty() : target.keys().keySet().stream());
        List<String> names = needed.toList();
        try {
            return TableCursor.read(
                    file,
                    VALUES,
                    table -> table.optional(dateNames) >= 0
                            && names.stream().allMatch(name -> table.optional(List.of(name)) >= 0));
        } catch (BadInputException another) {
            return false;
        }
    }

    /** Whether rows that name no target are this one's: the user named the file, or its name or the hub leaves no doubt. */
    private boolean isOfTarget(Path file, boolean named) {
        return named
                || config.seriesTargets().size() == 1
                || Wording.bare(config.folder()
                                .toAbsolutePath()
                                .relativize(file.toAbsolutePath())
                                .toString())
                        .contains(Wording.bare(target.id()));
    }

    boolean hasVintages() {
        return !oracle && lastDays.size() > 1;
    }

    /** Reads a source's files. Returns this. */
    TargetRows read(TargetFiles.Source source) {
        NavigableMap<Integer, Integer> snapshots = new TreeMap<>();
        for (Path file : source.files()) {
            FileRows read = TableCursor.read(file, VALUES, table -> new FileRows(table, source).readAll());
            int release = read.asOf.isPresent()
                    ? UNDATED
                    : source.dateOf(file).map(day -> (int) day.toEpochDay()).orElse(UNDATED);
            boolean isSnapshot = release != UNDATED
                    && read.days.getCount() > 0
                    && read.days.getMax() <= release + MOST_DAYS_AFTER_A_SNAPSHOT;
            if (isSnapshot) {
                snapshots.merge(release, read.days.getMin(), Math::min);
            }
            read.byLocation.forEach((code, rows) -> {
                if (isSnapshot) {
                    rows.replaceAll(row -> row.on(release));
                }
                add(Formulas.restore(code), rows);
            });
        }
        places.values().forEach(place -> place.snapshots().putAll(snapshots));
        return this;
    }

    private void add(String location, List<Row> rows) {
        places.computeIfAbsent(location, key -> new Place(new ArrayList<>(), new TreeMap<>()))
                .rows()
                .addAll(rows);
        int release = Integer.MIN_VALUE;
        int last = 0;
        for (Row row : rows) {
            // Most rows follow another of their release, which spares them the search.
            if (!Double.isNaN(row.value()) && (row.release() != release || row.day() > last)) {
                release = row.release();
                last = lastDays.merge(release, row.day(), Math::max);
            }
        }
    }

    /**
     * Takes in another source's locations. One that both have is taken in if the other's releases all came earlier or later.
     *
     * @return the locations that were left out, as both sources have them at the same time
     */
    List<String> join(TargetRows other) {
        List<String> leftOut = new ArrayList<>();
        other.names.forEach(names::putIfAbsent);
        other.places.forEach((location, theirs) -> {
            Place own = places.get(location);
            if (own != null) {
                Place earlier = own.releases().getMin() < theirs.releases().getMin() ? own : theirs;
                int handOver =
                        Math.max(own.releases().getMin(), theirs.releases().getMin());
                if (earlier.releases().getMax() >= handOver) {
                    leftOut.add(location);
                    return;
                }
                earlier.snapshots().tailMap(handOver).clear();
            }
            add(location, theirs.rows());
            requireNonNull(places.get(location)).snapshots().putAll(theirs.snapshots());
        });
        return leftOut;
    }

    /** Adds another source's undated rows, which {@link #dateTheUndated} makes the last release. */
    void addLatest(TargetRows latest) {
        names.putAll(latest.names);
        latest.places.forEach((location, place) -> add(location, place.rows()));
    }

    /**
     * Beside dated releases, undated rows are the latest. Nothing says when they came out, so they are given the usual
     * delay after their last value, and come after every other release.
     */
    void dateTheUndated() {
        if (!hasVintages() || !lastDays.containsKey(UNDATED)) {
            return;
        }
        int last = requireNonNull(lastDays.remove(UNDATED));
        int[] delays = lastDays.entrySet().stream()
                .mapToInt(release -> release.getKey() - release.getValue())
                .sorted()
                .toArray();
        int release = Math.max(lastDays.lastKey() + 1, last + delays[delays.length / 2]);
        lastDays.put(release, last);
        for (Place place : places.values()) {
            place.rows().stream()
                    .filter(row -> row.release() == UNDATED)
                    .mapToInt(Row::day)
                    .min()
                    .ifPresent(first -> place.snapshots().put(release, first));
            place.rows().replaceAll(row -> row.release() == UNDATED ? row.on(release) : row);
        }
    }

    /** A column that picks out the target's rows, and what it holds in them. */
    private record KeyCell(Supplier<String> cell, String wanted) {}

    private final class FileRows {

        private final TableCursor table;
        private final TargetFiles.Source source;
        private final List<KeyCell> keys = new ArrayList<>();
        private final List<Supplier<String>> place = new ArrayList<>();
        private final Supplier<String> date;
        private final Optional<Supplier<String>> asOf;
        private final Optional<Supplier<String>> type;
        private final int name;
        private final int value;
        private final Map<String, List<Row>> byLocation = new HashMap<>();
        private final IntSummaryStatistics days = new IntSummaryStatistics();

        FileRows(TableCursor table, TargetFiles.Source source) {
            this.table = table;
            this.source = source;
            target.keys()
                    .forEach((column, wanted) -> source.cell(table, List.of(column))
                            .or(() -> isOfTarget(table.file(), source.named())
                                    ? Optional.empty()
                                    : Optional.of(require(List.of(column))))
                            .ifPresent(cell -> keys.add(new KeyCell(cell, wanted))));
            columns.places().forEach(column -> place.add(require(List.of(column))));
            date = require(dateNames);
            asOf = source.cell(table, List.of("as_of"));
            type = source.cell(table, List.of("output_type"));
            name = table.optional(List.of("location_name"));
            value = table.required(VALUES);
            oracle |= table.optional(List.of("oracle_value")) == value;
        }

        private Supplier<String> require(List<String> names) {
            return source.cell(table, names)
                    .orElseThrow(() -> table.error("there is no column " + String.join(" or ", names)
                            + ", which the forecasts of " + Wording.quote(target.id())
                            + " are told apart by; name other target data as data.file"));
        }

        FileRows readAll() {
            while (table.next()) {
                table.require(Limit.ROWS, table.line());
                if (isWanted()) {
                    addRow();
                }
            }
            return this;
        }

        private boolean isWanted() {
            for (KeyCell key : keys) {
                String cell = key.cell().get();
                if (!cell.equals(key.wanted())) {
                    otherTargets.add(cell);
                    return false;
                }
            }
            return type.isEmpty()
                    || OF_NUMBERS.contains(type.get().get())
                    || TableCursor.isMissing(type.get().get());
        }

        private void addRow() {
            String location = place.size() == 1
                    ? place.get(0).get()
                    : TaskColumns.placeName(place.stream().map(Supplier::get).toList());
            int day = table.epochDay(date.get(), "the date");
            int release = asOf.isEmpty() ? UNDATED : table.epochDay(asOf.get().get(), "as_of");
            days.accept(day);
            byLocation
                    .computeIfAbsent(location, this::begin)
                    .add(new Row(day, release, table.number(value), table.file(), table.line()));
        }

        private List<Row> begin(String location) {
            table.require(Limit.PLACES, byLocation.size());
            if (place.size() == 1 && !TableCursor.isMissing(table.text(name))) {
                names.putIfAbsent(location, table.text(name));
            }
            return new ArrayList<>();
        }
    }
}
