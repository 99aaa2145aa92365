package dev.hindcast.hub.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.cell.SingleValues;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value of a JSON file, with its line. What is absent reads as empty, since the schemas' versions differ in much. */
record ConfigNode(
        Path file, int line, @Nullable String scalar, List<ConfigNode> items, Map<String, ConfigNode> fields) {
    /** By the streaming parser, as an {@code ObjectMapper} takes longer to start than a hub's configuration to read. */
    static ConfigNode read(Path file) {
        try (JsonParser parser = new JsonFactory().createParser(Files.readAllBytes(file))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException(file, 1, "not a JSON object");
            }
            ConfigNode root = parse(file, parser);
            return root.withReferencesTo(root);
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
            throw new BadInputException(file, line, "not valid JSON: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new BadInputException(file, "cannot read it: " + Wording.cause(e));
        }
    }

    private static ConfigNode parse(Path file, JsonParser parser) throws IOException {
        int line = parser.currentTokenLocation().getLineNr();
        List<ConfigNode> items = new ArrayList<>();
        Map<String, ConfigNode> fields = new LinkedHashMap<>();
        String scalar = null;
        switch (parser.currentToken()) {
            case START_ARRAY -> {
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    items.add(parse(file, parser));
                }
            }
            case START_OBJECT -> {
                while (parser.nextToken() != JsonToken.END_OBJECT) {
                    String name = parser.currentName();
                    parser.nextToken();
                    fields.put(name, parse(file, parser));
                }
            }
            case VALUE_NULL -> {}
            default -> scalar = parser.getText();
        }
        return new ConfigNode(file, line, scalar, items, fields);
    }

    /** Early hubs share lists between rounds, as in {@code {"$ref": "#/$defs/task_ids/location"}}. */
    private ConfigNode withReferencesTo(ConfigNode root) {
        Optional<String> reference = get("$ref").text().filter(path -> path.startsWith("#/"));
        if (reference.isPresent()) {
            ConfigNode meant = root;
            for (String name : reference.get().substring(2).split("/", -1)) {
                meant = meant.required(name);
            }
            return meant;
        }
        Map<String, ConfigNode> resolved = new LinkedHashMap<>();
        fields.forEach((name, value) -> resolved.put(name, value.withReferencesTo(root)));
        return new ConfigNode(
                file,
                line,
                scalar,
                items.stream().map(item -> item.withReferencesTo(root)).toList(),
                resolved);
    }

    ConfigNode get(String name) {
        ConfigNode value = fields.get(name);
        return value != null ? value : new ConfigNode(file, line, null, List.of(), Map.of());
    }

    ConfigNode required(String name) {
        if (!fields.containsKey(name)) {
            throw error(name + " is missing");
        }
        return get(name);
    }

    Optional<String> text() {
        return Optional.ofNullable(scalar);
    }

    String requiredText(String name) {
        return get(name).text().orElseThrow(() -> error(name + " is missing"));
    }

    boolean isTrue() {
        return "true".equals(scalar);
    }

    double number(double fallback) {
        return scalar == null
                ? fallback
                : SingleValues.number(scalar).orElseThrow(() -> error(Wording.quote(scalar) + " is not a number"));
    }

    /** The values of a list, or a single one, without those that stand for none. */
    List<String> texts() {
        return Stream.concat(Stream.of(this), items.stream())
                .flatMap(node -> node.text().stream())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    BadInputException error(String problem) {
        return new BadInputException(file, line, problem);
    }
}
