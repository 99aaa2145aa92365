package dev.hindcast.score;

import dev.hindcast.result.Loss;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Which model is better.
 *
 * @param ranking the models and the baseline, best first, and then those that are not ranked
 * @param lead the first against the second, if two could be compared
 * @param tests each model against the baseline, by location and horizon
 * @param againstBaseline by model
 */
public record Comparison(
        List<Standing> ranking,
        Optional<Lead> lead,
        List<Test> tests,
        Map<String, BaselineComparison> againstBaseline) {

    /**
     * How models are ranked.
     *
     * @param leastShare of the number of the baseline's scored targets, that a model needs to be ranked
     */
    public record Rules(Loss loss, Wis wis, double leastShare, long seed) {
        public boolean admits(double targets, double baselinesTargets) {
            return targets >= leastShare * baselinesTargets;
        }
    }

    /**
     * Skill below 1 is better than the baseline. It is NaN for a model that is not ranked.
     *
     * @param n the targets shared with the baseline
     * @param wisSkill the skill by WIS, whatever the ranking's own loss; likewise {@code logWisSkill}
     */
    public record Standing(
            String model,
            double skill,
            double lower,
            double upper,
            double pValue,
            long n,
            double wisSkill,
            double logWisSkill,
            Optional<String> whyUnranked) {

        public boolean isRanked() {
            return whyUnranked.isEmpty();
        }
    }

    /** The leader's score over the runner-up's; the p-value allows for the leader's having been picked from all pairs. */
    public record Lead(String leader, String runnerUp, double ratio, double pValue) {}

    /** A Diebold-Mariano test; a negative difference favours the model. It is adjusted over the model's own tests. */
    public record Test(
            String model,
            String location,
            int horizon,
            int n,
            double difference,
            double statistic,
            double pValue,
            double adjusted) {

        Test adjustedTo(double value) {
            return new Test(model, location, horizon, n, difference, statistic, pValue, value);
        }
    }
}
