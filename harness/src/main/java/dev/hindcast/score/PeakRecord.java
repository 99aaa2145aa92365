package dev.hindcast.score;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.Interval;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * One model's forecasts of a peak, by the periods from the round to the real peak: negative before it.
 *
 * @param byLead on the targets that the baseline forecast too
 */
public record PeakRecord(String model, SortedMap<Integer, Sums> byLead) {
    /**
     * Some forecasts' scores.
     *
     * @param held the number of central 95% intervals that held the outcome
     * @param near the sum of the probabilities of the peak's period and its two neighbours; NaN for a peak's size
     */
    public record Sums(LossRatio loss, long held, double near) {
        static final Sums NONE = new Sums(LossRatio.NONE, 0, 0);

        Sums plus(Sums other) {
            return new Sums(loss.plus(other.loss), held + other.held, near + other.near);
        }

        public double meanLoss() {
            return loss.own() / (double) loss.n();
        }

        public double coverage() {
            return (double) held / (double) loss.n();
        }

        public double meanNear() {
            return near / (double) loss.n();
        }
    }

    public static PeakRecord of(Results results, Comparison.Rules rules, String model) {
        SortedMap<Integer, Sums> byLead = new TreeMap<>();
        for (int location = 0; location < results.locations().size(); location++) {
            Outcomes outcomes = results.locations().get(location);
            TargetLosses own = TargetLosses.of(model, location, results, rules);
            TargetLosses baseline = TargetLosses.of(results.baseline(), location, results, rules);
            for (int index = 0; index < own.attempts().size(); index++) {
                LossRatio loss = new LossRatio(own.against(baseline, index), baseline.against(own, index), 1);
                if (!Double.isNaN(loss.own()) && own.attempts().get(index) instanceof Attempt.Issued issued) {
                    int round = results.timeline().containing(results.timeline().originDay(issued.origin()));
                    byLead.merge(
                            round - outcomes.timeOf(issued.origin(), 1),
                            sums(loss, issued, outcomes.of(issued.origin(), 1)),
                            Sums::plus);
                }
            }
        }
        return new PeakRecord(model, byLead);
    }

    private static Sums sums(LossRatio loss, Attempt.Issued issued, double outcome) {
        Interval interval = Interval.NINETY_FIVE;
        if (issued.probabilities().isEmpty()) {
            boolean held = issued.forecast().quantile(1, interval.lower()) <= outcome
                    && outcome <= issued.forecast().quantile(1, interval.upper());
            return new Sums(loss, held ? 1 : 0, Double.NaN);
        }
        double[] probabilities = requireNonNull(issued.probabilities().get(1));
        int peak = (int) outcome - 1;
        double before = Arrays.stream(probabilities, 0, peak).sum();
        boolean held =
                before + probabilities[peak] >= Levels.at(interval.lower()) && before < Levels.at(interval.upper());
        double near = Arrays.stream(probabilities, Math.max(0, peak - 1), Math.min(probabilities.length, peak + 2))
                .sum();
        return new Sums(loss, held ? 1 : 0, near);
    }

    /** Returns the sums over a range of leads, both ends included. */
    public Sums between(int first, int last) {
        return byLead.entrySet().stream()
                .filter(lead -> lead.getKey() >= first && lead.getKey() <= last)
                .map(Map.Entry::getValue)
                .reduce(Sums.NONE, Sums::plus);
    }
}
