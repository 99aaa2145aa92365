package dev.hindcast.scenario;

import dev.hindcast.input.BadInputException;
import dev.hindcast.model.Model;
import dev.hindcast.model.baseline.Flat;
import dev.hindcast.model.baseline.Seasonal;
import dev.hindcast.model.baseline.Trend;
import dev.hindcast.model.external.CommandModel;
import dev.hindcast.model.external.External;
import dev.hindcast.model.gompertz.Gompertz;
import dev.hindcast.model.pooled.Pooled;
import dev.hindcast.model.rt.Rt;
import dev.hindcast.model.scir.Scir;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.stream.Stream;

/** The models that a scenario's {@code type} can name: the built-in ones and the user's own. */
public final class ModelTypes {

    private static final List<Model> BUILT_IN = List.of(
            new Gompertz(),
            new Rt(),
            new Scir(),
            new Flat(),
            new Trend(),
            new Seasonal(),
            new Pooled(),
            new CommandModel());

    /** A type as {@code hindcast models} shows it. */
    public record Description(String type, String summary, List<Setting> settings) {}

    private final Map<String, Model> models = new LinkedHashMap<>();

    public ModelTypes(List<Model> own) {
        BUILT_IN.forEach(model -> models.put(model.type(), model));
        for (Model model : own) {
            // Plugins could take this name before there was a built-in model of it, and they keep it.
            if (models.get(model.type()) instanceof Seasonal) {
                models.remove(model.type());
            } else if (names().contains(model.type()) || Presets.names().contains(model.type())) {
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

    /** Whether Hindcast computes the model's forecasts, as opposed to a user's class or program. */
    public static boolean isOurMethod(Model model) {
        return isBuiltIn(model) && !(model instanceof External);
    }

    /** Why a model cannot forecast a quantity. A plugin is not even asked about months unless it accepts them. */
    static Optional<String> whyUnsupported(Model model, Quantity quantity) {
        boolean isPlugin = !isBuiltIn(model) && !(model instanceof External);
        return isPlugin && quantity.timeStep() == TimeStep.MONTH && !model.acceptsMonths()
                ? Optional.of("it has not asked for months; if it handles them, override acceptsMonths")
                : model.whyUnsupported(quantity);
    }

    Optional<Model> find(String type) {
        return Optional.ofNullable(models.get(type));
    }

    List<String> names() {
        return Stream.of(
                        models.keySet().stream(),
                        Stream.of(SubmissionFolder.TYPE),
                        Arrays.stream(CombinerType.values()).map(Wording::name))
                .flatMap(some -> some)
                .toList();
    }

    /** The types of the user's own models. */
    List<String> ownNames() {
        return models.values().stream()
                .filter(model -> !isBuiltIn(model))
                .map(Model::type)
                .toList();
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
            if (CovariateChoice.suits(model)) {
                settings.add(CovariateChoice.SETTING);
            }
            return new Description(type, model.description(), settings);
        }
        if (type.equals(SubmissionFolder.TYPE)) {
            return new Description(type, SubmissionFolder.SUMMARY, Section.declaredBy(SubmissionFolder::read));
        }
        CombinerType combiner = CombinerType.named(type);
        return new Description(type, combiner.summary(), Section.declaredBy(section -> {
            combiner.members(section);
            combiner.create(section);
        }));
    }
}
