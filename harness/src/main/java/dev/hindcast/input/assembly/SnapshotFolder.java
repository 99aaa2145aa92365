package dev.hindcast.input.assembly;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.SeriesAssembly.Location;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.input.layout.RequestedValues;
import dev.hindcast.io.table.Limit;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads copies of a table, each as it stood on the day in its name, as vintages. Only what changes is kept. */
final class SnapshotFolder {
    /** One measure of one location, through the snapshots so far. */
    private static final class Revisions {
        final DatedValues.Builder changes = new DatedValues.Builder(0);
        DatedValues standing = new DatedValues.Builder(0).build(false);
    }

    private final Path folder;
    private final SortedMap<String, Map<Measure, Revisions>> revisions = new TreeMap<>();
    private final Map<String, Double> populations = new TreeMap<>();
    private final Set<String> renamed = new HashSet<>();
    private final List<String> withdrawn = new ArrayList<>();
    private long changes;

    private SnapshotFolder(Path folder) {
        this.folder = folder;
    }

    /** The last snapshot has the most to show, so it settles what the values are and how the dates are written. */
    static DataFile read(SnapshotFiles files, DataOptions options, RequestedValues wanted) {
        SnapshotFolder snapshots = new SnapshotFolder(files.folder());
        LocalDate lastDay = files.byDay().lastKey();
        Path lastFile = files.byDay().lastEntry().getValue();
        DataFile last = DataFile.read(lastFile, options, wanted);
        Optional<Kind> kind = last.kind() == Kind.TOTAL ? wanted.kind() : Optional.of(last.kind());
        RequestedValues same = new RequestedValues(
                wanted.measure(), wanted.column(), kind, wanted.prefersNew(), wanted.open(), wanted.byPeriod());
        List<String> warnings = new ArrayList<>(files.warnings());
        Set<String> ofEarlier = new LinkedHashSet<>();
        files.byDay().headMap(lastDay).forEach((day, path) -> {
            DataFile file = earlier(path, options, last, same);
            if (file.measure() != last.measure() || file.kind() != last.kind() || contradict(file, last)) {
                throw new BadInputException(
                        path,
                        "it holds " + file.contents().target().name() + ", but " + lastFile.getFileName() + " holds "
                                + last.contents().target().name() + "; snapshots must be copies of one table");
            }
            snapshots.add(day, path, file, last);
            file.findings().warnings().stream()
                    .filter(warning -> !last.findings().warnings().contains(warning))
                    .findFirst()
                    .ifPresent(warning -> ofEarlier.add(path.getFileName() + ": " + warning));
        });
        snapshots.add(lastDay, lastFile, last, last);
        last.findings().warnings().forEach(warning -> warnings.add(lastFile.getFileName() + ": " + warning));
        if (!ofEarlier.isEmpty()) {
            warnings.add("in earlier snapshots: " + Wording.some(ofEarlier, 3));
        }
        if (!snapshots.withdrawn.isEmpty()) {
            warnings.add("values that a later snapshot lacks are missing from then on: "
                    + Wording.some(snapshots.withdrawn, 5));
        }
        String span = Wording.count(files.byDay().size(), "snapshot") + " from "
                + files.byDay().firstKey() + " to " + lastDay;
        var findings = new DataFile.Findings(
                last.findings().format(),
                span + ", " + last.findings().columns(),
                List.of(),
                warnings,
                last.findings().assumptions());
        return new DataFile(
                snapshots.locations(),
                last.contents(),
                last.kinds(),
                true,
                last.dates(),
                last.edge(),
                snapshots.renamed,
                findings);
    }

    private static boolean contradict(DataFile one, DataFile other) {
        Optional<Kind> shown = one.contents().target().kind();
        return other.contents()
                .target()
                .kind()
                .filter(kind -> shown.orElse(kind) != kind)
                .isPresent();
    }

