package dev.hindcast.input.assembly;

import dev.hindcast.input.layout.Contents;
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
 * @param reason why, where it is neither said nor the default
 */
record KindChoice(Kind kind, Optional<String> reason) {
    /** {@code places} holds the target's values for each place. */
    static KindChoice of(Wanted wanted, Contents contents, EntryIndex index, List<DatedValues> places) {
        boolean mayBeLevel =
                wanted.column().isPresent() || (wanted.open() && contents.subject() != Contents.Subject.MEASURE);
        Optional<Kind> said =
                wanted.kind().or(() -> contents.target().kind().filter(kind -> kind != Kind.LEVEL || mayBeLevel));
        if (said.isPresent() && said.get() != Kind.TOTAL) {
            return new KindChoice(said.get(), Optional.empty());
        }
        FallingCounts falling = new FallingCounts();
        for (int i = 0; i < places.size(); i++) {
            int place = i;
            falling.examine(places.get(place).latest(), day -> index.lineOf(place, day));
        }
        if (!falling.keepFalling()) {
            return new KindChoice(Kind.TOTAL, Optional.empty());
        }
        String problem = "the values of " + contents.target().name() + " keep falling (" + falling.example()
                + "), so they cannot be running totals";
        boolean fractions = places.stream()
                .flatMapToDouble(values -> Arrays.stream(values.values()))
                .anyMatch(value -> Math.abs(value - Math.rint(value)) > 0);
        String flag = wanted.column().isPresent() ? "--kind " : "--counts ";
        // Whole numbers of something unknown may as well be beds in use as admissions.
        if (wanted.kind().isPresent() || (contents.subject() == Contents.Subject.OTHER && mayBeLevel && !fractions)) {
            throw index.entries.error(
                    falling.line(),
                    problem + "; pass " + flag + Wording.name(Kind.NEW)
                            + " if they count each day's or week's events, or " + flag
                            + "level for an amount such as beds in use");
        }
        Kind kind = fractions && mayBeLevel ? Kind.LEVEL : Kind.NEW;
        return new KindChoice(
                kind,
                Optional.of(problem + ", and are taken as "
                        + (kind == Kind.NEW
                                ? "new counts; for an amount such as beds in use, pass " + flag + "level"
                                : "levels, since they have fractions; for counts, pass " + flag + "new")));
    }
}
