package dev.hindcast.hub.replay;

import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.hub.submission.Submission;
import dev.hindcast.hub.submission.SubmissionFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a hub's configuration leaves unsaid and its submissions show: the horizons in use, and the dates they stand for.
 *
 * @param offset the days from a round's date to that of its horizon 0; empty if the submissions give no dates
 */
record HorizonSurvey(SortedSet<Integer> horizons, OptionalInt offset) {
    /** Enough to outvote a team that has its dates wrong, and few enough to cost a resumed run nothing. */
    private static final int TEAMS_ASKED = 5;

    /** From the baseline's first, middle and last files, and the last file of a few other teams. */
    static HorizonSurvey of(
            List<Team> teams, Optional<Team> baseline, List<Round> rounds, SubmissionFormat format, int periodDays) {
        SortedSet<Integer> ofBaseline = new TreeSet<>();
        SortedSet<Integer> ofAll = new TreeSet<>();
        Map<Integer, Integer> votes = new LinkedHashMap<>();
        int asked = 0;
        for (Team team :
                Stream.concat(baseline.stream(), teams.stream()).distinct().toList()) {
            boolean isBaseline = baseline.equals(Optional.of(team));
            List<Prediction.Key> keys = sample(team, rounds, isBaseline ? 3 : 1, format);
            keys.forEach(key -> (isBaseline ? ofBaseline : ofAll).add(horizon(key, periodDays)));
            Map<Integer, Integer> own = new TreeMap<>();
            keys.stream()
                    .filter(key -> key.end() != Prediction.UNSTATED)
                    .forEach(key -> own.merge(
                            key.end() - key.origin() - periodDays * horizon(key, periodDays), 1, Integer::sum));
            commonest(own).ifPresent(offset -> votes.merge(offset, 1, Integer::sum));
            asked += keys.isEmpty() ? 0 : 1;
            boolean agreed = !ofBaseline.isEmpty() && asked > 1 && votes.size() <= 1;
            if (agreed || asked == TEAMS_ASKED) {
                break;
            }
        }
        return new HorizonSurvey(ofBaseline.isEmpty() ? ofAll : ofBaseline, commonest(votes));
    }

    /** The first of several. */
    private static OptionalInt commonest(Map<Integer, Integer> counts) {
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).stream()
                .mapToInt(Map.Entry::getKey)
                .findFirst();
    }

    /** So many of a team's rounds, evenly spaced back from its last. */
    private static List<Prediction.Key> sample(Team team, List<Round> rounds, int count, SubmissionFormat format) {
        List<Round> own =
                rounds.stream().filter(round -> !team.filesOf(round).isEmpty()).toList();
        return IntStream.range(0, own.isEmpty() ? 0 : count)
                .map(i -> (own.size() - 1) - i * (own.size() - 1) / Math.max(1, count - 1))
                .distinct()
                .mapToObj(index -> Submission.ofRound(team.filesOf(own.get(index)), format))
                .flatMap(submission -> submission.predictions().stream())
                .map(Prediction::key)
                .toList();
    }

    /** The one stated, or else the periods from the origin to the date, a part counting as one. */
    static int horizon(Prediction.Key key, int periodDays) {
        return key.horizon() != Prediction.UNSTATED
                ? key.horizon()
                : -Math.floorDiv(key.origin() - key.end(), periodDays);
    }
}
