package dev.hindcast.hub.submission;

import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** Counts of all that was not scored as it stood, each by what or whom it concerns. */
public final class Findings {
    /** In the order in which they are reported. */
    public enum Kind {
        UNREADABLE("file", "could not be read, each at the cost of its round"),
        UNKNOWN_PLACE("forecast", "not scored, for a location code that matches none in the data"),
        WRONG_DATE("forecast", "not scored, for a date that disagrees with the horizon"),
        WRONG_ROUND("forecast", "not scored, for being dated to another round than the file"),
        CROSSING("forecast", "with quantiles that cross, scored as submitted"),
        NEGATIVE("forecast", "with values below 0, scored as submitted"),
        BELOW_LAST("forecast", "of a running total below its last value, scored as submitted"),
        LACKS_LEVELS("forecast", "without all of the hub's levels, compared on those given"),
        FROM_SAMPLES("forecast", "turned from samples into quantiles"),
        NO_VALUE("row", "passed over, for having no value"),
        OTHER_LEVEL("row", "left out, for levels that no other model has"),
        OTHER_TARGET("row", "of other targets passed over"),
        OTHER_TYPE("row", "of other output types passed over"),
        OTHER_HORIZON("forecast", "at other horizons passed over");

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

    /** A line for each kind, naming its commonest subjects. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        counts.forEach((kind, own) -> {
            long total = own.values().stream().mapToLong(Long::longValue).sum();
            List<String> subjects = own.entrySet().stream()
                    .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                    .map(subject -> own.size() == 1 || kind == Kind.UNREADABLE
                            ? subject.getKey()
                            : String.format(Locale.ROOT, "%s (%,d)", subject.getKey(), subject.getValue()))
                    .toList();
            lines.add(Wording.printable(
                    Wording.count(total, kind.unit) + " " + kind.fate + ": " + Wording.some(subjects, MOST_NAMED)));
        });
        return lines;
    }
}
