package dev.hindcast.pipeline;

import static java.util.Objects.requireNonNull;

import dev.hindcast.backtest.CovariateData;
import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.backtest.Study;
import dev.hindcast.hub.config.HubTarget;
import dev.hindcast.hub.config.Round;
import dev.hindcast.hub.export.RoundRows;
import dev.hindcast.hub.replay.Season;
import dev.hindcast.hub.replay.TargetRules;
import dev.hindcast.input.BadInputException;
import dev.hindcast.input.assembly.DataSet;
import dev.hindcast.result.Attempt;
import dev.hindcast.scenario.ConfiguredModel;
import dev.hindcast.scenario.DerivedTarget;
import dev.hindcast.scenario.ScenarioReader;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One model's forecasts of a hub's series for one round, and of the targets that are made from that series.
 *
 * @param ofRound the study of that round alone
 */
record TargetForecasts(ForecastRun run, Season season, Study ofRound, ConfiguredModel model, int origin) {
    static TargetForecasts of(ForecastRun run, LoadedStudy loaded, ConfiguredModel model, int origin) {
        Study study = loaded.study();
        Season season = loaded.season().orElseThrow();
        if (model.withMembers().anyMatch(ConfiguredModel::isTeam)
                && !season.rounds().containsKey(origin)) {
            throw new BadInputException(
                    run.inputs().file(), model.id() + " is made from teams, and none has submitted to this round");
        }
        Study ofRound = study.with(
                study.scenario().withOnly(List.of(model)),
                study.chosen().stream()
                        .map(plan -> plan.with(IntStream.of(origin)))
                        .toList());
        return new TargetForecasts(run, season, ofRound, model, origin);
    }

    Round round() {
        return requireNonNull(season.calendar().rounds().get(origin));
    }

    /** Fits the model once, and returns the rows of each wanted target that the round asks for. */
    List<RoundRows> rows(Predicate<String> wanted) throws IOException {
        ofRound.whyEmpty().ifPresent(why -> {
            throw new BadInputException(run.inputs().file(), why);
        });
        if (!ofRound.usedCovariates().isEmpty()) {
            CovariateNotes covariates = new CovariateNotes(ofRound);
            covariates.warnings().forEach(run.listener()::warning);
            covariates.assumed().forEach(run.listener()::warning);
        }
        Map<HubTarget, ConfiguredModel> models = models(wanted);
        if (models.isEmpty()) {
            return List.of();
        }
        List<LocationPlan> asked = run.asked(ofRound);
        RecentAttempts recent = new RecentAttempts(
                ofRound.with(ofRound.scenario().withOnly(List.copyOf(models.values())), ofRound.chosen()),
                0,
                run.threads(),
                run.listener());
        List<RoundRows> rows = new ArrayList<>();
        models.forEach((target, own) -> {
            try {
                rows.add(new RoundRows(season, target, origin, forecasts(asked, recent, own), takesSamples()));
            } catch (BadInputException e) {
                if (target.equals(season.hub().target())
                        || !run.question().targets().isEmpty()) {
                    throw e;
                }
                run.listener().warning(HubSubmission.leftOut(target, e));
            }
        });
        return rows;
    }

    private boolean takesSamples() {
        return round().tasksOf(season.hub().target()).stream()
                .map(task -> task.outputs().get("sample"))
                .anyMatch(output -> output != null
                        && (output.required() || ofRound.scenario().samples()));
    }

    private Map<HubTarget, ConfiguredModel> models(Predicate<String> wanted) {
        Map<HubTarget, ConfiguredModel> models = new LinkedHashMap<>();
        HubTarget series = season.hub().target();
        if (wanted.test(series.id())) {
            models.put(series, takesSamples() ? model.converted(model.id(), season.trajectories(round())) : model);
            if (ofRound.scenario().samples() && !takesSamples()) {
                run.listener().warning("the round takes no samples of " + Wording.quote(series.id()));
            }
        }
        ScenarioReader settings = run.inputs().settings();
        TargetRules rules = new TargetRules(season, settings.populations());
        for (DerivedTarget derived : settings.derivedTargets().values()) {
            HubTarget target = requireNonNull(season.hub().config().targets().get(derived.name()));
            if (derived.from().equals(series.id())
                    && wanted.test(target.id())
                    && !round().tasksOf(target).isEmpty()) {
                models.put(
                        target, model.converted(model.id() + ": " + target.id(), rules.of(derived, List.of(round()))));
            }
        }
        return models;
    }

    private Map<String, Attempt.Issued> forecasts(
            List<LocationPlan> asked, RecentAttempts recent, ConfiguredModel own) {
        Map<String, Attempt.Issued> forecasts = new HashMap<>();
        List<Attempt> attempts = new ArrayList<>();
        for (LocationPlan plan : asked) {
            Attempt attempt = recent.last(plan.series().location(), own.id());
            attempts.add(attempt);
            if (attempt instanceof Attempt.Issued issued) {
                forecasts.put(plan.series().location(), issued);
            }
        }
        run.refuseIfNoForecast(attempts);
        ForecastRun.reasons(attempts)
                .forEach(reason -> run.listener().warning("some locations have no forecast: " + reason));
        return forecasts;
    }

    /** Returns the names of the files that the forecasts rest on. */
    Stream<String> dataInputs() {
        return Stream.of(
                        Stream.of(ofRound.data().sources()),
                        ofRound.training().values().stream().map(DataSet::sources),
                        ofRound.usedCovariates().stream().map(CovariateData::files))
                .flatMap(lists -> lists.flatMap(List::stream))
                .map(source -> String.valueOf(source.file().getFileName()))
                .filter(name -> !name.equals("tasks.json"));
    }
}
