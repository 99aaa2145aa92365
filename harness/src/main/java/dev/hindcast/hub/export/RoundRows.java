package dev.hindcast.hub.export;

import static java.util.Objects.requireNonNull;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.ModelTask;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.hub.replay.Hub;
import dev.hindcast.hub.replay.Season;
import dev.hindcast.input.BadInputException;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.result.Attempt;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rows of one target for one round of a hub: those that the hub's tasks.json allows, and all that it requires. */
public final class RoundRows {

    private static final Set<String> POINTS = Set.of("median", "point", "mean");

    private final Hub hub;
    private final HubTarget target;
    private final boolean withSamples;
    private final Timeline timeline;
    private final int origin;
    private final Round round;
    private final TaskColumns roles;

    private final List<String> columns;

    private final List<List<String>> rows = new ArrayList<>();
    private final Set<String> places = new TreeSet<>();
    private final Set<Integer> horizons = new TreeSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    private final SampleIds sampleIds;
    private long clipped;

    /**
     * {@code forecasts} are by location. Refuses them if the hub would.
     *
     * @param target the season's series, or one that is made from it
     */
    public RoundRows(
            Season season, HubTarget target, int origin, Map<String, Attempt.Issued> forecasts, boolean withSamples) {
        hub = season.hub();
        this.target = target;
        this.withSamples = withSamples;
        timeline = season.calendar().timeline();
        this.origin = origin;
        round = requireNonNull(season.calendar().rounds().get(origin));
        roles = hub.config().columns(target);
        columns = RoundFile.columnsOf(round);
        sampleIds = new SampleIds(round, target, roles, season.calendar().horizons(), forecasts.size());
        round.tasksOf(target).forEach(task -> add(task, forecasts));
        if (rows.isEmpty()) {
            throw refusal("takes none of the model's locations, horizons and levels");
        }
        if (clipped > 0) {
            warnings.add(Wording.count(clipped, "value") + " clipped to the range that tasks.json allows");
        }
    }

    private void add(ModelTask task, Map<String, Attempt.Issued> forecasts) {
        boolean ofCategories = forecasts.values().stream()
                .anyMatch(issued -> !issued.probabilities().isEmpty());
        task.outputs().forEach((type, output) -> {
            if (output.required() && !(ofCategories ? type.equals("pmf") : HubConfig.SCORED_OUTPUTS.contains(type))) {
                throw refusal("requires the output type " + type + ", but a model gives "
                        + (ofCategories ? "probabilities" : "quantiles"));
            }
        });
        Map<String, Set<String>> written = new HashMap<>();
        Set<String> lacking = new LinkedHashSet<>(roles.locationsIn(task));
        asked(task, forecasts).forEach((values, place) -> {
            Attempt.Issued issued = requireNonNull(forecasts.get(place));
            Forecast forecast = issued.forecast();
            values.stream().findFirst().ifPresent(lacking::remove);
            for (int horizon = 1; horizon <= forecast.horizons(); horizon++) {
                Map<String, String> ids = ids(task, values, horizon);
                if (forecast.has(horizon) && isAllowed(task, ids)) {
                    if (ofCategories) {
                        addProbabilities(
                                task, ids, requireNonNull(issued.probabilities().get(horizon)));
                    } else {
                        addRows(task, ids, issued, horizon);
                    }
                    ids.forEach((id, value) ->
                            written.computeIfAbsent(id, key -> new HashSet<>()).add(value));
                    places.add(place);
                    horizons.add(timeline.horizonNumber(horizon));
                }
            }
        });
        task.ids().forEach((id, values) -> {
            List<String> missing = new ArrayList<>(values.required());
            missing.removeAll(written.getOrDefault(id, Set.of()));
            if (!missing.isEmpty() && !isRoundsDate(id) && !target.keys().containsKey(id)) {
                throw refusal(
                        "requires " + id + " " + Wording.some(missing, 8) + ", for which there is no forecast; see "
                                + (roles.places().contains(id) ? "locations" : "horizons and first-horizon"));
            }
        });
        if (!lacking.isEmpty()) {
            warnings.add("no forecast for " + Wording.count(lacking.size(), "optional location") + ": "
                    + Wording.some(lacking, 8));
        }
    }