    /** A publisher may have changed the order of its dates, so the last snapshot's is only a second resort. */
    private static DataFile earlier(Path path, DataOptions options, DataFile last, RequestedValues wanted) {
        DataOptions.Dates own = options.dates();
        try {
            return DataFile.read(
                    path,
                    options.with(new DataOptions.Dates(
                            own.format(),
                            own.year(),
                            last.dates().weeks(),
                            last.dates().period().or(own::period))),
                    wanted);
        } catch (BadInputException perhapsAmbiguous) {
            return DataFile.read(path, options.with(last.dates()), wanted);
        }
    }

    private void add(LocalDate day, Path path, DataFile file, DataFile last) {
        if (file.vintages()) {
            throw new BadInputException(path, "it has release dates of its own; give this one file, not its folder");
        }
        renamed.addAll(file.renamed());
        file.locations().forEach((name, location) -> {
            if (!Double.isNaN(location.population())) {
                populations.putIfAbsent(name, location.population());
            }
            location.values().forEach((measure, values) -> {
                DatedValues known = values.latest();
                if (known.size() > 0 && known.lastDay() > day.toEpochDay()) {
                    throw new BadInputException(
                            path,
                            "it reports " + LocalDate.ofEpochDay(known.lastDay())
                                    + ", after the day in its name; name each snapshot for the day on which it came out");
                }
                if (values.size() > 0
                        && file.kinds().get(measure) == last.kinds().get(measure)) {
                    Revisions own = revisions
                            .computeIfAbsent(name, key -> new EnumMap<>(Measure.class))
                            .computeIfAbsent(measure, key -> new Revisions());
                    if (revise(own, known, values.firstDay(), (int) day.toEpochDay()) && measure == last.measure()) {
                        withdrawn.add(name + " in " + path.getFileName());
                    }
                }
            });
        });
        Limit.PLACES.check(revisions.size(), folder);
        Limit.CELLS.check(changes / last.kinds().size(), folder);
    }

    /** Days before a snapshot's first stand, as it may hold only the last few weeks. True if it withdraws a value. */
    private boolean revise(Revisions own, DatedValues now, int firstDay, int release) {
        DatedValues before = own.standing;
        DatedValues.Builder standing = new DatedValues.Builder(now.size());
        boolean withdraws = false;
        for (int i = 0, j = 0; i < before.size() || j < now.size(); ) {
            int old = i < before.size() ? before.days()[i] : Integer.MAX_VALUE;
            int day = Math.min(old, j < now.size() ? now.days()[j] : Integer.MAX_VALUE);
            double was = old == day ? before.values()[i++] : Double.NaN;
            double is = j < now.size() && now.days()[j] == day ? now.values()[j++] : day < firstDay ? was : Double.NaN;
            if (Double.compare(was, is) != 0) {
                own.changes.add(day, release, is);
                changes++;
            }
            if (Double.isNaN(is)) {
                withdraws = true;
            } else {
                standing.add(day, day, is);
            }
        }
        own.standing = standing.build(false);
        return withdraws;
    }

    private SortedMap<String, Location> locations() {
        SortedMap<String, Location> locations = new TreeMap<>();
        revisions.forEach((name, measures) -> {
            Map<Measure, DatedValues> values = new EnumMap<>(Measure.class);
            measures.forEach((measure, own) -> values.put(measure, byDay(own.changes.build(true))));
            locations.put(name, new Location(values, populations.getOrDefault(name, Double.NaN)));
        });
        return locations;
    }

    private static DatedValues byDay(DatedValues byRelease) {
        long[] keys = IntStream.range(0, byRelease.size())
                .mapToLong(i -> ((long) byRelease.days()[i] << Integer.SIZE) + i)
                .toArray();
        Arrays.sort(keys);
        DatedValues.Builder sorted = new DatedValues.Builder(keys.length);
        for (long key : keys) {
            sorted.add(
                    byRelease.days()[(int) key],
                    byRelease.published()[(int) key],
                    byRelease.values()[(int) key]);
        }
        return sorted.build(true);
    }
}
