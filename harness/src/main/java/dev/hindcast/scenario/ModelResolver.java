package dev.hindcast.scenario;

import dev.hindcast.combine.Combiner;
import dev.hindcast.model.JointModel;
import dev.hindcast.model.Model;
import dev.hindcast.series.Quantity;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a scenario's models. An ensemble may name any other entry, before or after it, or a preset. */
final class ModelResolver {
    /** Stands for every team of a hub. */
    private static final String TEAMS = "teams";
    /** The type of a team, which no scenario can write. */
    private static final String TEAM = "hub team";

    private static final int DEEPEST = 8;
    private static final int MOST_WITH_MEMBERS = 4096;

    private final Scalars scalars;
    private final ModelTypes types;
    private final Quantity quantity;
    private final DataFacts facts;
    private final List<String> covariates;
    private final Map<String, ModelEntry> listed = new LinkedHashMap<>();
    /** The models of each sweep, under the id that it was given. */
    private final Map<String, List<ModelEntry>> sweeps = new HashMap<>();

    private final List<List<String>> sweptIds = new ArrayList<>();
    private final Deque<ModelEntry> building = new ArrayDeque<>();
    private final Map<String, String> leftOut = new LinkedHashMap<>();
    private int built;

    /** With no entries: a hub's teams, every preset that suits the target, and the user's own models. */
    ModelResolver(Scalars scalars, ModelTypes types, DataFacts facts, List<String> covariates, List<Node> entries) {
        this.covariates = covariates;
        this.scalars = scalars;
        this.types = types;
        this.facts = facts;
        quantity = facts.quantity();
        if (entries.isEmpty()) {
            teams(new Node.Scalar(TEAMS, false, 0)).ifPresent(teams -> teams.forEach(this::list));
        }
        if (entries.isEmpty() && facts.scored().form().hasSeries()) {
            suiting(
                            Stream.concat(Presets.defaults(quantity, !covariates.isEmpty()), types.ownNames().stream())
                                    .distinct(),
                            0)
                    .forEach(this::list);
        }
        for (Node entry : entries) {
            List<ModelEntry> modelEntries = teams(entry).orElseGet(() -> ModelEntry.of(known(entry), types, scalars));
            modelEntries.forEach(this::list);
            if (entry instanceof Node.Mapping && modelEntries.size() > 1) {
                sweptIds.add(modelEntries.stream().map(ModelEntry::id).toList());
            }
            if (entry instanceof Node.Mapping mapping && mapping.get("id") instanceof Node.Scalar id) {
                sweeps.put(id.text(), modelEntries);
            }
        }
    }

    /** The teams that a name stands for, if it is a team's or {@value #TEAMS}. */
    private Optional<List<ModelEntry>> teams(Node entry) {
        if (!(entry instanceof Node.Scalar name)) {
            return Optional.empty();
        }
        Optional<List<String>> teams = name.text().equals(TEAMS)
                ? facts.teams()
                : Optional.of(List.of(name.text())).filter(facts.allTeams()::containsAll);
        return teams.map(some -> some.stream()
                .map(team -> new ModelEntry(team, TEAM, Node.Mapping.empty(entry.line())))
                .toList());
    }

    /** Refuses a name that is no model's, with the nearest that is. */
    private Node known(Node reference) {
        Set<String> known = ModelEntry.known(types);
        if (reference instanceof Node.Scalar name && !known.contains(scalars.text(name, "a model"))) {
            if (name.text().equals(TEAMS)) {
                throw scalars.error(name.line(), TEAMS + " are a hub's; name one as data.hub");
            }
            known.addAll(listed.keySet());
            known.addAll(facts.allTeams());
            throw scalars.error(name.line(), Wording.unknown("model", name.text(), known));
        }
        return reference;
    }

    private List<ModelEntry> suiting(Stream<String> names, int line) {
        return names.flatMap(name -> ModelEntry.of(new Node.Scalar(name, false, line), types, scalars).stream())
                .filter(this::suits)
                .toList();
    }

    private boolean suits(ModelEntry entry) {
        Optional<String> why =
                types.find(entry.type()).flatMap(type -> ModelTypes.whyUnsupported(configured(type, entry), quantity));
        why.ifPresent(reason -> leftOut.put(entry.id(), reason));
        return why.isEmpty();
    }

    /** A plugin that does not suit the target need not have settings that it could run with. */
    private Model configured(Model type, ModelEntry entry) {
        return ModelTypes.isBuiltIn(type) ? type.configure(new Section(scalars.file(), entry.settings())) : type;
    }

    /** The ids of each sweep's models. */
    List<List<String>> sweptIds() {
        return sweptIds;
    }

    /** The default models that do not suit the target, and why. */
    Map<String, String> leftOut() {
        return leftOut;
    }

    private void list(ModelEntry modelEntry) {
        ModelEntry earlier = listed.put(modelEntry.id(), modelEntry);
        if (earlier != null) {
            throw scalars.error(
                    modelEntry.line(),
                    "repeated model " + Wording.quote(modelEntry.id()) + ", first on line " + earlier.line()
                            + "; give one another id");
        }
        checkCount(listed.values(), modelEntry.line());
    }

    /** The limit guards against a sweep that runs away, so a hub's teams do not count. */
    private void checkCount(Collection<ModelEntry> entries, int line) {
        ModelEntry.checkCount(
                entries.stream().filter(entry -> !entry.type().equals(TEAM)).count(), line, scalars);
    }

