package dev.hindcast.hub.replay;

import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.submission.Findings;
import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.hub.submission.Submission;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.ForecastValidation;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Series;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns teams' submissions into attempts at a study's origins, with their numbers as submitted. Thread-safe. */
public final class TeamAttempts {
    /** A location of the study, with its origins ascending. */
    public record Location(Series series, int[] origins) {}

    /** A team's attempts in each location, and what was found on the way. */
    public record Placed(List<List<Attempt>> attempts, Findings findings) {}

    /** For a code of the data that the study leaves out. */
    private static final int LEFT_OUT = -1;

    private final Season season;
    private final Timeline timeline;
    private final List<Location> locations;
    private final Map<String, Integer> byCode = new HashMap<>();
    /** The last value known at each origin of each location, or NaN. */
    private final double[][] lastValues;

    public TeamAttempts(Season season, List<Location> locations) {
        this.season = season;
        this.locations = locations;
        timeline = season.calendar().timeline();
        season.data().series().forEach(series -> byCode.put(series.location(), LEFT_OUT));
        lastValues = new double[locations.size()][];
        for (int i = 0; i < locations.size(); i++) {
            Series series = locations.get(i).series();
            byCode.put(series.location(), i);
            lastValues[i] = Arrays.stream(locations.get(i).origins())
                    .mapToDouble(origin -> series.at(origin).map(History::last).orElse(Double.NaN))
                    .toArray();
        }
        // Target data of the user's own may name what the hub codes.
        season.hub().observed().names().forEach((code, name) -> {
            Integer named = byCode.get(name);
            if (named != null) {
                byCode.putIfAbsent(code, named);
            }
        });
    }

    /** {@code submissions} is asked only for the rounds in which the team has a file. */
    public Placed of(Team team, Function<Round, Submission> submissions) {
        Placed placed = new Placed(
                Stream.<List<Attempt>>generate(ArrayList::new)
                        .limit(locations.size())
                        .toList(),
                new Findings());
        season.rounds().forEach((origin, round) -> {
            if (!isOrigin(origin)) {
                return;
            }
            if (team.filesOf(round).isEmpty()) {
                skipAll(origin, Attempt.Status.INELIGIBLE, "no submission", placed);
                return;
            }
            Submission submission = submissions.apply(round);
            if (submission.problem().isPresent()) {
                placed.findings()
                        .add(Findings.Kind.UNREADABLE, submission.problem().get(), 1);
                skipAll(origin, Attempt.Status.FAILED, submission.problem().get(), placed);
            } else {
                new RoundOfTeam(team.name(), origin, round, placed.findings()).place(submission, placed.attempts());
            }
        });
        return placed;
    }

    public boolean isOrigin(int origin) {
        return IntStream.range(0, locations.size()).anyMatch(location -> indexOf(location, origin) >= 0);
    }

    private int indexOf(int location, int origin) {
        return Arrays.binarySearch(locations.get(location).origins(), origin);
    }

    private void skipAll(int origin, Attempt.Status status, String reason, Placed placed) {
        for (int location = 0; location < locations.size(); location++) {
            if (indexOf(location, origin) >= 0) {
                placed.attempts().get(location).add(new Attempt.Skipped(origin, status, reason));
            }
        }
    }

    private final class RoundOfTeam {
        private final String team;
        private final int origin;
        private final Round round;
        private final Findings findings;
        private final int[] levels;
        private final Forecast.@Nullable Builder[] forecasts = new Forecast.Builder[locations.size()];
        private final boolean[] misdated = new boolean[locations.size()];

        RoundOfTeam(String team, int origin, Round round, Findings findings) {
            this.team = team;
            this.origin = origin;
            this.round = round;
            this.findings = findings;
            levels = Hub.levels(season.hub().target(), List.of(round)).stream()
                    .mapToInt(Levels::indexOf)
                    .toArray();
        }

        void place(Submission submission, List<List<Attempt>> into) {
            for (Findings.Kind kind : Findings.Kind.values()) {
                boolean byTeam = kind == Findings.Kind.FROM_SAMPLES || kind == Findings.Kind.NO_VALUE;
                submission
                        .findings()
                        .of(kind)
                        .forEach((what, count) -> findings.add(kind, byTeam ? team : what, count));
            }
            submission.predictions().forEach(this::place);
            for (int location = 0; location < locations.size(); location++) {
                int index = indexOf(location, origin);
                Forecast.Builder forecast = forecasts[location];
                if (index >= 0) {
                    into.get(location)
                            .add(
                                    forecast == null
                                            ? skipped(location, submission)
                                            : new Attempt.Issued(
                                                    origin, lastValues[location][index], forecast.build()));
                }
            }
        }

        private Attempt skipped(int location, Submission submission) {
            if (misdated[location]) {
                return ForecastValidation.failed(origin, "the submission's dates disagree with its round or horizons");
            }
            return new Attempt.Skipped(
                    origin,
                    Attempt.Status.INELIGIBLE,
                    submission.predictions().isEmpty()
                            ? "the submission has no forecast of this target"
                            : "the submission has no forecast for this location");
        }

        private void place(Prediction prediction) {
            Prediction.Key key = prediction.key();
            Integer location = byCode.get(key.place());
            if (location == null) {
                findings.add(Findings.Kind.UNKNOWN_PLACE, Wording.quote(key.place()) + " of " + team, 1);
                return;
            }
            if (location == LEFT_OUT || indexOf(location, origin) < 0) {
                return;
            }
            int number = HorizonSurvey.horizon(key, timeline.period().days());
            int horizon = number - timeline.rounds().firstHorizon() + 1;
            if (key.origin() != round.date().toEpochDay()) {
                findings.add(Findings.Kind.WRONG_ROUND, team, 1);
                misdated[location] = true;
            } else if (horizon < 1 || horizon > season.calendar().horizons()) {
                findings.add(Findings.Kind.OTHER_HORIZON, "horizon " + number, 1);
            } else if (key.end() != Prediction.UNSTATED && key.end() != timeline.epochDay(origin + horizon)) {
                findings.add(Findings.Kind.WRONG_DATE, team, 1);
                misdated[location] = true;
            } else {
                examine(prediction, lastValues[location][indexOf(location, origin)]);
                Forecast.Builder forecast = forecasts[location];
                if (forecast == null) {
                    forecast = Forecast.builder(season.calendar().horizons());
                    forecasts[location] = forecast;
                }
                forecast.day(horizon, prediction.point(prediction.quantiles()), prediction.quantiles());
            }
        }

        private void examine(Prediction prediction, double last) {
            if (prediction.crosses()) {
                findings.add(Findings.Kind.CROSSING, team, 1);
            }
            if (prediction.goesBelow(0)) {
                findings.add(Findings.Kind.NEGATIVE, team, 1);
            } else if (season.data().sampling().quantity().kind() == Quantity.Kind.TOTAL
                    && prediction.goesBelow(last)) {
                findings.add(Findings.Kind.BELOW_LAST, team, 1);
            }
            for (int level : levels) {
                if (Double.isNaN(prediction.quantiles()[level])) {
                    findings.add(Findings.Kind.LACKS_LEVELS, team, 1);
                    break;
                }
            }
        }
    }
}
