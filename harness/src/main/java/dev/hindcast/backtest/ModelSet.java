package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.combine.BestOf;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.model.external.External;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.text.Checksum;
import dev.hindcast.text.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Every model that a run needs, members before what is made of them, each under a key for the store. The key is a
 * checksum of all that its forecasts depend on, so a fit is reused exactly when none of that has changed.
 */
public final class ModelSet implements AutoCloseable {
    private static final int KEY_LENGTH = 24;
    private static final List<String> STUDY_KEYS =
            List.of("target", "period", "week-ends", "locations", "origins", "horizons", "confinement", "seed");

    private final Map<Map<String, Object>, String> keys = new LinkedHashMap<>();
    private final List<ConfiguredModel> configuredModels;
    private final List<String> notices = new ArrayList<>();
    private final String studyKey;

    /** {@code plugins} changes whenever the code of the user's own models does. */
    public ModelSet(Study study, String plugins) {
        Scenario scenario = study.scenario();
        Map<?, ?> data = new LinkedHashMap<>(
                (Map<?, ?>) requireNonNull(scenario.resolved().get("data")));
        data.keySet().removeAll(Set.of("file", "files", "hub")); // their contents count, not where they are
        studyKey = key(List.of(
                Build.fingerprint(),
                checksums(study.data()),
                scenario.data().files().keySet().toString(),
                data,
                study.schedule().fingerprint(),
                scenario.ceiling(),
                scenario.isWithoutUnit(),
                STUDY_KEYS.stream().map(scenario.resolved()::get).toList()));
        configuredModels = scenario.withMembers();
        for (ConfiguredModel configured : configuredModels) {
            List<Object> parts = new ArrayList<>(List.of(studyKey, configured.definition()));
            if (configured instanceof ConfiguredModel.Fitted fitted) {
                study.trainingOf(fitted).forEach(training -> parts.add(checksums(training)));
                study.covariatesOf(fitted).forEach(covariate -> parts.add(covariate.fingerprint()));
            }
            if (configured instanceof ConfiguredModel.Combined combined) {
                combined.members().forEach(member -> parts.add(key(member)));
                if (combined.combiner() instanceof BestOf) {
                    parts.add(scenario.score() + " " + scenario.logOffset());
                }
            } else if (configured instanceof ConfiguredModel.Submitted submitted) {
                parts.add(study.submissions().fingerprint(submitted));
            } else if (configured instanceof ConfiguredModel.Fitted fitted
                    && fitted.model() instanceof External external) {
                External.Inspection inspection = external.inspect(scenario.quantity());
                parts.add(inspection.files().stream().map(DataSet::checksum).toList());
                inspection.notices().forEach(notice -> notices.add(configured.id() + ": " + notice));
            } else if (configured instanceof ConfiguredModel.Fitted fitted && !ModelTypes.isBuiltIn(fitted.model())) {
                parts.add(plugins);
            }
            keys.put(configured.definition(), key(parts));
        }
    }

    private static List<String> checksums(DataSet data) {
        return data.sources().stream().map(DataSet.Source::sha256).toList();
    }

    static String key(List<?> parts) {
        return Checksum.of(Json.compact(parts)).substring(0, KEY_LENGTH);
    }

    public List<ConfiguredModel> configuredModels() {
        return configuredModels;
    }

    /** The models that some other model is made from. */
    private Stream<ConfiguredModel.Combined> learners() {
        return configuredModels.stream()
                .filter(ConfiguredModel.Combined.class::isInstance)
                .map(ConfiguredModel.Combined.class::cast)
                .filter(combined -> combined.combiner().periodsRemembered() > 0);
    }

    /** The models from whose past forecasts some other model learns, with those that they are made from. */
    List<ConfiguredModel> learntFrom() {
        Set<String> needed = learners()
                .flatMap(combined -> combined.members().stream())
                .flatMap(ConfiguredModel::withMembers)
                .map(this::key)
                .collect(Collectors.toSet());
        return configuredModels.stream()
                .filter(model -> needed.contains(key(model)))
                .toList();
    }

    /** How many periods before an origin those forecasts are needed. */
    int periodsRemembered() {
        return learners()
                .mapToInt(combined -> combined.combiner().periodsRemembered())
                .max()
                .orElse(0);
    }

    public String key(ConfiguredModel configured) {
        return requireNonNull(keys.get(configured.definition()));
    }

    /** The key of the outcomes that the run is scored against. */
    String outcomesKey(Scenario scenario) {
        return key(List.of(studyKey, scenario.outcomes().describe()));
    }

    /** The commands that will be run. */
    public List<String> notices() {
        return notices;
    }

    /** Ends the programs that command models have started. */
    @Override
    public void close() {
        for (ConfiguredModel configured : configuredModels) {
            if (configured instanceof ConfiguredModel.Fitted fitted && fitted.model() instanceof External external) {
                external.close();
            }
        }
    }
}
