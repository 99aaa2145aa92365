package dev.hindcast.hub;

import static java.util.Objects.requireNonNull;

import dev.hindcast.hub.submission.Findings;
import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.hub.submission.Submission;
import dev.hindcast.input.BadInputException;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.text.Wording;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** One model's forecasts of one quantity, found by location and origin. Days are epoch days. */
final class ModelSubmissions {
    private static final int WEEK = Quantity.Period.WEEK.days();

    private record Place(String location, int day) {}

    private final Quantity quantity;
    /** What a horizon counts, where a target's name or the hub says. */
    private final Optional<Quantity.Period> unit;

    private final Map<String, String> names;
    private final List<Path> files = new ArrayList<>();
    private final Findings findings = new Findings();
    private final Map<String, String> locationsByCode = new HashMap<>();
    /** By the day of the submission, and then by the day forecast. */
    private final Map<Place, SortedMap<Integer, Prediction>> submissions = new HashMap<>();
    /** The day of the latest submission that looks ahead from the end of a week. */
    private final Map<Place, Integer> afterWeek = new HashMap<>();

    private long undated;
    private long misdated;

    ModelSubmissions(
            Quantity quantity, Optional<Quantity.Period> unit, Map<String, String> names, Optional<Path> table) {
        this.quantity = quantity;
        this.unit = unit;
        this.names = names;
        table.ifPresent(files::add);
    }

    void add(Path file, Submission submission) {
        files.add(file);
        findings.addAll(submission.findings());
        Map<Place, List<Prediction>> byOrigin = new LinkedHashMap<>();
        for (Prediction prediction : submission.predictions()) {
            String code = prediction.key().place();
            locationsByCode.put(code, names.getOrDefault(code, code));
            byOrigin.computeIfAbsent(
                            new Place(
                                    names.getOrDefault(code, code),
                                    prediction.key().origin()),
                            key -> new ArrayList<>())
                    .add(prediction);
        }
        byOrigin.forEach((origin, predictions) -> add(file, origin, predictions));
    }

    private void add(Path file, Place origin, List<Prediction> predictions) {
        misdated += countMisdated(predictions);
        boolean weekly = quantity.period() == Quantity.Period.WEEK;
        for (Prediction prediction : predictions) {
            int end = end(prediction.key());
            undated += prediction.key().end() == Prediction.UNSTATED && unit.isEmpty() ? 1 : 0;
            if (end < origin.day() - (weekly ? WEEK - 1 : -1)) {
                continue;
            }
            SortedMap<Integer, Prediction> own = submissions.computeIfAbsent(origin, key -> new TreeMap<>());
            Prediction before = own.put(end, prediction);
            if (before != null && !before.saysTheSameAs(prediction)) {
                throw new BadInputException(
                        file,
                        "an earlier row or file gives another forecast for " + origin.location() + " from "
                                + LocalDate.ofEpochDay(origin.day()) + " to " + LocalDate.ofEpochDay(end));
            }
            if (weekly
                    && !quantity.accumulates()
                    && own.subMap(end - 1, end + 2).size() > 1) {
                throw new BadInputException(
                        file, "its forecasts are of days, but the scenario's are of weeks; set period: day");
            }
        }
        if (weekly && submissions.containsKey(origin)) {
            afterWeek.merge(
                    new Place(origin.location(), weekBefore(origin.day(), predictions)), origin.day(), Math::max);
        }
    }

    private int end(Prediction.Key key) {
        return key.end() != Prediction.UNSTATED
                ? key.end()
                : key.origin() + key.horizon() * unit.orElse(quantity.period()).days();
    }

    /** The end of the last week that a submission could know: that of horizon 0, unless it forecasts that one too. */
    private int weekBefore(int day, List<Prediction> predictions) {
        Prediction.Key first = predictions.stream()
                .map(Prediction::key)
                .filter(key -> key.horizon() == Prediction.UNSTATED || key.horizon() >= 0)
                .min(Comparator.comparingInt(this::end))
                .orElse(predictions.get(0).key());
        if (first.horizon() == Prediction.UNSTATED
                || (unit.isEmpty() && end(first) - day == first.horizon() && first.horizon() > 0)
                || unit.equals(Optional.of(Quantity.Period.DAY))) {
            return day - Math.floorMod(day - end(first), WEEK);
        }
        int zero = end(first) - WEEK * first.horizon();
        return first.horizon() == 0 && zero >= day ? zero - WEEK : zero;
    }

