package dev.hindcast.combine.convert;

import dev.hindcast.model.Forecast;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.QuantileCurve;
import dev.hindcast.series.History;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Series;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Possible courses of one location's season, from one forecast. Each has the values so far as they may yet be revised,
 * then a trajectory of the model's, and then the changes of an {@linkplain Analogues analogue}.
 */
final class SeasonPaths {
    static final int COUNT = 500;

    // The standard deviation of a revision's logarithm: a part for any value, and a part that halves with each period.
    private static final double LASTING_REVISION = 0.015;
    private static final double NEWEST_REVISION = 0.05;

    private final Outcomes known;
    private final boolean isRevised;
    private final int origin;
    private final double revision;
    private final UniformRandomProvider random;
    private final double[][] trajectories;
    private final RelativeSeries median;
    private final List<Analogues.Analogue> analogues;

    /** The forecast has every horizon. {@code rest} is empty if the season ends within them. */
    SeasonPaths(
            Attempt.Issued issued,
            Series series,
            History history,
            Optional<Analogues> rest,
            UniformRandomProvider random) {
        this.random = random;
        Forecast forecast = issued.forecast();
        int horizons = forecast.horizons();
        known = Outcomes.in(history, series.timeline());
        isRevised = series.hasVintages();
        origin = issued.origin();
        revision = Conversion.expectedRevision(forecast);
        trajectories = forecast.hasTrajectories()
                ? IntStream.rangeClosed(1, horizons).mapToObj(forecast::samples).toArray(double[][]::new)
                : new Copula(Copula.ofRandomWalk(horizons)).draw(issued, COUNT, random);
        double[] course = IntStream.rangeClosed(known.first(), origin + horizons)
                .mapToDouble(time -> time > origin ? forecast.point(time - origin) : known.upTo(time))
                .toArray();
        median = new RelativeSeries(
                course,
                Math.min(course.length, history.periods()),
                history.quantity().timeStep());
        analogues = rest.map(all -> all.draw(median.at(course.length - 1), COUNT, random))
                .orElse(List.of());
    }

    /** Returns a path's value in a period; 0 where nothing was reported. Revisions are drawn anew, so ask for each once. */
    double value(int path, int time) {
        int horizons = trajectories.length;
        int horizon = time - origin;
        int draw = path % trajectories[0].length;
        if (horizon > horizons) {
            return median.after(
                    trajectories[horizons - 1][draw], analogues.get(path).changeAfter(horizon - horizons));
        }
        if (horizon >= 1) {
            return trajectories[horizon - 1][draw];
        }
        if (time > known.last()) {
            return Conversion.between(known, revision * known.on(known.last()), origin, trajectories[0][draw], time);
        }
        return Double.isNaN(known.on(time)) ? 0 : revised(time);
    }

    private double revised(int time) {
        if (!isRevised) {
            return known.on(time);
        }
        int age = known.last() - time;
        double deviation = LASTING_REVISION + Math.scalb(NEWEST_REVISION, -age);
        return known.on(time)
                * (age == 0 ? revision : 1)
                * Elementary.exp(deviation * QuantileCurve.normalScore(random.nextDouble()));
    }
}
