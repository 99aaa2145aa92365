package dev.hindcast.combine.convert;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.combine.Combiner;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.score.CategoryScorer;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seasons are bells whose time and height are drawn anew for each location and year, under a model that knows two weeks ahead. */
class PeakTest {
    private static final int YEAR = 52;
    private static final int YEARS = 6;
    private static final int START = YEAR * (YEARS - 1);
    private static final List<Integer> SEASON =
            IntStream.range(START + 12, START + 40).boxed().toList();

    private static List<Combiner.MemberAttempts> locations(int origin) {
        Random random = new Random(3);
        return IntStream.range(0, 200)
                .mapToObj(location -> {
                    double[] values = new double[YEAR * YEARS];
                    for (int year = 0; year < YEARS; year++) {
                        double peak = 26 + 3 * random.nextGaussian();
                        double height = 1000 * Math.exp(0.4 * random.nextGaussian());
                        for (int week = 0; week < YEAR; week++) {
                            values[year * YEAR + week] = height
                                    * Math.exp(-Math.pow((week - peak) / 4, 2) / 2 + 0.05 * random.nextGaussian());
                        }
                    }
                    return Members.of(
                            Members.series("place " + location, Quantity.Kind.LEVEL, values),
                            Stream.of(Members.forecast(origin, 2, (horizon, level) -> values[origin + horizon])));
                })
                .toList();
    }

    private static double outcome(Peak peak, Combiner.MemberAttempts location) {
        return peak.outcome(location.series().latest(), new Outcomes.Question(0, 1))
                .value();
    }

    /**
     * Long before the peak, the size's 90% intervals are honest. Close to it these smooth bells are easier than the
     * analogues allow, so the intervals are too wide, but the median must beat the usual size's error, 0.4 sqrt(2 / pi).
     */
    @ParameterizedTest
    @CsvSource({"10, 0.97, 0.42", "20, 1, 0.25"})
    void intervalsOfTheSizeCoverAtLeastWhatTheyClaim(int week, double mostCoverage, double mostLogError) {
        Peak peak = new Peak(Peak.Aspect.SIZE, SEASON);
        List<Combiner.MemberAttempts> locations = locations(START + week);
        Combiner.Rule rule = Members.learn(peak, 2, locations);
        double covered = 0;
        double error = 0;
        for (Combiner.MemberAttempts location : locations) {
            Forecast forecast = Members.last(rule, location).forecast();
            double size = outcome(peak, location);
            covered += forecast.quantile(1, Levels.indexOf(0.05)) <= size
                            && size <= forecast.quantile(1, Levels.indexOf(0.95))
                    ? 1
                    : 0;
            error += Math.abs(Math.log(forecast.point(1) / size));
        }
        assertThat(covered / locations.size()).isBetween(0.83, mostCoverage);
        assertThat(error / locations.size()).isLessThan(mostLogError);
    }

    private static double meanScore(int week) {
        Peak peak = new Peak(Peak.Aspect.TIME, SEASON);
        List<Combiner.MemberAttempts> locations = locations(START + week);
        Combiner.Rule rule = Members.learn(peak, 2, locations);
        Outcomes.Question asked = new Outcomes.Question(START + week, 1);
        return locations.stream()
                .mapToDouble(location -> new CategoryScorer(true)
                        .loss(
                                Loss.RPS,
                                Members.last(rule, location),
                                1,
                                location.series()
                                        .latest()
                                        .with(Map.of(
                                                asked,
                                                peak.outcome(location.series().latest(), asked)))))
                .average()
                .orElseThrow();
    }

    /** Knowing only that peaks are normal with a deviation of 3 weeks scores 3 / sqrt(pi), about 1.69. */
    @Test
    void theWeekIsForecastAsWellAsByItsTrueDistributionAndThenBetter() {
        assertThat(meanScore(2)).isLessThan(1.69 * 1.15);
        assertThat(meanScore(20)).isLessThan(1.69 * 0.7);
        assertThat(meanScore(38)).isLessThan(0.001);
    }

    @Test
    void aHistoryShorterThanTheRestOfTheSeasonGivesNoForecast() {
        var location = Members.of(
                Members.series("place", Quantity.Kind.NEW, 1, 2, 3),
                Stream.of(Members.forecast(2, 1, (horizon, level) -> 4.0)));
        assertThat(Members.learn(new Peak(Peak.Aspect.SIZE, List.of(3, 20)), 1, List.of(location))
                        .apply(location))
                .singleElement()
                .isInstanceOfSatisfying(
                        Attempt.Skipped.class,
                        skipped -> assertThat(skipped.reason()).contains("learn-from"));
    }
}
