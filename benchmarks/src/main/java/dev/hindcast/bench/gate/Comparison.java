package dev.hindcast.bench.gate;

import java.io.IOException;

/**
 * A benchmark of the working tree, and the control that it is timed against.
 *
 * @param against what the control is, for the table
 * @param expected the benchmark's time over the control's if nothing has changed
 * @param limit the multiple of that which is too slow
 */
record Comparison(Side own, Side control, String against, double expected, double limit) {
    /** Halfway, in ratio, between unchanged code and a slowdown of a quarter. */
    static final double COMMIT_LIMIT = 1.12;
    /** A ratio to scalar code differs this much between processors. */
    static final double RECORDED_LIMIT = 1.35;

    record Side(Build build, String benchmark) {
        Fork start() throws IOException {
            return new Fork(build, benchmark);
        }
    }

    static Comparison withCommit(String benchmark, Build tree, Build commit) {
        return new Comparison(new Side(tree, benchmark), new Side(commit, benchmark), commit.label(), 1, COMMIT_LIMIT);
    }

    /** Vectors narrower than those of the record may be slower in proportion. */
    static Comparison withRecord(Baseline.Ratio recorded, Build tree, int lanes) {
        String benchmark = recorded.benchmark();
        return new Comparison(
                new Side(tree, benchmark),
                new Side(tree, tree.referenceOf(benchmark)),
                "recorded",
                recorded.value(),
                RECORDED_LIMIT * Math.max(1, (double) recorded.lanes() / lanes));
    }

    Reading read() throws IOException {
        try (Fork ownFork = own.start();
                Fork controlFork = control.start()) {
            return PairedTiming.read(ownFork, controlFork).over(expected);
        }
    }
}
