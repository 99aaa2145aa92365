package dev.hindcast.model.rt;

import dev.hindcast.bench.Windows;
import dev.hindcast.model.wave.Since;
import dev.hindcast.model.wave.Wave;
import dev.hindcast.series.History;
import java.time.LocalDate;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The least error over the whole grid, on sixty days of Italy. The tuned search also does the scan for the shift. */
@State(Scope.Thread)
public class GridSearchBenchmark {
    private final CurveBank bank = CurveBank.of(Plain.SPACE, Plain.LAG);
    private final Window window;
    private final int[] starts;

    public GridSearchBenchmark() {
        History italy = Windows.of(Windows.EXAMPLE, "Italy", LocalDate.of(2020, 4, 22));
        window = Window.of(italy.values(Rt.onset(Wave.of(italy, Since.START, wave -> true))), 0);
        starts = new GridSearch(bank, Plain.SPACE, window).starts();
    }

    @Benchmark
    public double tuned() {
        return new GridSearch(bank, Plain.SPACE, window)
                .bestOfEachFamily()
                .get(0)
                .error();
    }

    @Benchmark
    public double plain() {
        return Plain.leastError(bank.points, starts, window);
    }
}
