package dev.hindcast.hub.replay;

import dev.hindcast.backtest.PeriodSchedule;
import dev.hindcast.backtest.Schedule;
import dev.hindcast.combine.convert.TargetRule;
import dev.hindcast.combine.convert.Trajectories;
import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.observed.OracleOutput;
import dev.hindcast.hub.submission.Prediction;
import dev.hindcast.hub.submission.SubmissionFormat;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.scenario.DataFacts;
import dev.hindcast.scenario.HubChoices;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.Series;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The rounds of a hub that a study replays.
 *
 * @param hub opened for the series that our models forecast
 * @param data the target data, on the calendar's timeline
 * @param rounds by origin
 * @param teams those with a file in these rounds
 * @param baseline the team that the scenario names as the baseline, or else the hub's own
 * @param notes what had to be chosen or assumed, as sentences
 */
public record Season(
        Hub hub,
        ScoredTarget scored,
        RoundCalendar calendar,
        DataSet data,
        NavigableMap<Integer, Round> rounds,
        List<Team> teams,
        Optional<Team> baseline,
        List<String> notes)
        implements Schedule {
    private static final Pattern BASE = Pattern.compile("(?i)-base(?![a-z])");

    public static Season of(Hub hub, HubChoices choices, HubRemarks remarks) {
        List<Round> chosen = RoundChoice.of(hub, choices, remarks);
        List<Team> teams = hub.teams().stream()
                .filter(team -> !team.submittedIn(chosen).isEmpty())
                .toList();
        Optional<Team> named = choices.baseline().flatMap(hub::team);
        DataSet observed = hub.observed().data();
        HorizonSurvey survey = HorizonSurvey.of(
                teams,
                named.map(List::of).orElseGet(() -> ownBaselines(teams, chosen)),
                chosen,
                hub.format(),
                observed.sampling().timeline().period());
        RoundCalendar calendar = RoundCalendar.of(hub, chosen, survey, choices, remarks);
        NavigableMap<Integer, Round> rounds = new TreeMap<>(calendar.rounds());
        Set<String> ids = chosen.stream().map(Round::id).collect(Collectors.toSet());
        rounds.values().removeIf(round -> !ids.contains(round.id()));

        Timeline timeline = calendar.timeline();
        List<DataSet.Source> sources = new ArrayList<>(observed.sources());
        sources.add(new DataSet.Source(
                hub.config().file(),
                DataSet.checksum(hub.config().file()),
                List.of(
                        Wording.count(hub.rounds().size(), "round") + " of "
                                + Wording.quote(hub.target().id()) + "; the last is due on "
                                + rounds.lastEntry()
                                        .getValue()
                                        .due()
                                        .map(LocalDate::toString)
                                        .orElse("no stated day") + " for "
                                + rounds.lastEntry().getValue().date(),
                        "horizons " + timeline.horizonNumber(1) + " to "
                                + calendar.timeline().horizonNumber(calendar.horizons()) + ", the first of which is "
                                + calendar.timeline().date(rounds.lastKey() + 1) + " in that round",
                        Wording.count(teams.size(), "team") + " of "
                                + hub.teams().size() + " submitted in the chosen rounds")));
        List<String> warnings = Stream.concat(observed.warnings().stream(), remarks.warnings().stream())
                .toList();
        DataSet data = new DataSet(observed.sampling(), observed.series(), sources, warnings)
                .with(observed.sampling().with(timeline.rounds()));
        Optional<Team> baseline = named.or(() -> choices.scoresSamples()
                ? firstWith(
                        ownBaselines(teams, chosen),
                        chosen,
                        hub.format(),
                        own -> own.extras().samples().length > 0)
                : survey.baseline());
        return new Season(
                hub, ScoredTarget.series(hub, timeline), calendar, data, rounds, teams, baseline, remarks.notes());
    }

    /**
     * The same season for another of the hub's targets, in the rounds that ask for it as the last of them does.
     *
     * @param rule is fitted to those rounds; without one, the season's data only stand in for a series
     */
    public Season scoring(HubTarget target, Function<List<Round>, Optional<TargetRule>> rule, HubChoices choices) {
        HubConfig config = hub.config();
        NavigableMap<Integer, Round> asking = new TreeMap<>(rounds);
        asking.values().removeIf(round -> round.tasksOf(target).isEmpty());
        if (asking.isEmpty()) {
            throw new BadInputException(
                    config.file(),
                    "none of the chosen rounds asks for " + Wording.quote(target.id())
                            + "; see origins.from and origins.to");
        }
        SubmissionFormat format = SubmissionFormat.of(
                config, target, asking.lastEntry().getValue().tasksOf(target));
        List<String> allNotes = new ArrayList<>(notes);
        if (asking.values()
                .removeIf(round ->
                        !config.categories(target, round.tasksOf(target)).equals(format.categories()))) {
            allNotes.add("Earlier rounds had other categories, and are left out; origins.to chooses them.");
        }
        List<Round> chosen = List.copyOf(asking.values());
        OracleOutput oracle = OracleOutput.read(config, target, format);
        ScoredTarget other = ScoredTarget.other(target, format, this, rule.apply(chosen), oracle, choices.outcomes());
        // Without a rule none of our models can be the baseline, so the team that submitted most often stands in.
        List<Team> candidates = Stream.concat(
                        ownBaselines(teams, chosen).stream(),
                        teams.stream()
                                .filter(team -> other.rule().isEmpty())
                                .sorted(Comparator.comparingInt(
                                        team -> -team.submittedIn(chosen).size())))
                .toList();
        DataSet withOracle = new DataSet(
                data.sampling(),
                data.series(),
                Stream.concat(data.sources().stream(), oracle.sources().stream())
                        .distinct()
                        .toList(),
                Stream.concat(data.warnings().stream(), oracle.warnings().stream())
                        .toList());
        Optional<Team> reference =
                choices.baseline().flatMap(hub::team).or(() -> firstWith(candidates, chosen, format, any -> true));
        return new Season(hub, other, calendar, withOracle, asking, teams, reference, allNotes);
    }

    private static Optional<Team> firstWith(
            List<Team> teams, List<Round> rounds, SubmissionFormat format, Predicate<Prediction> wanted) {
        return teams.stream()
                .filter(team -> team.sample(rounds, HorizonSurvey.BASELINE_FILES, format)
                        .anyMatch(wanted))
                .findFirst();
    }

    /** Returns the teams that are named as baselines: first one whose name ends so, then by most rounds, then by the shortest name. */
    private static List<Team> ownBaselines(List<Team> teams, List<Round> rounds) {
        return teams.stream()
                .filter(team -> Wording.bare(team.name()).contains("baseline")
                        || BASE.matcher(team.name()).find())
                .sorted(Comparator.comparing(
                                (Team team) -> !Wording.bare(team.name()).endsWith("baseline"))
                        .thenComparingInt(team -> -team.submittedIn(rounds).size())
                        .thenComparingInt(team -> team.name().length()))
                .toList();
    }

    /** Returns what the hub settles of a scenario. */
    public DataFacts facts() {
        return new DataFacts(
                data.sampling().quantity(),
                Optional.of(teams.stream().map(Team::name).toList()),
                hub.teams().stream().map(Team::name).collect(Collectors.toCollection(TreeSet::new)),
                baseline.map(Team::name),
                Optional.of(new DataFacts.Horizons(calendar.timeline().horizonNumber(1), calendar.horizons())),
                maximum(),
                Hub.levels(scored.target(), rounds.values()),
                new DataFacts.Scored(
                        scored.form(),
                        scored.rule(),
                        trajectories(rounds.lastEntry().getValue())));
    }

    /** Returns the usual trajectories, or as near to that many as a round allows. */
    public Trajectories trajectories(Round round) {
        return new Trajectories(round.tasksOf(hub.target()).stream()
                .flatMap(task -> task.samples().stream())
                .map(samples -> Math.max(samples.fewest(), Math.min(samples.most(), Trajectories.USUAL_COUNT)))
                .findFirst()
                .orElse(Trajectories.USUAL_COUNT));
    }

    /** The rounds are origins whatever a series held at the time, since the teams need no history of ours. */
    @Override
    public int[] origins(Series series, Scenario scenario) {
        int last = scenario.origins().complete() ? series.latest().last() - calendar.horizons() : Integer.MAX_VALUE;
        return rounds.keySet().stream()
                .mapToInt(Integer::intValue)
                .filter(origin -> origin <= last && scenario.origins().isOnStep(origin, rounds.firstKey()))
                .toArray();
    }

    @Override
    public IntStream allBefore(int end, Series series, Scenario scenario) {
        return IntStream.concat(
                        PeriodSchedule.withHistoryBefore(end, series, scenario.origins()),
                        calendar.rounds().headMap(end).keySet().stream().mapToInt(Integer::intValue))
                .filter(origin -> scenario.origins().isOnStep(origin, rounds.firstKey()))
                .sorted()
                .distinct();
    }

    @Override
    public String whyNoOrigin(Scenario scenario) {
        return "no round has all its outcomes yet; see origins.complete";
    }

    /** The highest value that these rounds accept; infinite if they set no limit. */
    private double maximum() {
        return rounds.values().stream()
                .flatMap(round -> round.tasksOf(hub.target()).stream())
                .flatMap(task -> task.outputs().entrySet().stream())
                .filter(output -> HubConfig.SCORED_OUTPUTS.contains(output.getKey()))
                .mapToDouble(output -> output.getValue().maximum())
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    @Override
    public String fingerprint() {
        return List.of(
                        data.sampling(),
                        rounds.keySet(),
                        scored.target().id(),
                        scored.form().categories(),
                        hub.target().id(),
                        new TreeMap<>(hub.observed().names()))
                .toString();
    }
}
