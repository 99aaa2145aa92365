package dev.hindcast.hub.replay;

import static java.util.Objects.requireNonNull;

import dev.hindcast.combine.convert.Change;
import dev.hindcast.combine.convert.Peak;
import dev.hindcast.combine.convert.TargetRule;
import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.config.TaskColumns;
import dev.hindcast.hub.observed.LocationTable;
import dev.hindcast.io.cell.SingleValues;
import dev.hindcast.scenario.DerivedTarget;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Series;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Fits the rules of a scenario's {@code derived-targets} to a hub's targets and calendar.
 *
 * @param season of the series that the targets are made from
 * @param populations the scenario's own, which come before the hub's
 */
public record TargetRules(Season season, Map<String, Double> populations) {
    private static final Pattern RISE = Pattern.compile("(?i)incr|ris[ei]|grow|(?<![a-z])up(?![a-z])");

    /** Returns the rule for some rounds, whose last gives the categories. */
    public TargetRule of(DerivedTarget derived, Collection<Round> rounds) {
        HubTarget target = requireNonNull(config().targets().get(derived.name()));
        List<String> categories = categories(target, rounds);
        if (target.hasHorizons() != (derived.form() == DerivedTarget.Form.CHANGE)
                || categories.isEmpty() != (derived.form() == DerivedTarget.Form.PEAK_SIZE)) {
            throw derived.invalid("cannot be a " + Wording.name(derived.form()) + ", as tasks.json asks for "
                    + (categories.isEmpty() ? "an amount" : "categories")
                    + (target.hasHorizons() ? " at each horizon" : " without a horizon") + "; see as");
        }
        if (derived.form() != DerivedTarget.Form.CHANGE
                && season.data().sampling().quantity().kind() == Quantity.Kind.TOTAL) {
            throw derived.invalid("is made from a running total, which has no peak; see from");
        }
        return switch (derived.form()) {
            case CHANGE -> change(derived, target, categories);
            case PEAK_WEEK ->
                new Peak(
                        Peak.Aspect.TIME,
                        periods(categories, timeline())
                                .orElseThrow(() -> derived.invalid(
                                        "needs categories that are the dates of different periods, but the hub's are "
                                                + Wording.some(categories, 3))));
            case PEAK_SIZE -> new Peak(Peak.Aspect.SIZE, seasonOf(derived, rounds));
        };
    }

    private HubConfig config() {
        return season.hub().config();
    }

    private Timeline timeline() {
        return season.calendar().timeline();
    }

    private List<String> categories(HubTarget target, Collection<Round> rounds) {
        return config().categories(
                        target,
                        rounds.stream()
                                .flatMap(round -> round.tasksOf(target).stream())
                                .toList());
    }

    /** Returns the periods that some categories stand for, if they are the dates of different ones. */
    static Optional<List<Integer>> periods(List<String> categories, Timeline timeline) {
        List<Integer> periods = categories.stream()
                .filter(TaskColumns::isDate)
                .map(date -> timeline.containing(
                        SingleValues.date(date).orElseThrow().toEpochDay()))
                .distinct()
                .toList();
        return Optional.of(periods).filter(own -> !own.isEmpty() && own.size() == categories.size());
    }

    private List<Integer> seasonOf(DerivedTarget derived, Collection<Round> rounds) {
        List<LocalDate> stated = derived.season();
        if (!stated.isEmpty()) {
            int first = timeline().containing(stated.get(0).toEpochDay());
            return IntStream.rangeClosed(
                            first,
                            Math.max(first, timeline().lastBy(stated.get(1).toEpochDay())))
                    .boxed()
                    .toList();
        }
        List<List<Integer>> listed = config().targets().values().stream()
                .filter(other -> !other.hasHorizons())
                .flatMap(other -> periods(categories(other, rounds), timeline()).stream())
                .distinct()
                .toList();
        if (listed.size() != 1) {
            throw derived.invalid("needs season-from and season-to, as the hub lists no one set of dates for a peak");
        }
        return listed.get(0);
    }

    private Change change(DerivedTarget derived, HubTarget target, List<String> categories) {
        DerivedTarget.Limits limits = derived.limits();
        int count = limits.large().isEmpty() ? 3 : 5;
        if (categories.size() != count) {
            throw derived.invalid("has " + categories.size() + " categories in tasks.json, but its rule makes " + count
                    + "; stable alone makes 3, and with large 5");
        }
        int firstNumber = config().tasksOf(target).stream()
                        .flatMap(task -> config().columns(target).horizon().stream()
                                .flatMap(id -> task.values(id).all().stream()))
                        .anyMatch("0"::equals)
                ? 0
                : 1;
        SortedMap<Integer, List<Double>> byHorizon = new TreeMap<>();
        for (int horizon = 1; horizon <= season.calendar().horizons(); horizon++) {
            int place = timeline().horizonNumber(horizon) - firstNumber;
            int index = limits.stable().size() == 1 ? 0 : place;
            if (place >= 0 && index < limits.stable().size()) {
                byHorizon.put(
                        horizon,
                        count == 3
                                ? List.of(limits.stable().get(index))
                                : List.of(
                                        limits.stable().get(index),
                                        limits.large().get(index)));
            }
        }
        int base = limits.baseHorizon().orElse(firstNumber - 1);
        return new Change(
                base - timeline().horizonNumber(0),
                byHorizon,
                limits.leastCount(),
                scales(derived),
                RISE.matcher(categories.get(0)).find());
    }

    private SortedMap<String, Double> scales(DerivedTarget derived) {
        LocationTable table = LocationTable.in(config().folder());
        Map<String, Double> known = new HashMap<>(table.populations());
        table.populations()
                .forEach((code, people) -> known.putIfAbsent(table.names().getOrDefault(code, code), people));
        known.putAll(populations);
        double per = derived.limits().per();
        SortedMap<String, Double> scales = new TreeMap<>();
        for (Series series : season.data().series()) {
            Double people = known.get(series.location());
            if (per == 0 || people != null) {
                scales.put(series.location(), people == null || per == 0 ? 1 : people / per);
            }
        }
        if (scales.isEmpty()) {
            throw derived.invalid(
                    "has rates, but the hub's table of locations gives no population; set population, or per: 0 if the limits are plain amounts");
        }
        return scales;
    }
}
