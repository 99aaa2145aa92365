package dev.hindcast.pipeline;

import dev.hindcast.backtest.Build;
import dev.hindcast.backtest.Study;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.export.ModelMetadata;
import dev.hindcast.hub.export.RoundFile;
import dev.hindcast.hub.export.RoundRows;
import dev.hindcast.hub.replay.Hub;
import dev.hindcast.hub.replay.Season;
import dev.hindcast.input.BadInputException;
import dev.hindcast.result.Loss;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.DerivedTarget;
import dev.hindcast.scenario.Presets;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.scenario.ScenarioReader;
import dev.hindcast.series.Series;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One model's submission to one round of a hub, with every target that it can serve. */
record HubSubmission(ForecastRun run) {
    String write() {
        ScenarioReader settings = run.inputs().settings();
        Optional<String> named = settings.target().column().map(name -> seriesOf(name, settings));
        TargetForecasts first = forecasts(named, run.question().origin());
        Path folder = run.folder(first.ofRound().scenario());
        return OutputException.guard(folder, () -> {
            List<RoundRows> rows = new ArrayList<>(first.rows(this::isWanted));
            Set<String> dataInputs = first.dataInputs().collect(Collectors.toCollection(TreeSet::new));
            for (HubTarget series : otherSeries(first, settings)) {
                try {
                    TargetForecasts more = forecasts(
                            Optional.of(series.id()), Optional.of(first.round().date()));
                    rows.addAll(more.rows(this::isWanted));
                    more.dataInputs().forEach(dataInputs::add);
                } catch (BadInputException e) {
                    if (!run.question().targets().isEmpty()) {
                        throw e;
                    }
                    run.listener().warning(leftOut(series, e));
                }
            }
            return write(first, rows, String.join(", ", dataInputs), folder);
        });
    }

    static String leftOut(HubTarget target, BadInputException why) {
        return Wording.quote(target.id()) + " is left out: " + why.getMessage();
    }

    private boolean isWanted(String target) {
        return run.question().targets().isEmpty() || run.question().targets().contains(target);
    }

    private static String seriesOf(String target, ScenarioReader settings) {
        DerivedTarget derived = settings.derivedTargets().get(target);
        return derived == null ? target : derived.from();
    }

    /** Loads a series, or else the hub's usual one, for the round of a day, or else the coming one. */
    private TargetForecasts forecasts(Optional<String> series, Optional<LocalDate> day) {
        Inputs inputs = run.inputs();
        if (series.isPresent() && !series.equals(inputs.settings().target().column())) {
            inputs = inputs.with("target", series.get()).with("score", Wording.name(Loss.LOG_WIS));
        }
        LoadedStudy loaded =
                withModel(day.isPresent() ? inputs.with("origins.to", day.get().toString()) : inputs);
        Season season = loaded.season().orElseThrow();
        int origin = day.map(own -> originOn(own, season)).orElseGet(() -> comingOrigin(loaded.study(), season));
        return TargetForecasts.of(
                run, loaded, chosenModel(loaded.study().scenario()).orElseThrow(), origin);
    }

    /** Returns the round's other series that are wanted, for themselves or for a target that is made from them. */
    private List<HubTarget> otherSeries(TargetForecasts first, ScenarioReader settings) {
        Hub hub = first.season().hub();
        List<String> asked = run.question().targets();
        List<String> served = Stream.concat(
                        hub.config().seriesTargets().stream().map(HubTarget::id),
                        settings.derivedTargets().keySet().stream())
                .toList();
        for (String target : asked) {
            HubTarget own = hub.config().targets().get(target);
            if (asked.size() > 1 && (own == null || !served.contains(target))) {
                throw new BadInputException("--target: " + Wording.unknown("target", target, served));
            }
            if (own != null && first.round().tasksOf(own).isEmpty()) {
                throw new BadInputException(
                        "--target: the round " + first.round().id() + " does not ask for " + Wording.quote(target));
            }
        }
        List<HubTarget> others = hub.config().seriesTargets().stream()
                .filter(series -> !series.equals(hub.target())
                        && !first.round().tasksOf(series).isEmpty())
                .filter(series -> asked.isEmpty()
                        || asked.stream()
                                .anyMatch(target -> seriesOf(target, settings).equals(series.id())))
                .toList();
        if (settings.isTiedToItsSeries() && !others.isEmpty()) {
            run.listener()
                    .warning("the scenario's data, kind or ceiling suit one series, so these are left out: "
                            + Wording.some(
                                    others.stream()
                                            .map(series -> Wording.quote(series.id()))
                                            .toList(),
                                    5) + "; a scenario for each adds its rows to the file");
            return List.of();
        }
        return others;
    }

