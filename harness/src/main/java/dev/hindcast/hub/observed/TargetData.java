package dev.hindcast.hub.observed;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.table.Limit;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.series.Reports;
import dev.hindcast.series.Sampling;
import dev.hindcast.series.Series;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Checksum;
import dev.hindcast.text.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Future;
import java.util.stream.Collectors;

/**
 * What a hub has observed of one target.
 *
 * @param names of the locations, by their codes
 * @param datedByLastPeriod whether a release bears the date of its last value, though it can only have appeared later
 */
public record TargetData(DataSet data, Map<String, String> names, boolean datedByLastPeriod) {
    /** Whether a file or folder that the user names is laid out as a hub's target data are. */
    public static boolean isLaidOutForHub(Path source, HubConfig config, HubTarget target) {
        return Files.isDirectory(source) || new TargetRows(config, target, false).suits(source);
    }

    /** From the source that is named, or else from the hub's own. {@code choice} has a kind and a period. */
    public static TargetData read(HubConfig config, HubTarget target, Optional<Path> named, TargetChoice choice) {
        List<Path> sources = named.map(List::of)
                .orElseGet(() ->
                        TargetFiles.candidates(config.folder(), target, new TargetRows(config, target, false)::suits));
        SortedSet<String> others = new TreeSet<>();
        for (Path source : sources) {
            boolean forThisTarget = named.isPresent()
                    || config.scorableTargets().size() == 1
                    || Wording.bare(TargetFiles.name(source)).contains(Wording.bare(target.id()));
            TargetRows rows = new TargetRows(config, target, !forThisTarget);
            Map<Path, Map<String, String>> files = TargetFiles.partitions(source);
            Future<String> checksum = InOrder.aside(() -> checksum(source, files.keySet()));
            files.forEach(rows::read);
            if (!rows.lastDates.isEmpty()) {
                return assemble(config, target, source, InOrder.await(checksum), rows, choice);
            }
            others.addAll(rows.otherTargets);
        }
        throw new BadInputException(
                sources.get(0),
                "it has no values of " + Wording.quote(target.id())
                        + (others.isEmpty() ? "" : ", only of " + Wording.some(others, 5))
                        + "; name other target data as data.file");
    }

    private static String checksum(Path source, Set<Path> files) {
        return Files.isDirectory(source)
                ? Checksum.of(files.stream()
                        .map(file -> source.relativize(file) + DataSet.checksum(file))
                        .collect(Collectors.joining()))
                : DataSet.checksum(source);
    }

    private static TargetData assemble(
            HubConfig config, HubTarget target, Path source, String checksum, TargetRows rows, TargetChoice choice) {
        boolean vintages = !rows.oracle && rows.lastDates.size() > 1;
        var convention = new Reports.Convention(choice.kind().orElseThrow(), false, vintages);
        Set<String> asked = new TreeSet<>();
        TaskColumns columns = config.columns(target);
        config.tasksOf(target)
                .forEach(task -> asked.addAll(columns.placesOf(task).keySet()));

        SortedMap<String, Reports> reports = new TreeMap<>();
        SortedSet<Integer> days = new TreeSet<>();
        rows.places.forEach((place, byDay) -> {
            if (asked.isEmpty() || asked.contains(place)) {
                Revisions.reports(byDay, convention).ifPresent(own -> reports.put(place, own));
                days.addAll(byDay.keySet());
            }
        });
        Limit.DAYS.check(days.isEmpty() ? 0 : days.last() - days.first(), source);
        LocationTable table = LocationTable.in(config.folder());
        Sampling sampling = reports.isEmpty() ? Sampling.daily(choice.target()) : sampling(choice, days, reports);
        List<Series> series = reports.entrySet().stream()
                .map(own -> new Series(
                        own.getKey(),
                        sampling,
                        Map.of(choice.target().measure(), own.getValue()),
                        table.populations().getOrDefault(own.getKey(), Double.NaN)))
                .filter(own -> !own.isEmpty())
                .toList();
        if (series.isEmpty()) {
            throw new BadInputException(
                    source,
                    "it has no whole " + Wording.name(choice.period().orElseThrow())
                            + " for any of the hub's locations (" + Wording.some(asked, 5) + "); its own are "
                            + Wording.some(rows.places.keySet(), 5));
        }

        series.forEach(own -> asked.remove(own.location()));
        List<String> warnings = asked.isEmpty()
                ? List.of()
                : List.of("the target data have nothing for " + Wording.count(asked.size(), "location")
                        + " of the hub: " + Wording.some(asked, 5));
        long onLastDate = rows.lastDates.entrySet().stream()
                .filter(release -> release.getKey().equals(release.getValue()))
                .count();
        boolean datedByLastPeriod = vintages && 2 * onLastDate > rows.lastDates.size();
        String understood = (rows.oracle ? "oracle output of " : "a time series of ")
                + Wording.quote(target.id())
                + (vintages ? ", in " + Wording.count(rows.lastDates.size(), "release") : ", without vintages")
                + (datedByLastPeriod ? ", each dated by its last value" : "");
        Map<String, String> names = new HashMap<>(rows.names);
        names.putAll(table.names());
        DataSet data = new DataSet(
                sampling, series, List.of(new DataSet.Source(source, checksum, List.of(understood))), warnings);
        return new TargetData(data, names, datedByLastPeriod);
    }

    /** The hub has said that it counts weeks, so dates on one weekday are weeks however few and far between. */
    private static Sampling sampling(TargetChoice choice, SortedSet<Integer> days, Map<String, Reports> reports) {
        Sampling found = Sampling.of(choice, Optional.empty(), List.copyOf(reports.values()));
        Set<DayOfWeek> weekdays = days.stream()
                .map(day -> LocalDate.ofEpochDay(day).getDayOfWeek())
                .collect(Collectors.toSet());
        return found.sumsDays() && weekdays.size() == 1
                ? new Sampling(
                        found.quantity(),
                        Timeline.weeksEnding(weekdays.iterator().next()),
                        true)
                : found;
    }
}
