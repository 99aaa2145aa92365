package dev.hindcast.score;

import dev.hindcast.model.Forecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.ForecastValidation;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Timeline;
import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Every outcome is 100, and {@code errors[model][location][origin]} is how far a point is above it. */
record Points(int step, int horizons, double[][][] errors) implements Results {
    @Override
    public List<String> models() {
        return IntStream.range(0, errors.length).mapToObj(String::valueOf).toList();
    }

    @Override
    public String baseline() {
        return "0";
    }

    @Override
    public Timeline timeline() {
        return Timeline.DAILY;
    }

    @Override
    public List<Outcomes> locations() {
        double[] hundreds = DoubleStream.generate(() -> 100)
                .limit((long) step * errors[0][0].length + horizons)
                .toArray();
        return Collections.nCopies(errors[0].length, new Outcomes("Place", 0, hundreds));
    }

    @Override
    public List<Attempt> attempts(String model, int location) {
        double[] own = errors[Integer.parseInt(model)][location];
        return IntStream.range(0, own.length)
                .mapToObj(origin -> Double.isNaN(own[origin])
                        ? ForecastValidation.failed(origin * step, "none")
                        : new Attempt.Issued(
                                origin * step,
                                0,
                                Forecast.builder(horizons)
                                        .day(horizons, 100 + own[origin])
                                        .build()))
                .toList();
    }
}
