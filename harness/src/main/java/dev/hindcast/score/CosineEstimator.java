package dev.hindcast.score;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tests whether a lead would hold on other dates, by the equal-weighted cosine estimator (Lazarus, Lewis, Stock and
 * Watson 2018). Each origin date counts once, however many locations it has, and only the slow swings of the lead
 * measure its variance. So errors that locations share, and that last for several origins, are allowed for.
 */
final class CosineEstimator {
    /** From this many locations on, the variance across them is steady enough to serve as a floor. */
    private static final int FEWEST_LOCATIONS_FOR_FLOOR = 5;

    /** A date or a location: its {@linkplain Skill#influence influence}, and the pairs that share a target in it. */
    private record Part(double[] influence, BitSet sharingPairs) {}

    private final Skill skill;
    private final List<Part> dates;
    private final List<Part> locations;

    /** Takes the pairwise sums of each origin date, in order, and of each location. */
    CosineEstimator(Skill skill, Stream<double[]> dates, Stream<double[]> locations) {
        this.skill = skill;
        this.dates = dates.map(this::part).toList();
        this.locations = locations.map(this::part).toList();
    }

    private Part part(double[] sums) {
        BitSet sharingPairs = new BitSet(sums.length);
        for (int pair = 0; pair < sums.length; pair++) {
            sharingPairs.set(pair, sums[pair] > 0);
        }
        return new Part(skill.influence(sums), sharingPairs);
    }

    Contrast contrast(int model, int reference) {
        double[] byDate = influences(dates, model, reference);
        int freedom = byDate.length < 2
                ? 0
                : (int) Math.max(1, 2 * StrictMath.cbrt((double) byDate.length * byDate.length) / 5);
        double variance = 0;
        for (int frequency = 1; frequency <= freedom; frequency++) {
            double projection = 0;
            for (int date = 0; date < byDate.length; date++) {
                projection += byDate[date] * StrictMath.cos(Math.PI * frequency * (date + 0.5) / byDate.length);
            }
            variance += 2 * projection * projection / freedom;
        }
        variance = Math.max(variance, varianceAcrossLocations(model, reference));
        return new Contrast(skill.logRelative(model, reference), Math.sqrt(variance), freedom);
    }

    private double varianceAcrossLocations(int model, int reference) {
        double[] byLocation = influences(locations, model, reference);
        double squares = 0;
        for (double influence : byLocation) {
            squares += influence * influence;
        }
        return byLocation.length < FEWEST_LOCATIONS_FOR_FLOOR
                ? 0
                : squares * byLocation.length / (byLocation.length - 1);
    }

    /**
     * Returns the influence on the contrast of each part in which the two share a target, so that a model with few
     * dates is tested on few. Any other part acts only through third models, and is added to the shared part before it.
     */
    private double[] influences(List<Part> parts, int model, int reference) {
        double[] influences = new double[parts.size()];
        int shared = 0;
        for (Part part : parts) {
            shared += part.sharingPairs().get(model * skill.models() + reference) ? 1 : 0;
            influences[Math.max(0, shared - 1)] += part.influence()[model] - part.influence()[reference];
        }
        return Arrays.copyOf(influences, shared);
    }
}
