package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static dev.hindcast.testing.Csv.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateCommandTest {
    @TempDir
    Path folder;

    static Cli simulate(String words) {
        return Cli.of(Stream.of(("simulate " + words).split(" ")).toArray());
    }

    private List<Csv.Line> rows(String words) {
        return Csv.read(Fixtures.write(folder, "data.csv", simulate(words).out()));
    }

    @Test
    void gompertzFollowsThePapersCurveInK() {
        List<Csv.Line> rows = rows("gompertz N0=50 K=20000 a=0.08 --days 40 --start 2021-01-01");
        assertThat(rows).hasSize(40);
        assertThat(only(rows, "date", "2021-01-31").number("cases"))
                .isCloseTo(20_000 * Math.exp(-Math.log(400) * Math.exp(-0.08 * 30)), within(1e-6));
    }

    @Test
    void rtMatchesSciPysCurves() {
        assertThat(Fixtures.reference("rt-curve.csv"))
                .filteredOn(expected -> expected.number("t") % 1 == 0)
                .hasSize(36)
                .allSatisfy(expected -> {
                    List<Csv.Line> rows = rows("rt C=1 a=%s gamma=%s t0=%s t1=%s"
                            .formatted(expected.all("a", "gamma", "t0", "t1").toArray()));
                    double registered = expected.number("registered");
                    assertThat(rows.get((int) expected.number("t")).number("cases"))
                            .isCloseTo(registered, within(1e-6 * (1 + registered)));
                });
    }

    /** ScirTest holds that file to an integration of its own. */
    @Test
    void theShippedScirSimulationComesFromIt() {
        assertThat(simulate("scir --start 2020-02-27 --days 61").out())
                .isEqualTo(Fixtures.read(Fixtures.ROOT.resolve("scenarios/data/scir-simulation.csv")));
    }

    @ParameterizedTest
    @CsvSource({"poisson, 0", "0.3, 0.3"})
    void noiseHasTheMeanAndVarianceAskedFor(String noise, double spread) {
        double mean = 1000 * Math.exp(0.1 * (1 - Math.exp(-0.05)) / 0.05) - 1000;
        double[] counts = where(
                        rows("gompertz N0=1000 mu0=0.1 --days 2 --locations 5000 --noise " + noise),
                        "date",
                        "2020-03-02")
                .stream()
                .mapToDouble(row -> row.number("cases") - 1000)
                .toArray();
        assertThat(StatUtils.mean(counts)).isCloseTo(mean, withinPercentage(2));
        assertThat(StatUtils.variance(counts)).isCloseTo(mean + Math.pow(spread * mean, 2), withinPercentage(8));
    }

    @Test
    void aSeedRepeatsAndActiveCasesStayPositive() {
        String words = "scir lambda=0.1 q=0.2 I0=100 --noise 0.4 --seed ";
        assertThat(simulate(words + 7).out())
                .isEqualTo(simulate(words + 7).out())
                .isNotEqualTo(simulate(words + 8).out());
        assertThat(rows(words + 7)).hasSize(150).allMatch(row -> row.number("recovered") <= row.number("cases"));
    }

    @ParameterizedTest
    @CsvSource({
        "gompertz a=0.07 mu0=0.4, 'type: gompertz, window: 100', a, 0.07",
        "rt a=0.3 gamma=2 t0=18 t1=66, type: rt, M, 4.8",
        "scir beta=0.5 lambda=0.08 q=0.1 I0=200 population=1e10, type: scir, beta, 0.5"
    })
    void eachFamilyRecoversWhatItWasGivenThroughNoise(String words, String model, String parameter, double given) {
        rows(words + " --noise poisson --days 70");
        Path scenario = Fixtures.write(
                folder,
                "study.yaml",
                "data: {file: data.csv}\norigins: {from: 2020-05-01, to: 2020-05-01}\nmodels: [{id: m, " + model
                        + "}]");
        List<Csv.Line> fits = Csv.read(Cli.run(scenario, folder.resolve("out")).resolve("fits.csv"));
        assertThat(only(fits, "model", "m", "parameter", parameter).number("value"))
                .isCloseTo(given, withinPercentage(15));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "scir betta=1 | did you mean 'beta'?",
                "scir beta | write NAME=VALUE",
                "scir beta=NaN | beta must be a number from 0 to 10",
                "scir beta=1 beta=2 | given twice",
                "gompertz K=1000 mu0=1 | not both",
                "gompertz mu0=5 a=0.01 | passes 10^15",
                "rt t0=30 t1=20 | t1 must be a number from 31",
                "rt --noise loud | --noise must be",
                "rt --days 0 | --days must be",
                "rt --start 1/3/2020 | --start must be"
            })
    void refusesWhatItCannotSimulate(String words, String message) {
        simulate(words).refuses(message);
    }

    @Test
    void leavesAnExistingFileAlone() {
        Path file = Fixtures.write(folder, "mine.csv", "mine");
        Cli.of("simulate", "rt", "--out", file).refuses("exists already");
        assertThat(file).hasContent("mine");
    }
}
