package dev.hindcast.input.assembly;

import dev.hindcast.input.layout.LineCount;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Finds what cannot be meant as written: a running total below zero or back at zero, and a date far from all others. */
final class ImpossibleValues {
    /** A smaller total may really be corrected to nothing. */
    private static final double SMALLEST_RESET = 20;

    private static final int DAYS_ASTRAY = 270;
    private static final int FEWEST_DATES = 5;

    private final EntryIndex index;
    private final LineCount negative = new LineCount();
    private final LineCount astray = new LineCount();
    private final List<String> resets = new ArrayList<>();

    ImpossibleValues(EntryIndex index) {
        this.index = index;
    }

    /** Makes gaps of the negative totals, in place. */
    void examine(int place, String name, DatedValues dated, Kind kind) {
        double[] values = dated.values();
        boolean reset = false;
        for (int i = 0; i < values.length && kind == Kind.TOTAL; i++) {
            if (values[i] < 0) {
                negative.add(index.lineOf(place, dated.days()[i]), Decimals.text(values[i]));
                values[i] = Double.NaN;
            } else if (!reset
                    && i > 0
                    && values[i] == 0
                    && values[i - 1] >= SMALLEST_RESET
                    && dated.days()[i - 1] < dated.days()[i]) {
                reset = true;
                resets.add(name + " in " + index.entries.places.get(place).describe() + " fell from "
                        + Decimals.text(values[i - 1]) + " to 0 on " + LocalDate.ofEpochDay(dated.days()[i]) + " (line "
                        + index.lineOf(place, dated.days()[i]) + ")");
            }
        }
    }

    /** A mistyped year leaves a first or last date by itself, in a series whose other dates come regularly. */
    void examineDates(int place, DatedValues dated) {
        int[] days = dated.latest().days();
        int last = days.length - 1;
        if (days.length >= FEWEST_DATES) {
            if (days[1] - days[0] >= DAYS_ASTRAY && days[last] - days[1] <= 8 * last) {
                astray.add(
                        index.lineOf(place, days[0]),
                        LocalDate.ofEpochDay(days[0]).toString());
            }
            if (days[last] - days[last - 1] >= DAYS_ASTRAY && days[last - 1] - days[0] <= 8 * last) {
                astray.add(
                        index.lineOf(place, days[last]),
                        LocalDate.ofEpochDay(days[last]).toString());
            }
        }
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        negative.warning("running total", "below zero, taken as missing").ifPresent(warnings::add);
        astray.warning("date", "most of a year or more from the location's others, kept; is the year mistyped?")
                .ifPresent(warnings::add);
        if (!resets.isEmpty()) {
            warnings.add(
                    "a running total returns to 0, and is kept so; if it is no longer reported, empty those cells: "
                            + Wording.some(resets, 5));
        }
        return warnings;
    }
}
