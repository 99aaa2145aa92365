package dev.hindcast.scenario;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** YAML with its scalars as typed, so that NO stays a name and 010 is not 8. Line 0 is no line of a user's file. */
sealed interface Node extends Serializable {
    int line();

    /** {@code absent} marks an unquoted null, which a list of names still reads as its text. */
    record Scalar(String text, boolean absent, int line) implements Node {}

    record Sequence(List<Node> items, int line) implements Node {}

    record Mapping(Map<String, Entry> entries, int line) implements Node {
        static Mapping empty(int line) {
            return new Mapping(Map.of(), line);
        }

        /** Null if the key is not there, or has no value. */
        @Nullable
        Node get(String key) {
            Entry entry = entries.get(key);
            return entry == null || (entry.value() instanceof Scalar scalar && scalar.absent()) ? null : entry.value();
        }

        Mapping with(String key, Node value) {
            Map<String, Entry> changed = new LinkedHashMap<>(entries);
            changed.put(key, new Entry(value, value.line()));
            return new Mapping(changed, line);
        }

        Mapping with(String key, String text) {
            return with(key, new Scalar(text, false, line));
        }

        Mapping without(String... keys) {
            Map<String, Entry> changed = new LinkedHashMap<>(entries);
            changed.keySet().removeAll(List.of(keys));
            return new Mapping(changed, line);
        }

        /** These entries, and those of {@code defaults} that they do not replace. */
        Mapping over(Mapping defaults) {
            Map<String, Entry> merged = new LinkedHashMap<>(defaults.entries());
            merged.putAll(entries);
            return new Mapping(merged, line);
        }
    }

    /** A value, and the line of its key. */
    record Entry(Node value, int line) implements Serializable {}
}
