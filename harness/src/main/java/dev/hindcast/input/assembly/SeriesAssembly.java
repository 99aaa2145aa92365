package dev.hindcast.input.assembly;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.layout.ColumnRole;
import dev.hindcast.input.layout.Entries;
import dev.hindcast.input.table.Limit;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Reports;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Sorts a table's entries into each location's reports, refusing any that contradict each other. */
final class SeriesAssembly {
    /** One measure of one place, sorted by day and then by publication. */
    private record Column(int[] days, int[] published, double[] values) {}

    /** The parts that stopped reporting before the rest of their location. */
    final SortedSet<String> stopped = new TreeSet<>();

    private final Entries entries;
    private final List<Measure> measures;
    private final Reports.Convention convention;
    private final int[] days;
    private final int[] publications;
    private final double[][] counts;
    private final int[] starts;
    private final int[] byPlace;

    SeriesAssembly(Entries entries, List<Measure> measures, Reports.Convention convention) {
        this.entries = entries;
        this.measures = measures;
        this.convention = convention;
        days = entries.dates.resolve();
        publications = entries.publications.resolve();
        counts = new double[measures.size()][];
        Arrays.setAll(counts, i -> entries.count(i).resolve());

        starts = new int[entries.places.size() + 1];
        for (int entry = 0; entry < entries.size; entry++) {
            starts[entries.place[entry] + 1]++;
        }
        for (int place = 1; place < starts.length; place++) {
            starts[place] += starts[place - 1];
        }
        byPlace = new int[entries.size];
        int[] next = starts.clone();
        for (int entry = 0; entry < entries.size; entry++) {
            byPlace[next[entries.place[entry]]++] = entry;
        }
    }

    /** Each location by name. The {@code needed} measure must look like what it is said to be. */
    SortedMap<String, Location> locations(Measure needed) {
        Map<String, List<Integer>> parts = new TreeMap<>();
        for (int place = 0; place < entries.places.size(); place++) {
            parts.computeIfAbsent(entries.places.get(place).location(), name -> new ArrayList<>())
                    .add(place);
        }
        SortedMap<String, Location> locations = new TreeMap<>();
        FallingCounts falling = new FallingCounts();
        long locationDays = 0;
        for (Map.Entry<String, List<Integer>> location : parts.entrySet()) {
            // By name, so that the order of the rows cannot change how a sum rounds.
            location.getValue()
                    .sort(Comparator.comparing(
                            place -> entries.places.get(place).part()));
            List<int[]> sorted = location.getValue().stream().map(this::inOrder).toList();
            Map<Measure, Reports> reports = new EnumMap<>(Measure.class);
            int span = 0;
            for (int m = 0; m < measures.size(); m++) {
                Column column = sum(sorted, m);
                if (column.days().length > 0) {
                    reports.put(
                            measures.get(m),
                            new Reports(column.days(), column.published(), column.values(), convention));
                    span = Math.max(span, column.days()[column.days().length - 1] - column.days()[0] + 1);
                }
                if (measures.get(m) == needed && convention.kind() == Quantity.Kind.TOTAL) {
                    falling.examine(column.days(), column.values(), day -> lineOf(sorted.get(0), day));
                }
            }
            locationDays += span;
            Limit.LOCATION_DAYS.check(locationDays, entries.file);
            double population = location.getValue().stream()
                    .mapToDouble(place -> entries.populations.getOrDefault(place, Double.NaN))
                    .filter(people -> people > 0)
                    .reduce(Double::sum)
                    .orElse(Double.NaN);
            locations.put(location.getKey(), new Location(reports, population));
        }
        falling.refuseIfDaily(entries.file);
        return locations;
    }

    /** What one file says about a location. */
    record Location(Map<Measure, Reports> reports, double population) {}

    private int lineOf(int[] sorted, int day) {
        return entries.line[
                Arrays.stream(sorted)
                        .filter(entry -> day(entry) >= day)
                        .findFirst()
                        .orElse(sorted[0])];
    }

    private int day(int entry) {
        return days[entries.date[entry]];
    }

    private int published(int entry) {
        return entries.published == null ? day(entry) : publications[entries.published[entry]];
    }

