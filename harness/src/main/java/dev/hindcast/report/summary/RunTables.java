package dev.hindcast.report.summary;

import static java.util.Objects.requireNonNull;

import dev.hindcast.model.Interval;
import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.score.Metric;
import dev.hindcast.score.ModelScores;
import dev.hindcast.score.Phase;
import dev.hindcast.score.Scorecard;
import dev.hindcast.score.Scores;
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
        return Stream.concat(
                        accumulates()
                                ? Stream.of(ShownMetric.RELATIVE_WIS, ShownMetric.INCREASE_ERROR)
                                : Stream.of(ShownMetric.LOG_WIS, ShownMetric.WIS, ShownMetric.MAE),
                        ShownMetric.ofOtherKinds(evaluation))
                .filter(shown -> shown.metric() != leading().metric())
                .map(this::byHorizon)
                .toList();
    }

    public DisplayTable coverage(Interval interval) {
        return byHorizon(ShownMetric.coverage(interval));
    }

    private DisplayTable byHorizon(ShownMetric shown) {
        if (shown.metric() == Metric.ENERGY) {
            return byModel(
                    shown,
                    "",
                    Stream.of("all horizons"),
                    model -> Stream.of(shown.cell(evaluation, model, Scorecard::overall)));
        }
        return byModel(
                shown,
                "",
                IntStream.rangeClosed(1, evaluation.results().horizons()).mapToObj(evaluation.times()::horizon),
                model -> IntStream.range(0, evaluation.results().horizons())
                        .mapToObj(index -> shown.cell(
                                evaluation, model, card -> card.byHorizon().get(index))));
    }

    public DisplayTable phases() {
        if (!evaluation.info().form().hasSeries()) {
            return new DisplayTable("", List.of(), List.of());
        }
        int horizon = furthest();
        ShownMetric shown = leading();
        return byModel(
                shown,
                evaluation.times().at(horizon) + ", by the phase of the wave",
                Stream.of("growing", "near the peak", "declining"),
                model -> Stream.of(Phase.values())
                        .map(phase -> shown.cell(
                                evaluation,
                                model,
                                card -> requireNonNull(card.byPhase().get(phase))
                                        .get(horizon - 1))));
    }

    private DisplayTable byModel(
            ShownMetric shown, String where, Stream<String> columns, Function<String, Stream<Cell>> cells) {
        return new DisplayTable(
                shown.title() + where,
                Stream.concat(Stream.of("model"), columns).toList(),
                evaluation.inReadingOrder().stream()
                        // A team that only forecast other targets would add an empty row.
                        .filter(card -> shown.isKnownIn(evaluation)
                                && (card.issued() > 0 || !evaluation.times().isHub()))
                        .map(card -> Stream.concat(Stream.of(Cell.of(card.model())), cells.apply(card.model()))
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
        ShownMetric shown = leading().brief();
        List<List<Cell>> rows = new ArrayList<>();
        for (int location : locations) {
            Function<Scorecard, Scores> here =
                    card -> card.byLocation().get(location).get(horizon - 1);
            List<Cell> row = new ArrayList<>(List.of(Cell.of(evaluation.locationLabel(location))));
            for (ModelScores scores : evaluation.scores()) {
                Cell cell = shown.cell(evaluation, scores.model(), here);
                row.add(cell.shadedBy(
                        cell.value() / here.apply(scores.baseline()).get(shown.metric())));
            }
            rows.add(row);
        }
        return new DisplayTable(
                shown.title() + evaluation.times().at(horizon) + ", by location",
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
