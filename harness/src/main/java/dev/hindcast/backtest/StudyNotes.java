package dev.hindcast.backtest;

import dev.hindcast.hub.replay.Season;
import dev.hindcast.hub.replay.Team;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Series;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a reader of a study's results must know about what its models could see, and what they were scored against. */
record StudyNotes(Study study) {
    List<String> all() {
        Scenario scenario = study.scenario();
        List<String> notes = new ArrayList<>();
        study.hindsightInChoice().ifPresent(notes::add);
        hindsightOverTeams().ifPresent(notes::add);
        String against = " scored against the " + scenario.outcomes().describe() + ".";
        if (scenario.hub().isPresent() && hindsightOverTeams().isEmpty() && hasVintages()) {
            notes.add("Our models saw only what had been published by each round's deadline. All are" + against);
        } else if (scenario.hub().isEmpty() && hasVintages()) {
            notes.add((scenario.data().hindsight()
                            ? "Every origin saw the latest revisions, with hindsight,"
                            : "Each origin saw only what had been published by then,")
                    + " and is" + against);
        } else if (hasVintages() || scenario.outcomes().asOf().isPresent()) {
            notes.add("Forecasts are" + against);
        }
        scenario.hub().ifPresent(season -> addAbsentTeams(season, notes));
        return notes;
    }

    Optional<String> hindsightOverTeams() {
        Scenario scenario = study.scenario();
        boolean ours = ModelSet.withMembers(scenario).stream().anyMatch(ConfiguredModel.Fitted.class::isInstance);
        if (scenario.hub().isEmpty()
                || !ours
                || (hasVintages() && !scenario.data().hindsight())) {
            return Optional.empty();
        }
        return Optional.of((hasVintages() ? "With data.hindsight" : "The target data have no vintages, so")
                + " our models had hindsight: they saw revised values, and the teams did not.");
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
            notes.add("With no file in these rounds, " + Wording.count(absent.size(), "team") + " took no part: "
                    + Wording.some(absent, 5) + ".");
        }
    }
}
