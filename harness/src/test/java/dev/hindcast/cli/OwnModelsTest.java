package dev.hindcast.cli;

import static dev.hindcast.testing.Csv.only;
import static dev.hindcast.testing.Csv.where;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hindcast.Hindcast;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The examples of the docs, and programs that misbehave. */
class OwnModelsTest {
    private static final Path EXAMPLES = Fixtures.ROOT.resolve("examples");
    private static final String THREE_DAYS =
            "locations: {include: [Italy]}\norigins: {from: 2020-04-01, to: 2020-04-03}\nhorizons: 1\n";

    @TempDir
    Path folder;

    static void assumeRuns(String... command) throws InterruptedException {
        boolean runs;
        try {
            runs = Cli.spawn(List.of(command)).status() == 0;
        } catch (IOException missing) {
            runs = false;
        }
        assumeTrue(runs, "needs " + String.join(" ", command));
    }

    @Test
    void thePythonExample() throws Exception {
        assumeRuns("python3", "--version");
        assertThat(Cli.ok("check", EXAMPLES.resolve("python/scenario.yaml")).out())
                .contains("runs the command: python3 drift.py");
        Cli.run(EXAMPLES.resolve("python/scenario.yaml"), folder);
        History italy = Fixtures.example("Italy", "2020-04-01");
        double median = IntStream.range(italy.days() - 7, italy.days())
                .mapToDouble(day -> italy.value(day) - italy.value(day - 1))
                .sorted()
                .toArray()[3];
        assertThat(only(
                                Csv.read(folder.resolve("forecasts.csv")),
                                "model",
                                "drift",
                                "location",
                                "Italy",
                                "origin",
                                "2020-04-01",
                                "horizon",
                                2)
                        .number("point"))
                .isEqualTo(italy.last() + 2 * median);
        List<Csv.Line> summary = where(Csv.read(folder.resolve("summary.csv")), "horizon", 1);
        assertThat(only(summary, "model", "drift").all("n", "wis", "coverage_95"))
                .containsExactly("524", "", "");
        assertThat(only(summary, "model", "drift-calibrated").number("coverage_95"))
                .isGreaterThan(0.9);
    }

    @Test
    void theRExample() throws Exception {
        assumeRuns("Rscript", "-e", "library(forecast); library(jsonlite)");
        Cli.run(EXAMPLES.resolve("r/scenario.yaml"), folder);
        assertThat(Csv.read(folder.resolve("skipped.csv"))).isEmpty();
        assertThat(only(Csv.read(folder.resolve("summary.csv")), "model", "ets", "horizon", 1)
                        .number("mean_rel_wis"))
                .isBetween(0.001, 0.03);
    }

    @Test
    void theJavaExampleAsAPlugin() throws IOException {
        Path classes = Files.createDirectories(folder.resolve("classes"));
        Path source = EXAMPLES.resolve("java/src/main");
        assertThat(javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                "-d",
                                classes.toString(),
                                source.resolve("java/example/Growth.java").toString()))
                .isZero();
        Path plugins = Files.createDirectories(folder.resolve("plugins"));
        assertThat(java.util.spi.ToolProvider.findFirst("jar")
                        .orElseThrow()
                        .run(
                                System.out,
                                System.err,
                                "cf",
                                plugins.resolve("growth.jar").toString(),
                                "-C",
                                classes.toString(),
                                ".",
                                "-C",
                                source.resolve("resources").toString(),
                                "."))
                .isZero();

