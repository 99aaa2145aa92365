package dev.hindcast.hub.replay;

import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.backtest.Settlement;
import dev.hindcast.backtest.Study;
import dev.hindcast.combine.convert.Peak;
import dev.hindcast.combine.convert.TargetRule;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.observed.OracleOutput;
import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.hub.submission.SubmissionFormat;
import dev.hindcast.result.TargetForm;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Series;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The target whose submissions a study scores, and what settles its outcomes: the series, the hub's oracle output or a rule. */
public final class ScoredTarget implements Settlement {
    private final HubTarget target;
    private final SubmissionFormat format;
    private final TargetForm form;
    private final Timeline timeline;
    private final Optional<TargetRule> rule;

    /** The oracle's outcomes, with a period's number in place of its date and a location as the study names it. */
    private final Map<Prediction.Key, Double> told = new HashMap<>();

    /** Whether the scenario asks for an earlier version of the outcomes than the oracle's. */
    private final boolean prefersRule;

    /** The series itself. */
    static ScoredTarget series(Hub hub, Timeline timeline) {
        return new ScoredTarget(hub.target(), hub.format(), TargetForm.SERIES, timeline, Optional.empty(), false);
    }

    /** Another target, on the calendar of a season. */
    static ScoredTarget other(
            HubTarget target,
            SubmissionFormat format,
            Season season,
            Optional<TargetRule> rule,
            OracleOutput oracle,
            Scenario.Truth truth) {
        Timeline timeline = season.calendar().timeline();
        boolean earlier = truth.firstPublished()
                || truth.asOf()
                        .filter(day -> day.isBefore(oracle.asOf().orElse(LocalDate.MAX)))
                        .isPresent();
        var form = new TargetForm(
                Optional.of(target.id()),
                format.categories(),
                target.isOrdered(),
                target.hasHorizons(),
                rule.isPresent());
        ScoredTarget scored = new ScoredTarget(target, format, form, timeline, rule, earlier && rule.isPresent());
        Set<String> locations =
                season.data().series().stream().map(Series::location).collect(Collectors.toSet());
        Map<String, String> names = season.hub().observed().names();
        oracle.outcomes()
                .forEach((key, value) -> scored.told.put(
                        new Prediction.Key(
                                locations.contains(key.place())
                                        ? key.place()
                                        : names.getOrDefault(key.place(), key.place()),
                                key.origin(),
                                key.horizon(),
                                key.end() == Prediction.UNSTATED ? key.end() : timeline.containing(key.end())),
                        value));
        return scored;
    }

    private ScoredTarget(
            HubTarget target,
            SubmissionFormat format,
            TargetForm form,
            Timeline timeline,
            Optional<TargetRule> rule,
            boolean prefersRule) {
        this.target = target;
        this.format = format;
        this.form = form;
        this.timeline = timeline;
        this.rule = rule;
        this.prefersRule = prefersRule;
    }

    HubTarget target() {
        return target;
    }

    SubmissionFormat format() {
        return format;
    }

    TargetForm form() {
        return form;
    }

    Optional<TargetRule> rule() {
        return rule;
    }

    @Override
    public Outcomes settle(Outcomes series, Stream<Outcomes.Question> questions) {
        if (form.isSeries()) {
            return series;
        }
        Map<Outcomes.Question, Outcomes.Outcome> settled = new LinkedHashMap<>();
        questions.forEach(asked -> {
            Outcomes.Outcome ruled = byRule(series, asked);
            double value = prefersRule ? Double.NaN : byOracle(series.location(), asked);
            settled.put(
                    asked,
                    Double.isNaN(value)
                            ? ruled
                            : new Outcomes.Outcome(timeOf(value).orElse(ruled.time()), value));
        });
        return series.with(settled);
    }

    private Outcomes.Outcome byRule(Outcomes series, Outcomes.Question asked) {
        return rule.map(own -> own.outcome(series, asked))
                .orElseGet(() -> new Outcomes.Outcome(asked.origin() + asked.horizon(), Double.NaN));
    }

    /** The period of a peak's category. */
    private Optional<Integer> timeOf(double category) {
        return rule.flatMap(own -> own instanceof Peak peak && form.hasCategories()
                ? Optional.of(peak.periods().get((int) category - 1))
                : Optional.empty());
    }

    /** Oracle output may leave out any task id that the others make needless. */
    private double byOracle(String location, Outcomes.Question asked) {
        for (int origin : new int[] {timeline.originDay(asked.origin()), Prediction.UNSTATED}) {
            for (int horizon : new int[] {timeline.horizonNumber(asked.horizon()), Prediction.UNSTATED}) {
                for (int end : new int[] {asked.origin() + asked.horizon(), Prediction.UNSTATED}) {
                    Double value = told.get(new Prediction.Key(location, origin, horizon, end));
                    if (value != null) {
                        return value;
                    }
                }
            }
        }
        return Double.NaN;
    }

    /** Returns sentences on where a study's outcomes come from, and how far the rule and the oracle agree on them. */
    public List<String> describe(Study study) {
        if (form.isSeries()) {
            return List.of();
        }
        if (rule.isEmpty()) {
            return List.of(
                    "The outcomes are those of the hub's oracle output. With a rule under derived-targets, our models could forecast the target too.");
        }
        long both = 0;
        long same = 0;
        List<Outcomes> locations = study.seriesOutcomes();
        Iterator<LocationPlan> plans = study.plans().iterator();
        for (Outcomes series : locations) {
            for (Outcomes.Question asked : study.questions(plans.next()).toList()) {
                double difference = byRule(series, asked).value() - byOracle(series.location(), asked);
                both += Double.isNaN(difference) ? 0 : 1;
                same += difference == 0 ? 1 : 0;
            }
        }
        String source = both == 0 || prefersRule
                ? "The outcomes come from the scenario's rule."
                : "The outcomes are those of the hub's oracle output, or else of the scenario's rule.";
        String agreement = both == 0
                ? ""
                : " The rule and the oracle output agree on " + Wording.grouped(same) + " of " + Wording.grouped(both)
                        + (same < both ? "; check the rule and outcomes." : ".");
        return Stream.concat(Stream.of(source + agreement), whyProvisional(locations).stream())
                .toList();
    }

    /** Returns a caution if a peak is scored before its season is over. */
    private Optional<String> whyProvisional(List<Outcomes> locations) {
        int known = locations.stream().mapToInt(Outcomes::last).max().orElse(0);
        return rule.flatMap(own ->
                        own instanceof Peak peak ? Optional.of(Collections.max(peak.periods())) : Optional.empty())
                .filter(end -> end > known)
                .map(end -> "The season runs to " + timeline.date(end) + ", but the outcomes only to "
                        + timeline.date(known) + ": each peak is the highest value so far, and the scores may change.");
    }
}
