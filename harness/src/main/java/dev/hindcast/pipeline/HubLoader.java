package dev.hindcast.pipeline;

import dev.hindcast.hub.config.HubConfig;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.ModelTask;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.observed.OracleOutput;
import dev.hindcast.hub.observed.TargetData;
import dev.hindcast.hub.replay.Hub;
import dev.hindcast.hub.replay.HubRemarks;
import dev.hindcast.hub.replay.Season;
import dev.hindcast.hub.replay.TargetRules;
import dev.hindcast.hub.replay.Team;
import dev.hindcast.hub.submission.SubmissionFormat;
import dev.hindcast.input.BadInputException;
import dev.hindcast.scenario.DataSource;
import dev.hindcast.scenario.DerivedTarget;
import dev.hindcast.scenario.HubChoices;
import dev.hindcast.scenario.HubSource;
import dev.hindcast.scenario.ScenarioReader;
import dev.hindcast.series.Target;
import dev.hindcast.series.TargetChoice;
import dev.hindcast.series.TimeStep;
import dev.hindcast.text.Wording;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Opens the hub that a scenario names, for one target and with its target data. */
record HubLoader(ScenarioReader scenario, HubSource source, DataLoader files) {
    private static final List<String> OLDER_OUTPUT_FOLDERS =
            List.of("data-processed", "data-forecasts", "model-output");

    Season load(Optional<Path> dataFolder) {
        HubConfig config = new HubConfig(folder(dataFolder));
        scenario.derivedTargets().values().forEach(derived -> validate(derived, config));
        HubRemarks remarks = new HubRemarks();
        List<Team> teams = Team.in(config.modelOutput(), remarks.warnings());
        Optional<String> named = scenario.target().column();
        // Beside a table of the user's own, a name that is no target's is one of its columns, as --column advises.
        Optional<String> column = named.filter(name -> !config.targets().containsKey(name) && namesOtherData());
        HubTarget target =
                named.isPresent() && column.isEmpty() ? named(named.get(), config) : usual(config, teams, remarks);
        HubChoices choices = scenario.hubChoices();
        Optional<DerivedTarget> derived =
                Optional.ofNullable(scenario.derivedTargets().get(target.id()));
        HubTarget opened = derived.map(own -> config.targets().get(own.from())).orElse(target);
        TargetData data =
                config.isSeries(opened) ? targetData(config, opened, column) : outcomesAlone(config, target, teams);
        Season season = Season.of(Hub.open(config, opened, data, teams, remarks), choices, remarks);
        TargetRules rules = new TargetRules(season, scenario.populations());
        return config.isSeries(target)
                ? season
                : season.scoring(target, rounds -> derived.map(own -> rules.of(own, rounds)), choices);
    }

    private static void validate(DerivedTarget derived, HubConfig config) {
        HubTarget target = config.targets().get(derived.name());
        if (target == null) {
            throw derived.invalid("is an "
                    + Wording.unknown("target", derived.name(), config.targets().keySet()));
        }
        if (config.isSeries(target)) {
            throw derived.invalid("is a series, which needs no rule; remove it");
        }
        List<String> series = config.seriesTargets().stream().map(HubTarget::id).toList();
        if (!series.contains(derived.from())) {
            throw derived.invalid("is made from an " + Wording.unknown("series", derived.from(), series));
        }
    }

    private TargetData outcomesAlone(HubConfig config, HubTarget target, List<Team> teams) {
        List<Round> rounds = config.rounds(
                target,
                teams.stream().flatMap(team -> team.files().keySet().stream()).toList());
        List<Round> chosen = rounds.stream()
                .filter(round -> scenario.hubChoices().includes(round.date()))
                .toList();
        List<ModelTask> tasks = chosen.isEmpty()
                ? config.tasksOf(target)
                : chosen.get(chosen.size() - 1).tasksOf(target);
        OracleOutput oracle = OracleOutput.read(config, target, SubmissionFormat.of(config, target, tasks));
        if (oracle.outcomes().isEmpty() || rounds.isEmpty()) {
            String example = target.hasHorizons()
                    ? "change, stable: RATE, large: RATE"
                    : config.categories(target, tasks).isEmpty() ? "peak-size" : "peak-week";
            throw scenario.error(
                    "target",
                    "the hub's oracle output has no outcomes of " + Wording.quote(target.id())
                            + config.seriesTargets().stream()
                                    .findFirst()
                                    .map(series -> "; say in a scenario how the hub makes it, as in derived-targets: {"
                                            + target.id() + ": {from: " + series.id() + ", as: " + example + "}}")
                                    .orElse("; add them as target-data/oracle-output.csv"));
        }
        return TargetData.ofOutcomes(oracle, config, target, rounds);
    }

