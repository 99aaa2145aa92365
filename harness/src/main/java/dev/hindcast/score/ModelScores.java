package dev.hindcast.score;

/**
 * A model's scorecards. Means can be compared only if they are over the same targets, so the pages show {@code shared},
 * and put {@code baseline} beside it where that differs from the baseline's own.
 *
 * @param own on all the model's targets
 * @param shared on the targets that the baseline forecast too
 * @param baseline the baseline's on those same targets
 */
public record ModelScores(Scorecard own, Scorecard shared, Scorecard baseline) {
    public String model() {
        return own.model();
    }

    /** The three scorecards' running scores, over one location or several. */
    record Builder(ScorecardBuilder own, ScorecardBuilder shared, ScorecardBuilder baseline) {
        void add(Builder location) {
            own.add(location.own);
            shared.add(location.shared);
            baseline.add(location.baseline);
        }

        /** A model that shares no target with the baseline has nothing to show but its own scores. */
        ModelScores build(String model, String baselineId) {
            boolean showsOwn = shared.targets() == own.targets() || shared.targets() == 0;
            Scorecard card = own.scorecard(model);
            return new ModelScores(card, showsOwn ? card : shared.scorecard(model), baseline.scorecard(baselineId));
        }
    }
}