    private String write(TargetForecasts first, List<RoundRows> rows, String dataInputs, Path folder)
            throws IOException {
        ConfiguredModel model = first.model();
        Hub hub = first.season().hub();
        ModelMetadata metadata = new ModelMetadata(
                run.question().team().orElse(FinishedRun.DEFAULT_TEAM),
                model.id(),
                "Hindcast " + Build.version() + ", " + model.definition().get("type") + " model."
                        + (model instanceof ConfiguredModel.Fitted fitted
                                ? " " + fitted.model().description()
                                : ""),
                dataInputs);
        RoundFile file = new RoundFile(hub, first.round());
        Path written = file.write(rows, run.question().location().isEmpty(), folder, metadata.id());
        Stream.concat(rows.stream().flatMap(own -> own.warnings().stream()), file.warnings().stream())
                .distinct()
                .forEach(run.listener()::warning);
        return Stream.of(
                        rows.stream()
                                .map(own -> model.id() + ": " + own.describe() + ".")
                                .toList(),
                        List.of("Checked against tasks.json, and written to " + written),
                        metadata.writeFor(hub.config(), folder))
                .flatMap(List::stream)
                .map(Wording::printable)
                .collect(Collectors.joining(System.lineSeparator()));
    }
    /** A preset need not be among the scenario's models. */
    private LoadedStudy withModel(Inputs inputs) {
        LoadedStudy loaded = inputs.load(run.listener());
        loaded.study().scenario().form().name().ifPresent(target -> {
            throw new BadInputException(
                    inputs.file(),
                    "no model can forecast " + Wording.quote(target)
                            + " without a rule; say under derived-targets how the hub makes it from a series");
        });
        if (chosenModel(loaded.study().scenario()).isEmpty()
                && run.question().model().isPresent()) {
            loaded = inputs.with("models", run.question().model().get()).load(run.listener());
        }
        if (chosenModel(loaded.study().scenario()).isEmpty()) {
            throw new BadInputException(
                    inputs.file(), "a team's forecasts cannot be made here; choose one of our models with --model");
        }
        return loaded;
    }

    private Optional<ConfiguredModel> chosenModel(Scenario scenario) {
        List<ConfiguredModel> own = scenario.models().stream()
                .filter(model -> !model.isTeam())
                .map(ConfiguredModel::unconverted)
                .toList();
        String id = run.question().model().orElse(Presets.recommended(scenario.quantity()));
        return own.stream()
                .filter(model -> model.id().equals(id))
                .findFirst()
                .or(() -> run.question().model().isEmpty() ? own.stream().findFirst() : Optional.empty());
    }

    private static int originOn(LocalDate day, Season season) {
        return season.calendar().rounds().entrySet().stream()
                .filter(round -> round.getValue().date().equals(day))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("--origin: the hub has no round on " + day + "; the one before is on "
                                + season.hub().rounds().stream()
                                        .map(Round::date)
                                        .filter(day::isAfter)
                                        .reduce((earlier, later) -> later)
                                        .orElseThrow()));
    }

    /** From the data and not the clock, so that the same clone always gives the same file. */
    private int comingOrigin(Study study, Season season) {
        NavigableMap<Integer, Round> rounds = season.calendar().rounds();
        Series newest = study.data().series().stream()
                .max(Comparator.comparingInt(series -> series.latest().last()))
                .orElseThrow();
        int last = newest.latest().last();
        LocalDate lastDate = study.timeline().date(last);
        for (int origin :
                rounds.tailMap(last - season.calendar().horizons(), true).keySet()) {
            if (newest.at(origin)
                    .filter(history -> history.date(history.periods() - 1).equals(lastDate))
                    .isPresent()) {
                return origin;
            }
        }
        run.listener()
                .warning("tasks.json lists no round after the data's last value, of " + lastDate
                        + "; this is its last round, from what was known then");
        return rounds.lastKey();
    }
}
