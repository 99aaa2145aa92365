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
        return share == 0 ? sorted[below] : between(sorted[below], sorted[below + 1], share);
    }

    private static double between(double lower, double upper, double share) {
        return lower == upper ? lower : lower + share * (upper - lower);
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
            quantiles[i] = buckets == null ? ofSorted(values, count, levels[i]) : buckets.quantile(levels[i]);
        }
        return quantiles;
    }

    /** Values in ascending buckets, each a linked list, of which one at a time is taken out and sorted. */
    private static final class Buckets {
        private static final int VALUES_PER_BUCKET = 3;
        private static final int INSERT_BELOW = 48;

        private final double[] values;
        private final int[] sizes;
        private final int[] heads;
        private final int[] links;

        private int bucket;
        private int ranksBefore;
        private int sortedBucket = -1;
        private double[] sorted = new double[INSERT_BELOW];

        /** Null if the values are too alike to deal. */
        static @Nullable Buckets deal(double[] values, int count) {
            // The range comes from a sample, so that a far outlier does not crowd all the rest into one bucket.
            double low = Double.POSITIVE_INFINITY;
            double high = Double.NEGATIVE_INFINITY;
            for (int i = 0; i < count; i += count / 32) {
                low = Math.min(low, values[i]);
                high = Math.max(high, values[i]);
            }
            int buckets = count / VALUES_PER_BUCKET;
            // The sample's range takes the middle half, which leaves room for the tails.
            double scale = buckets / (2 * (high - low));
            return scale > 0 && Double.isFinite(scale)
                    ? new Buckets(values, count, buckets, low - (high - low) / 2, scale)
                    : null;
        }

        private Buckets(double[] values, int count, int buckets, double low, double scale) {
            this.values = values;
            sizes = new int[buckets];
            heads = new int[buckets];
            links = new int[count];
            for (int i = 0; i < count; i++) {
                int into = Math.max(0, Math.min((int) ((values[i] - low) * scale), buckets - 1));
                sizes[into]++;
                links[i] = heads[into];
                heads[into] = i;
            }
        }

        double quantile(double level) {
            double position = level * (links.length - 1);
            int below = (int) position;
            double lower = ofRank(below);
            return position == below ? lower : between(lower, ofRank(below + 1), position - below);
        }

        private double ofRank(int rank) {
            while (rank < ranksBefore) {
                ranksBefore -= sizes[--bucket];
            }
            while (rank >= ranksBefore + sizes[bucket]) {
                ranksBefore += sizes[bucket++];
            }
            if (bucket != sortedBucket) {
                sort(heads[bucket], sizes[bucket]);
                sortedBucket = bucket;
            }
            return sorted[rank - ranksBefore];
        }

        private void sort(int head, int size) {
            boolean small = size < INSERT_BELOW;
            if (size > sorted.length) {
                sorted = new double[size];
            }
            for (int taken = 0, i = head; taken < size; taken++, i = links[i]) {
                int at = taken;
                for (; small && at > 0 && sorted[at - 1] > values[i]; at--) {
                    sorted[at] = sorted[at - 1];
                }
                sorted[at] = values[i];
            }
            if (!small) {
                Arrays.sort(sorted, 0, size);
            }
        }
    }
}
