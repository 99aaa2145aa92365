package dev.hindcast.model.wave;

import static dev.hindcast.testing.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Interval;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.gompertz.Gompertz;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.rt.Rt;
import dev.hindcast.model.scir.Scir;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.series.Quantity.Period;
import dev.hindcast.series.Target;
import dev.hindcast.testing.Fixtures;
import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class NewCountsTest {
    private static final Request REQUEST = Request.of(4, 1, 0);

    private static Quantity quantity(Kind kind, Period period) {
        return new Quantity("admissions", kind, period, Target.CASES);
    }

    private static History history(Period period, int length, IntToDoubleFunction count) {
        return History.of(
                "Place",
                quantity(Kind.NEW, period),
                Fixtures.START,
                IntStream.range(0, length).mapToDouble(count).toArray());
    }

    /** The new counts of the curve with N0 = 1000, mu0 = 0.8 and a = 0.16, from t = 0. */
    private static double increase(int t) {
        IntToDoubleFunction total = at -> at < 0 ? 0 : 1000 * Math.exp(5 * (1 - Math.exp(-0.16 * at)));
        return total.applyAsDouble(t) - total.applyAsDouble(t - 1);
    }

    @ParameterizedTest
    @EnumSource
    void gompertzForecastsTheDifferencesOfTheCurrentWavesCurve(Period period) {
        History history = history(period, 62, at -> at < 10 ? 3000 : increase(at - 40));
        Forecast forecast = new Gompertz().forecast(history, REQUEST);
        assertThat(value(forecast, "wave_start")).isEqualTo(40);
        for (int horizon = 1; horizon <= 4; horizon++) {
            assertThat(forecast.point(horizon)).isCloseTo(increase(21 + horizon), withinPercentage(1e-5));
        }

        Outlook outlook = new Gompertz().outlook(history, REQUEST, 1000);
        assertThat(Fixtures.figure(outlook, "K").value()).isCloseTo(1000 * Math.exp(5), withinPercentage(1e-4));
        assertThat(Fixtures.figure(outlook, "a").value()).isCloseTo(0.16 / period.days(), within(1e-8));
        assertThat(Fixtures.figure(outlook, "peak_date").value())
                .isCloseTo(Fixtures.START.toEpochDay() + period.days() * (40 + Math.log(5) / 0.16), within(1e-3));
    }

    @Test
    void rtForecastsTheDifferencesOfItsForecastOfTheTotal() {
        History totals = Fixtures.example("Italy", "2020-04-10");
        History counts =
                history(Period.DAY, totals.days(), day -> totals.value(day) - (day == 0 ? 0 : totals.value(day - 1)));
        Forecast total = new Rt().forecast(totals, REQUEST);
        Forecast count = new Rt().forecast(counts, REQUEST);
        for (int horizon = 2; horizon <= 4; horizon++) {
            assertThat(count.point(horizon)).isCloseTo(total.point(horizon) - total.point(horizon - 1), within(1e-6));
        }
    }

    /** The counts are Poisson times 5, so their variance is five times their mean. */
    @ParameterizedTest
    @CsvSource({"gompertz-constant, 1", "gompertz-constant, 4", "gompertz-last-three, 4"})
    void theIntervalsHoldTheirShareOfSimulatedCounts(String entry, int horizon) {
        Model model = Fixtures.model("{type: " + entry + ", since: start}");
        Well19937c random = new Well19937c(1);
        PoissonDistribution[] noise = IntStream.range(0, 19)
                .mapToObj(t -> new PoissonDistribution(random, increase(t) / 5, 1e-12, 10_000))
                .toArray(PoissonDistribution[]::new);
        int trials = 1000;
        int[] held = new int[Interval.values().length];
        for (int trial = 0; trial < trials; trial++) {
            Forecast forecast =
                    model.forecast(history(Period.WEEK, 15, t -> t == 0 ? 1000 : 5 * noise[t].sample()), REQUEST);
            double outcome = 5 * noise[14 + horizon].sample();
            for (int i = 0; i < held.length; i++) {
                Interval interval = Interval.values()[i];
                boolean inside = forecast.quantile(horizon, interval.lower()) <= outcome
                        && outcome <= forecast.quantile(horizon, interval.upper());
                held[i] += inside ? 1 : 0;
            }
        }
        assertThat((double) held[0] / trials).isCloseTo(0.5, within(0.06));
        assertThat((double) held[1] / trials).isCloseTo(0.95, within(0.025));
    }

    @Test
    void aForecastScalesWithTheCounts() {
        double[] counts = new Random(2).doubles(40, 0.5, 1.5).toArray();
        Forecast small = new Gompertz().forecast(history(Period.WEEK, 40, t -> counts[t]), REQUEST);
        Forecast large = new Gompertz().forecast(history(Period.WEEK, 40, t -> 1e6 * counts[t]), REQUEST);
        for (int level = Levels.MEDIAN; level < Levels.COUNT; level++) {
            assertThat(large.quantile(4, level)).isCloseTo(1e6 * small.quantile(4, level), withinPercentage(1e-3));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"gompertz-constant", "gompertz-last-three", "rt-basic", "rt-extended"})
    void seasonsOfZerosGiveForecastsOrReasons(String entry) {
        Model model = Fixtures.model(entry);
        Random random = new Random(3);
        int forecasts = 0;
        for (double height : new double[] {0, 1, 4, 5000}) {
            double[] counts = new double[130];
            Arrays.setAll(
                    counts,
                    t -> Math.floor(random.nextDouble()
                            * (1.05 * Math.signum(height) + height * Math.max(0, Math.sin(t / 8.0 - 1)))));
            for (int length = 1; length <= counts.length; length++) {
                History history = history(entry.startsWith("rt") ? Period.DAY : Period.WEEK, length, t -> counts[t]);
                if (model.whyIneligible(history, REQUEST).isEmpty()) {
                    double[] quantiles = model.forecast(history, REQUEST).quantiles(4);
                    assertThat(quantiles).isSorted();
                    assertThat(Arrays.stream(quantiles)).allMatch(q -> q >= 0 && Double.isFinite(q));
                    forecasts++;
                }
            }
        }
        assertThat(forecasts).isGreaterThan(100);
    }

    @Test
    void eachFamilySaysWhyItCannotServeAQuantity() {
        assertThat(new Gompertz().whyUnsupported(quantity(Kind.TOTAL, Period.WEEK)))
                .isEmpty();
        assertThat(new Gompertz().whyUnsupported(quantity(Kind.NEW, Period.WEEK)))
                .isEmpty();
        assertThat(new Gompertz()
                        .whyUnsupported(quantity(Kind.LEVEL, Period.WEEK))
                        .orElseThrow())
                .contains("levels");
        assertThat(new Rt().whyUnsupported(quantity(Kind.NEW, Period.DAY))).isEmpty();
        assertThat(new Rt().whyUnsupported(quantity(Kind.NEW, Period.WEEK)).orElseThrow())
                .contains("daily");
        assertThat(new Rt().whyUnsupported(Quantity.of(Target.ACTIVE)).orElseThrow())
                .contains("levels");
        assertThat(new Scir().whyUnsupported(Quantity.of(Target.ACTIVE))).isEmpty();
        assertThat(new Scir().whyUnsupported(quantity(Kind.NEW, Period.DAY)).orElseThrow())
                .contains("active cases");
    }
}
