package dev.hindcast.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.report.summary.RunInfo;
import dev.hindcast.result.Loss;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CosineEstimatorTest {

    private static final int ROUNDS = 28;

    private static Evaluation evaluate(double[][]... losses) {
        RunInfo info =
                new RunInfo("study", Quantity.of(Target.CASES), Loss.MAE, 1, List.of("a.csv"), List.of(), List.of());
        return Evaluation.of(info, new Points(1, 1, losses), 1);
    }

    private static Comparison.Evidence overTime(double[][]... losses) {
        return evaluate(losses).comparison().ranking().stream()
                .filter(standing -> standing.model().equals("1"))
                .findFirst()
                .orElseThrow()
                .overTime();
    }

    /** With {@code lasting} 1 the models differ mostly by location. The third model lacks a fifth of the targets. */
    private static double loss(int model, int location, int date, int lasting) {
        return model == 2 && (location + date) % 5 == 0
                ? Double.NaN
                : 3
                        + Math.sin(1 + model * (1 + date / 5.0) * (1 - lasting) + location * (model + 1))
                        + (7 * model + 3 * location + 5 * date) % 4 / 4.0
                        - model / 3.0;
    }

    /** The expected values are those of benchmarks/peers/time_test.py. */
    @ParameterizedTest
    @CsvSource({
        "2, 1, 28, 0, 0.45907239, 1.04600256, 0.06592641",
        "2, 4, 12, 0, 0.73686680, 0.95767012, 0.02920375",
        "2, 3, 28, 1, 0.75333979, 0.76937956, 0.00000394",
        "2, 5, 28, 1, 0.58036255, 1.57480495, 0.79290911",
        "3, 6, 40, 0, 0.68579215, 1.18778869, 0.35844641"
    })
    void theIntervalIsNumpys(
            int models, int locations, int dates, int lasting, double lower, double upper, double pValue) {
        double[][][] losses = new double[models][locations][dates];
        for (int model = 0; model < models; model++) {
            for (int location = 0; location < locations; location++) {
                for (int date = 0; date < dates; date++) {
                    losses[model][location][date] = loss(model, location, date, lasting);
                }
            }
        }

        Comparison.Evidence evidence = overTime(losses);

        assertThat(new double[] {evidence.lower(), evidence.upper(), evidence.pValue()})
                .containsExactly(new double[] {lower, upper, pValue}, within(1e-7));
    }

    @Test
    void datesThatTwoModelsDoNotShareAddNothingToTheirTest() {
        double none = Double.NaN;

        Comparison.Evidence padded = overTime(
                new double[][] {{9, 9, 9, 9, 9, 9, 9, 9, 4, 5, 3, 9, 6}},
                new double[][] {{none, none, none, none, none, none, none, none, 2, 4, 4, none, 1}});

        assertThat(padded).isEqualTo(overTime(new double[][] {{4, 5, 3, 6}}, new double[][] {{2, 4, 4, 1}}));
    }

    @Test
    void oneDateSaysNothingOfOthers() {
        Evaluation run =
                evaluate(new double[][] {{4}, {5}, {6}, {5}, {4}, {6}}, new double[][] {{2}, {2}, {3}, {3}, {2}, {3}});

        assertThat(run.comparison().ranking().get(0).overTime().pValue()).isNaN();
        assertThat(run.verdict())
                .contains("held across these locations", "too short to tell")
                .doesNotContain("more than noise");
    }

    /** In a few given locations a lasting bias would be a real difference, so there the models have none. */
    @ParameterizedTest
    @CsvSource({"50, 0.025", "4, 0", "1, 0"})
    @Tag("simulation")
    void equalModelsThatShareAWaveSeldomGetAVerdict(int locations, double lastingBias) {
        assertThat(shareOfVerdicts(locations, lastingBias, 1)).isBetween(0.02, 0.09);
    }

    @Test
    @Tag("simulation")
    void aModelThatIsThirtyPercentBetterGetsAVerdictInMostSeasons() {
        assertThat(shareOfVerdicts(50, 0.025, 0.7)).isGreaterThanOrEqualTo(0.5);
    }

    private static double shareOfVerdicts(int locations, double lastingBias, double ratio) {
        Random random = new Random(1);
        int seasons = locations < 50 ? 1200 : 400;
        int verdicts = 0;
        for (int season = 0; season < seasons; season++) {
            SharedWave wave = new SharedWave(locations, ROUNDS, random);
            String verdict = evaluate(wave.losses(lastingBias, 1), wave.losses(lastingBias, ratio))
                    .verdict();
            verdicts += verdict.contains("more than noise") && (ratio == 1 || verdict.startsWith("1 leads")) ? 1 : 0;
        }
        return (double) verdicts / seasons;
    }
}
