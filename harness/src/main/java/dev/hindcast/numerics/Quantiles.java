package dev.hindcast.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Sample quantiles, interpolated between order statistics as in R's default (type 7). */
public final class Quantiles {
    private static final int SORT_BELOW = 128;

    private Quantiles() {}

    /** The quantile of the first {@code count} values, which are in ascending order. */
    public static double ofSorted(double[] sorted, int count, double level) {
        double position = level * (count - 1);
        int below = (int) position;
        double share = position - below;
        return share == 0 || sorted[below] == sorted[below + 1]
                ? sorted[below]
                : sorted[below] + share * (sorted[below + 1] - sorted[below]);
    }

    /** The median of the first {@code count} values, which it may reorder. */
    public static double median(double[] values, int count) {
        return of(values, count, 0.5)[0];
    }

    /**
     * Quantiles of the first {@code count} values, which it may reorder. Sorting would cost more than the sampling
     * that the values come from, so they are dealt into buckets and only the buckets asked for are sorted.
     */
    public static double[] of(double[] values, int count, double... levels) {
        double[] quantiles = new double[levels.length];
        Buckets buckets = count < SORT_BELOW ? null : Buckets.deal(values, count);
        if (buckets == null) {
            Arrays.sort(values, 0, count);
        }
        for (int i = 0; i < levels.length; i++) {
            if (buckets != null) {
                int below = (int) (levels[i] * (count - 1));
                buckets.settle(below);
                buckets.settle(Math.min(below + 1, count - 1));
            }
            quantiles[i] = ofSorted(buckets == null ? values : buckets.values, count, levels[i]);
        }
        return quantiles;
    }

    /** Values in ascending buckets, unsorted within each. */
    private static final class Buckets {
        private final double[] values;
        private final int[] ends;
        private final double low;
        private final double scale;
        private int settled = -1;

        /** Null if the values are too alike to deal. */
        static @Nullable Buckets deal(double[] values, int count) {
            // The range comes from a sample, so that a far outlier does not crowd all the rest into one bucket.
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < count; i += count / 32) {
                low = Math.min(low, values[i]);
                high = Math.max(high, values[i]);
            }
            double scale = (count >> 1) / (high - low);
            return scale > 0 && Double.isFinite(scale) ? new Buckets(values, count, low, scale) : null;
        }

        private Buckets(double[] unsorted, int count, double low, double scale) {
            this.low = low;
            this.scale = scale;
            values = new double[count];
            ends = new int[count >> 1];
            for (int i = 0; i < count; i++) {
                ends[bucket(unsorted[i])]++;
            }
            for (int bucket = 0, start = 0; bucket < ends.length; bucket++) {
                int size = ends[bucket];
                ends[bucket] = start;
                start += size;
            }
            for (int i = 0; i < count; i++) {
                values[ends[bucket(unsorted[i])]++] = unsorted[i];
            }
        }

        private int bucket(double value) {
            return Math.max(0, Math.min((int) ((value - low) * scale), ends.length - 1));
        }

        /** Puts the value of this rank in its place. */
        void settle(int rank) {
            int bucket = bucket(values[rank]);
            if (bucket != settled) {
                Arrays.sort(values, bucket == 0 ? 0 : ends[bucket - 1], ends[bucket]);
                settled = bucket;
            }
        }
    }
}
