package dev.hindcast.hub.observed;

import static dev.hindcast.testing.MadeUpHub.week;
import static org.assertj.core.api.Assertions.assertThat;

import dev.hindcast.cli.Cli;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.testing.Fixtures;
import dev.hindcast.testing.MadeUpHub;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a hub's target data had published by each day. */
class TargetDataTest {
    private MadeUpHub hub;

    @BeforeEach
    void makeHub(@TempDir Path folder) throws IOException {
        hub = MadeUpHub.usual(folder);
        Files.delete(hub.folder.resolve("target-data/time-series.csv"));
    }

    /** Writes one location's values of the weeks from {@code first} on; NaN leaves a week out. */
    private void table(String name, String location, int first, double... values) {
        hub.write(
                "target-data/" + name,
                IntStream.range(0, values.length)
                        .filter(i -> !Double.isNaN(values[i]))
                        .mapToObj(i -> "wk inc hosp," + location + "," + week(first + i) + "," + values[i] + "\n")
                        .collect(Collectors.joining("", "target,location,truth_date,value\n", "")));
    }

    /** The Friday after a week. */
    private static LocalDate friday(int week) {
        return week(week).plusDays(6);
    }

    private DataSet data() {
        return hub.load("").study().data();
    }

    private List<Double> knownOn(String location, LocalDate day) {
        return data().series().stream()
                .filter(series -> series.location().equals(location))
                .flatMap(series -> series.knownOn(day).stream())
                .flatMap(history -> IntStream.range(0, history.periods())
                        .mapToObj(i -> history.isReported(i) ? history.value(i) : Double.NaN))
                .toList();
    }

    @Test
    void datedSnapshotsAtAnyDepthAreVintagesAndTheUndatedTableIsTheLast() {
        table("source/snapshots/" + friday(9) + "-hosp.csv", "01", 8, 1, 2);
        table("source/snapshots/" + friday(10) + "-hosp.csv", "01", 8, 1, 3, 4);
        table("latest-hosp.csv", "01", 8, 1, 3, 5, 6, 7);

        assertThat(knownOn("01", friday(9).minusDays(1))).isEmpty();
        assertThat(knownOn("01", friday(10).minusDays(1))).containsExactly(1.0, 2.0);
        assertThat(knownOn("01", friday(12).minusDays(1))).containsExactly(1.0, 3.0, 4.0);
        assertThat(knownOn("01", friday(12))).containsExactly(1.0, 3.0, 5.0, 6.0, 7.0);
    }

    @Test
    void theUndatedTableComesAfterTheLastSnapshotEvenWithNoLaterWeek() {
        table("archive/" + friday(9) + "/hosp.csv", "01", 8, 1, 2);
        table("archive/" + friday(11) + "/hosp.csv", "01", 8, 1, 2, 3);
        table("time-series.csv", "01", 8, 1, Double.NaN, 9);

        assertThat(knownOn("01", friday(11))).containsExactly(1.0, 2.0, 3.0);
        assertThat(knownOn("01", friday(11).plusDays(1))).containsExactly(1.0, Double.NaN, 9.0);
    }

    @Test
    void aSnapshotWithdrawsWhatItLacksFromItsFirstDateOn() {
        table("s/" + friday(10) + ".csv", "01", 7, 1, 2, 3, 4);
        table("s/" + friday(11) + ".csv", "01", 8, 2, Double.NaN, 4, 5);

        assertThat(knownOn("01", friday(10))).containsExactly(1.0, 2.0, 3.0, 4.0);
        assertThat(knownOn("01", friday(11))).containsExactly(1.0, 2.0, Double.NaN, 4.0, 5.0);
    }

    @Test
    void sourcesOfDifferentLocationsOrTimesAreJoined() {
        table("east/" + friday(9) + ".csv", "01", 8, 1, 2);
        table("east/" + friday(10) + ".csv", "01", 8, 1, 2, 3);
        table("east/renamed_" + friday(11).toString().replace("-", "") + ".csv", "01", 8, 1, 2, 3, 4);
        table("west/" + friday(10).minusDays(1) + ".csv", "02", 8, 7, 8, 9);
        table("rival/" + friday(10) + ".csv", "01", 8, 50, 50, 50);

        assertThat(knownOn("01", friday(10))).containsExactly(1.0, 2.0, 3.0);
        assertThat(knownOn("01", friday(11))).containsExactly(1.0, 2.0, 3.0, 4.0);
        assertThat(knownOn("02", friday(11))).containsExactly(7.0, 8.0, 9.0);
        assertThat(data().warnings()).anyMatch(warning -> warning.startsWith("rival/") && warning.endsWith(": 01"));
    }

    @Test
    void filesThatAreNamedForTheirFirstDateAreNoSnapshots() {
        table("time-series/" + week(0) + ".csv", "01", 0, 1, 2, 3);
        table("time-series/" + week(3) + ".csv", "01", 3, 4, 5, 6);

        assertThat(data().series().get(0).hasVintages()).isFalse();
        assertThat(knownOn("01", week(5))).hasSize(6);
    }

    @ParameterizedTest
    @CsvSource({"'', 7, true", "', repeats: last', 7, false", "', repeats: sum', 12, false"})
    void ofTwoValuesInOneReleaseTheLaterCountsUnlessTheyAreToBeAdded(String setting, double value, boolean warns) {
        hub.write(
                "target-data/time-series.csv",
                "date,location,observation\n2024-03-16,01,5\n2024-03-09,01,1\n2024-03-16,01,7\n2024-03-16,01,NA\n");
        Path scenario = Fixtures.write(hub.folder.getParent(), "s.yaml", "data: {hub: hub" + setting + "}");

        assertThat(Cli.ok("check", scenario).out())
                .contains("the largest last value is " + (int) value)
                .matches(said -> said.contains("time-series.csv, line 4 (01 on 2024-03-16: 7 after 5)") == warns);
    }
}
