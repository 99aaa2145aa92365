package dev.hindcast.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * What a run's forecasts are of: the coming values of its series, or a target that a hub makes from them.
 *
 * @param name the hub's name for the target; empty for the series itself
 * @param categories in the hub's order; none for an amount. Outcomes number them from 1
 * @param hasHorizons false for a target such as a season's peak, which a run files under its one horizon
 * @param hasSeries false if only the target's outcomes are known, and not the series behind them
 */
public record TargetForm(
        Optional<String> name, List<String> categories, boolean isOrdered, boolean hasHorizons, boolean hasSeries) {
    public static final TargetForm SERIES = new TargetForm(Optional.empty(), List.of(), false, true, true);

    public boolean isSeries() {
        return name.isEmpty();
    }

    /** Whether it is the time or the size of a series' peak, so that each outcome has a date. */
    public boolean isPeak() {
        return !hasHorizons && hasSeries;
    }

    public boolean hasCategories() {
        return !categories.isEmpty();
    }

    /** How many of a run's horizons its forecasts have. */
    public int horizons(int ofSeries) {
        return hasHorizons ? ofSeries : 1;
    }

    /** Returns the scores that can rank its forecasts. */
    public List<Loss> losses() {
        if (hasCategories()) {
            return isOrdered ? List.of(Loss.RPS, Loss.LOG_SCORE) : List.of(Loss.LOG_SCORE);
        }
        return Arrays.stream(Loss.values())
                .filter(loss -> !loss.usesCategories() && (isSeries() || !loss.usesSamples()))
                .toList();
    }
}
