package dev.hindcast.report.summary;

import dev.hindcast.longrange.Accuracy;
import dev.hindcast.longrange.Accuracy.AgainstBaseline;
import dev.hindcast.longrange.Accuracy.Intervals;
import dev.hindcast.longrange.HighestSoFar;
import dev.hindcast.longrange.LongRangeResults.Row;
import dev.hindcast.longrange.PeakLead.Pooled;
import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.text.Wording;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.BinomialDistribution;

/** The long-range backtest in sentences: peak dates against the baseline, the intervals' coverage, and the limits. */
record LongRangeVerdict(LongRangeTables tables) {
    /** One tail of a two-sided test at 5%. */
    private static final double TAIL = 0.025;

    /** A coverage is quoted only if it rests on this many intervals. */
    private static final int FEWEST_INTERVALS = 5;

    /** How a model's peak dates compare with the baseline's. */
    private enum Standing {
        BETTER("better than"),
        UNCLEAR("neither clearly better nor worse than"),
        WORSE("worse than");

        private final String words;

        Standing(String words) {
            this.words = words;
        }

        /** A sign test over waves, since the origins of one wave err together. The median errors must not disagree. */
        static Standing of(Accuracy accuracy) {
            AgainstBaseline baseline = accuracy.baseline();
            var chance = new BinomialDistribution(null, baseline.wavesWon() + baseline.wavesLost(), 0.5);
            if (chance.cumulativeProbability(baseline.wavesLost()) < TAIL
                    && accuracy.medianError() <= baseline.medianError()) {
                return BETTER;
            }
            return chance.cumulativeProbability(baseline.wavesWon()) < TAIL
                            && accuracy.medianError() >= baseline.medianError()
                    ? WORSE
                    : UNCLEAR;
        }
    }

    List<String> paragraphs() {
        if (tables.rows().stream().noneMatch(row -> row.model().equals(HighestSoFar.ID))) {
            return List.of("This run comes from an earlier version. It has no baseline, pools the origins before and"
                    + " after the peak, and leaves out "
                    + Wording.count(tables.rows().get(0).unfinishedWaves(), "unfinished wave")
                    + ". Run it again for a verdict.");
        }
        return Stream.of(
                        before(),
                        after(),
                        coverage("own 95% intervals", Accuracy::own),
                        coverage("widened intervals", Accuracy::widened),
                        limits())
                .filter(text -> !text.isEmpty())
                .toList();
    }

    private String before() {
        Map<Standing, List<Row>> byStanding = dated(Pooled.BEFORE)
                .collect(Collectors.groupingBy(row -> Standing.of(row.accuracy()), TreeMap::new, Collectors.toList()));
        return byStanding.isEmpty()
                ? "No model dated the peak of a finished wave before it came."
                : byStanding.entrySet().stream()
                        .map(entry -> finding(entry.getKey(), entry.getValue()))
                        .collect(Collectors.joining(" "));
    }

    private static String finding(Standing standing, List<Row> rows) {
        List<Accuracy> models = rows.stream().map(Row::accuracy).toList();
        return "Before the peak, " + rows.stream().map(Row::model).collect(Collectors.joining(", ")) + " dated it "
                + standing.words + " " + HighestSoFar.ID + ": closer in "
                + span(models, model -> (double) model.baseline().wavesWon() / model.waves(), LongRangeVerdict::percent)
                + " of the finished waves, with " + errors(models) + ".";
    }

    private static String errors(List<Accuracy> models) {
        return "a median error in days of " + span(models, Accuracy::medianError, Format::count) + " against "
                + span(models, model -> model.baseline().medianError(), Format::count);
    }

    /** Names no winner: hindsight picks these origins as those at which the highest week so far is the peak. */
    private String after() {
        List<Accuracy> models = dated(Pooled.AFTER).map(Row::accuracy).toList();
        return models.isEmpty()
                ? ""
                : "After the peak, the models had " + errors(models) + " for " + HighestSoFar.ID
                        + ", which by then has only to read the peak off the data.";
    }

    private Stream<Row> dated(Pooled lead) {
        return rows(WaveQuantity.PEAK_DATE, lead).filter(row -> row.accuracy().n() > 0);
    }

    private String coverage(String name, Function<Accuracy, Intervals> kind) {
        return Stream.of(WaveQuantity.PEAK_DATE, WaveQuantity.FINAL_SIZE)
                .filter(quantity -> !intervals(quantity, Pooled.ALL, kind).isEmpty())
                .map(quantity -> {
                    List<Intervals> before = intervals(quantity, Pooled.BEFORE, kind);
                    return "For the " + (quantity == WaveQuantity.PEAK_DATE ? "peak" : "final size") + ", the models’ "
                            + name
                            + " held " + held(intervals(quantity, Pooled.ALL, kind))
                            + (before.isEmpty() ? "" : "; before the peak, " + held(before)) + ".";
                })
                .collect(Collectors.joining(" "));
    }

    private List<Intervals> intervals(WaveQuantity quantity, Pooled lead, Function<Accuracy, Intervals> kind) {
        return rows(quantity, lead)
                .map(row -> kind.apply(row.accuracy()))
                .filter(intervals -> intervals.n() + intervals.unsettled() >= FEWEST_INTERVALS)
                .toList();
    }

    private static String held(List<Intervals> models) {
        String finished = span(models, Intervals::coverage, LongRangeVerdict::percent) + " in finished waves";
        if (models.stream().allMatch(intervals -> intervals.unsettled() == 0)) {
            return finished;
        }
        String atMost =
                "at most " + span(models, Intervals::coverageAtMost, LongRangeVerdict::percent) + " in all waves";
        return models.stream().allMatch(intervals -> intervals.n() >= FEWEST_INTERVALS)
                ? finished + " and " + atMost
                : atMost;
    }

    /** The range of a score over the models. */
    private static <T> String span(List<T> models, ToDoubleFunction<T> score, DoubleFunction<String> format) {
        DoubleSummaryStatistics scores = models.stream().mapToDouble(score).summaryStatistics();
        String least = format.apply(scores.getMin());
        String most = format.apply(scores.getMax());
        return least.equals(most) ? least : Format.range(least, most);
    }

    private static String percent(double share) {
        return Format.percent(share, 0);
    }

    private String limits() {
        // The baseline has a figure at every origin, so its row counts every wave.
        Row baseline =
                tables.of(HighestSoFar.ID, WaveQuantity.PEAK_DATE).findFirst().orElseThrow();
        int unfinished = baseline.unfinishedWaves();
        String limits =
                "The baseline for a peak is " + HighestSoFar.ID + ", the middle of the highest week known at the"
                        + " origin; for a final size it is the count so far. The comparison is of these waves, and cannot tell"
                        + " how later ones will go.";
        return unfinished == 0
                ? limits
                : limits + " Of " + Wording.count((long) baseline.accuracy().waves() + unfinished, "wave") + ", "
                        + unfinished
                        + " had not finished. Errors, widths and scores leave unfinished waves out, which favours"
                        + " short ones. “At most” counts an unfinished wave as a miss only if it has already passed the interval.";
    }

    private Stream<Row> rows(WaveQuantity quantity, Pooled lead) {
        return tables.models().stream()
                .flatMap(model -> tables.of(model, quantity))
                .filter(row -> row.lead() == lead);
    }
}
