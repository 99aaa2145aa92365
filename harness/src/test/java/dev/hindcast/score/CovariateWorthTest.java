package dev.hindcast.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.report.summary.RunInfo;
import dev.hindcast.result.Loss;
import dev.hindcast.result.TargetForm;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CovariateWorthTest {

    /** Model 0 has no covariates, and each other model is paired with it. */
    private static Evaluation evaluate(int horizons, double[][]... errors) {
        List<CovariateWorth.Pair> pairs = IntStream.range(1, errors.length)
                .mapToObj(model -> new CovariateWorth.Pair(String.valueOf(model), "0", List.of("x" + model)))
                .toList();
        RunInfo info = new RunInfo(
                "study",
                Quantity.of(Target.CASES),
                TargetForm.SERIES,
                Loss.MAE,
                1,
                List.of("a.csv"),
                List.of(),
                List.of(),
                0,
                List.of(),
                Map.of(),
                List.of(),
                1,
                List.of(),
                List.of(),
                new RunInfo.Covariates(pairs, false));
        return Evaluation.of(info, new Points(1, horizons, errors), 1);
    }

    private static double[][] errors(int locations, int dates, ToDoubleBiFunction<Integer, Integer> error) {
        return IntStream.range(0, locations)
                .mapToObj(location -> IntStream.range(0, dates)
                        .mapToDouble(date -> error.applyAsDouble(location, date))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** The losses of {@link CosineEstimatorTest}, in 4 locations on 12 dates. */
    private static double[][] waves(int model) {
        return errors(
                4,
                12,
                (location, date) -> 3
                        + Math.sin(1 + model * (1 + date / 5.0) + location * (model + 1))
                        + (7 * model + 3 * location + 5 * date) % 4 / 4.0
                        - model / 3.0);
    }

    /** The expected values are those of benchmarks/peers/time_test.py. The models forecast only the second horizon. */
    @Test
    void eachHorizonHasTheRankingsIntervals() {
        Evaluation evaluation = evaluate(2, waves(0), waves(1));
        CovariateWorth worth = evaluation.covariates().get(0);
        assertThat(worth.byHorizon().get(0).n()).isZero();
        assertThat(worth.byHorizon().get(0).value()).isNaN();
        for (CovariateWorth.Ratio ratio : List.of(worth.byHorizon().get(1), worth.overall())) {
            assertThat(ratio.n()).isEqualTo(48);
            assertThat(ratio.overTime().lower()).isCloseTo(0.73686680, within(1e-7));
            assertThat(ratio.overTime().upper()).isCloseTo(0.95767012, within(1e-7));
            assertThat(ratio.overTime().pValue()).isCloseTo(0.02920375, within(1e-7));
            assertThat(ratio.acrossLocations().upper())
                    .isCloseTo(
                            evaluation
                                    .comparison()
                                    .ranking()
                                    .get(0)
                                    .acrossLocations()
                                    .upper(),
                            within(1e-9));
        }
        assertThat(evaluation.remarks()).anyMatch(remark -> remark.startsWith("A gain from the covariate 'x1'"));
    }

    @Test
    void theSameEvidenceIsNotEnoughForTheBetterOfTwoSignals() {
        Evaluation evaluation = evaluate(1, waves(0), waves(1), waves(0));
        assertThat(evaluation.covariates().get(0).overall().overTime().pValue())
                .isCloseTo(2 * 0.02920375, within(1e-7));
        assertThat(evaluation.remarks())
                .anyMatch(remark -> remark.startsWith("No clear gain from the covariate 'x1'"))
                .contains("No gain from the covariate 'x2': 2 scores the same as 0.");
    }

    @Test
    void onlySharedTargetsCount() {
        CovariateWorth.Ratio ratio = evaluate(
                        1,
                        errors(2, 10, (location, date) -> date < 5 ? 100 : 4),
                        errors(2, 10, (location, date) -> date < 5 ? Double.NaN : 3))
                .covariates()
                .get(0)
                .overall();
        assertThat(ratio.n()).isEqualTo(10);
        assertThat(ratio.value()).isCloseTo(0.75, within(1e-12));
    }

    /** A two-sided test at 5% claims a gain in 2.5% of such studies: 5 of 200, and over 12 once in 500 tries. */
    @Test
    void noiseThatAllLocationsShareIsSeldomCalledAGain() {
        SplittableRandom random = new SplittableRandom(1);
        long claims = IntStream.range(0, 200)
                .filter(study -> {
                    double[] luck = random.doubles(28, -1, 1).toArray();
                    return evaluate(
                                    1,
                                    errors(6, 28, (location, date) -> 5),
                                    errors(6, 28, (location, date) -> 5 + luck[date] + random.nextDouble(-0.1, 0.1)))
                            .remarks()
                            .stream()
                            .anyMatch(remark -> remark.startsWith("A gain"));
                })
                .count();
        assertThat(claims).isLessThanOrEqualTo(12);
    }
}
