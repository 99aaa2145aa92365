package dev.hindcast.input.assembly;

import dev.hindcast.input.layout.ColumnWords;
import dev.hindcast.input.layout.Entries;
import dev.hindcast.input.layout.HeaderWords;
import dev.hindcast.input.layout.Layout;
import dev.hindcast.input.layout.LineCount;
import dev.hindcast.io.cell.DateText;
import dev.hindcast.io.cell.NumberText;
import dev.hindcast.io.cell.WeekText;
import dev.hindcast.io.table.Row;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The rows that share a place, a day and a release, and the columns in which they differ, from one more pass. */
final class RepeatedRows {
    private static final int MOST_LABELS = 1000;

    /** Two entries of one place, day and release. */
    record Pair(int earlier, int later, int measure) {}

    /** What a column holds in the repeated rows. */
    static final class Column {
        final int index;
        final String name;
        /** For each text, the number of entries and the sum of their targets. */
        final Map<String, double[]> texts = new LinkedHashMap<>();

        private boolean differs;

        Column(int index, String name) {
            this.index = index;
            this.name = name;
        }

        boolean holdsTimes() {
            return texts.keySet().stream()
                    .filter(text -> !NumberText.isMissing(text))
                    .limit(MOST_LABELS / 100)
                    .map(text -> text.matches("\\d\\d?:\\d\\d.*") || (DateText.isPlainly(text) && text.length() > 5))
                    .reduce(Boolean::logicalAnd)
                    .orElse(false);
        }
    }

    final LineCount identical = new LineCount();
    int groups;
    Optional<Pair> first = Optional.empty();
    Optional<Pair> disagreement = Optional.empty();

    private final EntryIndex index;
    private final Entries entries;
    private final List<Column> columns = new ArrayList<>();
    /** For each entry, the first of those that it repeats, itself included; -1 if it stands alone. */
    private final int[] leader;

    private final Set<Integer> identicalLines = new HashSet<>();
    /** The headers of the date, whose texts differ where two weeks of a year's end are one. */
    private final List<String> dating;

    private int largestGroup;

    RepeatedRows(EntryIndex index, Layout layout) {
        this.index = index;
        entries = index.entries;
        dating = List.of(layout.dateHints().name().split(" and "));
        leader = new int[entries.size];
        Arrays.fill(leader, -1);
        for (int from = 0, to; from < entries.size; from = to) {
            to = index.endOfRepeats(from);
            group(from, to);
        }
        for (int column : layout.otherColumns()) {
            String name = layout.table().header.name(column);
            if (!name.isEmpty() && !name.startsWith("Unnamed: ")) { // the index that R and pandas write
                columns.add(new Column(column, name));
            }
        }
        if (groups > 0) {
            countIdentical(compareRows(layout));
        }
    }

    /** Entries repeat each other only where both have a value. */
    private void group(int from, int to) {
        boolean repeats = false;
        for (int measure = 0; to - from > 1 && measure < index.counts.length; measure++) {
            double[] values = index.counts[measure];
            int known = -1;
            for (int i = from; i < to; i++) {
                int entry = index.sorted[i];
                if (Double.isNaN(values[entry]) && !entries.count(measure).isWithheld(entry)) {
                    continue;
                }
                if (known >= 0) {
                    repeats = true;
                    first = first.isPresent() ? first : Optional.of(new Pair(known, entry, measure));
                    if (disagreement.isEmpty() && Double.compare(values[entry], values[known]) != 0) {
                        disagreement = Optional.of(new Pair(known, entry, measure));
                    }
                }
                known = known < 0 ? entry : known;
            }
        }
        for (int i = from; repeats && i < to; i++) {
            leader[index.sorted[i]] = index.sorted[from];
        }
        groups += repeats ? 1 : 0;
        largestGroup = Math.max(largestGroup, to - from);
    }

    /** Returns a hash of each repeated entry's row. Entries are in the order of their lines, and so are the rows. */
    private long[] compareRows(Layout layout) {
        long[] hashes = new long[entries.size];
        int[][] leaders = new int[entries.size][];
        int[] next = {0};
        layout.table().scan(row -> {
            for (; next[0] < entries.size && entries.line[next[0]] <= row.line(); next[0]++) {
                if (leader[next[0]] >= 0) {
                    hashes[next[0]] = compare(row, next[0], leaders);
                }
            }
            return true;
        });
        return hashes;
    }

    private long compare(Row row, int entry, int[][] leaders) {
        if (leaders[leader[entry]] == null) {
            leaders[leader[entry]] = columns.stream()
                    .mapToInt(column -> row.cell(column.index).hashCode())
                    .toArray();
        }
        double value = index.counts[0][entry];
        long hash = Double.hashCode(value);
        for (int i = 0; i < columns.size(); i++) {
            Column column = columns.get(i);
            String text = row.cell(column.index);
            column.differs |= text.hashCode() != leaders[leader[entry]][i];
            hash = hash * 0x9E3779B97F4A7C15L + text.hashCode();
            if (column.texts.size() <= MOST_LABELS) {
                double[] sums = column.texts.computeIfAbsent(text, key -> new double[2]);
                sums[0]++;
                sums[1] += Double.isNaN(value) ? 0 : value;
            }
        }
        return hash;
    }

    private void countIdentical(long[] hashes) {
        for (int from = 0, to; from < entries.size; from = to) {
            to = index.endOfRepeats(from);
            Set<Long> seen = new HashSet<>();
            for (int i = from; i < to && leader[index.sorted[from]] >= 0; i++) {
                int entry = index.sorted[i];
                if (!seen.add(hashes[entry]) && identicalLines.add(entries.line[entry])) {
                    identical.add(entries.line[entry]);
                }
            }
        }
    }

    List<Column> differing() {
        return columns.stream().filter(column -> column.differs).toList();
    }

    /** The differing columns that name a group, such as an age or a district, and are no time, id or other measure. */
    List<Column> labels() {
        return differing().stream()
                .filter(column ->
                        column.texts.size() <= MOST_LABELS && !column.holdsTimes() && !dating.contains(column.name))
                .filter(column -> ColumnWords.isGroup(column.name)
                        || ColumnWords.isPlace(column.name)
                        || !holdsMeasurements(column))
                .toList();
    }

    /** A numeric code takes about as many values as a day has rows. */
    private boolean holdsMeasurements(Column column) {
        return column.texts.keySet().stream()
                        .allMatch(text -> NumberText.isMissing(text)
                                || NumberText.isSuppressed(text)
                                || NumberText.parse(text) != null)
                && (column.texts.size() > largestGroup || HeaderWords.namesAMeasure(column.name));
    }

    /** The column that tells the repeats apart as releases, if one does. */
    Optional<Column> releases() {
        return differing().stream()
                .filter(column -> ColumnWords.isRelease(column.name))
                .filter(column -> column.texts.keySet().stream()
                        .allMatch(text -> DateText.parse(text) != null || WeekText.parse(text) != null))
                .min(Comparator.comparing(column -> !column.holdsTimes()));
    }
}
