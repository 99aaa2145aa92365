package dev.hindcast.combine.convert;

import dev.hindcast.combine.Combiner;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.score.LogOffset;
import dev.hindcast.score.QuantileScorer;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Reports;
import dev.hindcast.series.Sampling;
import dev.hindcast.series.Series;
import dev.hindcast.series.Target;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Made-up weekly series and forecasts of them. The first week's time is 0. */
final class Members {
    private static final Timeline WEEKS = Timeline.weeksEnding(DayOfWeek.SATURDAY);

    private Members() {}

    static Series series(String location, Quantity.Kind kind, double... values) {
        int[] days = IntStream.range(0, values.length).map(WEEKS::epochDay).toArray();
        return new Series(
                location,
                new Sampling(Quantity.of("values", kind, TimeStep.WEEK, Target.CASES), WEEKS, TimeStep.WEEK),
                Map.of(Measure.CASES, new Reports(days, days, values, new Reports.Convention(kind, false, false))),
                Double.NaN);
    }

    /** {@code quantile} takes a horizon and a level. */
    static Attempt.Issued forecast(int origin, int horizons, BiFunction<Integer, Double, Double> quantile) {
        Forecast.Builder forecast = Forecast.builder(horizons);
        IntStream.rangeClosed(1, horizons)
                .forEach(horizon -> forecast.horizon(
                        horizon,
                        quantile.apply(horizon, 0.5),
                        DoubleStream.of(Levels.all())
                                .map(level -> quantile.apply(horizon, level))
                                .toArray()));
        return new Attempt.Issued(origin, Double.NaN, forecast.build());
    }

    static Combiner.MemberAttempts of(Series series, Stream<Attempt.Issued> forecasts) {
        return new Combiner.MemberAttempts(
                series, List.of(forecasts.map(Attempt.class::cast).toList()));
    }

    static Combiner.Rule learn(Conversion conversion, int horizons, List<Combiner.MemberAttempts> locations) {
        return conversion.learn(
                locations,
                new Combiner.Context(
                        List.of("model"),
                        horizons,
                        TimeStep.WEEK,
                        Loss.WIS,
                        QuantileScorer.STANDARD,
                        LogOffset.DEFAULT,
                        1,
                        List.of()));
    }

    static Attempt.Issued last(Combiner.Rule rule, Combiner.MemberAttempts location) {
        List<Attempt> attempts = rule.apply(location);
        return (Attempt.Issued) attempts.get(attempts.size() - 1);
    }
}
