package dev.hindcast.model.pooled;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.JointModel;
import dev.hindcast.model.Levels;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Learns from all locations at once how a series departs from a damped trend, with boosted trees and a regression, and
 * from its own held-out errors how sure to be. The idea of one set of trees for all locations and older seasons is that
 * of Flusion (Ray et al.). Here the trees give only the centre, every feature is as it was known at its time, and the
 * newest values are corrected for the revisions that they usually get.
 */
public final class Pooled implements JointModel {
    private static final int FEWEST_VALUES = 3;

    private final Ingredient without;

    public Pooled() {
        this(Ingredient.NOTHING);
    }

    private Pooled(Ingredient without) {
        this.without = without;
    }

    @Override
    public String type() {
        return "pooled";
    }

    @Override
    public String description() {
        return "Boosted trees and a regression, fitted to all locations at once.";
    }

    @Override
    public Model configure(Settings settings) {
        return new Pooled(settings.choice("without", without, "an ingredient to leave out, to see what it is worth"));
    }

    @Override
    public Optional<String> whyUnsupported(Quantity quantity) {
        return Optional.empty();
    }

    @Override
    public Optional<String> whyIneligible(History history, Request request) {
        return hasEnough(history) ? Optional.empty() : Optional.of("fewer than " + FEWEST_VALUES + " reported values");
    }

    private static boolean hasEnough(History history) {
        return IntStream.range(0, history.days())
                        .filter(history::isReported)
                        .limit(FEWEST_VALUES)
                        .count()
                == FEWEST_VALUES;
    }

    @Override
    public Map<String, Forecast> forecast(List<History> histories, List<History> training, Request request) {
        List<History> eligible = histories.stream().filter(Pooled::hasEnough).toList();
        Map<String, Forecast> forecasts = new LinkedHashMap<>();
        if (eligible.isEmpty()) {
            return forecasts;
        }
        List<Panel> borrowed = panels(training, eligible.get(0).quantity().period());
        Examples examples = new Examples(Panel.own(eligible, without), borrowed, request.horizons(), without);
        Uncertainty uncertainty = new Uncertainty(examples, Centre.predict(examples, without), without);
        for (int location = 0; location < eligible.size(); location++) {
            History history = eligible.get(location);
            forecasts.put(history.location(), forecastOf(history, location, examples, uncertainty));
        }
        return forecasts;
    }

    private static List<Panel> panels(List<History> training, Quantity.Period period) {
        return training.stream()
                .filter(history -> history.quantity().period() == period)
                .collect(Collectors.groupingBy(History::quantity, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Panel::borrowed)
                .toList();
    }

    private static Forecast forecastOf(History history, int location, Examples examples, Uncertainty uncertainty) {
        Examples.Present present = examples.presents().get(location);
        Revision revision = examples.own().revisions().get(location);
        double base = history.quantity().kind() == Quantity.Kind.TOTAL ? history.last() : 0;
        Forecast.Builder forecast = Forecast.builder(examples.horizons());
        for (int index = 0; index < examples.horizons(); index++) {
            int horizon = index;
            double[] quantiles = Arrays.stream(uncertainty.quantiles(horizon, present.row(), revision.variance()))
                    .map(departure -> base + present.prior().outcome(horizon, departure))
                    .toArray();
            forecast.day(horizon + 1, quantiles[Levels.MEDIAN], quantiles);
        }
        return forecast.parameter("level", present.prior().amount())
                .parameter("revision", revision.factor())
                .parameter("own_rows", examples.ownRows())
                .parameter("borrowed_rows", examples.rows() - examples.ownRows())
                .build();
    }
}
