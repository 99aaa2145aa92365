package dev.hindcast.bench;

import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.model.Model;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.scenario.ScenarioReader;
import dev.hindcast.series.History;
import dev.hindcast.series.Series;
import dev.hindcast.series.Target;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Real histories for the benchmarks. They run in the module's folder. */
public final class Windows {
    public static final Path ROOT = Path.of("..");
    public static final Path EXAMPLE = ROOT.resolve("scenarios/data/first-wave.csv");

    private Windows() {}

    public static History of(Path file, String location, LocalDate origin) {
        return series(file)
                .filter(series -> series.location().equals(location))
                .findFirst()
                .flatMap(series -> series.knownOn(origin))
                .orElseThrow();
    }

    /** The ten countries of the built-in table, early, in the middle and late in their wave. */
    static List<History> thirty() {
        return series(EXAMPLE)
                .flatMap(series -> Stream.of("2020-03-31", "2020-04-20", "2020-05-10")
                        .map(day -> series.knownOn(LocalDate.parse(day)).orElseThrow()))
                .toList();
    }

    static Stream<Series> series(Path file) {
        return DataSet.read(file, DataOptions.NONE, Target.CASES).series().stream();
    }

    static Model preset(String name) {
        return ScenarioReader.read(EXAMPLE, new ModelTypes(List.of()), Map.of()).models().stream()
                .filter(model -> model.id().equals(name))
                .map(model -> ((ConfiguredModel.Fitted) model).model())
                .findFirst()
                .orElseThrow();
    }
}
