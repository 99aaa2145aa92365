package dev.hindcast.model.gompertz;

import static dev.hindcast.testing.Fixtures.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.ModelContract;
import dev.hindcast.model.Request;
import dev.hindcast.model.outlook.LongRange;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.series.History;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresOptimizer;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GompertzTest extends ModelContract {
    @Override
    protected List<String> entries() {
        return List.of(
                "gompertz-constant",
                "gompertz-linear",
                "gompertz-parabolic",
                "gompertz-last-three",
                "{type: gompertz, since: wave}");
    }

    @Test
    void pointsAndBoundsMatchSciPy() {
        Map<String, Model> models = new HashMap<>();
        List<Csv.Line> rows = Fixtures.reference("gompertz-example-forecasts.csv");
        long close = rows.stream()
                .filter(row -> {
                    History history = Fixtures.example(row.get("location"), row.get("origin"));
                    Forecast forecast = models.computeIfAbsent("gompertz-" + row.get("filter"), Fixtures::model)
                            .forecast(history, Fixtures.request());
                    int horizon = (int) row.number("horizon");
                    return Map.of(
                                    "point",
                                    forecast.point(horizon),
                                    "lower_99",
                                    forecast.quantile(horizon, 0),
                                    "upper_99",
                                    forecast.quantile(horizon, 24))
                            .entrySet()
                            .stream()
                            .allMatch(own ->
                                    Math.abs(Math.max(own.getValue(), history.last()) / row.number(own.getKey()) - 1)
                                            <= 1e-4);
                })
                .count();
        System.out.println("Gompertz rows within 0.01% of SciPy: " + close + " of " + rows.size());
        assertThat((double) close / rows.size()).isGreaterThanOrEqualTo(0.99);
    }

    @Test
    void recoversAnExactCurve() {
        Forecast forecast =
                new Gompertz().forecast(Fixtures.cases(15, t -> curve(150, 0.4, 0.08, t)), Fixtures.request());
        assertThat(value(forecast, "mu0")).isCloseTo(0.4, within(1e-8));
        assertThat(value(forecast, "a")).isCloseTo(0.08, within(1e-8));
        assertThat(value(forecast, "K")).isCloseTo(150 * Math.exp(5), withinPercentage(1e-4));
        assertThat(value(forecast, "r2")).isCloseTo(1, within(1e-12));
        assertThat(forecast.point(5)).isCloseTo(curve(150, 0.4, 0.08, 19), withinPercentage(1e-6));
    }

    @Test
    void acceleratingGrowthEndsAtPureExponential() {
        Forecast forecast = new Gompertz()
                .forecast(Fixtures.cases(15, t -> 150 * Math.exp(0.1 * t + 0.005 * t * t)), Fixtures.request());
        assertThat(value(forecast, "a")).isZero();
        assertThat(value(forecast, "K")).isInfinite();
    }

    @Test
    void oneJumpAndThenFlatStaysFlat() {
        Forecast forecast = new Gompertz().forecast(Fixtures.cases(15, t -> t == 0 ? 200 : 900), Fixtures.request());
        assertThat(forecast.point(5)).isCloseTo(900, within(1e-6));
        assertThat(value(forecast, "K")).isCloseTo(900, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"4,1", "6,1", "7,2", "10,3", "13,4", "15,4", "16,5", "40,5"})
    void theLadderGivesMoreHorizonsToLongerSeries(int days, int horizons) {
        Model model = Fixtures.model("{type: gompertz, ladder: true}");
        assertThat(model.forecast(Fixtures.cases(days, t -> 150 + 40 * t), Request.of(7, 1, 100))
                        .horizons())
                .isEqualTo(horizons);
        assertThat(model.whyIneligible(Fixtures.cases(days, t -> 101 + t), Fixtures.request()))
                .hasValueSatisfying(why -> assertThat(why).contains("200"));
    }

    @Test
    void equalWidthsTakeTheConstantFiltersInterval() {
        History history = Fixtures.example("Italy", "2020-04-01");
        Forecast equal = Fixtures.model("{type: gompertz, filter: parabolic, width: constant}")
                .forecast(history, Fixtures.request());
        Forecast constant = new Gompertz().forecast(history, Fixtures.request());
        assertThat(equal.point(3))
                .isEqualTo(Fixtures.model("gompertz-parabolic")
                        .forecast(history, Fixtures.request())
                        .point(3));
        assertThat(equal.quantile(3, 24) - equal.point(3))
                .isCloseTo(constant.quantile(3, 24) - constant.point(3), within(1e-6));
    }

    /** Commons Math fits (K, a) directly, so its covariance checks both the solver and the propagation of errors. */
    @Test
    void theLongTermAgreesWithCommonsMath() {
        History history = Fixtures.example("Italy", "2020-04-12");
        int first = history.firstDayAbove(100);
        double[] counts = history.values(first);
        Function<double[], double[]> model = p -> IntStream.range(0, counts.length)
                .mapToDouble(t -> p[0] * Math.exp(-Math.log(p[0] / counts[0]) * Math.exp(-p[1] * t)))
                .toArray();
        LeastSquaresOptimizer.Optimum fit = new LevenbergMarquardtOptimizer()
                .optimize(new LeastSquaresBuilder()
                        .start(new double[] {2e5, 0.07})
                        .model(
                                model::apply,
                                p -> IntStream.range(0, counts.length)
                                        .mapToObj(t -> gradient(q -> model.apply(q)[t], p))
                                        .toArray(double[][]::new))
                        .target(counts)
                        .maxEvaluations(1000)
                        .maxIterations(1000)
                        .build());
        double[] best = fit.getPoint().toArray();
        double scale = new TDistribution(counts.length - 2).inverseCumulativeProbability(0.975)
                * fit.getCost()
                / Math.sqrt(counts.length - 2);
        double start = (double) history.date(first).toEpochDay();
        Map<String, ToDoubleFunction<double[]>> quantities = Map.of(
                "K", p -> p[0],
                "a", p -> p[1],
                "peak_date", p -> start + Math.log(Math.log(p[0] / counts[0])) / p[1],
                "date_90", p -> start + Math.log(Math.log(p[0] / counts[0]) / -Math.log(0.9)) / p[1]);

        Outlook outlook = new Gompertz().outlook(history, Fixtures.request(), 1000);
        quantities.forEach((key, quantity) -> {
            double[] g = gradient(quantity, best);
            double[] spread = fit.getCovariances(1e-14).operate(g);
            double error = scale * Math.sqrt(g[0] * spread[0] + g[1] * spread[1]);
            Outlook.Figure figure = Fixtures.figure(outlook, key);
            assertThat(figure.value()).as(key).isCloseTo(quantity.applyAsDouble(best), within(error / 100));
            assertThat(figure.upper() - figure.value()).as(key).isCloseTo(error, withinPercentage(0.1));
        });
    }

    @Test
    void theLongTermIsWithheldBeyondItsLimits() {
        History history = Fixtures.example("Italy", "2020-04-12");
        Outlook outlook = ((LongRange) Fixtures.model("{type: gompertz, max-k: 1000}"))
                .outlook(history, Fixtures.request(), 1000);
        assertThat(outlook.figures()).allSatisfy(figure -> {
            assertThat(figure.value()).isNaN();
            assertThat(figure.note()).contains("max-k");
        });
    }

    /** The curve levels off at 150 e^3 = 3,013, and one last count of 3,500 cannot lift 80 days of it that far. */
    @Test
    void aFinalSizeBelowTheReportedCountIsWithheldWithItsDates() {
        History history = Fixtures.cases(80, t -> t < 79 ? curve(150, 0.45, 0.15, t) : 3500);
        Outlook outlook = new Gompertz().outlook(history, Fixtures.request(), 1000);
        for (String key : List.of("K", "peak_date", "date_90")) {
            assertThat(Fixtures.figure(outlook, key).value()).as(key).isNaN();
            assertThat(Fixtures.figure(outlook, key).note()).contains("withheld", "below the 3500 already reported");
        }
        assertThat(Fixtures.figure(outlook, "a").value()).isCloseTo(0.15, withinPercentage(5));
    }

    private static double[] gradient(ToDoubleFunction<double[]> function, double[] at) {
        return IntStream.range(0, 2)
                .mapToDouble(i -> {
                    double[] up = at.clone();
                    double[] down = at.clone();
                    up[i] *= 1 + 1e-5;
                    down[i] *= 1 - 1e-5;
                    return (function.applyAsDouble(up) - function.applyAsDouble(down)) / (up[i] - down[i]);
                })
                .toArray();
    }

    private static double curve(double n0, double mu0, double a, int t) {
        return n0 * Math.exp(mu0 * (1 - Math.exp(-a * t)) / a);
    }
}
