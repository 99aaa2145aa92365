package dev.hindcast.hub.config;

import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.text.Formulas;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Which columns of a submission say what. Of several names, the first that a file has counts.
 *
 * @param places those that together name a series: the location, and any other task id with several values
 * @param declaresEnd whether the target's date is a task id; if not, a team's column of that name decides nothing
 */
public record TaskColumns(
        List<String> origin, List<String> horizon, List<String> end, List<String> places, boolean declaresEnd) {
    public static final String LOCATION = "location";
    /** The name of the only series of a hub without locations. */
    public static final String EVERYWHERE = "all";

    static final List<String> ORIGINS = List.of("reference_date", "origin_date", "forecast_date", "nowcast_date");
    private static final List<String> ENDS = List.of("target_end_date", "target_date");
    private static final String PLACE_SEPARATOR = " / ";
    private static final String HORIZON = "horizon";

    /** For files that come without a hub's configuration. */
    public static final TaskColumns USUAL = new TaskColumns(ORIGINS, List.of(HORIZON), ENDS, List.of(LOCATION), true);

    static TaskColumns of(HubTarget target, List<String> origin, List<ModelTask> tasks, Set<String> derived) {
        Map<String, Set<String>> ids = new LinkedHashMap<>();
        tasks.forEach(task -> task.ids()
                .forEach((id, values) ->
                        ids.computeIfAbsent(id, key -> new HashSet<>()).addAll(values.all())));
        origin.forEach(ids::remove);
        ids.keySet().removeAll(target.keys().keySet());

        List<String> horizon = new ArrayList<>();
        List<String> end = new ArrayList<>();
        List<String> places = new ArrayList<>();
        ids.forEach((id, values) -> {
            if (id.contains(HORIZON)) {
                horizon.add(id);
            } else if (ENDS.contains(id)) {
                end.add(0, id);
            } else if (!values.isEmpty() && values.stream().allMatch(TaskColumns::isDate)) {
                if (!ORIGINS.contains(id)) {
                    end.add(id);
                }
            } else if (id.equals(LOCATION)) {
                places.add(0, id);
            } else if (values.size() > 1 && !derived.contains(id)) {
                places.add(id);
            }
        });
        return new TaskColumns(
                origin,
                horizon.isEmpty() && end.isEmpty() ? List.of(HORIZON) : horizon,
                end.isEmpty() ? ENDS : end,
                places,
                !end.isEmpty() || horizon.isEmpty());
    }

    public static boolean isDate(String text) {
        return text.length() == "2020-03-31".length() && SingleValues.date(text).isPresent();
    }

    /** A series' name, from its values of {@link #places}. */
    public static String placeName(List<String> values) {
        return values.isEmpty() ? EVERYWHERE : String.join(PLACE_SEPARATOR, values);
    }

    /**
     * Returns a series' values of {@link #places} as a task writes them; empty if the task does not ask for that series.
     * The series that a task allows are never listed, as there can be billions.
     */
    public Optional<List<String>> valuesIn(ModelTask task, String placeName) {
        List<String> parts = places.isEmpty() ? List.of() : List.of(placeName.split(PLACE_SEPARATOR, places.size()));
        List<String> values = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Stream.of(parts.get(i), Formulas.defuse(parts.get(i)))
                    .filter(task.values(places.get(i))::allows)
                    .findFirst()
                    .ifPresent(values::add);
        }
        return values.size() == places.size() ? Optional.of(values) : Optional.empty();
    }

    /** Returns the values that a task lists for the first of the {@link #places}, which is the location if there is one. */
    public Set<String> locationsIn(ModelTask task) {
        return places.isEmpty() ? Set.of() : task.values(places.get(0)).all();
    }
}
