package dev.hindcast.bench.gate;

import java.io.IOException;
import java.time.Duration;
import java.util.stream.DoubleStream;

/** Takes a reading from two fresh JVMs. They warm up side by side, then take turns, so that both meet the same noise. */
final class PairedTiming {
    private static final Duration WARM_UP_STEP = Duration.ofMillis(300);
    private static final Duration LONGEST_WARM_UP = Duration.ofSeconds(8);
    /** The JVMs are warm once their compilers are busy for less than this share of a step. */
    private static final double COMPILING_SHARE = 0.1;

    private static final Duration MEASUREMENT = Duration.ofMillis(600);

    private PairedTiming() {}

    static Reading read(Fork own, Fork control) throws IOException {
        warmUp(own, control);
        own.pin();
        control.pin();
        DoubleStream.Builder ownTimes = DoubleStream.builder();
        DoubleStream.Builder controlTimes = DoubleStream.builder();
        Deadline end = Deadline.after(MEASUREMENT);
        do {
            // In the order ABBA, a steady drift favours neither.
            ownTimes.add(own.time());
            controlTimes.add(control.time()).add(control.time());
            ownTimes.add(own.time());
        } while (!end.hasPassed());
        return Reading.ofPairs(ownTimes.build().toArray(), controlTimes.build().toArray());
    }

    private static void warmUp(Fork own, Fork control) throws IOException {
        Deadline end = Deadline.after(LONGEST_WARM_UP);
        long compiled = iterateBoth(own, control);
        long before;
        do {
            before = compiled;
            Deadline step = Deadline.after(WARM_UP_STEP);
            do {
                compiled = iterateBoth(own, control);
            } while (!step.hasPassed());
        } while (compiled - before > COMPILING_SHARE * WARM_UP_STEP.toMillis() && !end.hasPassed());
    }

    /** Returns the milliseconds that the two have spent compiling so far. */
    private static long iterateBoth(Fork own, Fork control) throws IOException {
        own.request();
        control.request();
        return own.await().compilingMillis() + control.await().compilingMillis();
    }
}
