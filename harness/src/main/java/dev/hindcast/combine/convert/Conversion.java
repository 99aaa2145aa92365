package dev.hindcast.combine.convert;

import dev.hindcast.combine.Combiner;
import dev.hindcast.model.Forecast;
import dev.hindcast.result.Attempt;
import dev.hindcast.series.Outcomes;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * Turns one model's forecasts of a series into another kind, under the same id. Its {@code toString} holds all its
 * settings, as the store's keys rest on it.
 */
public interface Conversion extends Combiner {
    /** Converts each forecast of the only member, and leaves its skipped fits as they are. */
    static List<Attempt> ofEach(MemberAttempts location, Function<Attempt.Issued, Attempt> conversion) {
        return location.members().get(0).stream()
                .map(attempt -> attempt instanceof Attempt.Issued issued ? conversion.apply(issued) : attempt)
                .toList();
    }

    /** Returns the factor by which a model expects the last value to be revised: its parameter {@code revision}, or 1. */
    static double expectedRevision(Forecast forecast) {
        return forecast.parameters().stream()
                .filter(parameter -> parameter.name().equals("revision") && parameter.value() > 0)
                .mapToDouble(Forecast.Parameter::value)
                .findFirst()
                .orElse(1);
    }

    /** Returns an unpublished period's value, on the line from the last known value to that of the first horizon. */
    static double between(Outcomes known, double last, int origin, double next, int time) {
        return last + (next - last) * (time - known.last()) / (origin + 1 - known.last());
    }

    /** Returns the random numbers of one forecast, which no other forecast affects. */
    static UniformRandomProvider random(long seed, String location, int origin) {
        return new SplitMix64(
                new SplitMix64(new SplitMix64(seed).nextLong() + location.hashCode()).nextLong() + origin);
    }
}
