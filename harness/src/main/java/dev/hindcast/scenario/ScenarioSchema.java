package dev.hindcast.scenario;

import static dev.hindcast.text.Json.object;

import java.util.List;
import java.util.Map;

/** The JSON Schema of scenarios, made from what the reader and the models declare. */
public final class ScenarioSchema {
    private ScenarioSchema() {}

    public static Map<String, Object> of(ModelTypes types) {
        List<Setting> keys = Section.declaredBy(ScenarioReader::new);
        Map<String, Object> schema =
                object("$schema", "http://json-schema.org/draft-07/schema#", "title", "Hindcast scenario");
        schema.putAll(Setting.mappingSchema(keys));
        schema.put("required", List.of("data"));
        allowHubTargets(schema, keys);

        // A name that is no preset may be another entry's id, and a type that is not listed may be a plugin's.
        Map<String, Object> name =
                object("anyOf", List.of(object("enum", List.copyOf(ModelEntry.known(types))), Setting.nameSchema()));
        Map<String, Object> mapping = object(
                "type", "object",
                "required", List.of("type"),
                "properties", object("type", name),
                "allOf",
                        types.describe().stream()
                                .map(type -> settingsOf(type, types))
                                .toList());
        schema.put("definitions", object("model", object("anyOf", List.of(name, mapping))));
        return schema;
    }

    /** With a hub, any name is a target. */
    private static void allowHubTargets(Map<String, Object> schema, List<Setting> keys) {
        Setting target = keys.stream()
                .filter(key -> key.name().equals("target"))
                .findFirst()
                .orElseThrow();
        Map<String, Object> anyName = object("anyOf", List.of(target.schema(), Setting.nameSchema()));
        schema.putAll(Setting.mappingSchema(keys.stream()
                .map(key -> key.equals(target)
                        ? new Setting(key.name(), key.meaning(), key.fallback(), anyName, false)
                        : key)
                .toList()));
        schema.put("if", object("properties", object("data", object("required", List.of(HubSource.KEY)))));
        schema.put("else", object("properties", object("target", target.schema())));
    }

    private static Map<String, Object> settingsOf(ModelTypes.Description type, ModelTypes types) {
        List<String> names = ModelEntry.known(types).stream()
                .filter(name -> types.names().contains(name)
                        ? name.equals(type.type())
                        : Presets.find(name, 0).orElseThrow().get("type") instanceof Node.Scalar of
                                && of.text().equals(type.type()))
                .toList();
        Map<String, Object> properties =
                object("id", Setting.nameSchema(), "type", object("description", type.summary()));
        for (Setting setting : type.settings()) {
            Map<String, Object> sweep = object("type", "array", "minItems", 1, "items", setting.schema());
            properties.put(setting.name(), setting.described(object("anyOf", List.of(setting.schema(), sweep))));
        }
        return object(
                "if", object("properties", object("type", object("enum", names))),
                "then", object("additionalProperties", false, "properties", properties));
    }
}
