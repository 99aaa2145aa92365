package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.hub.replay.Season;
import dev.hindcast.hub.replay.Team;
import dev.hindcast.hub.replay.TeamAttempts;
import dev.hindcast.hub.submission.Findings;
import dev.hindcast.hub.submission.Submission;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.input.catalogue.DataCache;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.LocationReference;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.scenario.TrainingSource;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Series;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A scenario joined to its data: the locations and origins that will be run.
 *
 * @param training the data behind each {@code learn-from} entry
 * @param chosen the locations that the scenario selects, whether or not they have an origin
 */
public record Study(Scenario scenario, DataSet data, Map<TrainingSource, DataSet> training, List<LocationPlan> chosen) {
    public static Study of(Scenario scenario, DataSet data, DataCache cache) {
        Set<String> names = new LinkedHashSet<>();
        data.series().forEach(series -> names.add(series.location()));
        Scenario.Locations rules = scenario.locations();
        Stream.of(
                        rules.include(),
                        rules.exclude(),
                        scenario.confinement().keySet(),
                        scenario.population().keySet())
                .flatMap(Collection::stream)
                .filter(reference -> !names.contains(reference.name()))
                .findFirst()
                .ifPresent(reference -> {
                    throw scenario.error(reference.line(), Wording.unknown("location", reference.name(), names));
                });
        Set<String> included =
                rules.include().stream().map(LocationReference::name).collect(Collectors.toSet());
        Set<String> excluded =
                rules.exclude().stream().map(LocationReference::name).collect(Collectors.toSet());
        Map<String, LocalDate> confinement = new HashMap<>();
        scenario.confinement().forEach((reference, date) -> confinement.put(reference.name(), date));

        List<LocationPlan> chosen = data.series().stream()
                .filter(series -> included.isEmpty() || included.contains(series.location()))
                .filter(series -> !excluded.contains(series.location()))
                .filter(series -> rules.totalAbove().isEmpty()
                        || finalTotal(series) > rules.totalAbove().getAsDouble())
                .map(series -> scenario.data().hindsight()
                        ? series.settledOn(Series.END_OF_TIME).orElseThrow()
                        : series)
                .map(series -> new LocationPlan(
                        series,
                        scenario.hub()
                                .map(season -> LocationPlan.rounds(series, season, scenario.origins()))
                                .orElseGet(() -> LocationPlan.origins(series, scenario.origins(), scenario.horizons())),
                        confinement.get(series.location())))
                .toList();
        Map<TrainingSource, DataSet> training = new HashMap<>();
        for (ConfiguredModel model : ModelSet.withMembers(scenario)) {
            if (model instanceof ConfiguredModel.Fitted fitted) {
                fitted.learnFrom()
                        .forEach(source ->
                                training.put(source, source.load(data.sampling().timeline(), cache)));
            }
        }
        return new Study(scenario, data, training, chosen);
    }

    /** The same data under another scenario, at other origins. */
    public Study with(Scenario other, List<LocationPlan> plans) {
        return new Study(other, data, training, plans);
    }

    public Timeline timeline() {
        return data.sampling().timeline();
    }

    /** The data sets that a joint model learns from, besides the scenario's own. */
    List<DataSet> trainingOf(ConfiguredModel.Fitted model) {
        return model.learnFrom().stream()
                .map(source -> requireNonNull(training.get(source)))
                .toList();
    }

    private static double finalTotal(Series series) {
        History whole = series.knownOn(Series.END_OF_TIME).orElseThrow();
        Measure measure = whole.target().measure();
        return whole.has(measure) ? whole.total(measure, whole.days() - 1) : whole.last();
    }

    /** The chosen locations that have an origin. */
    public List<LocationPlan> plans() {
        return chosen.stream().filter(plan -> plan.originCount() > 0).toList();
    }

    /**
     * The last origins of the series that end before others do. They are not scored, but ensembles and calibration must
     * learn from them, or a forecast would depend on which series go on after its origin.
     */
    List<LocationPlan> unscored() {
        if (scenario.hub().isPresent()) {
            return unscoredRounds(scenario.hub().get());
        }
        int last = plans().stream().mapToInt(LocationPlan::lastOrigin).max().orElse(Integer.MIN_VALUE);
        return chosen.stream()
                .map(plan -> plan.incompleteBefore(last, scenario.origins()))
                .filter(plan -> plan.originCount() > 0)
                .toList();
    }

    private List<LocationPlan> unscoredRounds(Season season) {
        int last = plans().stream().mapToInt(LocationPlan::lastOrigin).max().orElse(Integer.MIN_VALUE);
        Scenario.Origins open = scenario.origins().upTo(LocalDate.MAX);
        return chosen.stream()
                .map(plan -> plan.with(Arrays.stream(LocationPlan.rounds(plan.series(), season, open))
                        .filter(origin -> origin < last && (plan.originCount() == 0 || origin > plan.lastOrigin()))))
                .filter(plan -> plan.originCount() > 0)
                .toList();
    }

    public long originCount() {
        return chosen.stream().mapToLong(LocationPlan::originCount).sum();
    }

