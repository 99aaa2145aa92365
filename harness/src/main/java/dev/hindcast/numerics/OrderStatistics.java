package dev.hindcast.numerics;

import java.util.Arrays;

/**
 * Finds values by their rank. Sorting them would cost more than the sampling that they come from, so they are dealt into
 * ascending buckets, and only a bucket that is asked for is sorted. Ranks are found fastest in order.
 *
 * <p>Each thread has one instance, since a run would otherwise allocate gigabytes of buckets. So an instance serves only
 * until its thread asks for another.
 */
public final class OrderStatistics {
    private static final ThreadLocal<OrderStatistics> OF_THREAD = ThreadLocal.withInitial(OrderStatistics::new);

    private static final int DEAL_FROM = 48;
    private static final int SAMPLED = 32;
    private static final int VALUES_PER_BUCKET = 3;

    private double[] values = {};

    // A bucket is a linked list of indices of values.
    private int[] sizes = new int[1];
    private int[] heads = new int[1];
    private int[] links = {};

    private int bucket;
    private int ranksBefore;
    private int sortedBucket;
    private double[] sorted = new double[DEAL_FROM];

    private OrderStatistics() {}

    /** Ranks the first {@code count} values, none of which is NaN. It does not change them. */
    public static OrderStatistics of(double[] values, int count) {
        OrderStatistics ranked = OF_THREAD.get();
        ranked.rank(values, count);
        return ranked;
    }

    private void rank(double[] given, int count) {
        values = given;
        bucket = 0;
        ranksBefore = 0;
        if (count >= DEAL_FROM && deal(count)) {
            sortedBucket = -1;
        } else {
            reserveSorted(count);
            System.arraycopy(values, 0, sorted, 0, count);
            Arrays.sort(sorted, 0, count);
            sizes[0] = count;
            sortedBucket = 0;
        }
    }

    /** Returns false if the values are too alike to deal. */
    private boolean deal(int count) {
        // The range comes from a sample, so that a far outlier does not crowd all the rest into one bucket.
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i += count / SAMPLED) {
            low = Math.min(low, values[i]);
            high = Math.max(high, values[i]);
        }
        int buckets = count / VALUES_PER_BUCKET;
        // The sample's range takes the middle half, which leaves room for the tails.
        double scale = buckets / (2 * (high - low));
        if (!(scale > 0 && Double.isFinite(scale))) {
            return false;
        }
        if (links.length < count) {
            sizes = new int[buckets];
            heads = new int[buckets];
            links = new int[count];
        }
        Arrays.fill(sizes, 0, buckets, 0);
        link(count, low - (high - low) / 2, scale, buckets - 1);
        return true;
    }

    private void link(int count, double low, double scale, int lastBucket) {
        for (int i = 0; i < count; i++) {
            int into = Math.max(0, Math.min((int) ((values[i] - low) * scale), lastBucket));
            sizes[into]++;
            links[i] = heads[into];
            heads[into] = i;
        }
    }

    /** Returns the value that so many others come before. */
    public double at(int rank) {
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
        boolean small = size < DEAL_FROM;
        reserveSorted(size);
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

    private void reserveSorted(int size) {
        if (size > sorted.length) {
            sorted = new double[size];
        }
    }
}
