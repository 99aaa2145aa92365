package dev.hindcast.score;

import dev.hindcast.result.Attempt;
import dev.hindcast.series.History;
import dev.hindcast.series.Outcomes;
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

    /** The scores of some attempts at each horizon, against only the outcomes that a history holds; without log WIS. */
    public static List<Scores> knownIn(History history, Timeline timeline, List<Attempt> attempts, int horizons) {
        Outcomes known = Outcomes.in(history, timeline);
        List<Scores> byHorizon = new ArrayList<>();
        for (int horizon = 1; horizon <= horizons; horizon++) {
            ScoreSums sums = new ScoreSums(history.quantity(), QuantileScorer.STANDARD);
            for (Attempt attempt : attempts) {
                if (attempt instanceof Attempt.Issued issued
                        && issued.forecast().has(horizon)
                        && !Double.isNaN(known.of(issued.origin(), horizon))) {
                    sums.add(issued, horizon, known, Double.NaN);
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
