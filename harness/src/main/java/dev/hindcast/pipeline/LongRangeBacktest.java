package dev.hindcast.pipeline;

import dev.hindcast.backtest.FitSettings;
import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.backtest.Study;
import dev.hindcast.longrange.HighestSoFar;
import dev.hindcast.longrange.LongRangeResults;
import dev.hindcast.longrange.ObservedWave;
import dev.hindcast.longrange.ObservedWaves;
import dev.hindcast.longrange.ScoredFigure;
import dev.hindcast.longrange.TrackRecord;
import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.report.csv.LongRangeCsv;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.History;
import dev.hindcast.series.Series;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Replays the long-range figures at a study's origins, and scores them against the waves. Hindsight assigns each
 * origin to a wave, and gives the outcomes; a model and the baseline see only each origin's history.
 */
final class LongRangeBacktest {
    /** A model or the baseline, with the track record that was known on a day. */
    private record Forecaster(
            String id,
            Function<History, Optional<WaveForecast>> forecast,
            Function<LocalDate, Optional<TrackRecord>> record) {}

    private static final Forecaster BASELINE = new Forecaster(
            HighestSoFar.ID, history -> Optional.of(HighestSoFar.forecastWave(history)), day -> Optional.empty());

    private final List<LongRangeModel> models;
    private final FitSettings settings;
    private final Function<Series, Optional<History>> hindsight;

    /** {@code hindsight} gives all that may be seen of a series for its outcomes. */
    LongRangeBacktest(Scenario scenario, Function<Series, Optional<History>> hindsight) {
        this.models = LongRangeModel.of(scenario);
        this.settings = FitSettings.of(scenario);
        this.hindsight = hindsight;
    }

    /** Writes a run's long-range tables, if its scenario asks for them. */
    static void write(Study study, Path folder, int threads, Listener listener) throws IOException {
        if (!study.scenario().longRange()) {
            return;
        }
        LongRangeBacktest backtest =
                new LongRangeBacktest(study.scenario(), series -> series.knownOn(Series.END_OF_TIME));
        if (backtest.models.isEmpty()) {
            listener.warning("long-range: no model gives a peak or a final size; add one of type gompertz, rt or scir");
            return;
        }
        if (backtest.models.stream().anyMatch(model -> model.id().equals(HighestSoFar.ID))) {
            listener.warning("long-range: not backtested, as " + HighestSoFar.ID
                    + " is the name of its baseline; give the model another id");
            return;
        }
        LongRangeResults results = backtest.run(study.plans(), threads, listener);
        if (results.figures().stream()
                .noneMatch(one -> one.settled() && !one.model().equals(HighestSoFar.ID))) {
            listener.warning("long-range: nothing can be scored, as no model forecast within a finished wave ("
                    + Wording.count(results.waves().size(), "wave") + " in long-range-waves.csv)");
        }
        LongRangeCsv.write(results, folder);
    }

    LongRangeResults run(List<LocationPlan> plans, int threads, Listener listener) {
        LongRangeResults all = empty();
        listener.status("Backtesting the long range");
        listener.begin(plans.stream().mapToLong(this::fits).sum(), 0);
        InOrder.map(
                threads,
                plans.size(),
                i -> {
                    LongRangeResults own = inLocation(plans.get(i));
                    listener.advance(fits(plans.get(i)));
                    return own;
                },
                own -> {
                    all.waves().addAll(own.waves());
                    all.figures().addAll(own.figures());
                    own.unfinished().forEach((model, count) -> all.unfinished().merge(model, count, Integer::sum));
                });
        listener.end();
        return all;
    }

    private int fits(LocationPlan plan) {
        return plan.originCount() * models.size();
    }

    private LongRangeResults empty() {
        Map<String, Integer> unfinished = new LinkedHashMap<>();
        models.forEach(model -> unfinished.put(model.id(), 0));
        unfinished.put(HighestSoFar.ID, 0);
        return new LongRangeResults(new ArrayList<>(), new ArrayList<>(), unfinished);
    }

    private LongRangeResults inLocation(LocationPlan plan) {
        LongRangeResults results = empty();
        hindsight.apply(plan.series()).map(ObservedWaves::new).ifPresent(waves -> {
            for (ObservedWave wave : waves.all()) {
                List<History> histories = plan.origins()
                        .filter(origin -> wave.contains(plan.series().timeline().date(origin)))
                        .mapToObj(plan.series()::at)
                        .flatMap(Optional::stream)
                        .toList();
                if (!histories.isEmpty()) {
                    results.waves().add(wave);
                    models.forEach(model -> replay(forecaster(model, plan), histories, waves, wave, results));
                    replay(BASELINE, histories, waves, wave, results);
                }
            }
        });
        return results;
    }

    private Forecaster forecaster(LongRangeModel model, LocationPlan plan) {
        return new Forecaster(
                model.id(),
                history -> model.forecastWave(history, settings.request(model.id(), plan, history)),
                model::shippedRecord);
    }

    private static void replay(
            Forecaster model, List<History> histories, ObservedWaves waves, ObservedWave wave, LongRangeResults into) {
        boolean settled = wave.finished();
        for (History history : histories) {
            Optional<WaveForecast> forecast = model.forecast().apply(history);
            if (forecast.isPresent()) {
                settled = ScoredFigure.isSettled(forecast.get(), wave);
                into.figures()
                        .addAll(ScoredFigure.of(
                                model.id(),
                                forecast.get(),
                                history,
                                waves,
                                wave,
                                model.record().apply(history.origin())));
            }
        }
        into.unfinished().merge(model.id(), settled ? 0 : 1, Integer::sum);
    }
}
