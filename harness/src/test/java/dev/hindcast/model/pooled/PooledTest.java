package dev.hindcast.model.pooled;

import static dev.hindcast.model.pooled.Panels.WEEKLY;
import static dev.hindcast.model.pooled.Panels.history;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.JointModel;
import dev.hindcast.model.Levels;
import dev.hindcast.model.ModelContract;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.series.TimeStep;
import dev.hindcast.testing.Fixtures;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PooledTest extends ModelContract {
    private static final Request FOUR = Request.of(4, 1, 0);

    @Override
    protected List<String> entries() {
        return List.of("{id: p, type: pooled}");
    }

    private static List<History> panel(int locations, IntFunction<History> history) {
        return IntStream.range(0, locations).mapToObj(history).toList();
    }

    private static Map<String, Forecast> fit(List<History> histories) {
        return new Pooled().forecast(histories, List.of(), FOUR);
    }

    private static JointModel without(String ingredient) {
        return (JointModel) Fixtures.model("{id: p, type: pooled, without: " + ingredient + "}");
    }

    /** A random walk's logarithm is normal around its last value, with a variance that grows as the horizon. */
    @Test
    void findsTheQuantilesOfARandomWalk() {
        Random random = new Random(1);
        double step = 0.2;
        List<History> walks = panel(150, location -> {
            double[] log = {14};
            return history(
                    "L" + location, WEEKLY, 60, week -> Math.rint(Math.exp(log[0] += step * random.nextGaussian())));
        });
        Map<String, Forecast> forecasts = fit(walks);
        for (int horizon : new int[] {1, 4}) {
            for (double[] levelAndZ : new double[][] {{0.025, -1.96}, {0.25, -0.674}, {0.5, 0}, {0.9, 1.282}}) {
                double mean = walks.stream()
                        .mapToDouble(walk ->
                                Math.log(forecasts.get(walk.location()).quantile(horizon, Levels.indexOf(levelAndZ[0]))
                                        / walk.last()))
                        .average()
                        .orElseThrow();
                assertThat(mean / step / Math.sqrt(horizon)).isCloseTo(levelAndZ[1], within(0.2));
            }
        }
    }

    /** The logarithm is a fixed year plus independent normal noise, so that year is the median and the noise the spread. */
    @Test
    void findsTheUsualYearOfMonthsWhereEachLocationHasItsOwn() {
        Random random = new Random(1);
        double noise = 0.2;
        DoubleUnaryOperator usual = month -> 8 + 1.5 * Math.sin(month * Math.PI / 6);
        Map<String, Forecast> forecasts = fit(panel(
                24,
                location -> history(
                        "L" + location,
                        Panels.quantity(Quantity.Kind.NEW, TimeStep.MONTH),
                        120,
                        month -> Math.rint(
                                Math.exp(usual.applyAsDouble(month + location) + noise * random.nextGaussian())))));
        for (int horizon : new int[] {1, 3}) {
            double miss = 0;
            double halfWidth = 0;
            for (int location = 0; location < 24; location++) {
                Forecast forecast = forecasts.get("L" + location);
                miss += Math.abs(Math.log(forecast.point(horizon)) - usual.applyAsDouble(119 + horizon + location))
                        / 24;
                halfWidth += Math.log(forecast.quantile(horizon, Levels.indexOf(0.975))
                                / forecast.quantile(horizon, Levels.indexOf(0.025)))
                        / 48;
            }
            assertThat(miss).isLessThan(noise / 2);
            assertThat(halfWidth / noise).isBetween(1.96, 1.96 * 1.4);
        }
    }

    /** Flat, but for a rise in each year's weeks 30 to 37 that nothing but the date announces. */
    private static List<History> seasonal(String name, int weeks, long seed) {
        Random random = new Random(seed);
        return panel(
                20,
                location -> history(name + location, WEEKLY, weeks, week -> {
                    double weekOfYear = week % (365.2425 / 7);
                    return Math.rint(
                            (weekOfYear >= 30 && weekOfYear < 38 ? 2000 : 1000) * (1 + 0.05 * random.nextGaussian()));
                }));
    }

    @Test
    void learnsTheSeasonFromOtherSeries() {
        List<History> own = seasonal("own", 29, 1);
        List<History> older = seasonal("older", 420, 2);
        assertThat(fit(own).get("own0").point(4)).isCloseTo(1000, withinPercentage(10));
        assertThat(new Pooled().forecast(own, older, FOUR).get("own0").point(4)).isGreaterThan(1300);
    }

    @Test
    void allowsForTheRevisionsThatTheNewestValueUsuallyGets() {
        List<History> late = panel(
                10,
                location -> Panels.published(
                        "L" + location, WEEKLY, 40, 1, (week, delay) -> delay == 0 && location < 8 ? 800 : 1000));
        Map<String, Forecast> forecasts = fit(late);
        assertThat(late.get(0).last()).isEqualTo(800);
        assertThat(forecasts.get("L0").point(1)).isCloseTo(1000, withinPercentage(6));
        assertThat(forecasts.get("L9").point(1)).isCloseTo(1000, withinPercentage(6));
        assertThat(without("revisions")
                        .forecast(late, List.of(), FOUR)
                        .get("L0")
                        .point(1))
                .isLessThan(850);
    }

    @Test
    void followsTheWeekdaysOfDailyCountsAndTheirTotals() {
        IntToDoubleFunction daily = day -> day % 7 == 2 ? 200 : 1000;
        IntToDoubleFunction total =
                day -> IntStream.rangeClosed(0, day).mapToDouble(daily).sum();
        Forecast counts = new Pooled().forecast(history("A", Panels.quantity(Kind.NEW, TimeStep.DAY), 70, daily), FOUR);
        Forecast totals =
                new Pooled().forecast(history("A", Panels.quantity(Kind.TOTAL, TimeStep.DAY), 70, total), FOUR);
        for (int horizon = 1; horizon <= 4; horizon++) {
            assertThat(counts.point(horizon)).isCloseTo(daily.applyAsDouble(69 + horizon), withinPercentage(10));
            assertThat(totals.point(horizon)).isCloseTo(total.applyAsDouble(69 + horizon), within(100.0));
        }
    }

    @Test
    void forecastsOfRatesDoNotDependOnTheirUnit() {
        IntFunction<List<History>> rates = power -> panel(
                6,
                location -> history(
                        "L" + location,
                        Panels.quantity(Kind.LEVEL, TimeStep.WEEK),
                        80,
                        week -> location == 5 ? 0 : Math.scalb(1.1 + Math.sin(week / 5.0 + location), power)));
        Map<String, Forecast> large = fit(rates.apply(0));
        Map<String, Forecast> small = fit(rates.apply(-20));
        large.forEach((location, forecast) -> assertThat(
                        Arrays.stream(small.get(location).quantiles(3))
                                .map(quantile -> Math.scalb(quantile, 20))
                                .toArray())
                .containsExactly(forecast.quantiles(3)));
    }

    @Test
    void everyKindAndPeriodCopesWithAwkwardLocationsTogetherAndAlone() {
        List<IntToDoubleFunction> awkward = List.of(
                period -> 0,
                period -> 7,
                period -> period % 5 == 1 || period % 5 == 2 ? Double.NaN : 10.0 * period,
                period -> period > 20 ? Double.NaN : 10.0 * period,
                period -> period < 37 ? Double.NaN : 50,
                period -> period == 39 ? 1e12 : 3,
                period -> period % 2 == 0 ? 0 : 1e6,
                period -> 20.0 - period,
                period -> 1e-9 * period);
        Request far = Request.of(28, 1, 0);
        for (Kind kind : Kind.values()) {
            for (TimeStep period : TimeStep.values()) {
                Quantity quantity = Panels.quantity(kind, period);
                List<History> all = panel(awkward.size(), at -> history("L" + at, quantity, 40, awkward.get(at)));
                Map<String, Forecast> together = new Pooled().forecast(all, all.subList(2, 5), far);
                for (History history : all) {
                    assertSound(together.get(history.location()), history);
                    assertSound(new Pooled().forecast(history, far), history);
                }
            }
        }
    }

    private static void assertSound(Forecast forecast, History history) {
        double least = history.quantity().kind() == Kind.TOTAL ? history.last() : 0;
        for (int horizon = 1; horizon <= forecast.horizons(); horizon++) {
            double[] quantiles = forecast.quantiles(horizon);
            assertThat(quantiles).isSorted();
            assertThat(quantiles[0]).isGreaterThanOrEqualTo(least);
            assertThat(quantiles[Levels.COUNT - 1]).isFinite().isGreaterThan(quantiles[0]);
        }
    }

    @Test
    void aSeriesOfZerosStaysNearZero() {
        Forecast forecast = new Pooled().forecast(history("A", WEEKLY, 30, week -> 0), FOUR);
        assertThat(forecast.point(4)).isCloseTo(0, within(1e-9));
        assertThat(forecast.quantile(4, Levels.indexOf(0.975))).isBetween(1.0, 20.0);
    }

    @Test
    void aLocationWithTooFewValuesGetsAReasonAndChangesNothing() {
        History brief = history("brief", WEEKLY, 29, week -> week == 5 || week == 28 ? 40 : Double.NaN);
        assertThat(new Pooled().whyIneligible(brief, FOUR)).contains("fewer than 3 reported values");
        List<History> histories = new ArrayList<>(seasonal("L", 29, 1));
        double[] before = fit(histories).get("L3").quantiles(2);
        histories.add(0, brief);
        assertThat(fit(histories)).doesNotContainKey("brief");
        assertThat(fit(histories).get("L3").quantiles(2)).containsExactly(before);
    }

    @Test
    void neitherTheSeedNorFurtherHorizonsChangeAForecast() {
        List<History> histories = seasonal("L", 90, 1);
        assertThat(new Pooled()
                        .forecast(histories, List.of(), Request.of(7, 99, 0))
                        .get("L3")
                        .quantiles(4))
                .containsExactly(fit(histories).get("L3").quantiles(4));
    }

    @Test
    void aLargePanelIsThinned() {
        List<History> many = panel(600, location -> history("L" + location, WEEKLY, 100, week -> location + week));
        Map<String, Forecast> forecasts = fit(many);
        assertThat(forecasts).hasSize(600);
        assertThat(Fixtures.value(forecasts.get("L0"), "own_rows")).isBetween(8000.0, 17_000.0);
    }
}
