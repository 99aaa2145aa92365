package dev.hindcast.input;

import dev.hindcast.numerics.Decimals;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Series;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** The gaps, falls and jumps in some series. They are reported, and the figures kept as published. */
public record Anomalies(List<String> gaps, List<String> falls, List<String> jumps) {
    private static final int NEIGHBOURS = 7;
    private static final double JUMP_RATIO = 4;
    private static final double SMALLEST_JUMP = 50;

    public static Anomalies in(List<Series> all) {
        Anomalies found = new Anomalies(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        all.forEach(series -> found.examine(series.latest(), series.target().isCumulative()));
        return found;
    }

    private void examine(Outcomes outcomes, boolean cumulative) {
        int days = outcomes.lastDay() - outcomes.firstDay() + 1;
        double[] rises = new double[days];
        int[] risen = new int[days];
        int reports = 0;
        int firstGap = Integer.MAX_VALUE;
        double previous = outcomes.on(outcomes.firstDay());
        for (int day = outcomes.firstDay() + 1; day <= outcomes.lastDay(); day++) {
            double value = outcomes.on(day);
            if (Double.isNaN(value)) {
                firstGap = Math.min(firstGap, day);
                continue;
            }
            if (cumulative && value < previous) {
                falls.add(describe(outcomes, day, value - previous));
            }
            risen[reports] = day;
            rises[reports++] = value - previous;
            previous = value;
        }
        if (reports + 1 < days) {
            gaps.add(outcomes.location() + ", " + Wording.count(days - reports - 1L, "day") + " from "
                    + LocalDate.ofEpochDay(firstGap));
        }
        for (int i = 0; i < reports; i++) {
            if (rises[i] >= SMALLEST_JUMP && reports > NEIGHBOURS && standsOut(rises, reports, i)) {
                jumps.add(describe(outcomes, risen[i], rises[i]));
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

    private static String describe(Outcomes outcomes, int day, double change) {
        return outcomes.location() + " on " + LocalDate.ofEpochDay(day) + " (" + (change > 0 ? "+" : "")
                + Decimals.text(change) + ")";
    }

    /** A line for each kind that was found, naming at most {@code most} of each. */
    public List<String> summary(int most) {
        List<String> lines = new ArrayList<>();
        if (!gaps.isEmpty()) {
            lines.add("gaps, which are neither origins nor scored, in " + Wording.count(gaps.size(), "location") + ": "
                    + Wording.some(gaps, most));
        }
        if (!falls.isEmpty()) {
            lines.add(
                    Wording.count(falls.size(), "falling total") + ", kept as published: " + Wording.some(falls, most));
        }
        if (!jumps.isEmpty()) {
            lines.add(Wording.count(jumps.size(), "jump") + ", kept as published: " + Wording.some(jumps, most));
        }
        return lines;
    }
}
