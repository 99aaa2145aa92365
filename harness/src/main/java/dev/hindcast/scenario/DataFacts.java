package dev.hindcast.scenario;

import dev.hindcast.combine.convert.TargetRule;
import dev.hindcast.combine.convert.Trajectories;
import dev.hindcast.result.TargetForm;
import dev.hindcast.series.Quantity;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What the data settle of a scenario. Whoever loads them hands these to {@link ScenarioReader#resolve}.
 *
 * @param teams those of a hub that submitted in the chosen rounds; empty without a hub
 * @param allTeams every team of the hub
 * @param baseline the hub's own
 * @param horizons the hub's first horizon, by its own number, and how many there are
 * @param ceiling the highest value that the hub accepts
 * @param levels the hub's quantile levels; empty for the usual 23
 */
public record DataFacts(
        Quantity quantity,
        Optional<List<String>> teams,
        Set<String> allTeams,
        Optional<String> baseline,
        Optional<Horizons> horizons,
        double ceiling,
        List<Double> levels,
        Scored scored) {
    public record Horizons(int first, int count) {}

    /**
     * What is scored.
     *
     * @param rule turns forecasts of the series into those of a hub's other target
     * @param trajectories as many as the hub takes
     */
    public record Scored(TargetForm form, Optional<TargetRule> rule, Trajectories trajectories) {
        static final Scored SERIES =
                new Scored(TargetForm.SERIES, Optional.empty(), new Trajectories(Trajectories.USUAL_COUNT));
    }

    /** The facts of a file, which settles only what is forecast. */
    public static DataFacts of(Quantity quantity) {
        return new DataFacts(
                quantity,
                Optional.empty(),
                Set.of(),
                Optional.empty(),
                Optional.empty(),
                Double.POSITIVE_INFINITY,
                List.of(),
                Scored.SERIES);
    }
}