    List<ConfiguredModel> configuredModels() {
        return listed.values().stream().map(this::build).toList();
    }

    /** The one model that a name or mapping stands for. */
    ConfiguredModel single(Node reference, String name) {
        List<ModelEntry> modelEntries = resolve(reference);
        if (modelEntries.size() != 1) {
            throw scalars.error(
                    reference.line(),
                    name + " must be one model, but this is a sweep: "
                            + Wording.some(
                                    modelEntries.stream().map(ModelEntry::id).toList(), 4));
        }
        return build(modelEntries.get(0));
    }

    private List<ModelEntry> resolve(Node reference) {
        if (reference instanceof Node.Scalar name) {
            ModelEntry own = listed.get(name.text());
            // A model that wraps the preset of its own name means the preset.
            if (own != null && !(building.contains(own) && Presets.names().contains(name.text()))) {
                return List.of(own);
            }
            if (own == null && sweeps.containsKey(name.text())) {
                return sweeps.get(name.text());
            }
        }
        return teams(reference).orElseGet(() -> ModelEntry.of(known(reference), types, scalars));
    }

    private ConfiguredModel build(ModelEntry modelEntry) {
        if (modelEntry.type().equals(TEAM)) {
            return new ConfiguredModel.Submitted(
                    modelEntry.id(), Json.object("id", modelEntry.id(), "type", TEAM), Optional.empty());
        }
        if (building.contains(modelEntry)) {
            throw scalars.error(modelEntry.line(), Wording.quote(modelEntry.id()) + " is made from itself");
        }
        if (building.size() == DEEPEST || ++built > MOST_WITH_MEMBERS) {
            throw scalars.error(
                    modelEntry.line(),
                    "over the limit of " + DEEPEST + " levels of members, or of " + MOST_WITH_MEMBERS
                            + " members in all");
        }
        building.push(modelEntry);
        Section section = new Section(scalars.file(), modelEntry.settings());
        Map<String, Object> definition = Json.object("id", modelEntry.id(), "type", modelEntry.type());
        Optional<Model> type = types.find(modelEntry.type());
        ConfiguredModel configured = type.isPresent()
                ? fitted(modelEntry, type.get(), section, definition)
                : modelEntry.type().equals(SubmissionFolder.TYPE)
                        ? submitted(modelEntry, section, definition)
                        : combined(modelEntry, section, definition);
        building.pop();
        return configured;
    }

    private ConfiguredModel fitted(ModelEntry modelEntry, Model type, Section section, Map<String, Object> definition) {
        Model model = type.configure(section);
        Optional<String> unsupported = ModelTypes.whyUnsupported(model, quantity);
        if (unsupported.isPresent()) {
            throw scalars.error(modelEntry.line(), Scenario.unsupported(modelEntry.id(), quantity, unsupported.get()));
        }
        List<TrainingSource> learnFrom = TrainingSource.suits(type) ? TrainingSource.read(section) : List.of();
        if (!learnFrom.isEmpty() && !(model instanceof JointModel)) {
            throw section.invalid(TrainingSource.KEY, "is for joint models; add joint: true");
        }
        List<String> asked =
                CovariateChoice.suits(type) ? CovariateChoice.read(section, modelEntry.id(), covariates) : List.of();
        definition.putAll(section.resolved());
        return new ConfiguredModel.Fitted(
                modelEntry.id(),
                definition,
                model,
                new SerializableModel(modelEntry.type(), modelEntry.settings(), scalars.file()),
                learnFrom,
                asked);
    }

    private static ConfiguredModel submitted(ModelEntry modelEntry, Section section, Map<String, Object> definition) {
        SubmissionFolder folder = SubmissionFolder.read(section);
        definition.putAll(section.resolved());
        return new ConfiguredModel.Submitted(modelEntry.id(), definition, Optional.of(folder));
    }

    private ConfiguredModel combined(ModelEntry modelEntry, Section section, Map<String, Object> definition) {
        CombinerType type = CombinerType.named(modelEntry.type());
        Node given = type.members(section);
        Combiner combiner = type.create(section);
        definition.putAll(section.resolved());
        List<ConfiguredModel> members;
        if (type == CombinerType.CALIBRATED) {
            if (given == null) {
                throw section.invalid("model", "is needed: the model whose intervals are to be replaced");
            }
            members = List.of(single(given, "model"));
            definition.put("model", members.get(0).definition());
        } else {
            members =
                    members(given, modelEntry.line()).stream().map(this::build).toList();
            definition.put(
                    "members", members.stream().map(ConfiguredModel::definition).toList());
        }
        return new ConfiguredModel.Combined(modelEntry.id(), definition, combiner, members);
    }

    private List<ModelEntry> members(@Nullable Node given, int line) {
        if (given == null) {
            return suiting(Presets.members(quantity), line);
        }
        List<ModelEntry> members = new ArrayList<>();
        for (Node reference : Scalars.items(given)) {
            for (ModelEntry member : resolve(reference)) {
                if (reference instanceof Node.Scalar
                        && members.stream().anyMatch(other -> other.id().equals(member.id()))) {
                    throw scalars.error(reference.line(), "repeated member " + Wording.quote(member.id()));
                }
                members.add(member);
                checkCount(members, reference.line());
            }
        }
        if (members.isEmpty()) {
            throw scalars.error(given.line(), "members is empty");
        }
        return members;
    }
}
