package dev.hindcast.scenario;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a scenario says about a hub. The hub settles whatever it leaves open.
 *
 * @param scoresSamples whether models are ranked by their samples, which the baseline must then have
 * @param horizons how many, from the first on
 * @param deadline the days from a round's date to the last whose releases our models see, where the hub gives none
 */
public record HubChoices(
        Optional<LocalDate> from,
        Optional<LocalDate> to,
        Scenario.Truth outcomes,
        OptionalInt firstHorizon,
        OptionalInt horizons,
        OptionalInt deadline,
        Optional<String> baseline,
        boolean scoresSamples) {
    /** Whether a round's date is within {@code origins.from} and {@code origins.to}. */
    public boolean includes(LocalDate round) {
        return !round.isBefore(from.orElse(LocalDate.MIN)) && !round.isAfter(to.orElse(LocalDate.MAX));
    }

    /** The last day whose outcomes count. */
    public LocalDate lastOutcome() {
        return outcomes.asOf().orElse(LocalDate.MAX);
    }
}
