package dev.hindcast.report.page;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.Levels;
import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.report.summary.Labels;
import dev.hindcast.report.summary.ShownMetric;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.BaselineComparison;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.LossRatio;
import dev.hindcast.score.Metric;
import dev.hindcast.score.OriginScores;
import dev.hindcast.score.Reliability;
import dev.hindcast.score.Scorecard;
import dev.hindcast.score.Scores;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The numbers for the script of each section of report.html. A list by model is in the scenario's order. */
public record ChartData(ReportPage page, Evaluation evaluation) {
    /** What every section needs. */
    public Map<String, Object> shared() {
        return Json.object(
                "models",
                        byModel(card -> Json.object(
                                "id", card.model(),
                                "colour", page.colours().getOrDefault(card.model(), ""),
                                "ours", evaluation.isOurs(card.model()))),
                "ranking",
                        evaluation.comparison().ranking().stream()
                                .map(standing -> Json.object(
                                        "id",
                                        standing.model(),
                                        "skill",
                                        standing.skill(),
                                        "acrossLocations",
                                        bounds(standing.acrossLocations()),
                                        "overTime",
                                        bounds(standing.overTime()),
                                        "hindsight",
                                        evaluation.hadHindsight(standing.model()),
                                        "ours",
                                        evaluation.isOurs(standing.model())))
                                .toList(),
                "baseline", evaluation.results().baseline(),
                "manyModels", evaluation.hasManyModels(),
                "ourColour", ReportPage.OUR_COLOUR,
                "horizons",
                        IntStream.rangeClosed(1, evaluation.results().horizons())
                                .mapToObj(timeline()::horizonNumber)
                                .toList(),
                "horizonsLabel", evaluation.times().horizons(),
                "originLabel", evaluation.times().origin());
    }

    private static double[] bounds(Comparison.Evidence evidence) {
        return new double[] {evidence.lower(), evidence.upper()};
    }

    private double charted(Scorecard model, ToDoubleFunction<Scorecard> loss) {
        return evaluation.charted(model.model(), loss, loss);
    }

    public Map<String, Object> errors() {
        ShownMetric shown = ShownMetric.leading(evaluation);
        return Json.object(
                "axis", axis(shown),
                "scores",
                        byModel(model -> IntStream.range(0, evaluation.results().horizons())
                                .mapToDouble(index -> charted(
                                        model,
                                        card -> card.byHorizon().get(index).get(shown.metric())))
                                .toArray()));
    }

    private static Map<String, Object> axis(ShownMetric shown) {
        return shown.isShare()
                ? Json.object("label", shown.title(), "unit", "share")
                : Json.object("label", "Mean " + shown.heading(), "unit", "number");
    }

    /** Over all horizons, and then at each. */
    public Map<String, Object> coverage() {
        return Json.object(
                "nominal",
                        IntStream.range(0, Levels.MEDIAN)
                                .mapToDouble(lower -> 1 - 2 * Levels.at(lower))
                                .toArray(),
                "observed",
                        byModel(card -> overallAndByHorizon(
                                        evaluation.scoresOf(card.model()).shared())
                                .map(scores -> IntStream.range(0, Levels.MEDIAN)
                                        .mapToDouble(lower -> Explorer.shortened(scores.coverage(lower)))
                                        .toArray())
                                .toList()));
    }

    private static Stream<Scores> overallAndByHorizon(Scorecard card) {
        return Stream.concat(Stream.of(card.overall()), card.byHorizon().stream());
    }

    public Map<String, Object> wisParts() {
        boolean relative = evaluation.info().quantity().accumulates();
        Metric whole = relative ? Metric.MEAN_REL_WIS : Metric.WIS;
        List<Metric> parts = relative
                ? List.of(Metric.REL_DISPERSION, Metric.REL_OVERPREDICTION, Metric.REL_UNDERPREDICTION)
                : List.of(Metric.DISPERSION, Metric.OVERPREDICTION, Metric.UNDERPREDICTION);
        return Json.object(
                "axis",
                relative
                        ? Json.object("label", "Mean score ÷ outcome", "unit", "share")
                        : Json.object("label", "Mean WIS", "unit", "number"),
                "parts",
                byModel(model -> parts.stream()
                        .map(part -> evaluation.charted(
                                model.model(),
                                card -> card.overall().get(part),
                                card -> card.overall().get(whole)))
                        .toList()));
    }

