package dev.hindcast.combine.convert;

import dev.hindcast.series.Outcomes;

/** How a hub makes a target from a series. It gives the target's outcomes, and converts forecasts of the series. */
public interface TargetRule extends Conversion {
    /** Returns the outcome by a location's series; its value is NaN if the series does not settle it. */
    Outcomes.Outcome outcome(Outcomes series, Outcomes.Question question);

    @Override
    default int periodsRemembered() {
        return 0;
    }
}
