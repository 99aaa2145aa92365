package dev.hindcast.input;

import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.catalogue.DataCache;
import dev.hindcast.pipeline.DataLoader;
import dev.hindcast.scenario.ScenarioReader;
import dev.hindcast.series.Series;
import dev.hindcast.series.Target;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.testing.Fixtures;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Reads a file as a scenario would, into a form that is easy to compare. */
final class Tables {
    private static final DataLoader LOADER = new DataLoader(new DataCache(Optional.empty(), message -> {}));

    private Tables() {}

    /** Such as {@code A 2020-03-01 1 2 - 4}, with a dash for a gap and a bar between locations. */
    static String read(Path file, String settings) {
        return describe(load(file, settings));
    }

    static DataSet load(Path file, String settings) {
        Path scenario = Fixtures.write(
                file.getParent(),
                "read.yaml",
                "data: {file: '" + file.getFileName() + "', " + settings + "}\nmodels: flat");
        return LOADER.load(ScenarioReader.open(scenario, Map.of()).data(), TargetChoice.of(Target.CASES));
    }

    /** As the command line would, where the file decides what is forecast. */
    static DataSet loadForAnyTarget(Path file, Map<String, String> settings) {
        ScenarioReader reader = ScenarioReader.open(file, settings);
        return LOADER.load(reader.data(), reader.target());
    }

    static String describe(DataSet data) {
        return data.series().stream()
                .map(Series::latest)
                .map(o -> IntStream.rangeClosed(o.first(), o.last())
                        .mapToObj(day -> Double.isNaN(o.on(day))
                                ? "-"
                                : BigDecimal.valueOf(o.on(day))
                                        .stripTrailingZeros()
                                        .toPlainString())
                        .collect(Collectors.joining(
                                " ", o.location() + " " + LocalDate.ofEpochDay(o.first()) + " ", "")))
                .collect(Collectors.joining(" | "));
    }
}
