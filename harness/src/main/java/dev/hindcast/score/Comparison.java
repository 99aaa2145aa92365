package dev.hindcast.score;

import dev.hindcast.result.Loss;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Which model is better.
 *
 * @param ranking the models and the baseline, best first; then those with hindsight, and then those that are not ranked
 * @param tooFewTargets the number of models that have some targets, but too few to be ranked
 * @param lead the first against the second, if two could be compared
 * @param tests each model against the baseline, by location and horizon
 * @param againstBaseline by model
 */
public record Comparison(
        List<Standing> ranking,
        int tooFewTargets,
        Optional<Lead> lead,
        List<Test> tests,
        Map<String, BaselineComparison> againstBaseline) {

    /**
     * How models are ranked.
     *
     * @param leastShare of the baseline's scored targets, that a model needs to be ranked. If there are teams and the
     *     baseline is none of them, it is of the most that a team has
     * @param teams the ids of a hub's teams
     * @param hindsight the ids of the models that saw more than the others. They have a skill, but no rank
     */
    public record Rules(
            Loss loss, Scorer scorer, double leastShare, long seed, Set<String> teams, Set<String> hindsight) {
        Rules(Loss loss, Scorer scorer, double leastShare, long seed) {
            this(loss, scorer, leastShare, seed, Set.of(), Set.of());
        }
    }

    /** The 95% interval of a skill, and the p-value of its being 1. All are NaN where there is too little to test. */
    public record Evidence(double lower, double upper, double pValue) {
        static final Evidence NONE = new Evidence(Double.NaN, Double.NaN, Double.NaN);

        Evidence withPValue(double adjusted) {
            return new Evidence(lower, upper, adjusted);
        }
    }

    /**
     * A model's place in the ranking.
     *
     * @param rank from 1; equal skills share a rank, and a model that is not ranked or had hindsight has 0
     * @param skill below 1 is better than the baseline; NaN if not ranked, and infinite if only the baseline made no error
     * @param acrossLocations whether the skill holds across locations; its p-value is adjusted over the ranked models
     * @param overTime whether the skill would hold on other dates; its p-value is not adjusted
     * @param n the targets shared with the baseline
     * @param wisSkill the skill by WIS, whatever the ranking's own loss; likewise {@code logWisSkill}
     */
    public record Standing(
            String model,
            int rank,
            double skill,
            Evidence acrossLocations,
            Evidence overTime,
            long n,
            double wisSkill,
            double logWisSkill,
            Optional<String> whyUnranked) {
        static Standing unranked(String model, long n, String why) {
            return new Standing(
                    model, 0, Double.NaN, Evidence.NONE, Evidence.NONE, n, Double.NaN, Double.NaN, Optional.of(why));
        }

        public boolean isRanked() {
            return whyUnranked.isEmpty();
        }
    }

    /**
     * The leader against the runner-up.
     *
     * @param ratio of their scores; 0 if the leader alone made no error
     * @param locationsPValue adjusted over all pairs of ranked models
     * @param timePValue needs no adjustment, as beating the runner-up is harder the more models there are
     */
    public record Lead(String leader, String runnerUp, double ratio, double locationsPValue, double timePValue) {}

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
