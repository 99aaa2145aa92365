package dev.hindcast.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.backtest.Study;
import dev.hindcast.cli.Cli;
import dev.hindcast.longrange.LongRangeResults;
import dev.hindcast.longrange.TrackRecord;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.testing.Csv;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShippedRecordsTest {
    private static final Path SHIPPED =
            Fixtures.ROOT.resolve("harness/src/main/resources/dev/hindcast/longrange/track-records.csv");

    @Test
    void theyAreWhatTheStudyKnewOnTheirDays() throws IOException {
        StringBuilder table = new StringBuilder(
                "known_on,model,quantity,stage,n,waves,error,baseline_error,coverage_95,coverage_95_at_most,withheld,upper_error\n");
        try (Plugins plugins = new Plugins(Optional.empty(), List.of())) {
            Path scenario = Fixtures.ROOT.resolve("scenarios/long-range.yaml");
            Study study = new Inputs(scenario, Map.of(), Optional.of(Fixtures.publicData()), plugins)
                    .load(Listener.NONE)
                    .study();
            for (String text : List.of("2020-05-15", "2020-06-13")) {
                LocalDate day = LocalDate.parse(text);
                LongRangeResults results = new LongRangeBacktest(study.scenario(), series -> series.knownOn(day))
                        .run(study.plans(), 2, Listener.NONE);
                for (LongRangeModel model : LongRangeModel.of(study.scenario())) {
                    TrackRecord.learn("", day, results, model.id())
                            .entries()
                            .forEach(entry -> append(table, day + "," + model.id(), entry));
                }
            }
        }
        Path fresh = Files.writeString(Fixtures.ROOT.resolve("harness/target/track-records.csv"), table);
        assertThat(SHIPPED).as("to renew it, copy " + fresh).hasSameBinaryContentAs(fresh);
    }

    @Test
    void theyHoldMostOutcomesOfLaterWavesThatFinished(@TempDir Path folder) {
        Path scenario = Fixtures.write(folder, "later.yaml", """
                data: {dataset: ecdc-2020-12-14}
                locations: {total-above: 10000}
                origins: {from: 2020-07-01, step: 14}
                long-range: true
                models: [{id: gompertz, type: gompertz, since: wave}]
                """);

        Cli.run(scenario, folder, "--data-dir", Fixtures.publicData("ecdc-2020-12-14"));

        assertThat(Csv.where(Csv.read(folder.resolve("long-range.csv")), "model", "gompertz", "lead", "all"))
                .hasSize(2)
                .allSatisfy(row -> {
                    assertThat(row.get("widened_n")).isEqualTo(row.get("n"));
                    assertThat(row.number("widened_coverage_95")).isGreaterThanOrEqualTo(0.85);
                });
    }

    private static void append(StringBuilder table, String start, TrackRecord.Entry entry) {
        table.append(start + "," + entry.quantity().key() + "," + Wording.name(entry.stage()));
        DoubleStream.of(
                        entry.n(),
                        entry.waves(),
                        entry.error(),
                        entry.baselineError(),
                        entry.coverage(),
                        entry.coverageAtMost(),
                        entry.withheld(),
                        entry.upperError())
                .forEach(number -> table.append(',').append(Decimals.text(Math.rint(number * 1e4) / 1e4)));
        table.append('\n');
    }
}
