package dev.hindcast.score;

import dev.hindcast.parallel.InOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Tests whether a lead holds across locations, over the dates of the study, by resampling whole locations. It cannot
 * tell whether the lead would hold on other dates, since the locations share their waves: see {@link CosineEstimator}.
 */
final class LocationBootstrap {
    private static final int RESAMPLES = 1000;
    private static final int BATCH = RESAMPLES / 20;

    private final Skill skill;
    private final List<double[]> locations;
    /** Each model's log skill in each resample. */
    private final List<double[]> resampled = new ArrayList<>();

    /** {@code locations} holds the pairwise sums of each. */
    LocationBootstrap(Skill skill, List<double[]> locations, long seed, int threads) {
        this.skill = skill;
        this.locations = locations;
        int[][] times = new int[locations.size() < 2 ? 0 : RESAMPLES][locations.size()];
        UniformRandomProvider random = new SplitMix64(seed);
        for (int[] drawn : times) {
            for (int draw = 0; draw < drawn.length; draw++) {
                drawn[random.nextInt(drawn.length)]++;
            }
        }
        InOrder.map(
                threads,
                times.length / BATCH,
                batch -> Arrays.stream(times, batch * BATCH, (batch + 1) * BATCH)
                        .map(this::resample)
                        .toList(),
                resampled::addAll);
    }

    private double[] resample(int[] times) {
        double[] sums = new double[skill.models() * skill.models()];
        for (int location = 0; location < times.length; location++) {
            if (times[location] > 0) {
                Skill.accumulate(sums, times[location], locations.get(location));
            }
        }
        return new Skill(skill.models(), sums).logTheta();
    }

    /** Uses Student's t, since the resamples' own quantiles are far too narrow with few locations. */
    Contrast contrast(int model, int reference) {
        int shared = 0;
        for (double[] sums : locations) {
            shared += sums[model * skill.models() + reference] > 0 ? 1 : 0;
        }
        double log = skill.logRelative(model, reference);
        double squares = 0;
        double sum = 0;
        int count = 0;
        for (double[] logs : resampled) {
            double deviation = logs[model] - logs[reference] - log;
            if (!Double.isNaN(deviation)) {
                sum += deviation;
                squares += deviation * deviation;
                count++;
            }
        }
        double variance = Math.max(0, squares - sum * sum / count) / (count - 1);
        return new Contrast(log, Math.sqrt(variance * shared / (shared - 1)), shared - 1);
    }
}
