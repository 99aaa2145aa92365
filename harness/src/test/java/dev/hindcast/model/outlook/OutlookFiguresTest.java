package dev.hindcast.model.outlook;

import static dev.hindcast.testing.Fixtures.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.model.Request;
import dev.hindcast.model.outlook.Outlook.Point;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Target;
import dev.hindcast.simulate.Family;
import dev.hindcast.simulate.Simulation;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The papers' charts, on noiseless epidemics whose curves are known. */
class OutlookFiguresTest {
    private static Outlook outlook(String model, History history, Request request) {
        return ((LongRange) Fixtures.model(model)).outlook(history, request, 1000);
    }

    static List<Point> line(Outlook outlook, String titleStart, String nameStart) {
        return outlook.charts().stream()
                .filter(chart -> chart.title().startsWith(titleStart))
                .flatMap(chart -> chart.lines().stream())
                .filter(line -> line.name().startsWith(nameStart))
                .findFirst()
                .orElseThrow()
                .points();
    }

    static double on(List<Point> line, int day) {
        return line.stream()
                .filter(point -> point.x() == START.toEpochDay() + day)
                .findFirst()
                .orElseThrow()
                .y();
    }

    private static double[] column(Family family, String parameters, int days, int column) {
        return new Simulation(family, List.of(parameters.split(" ")), days)
                .csv(START, 1, Optional.empty(), 1)
                .lines()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.split(",", -1)[column]))
                .toArray();
    }

    @Test
    void gompertzDrawsItsCurveAndTracksItsParameters() {
        IntToDoubleFunction total = day -> 200 * Math.exp(0.3 * (1 - Math.exp(-0.06 * day)) / 0.06);
        Outlook outlook = outlook("gompertz-linear", Fixtures.cases(40, total), Fixtures.request());
        assertThat(on(line(outlook, "Reported and fitted totals", "fitted"), 60))
                .isCloseTo(total.applyAsDouble(60), withinPercentage(1e-4));
        assertThat(on(line(outlook, "Reported and fitted new", "fitted"), 20))
                .isCloseTo(total.applyAsDouble(20) - total.applyAsDouble(19), withinPercentage(1e-4));
        assertThat(on(line(outlook, "Slowing rate", "a"), 15)).isCloseTo(0.06, within(1e-7));
        assertThat(on(line(outlook, "Initial growth", "mu0"), 15)).isCloseTo(0.3, within(1e-7));
        assertThat(Indicators.finalIncidence(Fixtures.figure(outlook, "K"), 5e6).value())
                .isCloseTo(200 * Math.exp(5) / 50, withinPercentage(1e-4));
        assertThat(Indicators.finalIncidence(Fixtures.figure(outlook, "K"), 20_000)
                        .note())
                .contains("above the population");
    }

    @Test
    void rtRunsOnBeyondTheOriginAndShowsTheDelays() {
        double[] cases = column(Family.RT, "a=0.25 gamma=2 t0=20 t1=70 C=5", 100, 2);
        Outlook outlook = outlook("rt-basic", Fixtures.cases(60, day -> cases[day]), Fixtures.request());
        assertThat(on(line(outlook, "Totals of", "fitted"), 99)).isCloseTo(cases[99], withinPercentage(1));
        assertThat(on(line(outlook, "Growth rate", "r(t)"), 62)).isCloseTo(0.25 * 0.16 * 0.16, withinPercentage(15));
        Map<String, String> columns = Map.of(
                "incubation", "incubation", "death-lognormals", "death_lognormals", "death-gammas", "death_gammas");
        columns.forEach((name, column) -> assertThat(line(outlook, "Delays", name).stream()
                        .filter(point -> point.x() <= 10)
                        .mapToDouble(Point::y)
                        .sum())
                .isCloseTo(
                        Csv.only(Fixtures.reference("delay-cdfs.csv"), "days", 10)
                                .number(column),
                        within(1e-4)));
    }

    @Test
    void scirGivesR0AndItsCourseUnderConfinement() {
        String parameters = "beta=0.4 lambda=0.08 p=0.01 q=0.12 I0=500 population=1e12";
        Map<Measure, double[]> totals = Map.of(
                Measure.CASES, column(Family.SCIR, parameters, 80, 2),
                Measure.RECOVERED, column(Family.SCIR, parameters, 80, 3));
        History history = Fixtures.series(Target.CASES, totals)
                .knownOn(START.plusDays(59))
                .orElseThrow();
        Outlook outlook = outlook("scir", history, Fixtures.request().withConfinement(START.plusDays(10)));
        assertThat(Fixtures.figure(outlook, "R0").value()).isCloseTo(5, withinPercentage(5));
        assertThat(Fixtures.figure(outlook, "R0_confined").value()).isCloseTo(5 / 13.0, withinPercentage(10));
        // By eq. 1, R0* is 1 plus the mean growth rate of active cases since confinement, over lambda.
        double growth = Math.log(history.active(25) / history.active(10)) / 15;
        assertThat(on(line(outlook, "R0 under", "R0*"), 25)).isCloseTo(1 + growth / 0.08, withinPercentage(5));
        double[] removed = totals.get(Measure.RECOVERED);
        assertThat(on(line(outlook, "Removals", "forecast"), 70))
                .isCloseTo(removed[70] - removed[69], withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"gompertz-linear", "rt-extended", "scir"})
    void whatIsBacktestedIsWhatIsPrinted(String model) {
        History history = Fixtures.example("Italy", "2020-04-25");
        WaveForecast wave = ((LongRange) Fixtures.model(model)).forecastWave(history, Fixtures.request());
        assertThat(wave.figures()).hasSize(2);
        assertThat(outlook(model, history, Fixtures.request()).figures())
                .containsAll(wave.figures().values());
    }
}
