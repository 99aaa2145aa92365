package dev.hindcast.report.summary;

import static java.util.Objects.requireNonNull;

import dev.hindcast.result.Results;
import dev.hindcast.score.BaselineComparison;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.CovariateWorth;
import dev.hindcast.score.Metric;
import dev.hindcast.score.ModelScores;
import dev.hindcast.score.OriginScores;
import dev.hindcast.score.PeakRecord;
import dev.hindcast.score.Scorecard;
import dev.hindcast.score.Scoring;
import dev.hindcast.text.Wording;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A run's results, scored and compared. {@code scores} has the baseline's too. */
public record Evaluation(
        RunInfo info,
        Results results,
        List<ModelScores> scores,
        Comparison comparison,
        List<CovariateWorth> covariates,
        List<PeakRecord> peaks) {
    /** More do not fit in one line chart, or on one screen of a terminal. */
    private static final int FEW_MODELS = 12;

    private static final int MOST_NAMED = 4;

    public static Evaluation of(RunInfo info, Results results, int threads) {
        Scoring.Result scored = Scoring.of(results, info.quantity(), info.rules(), threads);
        return new Evaluation(
                info,
                results,
                scored.models(),
                scored.comparison(),
                CovariateWorth.of(info.covariates().pairs(), results, info.rules(), threads),
                info.form().isPeak()
                        ? results.models().stream()
                                .map(model -> PeakRecord.of(results, info.rules(), model))
                                .toList()
                        : List.of());
    }

    /** Each model's scorecard on all its own targets, the baseline's too. */
    public List<Scorecard> cards() {
        return scores.stream().map(ModelScores::own).toList();
    }

    /** The same of the scenario's own models. */
    public List<Scorecard> listed() {
        return cards().subList(0, results.models().size());
    }

    public boolean hasSamples() {
        return scores.stream().anyMatch(own -> own.own().overall().get(Metric.N_CRPS) > 0);
    }

    /** The columns of its score tables. */
    public List<Metric> metrics() {
        return Stream.concat(Metric.USUAL.stream(), addedMetrics().stream()).toList();
    }

    /** Those that only a run with categories or samples has. */
    public List<Metric> addedMetrics() {
        return info.form().hasCategories() ? Metric.OF_CATEGORIES : hasSamples() ? Metric.OF_SAMPLES : List.of();
    }

    public ModelScores scoresOf(String model) {
        return scores.stream()
                .filter(own -> own.model().equals(model))
                .findFirst()
                .orElseThrow();
    }

    public Scorecard card(String model) {
        return scoresOf(model).own();
    }

    /** Whether some model lacks targets that the baseline has, so that its means cannot be set beside the others'. */
    public boolean hasPartialModels() {
        double all = card(results.baseline()).overall().get(Metric.N);
        return scores.stream()
                .anyMatch(own -> !own.own().overall().isEmpty()
                        && own.baseline().overall().get(Metric.N) < all);
    }

    /**
     * Returns a model's mean loss for a chart: the baseline's mean, times the model's multiple of it on the targets that
     * the two share. For a model with all of the baseline's targets that is its plain mean on them.
     *
     * @param loss picks a mean from a scorecard
     * @param whole picks the loss that {@code loss} is a part of, or the same one
     */
    public double charted(String model, ToDoubleFunction<Scorecard> loss, ToDoubleFunction<Scorecard> whole) {
        ModelScores own = scoresOf(model);
        double factor = whole.applyAsDouble(card(results.baseline())) / whole.applyAsDouble(own.baseline());
        return loss.applyAsDouble(own.shared()) * (Double.isFinite(factor) ? factor : 1);
    }

    public BaselineComparison againstBaseline(String model) {
        return requireNonNull(comparison.againstBaseline().get(model));
    }

    public boolean hasManyModels() {
        return scores.size() > FEW_MODELS;
    }

    /** Whether the pages are laid out around the ranking: for a hub, or for many models. */
    public boolean isLeaderboard() {
        return hasManyModels() || !info.teams().isEmpty();
    }

    /** Whether a model was run here, beside a hub's teams. */
    public boolean isOurs(String model) {
        return !info.teams().isEmpty() && !info.teams().contains(model);
    }

    public boolean hadHindsight(String model) {
        return info.hindsight().contains(model);
    }

    /** Explains why no model is ranked, if that is so. */
    public Optional<String> whyNoRanking() {
        if (comparison.ranking().stream()
                .anyMatch(standing ->
                        standing.isRanked() && !card(standing.model()).overall().isEmpty())) {
            return Optional.empty();
        }
        Scorecard baseline = card(results.baseline());
        if (baseline.issued() == 0) {
            return Optional.of("the baseline forecast nothing ("
                    + commonestSkip(baseline).orElseThrow() + "); name another as the scenario's baseline");
        }
        return Optional.of(
                cards().stream().allMatch(card -> card.overall().isEmpty())
                        ? "the target data have no outcome for any forecast yet; see origins and outcomes"
                        : "no other model has a scored target in common with the baseline, " + baseline.model()
                                + "; name another as the scenario's baseline");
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

    /** Those of any location, ascending. */
    public List<Integer> origins() {
        return List.copyOf(scores.get(0).own().byOrigin().keySet());
    }

    public TimeLabels times() {
        return new TimeLabels(
                results.timeline(), !info.teams().isEmpty(), info.form().hasHorizons());
    }

    public String locationLabel(int location) {
        return info.label(results.locations().get(location).location());
    }

    /** Who leads, and whether the lead is more than noise. */
    public String verdict() {
        Verdict verdict = new Verdict(this);
        return verdict.ofTheLead()
                + verdict.ofHindsight().map(caveat -> " " + caveat).orElse("");
    }

    static String named(List<String> names) {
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
            case RPS -> "a ranked probability score";
            case LOG_SCORE -> "a log score";
            case CRPS -> "a continuous ranked probability score";
            case ENERGY -> "an energy score";
        };
    }

    /** What was forecast, where and when. */
    public String scope() {
        return "Target: " + info.form().name().orElse(Labels.of(info.quantity()).target()) + ", read from "
                + named(info.data()) + ". The study has "
                + Wording.count(results.locations().size(), "location") + " and " + when()
                + (info.form().hasHorizons() ? ", " + times().reach(results.horizons()) : "") + ".";
    }

    /** A daily total's origins begin at a threshold, and so differ by location; other studies share theirs. */
    private String when() {
        if (info.quantity().isDailyTarget() && !times().isHub()) {
            return Wording.count(
                    scores.get(0).own().byOrigin().values().stream()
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
        return listed().stream().flatMap(card -> commonestSkip(card).stream()).toList();
    }

    private static Optional<String> commonestSkip(Scorecard card) {
        return card.skipped().values().stream()
                .flatMap(reasons -> reasons.entrySet().stream())
                .max(Map.Entry.comparingByValue())
                .map(reason -> card.model() + ": " + reason.getKey());
    }
}
