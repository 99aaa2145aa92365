package dev.hindcast.hub.config;

import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * An entry of {@code target_metadata}.
 *
 * @param keys the columns that pick out its rows, with their values; none where a hub has a single target
 * @param timeUnit empty unless it is forecast some steps ahead
 */
public record HubTarget(
        String id, String name, String units, String type, Map<String, String> keys, Optional<String> timeUnit) {
    private static final Pattern TOTAL = Pattern.compile("(?i)(?<![a-z])cum(ulative)?(?![a-z])");
    private static final Pattern LEVEL = Pattern.compile(
            "(?i)(?<![a-z])(rates?|per|pct|percent[a-z]*|prop|proportions?|ratio|share|level|index|active|prevalence"
                    + "|occupancy|occupied|census|beds?)(?![a-z])|%");

    static HubTarget of(ConfigNode node) {
        Map<String, String> keys = new TreeMap<>();
        node.get("target_keys")
                .fields()
                .forEach((column, value) -> value.texts().stream().findFirst().ifPresent(one -> keys.put(column, one)));
        String id = node.requiredText("target_id");
        return new HubTarget(
                id,
                node.get("target_name").text().orElse(id),
                node.get("target_units").text().orElse(""),
                node.get("target_type").text().orElse("continuous"),
                keys,
                node.get("time_unit")
                        .text()
                        .filter(unit -> node.get("is_step_ahead").isTrue()));
    }

    /** Empty for a unit other than days, weeks and months. */
    public Optional<TimeStep> period() {
        return Arrays.stream(TimeStep.values())
                .filter(period -> timeUnit.equals(Optional.of(Wording.name(period))))
                .findFirst();
    }

    /** The schemas have no field for this, so it is read from the target's id, name and units. */
    public Quantity.Kind kind() {
        if (TOTAL.matcher(id + " " + name).find()) {
            return Quantity.Kind.TOTAL;
        }
        return LEVEL.matcher(id + " " + units).find() ? Quantity.Kind.LEVEL : Quantity.Kind.NEW;
    }

    /** Whether it is forecast some periods ahead, unlike a season's peak. */
    public boolean hasHorizons() {
        return timeUnit.isPresent();
    }

    /** Whether its categories, if it has any, have an order. */
    public boolean isOrdered() {
        return !type.equals("nominal") && !type.equals("binary");
    }
}
