package dev.hindcast.scenario;

import static dev.hindcast.text.Json.object;

import dev.hindcast.input.BadInputException;
import dev.hindcast.model.Settings;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One mapping of a scenario. Reading a key declares it, and notes the value used for {@code run.json}. */
final class Section implements Settings {
    final Scalars scalars;
    private final Node.Mapping mapping;
    private final Map<String, Setting> declared = new LinkedHashMap<>();
    private final Map<String, Object> resolved = new LinkedHashMap<>();

    Section(Path file, Node.Mapping mapping) {
        this.scalars = new Scalars(file);
        this.mapping = mapping;
    }

    /** The same mapping, with nothing declared yet. */
    Section unread() {
        return new Section(scalars.file(), mapping);
    }

    /** The settings that a reader asks for. */
    static List<Setting> declaredBy(Consumer<Section> reader) {
        Section empty = new Section(Path.of("scenario"), Node.Mapping.empty(0));
        try {
            reader.accept(empty);
        } catch (BadInputException required) {
            // A reader declares all its settings before it objects that one is missing.
        }
        return List.copyOf(empty.declared.values());
    }

    /** Declares a key whose node the caller interprets. */
    @Nullable
    Node declare(Setting setting) {
        declared.put(setting.name(), setting);
        return mapping.get(setting.name());
    }

    /** A key's node, without declaring it. */
    @Nullable
    Node given(String name) {
        return mapping.get(name);
    }

    Set<String> givenKeys() {
        return mapping.entries().keySet();
    }

    private <T> Optional<T> read(
            String name,
            @Nullable Object fallback,
            Map<String, Object> schema,
            String meaning,
            Function<Node, T> parser) {
        Node node = declare(new Setting(name, meaning, Optional.ofNullable(fallback), schema, false));
        Optional<T> value = Optional.ofNullable(node).map(parser);
        Object shown = value.map(v -> v instanceof Number || v instanceof Boolean ? v : shown(v, node))
                .orElse(fallback);
        if (shown != null) {
            resolved.put(name, shown);
        }
        return value;
    }

    private static Object shown(Object value, @Nullable Node node) {
        return value instanceof Enum<?> constant
                ? Wording.name(constant)
                : value instanceof Path && node instanceof Node.Scalar typed ? typed.text() : value.toString();
    }

    private static Map<String, Object> range(String type, Number min, Number max) {
        return object("type", type, "minimum", min, "maximum", max);
    }

    @Override
    public int integer(String name, int fallback, int min, int max, String meaning) {
        return read(name, fallback, range("integer", min, max), meaning, n -> (int) scalars.whole(n, name, min, max))
                .orElse(fallback);
    }

    long anyLong(String name, long fallback, String meaning) {
        return read(
                        name,
                        fallback,
                        object("type", "integer"),
                        meaning,
                        n -> scalars.whole(n, name, Long.MIN_VALUE, Long.MAX_VALUE))
                .orElse(fallback);
    }

    @Override
    public double number(String name, double fallback, double min, double max, String meaning) {
        return read(name, fallback, range("number", min, max), meaning, n -> scalars.number(n, name, min, max))
                .orElse(fallback);
    }

    @Override
    public OptionalInt optionalInteger(String name, int min, int max, String meaning) {
        return read(name, null, range("integer", min, max), meaning, n -> (int) scalars.whole(n, name, min, max))
                .map(OptionalInt::of)
                .orElse(OptionalInt.empty());
    }

    @Override
    public OptionalDouble optionalNumber(String name, double min, double max, String meaning) {
        return read(name, null, range("number", min, max), meaning, n -> scalars.number(n, name, min, max))
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
    }

    @Override
    public boolean flag(String name, boolean fallback, String meaning) {
        return read(name, fallback, object("type", "boolean"), meaning, n -> scalars.flag(n, name))
                .orElse(fallback);
    }

    Optional<Boolean> optionalFlag(String name, String meaning) {
        return read(name, null, object("type", "boolean"), meaning, n -> scalars.flag(n, name));
    }

    @Override
    public <E extends Enum<E>> E choice(String name, E fallback, String meaning) {
        Class<E> type = fallback.getDeclaringClass();
        return read(
                        name,
                        Wording.name(fallback),
                        object("enum", Scalars.names(type)),
                        meaning,
                        n -> scalars.choice(n, name, type))
                .orElse(fallback);
    }

    <E extends Enum<E>> Optional<E> optionalChoice(String name, Class<E> type, String meaning) {
        return read(name, null, object("enum", Scalars.names(type)), meaning, n -> scalars.choice(n, name, type));
    }

