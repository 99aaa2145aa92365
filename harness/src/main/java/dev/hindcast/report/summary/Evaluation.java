package dev.hindcast.report.summary;

import dev.hindcast.result.Attempt;
import dev.hindcast.result.Results;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scorecard;
import dev.hindcast.score.Scoring;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A run's results, scored and compared. {@code cards} has the baseline's too. */
public record Evaluation(RunInfo info, Results results, List<Scorecard> cards, Comparison comparison) {
    private static final double SIGNIFICANT = 0.05;
    private static final int MANY_LOCATIONS = 8;

    public static Evaluation of(RunInfo info, Results results, int threads) {
        Comparison.Rules rules = new Comparison.Rules(info.score(), info.wis(), info.leastShare(), info.seed());
        Scoring.Result scored = Scoring.of(results, info.quantity(), rules, threads);
        return new Evaluation(info, results, scored.cards(), scored.comparison());
    }

    /** The scorecards of the scenario's own models. */
    public List<Scorecard> listed() {
        return cards.subList(0, results.models().size());
    }

    public Scorecard card(String model) {
        return cards.get(results.withBaseline().indexOf(model));
    }

    /** Who leads, and whether the lead is more than noise. */
    public String verdict() {
        if (comparison.lead().isEmpty()) {
            return cards.size() == 1
                    ? "Only " + cards.get(0).model() + " was run, so there is nothing to compare it with."
                    : "No two models have a scored target in common, so none can be called better.";
        }
        Comparison.Lead lead = comparison.lead().get();
        if (lead.ratio() == 1) {
            double best = comparison.ranking().get(0).skill();
            String others = comparison.ranking().stream()
                    .skip(1)
                    .filter(standing -> standing.skill() == best)
                    .map(Comparison.Standing::model)
                    .collect(Collectors.joining(", "));
            return lead.leader() + " ties for the lead with " + others + ".";
        }
        String margin = lead.leader() + " leads, with " + scoreName() + " " + Format.percent(1 - lead.ratio(), 1)
                + " below that of " + lead.runnerUp();
        if (Double.isNaN(lead.pValue())) {
            return margin + "; with one location, resampling cannot tell that from noise (see diebold-mariano.csv).";
        }
        return margin + (lead.pValue() < SIGNIFICANT ? "; the lead is more than noise" : "; the lead could be noise")
                + " (adjusted p " + (lead.pValue() < 0.001 ? "" : "= ") + Format.pValue(lead.pValue()) + ").";
    }

    /** What a reader needs beside the verdict: how the leader stands to the baseline, and any score that is one place's. */
    public List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        Comparison.Standing first = comparison.ranking().get(0);
        if (first.pValue() >= 0
                && comparison
                        .lead()
                        .filter(lead -> !lead.runnerUp().equals(results.baseline()))
                        .isPresent()) {
            remarks.add("Its score is " + Format.percent(1 - first.skill(), 1) + " below that of the baseline, "
                    + results.baseline()
                    + (first.pValue() < SIGNIFICANT ? ", by more than noise." : ", which could be noise."));
        }
        for (Scorecard card : listed()) {
            if (info.score().usesQuantiles()
                    && !card.overall().isEmpty()
                    && Double.isNaN(card.overall().get(Metric.WIS))) {
                remarks.add(
                        card.model()
                                + " lacks some quantile levels, so it is compared on those that it has, or else on its points.");
            }
            double[] totals = card.byLocation().stream()
                    .mapToDouble(horizons -> horizons.stream()
                            .mapToDouble(scores -> scores.get(Metric.N) * scores.get(Metric.MEAN_REL_WIS))
                            .filter(Double::isFinite)
                            .sum())
                    .toArray();
            int worst = IntStream.range(0, totals.length)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> totals[i]))
                    .orElseThrow();
            double share = totals[worst] / Arrays.stream(totals).sum();
            if (totals.length >= MANY_LOCATIONS && share > 0.5) {
                remarks.add(Format.percent(share, 1) + " of the relative interval score of " + card.model()
                        + " comes from " + results.locations().get(worst).location() + " alone.");
            }
        }
        return remarks;
    }

    String scoreName() {
        return switch (info.score()) {
            case REL_WIS -> "a relative weighted interval score";
            case WIS -> "a weighted interval score";
            case REL_ERROR -> "a relative error";
            case LOG_WIS -> "a weighted interval score on the log scale";
            case MAE -> "an absolute error";
        };
    }

    /** What was forecast, where and when. */
    public String scope() {
        Scorecard any = cards.get(0);
        long origins = any.issued() + any.count(Attempt.Status.INELIGIBLE) + any.count(Attempt.Status.FAILED);
        return Labels.of(info.quantity()).title()
                + " from "
                + String.join(", ", info.data()) + ": "
                + Wording.count(results.locations().size(), "location") + ", "
                + Wording.count(origins, "origin") + ", up to "
                + Labels.of(info.quantity()).periods(results.horizons()) + " ahead.";
    }

    /** Each model's commonest reason for a skipped fit. */
    public List<String> commonestSkips() {
        List<String> lines = new ArrayList<>();
        for (Scorecard card : listed()) {
            card.skipped().values().stream()
                    .flatMap(reasons -> reasons.entrySet().stream())
                    .max(Map.Entry.comparingByValue())
                    .ifPresent(reason -> lines.add(card.model() + ": " + reason.getKey()));
        }
        return lines;
    }
}
