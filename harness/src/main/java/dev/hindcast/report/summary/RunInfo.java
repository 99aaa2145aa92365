package dev.hindcast.report.summary;

import dev.hindcast.result.Loss;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.Wis;
import dev.hindcast.series.Quantity;
import java.util.List;
import java.util.Map;

/**
 * What the pages say about a run besides its scores.
 *
 * @param data the names of the data files
 * @param notes what a reader should know about the study's design
 * @param warnings what a reader should know about the data
 * @param leastShare of the baseline's scored targets, that a model needs to be ranked; 0 ranks all
 * @param teams the ids of the models that are a hub's teams
 * @param locationNames by code, for the locations that have one
 * @param levels those of the 23 hub levels that interval scores are taken over; empty for all
 */
public record RunInfo(
        String name,
        Quantity quantity,
        Loss score,
        long seed,
        List<String> data,
        List<String> notes,
        List<String> warnings,
        double leastShare,
        List<String> teams,
        Map<String, String> locationNames,
        List<Double> levels) {

    /** A run without a hub, in which every model is ranked. */
    public RunInfo(
            String name,
            Quantity quantity,
            Loss score,
            long seed,
            List<String> data,
            List<String> notes,
            List<String> warnings) {
        this(name, quantity, score, seed, data, notes, warnings, 0, List.of(), Map.of(), List.of());
    }

    public Wis wis() {
        return Wis.over(levels);
    }

    Comparison.Rules rules() {
        return new Comparison.Rules(score, wis(), leastShare, seed);
    }

    /** A location's code, with its name beside it if it has one. */
    public String label(String location) {
        String known = locationNames.getOrDefault(location, location);
        return known.equals(location) ? location : known + " (" + location + ")";
    }
}