        Cli.of("check", EXAMPLES.resolve("java/scenario.yaml")).refuses("unknown model 'growth'");
        assertThat(Cli.ok("models", "--plugins", plugins).out()).contains("type: growth", "days: 3");
        Cli.run(EXAMPLES.resolve("java/scenario.yaml"), folder, "--plugins", plugins);
        History italy = Fixtures.example("Italy", "2020-04-01");
        assertThat(only(
                                Csv.read(folder.resolve("forecasts.csv")),
                                "model",
                                "growth",
                                "location",
                                "Italy",
                                "origin",
                                "2020-04-01",
                                "horizon",
                                3)
                        .number("point"))
                .isCloseTo(italy.last() * italy.last() / italy.value(italy.days() - 4), within(1e-5));
    }

    @Test
    void aModelFromCodeThatThrowsLosesOnlyThatOrigin() {
        Model flaky = new Model() {
            @Override
            public String type() {
                return "flaky";
            }

            @Override
            public Forecast forecast(History history, Request request) {
                if (history.origin().getDayOfMonth() == 2) {
                    throw new IllegalStateException("on purpose");
                }
                return Forecast.builder(1).day(1, 0).build();
            }
        };
        Hindcast.Result result = Hindcast.of(Cli.onExample(folder, THREE_DAYS + "models: [flaky]"))
                .with(flaky)
                .out(folder)
                .threads(1)
                .run();
        assertThat(result.score("flaky", 1, "n")).isEqualTo(2);
        assertThat(result.ranking()).containsExactly("flat", "flaky");
        assertThat(only(Csv.read(folder.resolve("skipped.csv")), "origin", "2020-04-02", "status", "failed")
                        .get("reason"))
                .contains("on purpose");
        assertThat(only(Csv.read(folder.resolve("ranking.csv")), "model", "flaky")
                        .get("failed"))
                .isEqualTo("1");
    }

    /** A program that does this at the second of three origins, and notes its own process and its child's. */
    private Path misbehaving(String deed, int timeout) {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
        Fixtures.write(folder, "model.sh", """
                sleep 600 </dev/null >/dev/null 2>&1 &
                echo $$ $! >>pids
                while read -r line; do
                  case $line in *'"origin":"2020-04-02"'*) echo trouble >&2; %s ;; *) echo '{"point": [1]}' ;; esac
                done
                """.formatted(deed));
        return Cli.onExample(
                folder,
                THREE_DAYS + "models: [{type: command, command: [/bin/sh, model.sh], timeout: " + timeout + "}]");
    }

    private void assertNoProcessIsLeft() throws Exception {
        for (String pid : Fixtures.read(folder.resolve("pids")).strip().split("\\s+", -1)) {
            // A process that has ended but awaits its parent has no command.
            Cli.await(() -> ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .isEmpty());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "exit 3|ended with status 3; its error output: trouble",
                "sleep 600|did not answer within 2 s; its error output: trouble",
                "echo hello|not JSON: 'hello'; its error output: trouble",
                "echo '{\"point\": [1, 2]}'|point must be a list of 1 number",
                "echo '{\"point\": [1e999]}'|not finite",
                "echo '{\"levels\": [0.25, 0.5], \"quantiles\": [[9, 8]]}'|the quantiles cross",
                "echo '{\"error\": \"no fit\"}'|no fit"
            })
    void aFaultCostsThatOriginAlone(String deed, String reason) throws Exception {
        Cli.run(misbehaving(deed, 2), folder);
        assertThat(only(Csv.read(folder.resolve("skipped.csv")), "status", "failed")
                        .get("reason"))
                .contains(reason);
        assertThat(Csv.read(folder.resolve("forecasts.csv")))
                .extracting(row -> row.get("origin"))
                .containsExactly("2020-04-01", "2020-04-03");
        assertNoProcessIsLeft();
    }

    @Test
    void aHungProgramDoesNotOutliveAKilledRun() throws Exception {
        assumeRuns("setsid", "true");
        Process run = new ProcessBuilder(
                        Cli.command(List.of(), "run", misbehaving("touch hung; sleep 600", 600), "--out", folder))
                .start();
        Cli.await(() -> Files.exists(folder.resolve("hung")));
        run.destroyForcibly().waitFor();
        assertNoProcessIsLeft();
    }

    @Test
    void anEditedProgramsFitsAreNotReusedAndCheckStartsNothing() {
        Cli.ok("check", misbehaving("exit 3", 60));
        assertThat(folder.resolve("pids")).doesNotExist();
        Cli.run(misbehaving("exit 3", 60), folder);
        Cli.run(misbehaving("echo '{\"point\": [1]}'", 60), folder, "--resume");
        assertThat(Csv.read(folder.resolve("forecasts.csv"))).hasSize(3);
    }

    @Test
    void anEditedProgramOnThePathIsFittedAgain() throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/sh")));
        Path scenario = Cli.onExample(folder, THREE_DAYS + "models: [{type: command, command: [mine]}]");
        Path out = folder.resolve("out");
        for (int point : new int[] {300_000, 400_000}) {
            Path program = Fixtures.write(
                    folder,
                    "bin/mine",
                    "#!/bin/sh\nwhile read -r line; do echo '{\"point\": [" + point + "]}'; done\n");
            assertThat(program.toFile().setExecutable(true)).isTrue();
            ProcessBuilder run = new ProcessBuilder(Cli.command(List.of(), "run", scenario, "--out", out, "--resume"));
            run.environment().merge("PATH", program.getParent().toString(), (path, bin) -> bin + ":" + path);
            assertThat(run.start().waitFor()).isZero();
            assertThat(Csv.read(out.resolve("forecasts.csv")).get(0).number("point"))
                    .isEqualTo(point);
        }
    }

    @Test
    void theFailuresOfAnUnlistedMemberAreTold() {
        misbehaving("exit 3", 60);
        String own = "{id: own, type: command, command: [/bin/sh, model.sh]}";
        Path member = Cli.onExample(folder, THREE_DAYS + "models: [{type: ensemble, members: [flat, " + own + "]}]");
        String[] told = {"the member own: 1 fit failed", "Italy on 2020-04-02", "its error output: trouble"};
        assertThat(Cli.ok("run", member, "--out", folder).err()).contains(told);
        assertThat(Fixtures.read(folder.resolve("README.md"))).contains(told);
    }
}
