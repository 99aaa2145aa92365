package dev.hindcast.pipeline;

import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.backtest.Study;
import dev.hindcast.input.BadInputException;
import dev.hindcast.report.summary.LocationForecast;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The locations and origins that a forecast needs. In each location shown, the last origin is the forecast's own. */
final class ForecastOrigins {
    private final List<LocationPlan> all = new ArrayList<>();
    private final List<LocationPlan> recent = new ArrayList<>();

    ForecastOrigins(Study study, List<LocationPlan> asked, ForecastRun.Question question) {
        Scenario scenario = study.scenario();
        Set<LocationPlan> wanted = Set.copyOf(asked);
        if (question.population().isPresent() && asked.size() > 1) {
            throw new BadInputException("--population needs --location; for several, set population in a scenario");
        }
        for (LocationPlan plan : study.chosen()) {
            Series series = plan.series();
            int longestLag = LocationPlan.longestLag(series.quantity());
            int origin = question.origin()
                    .map(series.timeline()::lastOriginBy)
                    .orElseGet(() -> series.lastRelease(longestLag));
            boolean isShown = wanted.contains(plan)
                    && series.at(origin)
                            .filter(history -> history.lag() <= longestLag)
                            .isPresent();
            LocationPlan until = plan.until(origin, isShown, scenario.origins());
            all.add(until);
            recent.add(
                    isShown
                            ? until.since(origin
                                    - LocationForecast.recordLength(
                                            series.quantity().timeStep()))
                            : plan.with(IntStream.empty()));
        }
        if (shown().isEmpty()) {
            String lag = LocationPlan.describeLongestLag(scenario.quantity());
            throw new BadInputException(
                    scenario.file(),
                    question.origin()
                            .map(origin -> "--origin: nothing was reported in the " + lag + " up to " + origin
                                    + "; hindcast check shows the data's dates")
                            .or(() -> study.chosen().isEmpty() ? study.whyEmpty() : Optional.empty())
                            .orElse("nothing was published within " + lag + " of its date; see the as_of column"));
        }
    }

    /** Every location with all its origins so far. */
    List<LocationPlan> all() {
        return all;
    }

    /** Every location, which a joint model learns from; only those shown have origins, those of their recent record. */
    List<LocationPlan> recent() {
        return recent;
    }

    List<LocationPlan> shown() {
        return recent.stream().filter(plan -> plan.originCount() > 0).toList();
    }
}
