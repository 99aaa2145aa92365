package dev.hindcast.hub.replay;

import static java.util.Objects.requireNonNull;

import dev.hindcast.hub.submission.Findings;
import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.hub.submission.Submission;
import dev.hindcast.input.BadInputException;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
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
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** Works out from their dates which origin each of a model's submissions belongs to. Days are epoch days. */
final class InferredRounds {
    private static final int WEEK = TimeStep.WEEK.days();

    private record Place(String location, int day) {}

    private final Quantity quantity;
    /** What a horizon counts, where a target's name or the hub says. */
    private final Optional<TimeStep> unit;

    private final UnaryOperator<String> locationOfCode;
    private final Findings findings = new Findings();
    private final SortedSet<String> locations = new TreeSet<>();
    /** By the day of the submission, and then by the day forecast. */
    private final Map<Place, SortedMap<Integer, Prediction>> submissions = new HashMap<>();
    /** The day of the latest submission that looks ahead from the end of a week. */
    private final Map<Place, Integer> afterWeek = new HashMap<>();

    private long undated;
    private long misdated;

    InferredRounds(Quantity quantity, Optional<TimeStep> unit, UnaryOperator<String> locationOfCode) {
        this.quantity = quantity;
        this.unit = unit;
        this.locationOfCode = locationOfCode;
    }

    void add(Path file, Submission submission) {
        findings.addAll(submission.findings());
        Map<Place, List<Prediction>> byOrigin = new LinkedHashMap<>();
        for (Prediction prediction : submission.predictions()) {
            String location = locationOfCode.apply(prediction.key().place());
            locations.add(location);
            byOrigin.computeIfAbsent(new Place(location, prediction.key().origin()), key -> new ArrayList<>())
                    .add(prediction);
        }
        byOrigin.forEach((origin, predictions) -> add(file, origin, predictions));
    }

    private void add(Path file, Place origin, List<Prediction> predictions) {
        misdated += countMisdated(predictions);
        boolean weekly = quantity.timeStep() == TimeStep.WEEK;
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
                : key.origin()
                        + key.horizon() * unit.orElse(quantity.timeStep()).days();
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
                || unit.equals(Optional.of(TimeStep.DAY))) {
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
        long asDays = unit.equals(Optional.of(TimeStep.WEEK))
                ? 0
                : keys.stream()
                        .filter(key -> key.end() - key.origin() == key.horizon())
                        .count();
        long asWeeks = unit.equals(Optional.of(TimeStep.DAY))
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

    /** Returns the predictions that belong to an origin, dated and numbered as the timeline has it. */
    List<Prediction> at(Timeline timeline, int origin, int horizons) {
        int day = timeline.originDay(origin);
        List<Prediction> predictions = new ArrayList<>();
        for (String location : locations) {
            SortedMap<Integer, Prediction> byEnd = madeAt(location, day, timeline.epochDay(origin));
            for (int horizon = 1; horizon <= horizons; horizon++) {
                int end = timeline.epochDay(origin + horizon);
                Prediction prediction = byEnd.get(end);
                if (prediction != null) {
                    predictions.add(
                            prediction.with(new Prediction.Key(location, day, timeline.horizonNumber(horizon), end)));
                }
            }
        }
        return predictions;
    }

    private SortedMap<Integer, Prediction> madeAt(String location, int originDay, int periodEnd) {
        SortedMap<Integer, Prediction> sameDay =
                submissions.getOrDefault(new Place(location, originDay), Collections.emptySortedMap());
        // A submission that forecasts the week ending on its own date was made before that week was known.
        boolean counts = !sameDay.isEmpty() && !(periodEnd == originDay && sameDay.firstKey() <= originDay);
        if (counts || quantity.timeStep() != TimeStep.WEEK) {
            return sameDay;
        }
        Integer day = afterWeek.get(new Place(location, periodEnd));
        return day == null ? Collections.emptySortedMap() : requireNonNull(submissions.get(new Place(location, day)));
    }

    boolean isEmpty() {
        return submissions.isEmpty();
    }

    Set<String> otherTargets() {
        return findings.of(Findings.Kind.OTHER_TARGET).keySet();
    }

    String describeDates() {
        Place latest = Collections.max(
                submissions.keySet(), Comparator.comparingInt(Place::day).thenComparing(Place::location));
        return "its last submission is dated " + LocalDate.ofEpochDay(latest.day()) + ", and forecasts "
                + LocalDate.ofEpochDay(requireNonNull(submissions.get(latest)).firstKey()) + " first";
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>(findings.lines());
        if (undated > 0) {
            warnings.add(
                    Wording.count(undated, "forecast") + " with no target_end_date, and no unit stated for the horizon,"
                            + " taken to count " + Wording.name(quantity.timeStep()) + "s");
        }
        if (misdated > 0) {
            warnings.add(Wording.count(misdated, "forecast")
                    + " with a date that disagrees with the horizon, scored by the date");
        }
        return warnings;
    }
}
