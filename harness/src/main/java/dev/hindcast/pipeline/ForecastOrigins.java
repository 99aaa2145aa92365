package dev.hindcast.pipeline;

import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.backtest.Study;
import dev.hindcast.input.BadInputException;
import dev.hindcast.report.summary.LocationForecast;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Series;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The locations and origins that a forecast needs. In each location shown, the last origin is the forecast's own. */
final class ForecastOrigins {
    private final List<LocationPlan> all = new ArrayList<>();
    private final List<LocationPlan> recent = new ArrayList<>();
    private final Set<String> shown = new HashSet<>();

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
            int longestLag = LocationPlan.longestLag(series.quantity());
            int origin = question.origin()
                    .map(series.timeline()::lastOriginBy)
                    .orElseGet(() -> series.lastRelease(longestLag));
            boolean isShown = question.location().map(series.location()::equals).orElse(true)
                    && series.at(origin)
                            .filter(history -> history.lag() <= longestLag)
                            .isPresent();
            LocationPlan until = plan.until(origin, isShown, scenario.origins());
            all.add(until);
            recent.add(
                    isShown
                            ? until.since(origin
                                    - LocationForecast.recordLength(
                                            series.quantity().period()))
                            : plan.with(IntStream.empty()));
            if (isShown) {
                shown.add(series.location());
            }
        }
        if (shown.isEmpty()) {
            throw new BadInputException(
                    scenario.file(),
                    question.origin()
                            .map(origin -> "--origin: nothing was reported in the " + LocationPlan.LONGEST_LAG_DAYS
                                    + " days up to " + origin + "; hindcast check shows the data's dates")
                            .or(() -> study.chosen().isEmpty() ? study.whyEmpty() : Optional.empty())
                            .orElse("nothing was published within " + LocationPlan.LONGEST_LAG_DAYS
                                    + " days of its date; see the as_of column"));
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

    boolean isShown(String location) {
        return shown.contains(location);
    }
}
