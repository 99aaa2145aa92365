package dev.hindcast.report.summary;

import dev.hindcast.model.Interval;
import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.score.Scorecard;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The tables of mean scores that a person reads about a run. One without a single score has no rows. */
public record RunTables(Evaluation evaluation) {
    private ShownMetric leading() {
        return ShownMetric.leading(evaluation);
    }

    private boolean accumulates() {
        return evaluation.info().quantity().accumulates();
    }

    /** The {@linkplain ShownMetric#leading leading score}. */
    public DisplayTable errors() {
        return byHorizon(leading());
    }

    /** The other scores of the points and the quantiles that make sense for what was forecast. */
    public List<DisplayTable> otherErrors() {
        return (accumulates()
                        ? Stream.of(ShownMetric.RELATIVE_WIS, ShownMetric.INCREASE_ERROR)
                        : Stream.of(ShownMetric.LOG_WIS, ShownMetric.WIS, ShownMetric.MAE))
                .filter(shown -> shown.metric() != leading().metric())
                .map(this::byHorizon)
                .toList();
    }

    public DisplayTable coverage(Interval interval) {
        return byHorizon(ShownMetric.coverage(interval));
    }

    private DisplayTable byHorizon(ShownMetric shown) {
        return byModel(
                shown,
                "",
                IntStream.rangeClosed(1, evaluation.results().horizons()).mapToObj(evaluation.times()::horizon),
                card -> card.byHorizon().stream().map(shown::cell));
    }

    public DisplayTable phases() {
        int horizon = furthest();
        ShownMetric shown = leading();
        return byModel(
                shown,
                " at " + evaluation.times().horizon(horizon) + ", by the phase of the wave",
                Stream.of("growing", "near the peak", "declining"),
                card -> card.byPhase().values().stream().map(scores -> shown.cell(scores.get(horizon - 1))));
    }

    private DisplayTable byModel(
            ShownMetric shown, String where, Stream<String> columns, Function<Scorecard, Stream<Cell>> cells) {
        return new DisplayTable(
                shown.title() + where,
                Stream.concat(Stream.of("model"), columns).toList(),
                (shown.isKnownIn(evaluation) ? evaluation.inReadingOrder().stream() : Stream.<Scorecard>empty())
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

    /** The chosen locations by model, each score shaded by its ratio to the baseline's. */
    public DisplayTable heatMap(List<Integer> locations) {
        int horizon = furthest();
        ShownMetric shown = leading();
        Scorecard baseline = evaluation.card(evaluation.results().baseline());
        List<List<Cell>> rows = new ArrayList<>();
        for (int location : locations) {
            double reference =
                    baseline.byLocation().get(location).get(horizon - 1).get(shown.metric());
            List<Cell> row = new ArrayList<>(List.of(Cell.of(evaluation.locationLabel(location))));
            for (Scorecard card : evaluation.cards()) {
                double score = card.byLocation().get(location).get(horizon - 1).get(shown.metric());
                String text = shown.isShare()
                        ? Format.percent(score, 1)
                        : shown.format().apply(score);
                row.add(Cell.shaded(text, score, score / reference));
            }
            rows.add(row);
        }
        return new DisplayTable(
                shown.title() + " at " + evaluation.times().horizon(horizon) + ", by location",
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
        return evaluation.times().isHub()
                ? new DisplayTable("Missing forecasts", List.of("model", "status", "forecasts", "reason"), rows)
                : new DisplayTable("Skipped fits", List.of("model", "status", "fits", "reason"), rows);
    }
}
