package dev.hindcast.hub.config;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.hindcast.input.BadInputException;
import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value of a JSON file, with its line. What is absent reads as empty, since the schemas' versions differ in much. */
record ConfigNode(
        Path file,
        int line,
        @Nullable String scalar,
        boolean isNumber,
        List<ConfigNode> items,
        Map<String, ConfigNode> fields) {
    /**
     * Allows comments, as the hubverse's own reader does. Uses the streaming parser, as an {@code ObjectMapper} takes longer
     * to start than a hub's configuration to read.
     */
    static ConfigNode read(Path file) {
        try (JsonParser parser = JsonFactory.builder()
                .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
                .build()
                .createParser(Files.readAllBytes(file))) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new BadInputException(file, 1, "not a JSON object");
            }
            ConfigNode root = parse(file, parser);
            return root.withReferencesTo(root, new HashMap<>());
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
        boolean isNumber = parser.currentToken().isNumeric();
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
        return new ConfigNode(file, line, scalar, isNumber, items, fields);
    }

    /**
     * Replaces each reference, such as {@code {"$ref": "#/$defs/task_ids/location"}}, by what it points to.
     *
     * @param resolved the references met so far; empty for one that is still being resolved
     */
    private ConfigNode withReferencesTo(ConfigNode root, Map<String, Optional<ConfigNode>> resolved) {
        String reference = get("$ref").scalar;
        if (reference == null) {
            Map<String, ConfigNode> own = new LinkedHashMap<>();
            fields.forEach((name, value) -> own.put(name, value.withReferencesTo(root, resolved)));
            return new ConfigNode(
                    file,
                    line,
                    scalar,
                    isNumber,
                    items.stream()
                            .map(item -> item.withReferencesTo(root, resolved))
                            .toList(),
                    own);
        }
        if (resolved.putIfAbsent(reference, Optional.empty()) == null) {
            resolved.put(
                    reference, Optional.of(pointedTo(reference, root, resolved).withReferencesTo(root, resolved)));
        }
        return requireNonNull(resolved.get(reference))
                .orElseThrow(() -> error("the reference " + Wording.quote(reference) + " leads back to itself"));
    }

    private ConfigNode pointedTo(String reference, ConfigNode root, Map<String, Optional<ConfigNode>> resolved) {
        if (!reference.startsWith("#/")) {
            throw error("the reference " + Wording.quote(reference)
                    + " points outside this file; put what it stands for in its place");
        }
        ConfigNode node = root;
        for (String step : reference.substring(2).split("/", -1)) {
            ConfigNode parent = node.fields.containsKey("$ref") ? node.withReferencesTo(root, resolved) : node;
            node = step.matches("\\d{1,6}") && Integer.parseInt(step) < parent.items.size()
                    ? parent.items.get(Integer.parseInt(step))
                    : parent.fields.get(step.replace("~1", "/").replace("~0", "~"));
            if (node == null) {
                throw error("the reference " + Wording.quote(reference) + " points to nothing");
            }
        }
        return node;
    }

    ConfigNode get(String name) {
        ConfigNode value = fields.get(name);
        return value != null ? value : new ConfigNode(file, line, null, false, List.of(), Map.of());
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

    /** Returns the date that this value gives, if it is there. */
    Optional<LocalDate> date() {
        return text().map(text ->
                SingleValues.date(text).orElseThrow(() -> error(Wording.quote(text) + " is not a date")));
    }

    BadInputException error(String problem) {
        return new BadInputException(file, line, problem);
    }
}
