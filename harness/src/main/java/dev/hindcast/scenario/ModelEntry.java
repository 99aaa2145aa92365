package dev.hindcast.scenario;

import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An entry of {@code models} with its preset looked up, whose settings have not been read yet. */
record ModelEntry(String id, String type, Node.Mapping settings) {
    static final int MOST_MODELS = 256;
    private static final int LONGEST_ID = 120;

    /** A name or a mapping; a sweep gives several. */
    static List<ModelEntry> of(Node entry, ModelTypes types, Scalars scalars) {
        if (!(entry instanceof Node.Mapping mapping)) {
            String name = scalars.text(entry, "a model");
            Node.Mapping named = Presets.find(name, entry.line())
                    .orElse(Node.Mapping.empty(entry.line()).with("type", name));
            return of(named.with("id", name), types, scalars);
        }
        Node typeNode = mapping.get("type");
        if (typeNode == null) {
            Stream<String> settings = types.describe().stream()
                    .flatMap(type -> type.settings().stream())
                    .map(Setting::name);
            new Section(scalars.file(), mapping)
                    .refuseKeysOtherThan(
                            Stream.concat(Stream.of("type", "id"), settings).toList());
            throw scalars.error(mapping.line(), "a model needs a type, one of " + String.join(", ", types.names()));
        }
        String type = scalars.text(typeNode, "type");
        Node idNode = mapping.get("id");
        String id = idNode == null ? type : scalars.text(idNode, "id");
        if (!types.names().contains(type)) {
            Node.Mapping preset = Presets.find(type, typeNode.line())
                    .orElseThrow(() -> scalars.error(typeNode.line(), Wording.unknown("model", type, known(types))));
            return of(mapping.without("type").over(preset).with("id", id), types, scalars);
        }
        if (id.length() > LONGEST_ID || !Wording.printable(id).equals(id)) {
            throw scalars.error(mapping.line(), "an id must be one line of at most " + LONGEST_ID + " characters");
        }
        List<Setting> settings = types.describe(type).settings();
        new Section(scalars.file(), mapping)
                .refuseKeysOtherThan(
                        Stream.concat(Stream.of("id", "type"), settings.stream().map(Setting::name))
                                .toList());
        return new ModelEntry(id, type, mapping.without("id", "type")).sweep(settings, scalars);
    }

    static Set<String> known(ModelTypes types) {
        Set<String> known = new LinkedHashSet<>(Presets.names());
        known.addAll(types.names());
        return known;
    }

    /** One model for each combination of the values of the settings that are given as lists. */
    private List<ModelEntry> sweep(List<Setting> declared, Scalars scalars) {
        List<ModelEntry> modelEntries = List.of(this);
        for (String name : settings.entries().keySet()) {
            boolean isList =
                    declared.stream().anyMatch(setting -> setting.name().equals(name) && setting.isList());
            if (!(settings.get(name) instanceof Node.Sequence values)
                    || (isList && values.items().stream().noneMatch(Node.Sequence.class::isInstance))) {
                continue;
            }
            if (values.items().isEmpty()) {
                throw scalars.error(values.line(), "the sweep of " + name + " has no values");
            }
            checkCount((long) modelEntries.size() * values.items().size(), values.line(), scalars);
            List<ModelEntry> swept = new ArrayList<>();
            for (ModelEntry modelEntry : modelEntries) {
                for (int i = 0; i < values.items().size(); i++) {
                    Node value = values.items().get(i);
                    swept.add(new ModelEntry(
                            modelEntry.id + "-" + name + "-" + label(name, value, i),
                            type,
                            modelEntry.settings.with(name, value)));
                }
            }
            modelEntries = swept;
        }
        return modelEntries;
    }

    /** The value where it is short, and else its place in the sweep. */
    private static String label(String name, Node value, int index) {
        if (Scalars.items(value).isEmpty() && name.equals(CovariateChoice.KEY)) {
            return CovariateSource.NONE;
        }
        String label = Scalars.items(value).stream()
                .map(item -> item instanceof Node.Scalar scalar ? scalar.text() : "?")
                .collect(Collectors.joining("-"));
        return label.matches("[\\w.+-]{1,24}") ? label : String.valueOf(index + 1);
    }

    static void checkCount(long models, int line, Scalars scalars) {
        if (models > MOST_MODELS) {
            throw scalars.error(line, "over the limit of " + MOST_MODELS + " models, with sweeps expanded");
        }
    }

    int line() {
        return settings.line();
    }
}
