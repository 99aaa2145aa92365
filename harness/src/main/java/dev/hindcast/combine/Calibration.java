package dev.hindcast.combine;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Settings;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Vetting;
import dev.hindcast.series.Outcomes;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Keeps a model's points and replaces its quantiles with ones learnt from its own past errors, pooled over locations
 * (conformal prediction). An interval that has lately covered too little is widened, and one that has covered too much
 * narrowed.
 */
public final class Calibration implements Combiner {
    private final int window;
    private final double rate;

    public Calibration(Settings settings) {
        window = settings.integer("window", 42, 1, 10_000, "the days of errors to pool, or more while they are few");
        rate = settings.number("rate", 0.1, 0, 1, "how fast the widths answer a drift in coverage; 0 for not at all");
    }

    @Override
    public Rule learn(Iterable<Track> tracks, int horizons) {
        List<ErrorPool> pools = Stream.generate(ErrorPool::new).limit(horizons).toList();
        SortedSet<Integer> origins = new TreeSet<>();
        for (Track track : tracks) {
            Outcomes known = track.series().firstPublished();
            for (Yardstick yardstick : Yardstick.along(track, horizons)) {
                int origin = yardstick.issued().origin();
                origins.add(origin);
                for (int horizon = 1; horizon <= horizons; horizon++) {
                    double outcome = known.on(origin + horizon);
                    if (yardstick.issued().forecast().has(horizon) && !Double.isNaN(outcome)) {
                        pools.get(horizon - 1)
                                .add(known.publishedOn(origin + horizon), origin, yardstick.error(horizon, outcome));
                    }
                }
            }
        }
        List<Map<Integer, double[]>> quantiles = pools.stream()
                .map(pool -> pool.quantilesOn(origins, window, rate))
                .toList();
        return track -> apply(track, quantiles);
    }

    private static List<Attempt> apply(Track track, List<Map<Integer, double[]>> errors) {
        int horizons = errors.size();
        Iterator<Yardstick> yardsticks = Yardstick.along(track, horizons).iterator();
        List<Attempt> calibrated = new ArrayList<>();
        double[] quantiles = new double[Levels.COUNT];
        for (Attempt attempt : track.members().get(0)) {
            if (!(attempt instanceof Attempt.Issued issued)) {
                calibrated.add(attempt);
                continue;
            }
            Yardstick yardstick = yardsticks.next();
            Forecast.Builder forecast = Forecast.builder(horizons);
            for (int horizon = 1; horizon <= horizons; horizon++) {
                if (issued.forecast().has(horizon)) {
                    yardstick.outcomes(
                            horizon, requireNonNull(errors.get(horizon - 1).get(issued.origin())), quantiles);
                    forecast.day(horizon, issued.forecast().point(horizon), quantiles);
                }
            }
            forecast.parameters(issued.forecast().parameters()).parameter("error_scale", yardstick.scale());
            calibrated.add(Vetting.vet(
                    issued.origin(), issued.last(), track.series().target(), forecast.build(), 0, horizons));
        }
        return calibrated;
    }
}
