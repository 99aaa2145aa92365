package dev.hindcast.input.assembly;

import dev.hindcast.input.assembly.TotalLabels.Part;
import dev.hindcast.input.layout.DataOptions;
import dev.hindcast.input.layout.Entries;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Whether a part of a location that has no new count on one of the location's dates had no cases, or was not reported.
 * Files that leave out their zeros have holes beside small counts, so holes beside large ones are missing reports.
 */
final class AbsentParts {
    /** A Poisson count with this mean is 0 about once in 22,000 times. */
    private static final double LARGE = 10;

    private final Optional<DataOptions.Absent> said;
    /** By location, the dates that some part lacks. */
    private final Map<String, int[]> incomplete = new HashMap<>();

    private int holes;
    private int besideLarge;
    private String example = "";

    AbsentParts(Optional<DataOptions.Absent> said) {
        this.said = said;
    }

    /** Finds the runs of a location's dates that a part lacks. A part that takes over from another lacks none of the other's. */
    void examine(String location, List<Part> parts, List<Entries.Place> places) {
        List<Part> reporting =
                parts.stream().filter(part -> part.values().size() > 0).toList();
        if (reporting.stream()
                .allMatch(part -> Arrays.equals(
                        part.values().days(), reporting.get(0).values().days()))) {
            return;
        }
        int[] days = reporting.stream()
                .flatMapToInt(part -> Arrays.stream(part.values().days()))
                .sorted()
                .distinct()
                .toArray();
        int firstEnd = reporting.stream()
                .mapToInt(part -> part.values().lastDay())
                .min()
                .orElseThrow();
        int lastStart = reporting.stream()
                .mapToInt(part -> part.values().firstDay())
                .max()
                .orElseThrow();
        BitSet lacking = new BitSet();
        for (Part part : reporting) {
            DatedValues own = part.values();
            int first = firstEnd < own.firstDay() ? 1 : 0;
            int last = lastStart > own.lastDay() ? own.size() - 1 : own.size();
            for (int i = first; i <= last; i++) {
                int from = i == 0 ? 0 : Arrays.binarySearch(days, own.days()[i - 1]) + 1;
                int to = i == own.size() ? days.length : Arrays.binarySearch(days, own.days()[i]);
                if (from < to) {
                    lacking.set(from, to);
                    boolean large =
                            Math.min(own.values()[Math.max(i - 1, 0)], own.values()[Math.min(i, own.size() - 1)])
                                    >= LARGE;
                    if (holes++ == 0 || (large && besideLarge == 0)) {
                        example = places.get(part.place()).describe() + " on " + LocalDate.ofEpochDay(days[from]);
                    }
                    besideLarge += large ? 1 : 0;
                }
            }
        }
        incomplete.put(location, lacking.stream().map(at -> days[at]).toArray());
    }

    /** Call it once all locations have been examined. */
    boolean areGaps() {
        return holes > 0 && said.map(DataOptions.Absent.GAP::equals).orElse(2 * besideLarge > holes);
    }

    /** Makes a location's sum unknown, in place, on the dates that lack a part, if those are gaps. */
    void mark(String location, DatedValues sum) {
        int[] days = incomplete.get(location);
        for (int i = 0; days != null && areGaps() && i < sum.size(); i++) {
            if (Arrays.binarySearch(days, sum.days()[i]) >= 0) {
                sum.values()[i] = Double.NaN;
            }
        }
    }

    /** An absent day is zero by default, so among days only an unlikely zero is worth a remark. */
    Optional<String> assumption(boolean coarse) {
        String lacks = " (" + Wording.count(holes, "time") + ", as with " + example + ")";
        if (said.isPresent() || holes == 0 || (!coarse && besideLarge == 0)) {
            return Optional.empty();
        }
        return Optional.of(
                areGaps()
                        ? "a sum has a gap where a part has no count" + lacks
                                + "; if such a part had no cases, give it a row with 0"
                        : "a part with no count is taken as zero in the sum" + lacks
                                + "; if it was not reported, pass --absent gap");
    }
}
