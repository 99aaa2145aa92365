package dev.hindcast.hub.replay;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.observed.TargetData;
import dev.hindcast.hub.submission.SubmissionFormat;
import dev.hindcast.input.BadInputException;
import dev.hindcast.model.Levels;
import dev.hindcast.result.QuantileCurve;
import dev.hindcast.scenario.HubChoices;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * A hub's folder, opened for one target.
 *
 * @param rounds all that it lists for the target, by date
 * @param teams every folder of its model output
 */
public record Hub(
        HubConfig config,
        HubTarget target,
        SubmissionFormat format,
        TargetData observed,
        List<Team> teams,
        List<Round> rounds) {
    public static Hub open(
            HubConfig config, HubTarget target, TargetData observed, List<Team> teams, HubRemarks remarks) {
        List<String> warnings = remarks.warnings();
        config.whyTooNew().ifPresent(warnings::add);
        Set<String> submitted = new TreeSet<>();
        teams.forEach(team -> submitted.addAll(team.files().keySet()));
        List<Round> rounds = config.rounds(target, submitted);
        if (rounds.isEmpty()) {
            throw new BadInputException(
                    config.file(),
                    "it lists no dated round for " + Wording.quote(target.id())
                            + "; Hindcast needs a round's id, or one of its task ids, to be a date");
        }
        rounds.forEach(round -> submitted.remove(round.id()));
        long strays = teams.stream()
                .flatMap(team -> team.files().keySet().stream())
                .filter(submitted::contains)
                .count();
        if (strays > 0) {
            warnings.add(Wording.count(strays, "submission") + " passed over, as tasks.json lists no such round for "
                    + Wording.quote(target.id()) + ": " + Wording.some(submitted, 5));
        }
        return new Hub(config, target, SubmissionFormat.of(config, target), observed, teams, rounds);
    }

    /** Returns the target that most teams forecast in their last submissions within the scenario's dates; the first of several. */
    public static HubTarget mostForecast(
            HubConfig config, List<HubTarget> targets, List<Team> teams, HubChoices choices) {
        Set<String> submitted =
                teams.stream().flatMap(team -> team.files().keySet().stream()).collect(Collectors.toSet());
        List<Long> counts = new ArrayList<>();
        for (HubTarget target : targets) {
            List<Round> rounds = config.rounds(target, submitted).stream()
                    .filter(round -> choices.includes(round.date()))
                    .toList();
            SubmissionFormat format = SubmissionFormat.of(config, target);
            counts.add(teams.stream()
                    .filter(team -> {
                        List<Round> own = team.submittedIn(rounds);
                        return !own.isEmpty()
                                && !team.read(own.get(own.size() - 1), format)
                                        .predictions()
                                        .isEmpty();
                    })
                    .count());
        }
        return targets.get(counts.indexOf(Collections.max(counts)));
    }

    public Optional<Team> team(String name) {
        return teams.stream().filter(team -> team.name().equals(name)).findFirst();
    }

    /** The quantile levels that some rounds ask for, ascending. */
    public static List<Double> levels(HubTarget target, Collection<Round> rounds) {
        return rounds.stream()
                .flatMap(round -> round.tasksOf(target).stream())
                .flatMap(task -> task.levels().stream())
                .map(level ->
                        Levels.indexOf(level) < 0 ? QuantileCurve.rounded(level) : Levels.at(Levels.indexOf(level)))
                .distinct()
                .sorted()
                .toList();
    }
}
