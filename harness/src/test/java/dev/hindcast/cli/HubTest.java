package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static dev.hindcast.testing.Csv.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HubTest {
    private static final String OLDER_LAYOUT = """
            forecast_date,target,target_end_date,location,type,quantile,value
            2020-04-01,1 day ahead cum case,2020-04-02,Italy,point,NA,115500
            2020-04-01,1 day ahead cum case,2020-04-02,Italy,quantile,0.35000000000000003,114000
            2020-04-01,1 day ahead cum case,2020-04-02,Italy,quantile,0.65,116000
            2020-04-01,1 wk ahead cum case,2020-04-04,Italy,point,NA,1
            2020-04-01,1 day ahead inc case,2020-04-02,Italy,point,NA,1
            2020-04-02,1 day ahead cum case,2020-04-03,Italy,quantile,0.25,121000
            2020-04-02,1 day ahead cum case,2020-04-03,Italy,quantile,0.75,119000
            """;

    @TempDir
    Path folder;

    @Test
    void exportThenImportGivesTheSameScores() {
        String study = "locations: {include: [France, Iran]}\n";
        Path first = Cli.run(Cli.onExample(folder, study + "models: [gompertz-last-three]"), folder.resolve("first"));
        Cli.ok("export", first, "--format", "hubverse", "--team", "lab");
        List<Csv.Line> file =
                Csv.read(first.resolve("model-output/lab-gompertz_last_three/2020-04-01-lab-gompertz_last_three.csv"));
        assertThat(file).hasSize(2 * 5 * 23);
        assertThat(file.get(0)
                        .all(
                                "reference_date",
                                "target",
                                "horizon",
                                "target_end_date",
                                "location",
                                "output_type",
                                "output_type_id"))
                .containsExactly("2020-04-01", "cum case", "1", "2020-04-02", "France", "quantile", "0.01");
        assertThat(only(
                                Csv.read(first.resolve("target-data/time-series.csv")),
                                "location",
                                "Iran",
                                "date",
                                "2020-04-01")
                        .number("observation"))
                .isEqualTo(Fixtures.example("Iran", "2020-04-01").last());

        Path second =
                Cli.run(Cli.onExample(folder, study + "models: [{type: hub, path: first}]"), folder.resolve("second"));
        Function<Path, List<List<String>>> scores = out -> Csv.read(out.resolve("summary.csv")).stream()
                .map(row -> row.all("n", "wis", "coverage_50", "coverage_95"))
                .toList();
        assertThat(scores.apply(second)).isEqualTo(scores.apply(first));
        assertThat(Csv.read(second.resolve("summary.csv")).get(0).get("coverage_99"))
                .isEmpty();
    }

    @Test
    void anExportReplacesItsOwnFilesAndNoOthers() {
        Path out = Cli.run(Cli.onExample(folder, "models: [flat]"), folder.resolve("out"));
        Path theirs = Fixtures.write(folder, "hub/target-data/time-series.csv", "theirs");
        Cli.of("export", out, "--out", folder.resolve("hub")).refuses("time-series.csv", "was not written by Hindcast");
        assertThat(theirs).hasContent("theirs");

        Cli.ok("export", out);
        Fixtures.write(out, "model-output/hindcast-flat/notes.txt", "mine");
        Cli.run(Cli.onExample(folder, "models: [flat]\norigins: {from: 2020-05-10}"), out);
        Cli.ok("export", out);
        assertThat(out.resolve("model-output/hindcast-flat").toFile().list())
                .containsExactlyInAnyOrder("2020-05-10-hindcast-flat.csv", "notes.txt");
    }

    @Test
    void theExampleIsComparedOnItsThreeLevels() {
        Cli.run(Fixtures.ROOT.resolve("examples/hub/scenario.yaml"), folder);
        List<Csv.Line> rows = Csv.read(folder.resolve("forecasts.csv"));
        ToDoubleFunction<String> loss = model -> where(rows, "model", model).stream()
                .mapToDouble(row -> Map.of("lower_50", 0.25, "point", 0.5, "upper_50", 0.75).entrySet().stream()
                        .mapToDouble(level -> {
                            double excess = row.number(level.getKey()) - row.number("observed");
                            return ((excess >= 0 ? 1 : 0) - level.getValue()) * excess / row.number("observed");
                        })
                        .sum())
                .sum();
        assertThat(only(Csv.read(folder.resolve("ranking.csv")), "model", "guess")
                        .number("relative_skill"))
                .isCloseTo(loss.applyAsDouble("guess") / loss.applyAsDouble("flat"), within(1e-9));
        assertThat(only(rows, "model", "guess", "horizon", 1).all("point", "wis"))
                .containsExactly("115000", "");
    }

    private Cli runOn(String submissions, String settings) {
        Fixtures.write(folder, "team/2020-04-01-team.csv", submissions);
        String study =
                "locations: {include: [Italy]}\norigins: {from: 2020-04-01, to: 2020-04-03}\nmodels: [{type: hub, path: team"
                        + settings + "}]";
        return Cli.of("run", Cli.onExample(folder, study), "--out", folder);
    }

    @Test
    void theOlderLayoutWithCrossingQuantilesRefused() {
        assertThat(runOn(OLDER_LAYOUT, "").err())
                .contains("the quantiles cross in 1 forecast")
                .doesNotContain("left out");
        assertThat(Csv.read(folder.resolve("forecasts.csv")))
                .extracting(row -> row.get("point"))
                .containsExactly("115500");
        assertThat(Csv.read(folder.resolve("skipped.csv")))
                .extracting(row -> row.get("status"))
                .containsExactly("failed", "ineligible");
    }

    @Test
    void aFileSavedWithDecimalCommas() {
        runOn(
                "forecast_date;target;target_end_date;location;type;quantile;value\n2020-04-01;Cum Case;2020-04-02;Italy;quantile;0,5;115.500",
                "");
        assertThat(Csv.read(folder.resolve("forecasts.csv")))
                .extracting(row -> row.get("point"))
                .containsExactly("115500");
    }

    @Test
    void orSorted() {
        assertThat(runOn(OLDER_LAYOUT, ", crossing: sort").err()).contains("which are sorted");
        assertThat(only(Csv.read(folder.resolve("forecasts.csv")), "origin", "2020-04-02")
                        .all("lower_50", "upper_50"))
                .containsExactly("119000", "121000");
        assertThat(only(Csv.read(folder.resolve("fits.csv")), "parameter", "sorted_horizons")
                        .get("value"))
                .isEqualTo("1");
    }

    @Test
    void badFilesAreRefusedWithTheirLine() {
        runOn(OLDER_LAYOUT.replace("116000", "lots"), "").refuses("2020-04-01-team.csv, line 4", "'lots'");
        runOn(OLDER_LAYOUT.replace("0.65", "0.35"), "").refuses("line 4", "an earlier row");
        runOn(OLDER_LAYOUT.replace("quantile,value", "quantile,number"), "").refuses("line 1", "no column value");
        runOn(OLDER_LAYOUT.replace("cum case", "cum death"), "").refuses("no forecasts of 'cum case'", "cum death");
    }

    @Test
    void exportsByRelativePaths() throws Exception {
        Cli.run(Cli.onExample(folder, "models: [flat]"), folder.resolve("out"));
        for (String hub : List.of("out", "new/hub")) {
            Process export = new ProcessBuilder(Cli.command(List.of(), "export", "out", "--out", hub))
                    .directory(folder.toFile())
                    .start();
            assertThat(export.waitFor()).isZero();
            assertThat(folder.resolve(hub).resolve("model-output/hindcast-flat/2020-05-10-hindcast-flat.csv"))
                    .exists();
        }
    }
}
