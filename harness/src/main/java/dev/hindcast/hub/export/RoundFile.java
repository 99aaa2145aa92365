package dev.hindcast.hub.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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
import dev.hindcast.report.csv.CsvText;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A submission to one round of a hub: the rows of one target that the hub's tasks.json allows, and all that it requires. */
public final class RoundFile {
    private static final String NONE = "NA";
    private static final Set<String> POINTS = Set.of("median", "point", "mean");

    private final Hub hub;
    private final Timeline timeline;
    private final int origin;
    private final Round round;
    private final TaskColumns roles;
    /** Every task id of the round, since a file has the same columns for all its targets. */
    private final List<String> columns;

    private final CsvText text = new CsvText();
    private final Set<String> places = new TreeSet<>();
    private final Set<Integer> horizons = new TreeSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long rows;
    private long clipped;

    /** {@code forecasts} are by location. Refuses them if the hub would. */
    public RoundFile(Season season, int origin, Map<String, Forecast> forecasts) {
        hub = season.hub();
        timeline = season.calendar().timeline();
        this.origin = origin;
        round = requireNonNull(season.calendar().rounds().get(origin));
        roles = hub.format().columns();
        columns = round.tasks().stream()
                .flatMap(task -> task.ids().keySet().stream())
                .distinct()
                .toList();
        Stream.concat(columns.stream(), Stream.of("output_type", "output_type_id", "value"))
                .forEach(text::add);
        text.endRow();
        round.tasksOf(hub.target()).forEach(task -> add(task, forecasts));
        if (rows == 0) {
            throw refusal("takes none of the model's locations, horizons and levels");
        }
        warnOfTheRest();
    }

