package dev.hindcast.combine.convert;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.numerics.Quantiles;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Probabilities;
import dev.hindcast.series.History;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Series;
import dev.hindcast.series.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A season's highest value, or the period in which it falls. It is forecast by the peaks of {@link SeasonPaths}.
 *
 * @param periods the season's, in the order of the hub's categories
 */
public record Peak(Aspect aspect, List<Integer> periods) implements TargetRule {
    /** A few hundred paths say little of rarer chances, so no period gets less than this share of them. */
    private static final double LEAST_SHARE = 0.0005;

    private static final int LONGEST_WAIT_DAYS = 182;

    /** What is asked of the peak. */
    public enum Aspect {
        TIME,
        SIZE
    }

    @Override
    public Outcomes.Outcome outcome(Outcomes series, Outcomes.Question question) {
        double highest = periods.stream()
                .mapToDouble(series::on)
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN);
        List<Integer> peaks =
                periods.stream().filter(time -> series.on(time) == highest).toList();
        int time = peaks.isEmpty() ? question.origin() + 1 : peaks.get(0);
        return new Outcomes.Outcome(
                time, aspect == Aspect.SIZE ? highest : peaks.size() == 1 ? periods.indexOf(time) + 1 : Double.NaN);
    }

    @Override
    public Rule learn(Iterable<MemberAttempts> locations, Context context) {
        List<Series> own = new ArrayList<>();
        locations.forEach(location -> own.add(location.series()));
        Map<Integer, Optional<Analogues>> byOrigin = new ConcurrentHashMap<>();
        return location -> Conversion.ofEach(
                location,
                issued -> convert(
                        issued,
                        location.series(),
                        byOrigin.computeIfAbsent(issued.origin(), origin -> analogues(origin, own, context)),
                        context.seed()));
    }

    /** Returns what was known at an origin of how seasons go on after its last horizon; empty if this one does not. */
    private Optional<Analogues> analogues(int origin, List<Series> own, Context context) {
        Timeline timeline = own.get(0).timeline();
        int lastForecast = origin + context.horizons();
        int rest = Collections.max(periods) - lastForecast;
        if (rest <= 0) {
            return Optional.empty();
        }
        List<History> histories = Stream.concat(
                        own.stream().flatMap(series -> series.at(origin).stream()),
                        context.training().stream()
                                .flatMap(series -> series.knownOn(timeline.deadline(origin)).stream()))
                .filter(history -> history.quantity().kind() != Quantity.Kind.TOTAL)
                .toList();
        return Optional.of(new Analogues(histories, timeline.date(lastForecast), rest));
    }

    private Attempt convert(Attempt.Issued issued, Series series, Optional<Analogues> rest, long seed) {
        int origin = issued.origin();
        History history = series.at(origin).orElse(null);
        if (history == null) {
            return Attempt.Skipped.unpublished(origin);
        }
        Optional<String> whyNot = whyIneligible(issued, history, rest);
        if (whyNot.isPresent()) {
            return new Attempt.Skipped(origin, Attempt.Status.INELIGIBLE, whyNot.get());
        }
        SeasonPaths paths =
                new SeasonPaths(issued, series, history, rest, Conversion.random(seed, series.location(), origin));
        double[] sizes = new double[SeasonPaths.COUNT];
        double[] counts = new double[periods.size()];
        for (int path = 0; path < sizes.length; path++) {
            int highest = 0;
            for (int place = 0; place < counts.length; place++) {
                double value = paths.value(path, periods.get(place));
                highest = value > sizes[path] ? place : highest;
                sizes[path] = Math.max(sizes[path], value);
            }
            counts[highest]++;
        }
        if (aspect == Aspect.TIME) {
            Arrays.setAll(counts, place -> Math.max(counts[place], LEAST_SHARE * sizes.length));
            return Attempt.Issued.ofCategories(origin, 1, Map.of(1, Probabilities.fromWeights(counts)));
        }
        double[] quantiles = Quantiles.of(sizes, sizes.length, Levels.all());
        return new Attempt.Issued(
                origin,
                Double.NaN,
                Forecast.builder(1)
                        .horizon(1, quantiles[Levels.MEDIAN], quantiles)
                        .build());
    }

    private Optional<String> whyIneligible(Attempt.Issued issued, History history, Optional<Analogues> rest) {
        if (Collections.min(periods) - issued.origin()
                > history.quantity().timeStep().spanning(LONGEST_WAIT_DAYS)) {
            return Optional.of("the peak's season begins over half a year later");
        }
        if (!IntStream.rangeClosed(1, issued.forecast().horizons()).allMatch(issued.forecast()::has)) {
            return Optional.of("a peak needs a forecast at every horizon");
        }
        return rest.filter(Analogues::isEmpty)
                .map(none -> "no series is yet as long as the rest of the season; learn-from adds earlier ones");
    }
}
