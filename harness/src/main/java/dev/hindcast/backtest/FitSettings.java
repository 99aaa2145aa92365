package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.FitException;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.ForecastValidation;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.History;
import dev.hindcast.text.Wording;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.commons.rng.core.source64.SplitMix64;

/** What every fit of a run has in common. A fit depends on these, the model and the history, and on nothing else. */
public record FitSettings(long seed, int horizons, double threshold) implements Serializable {
    private static final int LONGEST_REASON = 2500;

    public static FitSettings of(Scenario scenario) {
        return new FitSettings(
                scenario.seed(), scenario.horizons(), scenario.origins().threshold());
    }

    public Request request(String model, LocationPlan plan, History history) {
        long derived =
                mix(mix(mix(seed, model), history.location()) ^ history.origin().toEpochDay());
        Request request = Request.of(history.lag() + horizons, derived, threshold);
        return plan.confinement()
                .map(date -> request.withConfinement(date.isAfter(history.origin()) ? LocalDate.MAX : date))
                .orElse(request);
    }

    Attempt attempt(String id, Model model, LocationPlan plan, int origin) {
        History history = plan.series().knownOn(LocalDate.ofEpochDay(origin)).orElseThrow();
        Request request = request(id, plan, history);
        try {
            Optional<String> ineligible = model.whyIneligible(history, request);
            if (ineligible.isPresent()) {
                return new Attempt.Skipped(origin, Attempt.Status.INELIGIBLE, tidy(ineligible.get()));
            }
            Forecast forecast = requireNonNull(model.forecast(history, request), "the model returned null");
            return ForecastValidation.validate(
                    origin, history.last(), history.target(), forecast, history.lag(), horizons);
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
            return ForecastValidation.failed(
                    origin, tidy(e instanceof FitException ? String.valueOf(e.getMessage()) : e.toString()));
        }
    }

    private static String tidy(String reason) {
        return Wording.printable(reason.substring(0, Math.min(reason.length(), LONGEST_REASON)));
    }

    private static long mix(long state, String text) {
        long mixed = mix(state + text.length());
        for (int i = 0; i < text.length(); i++) {
            mixed = (mixed ^ text.charAt(i)) * 0x100000001b3L; // FNV-1a
        }
        return mix(mixed);
    }

    private static long mix(long state) {
        return new SplitMix64(state).nextLong();
    }
}
