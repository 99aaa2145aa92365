package dev.hindcast.model.rt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** A segment's days, counted from the onset: it begins on {@code begin} and is fitted to those before {@code end}. */
record SegmentDays(int begin, int end) {
    private static final int SHORTEST_FIRST = 24;
    private static final int SHORTEST_LATER = 7;
    private static final double LENGTH_IN_DELAYS = 1.5;
    /** Going back from the origin, segments lengthen after every so many, which keeps a long series cheap. */
    private static final int OF_EACH_LENGTH = 6;

    /** Section 5.4: a segment that the data cut short keeps its length, and so begins earlier. */
    static List<SegmentDays> asGiven(List<Integer> lengths, int days) {
        List<SegmentDays> layout = new ArrayList<>();
        for (int i = 0, end = 1; i < lengths.size() && end < days; i++) {
            end = Math.min(days, end + lengths.get(i));
            layout.add(new SegmentDays(Math.max(0, end - 1 - lengths.get(i)), end));
        }
        return layout;
    }

    /**
     * A segment's first days register infections from before it. So segments are longer than the mean delay, and each
     * is fitted into the next, where its own last infections are registered. Without that overlap every segment has to
     * undo the last one's extrapolation, and the extended model forecasts worse than the basic one.
     */
    static List<SegmentDays> backFromOrigin(int days, double meanDelay) {
        int length = Math.max(SHORTEST_LATER, (int) Math.round(LENGTH_IN_DELAYS * meanDelay));
        Deque<SegmentDays> layout = new ArrayDeque<>();
        for (int next = days - 1; next > 0; ) {
            int begin = next - length * (1 + layout.size() / OF_EACH_LENGTH);
            layout.addFirst(new SegmentDays(begin < SHORTEST_FIRST ? 0 : begin, Math.min(days, next + 1 + length)));
            next = layout.getFirst().begin();
        }
        return List.copyOf(layout);
    }
}
