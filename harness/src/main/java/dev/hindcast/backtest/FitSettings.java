package dev.hindcast.backtest;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.FitException;
import dev.hindcast.model.Forecast;
import dev.hindcast.model.Model;
import dev.hindcast.model.Request;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.ForecastValidation;
import dev.hindcast.scenario.ModelTypes;
import dev.hindcast.scenario.Scenario;
import dev.hindcast.series.History;
import dev.hindcast.text.Wording;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.apache.commons.rng.core.source64.SplitMix64;

/** What every fit of a run has in common. A fit depends on these, the model and the history, and on nothing else. */
public record FitSettings(long seed, int horizons, double threshold, double ceiling) implements Serializable {
    private static final int LONGEST_REASON = 2500;

    public static FitSettings of(Scenario scenario) {
        return new FitSettings(
                scenario.seed(),
                scenario.horizons(),
                Math.max(0, scenario.origins().threshold()),
                scenario.ceiling());
    }

    public Request request(String model, LocationPlan plan, History history) {
        long derived =
                mix(mix(mix(seed, model), history.location()) ^ history.origin().toEpochDay());
        Request request = Request.of(history.lag() + horizons, derived, threshold);
        return plan.confinement()
                .map(date -> request.withConfinement(date.isAfter(history.origin()) ? LocalDate.MAX : date))
                .orElse(request);
    }

    /** One request for every location, long enough for the one that lags most without having stopped. */
    Request jointRequest(String model, List<History> histories) {
        History any = histories.get(0);
        int lag = histories.stream()
                .mapToInt(History::lag)
                .filter(periods -> periods <= LocationPlan.longestLag(any.quantity()))
                .max()
                .orElse(0);
        return Request.of(lag + horizons, mix(mix(seed, model) ^ any.origin().toEpochDay()), threshold);
    }

    /** Asks whether a history is eligible, then for its forecast. Whatever goes wrong costs this attempt alone. */
    Attempt attempt(String id, Model model, LocationPlan plan, int origin, BiFunction<History, Request, Forecast> fit) {
        History history = plan.series().at(origin).orElse(null);
        if (history == null) {
            return Attempt.Skipped.unpublished(origin);
        }
        if (history.lag() > LocationPlan.longestLag(history.quantity())) {
            return new Attempt.Skipped(
                    origin,
                    Attempt.Status.INELIGIBLE,
                    "nothing was reported in the " + LocationPlan.LONGEST_LAG_DAYS + " days before the round");
        }
        Request request = request(id, plan, history);
        try {
            Optional<String> ineligible = model.whyIneligible(history, request);
            if (ineligible.isPresent()) {
                return new Attempt.Skipped(origin, Attempt.Status.INELIGIBLE, tidy(ineligible.get()));
            }
            Forecast forecast = requireNonNull(fit.apply(history, request), "the model returned null");
            int lag = origin
                    - plan.series()
                            .timeline()
                            .lastBy(history.date(history.periods() - 1).toEpochDay());
            double most = ModelTypes.isOurMethod(model) ? ceiling : Double.POSITIVE_INFINITY;
            return ForecastValidation.validate(
                    origin, history.last(), history.quantity().kind(), most, forecast, lag, horizons);
        } catch (CancellationException stopped) {
            throw stopped;
        } catch (Exception | AssertionError | LinkageError | StackOverflowError e) {
            return ForecastValidation.failed(origin, tidy(reason(e)));
        }
    }

    static String reason(Throwable fault) {
        return fault instanceof FitException ? String.valueOf(fault.getMessage()) : fault.toString();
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
