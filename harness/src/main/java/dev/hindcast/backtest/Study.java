package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.LocationReference;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.scenario.TrainingSource;
import dev.hindcast.score.LogOffset;
import dev.hindcast.series.History;
import dev.hindcast.series.Measure;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Series;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A scenario joined to its data: the locations and origins that will be run.
 *
 * @param training the data behind each {@code learn-from} entry
 * @param covariates in the scenario's order. A series has none until a model asks: see {@link #covariatesOf}
 * @param chosen the locations that the scenario selects, whether or not they have an origin
 */
public record Study(
        Scenario scenario,
        DataSet data,
        Map<TrainingSource, DataSet> training,
        List<CovariateData> covariates,
        Schedule schedule,
        ForecastSource submissions,
        Settlement settlement,
        List<LocationPlan> chosen) {
    public static Study of(
            Scenario scenario,
            DataSet data,
            Map<TrainingSource, DataSet> training,
            List<CovariateData> covariates,
            Schedule schedule,
            ForecastSource submissions,
            Settlement settlement) {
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
                .map(series -> scenario.isWithoutUnit() ? series.withoutUnit() : series)
                .map(series -> new LocationPlan(
                        series, schedule.origins(series, scenario), confinement.get(series.location())))
                .toList();
        return new Study(scenario, data, training, covariates, schedule, submissions, settlement, chosen);
    }

    /** The same data under another scenario, at other origins. */
    public Study with(Scenario other, List<LocationPlan> plans) {
        return new Study(other, data, training, covariates, schedule, submissions, settlement, plans);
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

    /** The covariates that a model asks for. */
    public List<CovariateData> covariatesOf(ConfiguredModel.Fitted model) {
        return covariates.stream()
                .filter(covariate -> model.covariates().contains(covariate.name()))
                .toList();
    }

    /** The covariates that any model asks for. */
    public List<CovariateData> usedCovariates() {
        List<ConfiguredModel.Fitted> models = scenario.withMembers(ConfiguredModel.Fitted.class);
        return covariates.stream()
                .filter(own ->
                        models.stream().anyMatch(model -> model.covariates().contains(own.name())))
                .toList();
    }

    private static double finalTotal(Series series) {
        History whole = series.knownOn(Series.END_OF_TIME).orElseThrow();
        Measure measure = whole.target().measure();
        return whole.has(measure) ? whole.total(measure, whole.periods() - 1) : whole.last();
    }

    /** The chosen locations that have an origin. */
    public List<LocationPlan> plans() {
        return chosen.stream().filter(plan -> plan.originCount() > 0).toList();
    }

    /**
     * The origins that are not scored, but that ensembles and calibration learn from. Without those before the first
     * scored origin, a forecast would depend on where the study begins. Without the last ones of a series that ends
     * early, it would depend on which series go on after its origin.
     */
    List<LocationPlan> unscored(int periodsBefore) {
        long first = plans().stream().flatMapToInt(LocationPlan::origins).min().orElse(0) - (long) periodsBefore;
        int last = plans().stream().mapToInt(LocationPlan::lastOrigin).max().orElse(Integer.MIN_VALUE);
        return chosen.stream()
                .map(plan -> plan.with(schedule.allBefore(last, plan.series(), scenario)
                        .filter(origin -> origin >= first && !plan.has(origin))))
                .filter(plan -> plan.originCount() > 0)
                .toList();
    }

    /** The c of log(x + c), for the outcomes of the study's targets. */
    public double logOffset() {
        LogOffset.Tally targets = new LogOffset.Tally();
        targetOutcomes().forEach(targets::add);
        return scenario.logOffset().forOutcomes(targets);
    }

    /** The outcome of each origin and horizon, or NaN. */
    private DoubleStream targetOutcomes() {
        List<LocationPlan> plans = plans();
        List<Outcomes> outcomes = outcomes();
        return IntStream.range(0, plans.size())
                .boxed()
                .flatMapToDouble(index -> questions(plans.get(index))
                        .mapToDouble(asked -> outcomes.get(index).of(asked.origin(), asked.horizon())));
    }

    /** What is asked of every model in a location. */
    public Stream<Outcomes.Question> questions(LocationPlan plan) {
        return plan.questions(scenario.form().horizons(scenario.horizons()));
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
        return originCount() > 0 ? Optional.empty() : Optional.of(schedule.whyNoOrigin(scenario));
    }

    /** A note that the choice of locations looked ahead, if it did. */
    public Optional<String> hindsightInChoice() {
        return scenario.locations().totalAbove().stream()
                .mapToObj(total -> "The locations were chosen with hindsight: each has a final total above "
                        + Decimals.text(total) + ".")
                .findFirst();
    }

    /** What each location's forecasts are scored against. */
    public List<Outcomes> outcomes() {
        Iterator<Outcomes> series = seriesOutcomes().iterator();
        return plans().stream()
                .map(plan -> settlement.settle(series.next(), questions(plan)))
                .toList();
    }

    /** Each location's values, in the version that the scenario scores against. */
    public List<Outcomes> seriesOutcomes() {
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

    /** Reads every submission, and returns warnings of what would not be scored as it stands. It keeps nothing. */
    public List<String> examineSubmissions(int threads) {
        return submissions
                .open(scenario.withMembers(ConfiguredModel.Submitted.class), plans(), Optional.empty())
                .run(threads, (model, attempts) -> {});
    }

    /** What a reader of the results should know about the data, naming at most {@code most} cases of each kind. */
    public List<String> warnings(int most) {
        return warnings(most, Series.END_OF_TIME);
    }

    /** The same, of what was known on a day. */
    public List<String> warnings(int most, LocalDate day) {
        return scenario.form().hasSeries() ? new DataWarnings(this, most, day).all() : data.warnings();
    }

    /** A warning if there are origins, but no report follows any of them within the horizons. */
    public Optional<String> whyUnscored() {
        boolean scored = targetOutcomes().anyMatch(Double::isFinite);
        return scored || originCount() == 0
                ? Optional.empty()
                : Optional.of("nothing can be scored, as no report comes within "
                        + Wording.count(
                                scenario.horizons(), Wording.name(timeline().period()))
                        + " of an origin; see " + (scenario.outcomes().asOf().isPresent() ? "outcomes, " : "")
                        + "--period and --horizons");
    }
}
