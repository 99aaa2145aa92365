package dev.hindcast.bench.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
    private static final Baseline.Ratio WIDE = new Baseline.Ratio("Fit.a", 8, 1);
    private static final Baseline.Ratio NARROW = new Baseline.Ratio("Fit.a", 4, 1.5);
    private static final Baseline.Ratio OTHER = new Baseline.Ratio("Fit.b", 8, 1.2e6);
    private static final Baseline BASELINE = new Baseline("abc", List.of(WIDE, NARROW, OTHER));

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"16, 1, 1.35", "8, 1, 1.35", "4, 1.5, 1.35", "2, 1.5, 2.7"})
    void anUnrecordedWidthIsHeldToTheNextWiderInProportion(int lanes, double expected, double limit) {
        Build tree = new Build("tree", folder, "", List.of(), new TreeMap<>());
        Comparison comparison = Comparison.withRecord(BASELINE.nearest("Fit.a", lanes), tree, lanes);
        assertThat(comparison.expected()).isEqualTo(expected);
        assertThat(comparison.limit()).isEqualTo(limit);
    }

    @Test
    void recordingReplacesOneRowAndKeepsTheOthers() throws IOException {
        Baseline.Ratio measured = new Baseline.Ratio("Fit.a", 8, 0.0025);
        Path file = folder.resolve("baseline.csv");
        BASELINE.with(measured).write(file);
        assertThat(Baseline.read(file)).isEqualTo(new Baseline("abc", List.of(measured, OTHER, NARROW)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fit.a,8", "Fit.a,8,1,0.03", "Fit.a,0,1", "Fit.a,8,0.0", "Fit.a,8,-1", "Fit.a,8,Infinity"})
    void aBadRowIsNamed(String row) throws IOException {
        Path file = Files.writeString(
                folder.resolve("baseline.csv"), "# commit abc\nbenchmark,lanes,ratio_to_reference\n" + row);
        assertThatThrownBy(() -> Baseline.read(file)).hasMessageContainingAll("baseline.csv, line 3", row);
    }

    @Test
    void aBenchmarkWithoutABaselineCannotPass() {
        assertThatThrownBy(() -> BASELINE.nearest("Fit.new", 8)).hasMessageContaining("-Dbench=record");
    }
}
