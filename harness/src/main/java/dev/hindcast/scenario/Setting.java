package dev.hindcast.scenario;

import static dev.hindcast.text.Json.object;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A key as its reader declared it. Unknown-key errors, {@code hindcast models} and the JSON Schema all come from these,
 * and so cannot drift from what is read.
 *
 * @param schema the JSON Schema of one value
 * @param isList whether one value is itself a list, so that only a list of lists sweeps it
 */
public record Setting(
        String name, String meaning, Optional<Object> fallback, Map<String, Object> schema, boolean isList) {

    /** The schema of a name, which YAML tools may take for a number, a boolean or null. */
    static Map<String, Object> nameSchema() {
        return object("type", List.of("string", "number", "boolean"));
    }

    /** The schema of a list, or of one item standing for it. */
    static Map<String, Object> listSchema(Map<String, Object> item) {
        return object("anyOf", List.of(object("type", "array", "items", item), item));
    }

    /** The schema of a mapping of these settings and no others. */
    static Map<String, Object> mappingSchema(Collection<Setting> settings) {
        Map<String, Object> properties = new LinkedHashMap<>();
        settings.forEach(setting -> properties.put(setting.name(), setting.described(setting.schema())));
        return object("type", "object", "additionalProperties", false, "properties", properties);
    }

    Map<String, Object> described(Map<String, Object> valueSchema) {
        Map<String, Object> described = object("description", meaning);
        described.putAll(valueSchema);
        fallback.ifPresent(value -> described.put("default", value));
        return described;
    }
}
