package dev.hindcast.hub.export;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.MetadataSchema;
import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The file that describes a model to a hub. Hindcast fills in what it knows, and names the fields that only the user can. */
public record ModelMetadata(String team, String model, String methods, String dataInputs) {
    /** A hub allows only letters, digits and underscores on either side of the hyphen. */
    public String id() {
        return abbreviation(team) + "-" + abbreviation(model);
    }

    private static String abbreviation(String name) {
        return name.isEmpty() ? "_" : name.replaceAll("[^A-Za-z0-9_]", "_");
    }

    /** Returns the fields that hubs commonly have, for a model with this id. */
    Map<String, Object> known(String id) {
        return Json.object(
                "team_name", team,
                "team_abbr", id.substring(0, id.indexOf('-')),
                "model_name", model,
                "model_abbr", id.substring(id.indexOf('-') + 1),
                "model_id", id,
                "methods", methods,
                "methods_long", methods,
                "data_inputs", dataInputs);
    }

    /** YAML, with its texts quoted as JSON's are. */
    static String line(String field, Object value) {
        return field + ": " + Json.compact(value) + "\n";
    }

    /** Writes the file below a folder, unless that folder or the hub has one for this model. Returns what the user has to do. */
    public List<String> writeFor(HubConfig hub, Path folder) throws IOException {
        Path file = folder.resolve("model-metadata").resolve(id() + ".yml");
        boolean exists = Stream.of(folder, hub.folder())
                .flatMap(parent -> Stream.of(".yml", ".yaml")
                        .map(ending -> parent.resolve("model-metadata").resolve(id() + ending)))
                .anyMatch(Files::exists);
        if (exists) {
            return List.of();
        }
        List<MetadataSchema.Field> fields;
        try {
            fields = MetadataSchema.of(hub).orElse(MetadataSchema.LEAST).fields();
        } catch (BadInputException e) {
            return List.of("The model's metadata were not written: " + e.getMessage());
        }
        Map<String, Object> known = known(id());
        StringBuilder text = new StringBuilder();
        List<String> open = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (MetadataSchema.Field field : fields) {
            String value = (String) known.get(field.name());
            if (value != null && (field.required() || !field.name().equals("methods_long"))) {
                boolean isName = field.name().matches(".*_(abbr|id)");
                text.append(line(
                        field.name(),
                        isName ? value : value.substring(0, Math.min(value.length(), field.maxLength()))));
                if (isName && !field.allows(value)) {
                    warnings.add("The hub does not allow " + Wording.quote(value) + " as " + field.name()
                            + "; choose a shorter or plainer --team, or give the model another id in a scenario");
                }
            } else if (field.required()) {
                open.add(field.name());
                String choices = field.choices().isEmpty() ? "" : " One of: " + String.join(", ", field.choices());
                text.append("# To fill in. ")
                        .append(Wording.printable(field.description() + choices).strip())
                        .append('\n')
                        .append(field.name())
                        .append(":\n");
            }
        }
        Files.createDirectories(folder.resolve("model-metadata"));
        Files.writeString(file, text);
        if (!open.isEmpty()) {
            warnings.add("Before you submit, fill in " + String.join(", ", open) + " in " + file);
        }
        return warnings;
    }
}
