package dev.hindcast.input.assembly;

import dev.hindcast.input.layout.Advice;
import dev.hindcast.input.layout.ColumnRole;
import dev.hindcast.input.layout.Entries;
import dev.hindcast.io.table.Limit;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;

/** A table's entries with their dates and numbers resolved, sorted by place, day, publication and position in the file. */
final class EntryIndex {
    private static final int ENTRY_BITS = 25;

    final Entries entries;
    /** By measure, then by entry. */
    final double[][] counts;
    /** The entries in order; those of a place run from its start to the next one's. */
    final int[] sorted;

    final int[] starts;
    private final int[] days;
    private final int[] publications;
    private boolean sharesKeys;

    EntryIndex(Entries entries, int measures, boolean fractions) {
        this.entries = entries;
        days = entries.dates.resolve();
        publications = entries.publications.resolveLike(entries.dates);
        counts = new double[measures][];
        Arrays.setAll(counts, i -> entries.count(i).resolve(fractions));

        starts = new int[entries.places.size() + 1];
        for (int entry = 0; entry < entries.size; entry++) {
            starts[entries.place[entry] + 1]++;
        }
        for (int place = 1; place < starts.length; place++) {
            starts[place] += starts[place - 1];
        }
        sorted = new int[entries.size];
        int[] next = starts.clone();
        for (int entry = 0; entry < entries.size; entry++) {
            sorted[next[entries.place[entry]]++] = entry;
        }
        for (int place = 0; place < entries.places.size(); place++) {
            sort(starts[place], starts[place + 1]);
        }
    }

    private void sort(int from, int to) {
        long[] keys = new long[to - from];
        for (int i = 0; i < keys.length; i++) {
            int entry = sorted[from + i];
            long delay = (long) published(entry) - day(entry);
            if (delay < 0 || delay > Limit.DAYS.most) {
                throw entries.error(
                        entries.line[entry],
                        "as_of " + LocalDate.ofEpochDay(published(entry)) + " is "
                                + (delay < 0 ? "before" : "too long after") + " the day it reports, "
                                + LocalDate.ofEpochDay(day(entry)) + "; mend it, or name the right column with "
                                + Advice.columns(ColumnRole.AS_OF, "HEADER"));
            }
            keys[i] = ((long) day(entry) << 40) + (delay << ENTRY_BITS) + entry; // the limits leave room for each field
        }
        Arrays.sort(keys);
        for (int i = 0; i < keys.length; i++) {
            sorted[from + i] = (int) (keys[i] & ((1 << ENTRY_BITS) - 1));
            sharesKeys |= i > 0 && keys[i] >> ENTRY_BITS == keys[i - 1] >> ENTRY_BITS;
        }
    }

    boolean hasVintages() {
        return entries.published != null;
    }

    /** Whether most of the table's dates are a week or more apart. */
    boolean isCoarse() {
        return PeriodChoice.areCoarse(
                List.of(Arrays.stream(days).sorted().distinct().toArray()));
    }

    /** Whether any two entries are of one place, day and release. */
    boolean hasRepeats() {
        return sharesKeys;
    }

    int day(int entry) {
        return days[entries.date[entry]];
    }

    int published(int entry) {
        return entries.published == null ? day(entry) : publications[entries.published[entry]];
    }

    /** Where in {@link #sorted} the entries end that share a place, day and release with the one at {@code from}. */
    int endOfRepeats(int from) {
        int first = sorted[from];
        int to = from + 1;
        while (sharesKeys
                && to < sorted.length
                && entries.place[sorted[to]] == entries.place[first]
                && day(sorted[to]) == day(first)
                && published(sorted[to]) == published(first)) {
            to++;
        }
        return to;
    }

    /** The line of a place's first entry on or after a day. */
    int lineOf(int place, int day) {
        int low = starts[place];
        for (int high = starts[place + 1] - 1; low < high; ) {
            int middle = (low + high) >>> 1;
            if (day(sorted[middle]) < day) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return entries.line[sorted[low]];
    }
}
