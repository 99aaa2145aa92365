package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.Checksum;
import dev.hindcast.input.DataSet;
import dev.hindcast.model.external.External;
import dev.hindcast.scenario.Contestant;
import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.text.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Every model that a run needs, members before what is made of them, each under a key for the store. The key is a
 * checksum of all that its forecasts depend on, so a fit is reused exactly when none of that has changed.
 */
public final class Lineup implements AutoCloseable {
    private static final int KEY_LENGTH = 24;
    private static final List<String> STUDY_KEYS =
            List.of("target", "locations", "origins", "horizons", "confinement", "seed");

    private final Map<Map<String, Object>, String> keys = new LinkedHashMap<>();
    private final List<Contestant> contestants;
    private final List<String> notices = new ArrayList<>();
    private final String studyKey;

    /** {@code plugins} changes whenever the code of the user's own models does. */
    public Lineup(Study study, String plugins) {
        Scenario scenario = study.scenario();
        Map<?, ?> data = new LinkedHashMap<>(
                (Map<?, ?>) requireNonNull(scenario.resolved().get("data")));
        data.keySet().removeAll(Set.of("file", "files")); // their contents count, not where they are
        studyKey = key(List.of(
                Build.fingerprint(),
                study.data().sources().stream().map(DataSet.Source::sha256).toList(),
                scenario.data().measures().toString(),
                data,
                STUDY_KEYS.stream().map(scenario.resolved()::get).toList()));
        contestants = everyone(scenario);
        for (Contestant contestant : contestants) {
            List<Object> parts = new ArrayList<>(List.of(studyKey, contestant.definition()));
            if (contestant instanceof Contestant.Combined combined) {
                combined.members().forEach(member -> parts.add(key(member)));
            } else if (contestant instanceof Contestant.Fitted fitted && fitted.model() instanceof External external) {
                External.Inspection inspection = external.inspect(scenario.target());
                parts.add(inspection.fingerprint());
                inspection.notices().forEach(notice -> notices.add(contestant.id() + ": " + notice));
            } else if (contestant instanceof Contestant.Fitted fitted && !ModelTypes.isBuiltIn(fitted.model())) {
                parts.add(plugins);
            }
            keys.put(contestant.definition(), key(parts));
        }
    }

    static List<Contestant> everyone(Scenario scenario) {
        Map<Map<String, Object>, Contestant> everyone = new LinkedHashMap<>();
        scenario.models().forEach(contestant -> add(contestant, everyone));
        add(scenario.baseline(), everyone);
        return List.copyOf(everyone.values());
    }

    private static void add(Contestant contestant, Map<Map<String, Object>, Contestant> everyone) {
        if (contestant instanceof Contestant.Combined combined) {
            combined.members().forEach(member -> add(member, everyone));
        }
        everyone.putIfAbsent(contestant.definition(), contestant);
    }

    private static String key(List<?> parts) {
        return Checksum.of(Json.compact(parts)).substring(0, KEY_LENGTH);
    }

    public List<Contestant> contestants() {
        return contestants;
    }

    public String key(Contestant contestant) {
        return requireNonNull(keys.get(contestant.definition()));
    }

    /** The key of the outcomes that the run is scored against. */
    String outcomesKey(Scenario scenario) {
        return key(List.of(studyKey, scenario.outcomes().name()));
    }

    /** The commands that will be run, and what was found in hub files. */
    public List<String> notices() {
        return notices;
    }

    /** Ends the programs that command models have started. */
    @Override
    public void close() {
        for (Contestant contestant : contestants) {
            if (contestant instanceof Contestant.Fitted fitted && fitted.model() instanceof External external) {
                external.close();
            }
        }
    }
}
