package dev.hindcast.bench.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
    private static final List<String> BENCHMARKS = List.of("Fit.rt", "Fit.rtBasic", "Fitness.rt");

    @ParameterizedTest
    @ValueSource(strings = {"dev.hindcast.bench.FitBenchmark.scir", "dev.hindcast.moved.Fit.scir"})
    void aNameSurvivesAChangeOfPackage(String method) {
        assertThat(Build.shortName(method)).isEqualTo("Fit.scir");
    }

    @Test
    void oneBenchmarkOrOneClassCanBeChosen() {
        assertThat(only("Fit.rt").select(BENCHMARKS)).containsExactly("Fit.rt");
        assertThat(only("Fit").select(BENCHMARKS)).containsExactly("Fit.rt", "Fit.rtBasic");
    }

    @Test
    void aMisspeltNameDoesNotPassAsAnEmptyRun() {
        assertThatThrownBy(() -> only("Fi").select(BENCHMARKS)).hasMessageContainingAll("=Fi ", "Fit.rtBasic");
    }

    private static Settings only(String name) {
        return new Settings(Settings.Mode.CHECK, Optional.empty(), Optional.of(name), List.of(), List.of());
    }
}
