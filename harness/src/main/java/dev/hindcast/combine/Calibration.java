package dev.hindcast.combine;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Settings;
import dev.hindcast.result.Attempt;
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
    public Rule learn(Iterable<MemberAttempts> locations, Context context) {
        int horizons = context.horizons();
        List<ErrorPool> pools = Stream.generate(ErrorPool::new).limit(horizons).toList();
        SortedSet<Integer> origins = new TreeSet<>();
        for (MemberAttempts location : locations) {
            Outcomes known = location.series().firstPublished();
            for (ErrorScale errorScale : ErrorScale.along(location, horizons)) {
                int origin = errorScale.issued().origin();
                origins.add(origin);
                for (int horizon = 1; horizon <= horizons; horizon++) {
                    double outcome = known.on(origin + horizon);
                    if (errorScale.issued().forecast().has(horizon) && !Double.isNaN(outcome)) {
                        pools.get(horizon - 1)
                                .add(known.knownAt(origin + horizon), origin, errorScale.error(horizon, outcome));
                    }
                }
            }
        }
        List<Map<Integer, double[]>> quantiles = pools.stream()
                .map(pool -> pool.quantilesOn(origins, context.period().spanning(window), rate))
                .toList();
        return location -> apply(location, quantiles);
    }

    private static List<Attempt> apply(MemberAttempts location, List<Map<Integer, double[]>> errors) {
        int horizons = errors.size();
        Iterator<ErrorScale> errorScales = ErrorScale.along(location, horizons).iterator();
        List<Attempt> calibrated = new ArrayList<>();
        double[] quantiles = new double[Levels.COUNT];
        for (Attempt attempt : location.members().get(0)) {
            if (!(attempt instanceof Attempt.Issued issued)) {
                calibrated.add(attempt);
                continue;
            }
            if (!ErrorScale.isKnownFor(issued)) {
                calibrated.add(Attempt.Skipped.unpublished(issued.origin()));
                continue;
            }
            ErrorScale errorScale = errorScales.next();
            Forecast.Builder forecast = Forecast.builder(horizons);
            for (int horizon = 1; horizon <= horizons; horizon++) {
                if (issued.forecast().has(horizon)) {
                    errorScale.outcomes(
                            horizon, requireNonNull(errors.get(horizon - 1).get(issued.origin())), quantiles);
                    forecast.horizon(horizon, issued.forecast().point(horizon), quantiles);
                }
            }
            forecast.parameters(issued.forecast().parameters()).parameter("error_scale", errorScale.scale());
            calibrated.add(new Attempt.Issued(issued.origin(), issued.last(), forecast.build()));
        }
        return calibrated;
    }
}
