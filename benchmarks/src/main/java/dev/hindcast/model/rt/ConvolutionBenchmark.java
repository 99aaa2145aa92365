package dev.hindcast.model.rt;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Eq. 12 for sixty days of a curve like Italy's, from infections that are already computed. */
@State(Scope.Thread)
public class ConvolutionBenchmark {
    private static final double[] POINT = SearchSpace.point(0.15, 5, 16, 100, 0);

    private final int start;
    private final int days;
    private final Registration registration = new Registration(Plain.LAG);
    private final Infections infections;
    private final double[] infected = Plain.infected(POINT);
    private final double[] ones;
    private final double[] padded;
    private final double[] out;

    public ConvolutionBenchmark() {
        this(15, 60);
    }

    ConvolutionBenchmark(int start, int days) {
        this.start = start;
        this.days = days;
        infections = registration.infections(Rate.POWER, Plain.SPACE.latestStart() + days);
        registration.align(start);
        infections.setFirst(POINT, registration.lastModelDay(days));
        ones = Registration.unitScale(days);
        padded = new double[ones.length];
        out = new double[days];
    }

    @Benchmark
    public double[] tuned() {
        registration.register(infections.signal, 0, days, ones, padded);
        return padded;
    }

    @Benchmark
    public double[] plain() {
        return Plain.registered(infected, start, out);
    }
}
