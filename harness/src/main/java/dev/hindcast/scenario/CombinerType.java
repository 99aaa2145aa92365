package dev.hindcast.scenario;

import dev.hindcast.combine.BestOf;
import dev.hindcast.combine.Calibration;
import dev.hindcast.combine.Combiner;
import dev.hindcast.combine.Ensemble;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The types of model that are made from other models. */
enum CombinerType {
    ENSEMBLE("The median or a weighted blend of other models."),
    CALIBRATED("Another model's points, with intervals learnt from its past errors."),
    BEST_OF("At each origin, the member with the best score so far.");

    private final String summary;

    CombinerType(String summary) {
        this.summary = summary;
    }

    static CombinerType named(String type) {
        return Arrays.stream(values())
                .filter(one -> Wording.name(one).equals(type))
                .findFirst()
                .orElseThrow();
    }

    String summary() {
        return summary;
    }

    /** Declares and returns what the model is made from. */
    @Nullable
    Node members(Section section) {
        Map<String, Object> model = Json.object("$ref", "#/definitions/model");
        if (this == CALIBRATED) {
            return section.declare(
                    new Setting("model", "an id, a preset or a mapping", Optional.empty(), model, false));
        }
        String meaning = "ids, presets or mappings; by default those of " + String.join(", ", Presets.MEMBERS)
                + " that suit the target, the last only for months";
        return section.declare(new Setting("members", meaning, Optional.empty(), Setting.listSchema(model), true));
    }

    Combiner create(Section section) {
        return switch (this) {
            case ENSEMBLE -> new Ensemble(section);
            case CALIBRATED -> new Calibration(section);
            case BEST_OF -> new BestOf();
        };
    }
}
