package dev.hindcast.hub.replay;

import static java.util.Objects.requireNonNull;

import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.hub.submission.SubmissionFormat;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the submissions show of what tasks.json leaves open. Each team has one vote, so that no single team can change the study.
 *
 * @param horizons those that most teams forecast, or that the baseline and another team do
 * @param offset the days from a round's date to that of its horizon 0, or the months in a monthly hub, by most teams' dates
 * @param baseline the first of the candidates that forecasts the target
 */
record HorizonSurvey(SortedSet<Integer> horizons, OptionalInt offset, Optional<Team> baseline) {
    /** Enough to outvote two teams that are wrong, and few enough to cost a resumed run nothing. */
    private static final int TEAMS_ASKED = 5;

    static final int BASELINE_FILES = 3;

    /** Reads the baseline's first, middle and last files, and the last file of the teams that submitted most often. */
    static HorizonSurvey of(
            List<Team> teams, List<Team> baselines, List<Round> rounds, SubmissionFormat format, TimeStep step) {
        Map<Team, List<Prediction.Key>> samples = new TreeMap<>(Comparator.comparing(Team::name));
        for (Team candidate : baselines) {
            if (samples.isEmpty()) {
                sample(candidate, rounds, BASELINE_FILES, format, samples);
            }
        }
        Optional<Team> baseline = samples.keySet().stream().findFirst();
        List<Team> regularFirst = new ArrayList<>(teams);
        regularFirst.sort(
                Comparator.comparingInt(team -> -team.submittedIn(rounds).size()));
        for (Team team : regularFirst) {
            if (samples.size() < TEAMS_ASKED && !samples.containsKey(team)) {
                sample(team, rounds, 1, format, samples);
            }
        }
        Function<Team, Set<Integer>> horizons = team -> requireNonNull(samples.get(team)).stream()
                .map(key -> horizon(key, step))
                .collect(Collectors.toSet());
        Stream<Integer> votes = samples.values().stream()
                .flatMap(keys ->
                        commonest(keys.stream()
                                        .filter(key -> key.end() != Prediction.UNSTATED)
                                        .map(key -> offset(key, step)))
                                .stream()
                                .boxed());
        return new HorizonSurvey(
                inUse(
                        samples.keySet().stream().map(horizons).toList(),
                        baseline.map(horizons).orElse(Set.of())),
                commonest(votes),
                baseline);
    }

    private static SortedSet<Integer> inUse(Collection<Set<Integer>> byTeam, Set<Integer> ofBaseline) {
        Map<Integer, Long> teams = byTeam.stream()
                .flatMap(Set::stream)
                .collect(Collectors.groupingBy(horizon -> horizon, Collectors.counting()));
        SortedSet<Integer> horizons = new TreeSet<>();
        teams.forEach((horizon, count) -> {
            // Without the baseline, horizon 0 could not be ranked, and would only hide a period from our models.
            boolean mayCount = horizon > 0 || ofBaseline.isEmpty();
            if ((mayCount && 2 * count > byTeam.size())
                    || ((count > 1 || byTeam.size() == 1) && ofBaseline.contains(horizon))) {
                horizons.add(horizon);
            }
        });
        return horizons.isEmpty() ? new TreeSet<>(teams.keySet()) : horizons;
    }

    /** Of several, returns the one nearest 0. */
    private static OptionalInt commonest(Stream<Integer> offsets) {
        return offsets
                .collect(Collectors.groupingBy(offset -> offset, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Integer, Long>comparingByValue().thenComparingInt(vote -> -Math.abs(vote.getKey())))
                .stream()
                .mapToInt(Map.Entry::getKey)
                .findFirst();
    }

    /** Adds the predictions of so many of a team's rounds, if they hold any. */
    private static void sample(
            Team team, List<Round> rounds, int count, SubmissionFormat format, Map<Team, List<Prediction.Key>> into) {
        List<Prediction.Key> keys =
                team.sample(rounds, count, format).map(Prediction::key).toList();
        if (!keys.isEmpty()) {
            into.put(team, keys);
        }
    }

    private static int offset(Prediction.Key key, TimeStep step) {
        return step == TimeStep.MONTH
                ? monthsAhead(key) - horizon(key, step)
                : step.plus(key.end(), -horizon(key, step)) - key.origin();
    }

    private static int monthsAhead(Prediction.Key key) {
        return Timeline.MONTHLY.containing(key.end()) - Timeline.MONTHLY.containing(key.origin());
    }

    /** Returns the stated horizon, or else the periods from the origin to the date. Part of a week counts as one. */
    static int horizon(Prediction.Key key, TimeStep step) {
        if (key.horizon() != Prediction.UNSTATED) {
            return key.horizon();
        }
        return step == TimeStep.MONTH ? monthsAhead(key) : (int) -step.between(key.end(), key.origin());
    }
}
