package dev.hindcast.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.hindcast.cli.Cli;
import dev.hindcast.input.BadInputException;
import dev.hindcast.series.Target;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioReaderTest {
    @TempDir
    Path folder;

    private Scenario read(String lines) {
        return ScenarioReader.read(Cli.onExample(folder, lines), new ModelTypes(List.of()), Map.of());
    }

    private List<String> ids(String lines) {
        return read(lines).models().stream().map(ConfiguredModel::id).toList();
    }

    @Test
    void defaults() {
        Scenario scenario = read("");
        assertThat(scenario.name()).isEqualTo("study");
        assertThat(scenario.origins())
                .isEqualTo(new Scenario.Origins(100, 16, true, Optional.empty(), Optional.empty(), 1));
        assertThat(List.of(
                        scenario.quantity().target(),
                        scenario.horizons(),
                        scenario.seed(),
                        scenario.baseline().id()))
                .isEqualTo(List.of(Target.CASES, 5, 1L, "flat"));
        assertThat(ids(""))
                .containsExactly(
                        "gompertz-constant",
                        "gompertz-linear",
                        "gompertz-parabolic",
                        "gompertz-last-three",
                        "rt-basic",
                        "rt-extended",
                        "scir",
                        "flat",
                        "trend",
                        "ensemble");
        assertThat(ids("target: deaths")).hasSize(9).doesNotContain("scir");
        assertThat(ids("target: active")).containsExactly("scir", "flat", "trend", "ensemble");
    }

    @Test
    void aListSweepsASettingUnlessTheSettingIsAList() {
        assertThat(ids("models: [{id: w, type: gompertz, window: [10, 20], filter: [linear, constant]}]"))
                .containsExactly(
                        "w-window-10-filter-linear",
                        "w-window-10-filter-constant",
                        "w-window-20-filter-linear",
                        "w-window-20-filter-constant");
        assertThat(ids("models: [{type: rt, segments: [30, 20]}]")).containsExactly("rt");
        assertThat(ids("models: [{type: rt, segments: [[30, 20], [40]]}]"))
                .containsExactly("rt-segments-30-20", "rt-segments-40");
    }

    @Test
    void anEnsembleMayNameASweepOrAnEntryBelowIt() {
        var ensemble = (ConfiguredModel.Combined)
                read("models: [{id: e, type: ensemble, members: [w, trend]}, {id: w, type: flat, window: [3, 4]}]")
                        .models()
                        .get(0);
        assertThat(ensemble.members())
                .extracting(ConfiguredModel::id)
                .containsExactly("w-window-3", "w-window-4", "trend");
    }

    @Test
    void namesStayAsTypedAndNumbersAreDecimal() {
        Scenario scenario = read(
                "locations:\n  include: [NO, NA, 08001, null, 1.10, 'Korea, South']\n  total-above: 1,000\nhorizons: 010\nconfinement: {NO: 2020-03-12}");
        assertThat(scenario.locations().include())
                .extracting(LocationReference::name)
                .containsExactly("NO", "NA", "08001", "null", "1.10", "Korea, South");
        assertThat(scenario.locations().totalAbove()).hasValue(1000);
        assertThat(scenario.horizons()).isEqualTo(10);
        assertThat(scenario.confinement()).containsEntry(new LocationReference("NO", 6), LocalDate.of(2020, 3, 12));
    }

    @Test
    void aliasesAndMergesWork() {
        Scenario scenario = read(
                "horizons: &n 9\nmodels:\n- &base {id: a, type: gompertz, window: *n}\n- {<<: *base, id: b, filter: linear}");
        assertThat(scenario.models().get(1).definition())
                .containsEntry("window", 9)
                .containsEntry("filter", "linear")
                .containsEntry("id", "b");
    }

    @Test
    void ofSeveralMergedMappingsTheFirstWins() {
        Scenario scenario = read("models: [{<<: [{type: gompertz, window: 9}, {window: 5, filter: linear}]}]");
        assertThat(scenario.models().get(0).definition())
                .containsEntry("window", 9)
                .containsEntry("filter", "linear");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void anyEncodingAndLineEnd(String encoding) throws IOException {
        for (String end : List.of("\r\n", "\r", " \t\n")) {
            String text = (encoding.equals("UTF-8") ? "\uFEFF" : "")
                    + String.join(end, "---", "name: Curaçao", "data:", "\u00a0 file: " + Fixtures.EXAMPLE, "...", "");
            Path file = Files.write(folder.resolve("study.yml"), text.getBytes(Charset.forName(encoding)));
            assertThat(ScenarioReader.read(file, new ModelTypes(List.of()), Map.of())
                            .name())
                    .isEqualTo("Curaçao");
        }
    }

    static Stream<Arguments> faults() {
        String bomb = "a0: &a0 [x, x]"
                + IntStream.range(1, 19)
                        .mapToObj(i -> "\na" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ",").repeat(9) + "]")
                        .collect(Collectors.joining());
        return Stream.of(
                arguments("horizon: 5", "line 2: unknown key 'horizon'; did you mean 'horizons'?"),
                arguments("origins:\n  min_days: 5", "line 3: unknown key 'min_days'; did you mean 'min-days'?"),
                arguments("seed: 1\nseed: 2", "line 3: repeated key 'seed', first given on line 2"),
                arguments("horizons: 2.9", "line 2: horizons must be a whole number from 1 to 28, not '2.9'"),
                arguments("horizons: 29", "from 1 to 28"),
                arguments("horizons: [1, 2]", "not a list"),
                arguments("target: death", "did you mean 'deaths'?"),
                arguments("origins: {threshold: .nan}", "must be a number"),
                arguments("origins: {from: 01/03/2020}", "must be a date"),
                arguments("origins: {from: 2020-04-01, to: 2020-03-01}", "from is after to"),
                arguments("origins: 5", "must be a mapping"),
                arguments("locations: {include: [Italy, Italy]}", "repeated location 'Italy'"),
                arguments("models: []", "models is empty"),
                arguments(
                        "models:\n- flat\n- gompertz-last-3",
                        "line 4: unknown model 'gompertz-last-3'; did you mean 'gompertz-last-three'?"),
                arguments("models:\n- flat\n- flat", "line 4: repeated model 'flat', first on line 3"),
                arguments(
                        "models:\n- type: gompertz\n  windw: 10",
                        "line 4: unknown key 'windw'; did you mean 'window'?"),
                arguments("models: [{id: a, typ: flat}]", "did you mean 'type'?"),
                arguments("models: [{type: gompertz, window: 3}]", "from 4 to"),
                arguments("models: [{type: rt, delay: weibull}]", "delay must be one of"),
                arguments("models: [{type: calibrated}]", "model is needed"),
                arguments("models: [{type: command, command: no-such-program}]", "names no program"),
                arguments(
                        "models: [{id: a, type: ensemble, members: [b]}, {id: b, type: calibrated, model: a}]",
                        "is made from itself"),
                arguments("target: deaths\nmodels: [scir]", "line 3: 'scir' cannot forecast the target deaths"),
                arguments("baseline: flot", "line 2: unknown model 'flot'"),
                arguments("origins:\n\tstep: 2", "line 3: not valid YAML"),
                arguments("models: [flat\nseed: 2", "not valid YAML"),
                arguments("---\nseed: 2", "a second YAML document"),
                arguments("name: " + "[".repeat(5000), "levels of nesting"),
                arguments(bomb, "with aliases expanded"),
                arguments(
                        "models: [{type: trend, decay: &v " + Collections.nCopies(20, 0.5)
                                + ", trust: *v, damping: *v}]",
                        "limit of 256 models"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("faults")
    void refuses(String lines, String message) {
        assertThatThrownBy(() -> read(lines))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("study.yaml, line ", message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "''|needs at least data",
                "seed: 1|exactly one of",
                "data: {file: none.csv}|no such file",
                "data: {dataset: jhu}|did you mean 'jhu-2020-06'?"
            })
    void refusesMissingData(String text, String message) {
        assertThatThrownBy(() -> ScenarioReader.read(
                        Fixtures.write(folder, "s.yaml", text), new ModelTypes(List.of()), Map.of()))
                .hasMessageContainingAll("s.yaml, line 1", message);
    }
}
