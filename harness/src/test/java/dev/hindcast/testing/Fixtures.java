package dev.hindcast.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.catalogue.Catalogue;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.scenario.ScenarioReader;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Reports;
import dev.hindcast.series.Sampling;
import dev.hindcast.series.Series;
import dev.hindcast.series.Target;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The files that tests read, and made-up series. */
public final class Fixtures {
    public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
    public static final Path EXAMPLE = ROOT.resolve("scenarios/data/first-wave.csv");
    public static final LocalDate START = LocalDate.of(2020, 3, 1);

    private static final Map<Target, DataSet> EXAMPLES = new ConcurrentHashMap<>();

    private Fixtures() {}

    /** The folder of full public data. The test is skipped if it was not given, or lacks one of these data sets or files. */
    public static Path publicData(String... needed) {
        String folder = System.getProperty("hindcast.data", "");
        if (folder.isEmpty()) {
            System.out.println("Skipping a test on the full public data; to run it, pass -Dhindcast.data=FOLDER");
        }
        assumeTrue(!folder.isEmpty(), "needs -Dhindcast.data=FOLDER");
        Arrays.stream(needed)
                .flatMap(Fixtures::filesOf)
                .forEach(file -> assumeTrue(Files.exists(ROOT.resolve(folder).resolve(file)), "needs " + file));
        return ROOT.resolve(folder);
    }

    private static Stream<String> filesOf(String name) {
        return Catalogue.find(name)
                .map(entry -> Stream.of(
                                entry.file().stream(), entry.files().values().stream(), entry.laboratories().stream())
                        .flatMap(files -> files)
                        .map(Catalogue.Pinned::name))
                .orElse(Stream.of(name));
    }

    public static List<Csv.Line> reference(String name) {
        return Csv.read(ROOT.resolve("harness/src/test/resources/reference").resolve(name));
    }

    public static History example(String location, String origin) {
        return example(location, origin, Target.CASES);
    }

    public static History example(String location, String origin, Target target) {
        return history(
                EXAMPLES.computeIfAbsent(target, key -> DataSet.read(EXAMPLE, DataOptions.NONE, key)),
                location,
                origin);
    }

    public static History history(DataSet data, String location, String origin) {
        return data.series().stream()
                .filter(series -> series.location().equals(location))
                .findFirst()
                .flatMap(series -> series.knownOn(LocalDate.parse(origin)))
                .orElseThrow();
    }

    public static History cases(int days, IntToDoubleFunction total) {
        return History.ofCases(
                "Place", START, IntStream.range(0, days).mapToDouble(total).toArray());
    }

    /** A series from {@link #START}, with NaN for a gap. */
    public static Series series(Target target, Map<Measure, double[]> totals) {
        Map<Measure, Reports> reports = new EnumMap<>(Measure.class);
        totals.forEach((measure, values) -> {
            int[] days = IntStream.range(0, values.length)
                    .filter(day -> !Double.isNaN(values[day]))
                    .map(day -> (int) START.toEpochDay() + day)
                    .toArray();
            double[] reported = Arrays.stream(values).filter(Double::isFinite).toArray();
            reports.put(
                    measure,
                    new Reports(days, days, reported, new Reports.Convention(Quantity.Kind.TOTAL, false, false)));
        });
        return new Series("Place", Sampling.daily(target), reports, Double.NaN);
    }

    /** A plain CSV file's text, with a row for each location and day from {@link #START}. */
    public static String table(int days, List<String> locations, BiFunction<Integer, Integer, Object> cases) {
        StringBuilder text = new StringBuilder("date,location,cases\n");
        for (int location = 0; location < locations.size(); location++) {
            String name = '"' + locations.get(location).replace("\"", "\"\"") + '"';
            for (int day = 0; day < days; day++) {
                text.append(START.plusDays(day) + "," + name + "," + cases.apply(location, day) + "\n");
            }
        }
        return text.toString();
    }

    /** A model as a scenario would make it from this entry of {@code models}. */
    public static Model model(String entry) {
        try {
            Path file = Files.createTempFile("model", ".yaml");
            Files.writeString(file, "data: {file: '" + EXAMPLE + "'}\nmodels: [" + entry + "]\n");
            Scenario scenario = ScenarioReader.read(file, new ModelTypes(List.of()), Map.of());
            Files.delete(file);
            return ((ConfiguredModel.Fitted) scenario.models().get(0)).model();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Request request() {
        return Request.of(5, 1, 100);
    }

    public static Forecast.Parameter parameter(Forecast forecast, String name) {
        return forecast.parameters().stream()
                .filter(p -> p.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    public static double value(Forecast forecast, String name) {
        return parameter(forecast, name).value();
    }

    public static Outlook.Figure figure(Outlook outlook, String key) {
        return outlook.figures().stream()
                .filter(figure -> figure.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    public static Path write(Path folder, String name, String text) {
        try {
            Files.createDirectories(folder.resolve(name).getParent());
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A weekly table's text, with a row for each of so many locations, L0 on, and weeks from {@link #START}. */
    public static String weeklyTable(
            String column, int locations, int weeks, BiFunction<Integer, Integer, Object> value) {
        StringBuilder text = new StringBuilder("date,location," + column + "\n");
        for (int location = 0; location < locations; location++) {
            for (int week = 0; week < weeks; week++) {
                text.append(START.plusWeeks(week) + ",L" + location + "," + value.apply(location, week) + "\n");
            }
        }
        return text.toString();
    }
}
