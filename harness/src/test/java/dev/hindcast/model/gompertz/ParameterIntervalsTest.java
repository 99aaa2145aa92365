package dev.hindcast.model.gompertz;

import static dev.hindcast.testing.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.model.Forecast;
import dev.hindcast.series.History;
import dev.hindcast.testing.Fixtures;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The covariance is worked out again in (mu0, a), by finite differences of the published formula. */
class ParameterIntervalsTest {
    private static final int DAYS = 15;

    @ParameterizedTest
    @CsvSource({"Italy,2020-03-28,constant,0", "Spain,2020-04-10,linear,1", "Germany,2020-04-05,parabolic,2"})
    void followFromTheCovariance(String location, String origin, String filter, int power) {
        History history = Fixtures.example(location, origin);
        Forecast forecast = Fixtures.model("gompertz-" + filter).forecast(history, Fixtures.request());
        double[] counts = history.values(history.days() - DAYS);
        assertInterval(forecast, counts, power, "mu0", (mu0, a) -> mu0);
        assertInterval(forecast, counts, power, "a", (mu0, a) -> a);
        assertInterval(forecast, counts, power, "K", (mu0, a) -> counts[0] * Math.exp(mu0 / a));
    }

    @Test
    void underExponentialGrowthOnlyTheFinalSizeHasNone() {
        History history = Fixtures.cases(DAYS, t -> 150 * Math.exp(0.1 * t + 0.005 * t * t));
        Forecast forecast = new Gompertz().forecast(history, Fixtures.request());
        assertInterval(forecast, history.values(0), 0, "mu0", (mu0, a) -> mu0);
        assertInterval(forecast, history.values(0), 0, "a", (mu0, a) -> a);
        assertThat(Fixtures.parameter(forecast, "a").lower()).isZero();
        assertThat(Fixtures.parameter(forecast, "K").lower()).isNaN();
        assertThat(Fixtures.parameter(forecast, "K").upper()).isNaN();
    }

    @Test
    void aFlatWindowHasNone() {
        Forecast forecast = new Gompertz().forecast(Fixtures.cases(DAYS, t -> 500), Fixtures.request());
        for (String name : List.of("mu0", "a", "K")) {
            assertThat(Fixtures.parameter(forecast, name).lower()).as(name).isNaN();
            assertThat(Fixtures.parameter(forecast, name).upper()).as(name).isNaN();
        }
    }

    private static void assertInterval(
            Forecast forecast, double[] counts, int power, String name, DoubleBinaryOperator parameter) {
        RealMatrix information = MatrixUtils.createRealMatrix(2, 2);
        double squares = 0;
        for (int day = 0; day < DAYS; day++) {
            int t = day;
            DoubleBinaryOperator curve =
                    (mu0, a) -> counts[0] * Math.exp(a == 0 ? mu0 * t : -mu0 * Math.expm1(-a * t) / a);
            double weight = Math.pow(day + 1, power);
            RealVector slope = gradient(curve, forecast);
            information = information.add(slope.outerProduct(slope).scalarMultiply(weight));
            squares += weight
                    * Math.pow(counts[day] - curve.applyAsDouble(value(forecast, "mu0"), value(forecast, "a")), 2);
        }
        RealVector g = gradient(parameter, forecast);
        double variance = g.dotProduct(MatrixUtils.inverse(information).operate(g)) * squares / (DAYS - 2);
        double half = new TDistribution(DAYS - 2).inverseCumulativeProbability(0.975) * Math.sqrt(variance);

        Forecast.Parameter own = Fixtures.parameter(forecast, name);
        assertThat(own.lower()).as(name).isCloseTo(Math.max(0, own.value() - half), within(half * 1e-4));
        assertThat(own.upper()).as(name).isCloseTo(own.value() + half, within(half * 1e-4));
    }

    private static RealVector gradient(DoubleBinaryOperator function, Forecast at) {
        double mu0 = value(at, "mu0");
        double a = value(at, "a");
        double step = 1e-6;
        return MatrixUtils.createRealVector(new double[] {
                    function.applyAsDouble(mu0 + step, a) - function.applyAsDouble(mu0 - step, a),
                    function.applyAsDouble(mu0, a + step) - function.applyAsDouble(mu0, a - step)
                })
                .mapDivide(2 * step);
    }
}
