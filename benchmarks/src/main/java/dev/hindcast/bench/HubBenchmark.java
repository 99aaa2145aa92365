package dev.hindcast.bench;

import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.hub.submission.Submission;
import dev.hindcast.hub.submission.SubmissionFormat;
import dev.hindcast.model.Levels;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** Reading one team's file for one round: 53 locations, 5 horizons and 23 levels, with values of every length. */
@State(Scope.Thread)
public class HubBenchmark {
    private static final Path FILE =
            Path.of("target/hub-submission-" + ProcessHandle.current().pid() + ".csv");
    private static final LocalDate ROUND = LocalDate.of(2024, 1, 6);
    private static final String TARGET = "wk inc flu hosp";
    private static final SubmissionFormat FORMAT =
            new SubmissionFormat(TaskColumns.USUAL, new TreeMap<>(Map.of("target", List.of(TARGET))), true);

    public HubBenchmark() {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder(
                "reference_date,target,horizon,target_end_date,location,output_type,output_type_id,value\n");
        for (int location = 1; location <= 53; location++) {
            for (int horizon = -1; horizon <= 3; horizon++) {
                for (int level = 1; level < Levels.COUNT - 1; level++) {
                    text.append(String.format(
                            Locale.ROOT,
                            "%s,%s,%d,%s,%02d,quantile,%s,%." + location % 15 + "f\n",
                            ROUND,
                            TARGET,
                            horizon,
                            ROUND.plusWeeks(horizon),
                            location,
                            Levels.at(level),
                            40 * (level + random.nextDouble())));
                }
            }
        }
        try {
            Files.createDirectories(Path.of("target"));
            Files.writeString(FILE, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        FILE.toFile().deleteOnExit();
    }

    @Benchmark
    public Submission read() {
        return Submission.read(FILE, FORMAT);
    }
}
