package dev.hindcast.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.backtest.Study;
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

class ShippedRecordsTest {
    private static final Path SHIPPED =
            Fixtures.ROOT.resolve("harness/src/main/resources/dev/hindcast/longrange/track-records.csv");

    @Test
    void theyAreWhatTheStudyKnewOnTheirDays() throws IOException {
        StringBuilder table =
                new StringBuilder("known_on,model,quantity,stage,n,waves,error,coverage_95,withheld,upper_error\n");
        try (Plugins plugins = new Plugins(Optional.empty(), List.of())) {
            Path scenario = Fixtures.ROOT.resolve("scenarios/long-range.yaml");
            Study study =
                    new Inputs(scenario, Map.of(), Optional.of(Fixtures.publicData()), plugins).study(Listener.NONE);
            for (String text : List.of("2020-05-15", "2020-06-13")) {
                LocalDate day = LocalDate.parse(text);
                LongRangeResults results = LongRangeBacktest.forRecord(study.scenario(), series -> series.knownOn(day))
                        .run(study.plans(), 2, Listener.NONE);
                for (String model : results.unfinished().keySet()) {
                    TrackRecord.learn("", day, results, model)
                            .entries()
                            .forEach(entry -> append(table, day + "," + model, entry));
                }
            }
        }
        Path fresh = Files.writeString(Fixtures.ROOT.resolve("harness/target/track-records.csv"), table);
        assertThat(SHIPPED).as("to renew it, copy " + fresh).hasSameBinaryContentAs(fresh);
    }

    @Test
    void theyHoldMostOutcomesOfTheSecondWave() {
        assertThat(Csv.where(
                        Csv.read(Fixtures.ROOT.resolve("results/long-range-second-wave/long-range.csv")),
                        "lead",
                        "all"))
                .filteredOn(row -> !row.get("quantity").equals("peak_probability"))
                .hasSize(7)
                .allSatisfy(row -> {
                    assertThat(row.get("widened_n")).isEqualTo(row.get("n"));
                    assertThat(row.number("widened_coverage_95")).isGreaterThanOrEqualTo(0.85);
                });
    }

    private static void append(StringBuilder table, String start, TrackRecord.Entry entry) {
        table.append(start + "," + entry.quantity().key() + "," + Wording.name(entry.stage()));
        DoubleStream.of(entry.n(), entry.waves(), entry.error(), entry.coverage(), entry.withheld(), entry.upperError())
                .forEach(number -> table.append(',').append(Decimals.text(Math.rint(number * 1e4) / 1e4)));
        table.append('\n');
    }
}