    /** Those that break the pattern of the rest: a day for each horizon, or a week from one day near the origin. */
    private long countMisdated(List<Prediction> predictions) {
        List<Prediction.Key> keys = predictions.stream()
                .map(Prediction::key)
                .filter(key -> key.horizon() != Prediction.UNSTATED && key.end() != Prediction.UNSTATED)
                .toList();
        long asDays = unit.equals(Optional.of(Quantity.Period.WEEK))
                ? 0
                : keys.stream()
                        .filter(key -> key.end() - key.origin() == key.horizon())
                        .count();
        long asWeeks = unit.equals(Optional.of(Quantity.Period.DAY))
                ? 0
                : keys.stream()
                        .map(key -> key.end() - key.origin() - WEEK * key.horizon())
                        .filter(offset -> offset > -2 * WEEK && offset < WEEK)
                        .collect(Collectors.groupingBy(offset -> offset, Collectors.counting()))
                        .values()
                        .stream()
                        .reduce(0L, Math::max);
        return keys.size() - Math.max(asDays, asWeeks);
    }

    /** The predictions made at a history's origin, by the periods after its last value, up to so many. */
    SortedMap<Integer, Prediction> at(History history, int periods) {
        int origin = (int) history.origin().toEpochDay();
        int last = history.days() - 1;
        int period = (int) history.date(last + history.lag()).toEpochDay();
        Place made = new Place(history.location(), origin);
        SortedMap<Integer, Prediction> sameDay = submissions.get(made);
        // One that forecasts the week ending on its own date was made before that week was known.
        if (quantity.period() == Quantity.Period.WEEK
                && (sameDay == null || (period == origin && sameDay.firstKey() <= origin))) {
            Integer day = afterWeek.get(new Place(history.location(), period));
            if (day == null) {
                return Collections.emptySortedMap();
            }
            made = new Place(history.location(), day);
        }
        SortedMap<Integer, Prediction> byDay = submissions.getOrDefault(made, Collections.emptySortedMap());
        SortedMap<Integer, Prediction> byHorizon = new TreeMap<>();
        for (int horizon = history.lag() + 1; horizon <= periods; horizon++) {
            Prediction prediction = byDay.get((int) history.date(last + horizon).toEpochDay());
            if (prediction != null) {
                byHorizon.put(horizon, prediction);
            }
        }
        return byHorizon;
    }

    boolean isEmpty() {
        return submissions.isEmpty();
    }

    List<Path> files() {
        return files;
    }

    Set<String> otherTargets() {
        return findings.of(Findings.Kind.OTHER_TARGET).keySet();
    }

    long countCrossing() {
        return submissions.values().stream()
                .filter(own -> own.values().stream().anyMatch(Prediction::crosses))
                .count();
    }

    SortedSet<String> codesNotAmong(Set<String> locations) {
        SortedSet<String> codes = new TreeSet<>();
        locationsByCode.forEach((code, location) -> {
            if (!locations.contains(location) && !locations.contains(code)) {
                codes.add(code);
            }
        });
        return codes;
    }

    String describeDates() {
        Place latest = Collections.max(
                submissions.keySet(), Comparator.comparingInt(Place::day).thenComparing(Place::location));
        return "its last submission is dated " + LocalDate.ofEpochDay(latest.day()) + ", and forecasts "
                + LocalDate.ofEpochDay(requireNonNull(submissions.get(latest)).firstKey()) + " first";
    }

    List<String> notices() {
        List<String> notices = new ArrayList<>(findings.lines());
        if (undated > 0) {
            notices.add(
                    Wording.count(undated, "forecast") + " with no target_end_date, and no unit stated for the horizon,"
                            + " taken to count " + Wording.name(quantity.period()) + "s");
        }
        if (misdated > 0) {
            notices.add(Wording.count(misdated, "forecast")
                    + " with a date that disagrees with the horizon, scored by the date");
        }
        return notices;
    }
}
