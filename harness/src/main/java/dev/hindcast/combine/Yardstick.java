package dev.hindcast.combine;

import dev.hindcast.numerics.Elementary;
import dev.hindcast.result.Attempt;
import dev.hindcast.series.History;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Series;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Measures one forecast's errors on a scale that locations share. An error is log((observed increase + c) / (forecast
 * increase + c)), over the size that such errors have lately had in this location. The cushion c keeps a quiet day from
 * looking like an infinite error.
 *
 * @param pace the mean size of the last week's daily changes
 * @param scale the location's recent mean error, as known at the origin
 */
record Yardstick(Attempt.Issued issued, boolean cumulative, double pace, double scale) {
    /** Stands for a fall in a running total, which no forecast may cover, however wide. */
    static final double UNCOVERABLE = -1e6;

    private static final int WEEK = 7;
    static double CUSHION_PER_DAY = 0.1;
    static double SCALE_DECAY = 0.9;
    /** The scale before a location has errors of its own, and the days of errors that it is worth. */
    static double FIRST_SCALE = 0.25;

    static double FIRST_SCALE_DAYS = 1;
    static double LARGEST_MISS = 1;
    /** An increase e^12 times the forecast one is as good as no bound. */
    private static final double WIDEST = 12;

    /** A yardstick for each of the only member's forecasts, in order. */
    static List<Yardstick> along(Combiner.Track track, int horizons) {
        Series series = track.series();
        Outcomes known = series.firstPublished();
        // The sum and the weight of the misses that become known on each day still to come.
        NavigableMap<Integer, double[]> coming = new TreeMap<>();
        double sum = 0;
        double weight = 0;
        List<Yardstick> yardsticks = new ArrayList<>();
        for (Attempt attempt : track.members().get(0)) {
            if (!(attempt instanceof Attempt.Issued issued)) {
                continue;
            }
            while (!coming.isEmpty() && coming.firstKey() <= issued.origin()) {
                double[] day = coming.pollFirstEntry().getValue();
                sum = sum * SCALE_DECAY + day[0];
                weight = weight * SCALE_DECAY + day[1];
            }
            History history =
                    series.knownOn(LocalDate.ofEpochDay(issued.origin())).orElseThrow();
            double scale = (sum + FIRST_SCALE * FIRST_SCALE_DAYS) / (weight + FIRST_SCALE_DAYS);
            Yardstick yardstick = new Yardstick(issued, series.target().isCumulative(), pace(history), scale);
            yardsticks.add(yardstick);
            for (int horizon = 1; horizon <= horizons; horizon++) {
                double outcome = known.on(issued.origin() + horizon);
                if (issued.forecast().has(horizon) && !Double.isNaN(outcome)) {
                    double[] day =
                            coming.computeIfAbsent(known.publishedOn(issued.origin() + horizon), key -> new double[2]);
                    day[0] += Math.min(LARGEST_MISS, Math.abs(yardstick.miss(horizon, outcome))) / horizons;
                    day[1] += 1.0 / horizons;
                }
            }
        }
        return yardsticks;
    }

    private static double pace(History history) {
        int days = Math.min(WEEK, history.days() - 1);
        double pace = 0;
        for (int day = history.days() - days; day < history.days(); day++) {
            pace += Math.abs(history.value(day) - history.value(day - 1)) / days;
        }
        return pace;
    }

    double error(int horizon, double outcome) {
        return cumulative && outcome < issued.last() ? UNCOVERABLE : miss(horizon, outcome) / scale;
    }

    /** The outcomes that would have these ascending errors. */
    void outcomes(int horizon, double[] errors, double[] out) {
        double point = issued.forecast().point(horizon);
        double cushion = cushion(horizon);
        double centre = compress(point, horizon);
        for (int i = 0; i < errors.length; i++) {
            double at = centre + Elementary.clamp(errors[i] * scale, -WIDEST, WIDEST);
            double change = Math.copySign(cushion * (Elementary.exp(Math.abs(at)) - 1), at);
            double outcome = anchor(horizon) + change;
            // Rounding must not carry a quantile across the point.
            out[i] = errors[i] == 0 ? point : errors[i] < 0 ? Math.min(point, outcome) : Math.max(point, outcome);
        }
    }

    private double miss(int horizon, double outcome) {
        return compress(outcome, horizon) - compress(issued.forecast().point(horizon), horizon);
    }

    private double compress(double value, int horizon) {
        double change = value - anchor(horizon);
        return Math.copySign(Elementary.log(1 + Math.abs(change) / cushion(horizon)), change);
    }

    /** A count that can fall has no increase to take ratios of, so its errors are measured from the point itself. */
    private double anchor(int horizon) {
        return cumulative ? issued.last() : issued.forecast().point(horizon);
    }

    private double cushion(int horizon) {
        return 1 + (cumulative ? CUSHION_PER_DAY : 2) * horizon * pace;
    }
}
