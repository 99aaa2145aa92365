package dev.hindcast.model.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.ModelContract;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.TimeStep;
import dev.hindcast.testing.Fixtures;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** It serves no days, so it cannot inherit the {@link ModelContract}; {@code QuantityContractTest} covers its look-ahead. */
class SeasonalTest {
    private static History history(Quantity.Kind kind, TimeStep step, int periods, IntToDoubleFunction value) {
        return History.of(
                "Place",
                Quantity.of("cases", kind, step, Target.CASES),
                Fixtures.START,
                IntStream.range(0, periods).mapToDouble(value).toArray());
    }

    private static Forecast forecast(Quantity.Kind kind, TimeStep step, int periods, IntToDoubleFunction value) {
        Forecast forecast = new Seasonal().forecast(history(kind, step, periods, value), Fixtures.request());
        ModelContract.assertSound(forecast);
        return forecast;
    }

    @Test
    void aMonthIsTheMedianOfThatMonthInEarlierYears() {
        int[] years = {100, 900, 200};
        Forecast forecast = forecast(Quantity.Kind.NEW, TimeStep.MONTH, 36, month -> years[month / 12] + month % 12);
        assertThat(IntStream.rangeClosed(1, 3).mapToDouble(forecast::point)).containsExactly(200.0, 201.0, 202.0);
    }

    /** Five years are 260.9 weeks, so the middle one of nine years lies 261 weeks back. */
    @Test
    void weeksKeepToTheCalendarOverYearsOf53() {
        assertThat(forecast(Quantity.Kind.LEVEL, TimeStep.WEEK, 480, week -> week)
                        .point(1))
                .isEqualTo(480 - 261);
    }

    @Test
    void aTotalGainsTheUsualIncreases() {
        assertThat(forecast(Quantity.Kind.TOTAL, TimeStep.MONTH, 30, month -> 1000 + 10 * month)
                        .point(3))
                .isEqualTo(1320);
    }

    /** With no errors yet the scale is the prior's 0.5, and Student's t with 4 degrees of freedom has 97.5% below 2.776. */
    @Test
    void oneYearIsEnoughAndLessIsNot() {
        assertThat(forecast(Quantity.Kind.NEW, TimeStep.MONTH, 12, month -> 99).quantile(1, Levels.indexOf(0.975)))
                .isCloseTo(100 * Math.exp(0.5 * 2.776) - 1, within(0.2));
        assertThat(new Seasonal()
                        .whyIneligible(history(Quantity.Kind.NEW, TimeStep.MONTH, 11, month -> 99), Fixtures.request()))
                .isPresent();
    }
}
