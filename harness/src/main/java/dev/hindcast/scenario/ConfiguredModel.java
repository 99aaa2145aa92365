package dev.hindcast.scenario;

import dev.hindcast.combine.Combiner;
import dev.hindcast.hub.replay.Team;
import dev.hindcast.model.Model;
import java.util.List;
import java.util.Map;

/** One model of a scenario, with its settings fixed. */
public sealed interface ConfiguredModel {
    String id();

    /** Its id, type and every setting, defaults included, and the same of any members. */
    Map<String, Object> definition();

    /** A model that is fitted at each origin. */
    record Fitted(
            String id,
            Map<String, Object> definition,
            Model model,
            SerializableModel serializable,
            List<TrainingSource> learnFrom)
            implements ConfiguredModel {}

    /** A hub's team, whose forecasts are scored as they were submitted. */
    record Submitted(String id, Map<String, Object> definition, Team team) implements ConfiguredModel {}

    /** A model that is made from its members' finished forecasts. */
    record Combined(String id, Map<String, Object> definition, Combiner combiner, List<ConfiguredModel> members)
            implements ConfiguredModel {}
}
