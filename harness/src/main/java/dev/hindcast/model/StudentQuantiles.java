package dev.hindcast.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.distribution.TDistribution;

/** Student's t at the {@link Levels}, for models whose prediction intervals come from least squares. */
public final class StudentQuantiles {
    private static final Map<Integer, StudentQuantiles> CACHE = new ConcurrentHashMap<>();

    private final double[] standard = new double[Levels.COUNT];

    public static StudentQuantiles of(int degreesOfFreedom) {
        StudentQuantiles known = CACHE.get(degreesOfFreedom);
        return known != null ? known : CACHE.computeIfAbsent(degreesOfFreedom, StudentQuantiles::new);
    }

    private StudentQuantiles(int degreesOfFreedom) {
        TDistribution distribution = new TDistribution(null, degreesOfFreedom, 1e-12);
        for (int index = Levels.MEDIAN + 1; index < Levels.COUNT; index++) {
            standard[index] = distribution.inverseCumulativeProbability(Levels.at(index));
            standard[Levels.opposite(index)] = -standard[index];
        }
    }

    /** The standard quantile at an index of the levels. */
    public double at(int index) {
        return standard[index];
    }

    /** Fills and returns {@code out}. */
    public double[] around(double centre, double scale, double[] out) {
        if (!Double.isFinite(scale)) {
            throw new FitException("the prediction interval is not finite");
        }
        for (int index = 0; index < Levels.COUNT; index++) {
            out[index] = centre + scale * standard[index];
        }
        return out;
    }
}
