package dev.hindcast.hub.config;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** The fields that a hub asks of a model's metadata, from its {@code model-metadata-schema.json}. */
public record MetadataSchema(List<Field> fields) {
    /** {@code choices} is empty where any value will do. */
    public record Field(
            String name,
            boolean required,
            String description,
            List<String> choices,
            int maxLength,
            Optional<String> pattern) {
        public boolean allows(String value) {
            try {
                return value.length() <= maxLength
                        && pattern.map(regex ->
                                        Pattern.compile(regex).matcher(value).find())
                                .orElse(true);
            } catch (PatternSyntaxException notJavas) {
                return true; // the hub's own validation will tell
            }
        }
    }

    /** For a hub without a schema. */
    public static final MetadataSchema LEAST =
            new MetadataSchema(Stream.of("team_name", "team_abbr", "model_name", "model_abbr", "methods")
                    .map(name -> new Field(name, true, "", List.of(), Integer.MAX_VALUE, Optional.empty()))
                    .toList());

    /** Empty if the hub has no such file. */
    public static Optional<MetadataSchema> of(HubConfig hub) {
        return hub.beside("model-metadata-schema.json").map(schema -> {
            List<String> required = schema.get("required").texts();
            return new MetadataSchema(
                    Stream.concat(schema.get("properties").fields().keySet().stream(), required.stream())
                            .distinct()
                            .map(name -> field(
                                    name,
                                    required.contains(name),
                                    schema.get("properties").get(name)))
                            .toList());
        });
    }

    private static Field field(String name, boolean required, ConfigNode node) {
        return new Field(
                name,
                required,
                node.get("description").text().orElse(""),
                node.get("enum").texts(),
                (int) node.get("maxLength").number(Integer.MAX_VALUE),
                node.get("pattern").text());
    }
}