    /** Why nothing can be run, if that is so. */
    public Optional<String> whyEmpty() {
        if (chosen.isEmpty()) {
            return Optional.of("the settings under locations leave none of the "
                    + Wording.count(data.series().size(), "location"));
        }
        if (scenario.hub().isPresent() && originCount() == 0) {
            return Optional.of("no round has all its outcomes yet; see origins.complete");
        }
        Scenario.Origins rules = scenario.origins();
        return originCount() > 0
                ? Optional.empty()
                : Optional.of("no location has an origin: that takes " + Wording.count(rules.minDays(), "day")
                        + " (origins.min-days)"
                        + (Double.isFinite(rules.threshold())
                                ? " from the first count above " + Decimals.text(rules.threshold())
                                        + " (origins.threshold)"
                                : "")
                        + (rules.complete()
                                ? ", then "
                                        + Wording.count(
                                                scenario.horizons(),
                                                "more "
                                                        + Wording.name(
                                                                timeline().period()))
                                        + " to score (origins.complete)"
                                : "")
                        + (rules.from().isPresent() || rules.to().isPresent()
                                ? ", within origins.from and origins.to"
                                : ""));
    }

    /** A note that the choice of locations looked ahead, if it did. */
    public Optional<String> hindsightInChoice() {
        return scenario.locations().totalAbove().stream()
                .mapToObj(total -> "The locations were chosen with hindsight, by a final total above "
                        + Decimals.text(total) + ".")
                .findFirst();
    }

    /** What each location's forecasts are scored against. */
    public List<Outcomes> outcomes() {
        Map<String, Series> published = new HashMap<>();
        data.series().forEach(series -> published.put(series.location(), series));
        return plans().stream()
                .map(plan -> requireNonNull(published.get(plan.series().location())))
                .map(this::outcomesOf)
                .toList();
    }

    private Outcomes outcomesOf(Series series) {
        Scenario.Truth truth = scenario.outcomes();
        if (truth.asOf().isEmpty()) {
            return truth.firstPublished() ? series.firstPublished() : series.latest();
        }
        return series.settledOn(truth.asOf().get())
                .map(Series::latest)
                .orElseGet(() -> new Outcomes(series.location(), series.latest().first(), new double[] {Double.NaN}));
    }

    /** What the models could see and are scored against, in sentences for the report. */
    public List<String> notes() {
        return new StudyNotes(this).all();
    }

    /** A note that our models saw more than a hub's teams did, if that is so. */
    public Optional<String> hindsightOverTeams() {
        return new StudyNotes(this).hindsightOverTeams();
    }

    /** The ids of the models that are a hub's teams. */
    public List<String> teams() {
        return ModelSet.teams(scenario).stream().map(Team::name).toList();
    }

    /** The names that a hub gives to the chosen locations, by their codes. */
    public Map<String, String> locationNames() {
        Map<String, String> names = new TreeMap<>();
        scenario.hub().ifPresent(season -> names.putAll(season.hub().observed().names()));
        names.keySet()
                .retainAll(chosen.stream().map(plan -> plan.series().location()).collect(Collectors.toSet()));
        names.entrySet()
                .removeIf(name -> name.getValue().isEmpty() || name.getValue().equals(name.getKey()));
        return names;
    }

    /** Reads every team's files, and says what would not be scored as it stands. It keeps nothing. */
    public List<String> examineTeams(int threads) {
        Findings findings = new Findings();
        scenario.hub().ifPresent(season -> {
            TeamAttempts attempts = TeamImport.attemptsIn(season, plans());
            List<Team> teams = ModelSet.teams(scenario);
            InOrder.map(
                    threads,
                    teams.size(),
                    i -> attempts.of(
                                    teams.get(i),
                                    round -> Submission.ofRound(
                                            teams.get(i).filesOf(round),
                                            season.hub().format()))
                            .findings(),
                    findings::addAll);
        });
        return findings.lines();
    }

    /** What a reader of the results should know about the data, naming at most {@code most} cases of each kind. */
    public List<String> warnings(int most) {
        return warnings(most, Series.END_OF_TIME);
    }

    /** The same, of what was known on a day. */
    public List<String> warnings(int most, LocalDate day) {
        return new DataWarnings(this, most, day).all();
    }

    /** A warning if there are origins, but no report follows any of them within the horizons. */
    public Optional<String> whyUnscored() {
        List<LocationPlan> plans = plans();
        boolean scored = plans.stream()
                .anyMatch(plan -> plan.hasOutcomeWithin(
                        scenario.horizons(),
                        scenario.outcomes().asOf().isPresent()
                                ? outcomesOf(plan.series())
                                : plan.series().latest()));
        return scored || originCount() == 0
                ? Optional.empty()
                : Optional.of("nothing can be scored, as no report comes within "
                        + Wording.count(
                                scenario.horizons(), Wording.name(timeline().period()))
                        + " of an origin; see " + (scenario.outcomes().asOf().isPresent() ? "outcomes, " : "")
                        + "--period and --horizons");
    }
}