    /** Returns the series that a task asks for, in its order, each by its task ids. Data of the user's own may name what the hub codes. */
    private Map<List<String>, String> asked(ModelTask task, Map<String, Attempt.Issued> forecasts) {
        Map<String, String> codes = new HashMap<>();
        new TreeMap<>(hub.observed().names()).forEach((code, name) -> codes.putIfAbsent(name, code));
        Comparator<List<String>> asListed = Comparator.comparingInt(List::size);
        for (int i = 0; i < roles.places().size(); i++) {
            int column = i;
            Map<String, Integer> order = task.values(roles.places().get(i)).places();
            asListed = asListed.thenComparingInt(values -> order.getOrDefault(values.get(column), 0))
                    .thenComparing(values -> values.get(column));
        }
        Map<List<String>, String> asked = new TreeMap<>(asListed);
        for (String place : new TreeSet<>(forecasts.keySet())) {
            roles.valuesIn(task, place)
                    .or(() -> roles.valuesIn(task, codes.getOrDefault(place, place)))
                    .ifPresent(values -> asked.put(values, place));
        }
        return asked;
    }

    private Map<String, String> ids(ModelTask task, List<String> place, int horizon) {
        Map<String, String> ids = new HashMap<>(target.keys());
        for (String id : task.ids().keySet()) {
            Set<String> listed = task.values(id).all();
            if (isRoundsDate(id)) {
                ids.put(id, round.date().toString());
            } else if (!target.hasHorizons()
                    && listed.size() <= 1
                    && (roles.horizon().contains(id) || roles.end().contains(id))) {
                ids.put(id, listed.stream().findFirst().orElse(RoundFile.NONE));
            } else if (roles.horizon().contains(id)) {
                ids.put(id, String.valueOf(timeline.horizonNumber(horizon)));
            } else if (roles.end().contains(id)) {
                ids.put(id, endDate(listed, origin + horizon));
            } else if (roles.places().contains(id)) {
                ids.put(id, place.get(roles.places().indexOf(id)));
            } else if (listed.size() > 1 && !ids.containsKey(id)) {
                throw refusal("asks for a value of " + id + ", which Hindcast cannot choose");
            } else {
                ids.putIfAbsent(
                        id,
                        listed.isEmpty() ? RoundFile.NONE : listed.iterator().next());
            }
        }
        return ids;
    }

    /** A monthly hub may date a month by any of its days, so the date that it lists counts. */
    private String endDate(Set<String> listed, int time) {
        return IntStream.rangeClosed(timeline.epochDay(time - 1) + 1, timeline.epochDay(time))
                .filter(day -> timeline.isDated(time, day))
                .mapToObj(day -> LocalDate.ofEpochDay(day).toString())
                .filter(listed::contains)
                .findFirst()
                .orElse(timeline.date(time).toString());
    }

    private boolean isRoundsDate(String id) {
        return round.dateColumn().equals(Optional.of(id));
    }

    private boolean isAllowed(ModelTask task, Map<String, String> ids) {
        for (String id : columns) {
            if (!task.values(id).allows(ids.getOrDefault(id, RoundFile.NONE))) {
                warnings.add("rows with " + id + " " + ids.get(id) + " are left out, as tasks.json does not list it");
                return false;
            }
        }
        return true;
    }

    private void addProbabilities(ModelTask task, Map<String, String> ids, double[] probabilities) {
        for (int category = 0; category < task.categories().size(); category++) {
            addRow(
                    ids,
                    "pmf",
                    task.categories().get(category),
                    probabilities[category],
                    requireNonNull(task.outputs().get("pmf")));
        }
    }

