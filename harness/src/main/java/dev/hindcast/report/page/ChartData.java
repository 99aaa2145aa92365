package dev.hindcast.report.page;

import dev.hindcast.model.Levels;
import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.report.summary.Labels;
import dev.hindcast.report.summary.ShownMetric;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.BaselineComparison;
import dev.hindcast.score.Metric;
import dev.hindcast.score.OriginScores;
import dev.hindcast.score.Scorecard;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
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
                                        "id", standing.model(),
                                        "skill", standing.skill(),
                                        "lower", standing.lower(),
                                        "upper", standing.upper(),
                                        "ours", evaluation.isOurs(standing.model())))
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

    public Map<String, Object> errors() {
        ShownMetric shown = ShownMetric.leading(evaluation);
        return Json.object(
                "axis", axis(shown),
                "scores",
                        byModel(card -> card.byHorizon().stream()
                                .map(scores -> scores.get(shown.metric()))
                                .toList()));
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
                        byModel(card -> Stream.concat(Stream.of(card.overall()), card.byHorizon().stream())
                                .map(scores -> IntStream.range(0, Levels.MEDIAN)
                                        .mapToDouble(lower -> Explorer.shortened(scores.coverage(lower)))
                                        .toArray())
                                .toList()));
    }

    public Map<String, Object> wisParts() {
        boolean relative = evaluation.info().quantity().accumulates();
        List<Metric> parts = relative
                ? List.of(Metric.REL_DISPERSION, Metric.REL_OVERPREDICTION, Metric.REL_UNDERPREDICTION)
                : List.of(Metric.DISPERSION, Metric.OVERPREDICTION, Metric.UNDERPREDICTION);
        return Json.object(
                "axis",
                relative
                        ? Json.object("label", "Mean score ÷ outcome", "unit", "share")
                        : Json.object("label", "Mean WIS", "unit", "number"),
                "parts",
                byModel(card -> parts.stream().map(card.overall()::get).toList()));
    }

    /** Each model's score at each origin, and its ratio to the baseline's. */
    public Map<String, Object> overTime() {
        List<Integer> origins = evaluation.origins();
        boolean relative = evaluation.info().quantity().accumulates();
        Function<OriginScores, OriginScores.Mean> score = relative ? OriginScores::relativeError : OriginScores::logWis;
        return Json.object(
                "days",
                        origins.stream()
                                .map(origin -> timeline().originDate(origin).toEpochDay())
                                .toList(),
                "axis", axis(relative ? ShownMetric.RELATIVE_ERROR : ShownMetric.LOG_WIS),
                "scores",
                        byModel(card -> card.byOrigin().values().stream()
                                .mapToDouble(scores ->
                                        Explorer.shortened(score.apply(scores).value()))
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