    /** A place's entries by day, then publication, then position in the file. */
    private int[] inOrder(int place) {
        long[] keys = new long[starts[place + 1] - starts[place]];
        for (int i = 0; i < keys.length; i++) {
            int entry = byPlace[starts[place] + i];
            long delay = (long) published(entry) - day(entry);
            if (delay < 0 || delay > Limit.DAYS.most) {
                throw entries.error(
                        entries.line[entry],
                        "as_of " + LocalDate.ofEpochDay(published(entry)) + " is "
                                + (delay < 0 ? "before" : "too long after") + " the day it reports, "
                                + LocalDate.ofEpochDay(day(entry)));
            }
            keys[i] = ((long) day(entry) << 40) + (delay << 25) + entry; // the limits leave room for each field
        }
        Arrays.sort(keys);
        int[] sorted = new int[keys.length];
        Arrays.setAll(sorted, i -> (int) (keys[i] & ((1 << 25) - 1)));
        return sorted;
    }

    private Column column(int[] sorted, int measure) {
        int[] keptDays = new int[sorted.length];
        int[] keptPublished = entries.published == null ? keptDays : new int[sorted.length];
        double[] kept = new double[sorted.length];
        int count = 0;
        int previous = -1;
        for (int entry : sorted) {
            double value = counts[measure][entry];
            if (Double.isNaN(value)) {
                continue;
            }
            if (previous >= 0 && day(entry) == day(previous) && published(entry) == published(previous)) {
                if (value != counts[measure][previous]) {
                    throw disagreement(previous, entry, measure);
                }
                continue;
            }
            keptDays[count] = day(entry);
            keptPublished[count] = published(entry);
            kept[count++] = value;
            previous = entry;
        }
        return trimmed(keptDays, keptPublished, kept, count);
    }

    private Column trimmed(int[] allDays, int[] published, double[] values, int count) {
        int[] keptDays = Arrays.copyOf(allDays, count);
        return new Column(
                keptDays,
                entries.published == null ? keptDays : Arrays.copyOf(published, count),
                Arrays.copyOf(values, count));
    }

    private BadInputException disagreement(int earlier, int later, int measure) {
        Entries.Place place = entries.places.get(entries.place[later]);
        return entries.error(
                entries.line[later],
                "two values of " + ColumnRole.of(measures.get(measure)).key() + " for "
                        + Wording.quote(place.location())
                        + " on " + LocalDate.ofEpochDay(day(later)) + " disagree: "
                        + Decimals.text(counts[measure][earlier]) + " (" + entries.position(earlier) + ") and "
                        + Decimals.text(counts[measure][later]) + " (" + entries.position(later)
                        + "). Remove one, or if they are different places, name the column under columns.location");
    }

    private void noteStopped(List<int[]> parts, List<Column> columns) {
        int[] ends = columns.stream()
                .mapToInt(column -> Arrays.stream(column.days()).max().orElse(Integer.MIN_VALUE))
                .toArray();
        int last = Arrays.stream(ends).max().orElseThrow();
        for (int i = 0; i < ends.length && convention.kind() == Quantity.Kind.TOTAL; i++) {
            if (ends[i] > Integer.MIN_VALUE && ends[i] < last) {
                Entries.Place place = entries.places.get(entries.place[parts.get(i)[0]]);
                stopped.add(place.part() + " in " + place.location() + " on " + LocalDate.ofEpochDay(ends[i]));
            }
        }
    }

    /** A running total is unknown on a day that any of its parts leaves out, once that part has begun to report. */
    private Column sum(List<int[]> parts, int measure) {
        if (parts.size() == 1) {
            return column(parts.get(0), measure);
        }
        if (entries.published != null) {
            throw entries.error(
                    entries.line[parts.get(1)[0]],
                    "with as_of, a location cannot be summed from parts; name the parts' column under columns.location");
        }
        List<Column> columns = parts.stream().map(part -> column(part, measure)).toList();
        noteStopped(parts, columns);
        int first = Arrays.stream(days).min().orElseThrow();
        double[] sums = new double[Arrays.stream(days).max().orElseThrow() - first + 1];
        int[] reporting = new int[sums.length];
        int[] beginning = new int[sums.length];
        for (Column column : columns) {
            for (int i = 0; i < column.days().length; i++) {
                sums[column.days()[i] - first] += column.values()[i];
                reporting[column.days()[i] - first]++;
                beginning[column.days()[i] - first] += i == 0 ? 1 : 0;
            }
        }
        int[] keptDays = new int[sums.length];
        int count = 0;
        for (int day = 0, begun = 0; day < sums.length; day++) {
            begun += beginning[day];
            if (reporting[day] > 0 && (convention.kind() == Quantity.Kind.NEW || reporting[day] == begun)) {
                keptDays[count] = first + day;
                sums[count++] = sums[day];
            }
        }
        return trimmed(keptDays, keptDays, sums, count);
    }
}
