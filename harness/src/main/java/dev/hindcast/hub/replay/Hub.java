package dev.hindcast.hub.replay;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.observed.TargetData;
import dev.hindcast.hub.submission.SubmissionFormat;
import dev.hindcast.input.BadInputException;
import dev.hindcast.model.Levels;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * A hub's folder, opened for one target.
 *
 * @param rounds all that it lists for the target, by date
 * @param warnings of folders and files that belong to no team or round
 */
public record Hub(
        HubConfig config,
        HubTarget target,
        SubmissionFormat format,
        TargetData observed,
        List<Team> teams,
        List<Round> rounds,
        List<String> warnings) {

    public static Hub open(HubConfig config, HubTarget target, TargetData observed) {
        List<String> warnings = new ArrayList<>();
        List<Team> teams = Team.in(config.modelOutput(), warnings);
        Set<String> submitted = new TreeSet<>();
        teams.forEach(team -> submitted.addAll(team.files().keySet()));
        List<Round> rounds = config.rounds(target, submitted);
        if (rounds.isEmpty()) {
            throw new BadInputException(config.file(), "it lists no dated round for " + Wording.quote(target.id()));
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
        return new Hub(config, target, SubmissionFormat.of(config, target), observed, teams, rounds, warnings);
    }

    public Optional<Team> team(String name) {
        return teams.stream().filter(team -> team.name().equals(name)).findFirst();
    }

    /** The levels that it asks for and Hindcast has, ascending. */
    public static List<Double> levels(HubTarget target, Collection<Round> rounds) {
        return rounds.stream()
                .flatMap(round -> round.tasksOf(target).stream())
                .flatMap(task -> task.levels().stream())
                .mapToInt(Levels::indexOf)
                .filter(index -> index >= 0)
                .distinct()
                .sorted()
                .mapToObj(Levels::at)
                .toList();
    }
}
