package dev.hindcast.hub.observed;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.hub.table.HubTable;
import dev.hindcast.input.BadInputException;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.text.Formulas;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Collects one target's rows from the files of a time series, or of oracle output. */
final class TargetRows {
    private static final List<String> VALUES = List.of("observation", "oracle_value", "value");
    private static final List<String> DATES = List.of("date", "truth_date", "time_idx", "time_value", "time");
    private static final Set<String> OF_NUMBERS = Set.of("quantile", "median", "mean", "sample");

    private final HubTarget target;
    private final TaskColumns columns;
    private final List<String> dateNames;
    private final boolean targetNeeded;

    final SortedMap<String, Map<Integer, Revisions>> places = new TreeMap<>();
    /** The last date of each release, both as epoch days. */
    final SortedMap<Integer, Integer> lastDates = new TreeMap<>();

    final Map<String, String> names = new HashMap<>();
    final SortedSet<String> otherTargets = new TreeSet<>();
    /** In oracle output, as_of says when the outcomes were settled, and not what could be known. */
    boolean oracle;

    /** {@code targetNeeded} says whether rows that name no target could be another's. */
    TargetRows(HubConfig config, HubTarget target, boolean targetNeeded) {
        this.target = target;
        this.targetNeeded = targetNeeded;
        columns = config.columns(target);
        dateNames = Stream.of(config.targetDateColumn().stream(), columns.end().stream(), DATES.stream())
                .flatMap(some -> some)
                .distinct()
                .toList();
    }

    /** Whether a file has the columns of a hub's target data. */
    boolean suits(Path file) {
        try {
            return HubTable.read(
                    file,
                    VALUES,
                    table -> table.optional(dateNames) >= 0
                            && columns.places().stream().allMatch(name -> table.optional(List.of(name)) >= 0));
        } catch (BadInputException another) {
            return false;
        }
    }

    /** {@code partition} holds the columns that the file's folders stand for. */
    void read(Path file, Map<String, String> partition) {
        HubTable.read(file, VALUES, table -> {
            FileColumns own = new FileColumns(table, partition);
            while (table.next()) {
                if (own.isWanted()) {
                    own.addRow();
                }
            }
            return own;
        });
    }

    private final class FileColumns {
        private final HubTable table;
        private final Map<String, String> partition;
        private final Map<String, Supplier<String>> keys = new HashMap<>();
        private final List<Supplier<String>> place = new ArrayList<>();
        private final Supplier<String> date;
        private final Optional<Supplier<String>> asOf;
        private final Optional<Supplier<String>> type;
        private final int name;
        private final int value;
        private final Map<String, Map<Integer, Revisions>> known = new HashMap<>();

        // The latest date so far of the release in the row above, which spares most rows a search.
        private int release = Integer.MIN_VALUE;
        private int lastDate;

        FileColumns(HubTable table, Map<String, String> partition) {
            this.table = table;
            this.partition = partition;
            target.keys()
                    .forEach((column, wanted) -> find(List.of(column))
                            .or(() -> targetNeeded ? Optional.of(require(List.of(column))) : Optional.empty())
                            .ifPresent(cell -> keys.put(column, cell)));
            columns.places().forEach(column -> place.add(require(List.of(column))));
            date = require(dateNames);
            asOf = find(List.of("as_of"));
            type = find(List.of("output_type"));
            name = table.optional(List.of("location_name"));
            value = table.required(VALUES);
            oracle |= table.optional(List.of("oracle_value")) == value;
        }

        private Optional<Supplier<String>> find(List<String> names) {
            int column = table.optional(names);
            return column >= 0
                    ? Optional.of(() -> table.text(column))
                    : names.stream()
                            .map(partition::get)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .map(text -> () -> text);
        }

        private Supplier<String> require(List<String> names) {
            return find(names)
                    .orElseThrow(() -> table.error("there is no column " + String.join(" or ", names)
                            + ", which the forecasts of " + Wording.quote(target.id())
                            + " are told apart by; name other target data as data.file"));
        }

        boolean isWanted() {
            for (Map.Entry<String, Supplier<String>> key : keys.entrySet()) {
                String cell = key.getValue().get();
                if (!cell.equals(target.keys().get(key.getKey()))) {
                    otherTargets.add(cell);
                    return false;
                }
            }
            return type.isEmpty()
                    || OF_NUMBERS.contains(type.get().get())
                    || HubTable.isMissing(type.get().get());
        }

        void addRow() {
            String location = place.size() == 1
                    ? place.get(0).get()
                    : TaskColumns.placeName(place.stream().map(Supplier::get).toList());
            int day = (int) table.date(date.get(), "the date").toEpochDay();
            int published = asOf.isEmpty()
                    ? 0
                    : (int) table.date(asOf.get().get(), "as_of").toEpochDay();
            double number = table.number(value);
            double kept = known.computeIfAbsent(location, this::begin)
                    .computeIfAbsent(day, key -> new Revisions())
                    .add(published, number);
            if (!Double.isNaN(number) && kept != number) {
                throw table.error("an earlier row gives " + Decimals.text(kept) + " for " + Wording.quote(location)
                        + " on " + LocalDate.ofEpochDay(day) + "; keep one, or name other target data as data.file");
            }
            if (!Double.isNaN(number) && (published != release || day > lastDate)) {
                release = published;
                lastDate = lastDates.merge(published, day, Math::max);
            }
        }

        private Map<Integer, Revisions> begin(String location) {
            if (place.size() == 1 && !HubTable.isMissing(table.text(name))) {
                names.putIfAbsent(location, table.text(name));
            }
            return places.computeIfAbsent(Formulas.restore(location), key -> new HashMap<>());
        }
    }
}
