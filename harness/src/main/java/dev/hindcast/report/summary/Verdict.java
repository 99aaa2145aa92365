package dev.hindcast.report.summary;

import dev.hindcast.score.Comparison;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Words a lead by both of its tests. Only the test over time earns the words "more than noise": locations share their
 * waves, so a lead can hold in nearly all of them by luck.
 */
record Verdict(Evaluation evaluation) {
    static final double SIGNIFICANT = 0.05;

    private List<Comparison.Standing> ranking() {
        return evaluation.comparison().ranking();
    }

    /** The leader against the runner-up. */
    String ofTheLead() {
        if (evaluation.comparison().lead().isEmpty()) {
            return withoutALead();
        }
        Comparison.Lead lead = evaluation.comparison().lead().get();
        List<String> tied = ranking().stream()
                .skip(1)
                .filter(standing -> standing.rank() == 1)
                .map(Comparison.Standing::model)
                .toList();
        if (!tied.isEmpty()) {
            return lead.leader() + " ties for the lead with " + Evaluation.named(tied) + ".";
        }
        if (lead.ratio() == 0) {
            return lead.leader() + " leads: it made no error at all, unlike " + lead.runnerUp() + ".";
        }
        return lead.leader()
                + (evaluation.info().hindsight().isEmpty() || isHindsightByCovariates() ? " leads" : " leads the teams")
                + ", with "
                + evaluation.scoreName() + " " + Format.percent(1 - lead.ratio(), 1)
                + " below that of " + lead.runnerUp() + "; the lead "
                + strength(lead.timePValue(), lead.locationsPValue()) + ".";
    }

    private String withoutALead() {
        if (ranking().size() == 1) {
            return "Only " + ranking().get(0).model() + " was run, so there is nothing to compare it with.";
        }
        if (!evaluation.info().hindsight().isEmpty()) {
            return ranking().get(0).rank() == 1
                    ? ranking().get(0).model() + " is the only team that is ranked."
                    : "No team is ranked.";
        }
        return ranking().get(0).isRanked()
                ? "No model has enough targets to be ranked beside "
                        + evaluation.results().baseline() + "."
                : "No two models have a scored target in common, so none can be called better.";
    }

    /** Completes "the lead ...". A p-value is NaN where there is one date, or one location. */
    static String strength(double overTime, double acrossLocations) {
        String figures = Stream.of(
                        figure("p", overTime, "over time"), figure("adjusted p", acrossLocations, "across locations"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining("; "));
        String words;
        if (overTime < SIGNIFICANT) {
            words = "is more than noise"
                    + (acrossLocations >= SIGNIFICANT ? " in these locations, though it may not hold in others" : "");
        } else if (acrossLocations < SIGNIFICANT) {
            words = "held across these locations, but the period is too short to tell whether it will last";
        } else {
            words = "could be noise";
        }
        return words + " (" + (figures.isEmpty() ? "there are too few dates and locations to test it" : figures) + ")";
    }

    private static Optional<String> figure(String name, double pValue, String test) {
        return Double.isNaN(pValue)
                ? Optional.empty()
                : Optional.of(name + (pValue < 0.001 ? " " : " = ") + Format.pValue(pValue) + " " + test);
    }

    /** The leader against the baseline, unless the verdict has said it. */
    Optional<String> againstTheBaseline() {
        String baseline = evaluation.results().baseline();
        if (ranking().stream().anyMatch(standing -> Double.isInfinite(standing.skill()))) {
            return Optional.of("The baseline, " + baseline
                    + ", made no error at all, so skill cannot be measured against it; choose another baseline.");
        }
        Comparison.Standing first = ranking().get(0);
        return evaluation
                .comparison()
                .lead()
                .filter(lead -> first.skill() < 1
                        && lead.ratio() > 0
                        && !lead.runnerUp().equals(baseline))
                .map(lead -> "The score of " + lead.leader() + " is " + Format.percent(1 - first.skill(), 1)
                        + " below that of the baseline, " + baseline + "; that lead " + strengthOfTheBest(first, lead)
                        + ".");
    }

    /**
     * The best of many models beats the baseline by luck more often than one model does. So its p-value is multiplied by
     * their number, unless it has beaten even the runner-up.
     */
    private String strengthOfTheBest(Comparison.Standing first, Comparison.Lead lead) {
        long contenders = ranking().stream()
                .filter(standing -> standing.rank() > 0
                        && !standing.model().equals(evaluation.results().baseline()))
                .count();
        double overTime = first.overTime().pValue();
        if (overTime < SIGNIFICANT
                && overTime * (double) contenders >= SIGNIFICANT
                && !(lead.timePValue() < SIGNIFICANT)) {
            return "would pass the test for a single model ("
                    + figure("p", overTime, "over time").orElseThrow() + "), but not the stricter test for the best of "
                    + contenders + " models";
        }
        return strength(overTime, first.acrossLocations().pValue());
    }

    /** Says why our models cannot lead, if they had hindsight. */
    Optional<String> ofHindsight() {
        if (isHindsightByCovariates()) {
            return Optional.of(
                    "These models had hindsight from a covariate that has no vintages, so they are not ranked against the teams: "
                            + Evaluation.named(evaluation.info().hindsight()) + ".");
        }
        return evaluation.info().hindsight().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "The ranks are of the teams alone, because our models had hindsight: they saw revised values, and perhaps whole "
                                + evaluation.times().period() + "s that had not been published.");
    }

    /** Whether the target had its vintages, so that only the models with certain covariates had hindsight. */
    private boolean isHindsightByCovariates() {
        return evaluation.info().covariates().aloneGaveHindsight();
    }

    /** A caution if the leader is one model of a sweep. */
    Optional<String> ofASweep() {
        return evaluation
                .comparison()
                .lead()
                .flatMap(lead -> evaluation.info().sweeps().stream()
                        .filter(sweep -> sweep.contains(lead.leader()))
                        .findFirst()
                        .map(sweep -> lead.leader() + " was picked from a sweep of " + sweep.size()
                                + " on these same targets, which flatters its score. To see what picking by past scores alone"
                                + " would have given, add a model of the type best-of."));
    }
}
