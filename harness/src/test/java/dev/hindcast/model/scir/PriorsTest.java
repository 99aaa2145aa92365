package dev.hindcast.model.scir;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.model.Forecast;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Target;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A week after Italy's confinement the data say little about p and q, so the priors show. */
class PriorsTest {
    private final History italy = Fixtures.example("Italy", "2020-03-16");

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "published | anchor: none",
                "narrow | max-beta: 0.3, max-lambda: 0.025, max-p: 0.5, max-q: 0.15",
                "wide | max-beta: 5, max-lambda: 5, max-p: 3, max-q: 20",
                "noisy | precision-shape: 10, precision-rate: 2"
            })
    void theRatesR0AndTheSigmasMatchJags(String priors, String settings) {
        Forecast forecast = Fixtures.model("{type: scir, draws: 100000, " + settings + "}")
                .forecast(italy, Fixtures.request().withConfinement(LocalDate.parse("2020-03-09")));
        for (String name : List.of("beta", "lambda", "p", "q", "R0", "sigma_I", "sigma_X")) {
            Csv.Line jags = jags(priors, name);
            Forecast.Parameter own = Fixtures.parameter(forecast, name);
            var tolerance = within((jags.number("q975") - jags.number("q025")) / 50);
            assertThat(own.lower()).as(name).isCloseTo(jags.number("q025"), tolerance);
            assertThat(own.value()).as(name).isCloseTo(jags.number("median"), tolerance);
            assertThat(own.upper()).as(name).isCloseTo(jags.number("q975"), tolerance);
        }
    }

    @Test
    void theNextDaysRemovalsMatchJags() {
        var random = new SplitMix64(1L);
        Observations observations = Observations.of(italy, italy.firstDayAbove(100));
        Posterior posterior = Posterior.sample(observations, Priors.AS_PUBLISHED, 15, 100_000, 400, random);
        Predictive predictive = new Predictive(posterior, Priors.AS_PUBLISHED, false, random);
        double[] levels = {0.025, 0.5, 0.975};
        predictive.next(Target.CASES, levels);
        double[] removals = predictive.removals(levels);

        Csv.Line jags = jags("published", "removals");
        assertThat(removals[0]).isCloseTo(jags.number("q025"), withinPercentage(4));
        assertThat(removals[1]).isCloseTo(jags.number("median"), withinPercentage(2));
        assertThat(removals[2]).isCloseTo(jags.number("q975"), withinPercentage(4));
    }

    @Test
    void withoutRemovalsThereIsNoSigmaX() {
        double[] cases = {150, 180, 220, 250, 310, 360};
        History history = Fixtures.series(Target.CASES, Map.of(Measure.CASES, cases, Measure.RECOVERED, new double[6]))
                .knownOn(Fixtures.START.plusDays(5))
                .orElseThrow();
        Forecast forecast = new Scir().forecast(history, Fixtures.request());
        assertThat(forecast.parameters())
                .extracting(Forecast.Parameter::name)
                .contains("sigma_I")
                .doesNotContain("sigma_X");
    }

    private static Csv.Line jags(String priors, String parameter) {
        return Csv.where(Csv.where(Fixtures.reference("scir-priors.csv"), "priors", priors), "parameter", parameter)
                .get(0);
    }
}
