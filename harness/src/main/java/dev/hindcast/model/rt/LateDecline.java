package dev.hindcast.model.rt;

import dev.hindcast.numerics.Elementary;
import java.util.List;

/**
 * A start for the search in which growth holds until near the end of the counts and then stops quickly. The basin of
 * such a curve is narrow, since the decline must meet the last few counts to the day, so the grid seldom lands in it.
 *
 * @param day when the decline begins, counted from the onset
 */
record LateDecline(int day, int span) {
    private static final double GAMMA = 0.3;

    /** One decline that only the last counts register, and an earlier, slower one. */
    static List<LateDecline> within(Window window) {
        return List.of(new LateDecline(window.days() - 9, 3), new LateDecline(window.days() - 20, 15));
    }

    /** The point with this decline, and with the first rate and the shift of {@code fitted}. */
    double[] graftedOn(double[] fitted) {
        double start = fitted[SearchSpace.START];
        return SearchSpace.point(Elementary.exp(fitted[SearchSpace.LOG_A]), GAMMA, start + day, span, start);
    }
}
