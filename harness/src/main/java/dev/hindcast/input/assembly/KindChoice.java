package dev.hindcast.input.assembly;

import dev.hindcast.input.layout.Advice;
import dev.hindcast.input.layout.ColumnRole;
import dev.hindcast.input.layout.Contents;
import dev.hindcast.input.layout.Contents.Subject;
import dev.hindcast.input.layout.Wanted;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Whether the target's values are running totals, new counts or levels: as the scenario says, or else the header, or else
 * the values themselves.
 *
 * @param warning why, where it is neither said nor the default; or what speaks against it
 */
record KindChoice(Kind kind, Optional<String> warning) {
    /** {@code places} holds the target's values for each place. */
    static KindChoice of(Wanted wanted, Contents contents, EntryIndex index, List<DatedValues> places) {
        boolean mayBeLevel = wanted.column().isPresent() || (wanted.open() && contents.subject() != Subject.MEASURE);
        Optional<Kind> shown = contents.target().kind().filter(kind -> kind != Kind.LEVEL || mayBeLevel);
        Kind said = wanted.kind().or(() -> shown).orElse(Kind.TOTAL);
        if (said == Kind.LEVEL || (said == Kind.NEW && !shown.equals(Optional.of(Kind.TOTAL)))) {
            return new KindChoice(said, Optional.empty());
        }
        FallingCounts falling = new FallingCounts();
        for (int i = 0; i < places.size(); i++) {
            int place = i;
            falling.examine(places.get(place).latest(), day -> index.lineOf(place, day));
        }
        String name = contents.target().name();
        if (falling.keepFalling()) {
            return said == Kind.NEW
                    ? new KindChoice(said, Optional.empty())
                    : notTotals(wanted, contents, index, places, falling, mayBeLevel);
        }
        if (said == Kind.NEW) {
            return new KindChoice(
                    said,
                    Optional.of(name + " is taken as new counts, though its header and its values suggest running"
                            + " totals; to forecast their increase, pass " + Advice.columns(ColumnRole.CASES, name)
                            + " --target new-cases"));
        }
        return new KindChoice(
                Kind.TOTAL,
                Optional.of("some values keep falling (" + falling.example() + "), unlike running totals;"
                                + " if the columns are measures and not places, choose one with --column")
                        .filter(mixed -> falling.fallSomewhere() && index.entries.hasPlacesAcross()));
    }

    private static KindChoice notTotals(
            Wanted wanted,
            Contents contents,
            EntryIndex index,
            List<DatedValues> places,
            FallingCounts falling,
            boolean mayBeLevel) {
        String problem = "the values of " + Wording.quote(contents.target().name()) + " keep falling ("
                + falling.example() + "), so they cannot be running totals";
        boolean fractions = places.stream()
                .flatMapToDouble(values -> Arrays.stream(values.values()))
                .anyMatch(value -> Math.abs(value - Math.rint(value)) > 0);
        String flag = wanted.column().isPresent() ? "--kind " : "--counts ";
        // Whole numbers of something unknown may as well be beds in use as admissions.
        if (wanted.kind().isPresent() || (contents.subject() == Subject.OTHER && mayBeLevel && !fractions)) {
            throw index.entries.error(
                    falling.line(),
                    problem + "; pass " + flag + "new if they count each day's or week's events, or " + flag
                            + "level for an amount such as beds in use");
        }
        return fractions && mayBeLevel
                ? new KindChoice(
                        Kind.LEVEL,
                        Optional.of(problem + ", and having fractions are taken as levels; for counts, pass " + flag
                                + "new"))
                : new KindChoice(
                        Kind.NEW,
                        Optional.of(problem + ", and are taken as new counts; for an amount such as beds in use, pass "
                                + flag + "level"));
    }
}
