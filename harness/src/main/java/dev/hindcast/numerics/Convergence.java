package dev.hindcast.numerics;

/** The diagnostics of Markov chains, on split chains as in Gelman et al., Bayesian Data Analysis, 3rd ed., 11.4-5. */
public record Convergence(double effectiveSize, double rhat) {
    /** {@code draws} holds {@code chains} chains of equal, even length one after another. */
    public static Convergence of(double[] draws, int chains) {
        int halves = 2 * chains;
        int length = draws.length / halves;
        double[] centred = new double[draws.length];
        double[] means = new double[halves];
        double grandMean = 0;
        for (int half = 0; half < halves; half++) {
            double sum = 0;
            for (int i = half * length; i < (half + 1) * length; i++) {
                sum += draws[i];
            }
            means[half] = sum / length;
            grandMean += means[half] / halves;
            for (int i = half * length; i < (half + 1) * length; i++) {
                centred[i] = draws[i] - means[half];
            }
        }
        double between = 0;
        for (double mean : means) {
            between += (mean - grandMean) * (mean - grandMean) / (halves - 1);
        }
        Autocovariances first = Autocovariances.of(centred, length, 0);
        double variance = first.even();
        double within = variance * length / (length - 1);
        double pooled = variance + between;
        if (!(within > 0)) {
            return new Convergence(0, Double.POSITIVE_INFINITY);
        }
        // Geyer's initial monotone sequence: pairs of autocorrelations are summed while they stay positive.
        double time = -1;
        double previous = Double.POSITIVE_INFINITY;
        for (int lag = 0; lag + 1 < length; lag += 2) {
            Autocovariances at = lag == 0 ? first : Autocovariances.of(centred, length, lag);
            double pair = 2 - (2 * within - (lag == 0 ? within : at.even()) - at.odd()) / pooled;
            if (pair <= 0) {
                break;
            }
            previous = Math.min(previous, pair);
            time += 2 * previous;
        }
        return new Convergence(draws.length / Math.max(time, 1), Math.sqrt(pooled / within));
    }

    /** The worse of each diagnostic. */
    public Convergence worst(Convergence other) {
        return new Convergence(Math.min(effectiveSize, other.effectiveSize), Math.max(rhat, other.rhat));
    }

    /** At an even lag and at the next. */
    private record Autocovariances(double even, double odd) {
        static Autocovariances of(double[] centred, int length, int lag) {
            double firstEven = 0;
            double firstOdd = 0;
            double secondEven = 0;
            double secondOdd = 0;
            // Both lags and both halves of a chain at once, so that no addition waits for the one before it.
            for (int start = 0; start < centred.length; start += 2 * length) {
                int last = start + length - lag - 1;
                for (int i = start; i < last; i++) {
                    firstEven += centred[i] * centred[i + lag];
                    firstOdd += centred[i] * centred[i + lag + 1];
                    secondEven += centred[i + length] * centred[i + length + lag];
                    secondOdd += centred[i + length] * centred[i + length + lag + 1];
                }
                firstEven += centred[last] * centred[last + lag];
                secondEven += centred[last + length] * centred[last + length + lag];
            }
            return new Autocovariances(
                    (firstEven + secondEven) / centred.length, (firstOdd + secondOdd) / centred.length);
        }
    }
}
