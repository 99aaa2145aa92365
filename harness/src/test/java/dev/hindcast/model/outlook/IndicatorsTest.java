package dev.hindcast.model.outlook;

import static dev.hindcast.model.outlook.OutlookFiguresTest.line;
import static dev.hindcast.model.outlook.OutlookFiguresTest.on;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Target;
import dev.hindcast.testing.Fixtures;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IndicatorsTest {
    private static final History QUADRATIC = Fixtures.series(
                    Target.CASES,
                    Map.of(
                            Measure.CASES,
                                    IntStream.range(0, 41)
                                            .mapToDouble(t -> t * t)
                                            .toArray(),
                            Measure.DEATHS,
                                    IntStream.range(0, 41)
                                            .mapToDouble(t -> 2 * t)
                                            .toArray()))
            .knownOn(Fixtures.START.plusDays(40))
            .orElseThrow();

    /** Cases are t^2 up to t = 40, so that new cases are 2t - 1, and deaths are 2t. */
    @ParameterizedTest
    @CsvSource({
        "rho, 1.149253731", // (79 + 77 + 75) / (69 + 67 + 65)
        "attack_rate, 160",
        "active_cases, 924",
        "A14, 92.4", // (1600 - 676) per million
        "deaths_per_case, 0.05",
        "group, 30", // days 11 to 40
        "days_since_50, 32",
        "days_from_1_to_10, 6", // 10 cases on day 4, 100 on day 10
        "days_from_10_to_100, 22",
        "estimated_cases, 7500", // 100 times the mean deaths of days 37 and 38
        "undiagnosed_cases, 7139" // less the 361 cases of day 19
    })
    void byHand(String key, double expected) {
        assertThat(Fixtures.figure(Indicators.of(QUADRATIC, 1e6), key).value()).isCloseTo(expected, within(1e-6));
    }

    /** Cases are 100 + 10 t and deaths t^2, whose five-day mean is t^2 + 2. */
    @Test
    void estimatesFromDeathsAreSeriesThatEndThreeWeeksBack() {
        Map<Measure, double[]> totals = Map.of(
                Measure.CASES,
                        IntStream.range(0, 61).mapToDouble(t -> 100 + 10 * t).toArray(),
                Measure.DEATHS, IntStream.range(0, 61).mapToDouble(t -> t * t).toArray());
        Outlook outlook = Indicators.of(
                Fixtures.series(Target.CASES, totals)
                        .knownOn(Fixtures.START.plusDays(60))
                        .orElseThrow(),
                2e6);
        double onDay39 = 50.0 * (57 * 57 + 58 * 58 - 43 * 43 - 44 * 44);
        double onDay20 = 50.0 * (38 * 38 + 39 * 39 - 24 * 24 - 25 * 25);
        assertThat(Fixtures.figure(outlook, "estimated_active_cases").value()).isCloseTo(onDay39, within(1e-6));
        assertThat(Fixtures.figure(outlook, "estimated_A14").value()).isCloseTo(onDay39 / 20, within(1e-6));
        assertThat(Fixtures.figure(outlook, "estimated_EPG").value()).isCloseTo(onDay39 / 20, within(1e-6));
        assertThat(on(line(outlook, "Active cases", "estimated"), 20)).isCloseTo(onDay20, within(1e-6));
        assertThat(on(line(outlook, "Effective growth", "estimated"), 20)).isCloseTo(onDay20 / 20, within(1e-6));
        assertThat(on(line(outlook, "Attack rate", "reported"), 20)).isCloseTo(15, within(1e-9));
        assertThat(line(outlook, "Risk diagram", "the last day"))
                .singleElement()
                .satisfies(point -> {
                    assertThat(point.x()).isCloseTo(7, within(1e-9));
                    assertThat(point.y()).isCloseTo(1, within(1e-9));
                });
    }

    @Test
    void growthPotentialIsTheAttackRateTimesAWeeksRho() {
        double rho7 = IntStream.rangeClosed(34, 40)
                .mapToDouble(t -> (2.0 * t - 3) / (2 * t - 13))
                .average()
                .orElseThrow();
        assertThat(Fixtures.figure(Indicators.of(QUADRATIC, 1e6), "EPG").value())
                .isCloseTo(92.4 * rho7, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"rho", "rho7", "A14", "EPG", "deaths_per_case", "days_from_1_to_10", "estimated_cases"})
    void aZeroDenominatorOrUnknownPopulationGivesNoNumber(String key) {
        Outlook.Figure figure = Fixtures.figure(Indicators.of(Fixtures.cases(40, t -> 500), Double.NaN), key);
        assertThat(figure.value()).isNaN();
        assertThat(figure.note()).startsWith("not available");
    }
}
