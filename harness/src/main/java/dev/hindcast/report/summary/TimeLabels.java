package dev.hindcast.report.summary;

import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;

/** The words for a run's horizons and origins. A hub has rounds, and numbers its horizons in its own way. */
public record TimeLabels(Timeline timeline, boolean isHub, boolean hasHorizons) {
    private boolean countsAhead() {
        return timeline.horizonNumber(1) == 1;
    }

    /** {@code day}, {@code week} or {@code month}. */
    public String period() {
        return Wording.name(timeline.period());
    }

    /** Such as {@code week 1} or {@code horizon 0}, for a horizon that counts from 1. */
    String horizon(int horizon) {
        return hasHorizons ? (countsAhead() ? period() : "horizon") + " " + timeline.horizonNumber(horizon) : "all";
    }

    /** Names a horizon after a table's title, if the target has any. */
    String at(int horizon) {
        return hasHorizons ? " at " + horizon(horizon) : "";
    }

    /** Such as {@code weeks ahead}, to follow "by". */
    public String horizons() {
        return countsAhead() ? period() + "s ahead" : "horizon";
    }

    String reach(int horizons) {
        if (countsAhead()) {
            return "up to " + Wording.count(horizons, period()) + " ahead";
        }
        return (horizons == 1 ? "at " : "at horizons " + timeline.horizonNumber(1) + " to ")
                + (horizons == 1 ? horizon(1) : timeline.horizonNumber(horizons) + ", in " + period() + "s");
    }

    public String origin() {
        return isHub ? "round" : "origin";
    }
}
