package dev.hindcast.scenario;

import dev.hindcast.combine.Combiner;
import dev.hindcast.model.Model;
import dev.hindcast.series.Target;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds a scenario's contestants. An ensemble may name any other entry, before or after it, or a preset. */
final class Roster {
    private static final int DEEPEST = 8;
    private static final int MOST_WITH_MEMBERS = 4096;

    private final Scalars scalars;
    private final ModelTypes types;
    private final Target target;
    private final Map<String, Draft> listed = new LinkedHashMap<>();
    /** The models of each sweep, under the id that it was given. */
    private final Map<String, List<Draft>> sweeps = new HashMap<>();

    private final Deque<Draft> building = new ArrayDeque<>();
    private int built;

    /** With no entries: every preset that suits the target, and the user's own models. */
    Roster(Scalars scalars, ModelTypes types, Target target, List<Node> entries) {
        this.scalars = scalars;
        this.types = types;
        this.target = target;
        if (entries.isEmpty()) {
            suiting(Stream.concat(Presets.names().stream(), types.ownNames().stream()), 0)
                    .forEach(this::list);
        }
        for (Node entry : entries) {
            List<Draft> drafts = Draft.of(entry, types, scalars);
            drafts.forEach(this::list);
            if (entry instanceof Node.Mapping mapping && mapping.get("id") instanceof Node.Scalar id) {
                sweeps.put(id.text(), drafts);
            }
        }
    }

    private List<Draft> suiting(Stream<String> names, int line) {
        return names.flatMap(name -> Draft.of(new Node.Scalar(name, false, line), types, scalars).stream())
                .filter(draft -> types.find(draft.type())
                        .map(model -> model.supports(target))
                        .orElse(true))
                .toList();
    }

    private void list(Draft draft) {
        Draft earlier = listed.put(draft.id(), draft);
        if (earlier != null) {
            throw scalars.error(
                    draft.line(),
                    "repeated model " + Wording.quote(draft.id()) + ", first on line " + earlier.line()
                            + "; give one another id");
        }
        Draft.checkCount(listed.size(), draft.line(), scalars);
    }

    List<Contestant> contestants() {
        return listed.values().stream().map(this::build).toList();
    }

    /** The one model that a name or mapping stands for. */
    Contestant single(Node reference, String name) {
        List<Draft> drafts = resolve(reference);
        if (drafts.size() != 1) {
            throw scalars.error(
                    reference.line(),
                    name + " must be one model, but this is a sweep: "
                            + Wording.some(drafts.stream().map(Draft::id).toList(), 4));
        }
        return build(drafts.get(0));
    }

    private List<Draft> resolve(Node reference) {
        if (reference instanceof Node.Scalar name) {
            Draft own = listed.get(name.text());
            // A model that wraps the preset of its own name means the preset.
            if (own != null && !(building.contains(own) && Presets.names().contains(name.text()))) {
                return List.of(own);
            }
            if (own == null && sweeps.containsKey(name.text())) {
                return sweeps.get(name.text());
            }
            Set<String> known = Draft.known(types);
            if (!known.contains(name.text())) {
                known.addAll(listed.keySet());
                throw scalars.error(name.line(), Wording.unknown("model", name.text(), known));
            }
        }
        return Draft.of(reference, types, scalars);
    }

    private Contestant build(Draft draft) {
        if (building.contains(draft)) {
            throw scalars.error(draft.line(), Wording.quote(draft.id()) + " is made from itself");
        }
        if (building.size() == DEEPEST || ++built > MOST_WITH_MEMBERS) {
            throw scalars.error(
                    draft.line(),
                    "over the limit of " + DEEPEST + " levels of members, or of " + MOST_WITH_MEMBERS
                            + " members in all");
        }
        building.push(draft);
        Section section = new Section(scalars.file(), draft.settings());
        Map<String, Object> definition = Json.object("id", draft.id(), "type", draft.type());
        Optional<Model> type = types.find(draft.type());
        Contestant contestant = type.isPresent()
                ? fitted(draft, type.get(), section, definition)
                : combined(draft, section, definition);
        building.pop();
        return contestant;
    }

    private Contestant fitted(Draft draft, Model type, Section section, Map<String, Object> definition) {
        Model model = type.configure(section);
        if (!model.supports(target)) {
            throw scalars.error(
                    draft.line(), Wording.quote(draft.id()) + " cannot forecast the target " + Wording.name(target));
        }
        definition.putAll(section.resolved());
        return new Contestant.Fitted(
                draft.id(), definition, model, new Recipe(draft.type(), draft.settings(), scalars.file()));
    }

    private Contestant combined(Draft draft, Section section, Map<String, Object> definition) {
        Node given = ModelTypes.members(section, draft.type());
        Combiner combiner = ModelTypes.combiner(section, draft.type());
        definition.putAll(section.resolved());
        List<Contestant> members;
        if (draft.type().equals(ModelTypes.CALIBRATED)) {
            if (given == null) {
                throw section.invalid("model", "is needed: the model whose intervals are to be replaced");
            }
            members = List.of(single(given, "model"));
            definition.put("model", members.get(0).definition());
        } else {
            members = members(given, draft.line()).stream().map(this::build).toList();
            definition.put(
                    "members", members.stream().map(Contestant::definition).toList());
        }
        return new Contestant.Combined(draft.id(), definition, combiner, members);
    }

    private List<Draft> members(@Nullable Node given, int line) {
        if (given == null) {
            return suiting(Presets.MEMBERS.stream(), line);
        }
        List<Draft> members = new ArrayList<>();
        for (Node reference : Scalars.items(given)) {
            for (Draft member : resolve(reference)) {
                if (reference instanceof Node.Scalar
                        && members.stream().anyMatch(other -> other.id().equals(member.id()))) {
                    throw scalars.error(reference.line(), "repeated member " + Wording.quote(member.id()));
                }
                members.add(member);
                Draft.checkCount(members.size(), reference.line(), scalars);
            }
        }
        if (members.isEmpty()) {
            throw scalars.error(given.line(), "members is empty");
        }
        return members;
    }
}
