package dev.hindcast.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    private static final Baseline BASELINE =
            new Baseline(List.of(new Ratio("a", 8, 1, 0), new Ratio("a", 4, 1.5, 0), new Ratio("b", 8, 10, 0)));

    @ParameterizedTest
    @CsvSource({
        "8, 1.3, 0, false",
        "8, 1.5, 0, true",
        "8, 1.5, 0.15, false",
        "8, 2, 5, true",
        "8, NaN, 0, true",
        "4, 1.9, 0, false",
        "4, 3, 0, true", // judged by its own width's baseline
        "2, 3, 0, false",
        "2, 6, 0, true", // half as wide as the nearest
        "16, 1.5, 0, true"
    })
    void allowsForErrorAndWidthButNeverForTwofold(int lanes, double value, double error, boolean slower) {
        Ratio ratio = new Ratio("a", lanes, value, error);
        assertThat(ratio.isSlowerThan(BASELINE.nearest(ratio))).isEqualTo(slower);
    }

    @Test
    void aSlowerMachineSlowsTheYardstickToo() {
        Ratio ratio = Ratio.of("b", 8, Timing.of(new double[] {900, 300, 310, 305, 320}), new Timing(30, 0));
        assertThat(ratio.value()).isEqualTo(10);
        assertThat(ratio.error()).isCloseTo(5 / 300.0, within(1e-12));
    }

    @Test
    void onlySuspectsAreMeasuredAgainAndOneGoodTimeClearsThem() {
        List<List<String>> asked = new ArrayList<>();
        List<String> failed = BASELINE.regressions(List.of("a", "b"), 3, names -> {
            asked.add(names);
            return names.stream()
                    .map(name -> new Ratio(name, 8, name.equals("b") ? 20 : asked.size() == 1 ? 3 : 1, 0))
                    .toList();
        });
        assertThat(asked).containsExactly(List.of("a", "b"), List.of("a", "b"), List.of("b"));
        assertThat(failed).containsExactly("b");
    }

    @Test
    void recordingReplacesOneWidthAndKeepsTheOthers(@TempDir Path folder) throws IOException {
        BASELINE.with(List.of(new Ratio("a", 8, 0.25, 0.01))).write(folder.resolve("baseline.csv"));
        assertThat(Baseline.read(folder.resolve("baseline.csv")).ratios())
                .containsExactly(new Ratio("a", 8, 0.25, 0.01), new Ratio("a", 4, 1.5, 0));
    }

    @Test
    void aBenchmarkWithoutABaselineCannotPass() {
        assertThatThrownBy(() -> BASELINE.nearest(new Ratio("new", 8, 1, 0))).hasMessageContaining("-Dbench=record");
    }
}
