package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.PublicHub;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** CDC's FluSight hub against pandas, whose table of 2023-24 is within 0.005 of the one that CDC published. */
class FluSightTest {
    /**
     * Four of this team's bounds miss their outcome in the 17th digit, as 105.99999999999999 does 106. pandas reads
     * those as whole numbers, and so counts them as covered; with float_precision='round_trip' it does not.
     */
    private static final Map<String, Integer> COVERED_ONLY_IN_PANDAS =
            Map.of("cfa-flumech coverage_50", 3, "cfa-flumech coverage_95", 1);

    @TempDir
    Path folder;

    private List<Csv.Line> ranking(String season, String models) {
        Path data = PublicHub.FLUSIGHT.dataFolder();
        String shipped = Fixtures.read(Fixtures.ROOT.resolve("scenarios/flusight-" + season + ".yaml"));
        Path scenario =
                Fixtures.write(folder, "study.yaml", shipped.replaceFirst("(?ms)^models:.*", "models: " + models));
        return Csv.read(Cli.run(scenario, folder.resolve("out"), "--data-dir", data, "--keep", "scores")
                .resolve("ranking.csv"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2023-24", "2024-25"})
    void theTeamsScoreAsInPandas(String season) {
        List<Csv.Line> ranking = ranking(season, "[teams]");
        List<Csv.Line> reference = Fixtures.reference("flusight-" + season + ".csv");

        assertThat(ranking.stream().filter(row -> !row.get("relative_skill").isEmpty()))
                .extracting(row -> row.get("model"))
                .isEqualTo(reference.stream().map(row -> row.get("model")).toList());
        for (Csv.Line expected : reference) {
            Csv.Line own = only(ranking, "model", expected.get("model"));
            assertThat(own.get("scored")).isEqualTo(expected.get("n"));
            for (String column :
                    List.of("wis", "log_wis", "coverage_50", "coverage_95", "skill_wis", "skill_log_wis")) {
                String figure = expected.get("model") + " " + column;
                double misread = COVERED_ONLY_IN_PANDAS.getOrDefault(figure, 0) / expected.number("n");
                assertThat(own.number(column)).as(figure).isCloseTo(expected.number(column) - misread, within(1e-6));
            }
        }
    }

    @Test
    void flatScoresAsTheHubsBaselineDoes() {
        Csv.Line flat = only(ranking("2023-24", "[flat]"), "model", "flat");
        Csv.Line baseline = only(Fixtures.reference("flusight-2023-24.csv"), "model", "FluSight-baseline");

        assertThat(flat.get("scored")).isEqualTo(baseline.get("n"));
        assertThat(flat.number("wis")).isCloseTo(baseline.number("wis"), withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"wk flu hosp rate change", "peak week inc flu hosp", "peak inc flu hosp", "wk inc flu hosp"})
    void theTeamsOtherTargetsScoreAsInPandas(String target) {
        String shipped = Fixtures.read(Fixtures.ROOT.resolve("scenarios/flusight-2024-25-targets.yaml"));
        Path scenario =
                Fixtures.write(folder, "study.yaml", shipped.replaceFirst("(?ms)^models:.*", "models: [teams]"));
        List<Csv.Line> ranking = Csv.read(Cli.run(
                        scenario,
                        folder.resolve("out"),
                        "--data-dir",
                        PublicHub.FLUSIGHT_TARGETS.dataFolder(),
                        "--target",
                        target,
                        "--keep",
                        "scores")
                .resolve("ranking.csv"));
        assertThat(Fixtures.reference("flusight-2024-25-targets.csv").stream()
                        .filter(row -> row.get("target").equals(target)))
                .isNotEmpty()
                .allSatisfy(expected -> {
                    Csv.Line own = only(ranking, "model", expected.get("model"));
                    String score = expected.get("score");
                    assertThat(own.get(Set.of("crps", "energy").contains(score) ? "n_" + score : "scored"))
                            .isEqualTo(expected.get("n"));
                    assertThat(own.number(score))
                            .as(expected.get("model") + " " + score)
                            .isCloseTo(expected.number("mean"), within(1e-6));
                });
    }
}
