package dev.hindcast.input.assembly;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.assembly.SeriesAssembly.Location;
import dev.hindcast.input.layout.Contents;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.input.layout.RequestedValues;
import dev.hindcast.io.cell.WeekNumbering;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** ILI+ from CDC's FluView: the visits for influenza-like illness, times the share of specimens that were positive. */
final class PositiveVisits {
    private static final String NAME = "ILI+";

    private PositiveVisits() {}

    /** A week that either side lacks is a gap. */
    static DataFile read(Path visits, List<Path> laboratories, DataOptions options) {
        DataOptions mmwr = options.with(
                new DataOptions.Dates(Optional.empty(), OptionalInt.empty(), Optional.of(WeekNumbering.MMWR)));
        DataFile ill = column(visits, "ILITOTAL", Kind.NEW, mmwr);
        List<DataFile> shares = laboratories.stream()
                .map(file -> column(file, "PERCENT POSITIVE", Kind.LEVEL, mmwr))
                .toList();
        SortedMap<String, Location> locations = new TreeMap<>();
        ill.locations().forEach((name, location) -> {
            DatedValues counts = values(location);
            List<DatedValues> percents = shares.stream()
                    .flatMap(file -> Stream.ofNullable(file.locations().get(name)))
                    .map(PositiveVisits::values)
                    .toList();
            DatedValues.Builder positive = new DatedValues.Builder(counts.size());
            for (int i = 0; i < counts.size(); i++) {
                int day = counts.days()[i];
                double count = counts.values()[i];
                percents.stream()
                        .mapToDouble(some -> some.on(day))
                        .filter(percent -> !Double.isNaN(percent))
                        .findFirst()
                        .ifPresent(percent -> positive.add(day, day, rounded(count, percent)));
            }
            locations.put(name, new Location(Map.of(Measure.CASES, positive.build(false)), Double.NaN));
        });
        var column = new Contents.Column(Measure.CASES, -1, NAME, Optional.of(Kind.NEW));
        String columns =
                "ILITOTAL times the laboratories' PERCENT POSITIVE, by REGION; " + WeekNumbering.MMWR.describe();
        return new DataFile(
                locations,
                new Contents(List.of(column), Contents.Subject.OTHER, NAME),
                ill.kinds(),
                false,
                ill.dates(),
                ill.edge(),
                ill.renamed(),
                new DataFile.Findings(ill.findings().format(), columns, List.of(), List.of(), List.of()));
    }

    /** In decimals, so that a half always rounds up. */
    private static double rounded(double count, double percent) {
        return BigDecimal.valueOf(count)
                .multiply(BigDecimal.valueOf(percent))
                .movePointLeft(2)
                .setScale(0, RoundingMode.HALF_UP)
                .doubleValue();
    }

    private static DataFile column(Path file, String header, Kind kind, DataOptions options) {
        return DataFile.read(
                file,
                options,
                new RequestedValues(Measure.CASES, Optional.of(header), Optional.of(kind), false, false, true));
    }

    private static DatedValues values(Location location) {
        return requireNonNull(location.values().get(Measure.CASES)).latest();
    }
}
