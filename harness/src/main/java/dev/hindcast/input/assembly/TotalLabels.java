package dev.hindcast.input.assembly;

import dev.hindcast.input.layout.Advice;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Finds, among the parts of locations, those that are the sum of the others: by their label, or by their values. */
final class TotalLabels {
    private static final Pattern TOTAL = Pattern.compile(
            "(grand|sub)?totals?|totale?s?|totaal|all|overall|both|sum|summe"
                    + "|(all|both|total)(ages?|agegroups?|sexe?s|genders?|groups|races|persons|regions|areas|states|provinces)"
                    + "|tod[oa]s|ambos|ambossexos|tous|toutes|tousages|ensemble|gesamt|insgesamt|alle|tutti|tutte|tots|合計|総数|合计");
    private static final int FEWEST_DAYS = 3;

    /** A part of a location: its label in each dividing column, and its values of the target. */
    record Part(int place, List<String> labels, DatedValues values) {}

    private record Label(int column, String text) {}

    /** Over the days on which a label's parts can be set against the others. */
    private static final class Evidence {
        int days;
        int equal;
        int near;
        boolean doubtful;
    }

    private final List<String> columns;
    private final Map<Label, Evidence> evidence = new LinkedHashMap<>();
    private final Set<String> found = new TreeSet<>();

    TotalLabels(List<String> columns) {
        this.columns = columns;
    }

    static boolean isTotal(String label) {
        return TOTAL.matcher(Wording.bare(label)).matches() || label.matches("0+\\+");
    }

    /** Labels that some publishers give to the total, and others to a part. */
    static boolean mayBeTotal(String label) {
        return label.matches("0*|NA|T");
    }

    /** A total also holds the cases that fit no part. */
    static boolean isNearSum(double total, double others) {
        return total >= others && total <= 1.1 * others;
    }

    /** Only the largest label of each column can be the total. */
    void examine(String location, List<Part> parts) {
        for (int column = 0; column < columns.size() && parts.size() > 2; column++) {
            Map<String, Double> sums = new LinkedHashMap<>();
            for (Part part : parts) {
                sums.merge(
                        part.labels().get(column),
                        Arrays.stream(part.values().latest().values()).sum(),
                        Double::sum);
            }
            if (sums.size() > 2) {
                String largest = Collections.max(sums.entrySet(), Map.Entry.comparingByValue())
                        .getKey();
                Evidence known = evidence.computeIfAbsent(new Label(column, largest), label -> new Evidence());
                known.doubtful |= mayBeTotal(largest) || largest.equalsIgnoreCase(location);
                compare(parts, new Label(column, largest), known);
            }
        }
    }

    private static void compare(List<Part> parts, Label label, Evidence known) {
        Map<Integer, double[]> byDay = new HashMap<>();
        for (Part part : parts) {
            DatedValues values = part.values().latest();
            int side = part.labels().get(label.column()).equals(label.text()) ? 0 : 1;
            for (int i = 0; i < values.size(); i++) {
                byDay.computeIfAbsent(values.days()[i], day -> new double[2])[side] += values.values()[i];
            }
        }
        for (double[] sides : byDay.values()) {
            if (sides[0] > 0 || sides[1] > 0) {
                known.days++;
                known.equal += sides[0] == sides[1] ? 1 : 0;
                known.near += isNearSum(sides[0], sides[1]) ? 1 : 0;
            }
        }
    }

    /** The parts to add up: in each column that has a total, only that. Call it once all have been examined. */
    List<Part> totalsAmong(List<Part> parts) {
        List<Part> kept = parts;
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            List<Part> totals = kept.stream()
                    .filter(part -> isTotal(new Label(column, part.labels().get(column))))
                    .toList();
            if (!totals.isEmpty() && totals.size() < kept.size()) {
                String text = totals.get(0).labels().get(column);
                found.add(columns.get(column) + " " + Wording.quote(text));
                kept = totals.stream()
                        .filter(part -> part.labels().get(column).equals(text))
                        .toList();
            }
        }
        return kept;
    }

    private boolean isTotal(Label label) {
        Evidence known = evidence.get(label);
        return isTotal(label.text())
                || (known != null && known.doubtful && known.days >= FEWEST_DAYS && 2 * known.equal > known.days);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        if (!found.isEmpty()) {
            warnings.add(
                    "a total among the parts is used in their place, not added to them: " + Wording.some(found, 5));
        }
        evidence.forEach((label, known) -> {
            int agreeing = known.doubtful ? known.near : known.equal;
            if (!isTotal(label) && known.days >= FEWEST_DAYS && agreeing >= 0.8 * known.days) {
                warnings.add(columns.get(label.column()) + " " + Wording.quote(label.text())
                        + " matches the sum of the other parts, and was added to them; if it is their total, pass "
                        + Advice.where(columns.get(label.column()), label.text()));
            }
        });
        return warnings;
    }
}
