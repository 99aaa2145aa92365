package dev.hindcast.pipeline;

import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.backtest.Study;
import dev.hindcast.input.BadInputException;
import dev.hindcast.report.summary.LocationForecast;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Series;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The locations and origins that a forecast needs. In each location shown, the last origin is the forecast's own. */
final class ForecastOrigins {
    private final List<LocationPlan> all = new ArrayList<>();
    private final Map<String, LocationPlan> recent = new LinkedHashMap<>();

    ForecastOrigins(Study study, ForecastRun.Question question) {
        Scenario scenario = study.scenario();
        List<String> names =
                study.chosen().stream().map(plan -> plan.series().location()).toList();
        if (question.location().isPresent()
                && !names.contains(question.location().get())) {
            throw new BadInputException(
                    scenario.file(),
                    "--location: "
                            + Wording.unknown("location", question.location().get(), names));
        }
        if (question.population().isPresent() && question.location().isEmpty() && names.size() > 1) {
            throw new BadInputException("--population needs --location; for several, set population in a scenario");
        }
        for (LocationPlan plan : study.chosen()) {
            Series series = plan.series();
            LocalDate origin = question.origin().orElseGet(() -> series.lastRelease(LocationPlan.LONGEST_LAG));
            boolean shown = question.location().map(series.location()::equals).orElse(true)
                    && series.knownOn(origin)
                            .filter(history -> history.lag() <= LocationPlan.LONGEST_LAG)
                            .isPresent();
            LocationPlan until = plan.until(origin, shown, scenario.origins());
            all.add(until);
            if (shown) {
                recent.put(series.location(), until.since(origin.minusDays(LocationForecast.RECORD_DAYS)));
            }
        }
        if (recent.isEmpty()) {
            throw new BadInputException(
                    scenario.file(),
                    question.origin()
                            .map(origin -> "--origin: nothing was reported in the " + LocationPlan.LONGEST_LAG
                                    + " days up to " + origin + "; hindcast check shows the data's dates")
                            .or(() -> study.chosen().isEmpty() ? study.whyEmpty() : Optional.empty())
                            .orElse("nothing was published within " + LocationPlan.LONGEST_LAG
                                    + " days of its date; see the as_of column"));
        }
    }

    /** Every location with all its origins so far. */
    List<LocationPlan> all() {
        return all;
    }

    /** The locations shown, with only the origins of their recent record. */
    List<LocationPlan> recent() {
        return List.copyOf(recent.values());
    }

    boolean isShown(String location) {
        return recent.containsKey(location);
    }
}
