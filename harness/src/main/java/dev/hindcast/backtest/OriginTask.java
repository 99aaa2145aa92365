package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.FitException;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.JointModel;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.series.History;
import dev.hindcast.series.Series;
import dev.hindcast.store.Bytes;
import dev.hindcast.store.Codec;
import java.io.ByteArrayOutputStream;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One fit of a joint model. Its result holds, for each plan that has the origin, the plan's index, a length and an attempt.
 *
 * @param index of the origin, among all that the plans have
 * @param chosen every location of the study, whether or not it has this origin
 */
record OriginTask(
        int model, int index, int origin, List<LocationPlan> plans, List<Series> chosen, List<Series> training)
        implements Task {
    @Override
    public int group() {
        return -1 - model;
    }

    @Override
    public Done run(String id, Model with, FitSettings settings) {
        long began = System.nanoTime();
        Fit fit = new Fit(() -> fit(id, (JointModel) with, settings));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        int fits = 0;
        for (int plan = 0; plan < plans.size(); plan++) {
            if (plans.get(plan).has(origin)) {
                byte[] attempt = Codec.encode(List.of(settings.attempt(id, with, plans.get(plan), origin, fit)));
                out.writeBytes(Bytes.buffer(2 * Integer.BYTES)
                        .putInt(plan)
                        .putInt(attempt.length)
                        .array());
                out.writeBytes(attempt);
                fits++;
            }
        }
        return new Done(model, index, 0, fits, System.nanoTime() - began, out.toByteArray());
    }

    private Map<String, Forecast> fit(String id, JointModel with, FitSettings settings) {
        List<History> histories =
                chosen.stream().flatMap(series -> series.at(origin).stream()).toList();
        LocalDate deadline = chosen.get(0).timeline().deadline(origin);
        List<History> known = training.stream()
                .flatMap(series -> series.knownOn(deadline).stream())
                .toList();
        return requireNonNull(
                with.forecast(histories, known, settings.jointRequest(id, histories)), "the model returned null");
    }

    /** Fits when the first eligible location asks, and gives all of them their share of the result or of the fault. */
    private static final class Fit implements BiFunction<History, Request, Forecast> {
        private final Supplier<Map<String, Forecast>> work;
        private @Nullable Map<String, Forecast> forecasts;
        private String whyMissing = "the model gave no forecast for this location";

        Fit(Supplier<Map<String, Forecast>> work) {
            this.work = work;
        }

        @Override
        public Forecast apply(History history, Request request) {
            if (forecasts == null) {
                try {
                    forecasts = work.get();
                } catch (CancellationException stopped) {
                    throw stopped;
                } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
                    forecasts = Map.of();
                    whyMissing = FitSettings.reason(e);
                }
            }
            Forecast forecast = forecasts.get(history.location());
            if (forecast == null) {
                throw new FitException(whyMissing);
            }
            return forecast;
        }
    }
}
