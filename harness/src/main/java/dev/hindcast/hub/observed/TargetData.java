package dev.hindcast.hub.observed;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.ModelTask;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.assembly.DatedValues;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.io.table.Limit;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Reports;
import dev.hindcast.series.Sampling;
import dev.hindcast.series.Series;
import dev.hindcast.series.Target;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What a hub has observed of one target.
 *
 * @param names of the locations, by their codes
 * @param datedByLastPeriod whether a release bears the date of its last value, though it can only have appeared later
 */
public record TargetData(DataSet data, Map<String, String> names, boolean datedByLastPeriod) {

    /** Begins the warning of locations without data. */
    public static final String LACKING = "the target data have nothing for ";
    /** Whether a file or folder that the user names is laid out as a hub's target data are. */
    public static boolean isLaidOutForHub(Path source, HubConfig config, HubTarget target) {
        return Files.isDirectory(source) || new TargetRows(config, target).suits(source, true);
    }

    /** Takes data in any layout as the target's, under the hub's name for it. */
    public static TargetData of(DataSet data, HubConfig config, HubTarget target) {
        Quantity read = data.sampling().quantity();
        Sampling sampling = data.sampling().with(Quantity.of(target.id(), read.kind(), read.timeStep(), read.target()));
        return new TargetData(
                data.with(sampling), LocationTable.in(config.folder()).names(), false);
    }

    /**
     * Reads the source that is named, or else the hub's own. {@code choice} has a kind and a period.
     *
     * @param repeats the scenario's rule for two values of one location, date and release
     */
    public static TargetData read(
            HubConfig config,
            HubTarget target,
            Optional<Path> named,
            TargetChoice choice,
            Optional<DataOptions.Repeats> repeats) {
        TargetSearch search = new TargetSearch(config, target);
        TargetRows rows = named.map(search::inNamed).orElseGet(search::inHub);
        Future<List<String>> checksums = InOrder.aside(
                () -> search.used.stream().map(TargetFiles.Source::checksum).toList());
        rows.dateTheUndated();
        Path source = search.used.get(0).path();
        List<String> warnings = new ArrayList<>(search.warnings);
        NavigableMap<String, Reports> reports = reports(config, target, rows, choice, repeats, warnings);
        NavigableSet<Integer> days = new TreeSet<>();
        reports.values().forEach(own -> Arrays.stream(own.distinctDays()).forEach(days::add));
        Limit.DAYS.check(days.isEmpty() ? 0 : days.last() - days.first(), source);

        LocationTable table = LocationTable.in(config.folder());
        Sampling sampling = reports.isEmpty() ? Sampling.daily(choice.target()) : sampling(choice, days, reports);
        if (sampling.splitsWeeks()) {
            throw new BadInputException(
                    source,
                    "its reports are weekly, and weeks do not add up to the hub's months; name monthly or daily data with data.file");
        }
        List<Series> series = reports.entrySet().stream()
                .map(own -> new Series(
                        own.getKey(),
                        sampling,
                        Map.of(choice.target().measure(), own.getValue()),
                        table.populations().getOrDefault(own.getKey(), Double.NaN)))
                .filter(own -> !own.isEmpty())
                .toList();
        requireLocations(config, target, series, rows, source).ifPresent(warnings::add);
        if (config.declaresVintages() && !rows.hasVintages() && named.isEmpty()) {
            warnings.add("target-data.json says that the time series is versioned, but it has only one version");
        }

        long onLastDate = rows.lastDays.entrySet().stream()
                .filter(release -> release.getKey().equals(release.getValue()))
                .count();
        boolean datedByLastPeriod = rows.hasVintages() && 2 * onLastDate > rows.lastDays.size();
        String understood = (rows.oracle ? "oracle output of " : "a time series of ")
                + Wording.quote(target.id())
                + (rows.hasVintages() ? ", in " + Wording.count(rows.lastDays.size(), "release") : ", without vintages")
                + (datedByLastPeriod ? ", each dated by its last value" : "");
        List<String> sums = InOrder.await(checksums);
        List<DataSet.Source> sources = IntStream.range(0, sums.size())
                .mapToObj(i -> new DataSet.Source(
                        search.used.get(i).path(), sums.get(i), List.of(i == 0 ? understood : "joined to the above")))
                .toList();
        Map<String, String> names = new HashMap<>(rows.names);
        names.putAll(table.names());
        return new TargetData(new DataSet(sampling, series, sources, warnings), names, datedByLastPeriod);
    }

