package dev.hindcast.hub.submission;

import dev.hindcast.io.cursor.TableCursor;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** One prediction's samples, as they are read. */
final class SampleRows {
    /** Numbers a file's sample ids, and the sets of them that its predictions have. */
    static final class Ids {
        private final Map<String, Integer> numbers = new HashMap<>();
        private final Map<IntBuffer, Integer> sets = new HashMap<>();

        int numberOf(String id) {
            return TableCursor.isMissing(id)
                    ? Prediction.Extras.UNMATCHED
                    : numbers.computeIfAbsent(id, key -> numbers.size());
        }

        private int numberOf(int[] ascending) {
            boolean distinct = IntStream.range(1, ascending.length).allMatch(i -> ascending[i] > ascending[i - 1]);
            return distinct && ascending[0] != Prediction.Extras.UNMATCHED
                    ? sets.computeIfAbsent(IntBuffer.wrap(ascending), key -> sets.size())
                    : Prediction.Extras.UNMATCHED;
        }
    }

    private final DoubleStream.Builder values = DoubleStream.builder();

    /** Each row's id in the high half and its place in the low half, so that sorting them orders the rows. */
    private final LongStream.Builder order = LongStream.builder();

    private int count;

    void add(int id, double value) {
        values.add(value);
        order.add((long) id << Integer.SIZE | count++);
    }

    /** It can be called once. */
    Prediction.Extras build(SortedMap<Double, Double> otherQuantiles, Ids ids) {
        double[] asRead = values.build().toArray();
        long[] byId = order.build().sorted().toArray();
        return new Prediction.Extras(
                otherQuantiles,
                Arrays.stream(byId).mapToDouble(row -> asRead[(int) row]).toArray(),
                ids.numberOf(Arrays.stream(byId)
                        .mapToInt(row -> (int) (row >> Integer.SIZE))
                        .toArray()),
                Prediction.Extras.NONE.probabilities());
    }
}
