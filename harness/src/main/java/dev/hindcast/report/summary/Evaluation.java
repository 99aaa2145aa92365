package dev.hindcast.report.summary;

import static java.util.Objects.requireNonNull;

import dev.hindcast.result.Results;
import dev.hindcast.score.BaselineComparison;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.OriginScores;
import dev.hindcast.score.Scorecard;
import dev.hindcast.score.Scoring;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A run's results, scored and compared. {@code cards} has the baseline's too. */
public record Evaluation(RunInfo info, Results results, List<Scorecard> cards, Comparison comparison) {
    static final double SIGNIFICANT = 0.05;
    /** More do not fit in one line chart, or on one screen of a terminal. */
    private static final int FEW_MODELS = 12;

    private static final int MOST_NAMED = 4;

    public static Evaluation of(RunInfo info, Results results, int threads) {
        Scoring.Result scored = Scoring.of(results, info.quantity(), info.rules(), threads);
        return new Evaluation(info, results, scored.cards(), scored.comparison());
    }

    /** The scorecards of the scenario's own models. */
    public List<Scorecard> listed() {
        return cards.subList(0, results.models().size());
    }

    public Scorecard card(String model) {
        return cards.get(results.withBaseline().indexOf(model));
    }

    public BaselineComparison againstBaseline(String model) {
        return requireNonNull(comparison.againstBaseline().get(model));
    }

    public boolean hasManyModels() {
        return cards.size() > FEW_MODELS;
    }

    /** Whether the pages are laid out around the ranking: for a hub, or for many models. */
    public boolean isLeaderboard() {
        return hasManyModels() || !info.teams().isEmpty();
    }

    /** Whether a model was run here, beside a hub's teams. */
    public boolean isOurs(String model) {
        return !info.teams().isEmpty() && !info.teams().contains(model);
    }

    /** The {@linkplain #listed listed} scorecards; on a leaderboard, best first. */
    List<Scorecard> inReadingOrder() {
        return !isLeaderboard()
                ? listed()
                : comparison.ranking().stream()
                        .map(Comparison.Standing::model)
                        .filter(results.models()::contains)
                        .map(this::card)
                        .toList();
    }

    /** From 1; equal skills share a rank. */
    int rank(Comparison.Standing standing) {
        return 1
                + (int) comparison.ranking().stream()
                        .filter(other -> other.skill() < standing.skill())
                        .count();
    }

    /** Those of any location, ascending. */
    public List<Integer> origins() {
        return List.copyOf(cards.get(0).byOrigin().keySet());
    }

    public TimeLabels times() {
        return new TimeLabels(results.timeline(), !info.teams().isEmpty());
    }

    public String locationLabel(int location) {
        return info.label(results.locations().get(location).location());
    }

    /** Who leads, and whether the lead is more than noise. */
    public String verdict() {
        if (comparison.lead().isEmpty()) {
            if (cards.size() == 1) {
                return "Only " + cards.get(0).model() + " was run, so there is nothing to compare it with.";
            }
            return comparison.ranking().get(0).isRanked()
                    ? "No model has enough targets to be ranked beside " + results.baseline() + "."
                    : "No two models have a scored target in common, so none can be called better.";
        }
        Comparison.Lead lead = comparison.lead().get();
        if (lead.ratio() == 1) {
            double best = comparison.ranking().get(0).skill();
            List<String> others = comparison.ranking().stream()
                    .skip(1)
                    .filter(standing -> standing.skill() == best)
                    .map(Comparison.Standing::model)
                    .toList();
            return lead.leader() + " ties for the lead with " + named(others) + ".";
        }
        String margin = lead.leader() + " leads, with " + scoreName() + " " + Format.percent(1 - lead.ratio(), 1)
                + " below that of " + lead.runnerUp();
        if (Double.isNaN(lead.pValue())) {
            return margin + "; with one location, resampling cannot tell that from noise (see diebold-mariano.csv).";
        }
        return margin + (lead.pValue() < SIGNIFICANT ? "; the lead is more than noise" : "; the lead could be noise")
                + " (adjusted p " + (lead.pValue() < 0.001 ? "" : "= ") + Format.pValue(lead.pValue()) + ").";
    }

    private static String named(List<String> names) {
        return names.size() <= MOST_NAMED + 1
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED)) + " and " + (names.size() - MOST_NAMED) + " more";
    }

    public List<String> remarks() {
        return new Remarks(this).all();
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
        return Labels.of(info.quantity()).title() + " from " + named(info.data()) + ": "
                + Wording.count(results.locations().size(), "location") + ", " + when() + ", "
                + times().reach(results.horizons()) + ".";
    }

    /** A daily total's origins begin at a threshold, and so differ by location; other studies share theirs. */
    private String when() {
        if (info.quantity().isDailyTarget() && !times().isHub()) {
            return Wording.count(
                    cards.get(0).byOrigin().values().stream()
                            .mapToLong(OriginScores::locations)
                            .sum(),
                    "origin");
        }
        List<Integer> origins = origins();
        LocalDate first = results.timeline().originDate(origins.get(0));
        LocalDate last = results.timeline().originDate(origins.get(origins.size() - 1));
        return Wording.count(origins.size(), times().origin())
                + (first.equals(last) ? " on " + first : " from " + first + " to " + last);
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
