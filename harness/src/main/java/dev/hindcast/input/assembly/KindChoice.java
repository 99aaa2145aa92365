package dev.hindcast.input.assembly;

import dev.hindcast.input.layout.Advice;
import dev.hindcast.input.layout.ColumnRole;
import dev.hindcast.input.layout.Contents;
import dev.hindcast.input.layout.Contents.Subject;
import dev.hindcast.input.layout.HeaderWords;
import dev.hindcast.input.layout.RequestedValues;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Whether the target's values are running totals, new counts or levels. The scenario decides, or else the header; the values
 * can rule running totals out, or leave them in doubt.
 *
 * @param remark why, where it is neither said nor plain; or what speaks against it
 * @param assumed whether another kind fits too
 */
record KindChoice(Kind kind, Optional<String> remark, boolean assumed, Restarts restarts) {
    private KindChoice(Kind kind) {
        this(kind, Optional.empty(), false, Restarts.NONE);
    }

    private KindChoice(Kind kind, String remark, boolean assumed) {
        this(kind, Optional.of(remark), assumed, Restarts.NONE);
    }

    /** {@code places} holds the target's values for each place, and {@code usual} is the kind if nothing shows one. */
    static KindChoice of(
            RequestedValues wanted, Contents contents, EntryIndex index, List<DatedValues> places, Kind usual) {
        boolean mayBeLevel = wanted.column().isPresent() || (wanted.open() && contents.subject() != Subject.MEASURE);
        Optional<Kind> shown = contents.target().kind().filter(kind -> kind != Kind.LEVEL || mayBeLevel);
        Kind said = wanted.kind().or(() -> shown).orElse(usual);
        if (said == Kind.LEVEL || (said == Kind.NEW && !shown.equals(Optional.of(Kind.TOTAL)))) {
            return new KindChoice(said);
        }
        List<DatedValues> latest = places.stream().map(DatedValues::latest).toList();
        FallingCounts falling = new FallingCounts();
        for (int i = 0; i < latest.size(); i++) {
            int place = i;
            falling.examine(latest.get(place), day -> index.lineOf(place, day));
        }
        String name = contents.target().name();
        if (said == Kind.NEW) {
            return falling.ruleOutTotals()
                    ? new KindChoice(said)
                    : new KindChoice(
                            said,
                            name + " is taken as new counts, though its header and its values suggest running"
                                    + " totals; to forecast their increase, pass "
                                    + Advice.columns(ColumnRole.CASES, name)
                                    + " --target new-cases",
                            false);
        }
        if (wanted.kind().isPresent() ? falling.keepFalling() : falling.ruleOutTotals()) {
            return notTotals(wanted, contents, index, places, falling, mayBeLevel);
        }
        boolean headed = wanted.kind().or(() -> shown).isPresent();
        String otherwise = "; if they are new counts, pass " + flag(wanted) + "new";
        String values = "the values of " + Wording.quote(name);
        Restarts restarts = Restarts.in(latest, headed);
        if (restarts.days().length > 0) {
            String found = values + " are taken as running totals that start again on " + restarts.describe();
            return index.hasVintages()
                    ? new KindChoice(
                            Kind.TOTAL,
                            found
                                    + ". With vintages they are kept as published, so each start is a fall; give new counts in their place",
                            true)
                    : new KindChoice(
                            Kind.TOTAL,
                            Optional.of(
                                    found + ", and each is added to the total before it" + (headed ? "" : otherwise)),
                            true,
                            restarts);
        }
        if (falling.fallSomewhere() && index.entries.hasPlacesAcross()) {
            return new KindChoice(
                    Kind.TOTAL,
                    "some values keep falling (" + falling.example() + "), unlike running totals;"
                            + " if the columns are measures and not places, choose one with --column",
                    true);
        }
        if (!headed && falling.castDoubt()) {
            return new KindChoice(
                    Kind.TOTAL,
                    values + " are taken as running totals, though they fall (" + falling.example() + ")" + otherwise,
                    true);
        }
        return !headed && falling.proveLittle() && index.isCoarse()
                ? new KindChoice(
                        Kind.TOTAL,
                        values + " are taken as running totals, though a season on the rise would look the same"
                                + otherwise,
                        true)
                : new KindChoice(Kind.TOTAL);
    }

    private static String flag(RequestedValues wanted) {
        return wanted.column().isPresent() ? "--kind " : "--counts ";
    }

    private static KindChoice notTotals(
            RequestedValues wanted,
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
        String flag = flag(wanted);
        // Whole numbers of something unknown may as well be beds in use as admissions.
        if (wanted.kind().isPresent()
                || (contents.subject() == Subject.OTHER
                        && mayBeLevel
                        && !fractions
                        && falling.keepFalling()
                        && !HeaderWords.namesCasesOrDeaths(contents.name()))) {
            throw index.entries.error(
                    falling.line(),
                    problem + "; pass " + flag + "new if they count each day's or week's events, or " + flag
                            + "level for an amount such as beds in use");
        }
        return fractions && mayBeLevel
                ? new KindChoice(
                        Kind.LEVEL,
                        problem + ", and having fractions are taken as levels; for counts, pass " + flag + "new",
                        true)
                : new KindChoice(
                        Kind.NEW,
                        problem + ", and are taken as new counts; for an amount such as beds in use, pass " + flag
                                + "level",
                        mayBeLevel || !falling.keepFalling());
    }
}
