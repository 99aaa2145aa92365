package dev.hindcast.input.assembly;

import dev.hindcast.numerics.Decimals;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** The gaps, falls, jumps and aggregates in some series. They are reported, and the figures kept as published. */
public record Anomalies(List<String> gaps, List<String> falls, List<String> jumps, List<String> aggregates) {
    private static final int NEIGHBOURS = 7;
    private static final double JUMP_RATIO = 4;
    private static final double SMALLEST_JUMP = 50;

    public static Anomalies in(List<History> all) {
        Anomalies found = new Anomalies(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), Aggregates.among(all));
        all.forEach(found::examine);
        return found;
    }

    private void examine(History history) {
        int days = history.days();
        double[] rises = new double[days];
        int[] risen = new int[days];
        int reports = 0;
        int firstGap = days;
        for (int day = 1; day < days; day++) {
            if (!history.isReported(day)) {
                firstGap = Math.min(firstGap, day);
                continue;
            }

            Quantity.Kind kind = history.quantity().kind();
            double rise = history.value(day) - (kind == Quantity.Kind.NEW ? 0 : history.value(day - 1));
            if (rise < 0 && kind != Quantity.Kind.LEVEL) {
                falls.add(describe(history, day, rise));
            }
            risen[reports] = day;
            rises[reports++] = rise;
        }
        if (reports + 1 < days) {
            gaps.add(history.location() + ", "
                    + Wording.count(
                            days - reports - 1L, Wording.name(history.quantity().timeStep())) + " from "
                    + history.date(firstGap));
        }
        for (int i = 0; i < reports; i++) {
            if (rises[i] >= SMALLEST_JUMP && reports > NEIGHBOURS && standsOut(rises, reports, i)) {
                jumps.add(describe(history, risen[i], rises[i]));
            }
        }
    }

    private static boolean standsOut(double[] rises, int count, int at) {
        for (int i = Math.max(0, at - NEIGHBOURS); i < Math.min(count, at + NEIGHBOURS + 1); i++) {
            if (i != at && rises[at] <= JUMP_RATIO * rises[i]) {
                return false;
            }
        }
        return true;
    }

    private static String describe(History history, int day, double change) {
        return history.location() + " on " + history.date(day) + " (" + (change > 0 ? "+" : "") + Decimals.text(change)
                + ")";
    }

    /** A line for each kind that was found, naming at most {@code most} of each. */
    public List<String> summary(int most) {
        List<String> lines = new ArrayList<>();
        if (!gaps.isEmpty()) {
            lines.add("gaps, which are not scored, in " + Wording.count(gaps.size(), "location") + ": "
                    + Wording.some(gaps, most));
        }
        if (!falls.isEmpty()) {
            lines.add(
                    Wording.count(falls.size(), "falling total") + ", kept as published: " + Wording.some(falls, most));
        }
        if (!jumps.isEmpty()) {
            lines.add(Wording.count(jumps.size(), "jump") + ", kept as published: " + Wording.some(jumps, most));
        }
        if (!aggregates.isEmpty()) {
            lines.add("aggregates stand among the locations, and are scored like any other (see locations.exclude): "
                    + Wording.some(aggregates, most));
        }
        return lines;
    }
}
