package dev.hindcast.scenario;

import dev.hindcast.combine.Combiner;
import dev.hindcast.combine.convert.Conversion;
import dev.hindcast.model.Model;
import dev.hindcast.text.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** One model of a scenario, with its settings fixed. */
public sealed interface ConfiguredModel {
    String id();

    /** Its id, type and every setting, defaults included, and the same of any members. */
    Map<String, Object> definition();

    /** It and all that it is made from, members first. */
    default Stream<ConfiguredModel> withMembers() {
        return this instanceof Combined combined
                ? Stream.concat(combined.members().stream().flatMap(ConfiguredModel::withMembers), Stream.of(this))
                : Stream.of(this);
    }

    /** Whether it is one of a hub's teams. */
    default boolean isTeam() {
        return this instanceof Submitted submitted && submitted.folder().isEmpty();
    }

    /** The same model with its forecasts turned into another kind. */
    default ConfiguredModel converted(String id, Conversion conversion) {
        return new Combined(
                id,
                Json.object("id", id, "conversion", conversion.toString(), "model", definition()),
                conversion,
                List.of(this));
    }

    /** The model as the scenario lists it, before any conversion. */
    default ConfiguredModel unconverted() {
        return this instanceof Combined combined && combined.combiner() instanceof Conversion
                ? combined.members().get(0)
                : this;
    }

    /** A model that is fitted at each origin, and is handed the named {@code covariates}. */
    record Fitted(
            String id,
            Map<String, Object> definition,
            Model model,
            SerializableModel serializable,
            List<TrainingSource> learnFrom,
            List<String> covariates)
            implements ConfiguredModel {

        /** Whether the other is this same model without covariates. */
        public boolean addsOnlyCovariatesTo(Fitted other) {
            return !covariates.isEmpty() && other.covariates.isEmpty() && method().equals(other.method());
        }

        private Map<String, Object> method() {
            Map<String, Object> settings = new HashMap<>(definition);
            settings.keySet().removeAll(List.of("id", CovariateChoice.KEY));
            return settings;
        }
    }

    /** Forecasts that were made elsewhere: those in a folder of the user's, or else those of the hub's team with this id. */
    record Submitted(String id, Map<String, Object> definition, Optional<SubmissionFolder> folder)
            implements ConfiguredModel {}

    /** A model that is made from its members' finished forecasts. */
    record Combined(String id, Map<String, Object> definition, Combiner combiner, List<ConfiguredModel> members)
            implements ConfiguredModel {}
}
