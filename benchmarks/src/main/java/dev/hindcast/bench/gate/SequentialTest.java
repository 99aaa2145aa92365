package dev.hindcast.bench.gate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** The readings of one benchmark, which are added to until their verdict is clear. None is ever dropped. */
final class SequentialTest {
    static final int FEWEST_READINGS = 3;
    static final int MOST_READINGS = 30;

    interface Source {
        Reading read() throws IOException;
    }

    private final Source source;
    private final double limit;
    private final List<Reading> readings = new ArrayList<>();

    SequentialTest(Source source, double limit) {
        this.source = source;
        this.limit = limit;
    }

    /** Reads the undecided tests in rotation, so that a noisy spell is spread over them and none takes all the time. */
    static void run(List<SequentialTest> tests, BooleanSupplier outOfTime) throws IOException {
        for (int round = 0; round < MOST_READINGS; round++) {
            for (SequentialTest test : tests) {
                if (test.verdict() == Verdict.INCONCLUSIVE && !outOfTime.getAsBoolean()) {
                    test.readings.add(test.source.read());
                }
            }
        }
    }

    List<Reading> readings() {
        return List.copyOf(readings);
    }

    Verdict verdict() {
        return readings.size() < FEWEST_READINGS ? Verdict.INCONCLUSIVE : Verdict.of(Estimate.of(readings), limit);
    }
}
