package dev.hindcast.report.page;

import dev.hindcast.longrange.LongRangeResults;
import dev.hindcast.parallel.InOrder;
import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.result.Results;
import dev.hindcast.series.Outcomes;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What the sections of report.html draw on.
 *
 * @param colours of the models that the tables mark: all if they are few, and else ours alone
 * @param locations the indices of those that the page shows, in the order of their names
 * @param largest the place of the largest among {@code locations}
 * @param thinned how the page leaves things out to stay small; empty if it does not
 * @param explorer each location's forecasts, as JSON that the page parses only when the location is picked
 * @param longRange the rows of long-range.csv; none if the long range was not backtested
 */
public record ReportPage(
        Evaluation evaluation,
        Map<String, String> colours,
        List<Integer> locations,
        int largest,
        String thinned,
        List<String> explorer,
        List<LongRangeResults.Row> longRange) {
    /** Orange, against the blue of the teams. */
    static final String OUR_COLOUR = "#c8571b";

    private static final int MOST_LOCATIONS = 200;
    /** About 8 MB of the page. */
    private static final int MOST_NUMBERS = 3_000_000;

    public static ReportPage of(Evaluation evaluation, List<LongRangeResults.Row> longRange, int threads) {
        Results results = evaluation.results();
        double[] sizes = results.locations().stream()
                .mapToDouble(
                        outcomes -> size(outcomes, evaluation.info().quantity().accumulates()))
                .toArray();
        List<Integer> largest = IntStream.range(0, sizes.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -sizes[i]))
                .limit(MOST_LOCATIONS)
                .toList();
        List<Integer> shown = largest.stream()
                .sorted(
                        evaluation.info().locationNames().isEmpty()
                                ? Comparator.<Integer>naturalOrder()
                                : Comparator.comparing(evaluation::locationLabel))
                .toList();
        double origins = shown.stream()
                .mapToDouble(i -> results.attempts(results.baseline(), i).size())
                .sum();
        double numbers = origins * Explorer.numbersPerOrigin(results, largest.get(0));
        int stride = (int) Math.max(1, Math.ceil(numbers / MOST_NUMBERS));
        List<String> explorer = new ArrayList<>();
        if (evaluation.info().form().isSeries()) {
            InOrder.map(
                    threads, shown.size(), i -> Html.json(Explorer.of(results, shown.get(i), stride)), explorer::add);
        }
        return new ReportPage(
                evaluation,
                colours(evaluation),
                shown,
                shown.indexOf(largest.get(0)),
                thinned(shown.size(), sizes.length, explorer.isEmpty() ? 1 : stride),
                explorer,
                longRange);
    }

    public ChartData charts() {
        return new ChartData(this, evaluation);
    }

    private static Map<String, String> colours(Evaluation evaluation) {
        List<String> models = evaluation.results().withBaseline();
        return evaluation.hasManyModels()
                ? models.stream().filter(evaluation::isOurs).collect(Collectors.toMap(id -> id, id -> OUR_COLOUR))
                : Html.colours(models);
    }

    private static double size(Outcomes outcomes, boolean accumulates) {
        return accumulates
                ? outcomes.upTo(outcomes.last())
                : Explorer.values(outcomes).filter(Double::isFinite).average().orElse(0);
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
}
