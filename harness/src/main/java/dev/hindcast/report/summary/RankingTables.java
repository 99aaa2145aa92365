package dev.hindcast.report.summary;

import dev.hindcast.model.Interval;
import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.Comparison.Standing;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scorecard;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** The ranking for people. On a leaderboard it also holds the mean scores, and leaves the unranked to another table. */
public record RankingTables(Evaluation evaluation) {
    private static final int BRIEF_LEADERS = 10;
    private static final int BRIEF_OURS = 5;

    private record Column(String heading, Function<Standing, Cell> cell) {}

    public DisplayTable ranking() {
        if (!evaluation.isLeaderboard()) {
            return table(
                    title(),
                    List.of(
                            skill(),
                            acrossLocations(),
                            overTime(),
                            sharedTargets(),
                            skips("ineligible", Attempt.Status.INELIGIBLE),
                            skips("failed", Attempt.Status.FAILED)),
                    evaluation.comparison().ranking());
        }
        List<Column> columns = new ArrayList<>(List.of(rank(), skill(), acrossLocations(), overTime()));
        means().forEach(shown -> columns.add(mean(shown)));
        columns.add(new Column(
                "targets",
                row -> Cell.count(
                        evaluation.scoresOf(row.model()).baseline().overall().get(Metric.N))));
        return table(title(), columns, ranked());
    }

    /** A leaderboard for the terminal: the leaders, the best of our models, and the baseline. */
    DisplayTable brief() {
        List<Standing> ranked = ranked();
        List<Standing> ours = ranked.stream()
                .filter(standing -> evaluation.isOurs(standing.model()))
                .limit(BRIEF_OURS)
                .toList();
        ShownMetric first =
                evaluation.info().score() == Loss.ENERGY ? ShownMetric.ENERGY : ShownMetric.leading(evaluation);
        ShownMetric second = evaluation.info().form().hasCategories()
                ? first.metric() == Metric.RPS ? ShownMetric.LOG_SCORE : ShownMetric.RPS
                : ShownMetric.coverage(Interval.NINETY_FIVE);
        return table(
                title(),
                List.of(rank(), skill(), acrossLocations(), overTime(), mean(first), mean(second)),
                ranked.stream()
                        .filter(standing -> ranked.indexOf(standing) < BRIEF_LEADERS
                                || ours.contains(standing)
                                || isBaseline(standing))
                        .toList());
    }

    public DisplayTable unranked() {
        List<Column> columns = new ArrayList<>();
        means().forEach(shown -> columns.add(
                new Column(shown.heading(), row -> shown.cell(card(row).overall()))));
        columns.add(new Column("targets", row -> Cell.count(card(row).overall().get(Metric.N))));
        columns.add(new Column("reason", row -> Cell.of(row.whyUnranked().orElseThrow())));
        return table(
                "Models that are not ranked: each is scored on its own targets, so do not compare the rows",
                columns,
                evaluation.comparison().ranking().stream()
                        .filter(standing -> evaluation.isLeaderboard() && !standing.isRanked())
                        .toList());
    }

    private List<Standing> ranked() {
        return evaluation.comparison().ranking().stream()
                .filter(Standing::isRanked)
                .toList();
    }

    private String title() {
        return "Ranking: " + evaluation.scoreName().replaceFirst("an? ", "") + " against "
                + evaluation.results().baseline() + ", lower is better";
    }

    private DisplayTable table(String title, List<Column> figures, List<Standing> rows) {
        List<Column> columns = new ArrayList<>(List.of(new Column("model", row -> Cell.of(row.model()))));
        if (evaluation.results().withBaseline().stream()
                .anyMatch(model -> evaluation.isOurs(model) || evaluation.hadHindsight(model))) {
            columns.add(new Column(
                    "from",
                    row -> Cell.of(
                            evaluation.hadHindsight(row.model())
                                    ? "ours, with hindsight"
                                    : evaluation.isOurs(row.model()) ? "ours" : "hub")));
        }
        columns.addAll(figures);
        return new DisplayTable(
                title,
                columns.stream().map(Column::heading).toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> column.cell().apply(row))
                                .toList())
                        .toList());
    }

    private Column rank() {
        return new Column("rank", row -> Cell.count(row.rank() == 0 ? Double.NaN : row.rank()));
    }

    private static Column skill() {
        return new Column("skill", row -> Cell.of(Format.skill(row.skill()), row.skill()));
    }

    private Column acrossLocations() {
        return interval("95% across locations", Standing::acrossLocations);
    }

    private Column overTime() {
        return interval("95% over time", Standing::overTime);
    }

    private Column interval(String heading, Function<Standing, Comparison.Evidence> test) {
        return new Column(heading, row -> {
            Comparison.Evidence evidence = test.apply(row);
            String range = Format.range(Format.skill(evidence.lower()), Format.skill(evidence.upper()));
            return Cell.of(isBaseline(row) ? "baseline" : range, evidence.lower());
        });
    }

    private static Column sharedTargets() {
        return new Column("targets", row -> Cell.count((double) row.n()));
    }

    private Column skips(String heading, Attempt.Status status) {
        return new Column(heading, row -> Cell.count((double) card(row).count(status)));
    }

    private List<ShownMetric> means() {
        Loss loss = evaluation.info().score();
        Stream<ShownMetric> scores = loss.usesCategories() || loss.usesSamples()
                ? ShownMetric.ofOtherKinds(evaluation)
                : evaluation.info().quantity().accumulates()
                        ? Stream.of(ShownMetric.RELATIVE_ERROR, ShownMetric.RELATIVE_WIS)
                        : Stream.of(ShownMetric.LOG_WIS, ShownMetric.WIS);
        return Stream.concat(
                        scores, Stream.of(Interval.FIFTY, Interval.NINETY_FIVE).map(ShownMetric::coverage))
                .filter(shown -> shown.isKnownIn(evaluation))
                .toList();
    }

    private Column mean(ShownMetric shown) {
        return new Column(shown.heading(), row -> shown.cell(evaluation, row.model(), Scorecard::overall));
    }

    private Scorecard card(Standing standing) {
        return evaluation.card(standing.model());
    }

    private boolean isBaseline(Standing standing) {
        return standing.model().equals(evaluation.results().baseline());
    }
}
