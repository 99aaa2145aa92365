package dev.hindcast.bench;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.JointModel;
import dev.hindcast.model.Request;
import dev.hindcast.model.pooled.Pooled;
import dev.hindcast.series.History;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** One joint fit, with its quantiles, on the ten countries of the built-in table. */
@State(Scope.Thread)
public class PooledBenchmark {
    private final List<History> histories = Windows.series(Windows.EXAMPLE)
            .map(series -> series.knownOn(LocalDate.of(2020, 5, 10)).orElseThrow())
            .toList();
    private final Request request = Request.of(5, 1, 100);
    private final JointModel pooled = new Pooled();

    @Benchmark
    public Map<String, Forecast> fit() {
        return pooled.forecast(histories, List.of(), request);
    }
}
