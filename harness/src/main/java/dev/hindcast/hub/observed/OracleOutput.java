package dev.hindcast.hub.observed;

import dev.hindcast.hub.config.Categories;
import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.hub.submission.SubmissionFormat;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.io.cursor.TableCursor;
import dev.hindcast.io.table.Limit;
import dev.hindcast.text.Formulas;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A hub's own outcomes of a target that is not a series. A category's outcome is its number, from 1.
 *
 * @param outcomes by the task ids that the files have; any other is {@link Prediction#UNSTATED}
 * @param asOf the latest day on which any of them was settled, if the files say
 */
public record OracleOutput(
        Map<Prediction.Key, Double> outcomes,
        Optional<LocalDate> asOf,
        List<DataSet.Source> sources,
        List<String> warnings) {

    private static final List<String> VALUE = List.of("oracle_value");

    /** Of several versions of an outcome, the latest counts. */
    public static OracleOutput read(HubConfig config, HubTarget target, SubmissionFormat format) {
        Reader reader = new Reader(target, format);
        List<DataSet.Source> sources = new ArrayList<>();
        for (TargetFiles.Source source : new TargetFiles(config.folder()).oracles()) {
            source.files().forEach(file -> TableCursor.read(file, VALUE, table -> reader.add(table, source)));
            sources.add(new DataSet.Source(
                    source.path(), source.checksum(), List.of("oracle output of " + Wording.quote(target.id()))));
        }
        Map<Prediction.Key, Double> outcomes = new HashMap<>();
        reader.latest.forEach((key, settled) -> outcomes.put(key, settled.value()));
        return new OracleOutput(
                outcomes,
                reader.latest.values().stream()
                        .map(Settled::asOf)
                        .filter(day -> day.isAfter(LocalDate.MIN))
                        .max(Comparator.naturalOrder()),
                outcomes.isEmpty() ? List.of() : sources,
                reader.unlisted.isEmpty()
                        ? List.of()
                        : List.of(
                                "the oracle output has categories that tasks.json does not list for these rounds, which are passed over: "
                                        + Wording.some(reader.unlisted, 5)));
    }

    private record Settled(LocalDate asOf, double value) {
        /** Two outcomes in one version are a tie, or a contradiction, and neither counts. */
        Settled or(Settled other) {
            if (asOf.equals(other.asOf)) {
                return value == other.value ? this : new Settled(asOf, Double.NaN);
            }
            return asOf.isAfter(other.asOf) ? this : other;
        }
    }

    private static final class Reader {
        private final HubTarget target;
        private final SubmissionFormat format;
        private final Categories categories;
        private final Map<Prediction.Key, Settled> latest = new HashMap<>();
        private final SortedSet<String> unlisted = new TreeSet<>();

        Reader(HubTarget target, SubmissionFormat format) {
            this.target = target;
            this.format = format;
            categories = new Categories(format.categories());
        }

        /** Adds the rows of one of a source's files. */
        Reader add(TableCursor table, TargetFiles.Source source) {
            Map<List<String>, Supplier<String>> columns = new HashMap<>();
            Function<List<String>, String> cell = names -> columns.computeIfAbsent(
                            names, key -> source.cell(table, key).orElse(() -> ""))
                    .get();
            int value = table.required(VALUE);
            while (table.next()) {
                table.require(Limit.ROWS, table.line());
                double outcome = isOfTarget(cell) ? outcome(table, cell, table.number(value)) : Double.NaN;
                if (!Double.isNaN(outcome)) {
                    String asOf = cell.apply(List.of("as_of"));
                    latest.merge(
                            key(table, cell),
                            new Settled(
                                    TableCursor.isMissing(asOf)
                                            ? LocalDate.MIN
                                            : LocalDate.ofEpochDay(table.epochDay(asOf, "as_of")),
                                    outcome),
                            Settled::or);
                }
            }
            return this;
        }

        private boolean isOfTarget(Function<List<String>, String> cell) {
            return target.keys().entrySet().stream().allMatch(key -> {
                String own = cell.apply(List.of(key.getKey()));
                return own.equals(key.getValue()) || (own.isEmpty() && !format.targetNeeded());
            });
        }

        private double outcome(TableCursor table, Function<List<String>, String> cell, double value) {
            String type = cell.apply(List.of("output_type"));
            if (categories.count() == 0) {
                return HubConfig.SCORED_OUTPUTS.contains(type) || TableCursor.isMissing(type) ? value : Double.NaN;
            }
            if (value != 1 || !(type.equals("pmf") || TableCursor.isMissing(type))) {
                return Double.NaN;
            }
            String category = cell.apply(List.of("output_type_id"));
            if (category.isEmpty()) {
                throw table.error("the row has no output_type_id, which names the category that happened");
            }
            if (categories.indexOf(category) < 0) {
                unlisted.add(category);
                return Double.NaN;
            }
            return categories.indexOf(category) + 1;
        }

        private Prediction.Key key(TableCursor table, Function<List<String>, String> cell) {
            TaskColumns roles = format.columns();
            List<String> place = roles.places().stream()
                    .map(name -> cell.apply(List.of(name)))
                    .toList();
            if (place.contains("")) {
                throw table.error("the row has no " + roles.places().get(place.indexOf(""))
                        + ", which the forecasts are told apart by");
            }
            String horizon = format.hasHorizons() ? cell.apply(roles.horizon()) : "";
            return new Prediction.Key(
                    Formulas.restore(TaskColumns.placeName(place)),
                    day(table, cell.apply(roles.origin())),
                    TableCursor.isMissing(horizon)
                            ? Prediction.UNSTATED
                            : (int) SingleValues.number(horizon)
                                    .orElseThrow(() ->
                                            table.error("the horizon " + Wording.quote(horizon) + " is not a number")),
                    day(table, format.hasHorizons() ? cell.apply(roles.end()) : ""));
        }

        private static int day(TableCursor table, String text) {
            return TableCursor.isMissing(text) ? Prediction.UNSTATED : table.epochDay(text, "the date");
        }
    }
}
