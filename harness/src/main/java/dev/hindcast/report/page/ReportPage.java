package dev.hindcast.report.page;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.Interval;
import dev.hindcast.model.Levels;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.report.summary.DisplayTable;
import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.report.summary.RunInfo;
import dev.hindcast.report.summary.RunTables;
import dev.hindcast.result.Results;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scorecard;
import dev.hindcast.series.Outcomes;
import dev.hindcast.text.Json;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What report.html shows.
 *
 * @param thinned how the page leaves things out to stay small; empty if it does not
 * @param data the charts' numbers, as JSON
 * @param explorer each location's forecasts, as JSON that the page parses only when the location is picked
 */
public record ReportPage(
        RunInfo info,
        String verdict,
        List<String> remarks,
        String scope,
        String baseline,
        Map<String, String> colours,
        Map<String, DisplayTable> tables,
        String thinned,
        String data,
        List<String> explorer) {
    private static final int MOST_LOCATIONS = 200;
    /** About 12 MB of the page. */
    private static final int MOST_NUMBERS = 3_000_000;

    public static ReportPage of(Evaluation evaluation, int threads) {
        Results results = evaluation.results();
        List<Integer> largest = IntStream.range(0, results.locations().size())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        i -> -size(results.locations().get(i))))
                .limit(MOST_LOCATIONS)
                .toList();
        List<Integer> shown = largest.stream().sorted().toList();
        double origins = shown.stream()
                .mapToDouble(i -> results.attempts(results.baseline(), i).size())
                .sum();
        double numbers = origins * results.models().size() * Explorer.numbersPerForecast(results.horizons());
        int stride = (int) Math.ceil(numbers / MOST_NUMBERS);
        List<String> explorer = new ArrayList<>();
        InOrder.map(threads, shown.size(), i -> Html.json(Explorer.of(results, shown.get(i), stride)), explorer::add);

        RunTables run = new RunTables(evaluation);
        Map<String, DisplayTable> tables = Map.of(
                "ranking", run.ranking(),
                "errors", run.errors(),
                "increase", run.increaseErrors(),
                "phases", run.phases(),
                "coverage", run.coverage(Interval.NINETY_FIVE),
                "wis", run.relativeWis(),
                "heat", run.heatMap(shown),
                "skipped", run.skipped());
        Map<String, String> colours = Html.colours(results.withBaseline());
        Map<String, Object> data = Json.object(
                "target", evaluation.info().quantity().name(),
                "horizons", results.horizons(),
                "nominal",
                        IntStream.range(0, Levels.MEDIAN)
                                .mapToDouble(lower -> 1 - 2 * Levels.at(lower))
                                .toArray(),
                "models",
                        evaluation.listed().stream()
                                .map(card -> model(card, requireNonNull(colours.get(card.model()))))
                                .toList(),
                "ranking",
                        evaluation.comparison().ranking().stream()
                                .map(Comparison.Standing::model)
                                .toList(),
                "locations",
                        shown.stream()
                                .map(i -> results.locations().get(i).location())
                                .toList(),
                "largest", shown.indexOf(largest.get(0)));
        return new ReportPage(
                evaluation.info(),
                evaluation.verdict(),
                evaluation.remarks(),
                evaluation.scope(),
                results.baseline(),
                colours,
                tables,
                thinned(shown.size(), results.locations().size(), stride),
                Html.json(data),
                explorer);
    }

    private static double size(Outcomes outcomes) {
        return outcomes.upTo(outcomes.last());
    }

    private static String thinned(int shown, int locations, int stride) {
        List<String> cuts = new ArrayList<>();
        if (shown < locations) {
            cuts.add("the heat map and the explorer show the " + shown + " largest of "
                    + Wording.count(locations, "location"));
        }
        if (stride > 1) {
            cuts.add("the explorer shows one origin in " + stride);
        }
        return cuts.isEmpty()
                ? ""
                : "This page is thinned to stay small: " + String.join(", and ", cuts)
                        + ". The scores and the CSV files cover all.";
    }

    private static Map<String, Object> model(Scorecard card, String colour) {
        return Json.object(
                "id", card.model(),
                "colour", colour,
                "error",
                        card.byHorizon().stream()
                                .map(scores -> scores.get(Metric.MEAN_REL_ERROR))
                                .toList(),
                "coverage",
                        Stream.concat(Stream.of(card.overall()), card.byHorizon().stream())
                                .map(scores -> IntStream.range(0, Levels.MEDIAN)
                                        .mapToDouble(scores::coverage)
                                        .toArray())
                                .toList(),
                "parts",
                        Stream.of(Metric.REL_DISPERSION, Metric.REL_OVERPREDICTION, Metric.REL_UNDERPREDICTION)
                                .map(card.overall()::get)
                                .toList(),
                "origins", card.byOrigin().keySet(),
                "errorByOrigin",
                        card.byOrigin().values().stream()
                                .map(scores -> scores.relativeError().value())
                                .toList());
    }
}
