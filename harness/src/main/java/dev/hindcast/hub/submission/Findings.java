package dev.hindcast.hub.submission;

import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts of all that was not scored as it stood, each by what or whom it concerns. */
public final class Findings {
    /** In the order in which they are reported. */
    public enum Kind {
        UNREADABLE("file", "could not be read, so the team has no forecast in that round"),
        UNKNOWN_PLACE("forecast", "not scored, because the location code is not in the data"),
        WRONG_DATE("forecast", "not scored, because the date disagrees with the horizon"),
        WRONG_ROUND("forecast", "not scored, because the row names another round than its file does"),
        WRONG_CATEGORY("forecast", "not scored, because a category is repeated or is not in tasks.json"),
        WRONG_PROBABILITIES("forecast", "not scored, because the probabilities are negative or do not sum to 1"),
        BROKEN_TRAJECTORIES("forecast", "without an energy score, as the samples do not form whole trajectories"),
        UNDECLARED_DATE(
                "forecast",
                "scored by the horizon, although a column that tasks.json does not declare gives another date"),
        DAYS_DISAGREE("forecast", "whose date is not as many days ahead as its target says"),
        CROSSING("forecast", "with quantiles that cross, scored as submitted"),
        NEGATIVE("forecast", "with values below 0, scored as submitted"),
        BELOW_LAST("forecast", "of a running total below its last value, scored as submitted"),
        FAR_BELOW_LAST("forecast", "of a running total below half its last value, scored as submitted"),
        LACKS_LEVELS("forecast", "with only some of the hub's quantile levels, compared on those levels"),
        FROM_SAMPLES("forecast", "turned from samples into quantiles"),
        NO_VALUE("row", "ignored, because the value is missing"),
        OTHER_LEVEL("row", "ignored, because the hub does not ask for the quantile level"),
        OTHER_TARGET("row", "of other targets ignored"),
        OTHER_TYPE("row", "of other output types ignored"),
        OTHER_HORIZON("forecast", "at other horizons ignored (see horizons and first-horizon)");

        private final String unit;
        private final String fate;

        Kind(String unit, String fate) {
            this.unit = unit;
            this.fate = fate;
        }
    }

    private static final int MOST_NAMED = 5;
    /** A damaged file can have another subject in every row. */
    private static final int MOST_SUBJECTS = 1000;

    private final Map<Kind, SortedMap<String, Long>> counts = new EnumMap<>(Kind.class);

    public void add(Kind kind, String subject, long count) {
        SortedMap<String, Long> own = counts.computeIfAbsent(kind, key -> new TreeMap<>());
        own.merge(own.size() < MOST_SUBJECTS || own.containsKey(subject) ? subject : "others", count, Long::sum);
    }

    public void addAll(Findings other) {
        other.counts.forEach((kind, own) -> own.forEach((subject, count) -> add(kind, subject, count)));
    }

    public SortedMap<String, Long> of(Kind kind) {
        return counts.getOrDefault(kind, Collections.emptySortedMap());
    }

    public long total(Kind kind) {
        return of(kind).values().stream().mapToLong(Long::longValue).sum();
    }

    /** A line for each kind, naming its commonest subjects. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        counts.forEach((kind, own) -> {
            List<String> subjects = own.entrySet().stream()
                    .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                    .map(subject -> own.size() == 1 || kind == Kind.UNREADABLE || kind == Kind.DAYS_DISAGREE
                            ? subject.getKey()
                            : subject.getKey() + " (" + Wording.grouped(subject.getValue()) + ")")
                    .toList();
            lines.add(Wording.printable(Wording.count(total(kind), kind.unit) + " " + kind.fate + ": "
                    + Wording.some(subjects, MOST_NAMED)));
        });
        return lines;
    }
}
