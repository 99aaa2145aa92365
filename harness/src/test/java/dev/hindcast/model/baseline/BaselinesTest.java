package dev.hindcast.model.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.ModelContract;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Target;
import dev.hindcast.testing.Fixtures;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BaselinesTest extends ModelContract {
    @Override
    protected List<String> entries() {
        return List.of("flat", "trend");
    }

    @Test
    void flatAddsTheLastWeeksMeanIncreaseAndNeverSubtracts() {
        // The last week of t^2 rises from 144 to 361.
        assertThat(new Flat()
                        .forecast(Fixtures.cases(20, t -> t * t), Fixtures.request())
                        .point(3))
                .isEqualTo(361 + 3 * 31);
        assertThat(new Flat()
                        .forecast(Fixtures.cases(20, t -> 900 - t), Fixtures.request())
                        .point(3))
                .isEqualTo(881);
    }

    @Test
    void flatsQuantilesAreItsPastErrorsMadeSymmetric() {
        // On t^2 the rule is short by h (h + 7) at every origin with a full week behind it.
        Forecast forecast = new Flat().forecast(Fixtures.cases(60, t -> t * t), Fixtures.request());
        assertThat(forecast.quantile(2, 20) - forecast.point(2)).isEqualTo(18);
        assertThat(forecast.quantile(2, 4) - forecast.point(2)).isEqualTo(-18);
    }

    @Test
    void trendRepeatsAWeeklyPattern() {
        double[] week = {0, 50, 200, 120, 110, 130, 90};
        IntToDoubleFunction total = t ->
                IntStream.rangeClosed(0, t).mapToDouble(day -> week[day % 7]).sum();
        Forecast forecast = new Trend().forecast(Fixtures.cases(60, total), Fixtures.request());
        for (int horizon = 1; horizon <= 5; horizon++) {
            assertThat(forecast.point(horizon)).isCloseTo(total.applyAsDouble(59 + horizon), within(1e-6));
        }
    }

    @Test
    void undampedTrendContinuesExponentialGrowth() {
        Model undamped = Fixtures.model("{type: trend, trust: 1, damping: 1, weekdays: false}");
        assertThat(undamped.forecast(Fixtures.cases(40, t -> 1e6 * Math.exp(0.1 * t)), Fixtures.request())
                        .point(5))
                .isCloseTo(1e6 * Math.exp(4.4), withinPercentage(0.001));
    }

    @Test
    void trendSpreadsWeeklyReportsAndDiscountsABacklog() {
        double[] weekly = IntStream.range(0, 43)
                .mapToDouble(t -> t % 7 == 0 ? 10.0 * t : Double.NaN)
                .toArray();
        History history = Fixtures.series(Target.CASES, Map.of(Measure.CASES, weekly))
                .knownOn(Fixtures.START.plusDays(42))
                .orElseThrow();
        assertThat(new Trend().forecast(history, Fixtures.request()).point(5)).isCloseTo(470, within(1e-6));
        History backlog = Fixtures.cases(40, t -> 100 * t + (t >= 38 ? 50_000 : 0));
        assertThat(new Trend().forecast(backlog, Fixtures.request()).point(5) - backlog.last())
                .isBetween(500.0, 750.0);
    }

    @Test
    void trendLetsActiveCasesFall() {
        Map<Measure, double[]> totals = Map.of(
                Measure.CASES,
                        IntStream.range(0, 30).mapToDouble(t -> 5000 + 10 * t).toArray(),
                Measure.RECOVERED,
                        IntStream.range(0, 30).mapToDouble(t -> 40 * t).toArray());
        History history = Fixtures.series(Target.ACTIVE, totals)
                .knownOn(Fixtures.START.plusDays(29))
                .orElseThrow();
        Forecast forecast = new Trend().forecast(history, Fixtures.request());
        assertThat(forecast.point(5)).isCloseTo(5000 - 30 * 34, within(1e-6));
        assertThat(forecast.quantiles(5)).isSorted();
    }
}
