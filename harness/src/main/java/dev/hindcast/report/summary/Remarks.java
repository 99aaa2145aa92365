package dev.hindcast.report.summary;

import dev.hindcast.result.Loss;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scorecard;
import dev.hindcast.score.Scores;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a reader needs beside the verdict. On a leaderboard it is kept short, however many models there are. */
record Remarks(Evaluation evaluation) {
    private static final int MANY_LOCATIONS = 8;
    private static final int MOST_NAMED = 3;

    List<String> all() {
        List<String> remarks = new ArrayList<>();
        againstTheBaseline().ifPresent(remarks::add);
        ours().ifPresent(remarks::add);
        if (!evaluation.isLeaderboard()) {
            for (Scorecard card : evaluation.listed()) {
                if (lacksLevels(card)) {
                    remarks.add(
                            card.model()
                                    + " lacks some quantile levels, so it is compared on those that it has, or else on its points.");
                }
                oneLocation(card).ifPresent(remarks::add);
            }
        } else {
            List<String> lacking = evaluation.inReadingOrder().stream()
                    .filter(this::lacksLevels)
                    .map(Scorecard::model)
                    .toList();
            if (!lacking.isEmpty()) {
                remarks.add("Compared on fewer quantile levels than the rest, or on points: "
                        + Wording.some(lacking, MOST_NAMED) + ".");
            }
            evaluation.inReadingOrder().stream()
                    .flatMap(card -> oneLocation(card).stream())
                    .limit(MOST_NAMED)
                    .forEach(remarks::add);
        }
        tooFewTargets().ifPresent(remarks::add);
        return remarks;
    }

    private Optional<String> againstTheBaseline() {
        Comparison.Standing first = evaluation.comparison().ranking().get(0);
        String baseline = evaluation.results().baseline();
        return evaluation
                .comparison()
                .lead()
                .filter(lead -> first.pValue() >= 0 && !lead.runnerUp().equals(baseline))
                .map(lead -> "Its score is " + Format.percent(1 - first.skill(), 1) + " below that of the baseline, "
                        + baseline
                        + (first.pValue() < Evaluation.SIGNIFICANT
                                ? ", by more than noise."
                                : ", which could be noise."));
    }

    private Optional<String> ours() {
        List<Comparison.Standing> ranked = evaluation.comparison().ranking().stream()
                .filter(Comparison.Standing::isRanked)
                .toList();
        List<String> places = ranked.stream()
                .filter(standing -> evaluation.isOurs(standing.model()))
                .map(standing -> standing.model() + " is number " + evaluation.rank(standing))
                .toList();
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of("Ours, among " + Wording.count(ranked.size(), "ranked model") + ": "
                        + Wording.some(places, MOST_NAMED) + ".");
    }

    private Optional<String> tooFewTargets() {
        Comparison.Rules rules = evaluation.info().rules();
        double baseline =
                evaluation.card(evaluation.results().baseline()).overall().get(Metric.N);
        long count = evaluation.cards().stream()
                .filter(card -> !rules.admits(card.overall().get(Metric.N), baseline))
                .count();
        return count == 0
                ? Optional.empty()
                : Optional.of(Wording.count(count, "model") + " with less than "
                        + Format.significant(100 * rules.leastShare()) + "% of the baseline's targets "
                        + (count == 1 ? "is" : "are") + " scored but not ranked.");
    }

    private boolean lacksLevels(Scorecard card) {
        return evaluation.info().score().usesQuantiles()
                && !card.overall().isEmpty()
                && Double.isNaN(card.overall().get(Metric.WIS));
    }

    /** A score that is mostly one place's. */
    private Optional<String> oneLocation(Scorecard card) {
        boolean relative = evaluation.info().quantity().accumulates()
                || evaluation.info().score().isRelative();
        boolean logs = evaluation.info().score() == Loss.LOG_WIS;
        Metric metric = relative ? Metric.MEAN_REL_WIS : logs ? Metric.LOG_WIS : Metric.WIS;
        double all = 0;
        double most = 0;
        int worst = 0;
        int forecast = 0;
        for (int location = 0; location < card.byLocation().size(); location++) {
            double total = total(card.byLocation().get(location), metric);
            all += total;
            forecast += total > 0 ? 1 : 0;
            if (total > most) {
                most = total;
                worst = location;
            }
        }
        double share = most / all;
        return forecast >= MANY_LOCATIONS && share > 0.5
                ? Optional.of(
                        Format.percent(share, 1) + " of the " + (relative ? "relative " : "") + "interval score of "
                                + card.model() + " comes from " + evaluation.locationLabel(worst) + " alone.")
                : Optional.empty();
    }

    private static double total(List<Scores> byHorizon, Metric metric) {
        double total = 0;
        for (Scores scores : byHorizon) {
            double sum = scores.get(Metric.N) * scores.get(metric);
            total += Double.isFinite(sum) ? sum : 0;
        }
        return total;
    }
}
