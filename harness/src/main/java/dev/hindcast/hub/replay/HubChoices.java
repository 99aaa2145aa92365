package dev.hindcast.hub.replay;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a scenario says about a hub. The hub settles whatever it leaves open.
 *
 * @param lastOutcome the last day whose outcomes count
 * @param horizons how many, from the first on
 */
public record HubChoices(
        Optional<LocalDate> from,
        Optional<LocalDate> to,
        LocalDate lastOutcome,
        OptionalInt firstHorizon,
        OptionalInt horizons,
        Optional<String> baseline) {}
