package dev.hindcast.pipeline;

import dev.hindcast.backtest.FitSettings;
import dev.hindcast.backtest.LocationPlan;
import dev.hindcast.backtest.Study;
import dev.hindcast.longrange.LongRangeResults;
import dev.hindcast.longrange.ObservedWave;
import dev.hindcast.longrange.ObservedWaves;
import dev.hindcast.longrange.ScoredEstimate;
import dev.hindcast.model.outlook.WaveForecast;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.report.csv.LongRangeCsv;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.History;
import dev.hindcast.series.Series;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * Replays the long-range figures at a study's origins, and scores them against the waves. Hindsight picks the origins
 * that can be scored, and gives the outcomes; a model sees only each origin's history.
 */
final class LongRangeBacktest {
    private final List<LongRangeModel> models;
    private final FitSettings settings;
    private final Function<Series, Optional<History>> hindsight;
    private final boolean replaysUnfinished;

    private LongRangeBacktest(
            Scenario scenario, Function<Series, Optional<History>> hindsight, boolean replaysUnfinished) {
        this.models = LongRangeModel.of(scenario);
        this.settings = FitSettings.of(scenario);
        this.hindsight = hindsight;
        this.replaysUnfinished = replaysUnfinished;
    }

    /** For a track record, which learns from unfinished waves too. {@code known} gives all that may be seen of a series. */
    static LongRangeBacktest forRecord(Scenario scenario, Function<Series, Optional<History>> known) {
        return new LongRangeBacktest(scenario, known, true);
    }

    /** Writes a run's long-range tables, if its scenario asks for them. */
    static void write(Study study, Path folder, int threads, Listener listener) throws IOException {
        if (!study.scenario().longRange()) {
            return;
        }
        LongRangeBacktest backtest =
                new LongRangeBacktest(study.scenario(), series -> series.knownOn(Series.END_OF_TIME), false);
        if (backtest.models.isEmpty()) {
            listener.warning("long-range: no model gives a peak or a final size; add one of type gompertz, rt or scir");
            return;
        }
        LongRangeResults results = backtest.run(study.plans(), threads, listener);
        if (results.scored().isEmpty()) {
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
                    all.scored().addAll(own.scored());
                    all.unsettled().addAll(own.unsettled());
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
        return new LongRangeResults(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), unfinished);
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
                    models.forEach(model -> replay(model, plan, histories, waves, wave, results));
                }
            }
        });
        return results;
    }

    private void replay(
            LongRangeModel model,
            LocationPlan plan,
            List<History> histories,
            ObservedWaves waves,
            ObservedWave wave,
            LongRangeResults into) {
        boolean settled = wave.finished();
        for (History history : settled || replaysUnfinished ? histories : List.<History>of()) {
            Optional<WaveForecast> forecast = model.forecastWave(history, settings.request(model.id(), plan, history));
            if (forecast.isPresent()) {
                settled = ScoredEstimate.isSettled(forecast.get(), wave);
                (settled ? into.scored() : into.unsettled())
                        .addAll(ScoredEstimate.of(
                                model.id(),
                                forecast.get(),
                                history,
                                waves,
                                wave,
                                model.shippedRecord(history.origin())));
            }
        }
        into.unfinished().merge(model.id(), settled ? 0 : 1, Integer::sum);
    }
}
