package dev.hindcast.bench;

import dev.hindcast.Hindcast;
import java.nio.file.Path;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The example scenario on one thread, from reading the file to writing the report. */
@State(Scope.Thread)
public class BacktestBenchmark {
    @Benchmark
    public String example() {
        return Hindcast.of(Windows.EXAMPLE)
                .out(Path.of("target/backtest"))
                .threads(1)
                .run()
                .verdict();
    }
}
