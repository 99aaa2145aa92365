package dev.hindcast.model.rt;

import static dev.hindcast.testing.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.ModelContract;
import dev.hindcast.numerics.DelayTable;
import dev.hindcast.numerics.Kernels;
import dev.hindcast.series.History;
import dev.hindcast.series.Target;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.LogNormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RtTest extends ModelContract {
    private static final Registration.Lag CASES =
            new Registration.Lag(Rt.delay("incubation").orElseThrow(), 2);
    private static final LogNormalDistribution INCUBATION = new LogNormalDistribution(1.621, 0.418);

    @Override
    protected List<String> entries() {
        return List.of(
                "rt-basic",
                "rt-extended",
                "{type: rt, rate: step, extended: true}",
                "{type: rt, effectiveness: 1.5, alpha: 2}",
                "{type: rt, extended: true, since: wave}");
    }

    @Test
    void theCurveMatchesSciPy() {
        for (Csv.Line row : Fixtures.reference("rt-curve.csv")) {
            Registration registration = new Registration(CASES);
            Infections infections = registration.infections(Rate.POWER, 300);
            registration.align(row.number("t"));
            double t0 = row.number("t0");
            infections.setFirst(
                    SearchSpace.point(row.number("a"), row.number("gamma"), t0, row.number("t1") - t0, 0),
                    registration.lastModelDay(1));
            double[] out = new double[Kernels.BLOCK];
            registration.register(infections.signal, 0, 1, Registration.unitScale(1), out);
            assertThat(out[0]).isCloseTo(row.number("registered"), withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"incubation", "death-lognormals", "death-gammas"})
    void theDelaysMatchSciPy(String name) {
        DelayTable table = DelayTable.of(Rt.delay(name).orElseThrow());
        for (Csv.Line row : Fixtures.reference("delay-cdfs.csv")) {
            double[] taps = new double[Kernels.padded(table.tapCount())];
            table.taps(row.number("days") % 1, taps);
            double cdf =
                    Arrays.stream(taps).limit((int) row.number("days") + 1L).sum();
            assertThat(cdf).isCloseTo(row.number(name.replace('-', '_')), within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"rt-example-fits.csv", "rt-narrow-minima.csv"})
    void fitsAsWellAsSciPyFromAHundredStarts(String file) {
        assertThat(Fixtures.reference(file)).isNotEmpty().allSatisfy(row -> {
            History history = Fixtures.example(row.get("location"), row.get("origin"));
            assertThat(value(new Rt().forecast(history, Fixtures.request()), "rmse"))
                    .isLessThanOrEqualTo(1.01 * row.number("rmse"));
        });
    }

    /** From the reported parameters alone: eq. 12 by quadrature, eq. 13, and the interval by finite differences. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "{type: rt}",
                "{type: rt, alpha: 1.5}",
                "{type: rt, rate: step}",
                "{type: rt, segments: [25, 30]}"
            })
    void theReportedParametersGiveTheReportedForecast(String entry) {
        History history = Fixtures.example("Germany", "2020-04-17");
        Forecast forecast = Fixtures.model(entry).forecast(history, Fixtures.request());
        Map<String, Double> fitted = forecast.parameters().stream()
                .collect(Collectors.toMap(Forecast.Parameter::name, Forecast.Parameter::value));
        int onset = (int) ChronoUnit.DAYS.between(history.date(0), LocalDate.parse("2020-02-27"));
        int days = history.days() - onset;
        double[] curve = registered(fitted, onset, days + 5);
        double[] weights = IntStream.rangeClosed(1, days)
                .mapToDouble(i -> Math.pow(i, entry.contains("alpha") ? 1.5 : 0))
                .toArray();
        double mean = Arrays.stream(weights).average().orElseThrow();
        double squares = IntStream.range(0, days)
                .mapToDouble(i -> weights[i] / mean * Math.pow(history.value(onset + i) - curve[i], 2))
                .sum();
        assertThat(value(forecast, "rmse")).isCloseTo(Math.sqrt(squares / days), withinPercentage(0.01));
        assertThat(forecast.point(5)).isCloseTo(curve[days + 4], withinPercentage(0.001));

        List<double[]> columns = Stream.of("a", "gamma", "b", "shift", "C", "a_2", "gamma_2")
                .filter(fitted::containsKey)
                .map(name -> {
                    Map<String, Double> moved = new HashMap<>(fitted);
                    moved.merge(name, 1 + 1e-6, (value, factor) -> value * factor);
                    double[] other = registered(moved, onset, days + 5);
                    return IntStream.range(0, days + 5)
                            .mapToDouble(i -> (other[i] - curve[i]) * (i < days ? Math.sqrt(weights[i] / mean) : 1))
                            .toArray();
                })
                .toList();
        RealMatrix all = MatrixUtils.createRealMatrix(columns.toArray(double[][]::new));
        RealMatrix seen = all.getSubMatrix(0, columns.size() - 1, 0, days - 1);
        double leverage = all.getColumnVector(days + 4)
                .dotProduct(
                        MatrixUtils.inverse(seen.multiply(seen.transpose())).operate(all.getColumnVector(days + 4)));
        int freedom = days - columns.size();
        double half = new TDistribution(freedom).inverseCumulativeProbability(0.995)
                * Math.sqrt(squares / freedom * (1 + leverage));
        assertThat(forecast.quantile(5, 24) - forecast.point(5)).isCloseTo(half, withinPercentage(1));
    }

    private static double[] registered(Map<String, Double> p, int onset, int days) {
        DoubleUnaryOperator rate = t -> {
            String k = t > p.getOrDefault("t0_2", 1e9) ? "_2" : "";
            double left = (p.get("t1" + k) - t) / (p.get("t1" + k) - p.get("t0" + k));
            return left >= 1
                    ? p.get("a")
                    : left <= 0
                            ? 0
                            : p.containsKey("b") ? p.get("b") : p.get("a" + k) * Math.pow(left, p.get("gamma" + k));
        };
        return Arrays.stream(registered(rate, onset + p.get("shift"), days))
                .map(n -> n * p.get("C"))
                .toArray();
    }

    private static double[] registered(DoubleUnaryOperator rate, double start, int days) {
        double[] counts = new double[days];
        double log = 0;
        for (int k = 0; k < start + days; k++) {
            double before = Math.exp(log);
            for (int step = 0; step < 200; step++) {
                log += rate.applyAsDouble(k + (step + 0.5) / 200) / 200;
            }
            for (int day = 0; day < days; day++) {
                counts[day] += (Math.exp(log) - before) * INCUBATION.cumulativeProbability(start + day - k - 2.5);
            }
        }
        return counts;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 1.4, 1.7, 30})
    void theEffectivenessConstraintHolds(double effectiveness) {
        for (String origin : List.of("2020-03-15", "2020-05-10")) {
            Forecast forecast = Fixtures.model("{type: rt, effectiveness: " + effectiveness + "}")
                    .forecast(Fixtures.example("Spain", origin), Fixtures.request());
            double span = value(forecast, "t1") - value(forecast, "t0");
            assertThat(value(forecast, "a") * span / (value(forecast, "gamma") + 1))
                    .isCloseTo(effectiveness, within(1e-9));
            assertThat(value(forecast, "a")).isBetween(0.01 - 1e-12, 1 + 1e-12);
            assertThat(value(forecast, "gamma")).isBetween(0.1 - 1e-12, 10 + 1e-12);
            assertThat(span).isBetween(2.0, 150.0).isEqualTo(Math.rint(span));
        }
    }

    @Test
    void recoversThePeakAndFinalSizeOfASimulatedWave() {
        double[] counts = registered(t -> t < 20 ? 0.25 : t < 60 ? 0.25 * Math.pow((60 - t) / 40, 3) : 0, 0, 70);
        Forecast forecast = new Rt().forecast(Fixtures.cases(70, day -> 10 * counts[day]), Fixtures.request());
        assertThat(value(forecast, "M")).isCloseTo(0.25 * 40 / 4, withinPercentage(2));
        assertThat(value(forecast, "final_size")).isCloseTo(10 * (Math.exp(7.5) - 1), withinPercentage(0.1));
        assertThat(value(forecast, "peak") - value(forecast, "shift"))
                .isCloseTo(60 - Math.pow(3 / 0.25 * Math.pow(40, 3), 0.25), within(0.2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rt-extended", "{type: rt, segments: [42, 27]}"})
    void theExtendedModelFollowsAChangeOfTrendThatTheBasicOneMisses(String entry) {
        double[] counts = registered(
                t -> t < 20 ? 0.25 : t < 52 ? 0.25 * Math.pow((60 - t) / 40, 3) : 0.05 * (150 - t) / 98, 0, 85);
        History history = Fixtures.cases(80, day -> 10 * counts[day]);
        Model extended = Fixtures.model(entry);
        double basicError =
                Math.abs(new Rt().forecast(history, Fixtures.request()).point(5) / (10 * counts[84]) - 1);
        double extendedError =
                Math.abs(extended.forecast(history, Fixtures.request()).point(5) / (10 * counts[84]) - 1);
        assertThat(basicError).isGreaterThan(0.05);
        assertThat(extendedError).isLessThan(0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rt-extended", "{type: rt, segments: [8, 30, 10]}"})
    void segmentsBeginInTheOrderOfEquation8(String entry) {
        Model model = Fixtures.model(entry);
        for (String location : List.of("Iran", "France", "Germany")) {
            for (String origin : List.of("2020-04-01", "2020-04-17", "2020-05-08")) {
                Forecast forecast = model.forecast(Fixtures.example(location, origin), Fixtures.request());
                assertThat(forecast.parameters())
                        .as(location + " on " + origin)
                        .filteredOn(parameter -> parameter.name().startsWith("t0"))
                        .extracting(Forecast.Parameter::value)
                        .isSorted()
                        .doesNotHaveDuplicates();
            }
        }
    }

    /** The wave ends at 10 (e^7.5 - 1) = 18,070, and one last count of 20,000 cannot lift 100 days of it that far. */
    @Test
    void aFinalSizeBelowTheReportedCountIsWithheld() {
        double[] counts = registered(t -> t < 20 ? 0.25 : t < 60 ? 0.25 * Math.pow((60 - t) / 40, 3) : 0, 0, 100);
        History history = Fixtures.cases(100, day -> day < 99 ? 10 * counts[day] : 20_000);
        var finalSize = Fixtures.figure(new Rt().outlook(history, Fixtures.request(), 1000), "final_size");
        assertThat(finalSize.value()).isNaN();
        assertThat(finalSize.note()).contains("withheld", "below the 20000 already reported");
    }

    @Test
    void aShortHistoryGetsTheBasicFit() {
        History history = Fixtures.example("Italy", "2020-03-15");
        Forecast extended = Fixtures.model("rt-extended").forecast(history, Fixtures.request());
        assertThat(value(extended, "segments")).isEqualTo(1);
        assertThat(extended.quantiles(5))
                .isEqualTo(new Rt().forecast(history, Fixtures.request()).quantiles(5));
    }

    @Test
    void daysEndsTheFitEarly() {
        // Italy's onset is 23 February, so 20 days on is the end of the reference's first window.
        Forecast forecast = Fixtures.model("{type: rt, days: 20}")
                .forecast(Fixtures.example("Italy", "2020-04-20"), Fixtures.request());
        assertThat(value(forecast, "rmse")).isCloseTo(152.762893, withinPercentage(1));
    }

    @Test
    void deathsUseTheirOwnDelay() {
        History deaths = Fixtures.example("Italy", "2020-04-20", Target.DEATHS);
        double byDefault = new Rt().forecast(deaths, Fixtures.request()).point(5);
        assertThat(Fixtures.model("{type: rt, delay: 'lognormal(1.621, 0.418) + lognormal(2.351375257, 0.6011434688)'}")
                        .forecast(deaths, Fixtures.request())
                        .point(5))
                .isEqualTo(byDefault);
        assertThat(Fixtures.model("{type: rt, delay: incubation}")
                        .forecast(deaths, Fixtures.request())
                        .point(5))
                .isNotEqualTo(byDefault);
    }
}
