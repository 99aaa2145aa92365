package dev.hindcast.input.assembly;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.RepeatedRows.Column;
import dev.hindcast.input.layout.Advice;
import dev.hindcast.input.layout.ColumnRole;
import dev.hindcast.input.layout.ColumnWords;
import dev.hindcast.input.layout.Entries;
import dev.hindcast.input.layout.HeaderWords;
import dev.hindcast.input.layout.Layout;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** What to tell a user whose table has several rows for a place and day, and who has not said what to make of them. */
record RepeatAdvice(RepeatedRows repeats, EntryIndex index, Layout layout, Kind kind) {
    private static final int MOST_NAMED = 4;

    /** Merges rows only if nothing can be lost by it: equal new counts in different rows may well add up. */
    List<String> warningsOrRefusal() {
        List<Column> differing = repeats.differing();
        if (repeats.disagreement.isPresent() || (kind == Kind.NEW && !differing.isEmpty())) {
            throw refusal(repeats.disagreement.or(() -> repeats.first).orElseThrow());
        }
        List<String> warnings = new ArrayList<>();
        repeats.identical
                .warning("row", "identical to another, counted once; to add them up, pass --repeats sum")
                .ifPresent(warnings::add);
        if (differing.stream().anyMatch(column -> column.index != layout.locationColumn())) {
            warnings.add("rows of one place and day that differ in " + names() + " have equal values, and are counted"
                    + " once (the first on "
                    + index.entries.position(repeats.first.orElseThrow().later())
                    + "); to add them up, pass --repeats sum, or choose among them with --where");
        }
        return warnings;
    }

    private BadInputException refusal(RepeatedRows.Pair pair) {
        Entries entries = index.entries;
        return entries.error(
                entries.line[pair.later()],
                Wording.quote(entries.places.get(entries.place[pair.later()]).location())
                        + " has more than one value of "
                        + layout.contents().columns().get(pair.measure()).name() + " on "
                        + LocalDate.ofEpochDay(index.day(pair.later())) + ": " + value(pair.earlier(), pair) + " and "
                        + value(pair.later(), pair) + ". "
                        + (repeats.differing().isEmpty()
                                ? "Nothing else tells the rows apart"
                                : "Such rows differ in " + names())
                        + ". " + remedies());
    }

    private String value(int entry, RepeatedRows.Pair pair) {
        double value = index.counts[pair.measure()][entry];
        return (Double.isNaN(value) ? "a suppressed one" : Decimals.text(value)) + " (" + index.entries.position(entry)
                + ")";
    }

    private String names() {
        List<Column> shown = repeats.labels().isEmpty() ? repeats.differing() : repeats.labels();
        return shown.stream().limit(MOST_NAMED).map(column -> column.name).collect(Collectors.joining(" and "));
    }

    /** The likeliest comes first. */
    private String remedies() {
        String sum = "add them up with --repeats sum";
        String last = "keep the last with --repeats last";
        List<Column> labels = repeats.labels().stream()
                .filter(column -> !ColumnWords.isBulletin(column.name))
                .toList();
        if (labels.isEmpty() && holdsRates()) {
            return "If each replaces the one before, " + last;
        }
        if (labels.isEmpty()) {
            return kind == Kind.NEW
                    ? "If each is a part, " + sum + "; if each replaces the one before, " + last
                    : "If each replaces the one before, " + last + "; if each is a part, " + sum;
        }
        List<String> remedies = new ArrayList<>();
        Optional<Column> place = labels.stream()
                .filter(column -> ColumnWords.isPlace(column.name) && column.index != layout.locationColumn())
                .findFirst();
        Optional<Column> unknownPlace = labels.stream()
                .filter(column -> layout.locationColumn() < 0 && layout.entriesPerRow() == 1)
                .filter(column -> !ColumnWords.isGroup(column.name) && !ColumnWords.isSubject(column.name))
                .findFirst();
        Optional<Column> newLocation = place.or(() -> unknownPlace).filter(any -> layout.locationColumn() < 0);
        boolean rates = holdsRates();
        List<Column> apart = labels.stream()
                .filter(column -> total(column).isEmpty() && (rates || ColumnWords.isSubject(column.name)))
                .toList();
        Optional<Column> subject = apart.stream()
                .filter(column -> !newLocation.equals(Optional.of(column)))
                .findFirst();
        Optional<String> totals = totals(labels, apart.isEmpty());
        subject.ifPresent(column ->
                remedies.add(one(column) + totals.map(flags -> " " + flags).orElse("")));
        newLocation.map(this::asLocations).ifPresent(remedies::add);
        totals.filter(any -> subject.isEmpty()).ifPresent(flags -> remedies.add("keep the totals with " + flags));
        if (kind == Kind.LEVEL && remedies.isEmpty()) {
            remedies.add(one(labels.get(0)));
        }
        if (apart.isEmpty() && !rates) {
            remedies.add(sum);
        }
        if (layout.locationColumn() >= 0) {
            place.map(this::asLocations).ifPresent(remedies::add);
        }
        if (remedies.stream().noneMatch(remedy -> remedy.contains("--where"))) {
            remedies.add(one(labels.get(0)));
        }
        return "You can " + String.join("; or ", remedies);
    }

    private boolean holdsRates() {
        return HeaderWords.namesARate(layout.contents().name())
                || Arrays.stream(index.counts[0]).anyMatch(value -> value % 1 > 0);
    }

    /** What is wrong with {@code repeats: sum} for these rows, if anything is. */
    Optional<String> doubtOfSum() {
        Optional<String> what =
                HeaderWords.namesARate(layout.contents().name()) ? Optional.of("rates") : Optional.empty();
        return repeats.labels().stream()
                .filter(column -> total(column).isEmpty() && (what.isPresent() || ColumnWords.isSubject(column.name)))
                .findFirst()
                .map(column -> what.orElse("different things") + " are added up over " + column.name + "; you can "
                        + one(column));
    }

    private String asLocations(Column column) {
        return "take them as places with " + Advice.columns(ColumnRole.LOCATION, column.name);
    }

    private static String one(Column column) {
        return "keep one of " + Wording.some(column.texts.keySet(), MOST_NAMED) + " as with "
                + Advice.where(column.name, column.texts.keySet().iterator().next());
    }

    /** The flags that keep the rows which already hold the sums, if there are such rows. */
    private Optional<String> totals(List<Column> labels, boolean addsTheRest) {
        List<String> flags = new ArrayList<>();
        for (Column column : labels) {
            Optional<String> total = total(column);
            if (total.isPresent() && requireNonNull(column.texts.get(total.get()))[0] == repeats.groups) {
                return Optional.of(Advice.where(column.name, total.get()));
            }
            total.ifPresent(text -> flags.add(Advice.where(column.name, text)));
        }
        return flags.isEmpty()
                ? Optional.empty()
                : Optional.of(String.join(" ", flags)
                        + (addsTheRest && flags.size() < labels.size() ? " --repeats sum" : ""));
    }

    private static Optional<String> total(Column column) {
        double all = column.texts.values().stream().mapToDouble(sums -> sums[1]).sum();
        return column.texts.entrySet().stream()
                .filter(text -> TotalLabels.isTotal(text.getKey())
                        || (TotalLabels.mayBeTotal(text.getKey())
                                && column.texts.size() > 2
                                && TotalLabels.isNearSum(text.getValue()[1], all - text.getValue()[1])))
                .map(Map.Entry::getKey)
                .findFirst();
    }
}
