package dev.hindcast.input.assembly;

import dev.hindcast.input.layout.DataOptions.Repeats;
import dev.hindcast.input.layout.LineCount;
import dev.hindcast.input.layout.NumberColumn;
import java.util.Optional;

/** Makes one value of the entries that share a place, a day and a release. */
final class PlaceValues {
    private static final double LARGE_FALL = 0.8;
    private static final int FEWEST_FALLS = 3;

    final LineCount withdrawn = new LineCount();

    private final EntryIndex index;
    private final boolean sums;
    private final boolean adds;

    /** Without a rule, repeated entries are refused elsewhere unless they agree. */
    PlaceValues(EntryIndex index, Optional<Repeats> rule, boolean adds) {
        this.index = index;
        this.adds = adds;
        sums = rule.equals(Optional.of(Repeats.SUM));
    }

    DatedValues of(int place, int measure) {
        NumberColumn column = index.entries.count(measure);
        DatedValues.Builder values = new DatedValues.Builder(index.starts[place + 1] - index.starts[place]);
        int suppressedDay = Integer.MIN_VALUE;
        for (int from = index.starts[place], to; from < index.starts[place + 1]; from = to) {
            to = index.endOfRepeats(from);
            int entry = index.sorted[from];
            int day = index.day(entry);
            double value = to == from + 1 ? index.counts[measure][entry] : combined(from, to, measure);
            if (adds) {
                // An empty cell adds nothing; a suppressed one leaves the day's sum unknown from then on.
                suppressedDay = Double.isNaN(value) && anyWithheld(from, to, column) ? day : suppressedDay;
                double known = values.standing(day);
                if (suppressedDay == day ? !Double.isNaN(known) : !Double.isNaN(value)) {
                    values.add(
                            day,
                            index.published(entry),
                            suppressedDay == day ? Double.NaN : Double.isNaN(known) ? value : known + value);
                }
            } else if (!Double.isNaN(value)) {
                values.add(day, index.published(entry), value);
            } else if (!Double.isNaN(values.standing(day))) {
                if (!column.isEmptyCell(entry) || !revisesAnother(from, measure)) {
                    values.add(day, index.published(entry), value);
                    withdrawn.add(index.entries.line[entry]);
                }
            } else if (!index.hasVintages() && anyWithheld(from, to, column)) {
                values.add(day, day, value);
            }
        }
        return values.build(index.hasVintages());
    }

    /** Revisions that replace a value seldom take much off it, whereas increments dwindle. */
    Optional<String> doubtOfReplacing(DatedValues[] places, boolean lineList) {
        int revised = 0;
        LineCount fallen = new LineCount();
        for (int place = 0; place < places.length; place++) {
            int[] days = places[place].days();
            double[] values = places[place].values();
            double highest = 0;
            for (int i = 1; i < days.length; i++) {
                highest = days[i] == days[i - 1] ? Math.max(highest, values[i - 1]) : 0;
                if (highest > 0 && (i + 1 == days.length || days[i + 1] != days[i])) {
                    revised++;
                    if (values[i] < LARGE_FALL * highest) {
                        fallen.add(index.lineOf(place, days[i]));
                    }
                }
            }
        }
        String assumed = "each release is taken to replace the one before, though ";
        String remedy = "; if each adds to it, pass --revisions add";
        if (lineList && revised > 0) {
            return Optional.of(assumed + "each row is a case" + remedy);
        }
        return fallen.count() >= FEWEST_FALLS && 3 * fallen.count() > revised
                ? fallen.warning("date", "of the " + revised + " that were revised fell by over a fifth")
                        .map(falls -> assumed + falls + remedy)
                : Optional.empty();
    }

    private double combined(int from, int to, int measure) {
        double value = Double.NaN;
        int latest = -1;
        for (int i = from; i < to; i++) {
            int entry = index.sorted[i];
            double next = index.counts[measure][entry];
            if (sums && !Double.isNaN(next)) {
                value = Double.isNaN(value) ? next : value + next;
            } else if (!Double.isNaN(next) && index.entries.secondOfDay(entry) >= latest) {
                latest = index.entries.secondOfDay(entry);
                value = next;
            }
        }
        return sums && anyWithheld(from, to, index.entries.count(measure)) ? Double.NaN : value;
    }

    private boolean anyWithheld(int from, int to, NumberColumn column) {
        for (int i = from; i < to; i++) {
            if (column.isWithheld(index.sorted[i])) {
                return true;
            }
        }
        return false;
    }

    /** A row that revises the deaths may leave the cases empty, and withdraws nothing by it. */
    private boolean revisesAnother(int at, int measure) {
        for (int other = 0; other < index.counts.length; other++) {
            double now = index.counts[other][index.sorted[at]];
            if (other != measure && !Double.isNaN(now) && now != index.counts[other][index.sorted[at - 1]]) {
                return true;
            }
        }
        return false;
    }
}
