package dev.hindcast.model.wave;

import static dev.hindcast.testing.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.outlook.LongRange;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.series.History;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The three families on a series whose first wave is over by day 50, and whose second begins on day 60. */
class SinceWaveTest {
    private static final double FIRST_WAVE = gompertz(0.6, 0.15, 50);

    private static double gompertz(double mu0, double a, int t) {
        return 150 * Math.exp(mu0 * (1 - Math.exp(-a * t)) / a);
    }

    private static double total(int day) {
        return day < 60 ? gompertz(0.6, 0.15, Math.min(day, 50)) : FIRST_WAVE + gompertz(0.4, 0.08, day - 60);
    }

    private static History history(int days) {
        return Fixtures.cases(days, SinceWaveTest::total);
    }

    private static Model sinceWave(String preset) {
        return Fixtures.model("{type: " + preset + ", since: wave}");
    }

    @Test
    void gompertzRecoversTheSecondWaveOnTopOfTheFirst() {
        Model model = sinceWave("gompertz");
        Forecast forecast = model.forecast(history(90), Fixtures.request());
        assertThat(value(forecast, "wave_start")).isEqualTo(60);
        assertThat(value(forecast, "a")).isCloseTo(0.08, within(1e-8));
        assertThat(forecast.point(5)).isCloseTo(total(94), withinPercentage(1e-6));

        Outlook outlook = ((LongRange) model).outlook(history(90), Fixtures.request(), 1000);
        double finalSize = FIRST_WAVE + 150 * Math.exp(5);
        assertThat(value(forecast, "K")).isCloseTo(finalSize, withinPercentage(1e-4));
        assertThat(Fixtures.figure(outlook, "K").value()).isCloseTo(finalSize, withinPercentage(1e-4));
        assertThat(Fixtures.figure(outlook, "peak_date").value())
                .isCloseTo(Fixtures.START.toEpochDay() + 60 + Math.log(5) / 0.08, within(1e-3));
    }

    @Test
    void rtFollowsTheSecondWave() {
        Model model = sinceWave("rt");
        Forecast forecast = model.forecast(history(100), Fixtures.request());
        assertThat(value(forecast, "wave_start")).isEqualTo(60);
        assertThat(forecast.point(5)).isCloseTo(total(104), withinPercentage(1));
        Outlook outlook = ((LongRange) model).outlook(history(100), Fixtures.request(), 1000);
        assertThat(Fixtures.figure(outlook, "final_size").value())
                .isCloseTo(FIRST_WAVE + 150 * Math.exp(5), withinPercentage(5));
    }

    @Test
    void scirEstimatesConfinementAnewWhenTheGivenDateIsAnEarlierWaves() {
        Model model = sinceWave("scir");
        LocalDate earlier = Fixtures.START.plusDays(10);
        Forecast forecast = model.forecast(history(90), Fixtures.request().withConfinement(earlier));
        assertThat(value(forecast, "wave_start")).isEqualTo(60);
        assertThat(value(forecast, "confinement_day")).isGreaterThan(60);
        assertThat(forecast.parameters())
                .isEqualTo(model.forecast(history(90), Fixtures.request()).parameters());
    }

    @ParameterizedTest
    @ValueSource(strings = {"gompertz", "rt", "scir"})
    void untilAWaveIsThreeWeeksOldTheOneBeforeIsFitted(String type) {
        Forecast young = sinceWave(type).forecast(history(80), Fixtures.request());
        Forecast whole = Fixtures.model("{type: " + type + "}").forecast(history(80), Fixtures.request());
        assertThat(value(young, "wave_start")).isZero();
        assertThat(young.quantiles(5)).isEqualTo(whole.quantiles(5));
        assertThat(whole.parameters()).extracting(Forecast.Parameter::name).doesNotContain("wave_start");
        assertThat(value(sinceWave(type).forecast(history(81), Fixtures.request()), "wave_start"))
                .isEqualTo(60);
    }

    @Test
    void aWaveBelowTheThresholdCostsNoOrigin() {
        History history = Fixtures.cases(90, day -> total(Math.min(day, 59)) / 50 + 200 + 2 * Math.max(0, day - 59));
        assertThat(Wave.of(history, Since.WAVE, wave -> true).start()).isEqualTo(60);
        assertThat(value(sinceWave("gompertz").forecast(history, Fixtures.request()), "wave_start"))
                .isZero();
    }

    @Test
    void aWaveIsNotFittedAloneOnceACorrectionHasTakenBackMoreThanItsCounts() {
        History history = Fixtures.cases(90, day -> total(day) - (day < 88 ? 0 : total(88) - FIRST_WAVE + 1));
        assertThat(Wave.of(history, Since.WAVE, wave -> true).start()).isZero();
    }

    /** The limits are what a rougher rule reached. The test of the public data keeps the file current. */
    @ParameterizedTest
    @CsvSource({"gompertz, 0.0145", "rt-basic, 0.033", "rt-extended, 0.025"})
    void wavesLowerTheErrorInAutumn2020(String model, double limit) {
        List<Csv.Line> summary = Csv.read(Fixtures.ROOT.resolve("results/second-wave-since/summary.csv"));
        Csv.Line row = Csv.only(summary, "model", model + "-since-wave", "horizon", 5);
        assertThat(row.number("n")).isEqualTo(720);
        assertThat(row.number("mean_rel_error")).isLessThanOrEqualTo(limit);
    }
}
