package dev.hindcast.report.summary;

import dev.hindcast.result.Loss;
import dev.hindcast.result.TargetForm;
import dev.hindcast.score.CategoryScorer;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.CovariateWorth;
import dev.hindcast.score.QuantileScorer;
import dev.hindcast.score.SampleScorer;
import dev.hindcast.score.Scorer;
import dev.hindcast.series.Quantity;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the pages say about a run besides its scores.
 *
 * @param data the names of the data files
 * @param notes what a reader should know about the study's design
 * @param warnings what a reader should know about the data
 * @param leastShare of the baseline's scored targets, that a model needs to be ranked; 0 ranks all
 * @param teams the ids of the models that are a hub's teams
 * @param locationNames by code, for the locations that have one
 * @param levels those that interval scores are taken over; empty for the usual 23
 * @param logOffset the c of log(x + c)
 * @param sweeps the ids of each sweep's models
 * @param hindsight the ids of the models that saw later values than the others could
 */
public record RunInfo(
        String name,
        Quantity quantity,
        TargetForm form,
        Loss score,
        long seed,
        List<String> data,
        List<String> notes,
        List<String> warnings,
        double leastShare,
        List<String> teams,
        Map<String, String> locationNames,
        List<Double> levels,
        double logOffset,
        List<List<String>> sweeps,
        List<String> hindsight,
        Covariates covariates) {

    /**
     * What a report needs to know of a run's covariates.
     *
     * @param pairs each model with covariates, beside the same model without
     * @param aloneGaveHindsight whether the models with hindsight had it from a covariate, and not from the target
     */
    public record Covariates(List<CovariateWorth.Pair> pairs, boolean aloneGaveHindsight) {
        public static final Covariates NONE = new Covariates(List.of(), false);
    }

    /** A run without a hub, in which every model is ranked. */
    public RunInfo(
            String name,
            Quantity quantity,
            Loss score,
            long seed,
            List<String> data,
            List<String> notes,
            List<String> warnings) {
        this(
                name,
                quantity,
                TargetForm.SERIES,
                score,
                seed,
                data,
                notes,
                warnings,
                0,
                List.of(),
                Map.of(),
                List.of(),
                1,
                List.of(),
                List.of(),
                Covariates.NONE);
    }

    public QuantileScorer wis() {
        return QuantileScorer.over(levels).withLogOffset(logOffset);
    }

    public Scorer scorer() {
        return form.hasCategories() ? new CategoryScorer(form.isOrdered()) : new SampleScorer(wis(), score);
    }

    public Comparison.Rules rules() {
        return new Comparison.Rules(score, scorer(), leastShare, seed, Set.copyOf(teams), Set.copyOf(hindsight));
    }

    /** A location's code, with its name beside it if it has one. */
    public String label(String location) {
        String known = locationNames.getOrDefault(location, location);
        return known.equals(location) ? location : known + " (" + location + ")";
    }
}
