package dev.hindcast.pipeline;

import dev.hindcast.backtest.CovariateData;
import dev.hindcast.backtest.Study;
import dev.hindcast.hub.replay.Season;
import dev.hindcast.hub.replay.Team;
import dev.hindcast.numerics.Decimals;
import dev.hindcast.report.summary.RunInfo;
import dev.hindcast.result.Loss;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.score.LogOffset;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Series;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A study, and the rounds of the hub that it replays, if it does. */
public record LoadedStudy(Study study, Optional<Season> season) {
    /** Returns the ids of the models that are the hub's teams. */
    List<String> teams() {
        return study.scenario().withMembers().stream()
                .filter(ConfiguredModel::isTeam)
                .map(ConfiguredModel::id)
                .toList();
    }

    /** Returns the names that the hub gives to the chosen locations, by their codes. */
    Map<String, String> locationNames() {
        Map<String, String> names = new TreeMap<>(
                season.map(rounds -> rounds.hub().observed().names()).orElse(Map.of()));
        names.keySet()
                .retainAll(study.chosen().stream()
                        .map(plan -> plan.series().location())
                        .collect(Collectors.toSet()));
        names.entrySet()
                .removeIf(name -> name.getValue().isEmpty() || name.getValue().equals(name.getKey()));
        return names;
    }

    /** Returns what a reader of the results must know: what the models could see, and what they were scored against. */
    List<String> notes() {
        Scenario scenario = study.scenario();
        List<String> notes = new ArrayList<>();
        study.data().assumptions().forEach(assumption -> notes.add("In " + assumption + "."));
        study.hindsightInChoice().ifPresent(notes::add);
        if (seesLaterValues() && !withHindsight().isEmpty()) {
            notes.add(
                    hasVintages()
                            ? "The scenario sets data.hindsight."
                            : "The target data have no vintages: they do not say when each value was published.");
        }
        String ofTarget = study.usedCovariates().stream().allMatch(CovariateData::hasVintages) ? "" : " of the target";
        String against = " scored against the " + scenario.outcomes().describe() + ".";
        if (!scenario.form().isSeries()) {
            if (!seesLaterValues()) {
                notes.add("Our models saw only what had been published" + ofTarget + " by each round's deadline.");
            }
            notes.addAll(season.orElseThrow().scored().describe(study));
        } else if (season.isPresent() && !seesLaterValues()) {
            notes.add("Our models saw only what had been published" + ofTarget
                    + " by each round's deadline. All forecasts are" + against);
        } else if (season.isEmpty() && hasVintages()) {
            notes.add((scenario.data().hindsight()
                            ? "Every origin saw the latest revisions, with hindsight,"
                            : "Each origin saw only what had been published" + ofTarget + " by then,")
                    + " and is" + against);
        } else if (hasVintages() || scenario.outcomes().asOf().isPresent()) {
            notes.add("Forecasts are" + against);
        }
        notes.addAll(new CovariateNotes(study).beside());
        logScale().ifPresent(notes::add);
        season.ifPresent(rounds -> {
            notes.addAll(rounds.notes());
            addAbsentTeams(rounds, notes);
        });
        return notes;
    }

    private Optional<String> logScale() {
        Scenario scenario = study.scenario();
        if (scenario.form().hasCategories()) {
            return Optional.empty();
        }
        double offset = study.logOffset();
        if (offset != 1) {
            return Optional.of("The log scale is log(x + " + Decimals.text(offset) + ").");
        }
        return scenario.score() == Loss.LOG_WIS
                        && scenario.quantity().kind() == Quantity.Kind.LEVEL
                        && scenario.logOffset().equals(LogOffset.DEFAULT)
                ? Optional.of(
                        "The log scale is log(x + 1), so the ranking depends on the unit of the values. To avoid that, pass --log-offset auto.")
                : Optional.empty();
    }

    private boolean seesLaterValues() {
        return !hasVintages() || study.scenario().data().hindsight();
    }

    /** Returns the ids of the models that saw later values than the submitted ones beside them could. */
    List<String> withHindsight() {
        Scenario scenario = study.scenario();
        List<ConfiguredModel> shown = Stream.concat(scenario.models().stream(), Stream.of(scenario.baseline()))
                .toList();
        return !shown.stream().allMatch(LoadedStudy::readsData)
                ? shown.stream()
                        .filter(model -> seesLaterValues() ? readsData(model) : readsLaterCovariates(model))
                        .map(ConfiguredModel::id)
                        .distinct()
                        .toList()
                : List.of();
    }

    /** Returns what a report needs to know of the covariates. */
    RunInfo.Covariates covariates() {
        return new RunInfo.Covariates(
                new CovariateNotes(study).pairs(),
                !seesLaterValues() && !withHindsight().isEmpty());
    }

    private boolean readsLaterCovariates(ConfiguredModel model) {
        return model instanceof ConfiguredModel.Combined combined
                ? combined.members().stream().anyMatch(this::readsLaterCovariates)
                : model instanceof ConfiguredModel.Fitted fitted
                        && !study.covariatesOf(fitted).stream().allMatch(CovariateData::hasVintages);
    }

    private static boolean readsData(ConfiguredModel model) {
        return model instanceof ConfiguredModel.Combined combined
                ? combined.combiner().learnsFromOutcomes()
                        || combined.members().stream().anyMatch(LoadedStudy::readsData)
                : model instanceof ConfiguredModel.Fitted;
    }

    Optional<String> hindsightOverTeams() {
        if (covariates().aloneGaveHindsight()) {
            return Optional.of("A covariate has no vintages, so " + String.join(", ", withHindsight())
                    + " had hindsight, and the teams did not.");
        }
        return withHindsight().isEmpty()
                ? Optional.empty()
                : Optional.of((hasVintages() ? "With data.hindsight" : "The target data have no vintages, so")
                        + " our models had hindsight, and the teams did not.");
    }

    private boolean hasVintages() {
        return study.data().series().stream().anyMatch(Series::hasVintages);
    }

    private static void addAbsentTeams(Season season, List<String> notes) {
        List<String> absent = season.hub().teams().stream()
                .filter(team -> !season.teams().contains(team))
                .map(Team::name)
                .toList();
        if (!absent.isEmpty()) {
            notes.add(Wording.count(absent.size(), "team") + " submitted nothing in these rounds: "
                    + Wording.some(absent, 5) + ".");
        }
    }
}
