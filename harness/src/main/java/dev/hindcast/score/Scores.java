package dev.hindcast.score;

import dev.hindcast.result.Attempt;
import dev.hindcast.series.History;
import dev.hindcast.series.Timeline;
import java.util.ArrayList;
import java.util.List;

/** The scores of a group of targets; NaN where there is nothing to compute one from. */
public final class Scores {
    private final double[] values;
    private final double[] coverage;

    Scores(double[] values, double[] coverage) {
        this.values = values;
        this.coverage = coverage;
    }

    /** The scores of some attempts at each horizon, against only the outcomes that a history holds. */
    public static List<Scores> knownIn(History history, Timeline timeline, List<Attempt> attempts, int horizons) {
        List<Scores> byHorizon = new ArrayList<>();
        for (int horizon = 1; horizon <= horizons; horizon++) {
            ScoreSums sums = new ScoreSums(history.quantity(), Wis.STANDARD);
            for (Attempt attempt : attempts) {
                int day = attempt.origin()
                        + horizon
                        - timeline.lastBy(history.date(0).toEpochDay());
                boolean known = day >= 0 && day < history.days() && history.isReported(day);
                if (known
                        && attempt instanceof Attempt.Issued issued
                        && issued.forecast().has(horizon)) {
                    sums.add(issued, horizon, history.value(day));
                }
            }
            byHorizon.add(sums.scores());
        }
        return byHorizon;
    }

    public double get(Metric metric) {
        return values[metric.ordinal()];
    }

    /** The coverage of the central interval whose lower bound has this index in {@link Levels}. */
    public double coverage(int lower) {
        return coverage[lower];
    }

    public boolean isEmpty() {
        return get(Metric.N) == 0;
    }
}