    /**
     * Stands in for the series behind a target of which only the outcomes are known. It gives a study its locations and
     * its calendar: each location has a 1 in every period that has an outcome.
     */
    public static TargetData ofOutcomes(OracleOutput oracle, HubConfig config, HubTarget target, List<Round> rounds) {
        boolean weekly = rounds.stream()
                        .map(round -> round.date().getDayOfWeek())
                        .distinct()
                        .count()
                == 1;
        TimeStep period = target.period().orElse(weekly ? TimeStep.WEEK : TimeStep.DAY);
        Map<String, SortedSet<Integer>> dates = new TreeMap<>();
        oracle.outcomes().keySet().forEach(key -> {
            SortedSet<Integer> own = dates.computeIfAbsent(key.place(), place -> new TreeSet<>());
            if (key.end() != Prediction.UNSTATED) {
                own.add(key.end());
            } else if (key.origin() != Prediction.UNSTATED) {
                own.add(period.plus(key.origin(), key.horizon() == Prediction.UNSTATED ? 0 : key.horizon()));
            } else {
                rounds.forEach(round -> own.add((int) round.date().toEpochDay()));
            }
        });
        Map<String, Reports> reports = new TreeMap<>();
        dates.forEach((place, own) -> {
            int[] days = own.stream().mapToInt(day -> day).toArray();
            reports.put(
                    place,
                    new Reports(
                            days,
                            days,
                            Arrays.stream(days).mapToDouble(day -> 1).toArray(),
                            new Reports.Convention(Quantity.Kind.LEVEL, false, false)));
        });
        var choice = new TargetChoice(
                Target.CASES,
                Optional.of(target.id()),
                Optional.of(Quantity.Kind.LEVEL),
                Optional.of(period),
                DayOfWeek.SATURDAY,
                false);
        Sampling sampling = sampling(
                choice,
                dates.values().stream().flatMap(Set::stream).collect(Collectors.toCollection(TreeSet::new)),
                reports);
        List<Series> series = reports.entrySet().stream()
                .map(own -> new Series(own.getKey(), sampling, Map.of(Measure.CASES, own.getValue()), Double.NaN))
                .filter(own -> !own.isEmpty())
                .toList();
        return new TargetData(
                new DataSet(sampling, series, oracle.sources(), List.of()),
                LocationTable.in(config.folder()).names(),
                false);
    }

    /** Builds the reports of the series that the hub asks for. The user cannot mend its files, so a repeat is only a warning. */
    private static NavigableMap<String, Reports> reports(
            HubConfig config,
            HubTarget target,
            TargetRows rows,
            TargetChoice choice,
            Optional<DataOptions.Repeats> rule,
            List<String> warnings) {
        var convention = new Reports.Convention(choice.kind().orElseThrow(), false, rows.hasVintages());
        TaskColumns columns = config.columns(target);
        List<ModelTask> tasks = config.tasksOf(target);
        NavigableMap<String, Reports> reports = new TreeMap<>();
        List<String> conflicts = new ArrayList<>();
        rows.places.forEach((location, place) -> {
            if (tasks.stream()
                    .noneMatch(task -> columns.valuesIn(task, location).isPresent())) {
                return;
            }
            DatedValues.Builder values = new DatedValues.Builder(place.rows().size());
            place.rows().forEach(row -> values.add(row.day(), row.release(), row.value()));
            DatedValues.Repeats repeats = (earlier, later, index) -> {
                TargetRows.Row row = place.rows().get(index);
                if (earlier != later && rule.isEmpty()) {
                    conflicts.add(row.file().getFileName() + ", line " + row.line() + " (" + location + " on "
                            + LocalDate.ofEpochDay(row.day()) + ": " + Decimals.text(later) + " after "
                            + Decimals.text(earlier) + ")");
                }
                return rule.equals(Optional.of(DataOptions.Repeats.SUM)) ? earlier + later : later;
            };
            values.sorted(repeats, place.snapshots()).reports(convention).ifPresent(own -> reports.put(location, own));
        });
        if (!conflicts.isEmpty()) {
            warnings.add("the target data contradict themselves in " + Wording.count(conflicts.size(), "row")
                    + ". The later row counts; --repeats sum would add them" + unusedUnits(config, target) + ": "
                    + Wording.some(conflicts, 3));
        }
        return reports;
    }

    /** Names the columns that target-data.json tells rows apart by, and the forecasts do not. */
    private static String unusedUnits(HubConfig config, HubTarget target) {
        List<String> unused = new ArrayList<>(config.observableUnit());
        config.tasksOf(target).forEach(task -> unused.removeAll(task.ids().keySet()));
        config.targetDateColumn().ifPresent(unused::remove);
        return unused.isEmpty() ? "" : ", as they may differ in " + String.join(" or ", unused);
    }

    /** Refuses data without any of the hub's locations, and returns a warning if they lack some. */
    private static Optional<String> requireLocations(
            HubConfig config, HubTarget target, List<Series> series, TargetRows rows, Path source) {
        TaskColumns columns = config.columns(target);
        List<ModelTask> tasks = config.tasksOf(target);
        NavigableSet<String> lacking = new TreeSet<>();
        tasks.forEach(task -> lacking.addAll(columns.locationsIn(task)));
        if (series.isEmpty()) {
            throw new BadInputException(
                    source,
                    "it has no whole " + Wording.name(target.period().orElseThrow())
                            + " for any of the hub's locations (" + Wording.some(lacking, 5) + "); its own are "
                            + Wording.some(rows.places.keySet(), 5));
        }
        series.forEach(own -> tasks.forEach(task -> columns.valuesIn(task, own.location())
                .flatMap(values -> values.stream().findFirst())
                .ifPresent(lacking::remove)));
        return lacking.isEmpty()
                ? Optional.empty()
                : Optional.of(LACKING + Wording.count(lacking.size(), "location") + " of the hub: "
                        + Wording.some(lacking, 5));
    }

    /** The hub has said that it counts weeks, so dates on one weekday are weeks however few and far between. */
    private static Sampling sampling(TargetChoice choice, NavigableSet<Integer> days, Map<String, Reports> reports) {
        Sampling found = Sampling.of(choice, Optional.empty(), List.copyOf(reports.values()));
        Set<DayOfWeek> weekdays = days.stream()
                .map(day -> LocalDate.ofEpochDay(day).getDayOfWeek())
                .collect(Collectors.toSet());
        return found.sumsDays() && found.quantity().timeStep() == TimeStep.WEEK && weekdays.size() == 1
                ? new Sampling(
                        found.quantity(),
                        Timeline.weeksEnding(weekdays.iterator().next()),
                        TimeStep.WEEK)
                : found;
    }
}
