package dev.hindcast.score;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The {@linkplain Skill pairwise sums} of just two models, by location and by origin, over any set of shared targets. */
final class PairSums {
    private static final int MODELS = 2;

    private final double[] total = new double[MODELS * MODELS];
    private final SortedMap<Integer, double[]> byLocation = new TreeMap<>();
    private final SortedMap<Integer, double[]> byOrigin = new TreeMap<>();
    private long targets;

    /** Takes in the two losses of one target, unless either is NaN. */
    void add(int location, int origin, double first, double second) {
        if (Double.isNaN(first + second)) {
            return;
        }
        double own = first + Skill.NO_LOSS;
        double other = second + Skill.NO_LOSS;
        double[] sums = {own, own, other, other};
        Skill.accumulate(total, 1, sums);
        Skill.accumulate(byLocation.computeIfAbsent(location, key -> new double[sums.length]), 1, sums);
        Skill.accumulate(byOrigin.computeIfAbsent(origin, key -> new double[sums.length]), 1, sums);
        targets++;
    }

    /** Returns the first model's loss as a multiple of the second's. */
    CovariateWorth.Ratio ratio(long seed, int threads) {
        Skill skill = new Skill(MODELS, total);
        if (targets == 0 || skill.isCapped(0, 1)) {
            return new CovariateWorth.Ratio(
                    targets == 0 ? Double.NaN : skill.relative(0, 1),
                    targets,
                    Comparison.Evidence.NONE,
                    Comparison.Evidence.NONE);
        }
        List<double[]> locations = List.copyOf(byLocation.values());
        return new CovariateWorth.Ratio(
                skill.relative(0, 1),
                targets,
                new LocationBootstrap(skill, locations, seed, threads)
                        .contrast(0, 1)
                        .evidence(),
                new CosineEstimator(skill, byOrigin.values().stream(), locations.stream())
                        .contrast(0, 1)
                        .evidence());
    }
}
