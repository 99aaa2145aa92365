package dev.hindcast.report.csv;

import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scorecard;
import dev.hindcast.score.Scores;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** The tables of scores. A new column goes last. */
public final class ScoreCsv {
    private record Column<R>(String name, BiConsumer<R, CsvText> cell) {}

    /** The scores of a model at a horizon, in a location or phase or over all. */
    private record Group(String model, String within, int horizon, Scores scores) {}

    private ScoreCsv() {}

    public static void write(Evaluation evaluation, Path folder) throws IOException {
        Timeline timeline = evaluation.results().timeline();
        List<Group> overall = new ArrayList<>();
        List<Group> byLocation = new ArrayList<>();
        List<Group> byPhase = new ArrayList<>();
        for (Scorecard card : evaluation.listed()) {
            addGroups(overall, timeline, card, "", card.byHorizon());
            for (int location = 0; location < card.byLocation().size(); location++) {
                String name = evaluation.results().locations().get(location).location();
                addGroups(byLocation, timeline, card, name, card.byLocation().get(location));
            }
            card.byPhase().forEach((phase, scores) -> addGroups(byPhase, timeline, card, Wording.name(phase), scores));
        }
        byLocation.removeIf(group -> group.scores().isEmpty());
        byPhase.removeIf(group -> group.scores().isEmpty());
        Comparison comparison = evaluation.comparison();
        write(scoreColumns(List.of()), overall, OutputFile.SUMMARY.in(folder));
        write(scoreColumns(List.of(words("location", Group::within))), byLocation, OutputFile.BY_LOCATION.in(folder));
        write(scoreColumns(List.of(words("phase", Group::within))), byPhase, OutputFile.BY_PHASE.in(folder));
        write(rankingColumns(evaluation), comparison.ranking(), OutputFile.RANKING.in(folder));
        write(testColumns(evaluation), comparison.tests(), OutputFile.TESTS.in(folder));
    }

    private static void addGroups(
            List<Group> groups, Timeline timeline, Scorecard card, String within, List<Scores> byHorizon) {
        for (int i = 0; i < byHorizon.size(); i++) {
            groups.add(new Group(card.model(), within, timeline.horizonNumber(i + 1), byHorizon.get(i)));
        }
    }

    private static List<Column<Group>> scoreColumns(List<Column<Group>> within) {
        List<Column<Group>> columns = new ArrayList<>(List.of(words("model", Group::model)));
        columns.addAll(within);
        columns.add(numbers("horizon", Group::horizon));
        for (Metric metric : Metric.values()) {
            columns.add(numbers(metric.column(), group -> group.scores().get(metric)));
        }
        return columns;
    }

    private static List<Column<Comparison.Standing>> rankingColumns(Evaluation evaluation) {
        Function<Comparison.Standing, Scorecard> card = row -> evaluation.card(row.model());
        Function<Metric, Column<Comparison.Standing>> mean = metric ->
                numbers(metric.column(), row -> card.apply(row).overall().get(metric));
        return List.of(
                words("model", Comparison.Standing::model),
                numbers("relative_skill", Comparison.Standing::skill),
                numbers("skill_lower", Comparison.Standing::lower),
                numbers("skill_upper", Comparison.Standing::upper),
                numbers("p_value", Comparison.Standing::pValue),
                numbers("n", row -> (double) row.n()),
                numbers("ineligible", row -> (double) card.apply(row).count(Attempt.Status.INELIGIBLE)),
                numbers("failed", row -> (double) card.apply(row).count(Attempt.Status.FAILED)),
                mean.apply(Metric.WIS),
                mean.apply(Metric.LOG_WIS),
                mean.apply(Metric.COVERAGE_50),
                mean.apply(Metric.COVERAGE_95),
                numbers("skill_wis", Comparison.Standing::wisSkill),
                numbers("skill_log_wis", Comparison.Standing::logWisSkill),
                numbers("scored", row -> card.apply(row).overall().get(Metric.N)),
                words("not_ranked", row -> row.whyUnranked().orElse("")));
    }

    private static List<Column<Comparison.Test>> testColumns(Evaluation evaluation) {
        return List.of(
                words("model", Comparison.Test::model),
                words("baseline", row -> evaluation.results().baseline()),
                words("location", Comparison.Test::location),
                numbers("horizon", row -> evaluation.results().timeline().horizonNumber(row.horizon())),
                numbers("n", Comparison.Test::n),
                numbers("mean_difference", Comparison.Test::difference),
                numbers("statistic", Comparison.Test::statistic),
                numbers("p_value", Comparison.Test::pValue),
                numbers("p_adjusted", Comparison.Test::adjusted));
    }

    private static <R> Column<R> words(String name, Function<R, String> cell) {
        return new Column<>(name, (row, text) -> text.add(cell.apply(row)));
    }

    private static <R> Column<R> numbers(String name, ToDoubleFunction<R> cell) {
        return new Column<>(name, (row, text) -> text.add(cell.applyAsDouble(row)));
    }

    private static <R> void write(List<Column<R>> columns, List<R> rows, Path file) throws IOException {
        CsvText text = new CsvText();
        columns.forEach(column -> text.add(column.name()));
        text.endRow();
        for (R row : rows) {
            for (Column<R> column : columns) {
                column.cell().accept(row, text);
            }
            text.endRow();
        }
        try (OutputStream out = Files.newOutputStream(file)) {
            text.writeTo(out);
        }
    }
}
