package dev.hindcast.model.pooled;

import static dev.hindcast.model.pooled.Panels.START;
import static dev.hindcast.model.pooled.Panels.WEEKLY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import dev.hindcast.testing.Fixtures;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PooledCovariatesTest {
    private static final Request TWO = Request.of(2, 1, 0);
    private static final int LOCATIONS = 30;
    private static final int WEEKS = 64;

    /** Logarithms that walk at random, so that a series' own past says nothing of its next step. */
    private final double[][] logs = new double[LOCATIONS][WEEKS];

    private final Random random = new Random(1);

    PooledCovariatesTest() {
        for (double[] walk : logs) {
            Arrays.setAll(walk, week -> week == 0 ? 12 : walk[week - 1] + 0.2 * random.nextGaussian());
        }
    }

    private static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).toArray();
    }

    /** The quantile loss of the logarithm a week ahead, with a covariate, as a share of the loss without. */
    private double relativeLoss(BiFunction<History, Integer, History> withCovariate) {
        return loss(withCovariate) / loss((history, location) -> history);
    }

    private double loss(BiFunction<History, Integer, History> withCovariate) {
        double loss = 0;
        for (int weeks = 40; weeks < WEEKS - 1; weeks += 3) {
            int known = weeks;
            List<History> histories = IntStream.range(0, LOCATIONS)
                    .mapToObj(location -> withCovariate.apply(
                            Panels.history(
                                    "L" + location, WEEKLY, known, week -> Math.rint(Math.exp(logs[location][week]))),
                            location))
                    .toList();
            Map<String, Forecast> forecasts = new Pooled().forecast(histories, List.of(), TWO);
            for (int location = 0; location < LOCATIONS; location++) {
                for (int level = 0; level < Levels.COUNT; level++) {
                    double miss = Math.log(forecasts.get("L" + location).quantile(1, level)) - logs[location][weeks];
                    loss += ((miss > 0 ? 1 : 0) - Levels.at(level)) * miss;
                }
            }
        }
        return loss;
    }

    @Test
    void aCovariateThatRunsAWeekAheadRemovesMostOfTheError() {
        assertThat(relativeLoss((history, location) -> history.withCovariate(
                        "x", START, values(WEEKS - 1, week -> Math.exp(logs[location][week + 1]) / 1e9))))
                .isLessThan(0.4);
    }

    @Test
    void aCovariateWithNegativeValuesLeadsToo() {
        assertThat(relativeLoss((history, location) ->
                        history.withCovariate("x", START, values(WEEKS - 1, week -> logs[location][week + 1] - 20))))
                .isLessThan(0.8);
    }

    @Test
    void pureNoiseCostsUnderOnePercent() {
        assertThat(relativeLoss((history, location) ->
                        history.withCovariate("x", START, values(WEEKS, week -> random.nextDouble()))))
                .isCloseTo(1, within(0.01));
        assertThat(relativeLoss((history, location) ->
                        history.withCovariate("x", START, values(WEEKS, week -> random.nextGaussian()))))
                .isCloseTo(1, within(0.01));
    }

    /** Waves of a year's length, of which the target has shown only the last 40 weeks. */
    @Test
    void onlyACovariateThatMovesWithTheTargetIsLearntFrom() {
        IntToDoubleFunction wave = week -> Math.rint(1000 * Math.exp(Math.sin(week * Math.PI / 26)));
        History target = Panels.history("A", WEEKLY, 40, wave);
        History proxy = target.withCovariate("x", START.minusWeeks(104), values(144, wave));
        History noise = target.withCovariate("x", START.minusWeeks(104), values(144, week -> random.nextDouble()));
        assertThat(Fixtures.value(new Pooled().forecast(proxy, TWO), "borrowed_rows"))
                .isGreaterThan(100);
        assertThat(Fixtures.value(new Pooled().forecast(noise, TWO), "borrowed_rows"))
                .isZero();
    }

    @Test
    void everyKindAndPeriodCopesWithAwkwardCovariates() {
        List<double[]> awkward = List.of(
                new double[] {5},
                new double[] {-5},
                values(40, period -> 0),
                values(40, period -> 7),
                values(40, period -> period == 39 ? 1e12 : 1e-9),
                values(20, period -> period - 10));
        for (Quantity.Kind kind : Quantity.Kind.values()) {
            for (TimeStep step : TimeStep.values()) {
                Quantity quantity = Panels.quantity(kind, step);
                History target = Panels.history("A", quantity, 40, period -> 10.0 * period);
                for (double[] covariate : awkward) {
                    double[] quantiles = new Pooled()
                            .forecast(target.withCovariate("x", target.date(0), covariate), TWO)
                            .quantiles(2);
                    assertThat(quantiles).isSorted();
                    assertThat(quantiles[Levels.COUNT - 1]).isBetween(100.0, 1e5);
                }
            }
        }
    }
}
