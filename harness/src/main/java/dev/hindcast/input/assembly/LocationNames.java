package dev.hindcast.input.assembly;

import dev.hindcast.input.layout.Advice;
import dev.hindcast.series.Quantity.Kind;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Notices two names that may be one location. */
final class LocationNames {
    private static final int FEWEST_SHARED_DAYS = 5;
    private static final int LONGEST_PAUSE = 7;
    /** Where more names than this begin together, a new level of detail has begun. */
    private static final int MOST_CANDIDATES = 200;

    private record Named(String name, DatedValues latest, int firstRelease, int lastRelease) {}

    private LocationNames() {}

    static Optional<String> lookAlikes(Collection<String> names) {
        Map<String, String> first = new HashMap<>();
        List<String> pairs = new ArrayList<>();
        String advice = "";
        for (String name : names) {
            String earlier = first.putIfAbsent(Wording.bare(name), name);
            if (earlier != null) {
                pairs.add(Wording.quote(earlier) + " and " + Wording.quote(name));
                advice = advice.isEmpty() ? Advice.flag("rename", earlier + "=" + name) : advice;
            }
        }
        return pairs.isEmpty()
                ? Optional.empty()
                : Optional.of("names that differ only in case, accents, spaces or punctuation are kept apart: "
                        + Wording.some(pairs, 5) + "; join them as with " + advice);
    }

    /** One name ends as another begins, and the second repeats the first's days or carries on from its last value. */
    static Optional<String> renamedMidway(Map<String, DatedValues> locations, Kind kind) {
        List<Named> all = new ArrayList<>();
        NavigableMap<Integer, List<Named>> byStart = new TreeMap<>();
        locations.forEach((name, values) -> {
            DatedValues latest = values.latest();
            if (latest.size() > 0) {
                var releases = Arrays.stream(values.published()).summaryStatistics();
                all.add(new Named(name, latest, releases.getMin(), releases.getMax()));
                byStart.computeIfAbsent(releases.getMin(), day -> new ArrayList<>())
                        .add(all.get(all.size() - 1));
            }
        });
        List<String> found = new ArrayList<>();
        for (Named old : all) {
            List<Named> next =
                    byStart.subMap(old.lastRelease(), false, old.lastRelease() + LONGEST_PAUSE, true).values().stream()
                            .flatMap(List::stream)
                            .limit(MOST_CANDIDATES)
                            .toList();
            List<String> fitting = next.stream()
                    .flatMap(later -> evidence(old, later, kind)
                            .map(why -> Wording.quote(old.name()) + " and " + Wording.quote(later.name()) + " " + why
                                    + ": join them with " + Advice.flag("rename", old.name() + "=" + later.name()))
                            .stream())
                    .toList();
            if (fitting.size() == 1) {
                found.addAll(fitting);
            }
        }
        return found.isEmpty()
                ? Optional.empty()
                : Optional.of("a location may have been renamed: " + Wording.some(found, 5));
    }

    /** Whether one name holds the other, or they begin alike, as Czechia and Czech Republic do. Codes and numbered names never are. */
    private static boolean areAlike(String one, String other) {
        String first = Wording.bare(one);
        String second = Wording.bare(other);
        int shared = Arrays.mismatch(first.toCharArray(), second.toCharArray());
        int shorter = Math.min(first.length(), second.length());
        return shorter > 3
                && (first + second).chars().noneMatch(Character::isDigit)
                && (first.contains(second) || second.contains(first) || 3 * shared >= 2 * shorter);
    }

    private static Optional<String> evidence(Named old, Named later, Kind kind) {
        DatedValues before = old.latest();
        DatedValues after = later.latest();
        double last = before.values()[before.size() - 1];
        if (after.firstDay() > before.lastDay()) {
            double first = after.values()[0];
            double rise = last - before.values()[Math.max(0, before.size() - 2)];
            boolean alike = areAlike(old.name(), later.name());
            // In a table of many places one ends as another begins by chance, so only a name or a total can link them.
            boolean continues = kind == Kind.TOTAL
                    ? last >= 10
                            && first >= last
                            && first - last <= (alike ? last / 2 : Math.max(last / 10, Math.min(last / 2, 2 * rise)))
                    : alike;
            return continues ? Optional.of("meet on " + LocalDate.ofEpochDay(after.firstDay())) : Optional.empty();
        }
        long shared = IntStream.range(0, before.size())
                .filter(i -> before.values()[i] != 0 && before.values()[i] == after.on(before.days()[i]))
                .count();
        long counted =
                Arrays.stream(before.values()).filter(value -> value != 0).count();
        return shared >= FEWEST_SHARED_DAYS && 2 * shared > counted
                ? Optional.of("share " + Wording.count(shared, "identical day"))
                : Optional.empty();
    }
}
