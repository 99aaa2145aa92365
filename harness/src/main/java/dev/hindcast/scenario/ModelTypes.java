package dev.hindcast.scenario;

import dev.hindcast.combine.Calibration;
import dev.hindcast.combine.Combiner;
import dev.hindcast.combine.Ensemble;
import dev.hindcast.hub.HubModel;
import dev.hindcast.input.BadInputException;
import dev.hindcast.model.Model;
import dev.hindcast.model.baseline.Flat;
import dev.hindcast.model.baseline.Trend;
import dev.hindcast.model.external.CommandModel;
import dev.hindcast.model.gompertz.Gompertz;
import dev.hindcast.model.pooled.Pooled;
import dev.hindcast.model.rt.Rt;
import dev.hindcast.model.scir.Scir;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The models that a scenario's {@code type} can name: the built-in ones and the user's own. */
public final class ModelTypes {
    static final String ENSEMBLE = "ensemble";
    static final String CALIBRATED = "calibrated";

    private static final List<Model> BUILT_IN = List.of(
            new Gompertz(),
            new Rt(),
            new Scir(),
            new Flat(),
            new Trend(),
            new Pooled(),
            new CommandModel(),
            new HubModel());

    /** A type as {@code hindcast models} shows it. */
    public record Description(String type, String summary, List<Setting> settings) {}

    private final Map<String, Model> models = new LinkedHashMap<>();

    public ModelTypes(List<Model> own) {
        BUILT_IN.forEach(model -> models.put(model.type(), model));
        for (Model model : own) {
            if (names().contains(model.type()) || Presets.names().contains(model.type())) {
                throw new BadInputException(model.getClass().getName() + " has the type " + Wording.quote(model.type())
                        + ", which is taken; give it another");
            }
            models.put(model.type(), model);
        }
    }

    /** The models that a class loader's jars declare for {@link ServiceLoader}, in a fixed order. */
    public static List<Model> discover(ClassLoader loader) {
        try {
            return ServiceLoader.load(Model.class, loader).stream()
                    .map(ServiceLoader.Provider::get)
                    .sorted(Comparator.comparing(Model::type))
                    .toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new BadInputException(
                    "cannot load a plugin: " + e.getMessage() + (e.getCause() == null ? "" : ": " + e.getCause()));
        }
    }

    public static boolean isBuiltIn(Model model) {
        return BUILT_IN.stream().anyMatch(builtIn -> builtIn.getClass() == model.getClass());
    }

    Optional<Model> find(String type) {
        return Optional.ofNullable(models.get(type));
    }

    List<String> names() {
        return Stream.concat(models.keySet().stream(), Stream.of(ENSEMBLE, CALIBRATED))
                .toList();
    }

    /** The types of the user's own models. */
    List<String> ownNames() {
        return models.keySet().stream().skip(BUILT_IN.size()).toList();
    }

    public List<Description> describe() {
        return names().stream().map(this::describe).toList();
    }

    Description describe(String type) {
        Model model = models.get(type);
        if (model != null) {
            List<Setting> settings = new ArrayList<>(Section.declaredBy(model::configure));
            if (TrainingSource.suits(model)) {
                settings.addAll(Section.declaredBy(TrainingSource::read));
            }
            return new Description(type, model.description(), settings);
        }
        String summary = type.equals(ENSEMBLE)
                ? "The median or a weighted blend of other models."
                : "Another model's points, with intervals learnt from its past errors.";
        return new Description(type, summary, Section.declaredBy(section -> {
            members(section, type);
            combiner(section, type);
        }));
    }

    /** Declares and returns what a combining type is made from. */
    static @Nullable Node members(Section section, String type) {
        Map<String, Object> model = Json.object("$ref", "#/definitions/model");
        return section.declare(
                type.equals(ENSEMBLE)
                        ? new Setting(
                                "members",
                                "ids, presets or mappings; by default those of " + String.join(", ", Presets.MEMBERS)
                                        + " that suit the target",
                                Optional.empty(),
                                Setting.listSchema(model),
                                true)
                        : new Setting("model", "an id, a preset or a mapping", Optional.empty(), model, false));
    }

    static Combiner combiner(Section section, String type) {
        return type.equals(ENSEMBLE) ? new Ensemble(section) : new Calibration(section);
    }
}