    /** Each model's score at each origin, and its ratio to the baseline's. */
    public Map<String, Object> overTime() {
        List<Integer> origins = evaluation.origins();
        ShownMetric shown = evaluation.info().form().hasCategories()
                ? ShownMetric.leading(evaluation)
                : evaluation.info().quantity().accumulates() ? ShownMetric.RELATIVE_ERROR : ShownMetric.LOG_WIS;
        return Json.object(
                "days",
                origins.stream()
                        .map(origin -> timeline().originDate(origin).toEpochDay())
                        .toList(),
                "axis",
                axis(shown),
                "scores",
                byModel(model -> origins.stream()
                        .mapToDouble(origin -> Explorer.shortened(scoreAt(origin, model, shown.metric())))
                        .toArray()),
                "ratios",
                byModel(card -> {
                    BaselineComparison against = evaluation.againstBaseline(card.model());
                    return origins.stream()
                            .mapToDouble(origin -> Explorer.shortened(
                                    against.fromOrigin(origin).value()))
                            .toArray();
                }));
    }

    private double scoreAt(int origin, Scorecard model, Metric metric) {
        if (evaluation.info().form().hasCategories()) {
            LossRatio baseline =
                    evaluation.againstBaseline(evaluation.results().baseline()).fromOrigin(origin);
            return baseline.own()
                    / (double) baseline.n()
                    * evaluation
                            .againstBaseline(model.model())
                            .fromOrigin(origin)
                            .value();
        }
        Function<OriginScores, OriginScores.Mean> score =
                metric == Metric.LOG_WIS ? OriginScores::logWis : OriginScores::relativeError;
        return charted(
                model,
                card -> score.apply(requireNonNull(card.byOrigin().get(origin))).value());
    }

    /** For each model, the mean of the probabilities within each tenth, and how often their categories happened. */
    public Map<String, Object> reliability() {
        return Json.object(
                "bins",
                byModel(card -> Reliability.of(evaluation.results(), card.model()).stream()
                        .map(bin -> ChartJson.rounded(bin.stated(), bin.observed(), (double) bin.count()))
                        .toList()));
    }

    /** For each model, its mean score at each lead to the real peak. */
    public Map<String, Object> peaks() {
        return Json.object(
                "period", evaluation.times().period(),
                "axis", axis(ShownMetric.leading(evaluation)),
                "scores",
                        evaluation.peaks().stream()
                                .map(record -> record.byLead().entrySet().stream()
                                        .map(lead -> ChartJson.rounded(
                                                lead.getKey(), lead.getValue().meanLoss()))
                                        .toList())
                                .toList());
    }

    /** {@code days} dates every time from {@code first} on that the explorer can show. */
    public Map<String, Object> explorer() {
        List<Outcomes> shown = page.locations().stream()
                .map(evaluation.results().locations()::get)
                .toList();
        List<Integer> origins = evaluation.origins();
        int first = shown.stream().mapToInt(Outcomes::first).reduce(origins.get(0), Math::min);
        int last = shown.stream()
                .mapToInt(Outcomes::last)
                .reduce(origins.get(origins.size() - 1) + evaluation.results().horizons(), Math::max);
        Labels labels = Labels.of(evaluation.info().quantity());
        return Json.object(
                "title", labels.title(),
                "changeTitle", "Change in " + labels.noun() + " by " + labels.period(),
                "period", labels.period(),
                "first", first,
                "days",
                        IntStream.rangeClosed(first, last)
                                .mapToDouble(timeline()::epochDay)
                                .toArray(),
                "originDays",
                        IntStream.rangeClosed(first, last)
                                .mapToDouble(timeline()::originDay)
                                .toArray(),
                "alphabet", PackedNumbers.ALPHABET,
                "statuses",
                        Stream.of(Attempt.Status.values()).map(Wording::name).toList(),
                "locations",
                        page.locations().stream().map(evaluation::locationLabel).toList(),
                "largest", page.largest());
    }

    private Timeline timeline() {
        return evaluation.results().timeline();
    }

    private List<Object> byModel(Function<Scorecard, Object> numbers) {
        return evaluation.listed().stream().map(numbers).toList();
    }
}