    private void add(ModelTask task, Map<String, Forecast> forecasts) {
        task.outputs().forEach((type, output) -> {
            if (output.required() && !type.equals("quantile") && !POINTS.contains(type)) {
                throw refusal("requires the output type " + type + ", but a model gives quantiles");
            }
        });
        Map<String, Set<String>> written = new HashMap<>();
        Map<String, List<String>> asked = roles.places().size() == 1
                        && task.values(roles.places().get(0)).all().isEmpty()
                ? new TreeSet<>(forecasts.keySet())
                        .stream().collect(Collectors.toMap(name -> name, List::of, (a, b) -> a, LinkedHashMap::new))
                : roles.placesOf(task);
        List<String> lacking = new ArrayList<>();
        asked.forEach((place, values) -> {
            Forecast forecast = forecasts.getOrDefault(
                    place, forecasts.get(hub.observed().names().getOrDefault(place, place)));
            if (forecast == null) {
                lacking.add(place);
                return;
            }
            for (int horizon = 1; horizon <= forecast.horizons(); horizon++) {
                Map<String, String> ids = ids(task, values, horizon);
                if (forecast.has(horizon) && isAllowed(task, ids)) {
                    addRows(task, ids, forecast, horizon);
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
            if (!missing.isEmpty()
                    && !id.equals(round.dateColumn())
                    && !hub.target().keys().containsKey(id)) {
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

    private Map<String, String> ids(ModelTask task, List<String> place, int horizon) {
        Map<String, String> ids = new HashMap<>(hub.target().keys());
        for (String id : task.ids().keySet()) {
            List<String> listed = task.values(id).all();
            if (id.equals(round.dateColumn())) {
                ids.put(id, round.date().toString());
            } else if (roles.horizon().contains(id)) {
                ids.put(id, String.valueOf(timeline.horizonNumber(horizon)));
            } else if (roles.end().contains(id)) {
                ids.put(id, timeline.date(origin + horizon).toString());
            } else if (roles.places().contains(id)) {
                ids.put(id, place.get(roles.places().indexOf(id)));
            } else if (listed.size() > 1 && !ids.containsKey(id)) {
                throw refusal("asks for a value of " + id + ", which Hindcast cannot choose");
            } else {
                ids.putIfAbsent(id, listed.isEmpty() ? NONE : listed.get(0));
            }
        }
        return ids;
    }

    private boolean isAllowed(ModelTask task, Map<String, String> ids) {
        for (String id : columns) {
            List<String> listed = task.values(id).all();
            if (!listed.isEmpty() && !listed.contains(ids.get(id))) {
                warnings.add("rows with " + id + " " + ids.get(id) + " are left out, as tasks.json does not list it");
                return false;
            }
        }
        return true;
    }

    private void addRows(ModelTask task, Map<String, String> ids, Forecast forecast, int horizon) {
        task.outputs().forEach((type, output) -> {
            if (type.equals("quantile")) {
                for (double level : task.levels()) {
                    double value = quantile(forecast.quantiles(horizon), level);
                    if (Double.isNaN(value)) {
                        throw refusal(
                                "asks for the quantile " + Decimals.text(level) + ", which the model does not give");
                    }
                    addRow(ids, type, Decimals.text(level), value, output);
                }
            } else if (POINTS.contains(type)
                    && (output.required() || task.levels().isEmpty())) {
                double median = forecast.quantile(horizon, Levels.MEDIAN);
                boolean asMedian = type.equals("median") && !Double.isNaN(median);
                addRow(ids, type, NONE, asMedian ? median : forecast.point(horizon), output);
                if (type.equals("mean")) {
                    warnings.add("the model's point forecast stands for the mean");
                }
            }
        });
    }

    /** Between two of a forecast's levels it is interpolated; outside them it is NaN. */
    private double quantile(double[] quantiles, double level) {
        int index = Levels.indexOf(level);
        if (index >= 0) {
            return quantiles[index];
        }
        int above = -Arrays.binarySearch(Levels.all(), level) - 1;
        if (above == 0 || above == Levels.COUNT) {
            return Double.NaN;
        }
        warnings.add("the quantile " + Decimals.text(level) + " is interpolated between the model's own");
        double share = (level - Levels.at(above - 1)) / (Levels.at(above) - Levels.at(above - 1));
        return quantiles[above - 1] + share * (quantiles[above] - quantiles[above - 1]);
    }

    private void addRow(Map<String, String> ids, String type, String id, double value, ModelTask.Output output) {
        double rounded = output.whole() ? Math.rint(value) : value;
        double allowed = Math.max(output.minimum(), Math.min(output.maximum(), rounded));
        clipped += allowed == rounded ? 0 : 1;
        for (String column : columns) {
            String cell = ids.getOrDefault(column, NONE);
            // A negative horizon is a number, and no formula to be defused.
            text.add(roles.horizon().contains(column) ? cell.getBytes(UTF_8) : CsvText.cell(cell));
        }
        text.add(type).add(id).add(allowed).endRow();
        rows++;
    }

    private void warnOfTheRest() {
        if (clipped > 0) {
            warnings.add(Wording.count(clipped, "value") + " clipped to the range that tasks.json allows");
        }
        for (ModelTask task : round.tasks()) {
            for (HubTarget other : task.targets()) {
                boolean required = other.keys().entrySet().stream()
                        .anyMatch(key -> task.values(key.getKey()).required().contains(key.getValue()));
                if (required && !other.id().equals(hub.target().id())) {
                    warnings.add("the hub also requires the target " + Wording.quote(other.id())
                            + "; add its rows before you submit");
                }
            }
        }
        if (!hub.config().takesCsv()) {
            warnings.add("the hub takes no CSV files; convert this one before you submit");
        }
    }

    private BadInputException refusal(String problem) {
        return new BadInputException(hub.config().file(), "the round " + round.id() + " " + problem);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** What it holds, in words. */
    public String describe() {
        return Wording.count(rows, "row") + " of " + Wording.quote(hub.target().id()) + " for the round " + round.id()
                + ", due on " + round.deadline() + ": " + Wording.count(places.size(), "location") + ", horizons "
                + Collections.min(horizons) + " to " + Collections.max(horizons);
    }

    /** Writes it below a folder, as {@code model-output} would hold it, and returns the file. */
    public Path writeBelow(Path folder, String team, String model) throws IOException {
        String name = HubExport.modelId(team, model);
        Path file = Files.createDirectories(folder.resolve("model-output").resolve(name))
                .resolve(round.id() + "-" + name + ".csv");
        ExportLedger ledger = new ExportLedger(folder);
        try (OutputStream out = Files.newOutputStream(ledger.draft(file))) {
            text.writeTo(out);
        }
        ledger.publish(Set.of(file));
        return file;
    }
}
