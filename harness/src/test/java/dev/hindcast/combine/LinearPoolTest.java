package dev.hindcast.combine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearPoolTest {
    private static Attempt.Issued member(DoubleUnaryOperator quantile) {
        double[] quantiles = DoubleStream.of(Levels.all()).map(quantile).toArray();
        return new Attempt.Issued(
                0,
                0,
                Forecast.builder(1)
                        .horizon(1, quantiles[Levels.MEDIAN], quantiles)
                        .build());
    }

    /** Uniform on 0 to 100 and on 50 to 250: the mixture's probability up to x between 50 and 100 is 0.0075 x - 0.125. */
    @ParameterizedTest
    @CsvSource({"0.1, 20", "0.4, 70", "0.55, 90", "0.8, 170"})
    void uniformsMixExactly(double level, double expected) {
        LinearPool pool = new LinearPool(List.of(member(p -> 100 * p), member(p -> 50 + 200 * p)));
        assertThat(pool.quantiles(1)[Levels.indexOf(level)]).isCloseTo(expected, within(1e-9));
    }

    /** Only 25 quantiles of each are known, so the mixture is near the true one, whose distribution is Commons Math's. */
    @Test
    void normalsMixAsTheirDistributionsDo() {
        List<NormalDistribution> normals = List.of(
                new NormalDistribution(100, 10), new NormalDistribution(130, 30), new NormalDistribution(90, 5));
        double[] quantiles = new LinearPool(normals.stream()
                        .map(own -> member(own::inverseCumulativeProbability))
                        .toList())
                .quantiles(1);
        for (int index = 0; index < Levels.COUNT; index++) {
            double quantile = quantiles[index];
            assertThat(normals.stream()
                            .mapToDouble(own -> own.cumulativeProbability(quantile))
                            .average()
                            .orElseThrow())
                    .isCloseTo(Levels.at(index), within(0.003));
        }
    }

    @Test
    void aSureMemberHoldsItsShareOfTheLevels() {
        LinearPool pool = new LinearPool(List.of(member(p -> 100 * p), member(p -> 40)));
        assertThat(DoubleStream.of(0.1, 0.25, 0.65, 0.8).map(level -> Math.rint(pool.otherQuantile(1, level))))
                .containsExactly(20.0, 40.0, 40.0, 60.0);
    }
}
