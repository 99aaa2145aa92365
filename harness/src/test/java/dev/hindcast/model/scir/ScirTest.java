package dev.hindcast.model.scir;

import static dev.hindcast.testing.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.model.FitException;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.ModelContract;
import dev.hindcast.model.Request;
import dev.hindcast.numerics.Convergence;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Target;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ScirTest extends ModelContract {
    @Override
    protected List<String> entries() {
        return List.of("scir", "{type: scir, anchor: last}", "{type: scir, since: wave}");
    }

    @Test
    void italysPosteriorMatchesJags() {
        assertMatchesJags(Fixtures.example("Italy", "2020-04-05"), 100);
    }

    @Test
    void spainsPosteriorMatchesJags() {
        DataSet data = DataSet.read(
                Fixtures.publicData("spain-2020-03-31-tidy.csv").resolve("spain-2020-03-31-tidy.csv"),
                DataOptions.NONE,
                Target.CASES);
        assertMatchesJags(Fixtures.history(data, "Spain", "2020-03-30"), 1);
    }

    private static void assertMatchesJags(History history, double threshold) {
        List<Csv.Line> rows = Csv.where(Fixtures.reference("scir-posteriors.csv"), "location", history.location());
        for (int seed = 1; seed <= 5; seed++) {
            Request request = Request.of(5, seed, threshold)
                    .withConfinement(LocalDate.parse(rows.get(0).get("confinement")));
            Forecast forecast = new Scir().forecast(history, request);
            for (Csv.Line row : rows) {
                double tolerance = row.get("q025").isEmpty() ? 0.05 : (row.number("q975") - row.number("q025")) / 10;
                assertThat(value(forecast, row.get("parameter")))
                        .as(row.get("parameter"))
                        .isCloseTo(row.number("median"), within(tolerance));
            }
            assertThat(value(forecast, "ess")).isGreaterThanOrEqualTo(400);
            assertThat(value(forecast, "rhat")).isLessThan(1.05);
        }
    }

    /** Four days past confinement p and q are barely determined, and their posterior reaches the priors' limits. */
    @Test
    void agreesWithDirectIntegrationOnAShortHistory() {
        History history = Fixtures.example("Italy", "2020-03-03");
        Request request = Fixtures.request().withConfinement(LocalDate.parse("2020-02-28"));
        Forecast forecast = Fixtures.model("{type: scir, draws: 100000}").forecast(history, request);
        Quadrature exact = new Quadrature(history, history.firstDayAbove(100), 5);

        for (String name : List.of("beta", "lambda", "p", "q")) {
            Forecast.Parameter sampled = Fixtures.parameter(forecast, name);
            assertThat(exact.cdf(name, sampled.lower())).as(name).isCloseTo(0.025, within(0.006));
            assertThat(exact.cdf(name, sampled.value())).as(name).isCloseTo(0.5, within(0.015));
            assertThat(exact.cdf(name, sampled.upper())).as(name).isCloseTo(0.975, within(0.006));
        }
        assertThat(value(forecast, "peak_probability")).isCloseTo(exact.peakProbability(), within(0.005));
        assertThat(Fixtures.parameter(forecast, "p").upper()).isGreaterThan(4);
    }

    /** With no confinement yet, log I is a regression through the origin, whose predictive is Student's t. */
    @Test
    void thePredictiveOfPureGrowthIsStudentsT() {
        History history = Fixtures.example("Italy", "2020-03-08", Target.ACTIVE);
        Forecast forecast = Fixtures.model("{type: scir, draws: 200000}")
                .forecast(history, Fixtures.request().withConfinement(LocalDate.MAX));
        double[] y = Arrays.stream(history.values(history.firstDayAbove(100)))
                .map(Math::log)
                .toArray();
        int n = y.length - 1;
        double tt = IntStream.rangeClosed(1, n).map(t -> t * t).sum();
        double rate =
                IntStream.rangeClosed(1, n).mapToDouble(t -> t * (y[t] - y[0])).sum() / tt;
        double squares = IntStream.rangeClosed(1, n)
                .mapToDouble(t -> Math.pow(y[t] - y[0] - rate * t, 2))
                .sum();
        double freedom = n - 1 + 0.02;
        double scale = Math.sqrt((squares + 0.02) / freedom * (1 + (n + 5.0) * (n + 5.0) / tt));
        var student = new org.apache.commons.math3.distribution.TDistribution(freedom);
        for (int level = 0; level < Levels.COUNT; level++) {
            double standard = (Math.log(forecast.quantile(5, level)) - y[0] - rate * (n + 5)) / scale;
            assertThat(student.cumulativeProbability(standard)).isCloseTo(Levels.at(level), within(0.008));
        }
        assertThat(value(forecast, "q")).isZero();
    }

    @Test
    void theClosedFormFollowsTheFullEquationsWhileFewAreInfected() {
        double[] active = new Simulation(0.4, 0.08, 0.01, 0.12, 1e13).run(50, 10, 60)[0];
        Draws draws = new Draws(1);
        draws.set(0, 0.4, 0.08, 0.01, 0.12, 0);
        double[] logActive = Arrays.stream(active).map(Math::log).toArray();
        Posterior posterior = new Posterior(
                new Observations(logActive, new Observations.Removals(0, 0, 0), 0),
                10,
                1,
                draws,
                new Convergence(1, 1));
        for (int day = 0; day < 60; day++) {
            assertThat(posterior.logActive(0, day)).isCloseTo(logActive[day], within(1e-6));
        }
        int highest = IntStream.range(0, 60)
                .boxed()
                .max(Comparator.comparingDouble(day -> active[day]))
                .orElseThrow();
        double rise = logActive[highest] - logActive[highest - 1];
        double fall = logActive[highest] - logActive[highest + 1];
        double vertex = highest + (rise - fall) / (rise + fall) / 2;
        assertThat(posterior.peakDay(0)).isCloseTo(vertex, within(0.05));
    }

    @Test
    void findsTheConfinementDayAndForecastsTheCasesOfASimulation() {
        double[][] course = new Simulation(0.4, 0.08, 0.01, 0.12, 1e13).run(500, 14, 45);
        double[] cases = IntStream.range(0, 45)
                .mapToDouble(day -> course[0][day] + course[1][day])
                .toArray();
        History history = Fixtures.series(Target.CASES, Map.of(Measure.CASES, cases, Measure.RECOVERED, course[1]))
                .knownOn(Fixtures.START.plusDays(39))
                .orElseThrow();
        Forecast forecast = new Scir().forecast(history, Fixtures.request());
        assertThat(value(forecast, "confinement_day")).isEqualTo(14);
        assertThat(forecast.point(5)).isCloseTo(cases[44], withinPercentage(2));
    }

    /**
     * I = 1000 e^(0.1 t) exactly, while X / I swings between 0.01 e^1.5 and 0.01 / e^1.5. So lambda is about 0.01, to
     * within a factor of 1.7, and five days' removals are known to within a few percent of I.
     */
    @Test
    void noisyRemovalsDoNotWidenTheForecastOfCases() {
        double[] cases = new double[41];
        double[] removed = new double[41];
        for (int day = 0; day <= 40; day++) {
            double active = 1000 * Math.exp(0.1 * day);
            removed[day] = day == 0 ? 0 : removed[day - 1] + 0.01 * active * Math.exp(day % 2 == 0 ? 1.5 : -1.5);
            cases[day] = active + removed[day];
        }
        History history = Fixtures.series(Target.CASES, Map.of(Measure.CASES, cases, Measure.RECOVERED, removed))
                .knownOn(Fixtures.START.plusDays(40))
                .orElseThrow();
        Forecast forecast = new Scir().forecast(history, Fixtures.request().withConfinement(LocalDate.MAX));
        double expected = removed[40]
                + 1000 * Math.exp(4.5)
                + IntStream.rangeClosed(41, 45)
                        .mapToDouble(day -> 10 * Math.exp(0.1 * day))
                        .sum();
        assertThat(forecast.point(5)).isCloseTo(expected, withinPercentage(0.5));
        assertThat(forecast.quantile(5, Levels.COUNT - 1)).isCloseTo(expected, withinPercentage(8));
    }

    @Test
    void theShippedSimulationIsThatOfThePapersEquations() {
        double[][] course = Simulation.FIG_4.run(16, 10, 61);
        List<Csv.Line> rows = Csv.read(Fixtures.ROOT.resolve("scenarios/data/scir-simulation.csv"));
        assertThat(rows).hasSize(61);
        for (int day = 0; day < 61; day++) {
            assertThat(rows.get(day).number("cases")).isCloseTo(course[0][day] + course[1][day], within(0.01));
            assertThat(rows.get(day).number("recovered")).isCloseTo(course[1][day], within(0.01));
        }
    }

    @Test
    void samplesOnUntilTheEffectiveSizeIsEnoughAndFailsIfItNeverIs() {
        History history = Fixtures.example("Italy", "2020-04-05");
        assertThat(value(
                        Fixtures.model("{type: scir, draws: 200, min-ess: 1500}")
                                .forecast(history, Fixtures.request()),
                        "ess"))
                .isGreaterThanOrEqualTo(1500);
        assertThatThrownBy(() -> Fixtures.model("{type: scir, draws: 200, min-ess: 100000}")
                        .forecast(history, Fixtures.request()))
                .isInstanceOf(FitException.class)
                .hasMessageContaining("did not converge");
    }

    @Test
    void anAnchoredForecastStartsNearerTheLastObservation() {
        History history = Fixtures.example("Italy", "2020-05-10", Target.ACTIVE);
        double free = new Scir().forecast(history, Fixtures.request()).point(1);
        double anchored = Fixtures.model("{type: scir, anchor: last}")
                .forecast(history, Fixtures.request())
                .point(1);
        assertThat(anchored).isCloseTo(history.last(), withinPercentage(3));
        assertThat(Math.abs(anchored - history.last())).isLessThan(Math.abs(free - history.last()));
    }
}
