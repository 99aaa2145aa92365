package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.hub.HubModel;
import dev.hindcast.hub.replay.Season;
import dev.hindcast.hub.replay.Team;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.model.external.External;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Series;
import dev.hindcast.text.Checksum;
import dev.hindcast.text.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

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
                scenario.data().measures().toString(),
                data,
                scenario.hub().map(Season::fingerprint).orElse(""),
                STUDY_KEYS.stream().map(scenario.resolved()::get).toList()));
        configuredModels = withMembers(scenario);
        for (ConfiguredModel configured : configuredModels) {
            List<Object> parts = new ArrayList<>(List.of(studyKey, configured.definition()));
            if (configured instanceof ConfiguredModel.Fitted joint) {
                study.trainingOf(joint).forEach(training -> parts.add(checksums(training)));
            }
            if (configured instanceof ConfiguredModel.Combined combined) {
                combined.members().forEach(member -> parts.add(key(member)));
            } else if (configured instanceof ConfiguredModel.Submitted submitted) {
                scenario.hub()
                        .orElseThrow()
                        .rounds()
                        .values()
                        .forEach(round -> parts.add(submitted.team().stamp(round)));
            } else if (configured instanceof ConfiguredModel.Fitted fitted
                    && fitted.model() instanceof External external) {
                External.Inspection inspection = external.inspect(scenario.quantity());
                parts.add(inspection.files().stream().map(DataSet::checksum).toList());
                inspection.notices().forEach(notice -> notices.add(configured.id() + ": " + notice));
                if (external instanceof HubModel hub) {
                    compare(hub, study).forEach(notice -> notices.add(configured.id() + ": " + notice));
                }
            } else if (configured instanceof ConfiguredModel.Fitted fitted && !ModelTypes.isBuiltIn(fitted.model())) {
                parts.add(plugins);
            }
            keys.put(configured.definition(), key(parts));
        }
    }

    private static List<String> compare(HubModel hub, Study study) {
        return hub.compare(
                study.scenario().quantity(),
                study.data().series().stream().map(Series::location).collect(Collectors.toSet()),
                study.plans().stream()
                        .flatMap(plan -> plan.origins().boxed().flatMap(origin -> plan.series().at(origin).stream())),
                study.scenario().horizons());
    }

    /** The teams that a run needs, as models, members or its baseline. */
    static List<Team> teams(Scenario scenario) {
        return withMembers(scenario).stream()
                .filter(ConfiguredModel.Submitted.class::isInstance)
                .map(model -> ((ConfiguredModel.Submitted) model).team())
                .toList();
    }

    private static List<String> checksums(DataSet data) {
        return data.sources().stream().map(DataSet.Source::sha256).toList();
    }

    static List<ConfiguredModel> withMembers(Scenario scenario) {
        Map<Map<String, Object>, ConfiguredModel> withMembers = new LinkedHashMap<>();
        scenario.models().forEach(configured -> add(configured, withMembers));
        add(scenario.baseline(), withMembers);
        return List.copyOf(withMembers.values());
    }

    private static void add(ConfiguredModel configured, Map<Map<String, Object>, ConfiguredModel> withMembers) {
        if (configured instanceof ConfiguredModel.Combined combined) {
            combined.members().forEach(member -> add(member, withMembers));
        }
        withMembers.putIfAbsent(configured.definition(), configured);
    }

    static String key(List<?> parts) {
        return Checksum.of(Json.compact(parts)).substring(0, KEY_LENGTH);
    }

    public List<ConfiguredModel> configuredModels() {
        return configuredModels;
    }

    public String key(ConfiguredModel configured) {
        return requireNonNull(keys.get(configured.definition()));
    }

    /** The key of a joint model's fits while they are still filed by origin. */
    String byOriginKey(ConfiguredModel joint) {
        return key(List.of(key(joint), "by origin"));
    }

    /** The key of the outcomes that the run is scored against. */
    String outcomesKey(Scenario scenario) {
        return key(List.of(studyKey, scenario.outcomes().describe()));
    }

    /** The commands that will be run, and what was found in hub files. */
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