    private void addSamples(ModelTask.Output output, Map<String, String> ids, double[] draws) {
        ModelTask.Samples asked = output.samples();
        if (draws.length < asked.fewest()) {
            throw refusal(
                    "asks for " + Wording.count(asked.fewest(), "sample") + ", but the model gives " + draws.length);
        }
        int count = Math.min(draws.length, asked.most());
        long first = sampleIds.first(ids, asked, count);
        for (int draw = 0; draw < count; draw++) {
            addRow(ids, "sample", String.valueOf(first + draw), draws[draw], output);
        }
        if (!asked.compound().isEmpty() && !asked.compound().containsAll(roles.places())) {
            warnings.add("the hub joins samples across locations, but each location's were drawn on their own");
        }
    }

    private void addRows(ModelTask task, Map<String, String> ids, Attempt.Issued issued, int horizon) {
        Forecast forecast = issued.forecast();
        task.outputs().forEach((type, output) -> {
            if (type.equals("quantile")) {
                for (double level : task.levels()) {
                    double value = quantile(issued, horizon, level);
                    if (Double.isNaN(value)) {
                        throw refusal(
                                "asks for the quantile " + Decimals.text(level) + ", which the model does not give");
                    }
                    addRow(ids, type, Decimals.text(level), value, output);
                }
            } else if (type.equals("sample") && withSamples) {
                addSamples(output, ids, forecast.samples(horizon));
            } else if (POINTS.contains(type)
                    && (output.required() || task.levels().isEmpty())) {
                double median = forecast.quantile(horizon, Levels.MEDIAN);
                boolean asMedian = type.equals("median") && !Double.isNaN(median);
                addRow(ids, type, RoundFile.NONE, asMedian ? median : forecast.point(horizon), output);
                if (type.equals("mean")) {
                    warnings.add("the model's point forecast stands for the mean");
                }
            }
        });
    }

    /** A level that is not the forecast's own is interpolated; NaN if the forecast has too few for that. */
    private double quantile(Attempt.Issued issued, int horizon, double level) {
        double own = issued.quantileAt(horizon, level);
        if (Levels.indexOf(level) >= 0) {
            return own;
        }
        int above = -Arrays.binarySearch(Levels.all(), level) - 1;
        boolean outside = above == 0 || above == Levels.COUNT;
        warnings.add("the quantile " + Decimals.text(level)
                + (outside ? " is extrapolated from" : " is interpolated between") + " the model's own");
        if (!Double.isNaN(own) || outside) {
            return own;
        }
        double[] quantiles = issued.forecast().quantiles(horizon);
        double share = (level - Levels.at(above - 1)) / (Levels.at(above) - Levels.at(above - 1));
        return quantiles[above - 1] + share * (quantiles[above] - quantiles[above - 1]);
    }

    private void addRow(Map<String, String> ids, String type, String id, double value, ModelTask.Output output) {
        double rounded = output.whole() ? Math.rint(value) : value;
        double allowed = Math.max(output.minimum(), Math.min(output.maximum(), rounded));
        clipped += allowed == rounded ? 0 : 1;
        List<String> row = new ArrayList<>();
        columns.subList(0, columns.size() - 3).forEach(column -> row.add(ids.getOrDefault(column, RoundFile.NONE)));
        Collections.addAll(row, type, id, Decimals.text(allowed));
        rows.add(row);
    }

    private BadInputException refusal(String problem) {
        return new BadInputException(hub.config().file(), "the round " + round.id() + " " + problem);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** What it holds, in words. */
    public String describe() {
        return Wording.count(rows.size(), "row") + " of " + Wording.quote(target.id()) + " for the round " + round.id()
                + round.due().map(day -> ", due on " + day).orElse("") + ": " + Wording.count(places.size(), "location")
                + (target.hasHorizons()
                        ? ", horizons " + Collections.min(horizons) + " to " + Collections.max(horizons)
                        : "");
    }

    /** The columns that tell which earlier rows these replace: those of the whole target, or of their locations alone. */
    List<String> replacedBy(boolean wholeTarget) {
        return Stream.concat(target.keys().keySet().stream(), wholeTarget ? Stream.empty() : roles.places().stream())
                .toList();
    }
    /** The cells, in the order of the round's columns. */
    List<List<String>> rows() {
        return rows;
    }
}
