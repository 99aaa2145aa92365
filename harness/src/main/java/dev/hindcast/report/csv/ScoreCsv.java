package dev.hindcast.report.csv;

import dev.hindcast.numerics.Decimals;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scorecard;
import dev.hindcast.score.Scores;
import dev.hindcast.series.Timeline;
import dev.hindcast.text.Formulas;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;
import tech.tablesaw.columns.Column;
import tech.tablesaw.columns.numbers.NumberColumnFormatter;
import tech.tablesaw.io.csv.CsvWriteOptions;
import tech.tablesaw.io.csv.CsvWriter;

/** The tables of scores, through Tablesaw. */
public final class ScoreCsv {
    private static final NumberColumnFormatter DIGITS = new NumberColumnFormatter() {
        @Override
        public String format(double value) {
            return Decimals.text(value);
        }
    };

    /** The scores of a model at a horizon, in a location or phase or over all. */
    private record Group(String model, String within, int horizon, Scores scores) {}

    private ScoreCsv() {}

    /** Tablesaw is slow to load, so a run has this done beside its fits. */
    public static String load() {
        StringWriter nowhere = new StringWriter();
        write(Table.create(words("a", List.of("b"), text -> text), numbers("c", List.of(1), n -> n)), nowhere);
        return nowhere.toString();
    }

    public static void write(Evaluation evaluation, Path folder) throws IOException {
        Timeline timeline = evaluation.results().timeline();
        List<Group> overall = new ArrayList<>();
        List<Group> byLocation = new ArrayList<>();
        List<Group> byPhase = new ArrayList<>();
        for (Scorecard card : evaluation.listed()) {
            overall.addAll(groups(timeline, card, "", card.byHorizon()).toList());
            for (int location = 0; location < card.byLocation().size(); location++) {
                String name = evaluation.results().locations().get(location).location();
                byLocation.addAll(groups(timeline, card, name, card.byLocation().get(location))
                        .filter(g -> !g.scores().isEmpty())
                        .toList());
            }
            card.byPhase()
                    .forEach((phase, scores) -> byPhase.addAll(groups(timeline, card, Wording.name(phase), scores)
                            .filter(g -> !g.scores().isEmpty())
                            .toList()));
        }
        write(scores(overall, Optional.empty()), OutputFile.SUMMARY.in(folder));
        write(scores(byLocation, Optional.of("location")), OutputFile.BY_LOCATION.in(folder));
        write(scores(byPhase, Optional.of("phase")), OutputFile.BY_PHASE.in(folder));
        write(ranking(evaluation), OutputFile.RANKING.in(folder));
        write(tests(evaluation), OutputFile.TESTS.in(folder));
    }

    private static Stream<Group> groups(Timeline timeline, Scorecard card, String within, List<Scores> byHorizon) {
        return IntStream.range(0, byHorizon.size())
                .mapToObj(i -> new Group(card.model(), within, timeline.horizonNumber(i + 1), byHorizon.get(i)));
    }

    private static Table scores(List<Group> groups, Optional<String> within) {
        Table table = Table.create(words("model", groups, Group::model));
        within.ifPresent(name -> table.addColumns(words(name, groups, Group::within)));
        table.addColumns(numbers("horizon", groups, Group::horizon));
        for (Metric metric : Metric.values()) {
            table.addColumns(
                    numbers(metric.column(), groups, group -> group.scores().get(metric)));
        }
        return table;
    }

    private static Table ranking(Evaluation evaluation) {
        List<Comparison.Standing> rows = evaluation.comparison().ranking();
        return Table.create(
                words("model", rows, Comparison.Standing::model),
                numbers("relative_skill", rows, Comparison.Standing::skill),
                numbers("skill_lower", rows, Comparison.Standing::lower),
                numbers("skill_upper", rows, Comparison.Standing::upper),
                numbers("p_value", rows, Comparison.Standing::pValue),
                numbers("n", rows, row -> (double) row.n()),
                numbers("ineligible", rows, row ->
                        (double) evaluation.card(row.model()).count(Attempt.Status.INELIGIBLE)),
                numbers("failed", rows, row ->
                        (double) evaluation.card(row.model()).count(Attempt.Status.FAILED)));
    }

    private static Table tests(Evaluation evaluation) {
        List<Comparison.Test> rows = evaluation.comparison().tests();
        return Table.create(
                words("model", rows, Comparison.Test::model),
                words("baseline", rows, row -> evaluation.results().baseline()),
                words("location", rows, Comparison.Test::location),
                numbers("horizon", rows, row -> evaluation.results().timeline().horizonNumber(row.horizon())),
                numbers("n", rows, Comparison.Test::n),
                numbers("mean_difference", rows, Comparison.Test::difference),
                numbers("statistic", rows, Comparison.Test::statistic),
                numbers("p_value", rows, Comparison.Test::pValue),
                numbers("p_adjusted", rows, Comparison.Test::adjusted));
    }

    private static <R> Column<?> words(String name, List<R> rows, Function<R, String> cell) {
        return StringColumn.create(
                name, rows.stream().map(cell).map(Formulas::defuse).toList());
    }

    private static <R> Column<?> numbers(String name, List<R> rows, ToDoubleFunction<R> cell) {
        DoubleColumn column =
                DoubleColumn.create(name, rows.stream().mapToDouble(cell).toArray());
        column.setPrintFormatter(DIGITS);
        return column;
    }

    private static void write(Table table, Path file) throws IOException {
        // By way of a string, as Tablesaw's writer would turn a full disk into an exception of its own.
        StringWriter text = new StringWriter();
        write(table, text);
        Files.writeString(file, text.getBuffer());
    }

    private static void write(Table table, Writer out) {
        new CsvWriter()
                .write(
                        table,
                        CsvWriteOptions.builder(out)
                                .lineEnd("\n")
                                .usePrintFormatters(true)
                                .build());
    }
}
