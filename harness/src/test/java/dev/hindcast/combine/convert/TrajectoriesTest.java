package dev.hindcast.combine.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.combine.Combiner;
import dev.hindcast.model.Forecast;
import dev.hindcast.series.Quantity;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrajectoriesTest {
    private static final NormalDistribution ERROR = new NormalDistribution(1000, 10);

    /** Series whose weeks have this correlation with the next, under a model that knows only their distribution. */
    private static List<Combiner.MemberAttempts> locations(double correlation, int weeks) {
        Random random = new Random(5);
        return IntStream.range(0, 200)
                .mapToObj(location -> Members.of(
                        Members.series(
                                "place " + location,
                                Quantity.Kind.LEVEL,
                                DoubleStream.iterate(
                                                random.nextGaussian(),
                                                z -> correlation * z
                                                        + Math.sqrt(1 - correlation * correlation)
                                                                * random.nextGaussian())
                                        .limit(weeks + 2)
                                        .map(z -> 1000 + 10 * z)
                                        .toArray()),
                        IntStream.range(0, weeks)
                                .mapToObj(origin -> Members.forecast(
                                        origin, 2, (horizon, level) -> ERROR.inverseCumulativeProbability(level)))))
                .toList();
    }

    private static Forecast last(List<Combiner.MemberAttempts> locations) {
        return Members.last(Members.learn(new Trajectories(10_000), 2, locations), locations.get(0))
                .forecast();
    }

    private static double correlation(Forecast forecast) {
        return new PearsonsCorrelation().correlation(forecast.samples(1), forecast.samples(2));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.5, 0, 0.9})
    void theDependenceBetweenHorizonsIsLearnt(double truth) {
        assertThat(correlation(last(locations(truth, 40)))).isCloseTo(truth, within(0.04));
    }

    @Test
    void untilAnErrorIsKnownTheDependenceIsARandomWalks() {
        assertThat(correlation(last(locations(-0.5, 2)))).isCloseTo(Math.sqrt(0.5), within(0.04));
    }

    @Test
    void eachHorizonKeepsItsDistribution() {
        double[] draws = last(locations(0.9, 10)).samples(2);
        for (double level : new double[] {0.025, 0.3, 0.9}) {
            double quantile = ERROR.inverseCumulativeProbability(level);
            assertThat(DoubleStream.of(draws).filter(draw -> draw < quantile).count())
                    .isEqualTo(Math.round(10_000 * level));
        }
    }

    @Test
    void aRunningTotalNeverFallsAlongAPath() {
        var location = Members.of(
                Members.series("place", Quantity.Kind.TOTAL, 1, 2),
                Stream.of(Members.forecast(1, 2, (horizon, level) -> 2 + horizon + 100 * level)));
        Forecast forecast = last(List.of(location));
        double[] first = forecast.samples(1);
        double[] second = forecast.samples(2);
        assertThat(IntStream.range(0, first.length)).allMatch(path -> second[path] >= first[path]);
    }
}