    Optional<String> oneOf(String name, Collection<String> valid, String meaning) {
        return read(name, null, object("enum", List.copyOf(valid)), meaning, node -> {
            String text = scalars.text(node, name);
            if (!valid.contains(text)) {
                throw scalars.error(node.line(), Wording.unknown(name, text, valid));
            }
            return text;
        });
    }

    @Override
    public Optional<String> text(String name, String meaning) {
        return read(name, null, Setting.nameSchema(), meaning, n -> scalars.text(n, name));
    }

    Optional<LocalDate> date(String name, String meaning) {
        return read(name, null, object("type", "string"), meaning, n -> scalars.date(n, name));
    }

    @Override
    public Optional<Path> path(String name, String meaning) {
        return read(name, null, object("type", "string"), meaning, n -> scalars.path(n, name));
    }

    @Override
    public List<Integer> integers(String name, int min, int max, String meaning) {
        return list(name, range("integer", min, max), meaning, n -> (int) scalars.whole(n, name, min, max));
    }

    @Override
    public List<String> texts(String name, String meaning) {
        return list(name, Setting.nameSchema(), meaning, n -> scalars.text(n, name));
    }

    List<Double> numbers(String name, double min, double max, String meaning) {
        return list(name, range("number", min, max), meaning, n -> scalars.number(n, name, min, max));
    }

    private <T> List<T> list(String name, Map<String, Object> item, String meaning, Function<Node, T> parser) {
        Node node = declare(new Setting(name, meaning, Optional.empty(), Setting.listSchema(item), true));
        List<T> values = Scalars.items(node).stream().map(parser).toList();
        resolved.put(name, values);
        return values;
    }

    /** A list of location names, none repeated. */
    List<LocationReference> references(String name, String meaning) {
        texts(name, meaning);
        Map<String, LocationReference> references = new LinkedHashMap<>();
        for (Node item : Scalars.items(mapping.get(name))) {
            LocationReference reference = new LocationReference(scalars.text(item, name), item.line());
            if (references.put(reference.name(), reference) != null) {
                throw scalars.error(item.line(), "repeated location " + Wording.quote(reference.name()));
            }
        }
        return List.copyOf(references.values());
    }

    /** A mapping from location names to values. */
    <T> Map<LocationReference, T> byLocation(String name, String type, String meaning, Function<Node, T> parser) {
        Map<String, Object> schema = object("type", "object", "additionalProperties", object("type", type));
        Node node = declare(new Setting(name, meaning, Optional.empty(), schema, false));
        Map<LocationReference, T> values = new LinkedHashMap<>();
        Map<String, Object> shown = new TreeMap<>();
        if (node != null) {
            scalars.mapping(node, name).entries().forEach((location, entry) -> {
                T value = parser.apply(entry.value());
                values.put(new LocationReference(location, entry.line()), value);
                shown.put(location, value instanceof Number ? value : value.toString());
            });
        }
        resolved.put(name, shown);
        return values;
    }

    /** A nested mapping. Its reader leaves checks across keys until after this has refused any unknown one. */
    <T> T section(String name, String meaning, Function<Section, T> reader) {
        Node node = mapping.get(name);
        Section inner = new Section(
                scalars.file(), node == null ? Node.Mapping.empty(line(name)) : scalars.mapping(node, name));
        T value = reader.apply(inner);
        inner.refuseUnknownKeys();
        declare(new Setting(name, meaning, Optional.empty(), Setting.mappingSchema(inner.declared.values()), false));
        resolved.put(name, inner.resolved);
        return value;
    }

    void refuseUnknownKeys() {
        refuseKeysOtherThan(declared.keySet());
    }

    void refuseKeysOtherThan(Collection<String> known) {
        mapping.entries().forEach((key, entry) -> {
            if (!known.contains(key)) {
                throw scalars.error(entry.line(), Wording.unknown("key", key, known));
            }
        });
    }

    /** Every key's value, defaults included. */
    Map<String, Object> resolved() {
        return resolved;
    }

    @Override
    public Path folder() {
        return scalars.file().resolveSibling("");
    }

    @Override
    public BadInputException invalid(String name, String problem) {
        return scalars.error(line(name), name + " " + problem);
    }

    /** The key's line, or the mapping's if it is not there. */
    int line(String name) {
        Node.Entry entry = mapping.entries().get(name);
        return entry == null ? mapping.line() : entry.line();
    }
}
