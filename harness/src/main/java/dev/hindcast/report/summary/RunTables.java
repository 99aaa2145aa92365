package dev.hindcast.report.summary;

import dev.hindcast.model.Interval;
import dev.hindcast.numerics.Elementary;
import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scorecard;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables that a person reads about a run. */
public record RunTables(Evaluation evaluation) {
    public DisplayTable ranking() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Comparison.Standing standing : evaluation.comparison().ranking()) {
            Scorecard card = evaluation.card(standing.model());
            boolean isBaseline = standing.model().equals(evaluation.results().baseline());
            rows.add(List.of(
                    Cell.of(standing.model()),
                    Cell.of(Format.ratio(standing.skill()), standing.skill()),
                    Cell.of(
                            isBaseline
                                    ? "baseline"
                                    : Format.range(Format.ratio(standing.lower()), Format.ratio(standing.upper())),
                            standing.lower()),
                    Cell.of(Format.pValue(standing.pValue()), standing.pValue()),
                    Cell.count((double) standing.n()),
                    Cell.count((double) card.count(Attempt.Status.INELIGIBLE)),
                    Cell.count((double) card.count(Attempt.Status.FAILED))));
        }
        return new DisplayTable(
                "Ranking: " + evaluation.scoreName().replaceFirst("an? ", "") + " against "
                        + evaluation.results().baseline() + ", lower is better",
                List.of("model", "skill", "95% interval", "adjusted p", "targets", "ineligible", "failed"),
                rows);
    }

    public DisplayTable errors() {
        return byHorizon("Mean relative error", Metric.MEAN_REL_ERROR, 2);
    }

    public DisplayTable coverage(Interval interval) {
        return byHorizon(
                "Coverage of the " + interval.percent() + "% interval",
                Metric.valueOf("COVERAGE_" + interval.percent()),
                1);
    }

    public DisplayTable relativeWis() {
        return byHorizon("Mean weighted interval score, relative to the outcome", Metric.MEAN_REL_WIS, 2);
    }

    public DisplayTable increaseErrors() {
        return byHorizon("Median error relative to the increase since the origin", Metric.MEDIAN_INCREASE_ERROR, 1);
    }

    private DisplayTable byHorizon(String title, Metric metric, int decimals) {
        return byModel(
                title,
                IntStream.rangeClosed(1, evaluation.results().horizons()).mapToObj(horizon -> "day " + horizon),
                card -> card.byHorizon().stream().map(scores -> Cell.percent(scores.get(metric), decimals)));
    }

    public DisplayTable phases() {
        int horizon = furthest();
        return byModel(
                "Mean relative error at day " + horizon + ", by the phase of the wave",
                Stream.of("growing", "near the peak", "declining"),
                card -> card.byPhase().values().stream()
                        .map(scores -> Cell.percent(scores.get(horizon - 1).get(Metric.MEAN_REL_ERROR), 2)));
    }

    private DisplayTable byModel(String title, Stream<String> columns, Function<Scorecard, Stream<Cell>> cells) {
        return new DisplayTable(
                title,
                Stream.concat(Stream.of("model"), columns).toList(),
                evaluation.listed().stream()
                        .map(card -> Stream.concat(Stream.of(Cell.of(card.model())), cells.apply(card))
                                .toList())
                        .toList());
    }

    /** The furthest horizon that any model has a score for. */
    private int furthest() {
        return IntStream.rangeClosed(1, evaluation.results().horizons())
                .filter(horizon -> evaluation.listed().stream()
                        .anyMatch(card -> !card.byHorizon().get(horizon - 1).isEmpty()))
                .max()
                .orElse(1);
    }

    /** The chosen locations by model, each error shaded by its ratio to the baseline's. */
    public DisplayTable heatMap(List<Integer> locations) {
        int horizon = furthest();
        Scorecard baseline = evaluation.card(evaluation.results().baseline());
        List<List<Cell>> rows = new ArrayList<>();
        for (int location : locations) {
            double reference =
                    baseline.byLocation().get(location).get(horizon - 1).get(Metric.MEAN_REL_ERROR);
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.of(evaluation.results().locations().get(location).location())));
            for (Scorecard card : evaluation.cards()) {
                double error = card.byLocation().get(location).get(horizon - 1).get(Metric.MEAN_REL_ERROR);
                row.add(new Cell(
                        Format.percent(error, 1), error, Elementary.log(error / reference) / Elementary.log(2)));
            }
            rows.add(row);
        }
        return new DisplayTable(
                "Mean relative error at day " + horizon + ", by location",
                Stream.concat(Stream.of("location"), evaluation.results().withBaseline().stream())
                        .toList(),
                rows);
    }

    public DisplayTable skipped() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Scorecard card : evaluation.listed()) {
            card.skipped()
                    .forEach((status, reasons) -> reasons.forEach((reason, count) -> rows.add(List.of(
                            Cell.of(card.model()),
                            Cell.of(Wording.name(status)),
                            Cell.count((double) count),
                            Cell.of(reason)))));
        }
        return new DisplayTable("Skipped fits", List.of("model", "status", "fits", "reason"), rows);
    }
}
