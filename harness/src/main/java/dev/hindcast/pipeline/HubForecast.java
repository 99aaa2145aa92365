package dev.hindcast.pipeline;

import dev.hindcast.backtest.Backtest;
import dev.hindcast.backtest.LocalEngine;
import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.backtest.ModelSet;
import dev.hindcast.backtest.Study;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.export.RoundFile;
import dev.hindcast.hub.replay.Season;
import dev.hindcast.input.BadInputException;
import dev.hindcast.model.Forecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.Presets;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.History;
import dev.hindcast.series.Series;
import dev.hindcast.store.Store;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The forecast command on a hub: one model's submission to one round, as a backtest of that round would make it. */
public record HubForecast(Inputs inputs, Question question, Optional<Path> out, int threads, Listener listener) {
    /** With no round it is about the first for which the latest data came in time. */
    public record Question(Optional<String> model, String team, Optional<LocalDate> round, Optional<String> location) {}

    public record Finished(String model, String contents, Path file) {}

    public Finished execute() {
        Inputs upToRound = question.round()
                .map(day -> inputs.with("origins.to", day.toString()))
                .orElse(inputs);
        Study study = withModel(upToRound);
        Scenario scenario = study.scenario();
        Season season = scenario.hub().orElseThrow();
        ConfiguredModel model = chosenModel(scenario).orElseThrow();
        int origin = question.round().map(day -> originOn(day, season)).orElseGet(() -> comingOrigin(study, season));

        Path folder = out.orElse(Path.of("results", scenario.folderName() + "-forecast"));
        return OutputException.guard(folder, () -> {
            RoundFile file = new RoundFile(season, origin, forecasts(study, model, origin));
            file.warnings().forEach(listener::warning);
            return new Finished(model.id(), file.describe(), file.writeBelow(folder, question.team(), model.id()));
        });
    }

    /** A preset need not be among the scenario's models. */
    private Study withModel(Inputs given) {
        Study study = given.study(listener);
        if (chosenModel(study.scenario()).isEmpty() && question.model().isPresent()) {
            study = given.with("models", question.model().get()).study(listener);
        }
        if (chosenModel(study.scenario()).isEmpty()) {
            throw new BadInputException(
                    inputs.file(), "a team's forecasts cannot be made here; choose one of our models with --model");
        }
        return study;
    }

    private Optional<ConfiguredModel> chosenModel(Scenario scenario) {
        List<ConfiguredModel> own = scenario.models().stream()
                .filter(model -> !(model instanceof ConfiguredModel.Submitted))
                .toList();
        String id = question.model().orElse(Presets.recommended(scenario.quantity()));
        return own.stream()
                .filter(model -> model.id().equals(id))
                .findFirst()
                .or(() -> question.model().isEmpty() ? own.stream().findFirst() : Optional.empty());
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
                    .filter(history -> history.date(history.days() - 1).equals(lastDate))
                    .isPresent()) {
                return origin;
            }
        }
        listener.warning("tasks.json lists no round after the data's last value, of " + lastDate
                + "; this is its last round, from what was known then");
        return rounds.lastKey();
    }

    private Map<String, Forecast> forecasts(Study whole, ConfiguredModel model, int origin) throws IOException {
        // An ensemble or a calibration learns from the season's earlier rounds.
        boolean learns = model instanceof ConfiguredModel.Combined;
        Study study = whole.with(
                whole.scenario().withOnly(List.of(model)),
                whole.chosen().stream()
                        .map(plan -> plan.with(IntStream.concat(
                                plan.origins().filter(earlier -> learns && earlier < origin), IntStream.of(origin))))
                        .toList());
        if (!study.teams().isEmpty()
                && !whole.scenario().hub().orElseThrow().rounds().containsKey(origin)) {
            throw new BadInputException(
                    inputs.file(), model.id() + " is made from teams, and none has submitted to this round");
        }
        study.whyEmpty().ifPresent(why -> {
            throw new BadInputException(inputs.file(), why);
        });
        Path scratch = Files.createTempDirectory("hindcast");
        Store store = new Store(scratch);
        try (ModelSet modelSet = new ModelSet(study, "")) {
            modelSet.notices().forEach(listener::warning);
            Backtest backtest = new Backtest(study, modelSet, store, false);
            Results results = backtest.run(new LocalEngine(threads), threads, List.of(), listener);
            backtest.memberWarnings(threads).forEach(listener::warning);
            return lastForecasts(study, results, origin);
        } finally {
            store.discard();
            Files.delete(scratch);
        }
    }

    private Map<String, Forecast> lastForecasts(Study study, Results results, int origin) {
        List<Series> all = study.plans().stream().map(LocationPlan::series).toList();
        List<String> names = all.stream().map(Series::location).toList();
        question.location().filter(name -> !names.contains(name)).ifPresent(name -> {
            throw new BadInputException(inputs.file(), "--location: " + Wording.unknown("location", name, names));
        });
        Map<String, Forecast> forecasts = new HashMap<>();
        Set<String> reasons = new TreeSet<>();
        for (int location = 0; location < all.size(); location++) {
            Series series = all.get(location);
            if (!question.location().orElse(series.location()).equals(series.location())) {
                continue;
            }
            List<Attempt> attempts = results.attempts(results.models().get(0), location);
            Attempt attempt = attempts.get(attempts.size() - 1);
            if (attempt instanceof Attempt.Skipped skipped) {
                reasons.add(skipped.reason());
            } else if (series.at(origin).map(History::lag).orElse(0) > LocationPlan.longestLag(series.quantity())) {
                reasons.add("nothing was reported in the " + LocationPlan.LONGEST_LAG_DAYS + " days before the round");
            } else {
                forecasts.put(series.location(), ((Attempt.Issued) attempt).forecast());
            }
        }
        if (forecasts.isEmpty()) {
            throw new BadInputException(
                    inputs.file(),
                    "nothing was forecast for the round of " + study.timeline().originDate(origin) + ": "
                            + Wording.some(reasons, 5));
        }
        reasons.forEach(reason -> listener.warning("some locations have no forecast: " + reason));
        return forecasts;
    }
}
