package dev.hindcast.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A run is never lost, and never costs the user anything else. */
class SafetyTest {
    private static final String CHEAP = "locations: {include: [Italy, Iran]}\nmodels: [gompertz-linear, trend]";

    @TempDir
    Path folder;

    private Path out;
    private Map<String, String> earlier;

    @BeforeEach
    void leaveEarlierResults() throws IOException {
        out = Cli.run(Cli.onExample(folder, CHEAP), folder.resolve("out"));
        earlier = Cli.tables(out);
    }

    private void assertEarlierResultsAreWhole() throws IOException {
        Files.delete(out.resolve("report.html"));
        Cli.ok("report", out);
        assertThat(Cli.tables(out)).isEqualTo(earlier);
    }

    private Map<String, Long> reused() throws IOException {
        return new ObjectMapper()
                .readTree(out.resolve("run.json").toFile())
                .get("models")
                .valueStream()
                .collect(Collectors.toMap(
                        model -> model.get("id").asText(),
                        model -> model.get("reused").asLong()));
    }

    private long partialBytes() {
        return Arrays.stream(out.resolve("store").toFile().listFiles())
                .filter(file -> file.getName().endsWith(".partial"))
                .mapToLong(File::length)
                .sum();
    }

    @Test
    void killedAgainAndAgainARunResumesToTheSameBytes() throws Exception {
        Path scenario = Cli.onExample(folder, "models: [gompertz-linear, scir, ensemble]");
        List<Callable<Boolean>> moments = List.of(
                () -> partialBytes() > 200_000,
                () -> partialBytes() > 900_000,
                () -> Files.exists(out.resolve("store/staging/forecasts.csv")));
        for (int i = 0; i < moments.size(); i++) {
            Process process = new ProcessBuilder(
                            Cli.command(List.of(), "run", scenario, "--out", out, "--resume", "--quiet"))
                    .start();
            Callable<Boolean> moment = moments.get(i);
            Cli.await(() -> moment.call() || !process.isAlive());
            if (i == 0) {
                Cli.of("run", scenario, "--out", out).refuses("another run is using this folder");
            }
            (i == 1 ? (Runnable) process::destroy : (Runnable) process::destroyForcibly).run();
            assertThat(process.waitFor()).as("the run was cut short").isNotZero();
            assertEarlierResultsAreWhole();
        }
        Cli.run(scenario, out, "--resume");
        assertThat(reused().values()).containsOnly(524L);
        assertThat(Cli.tables(out)).isEqualTo(Cli.tables(Cli.run(scenario, folder.resolve("unbroken"))));
    }

    @Test
    void aKillBetweenTwoRenamesIsFinishedByTheNextCommand() throws IOException {
        Path ready = Files.createDirectories(out.resolve("store/ready"));
        Files.move(out.resolve("ranking.csv"), ready.resolve("ranking.csv"));
        Files.move(out.resolve("run.json"), ready.resolve("run.json"));
        assertEarlierResultsAreWhole();
    }

    @Test
    void resumeReusesExactlyWhatIsUnchanged() throws IOException {
        Path scenario = Cli.onExample(
                folder, CHEAP.replace("trend]", "{id: trend, type: trend, damping: 0.5}, flat, rt-basic]"));
        Cli.run(scenario, out, "--resume");
        long origins =
                Csv.where(Fixtures.reference("gompertz-example-forecasts.csv"), "filter", "linear", "horizon", 1)
                        .stream()
                        .filter(row -> row.get("location").matches("Italy|Iran"))
                        .count();
        assertThat(reused())
                .isEqualTo(Map.of("gompertz-linear", origins, "trend", 0L, "flat", origins, "rt-basic", 0L));
        assertThat(Cli.tables(out)).isEqualTo(Cli.tables(Cli.run(scenario, folder.resolve("fresh"))));

        Fixtures.write(
                folder,
                "changed.csv",
                Fixtures.read(Fixtures.EXAMPLE).replace("2020-02-15,Austria,0", "2020-02-15,Austria,1"));
        for (String changed : List.of(
                "data: {file: changed.csv}\n",
                "data: {file: changed.csv}\nseed: 2\n",
                "data: {file: changed.csv, absent: zero}\nseed: 2\n")) {
            Cli.run(Fixtures.write(folder, "s.yaml", changed + CHEAP), out, "--resume");
            assertThat(reused().values()).containsOnly(0L);
        }
        Cli.run(folder.resolve("s.yaml"), out);
        assertThat(reused().values()).containsOnly(0L);
    }

    @Test
    void aDamagedStoreIsNoticedAndMendedByResume() throws IOException {
        for (File file : out.resolve("store").toFile().listFiles((dir, name) -> name.endsWith(".fits"))) {
            byte[] bytes = Files.readAllBytes(file.toPath());
            bytes[bytes.length / 2] ^= 1;
            Files.write(file.toPath(), bytes);
        }
        Cli.of("report", out).refuses("--resume");
        Cli.run(folder.resolve("study.yaml"), out, "--resume");
        assertEarlierResultsAreWhole();
    }

    /** A limit on the size of files stands in for a full disk: first the store meets it, then the report. */
    @ParameterizedTest
    @ValueSource(ints = {50, 900})
    void aFullDiskLeavesTheEarlierResults(int kilobytes) throws Exception {
        assumeTrue(Files.isExecutable(Path.of("/bin/bash")));
        List<String> command =
                new ArrayList<>(List.of("/bin/bash", "-c", "ulimit -f " + kilobytes + "; exec \"$@\"", "limited"));
        command.addAll(Cli.command(
                List.of("-XX:-UsePerfData"), "run", Cli.onExample(folder, CHEAP + "\nhorizons: 4"), "--out", out));
        Cli full = Cli.spawn(command);
        assertThat(full.err()).contains("cannot write to", "unchanged").doesNotContain("\tat ");
        assertThat(full.status()).isEqualTo(1);
        assertEarlierResultsAreWhole();
    }

    @Test
    void badInputAndARunWithoutAForecastLeaveTheEarlierResults() throws IOException {
        Cli.of("run", Cli.onExample(folder, "locations:\n  include: [Italia]"), "--out", out)
                .refuses("study.yaml, line 3", "did you mean 'Italy'?");
        Cli.of("run", Cli.onExample(folder, "origins: {min-days: 500}"), "--out", out)
                .refuses("no location has an origin");
        Cli.of("run", Cli.onExample(folder, "models: [{type: scir, threshold: 1e9}]"), "--out", out)
                .refuses("no model forecast anything", "fewer than 4 days");
        Cli.of("run", Cli.onExample(folder, CHEAP), "--out", out.resolve("summary.csv"))
                .refuses("is a file");
        assertThat(Cli.of("run", Cli.onExample(folder, CHEAP), "--out", out.resolve("summary.csv/below"))
                        .err())
                .contains("cannot write to");
        assertEarlierResultsAreWhole();
    }

    @Test
    void aUsersOwnFilesAreNeitherDeletedNorReplaced() {
        List<Path> own =
                List.of(Fixtures.write(out, "notes.csv", "mine"), Fixtures.write(out, "store/notes.fits", "mine"));
        Cli.run(Cli.onExample(folder, "models: [flat]"), out);
        Path readme = Fixtures.write(folder, "README.md", "mine");
        Cli.of("run", folder.resolve("study.yaml"), "--out", folder)
                .refuses("README.md", "was not written by Hindcast");
        assertThat(Stream.concat(own.stream(), Stream.of(readme)))
                .allSatisfy(file -> assertThat(file).hasContent("mine"));
    }
}
