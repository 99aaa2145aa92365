package dev.hindcast.model.pooled;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.JointModel;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.model.Settings;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.TimeStep;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Learns from all locations at once how a series departs from a damped trend or its usual year, with boosted trees and
 * a regression, and from its own held-out errors how sure to be. The idea of one set of trees for all locations and
 * older seasons is that of Flusion (Ray et al.). Here the trees give only the centre, every feature is as it was known
 * at its time, and the newest values are corrected for the revisions that they usually get. Any
 * covariates serve as leading indicators and, if they move with the target, as more history to learn from.
 */
public final class Pooled implements JointModel {
    private static final int FEWEST_VALUES = 3;

    private final ModelPart without;

    public Pooled() {
        this(ModelPart.NOTHING);
    }

    private Pooled(ModelPart without) {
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
        return IntStream.range(0, history.periods())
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
        List<Panel> borrowed = panels(training, eligible.get(0).quantity().timeStep());
        List<List<EarlierRelease>> releases = EarlierRelease.ofEach(eligible, without);
        Panel own = Panel.own(eligible, releases);
        List<Revision> completed = Backfill.whereLate(eligible, releases, own);
        PanelFit usual = new PanelFit(eligible, own, borrowed, request.horizons(), without);
        // Late series get a second fit, so that completing them moves no other location's forecast.
        PanelFit late = completed.equals(own.revisions())
                ? usual
                : new PanelFit(eligible, own.with(eligible, completed), borrowed, request.horizons(), without);
        for (int location = 0; location < eligible.size(); location++) {
            PanelFit fit = completed.get(location) instanceof Backfill ? late : usual;
            forecasts.put(eligible.get(location).location(), fit.forecast(location));
        }
        return forecasts;
    }

    private static List<Panel> panels(List<History> training, TimeStep period) {
        return training.stream()
                .filter(history -> history.quantity().timeStep() == period)
                .collect(Collectors.groupingBy(History::quantity, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Panel::borrowed)
                .toList();
    }
}
