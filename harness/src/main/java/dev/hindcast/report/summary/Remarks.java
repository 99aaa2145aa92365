package dev.hindcast.report.summary;

import dev.hindcast.result.Loss;
import dev.hindcast.score.CategoryScorer;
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
        Verdict verdict = new Verdict(evaluation);
        verdict.againstTheBaseline().ifPresent(remarks::add);
        verdict.ofASweep().ifPresent(remarks::add);
        ours().ifPresent(remarks::add);
        remarks.addAll(new CovariateSummary(evaluation).remarks());
        if (!evaluation.isLeaderboard()) {
            for (Scorecard card : evaluation.listed()) {
                if (lacksLevels(card)) {
                    remarks.add(
                            card.model()
                                    + " lacks some quantile levels. It is compared on the levels that it has, or on its point forecasts if it has none.");
                }
                oneLocation(card).ifPresent(remarks::add);
            }
        } else {
            List<String> lacking = evaluation.inReadingOrder().stream()
                    .filter(this::lacksLevels)
                    .map(Scorecard::model)
                    .toList();
            if (!lacking.isEmpty()) {
                remarks.add(
                        "These models lack some quantile levels, so they are compared on fewer levels or on their point forecasts: "
                                + Wording.some(lacking, MOST_NAMED) + ".");
            }
            evaluation.inReadingOrder().stream()
                    .flatMap(card -> oneLocation(card).stream())
                    .limit(MOST_NAMED)
                    .forEach(remarks::add);
        }
        capped().ifPresent(remarks::add);
        tooFewTargets().ifPresent(remarks::add);
        return remarks;
    }

    private Optional<String> capped() {
        long count = (long) evaluation.cards().stream()
                .mapToDouble(card -> card.overall().get(Metric.N_CAPPED))
                .sum();
        return count == 0 || evaluation.info().score() != Loss.LOG_SCORE
                ? Optional.empty()
                : Optional.of(Wording.count(count, "forecast")
                        + " gave almost no probability to what happened; the log score of each is capped at "
                        + CategoryScorer.HIGHEST_LOG_SCORE + ".");
    }

    private Optional<String> ours() {
        List<Comparison.Standing> ranked = evaluation.comparison().ranking().stream()
                .filter(standing -> standing.rank() > 0)
                .toList();
        List<String> places = ranked.stream()
                .filter(standing -> evaluation.isOurs(standing.model()))
                .map(standing -> standing.model() + " is number " + standing.rank())
                .toList();
        return places.isEmpty()
                ? Optional.empty()
                : Optional.of("The places of our models among " + Wording.count(ranked.size(), "ranked model") + ": "
                        + Wording.some(places, MOST_NAMED) + ".");
    }

    private Optional<String> tooFewTargets() {
        int count = evaluation.comparison().tooFewTargets();
        String whose = evaluation.isOurs(evaluation.results().baseline()) ? "the team with the most" : "the baseline";
        return count == 0
                ? Optional.empty()
                : Optional.of(
                        Wording.count(count, "model")
                                + (count == 1 ? " is not ranked, because it" : " are not ranked, because they")
                                + " forecast less than "
                                + Format.significant(100 * evaluation.info().leastShare()) + "% as many targets as "
                                + whose
                                + ". The scores are still in ranking.csv. To change that limit, set least-share in the scenario.");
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