    private Path folder(Optional<Path> dataFolder) {
        Path folder = source.candidates(dataFolder)
                .filter(Files::isDirectory)
                .findFirst()
                .orElseThrow(() -> source.invalid(
                        "names " + source.name() + ", but there is no such folder; clone the hub beside the scenario,"
                                + " or give the folder that holds it as --data-dir"));
        if (!HubConfig.isHub(folder)) {
            String output = OLDER_OUTPUT_FOLDERS.stream()
                    .filter(name -> Files.isDirectory(folder.resolve(name)))
                    .findFirst()
                    .orElse("FOLDER");
            throw source.invalid("names " + folder
                    + ", which has no hub-config/tasks.json, so it is not laid out as the hubverse's hubs are."
                    + " To score a hub in an older layout, write a scenario with its observed values as data.file, and a model for each team,"
                    + " as in {id: TEAM, type: hub, path: " + source.name() + "/" + output + "/TEAM}");
        }
        return folder;
    }

    private boolean namesOtherData() {
        return scenario.data().namesData();
    }

    private TargetData targetData(HubConfig config, HubTarget target, Optional<String> column) {
        TargetChoice asked = scenario.target();
        TimeStep period = target.period().orElseThrow();
        if (asked.period().orElse(period) != period) {
            throw scenario.error("period", "period must be " + Wording.name(period) + ", the hub's time unit");
        }
        Function<Optional<String>, TargetChoice> ofColumn = name -> new TargetChoice(
                Target.CASES,
                name,
                Optional.of(asked.kind().orElse(target.kind())),
                Optional.of(period),
                asked.weekEnds(),
                false);
        DataSource data = scenario.data();
        if (!source.hasReadingSettings()
                && column.isEmpty()
                && data.file()
                        .map(path -> Files.exists(path) && TargetData.isLaidOutForHub(path, config, target))
                        .orElse(true)) {
            return TargetData.read(
                    config,
                    target,
                    data.file(),
                    ofColumn.apply(Optional.of(target.id())),
                    data.options().selection().repeats());
        }
        if (!namesOtherData()) {
            throw source.invalid("takes no settings for reading files, unless file names the target data");
        }
        data.validate(Target.CASES);
        return TargetData.of(files.load(data, ofColumn.apply(column)), config, target);
    }

    private HubTarget named(String name, HubConfig config) {
        HubTarget target = config.targets().get(name);
        if (target == null) {
            throw scenario.error(
                    "target", Wording.unknown("target", name, config.targets().keySet()));
        }
        config.whyUnscorable(target).ifPresent(why -> {
            throw scenario.error("target", "target " + Wording.quote(name) + " cannot be scored: " + why);
        });
        return target;
    }

    /** Returns the target that most teams forecast: a series, if the hub has one. */
    private HubTarget usual(HubConfig config, List<Team> teams, HubRemarks remarks) {
        List<HubTarget> scorable = config.scorableTargets();
        if (scorable.isEmpty()) {
            List<String> reasons = config.targets().values().stream()
                    .map(target -> Wording.quote(target.id()) + ": "
                            + config.whyUnscorable(target).orElseThrow())
                    .toList();
            throw new BadInputException(
                    config.file(),
                    reasons.isEmpty()
                            ? "it describes no target"
                            : "it has no target that can be scored. " + Wording.some(reasons, 12));
        }
        if (scorable.size() == 1) {
            return scorable.get(0);
        }
        List<HubTarget> candidates = config.seriesTargets().isEmpty() ? scorable : config.seriesTargets();
        HubTarget chosen = candidates.size() == 1
                ? candidates.get(0)
                : Hub.mostForecast(config, candidates, teams, scenario.hubChoices());
        List<String> others = scorable.stream()
                .filter(target -> !target.equals(chosen))
                .map(target -> Wording.quote(target.id()))
                .toList();
        remarks.notes()
                .add("The target is " + Wording.quote(chosen.id())
                        + (candidates.size() == 1 ? "" : ", as no other has more teams")
                        + "; --target chooses another: " + Wording.some(others, 12) + ".");
        return chosen;
    }
}
