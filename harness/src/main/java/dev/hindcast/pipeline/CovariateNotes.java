package dev.hindcast.pipeline;

import dev.hindcast.backtest.CovariateData;
import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.backtest.Study;
import dev.hindcast.report.summary.Labels;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.score.CovariateWorth;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Series;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a reader must be told of a study's covariates, and which of its models show their worth. */
record CovariateNotes(Study study) {
    private static final int MOST_NAMED = 5;

    /** Returns each listed model that has covariates with the one that differs from it in nothing else, if there is one. */
    List<CovariateWorth.Pair> pairs() {
        return withCovariates()
                .flatMap(model ->
                        twinOf(model)
                                .map(twin -> new CovariateWorth.Pair(model.id(), twin.id(), model.covariates()))
                                .stream())
                .toList();
    }

    private Stream<ConfiguredModel.Fitted> shown() {
        Scenario scenario = study.scenario();
        return Stream.concat(scenario.models().stream(), Stream.of(scenario.baseline()))
                .map(ConfiguredModel::unconverted)
                .filter(ConfiguredModel.Fitted.class::isInstance)
                .map(ConfiguredModel.Fitted.class::cast);
    }

    private Stream<ConfiguredModel.Fitted> withCovariates() {
        return shown().filter(model -> !model.covariates().isEmpty()
                        && study.scenario().models().stream()
                                .map(ConfiguredModel::unconverted)
                                .anyMatch(model::equals))
                .distinct();
    }

    private Optional<ConfiguredModel.Fitted> twinOf(ConfiguredModel.Fitted model) {
        return shown().filter(model::addsOnlyCovariatesTo).findFirst();
    }

    /** Returns the sentences that stand beside a run's verdict. */
    List<String> beside() {
        List<String> notes = new ArrayList<>(assumed());
        List<String> alone = withCovariates()
                .filter(model -> twinOf(model).isEmpty())
                .map(ConfiguredModel::id)
                .toList();
        if (!alone.isEmpty()) {
            notes.add("To learn what the covariates were worth to " + Wording.some(alone, MOST_NAMED)
                    + ", list the same model without them too.");
        }
        return notes;
    }

    /** Returns what was assumed of when the covariates were published. */
    List<String> assumed() {
        Map<Integer, List<String>> byDelay = study.usedCovariates().stream()
                .filter(covariate -> !covariate.hasVintages())
                .collect(Collectors.groupingBy(
                        covariate -> covariate.source().delay(),
                        TreeMap::new,
                        Collectors.mapping(covariate -> Wording.quote(covariate.name()), Collectors.toList())));
        return byDelay.entrySet().stream()
                .map(group -> (group.getValue().size() == 1 ? "The covariate " : "The covariates ")
                        + String.join(", ", group.getValue())
                        + (group.getValue().size() == 1 ? " has" : " have")
                        + " no vintages, so each value counts as final, and as published " + when(group.getKey())
                        + "; any later revision is hindsight.")
                .toList();
    }

    private String when(int delay) {
        return delay == 0 ? "on its own date" : periods(delay) + " after its date";
    }

    private String periods(int count) {
        return Wording.count(count, Wording.name(study.timeline().period()));
    }

    /** Returns what was found in reading the covariates that are used, where they are lacking, and which are not used. */
    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        List<CovariateData> used = study.usedCovariates();
        for (CovariateData covariate : study.covariates()) {
            List<String> own = used.contains(covariate)
                    ? warningsOf(covariate)
                    : List.of("no model asks for it; add pooled-covariates to models, or give a model covariates: all");
            own.forEach(warning -> warnings.add("covariate " + Wording.quote(covariate.name()) + ": " + warning));
        }
        return warnings;
    }

    private List<String> warningsOf(CovariateData covariate) {
        List<String> warnings = new ArrayList<>(covariate.warnings());
        List<String> lacking = study.plans().stream()
                .filter(plan -> covariate.lags(plan).findAny().isEmpty())
                .map(plan -> plan.series().location())
                .toList();
        if (!lacking.isEmpty()) {
            warnings.add("no origin sees any of it in " + Wording.count(lacking.size(), "location")
                    + ", where forecasts are made without it: " + Wording.some(lacking, MOST_NAMED));
        }
        return warnings;
    }

    /** Returns the lines of {@code check}: each covariate's source, coverage, lag and vintages. */
    List<String> describe() {
        List<String> lines = new ArrayList<>();
        for (CovariateData covariate : study.covariates()) {
            Series any = covariate.byLocation().values().iterator().next();
            List<Outcomes> all =
                    covariate.byLocation().values().stream().map(Series::latest).toList();
            lines.add("Covariate " + covariate.name() + " ("
                    + Labels.of(any.quantity()).lowerTitle() + ")");
            covariate.files().forEach(file -> lines.add("  From " + file.file()));
            lines.add("  Dates: "
                    + study.timeline()
                            .date(all.stream().mapToInt(Outcomes::first).min().orElseThrow())
                    + " to "
                    + study.timeline()
                            .date(all.stream().mapToInt(Outcomes::last).max().orElseThrow()));
            lines.addAll(coverageAndLag(covariate));
            int delay = covariate.source().delay();
            lines.add("  Vintages: "
                    + (covariate.hasVintages()
                            ? "yes" + (delay == 0 ? "" : "; each release counts as " + periods(delay) + " later")
                            : "no; each value counts as final, and as published " + when(delay)));
        }
        return lines;
    }

    private List<String> coverageAndLag(CovariateData covariate) {
        List<LocationPlan> plans = study.plans();
        int[] lags = plans.stream().flatMapToInt(covariate::lags).sorted().toArray();
        long locations = plans.stream()
                .filter(plan -> covariate.byLocation().containsKey(plan.series().location()))
                .count();
        String coverage = "  Coverage: "
                + (covariate.servesAll()
                        ? "one series for every location"
                        : locations + " of " + Wording.count(plans.size(), "location"))
                + "; seen at " + Wording.grouped(lags.length) + " of "
                + Wording.count(study.originCount(), "origin");
        return lags.length == 0
                ? List.of(coverage)
                : List.of(
                        coverage,
                        "  Lag at an origin: "
                                + (lags[0] == lags[lags.length - 1]
                                        ? periods(lags[0])
                                        : "usually " + periods(lags[lags.length / 2]) + ", at most "
                                                + periods(lags[lags.length - 1])));
    }
}
