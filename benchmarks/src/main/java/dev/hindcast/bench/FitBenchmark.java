package dev.hindcast.bench;

import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** One whole fit of each family, with its quantiles, as the mean over thirty real windows. */
@State(Scope.Thread)
@OperationsPerInvocation(30)
public class FitBenchmark {
    private final List<History> windows = Windows.thirty();
    private final Request request = Request.of(5, 1, 100);
    private final Model gompertz = Windows.preset("gompertz-last-three");
    private final Model rtBasic = Windows.preset("rt-basic");
    private final Model rtExtended = Windows.preset("rt-extended");
    private final Model scir = Windows.preset("scir");
    private final Model trend = Windows.preset("trend");

    @Benchmark
    public void gompertz(Blackhole sink) {
        fit(gompertz, sink);
    }

    @Benchmark
    public void rtBasic(Blackhole sink) {
        fit(rtBasic, sink);
    }

    @Benchmark
    public void rtExtended(Blackhole sink) {
        fit(rtExtended, sink);
    }

    @Benchmark
    public void scir(Blackhole sink) {
        fit(scir, sink);
    }

    @Benchmark
    public void trend(Blackhole sink) {
        fit(trend, sink);
    }

    private void fit(Model model, Blackhole sink) {
        windows.forEach(history -> sink.consume(model.forecast(history, request)));
    }
}
