package dev.hindcast.report.csv;

import dev.hindcast.input.BadInputException;
import dev.hindcast.io.write.CsvTable;
import dev.hindcast.report.folder.OutputFile;
import dev.hindcast.report.summary.Evaluation;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.CovariateWorth;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scorecard;
import dev.hindcast.score.Scores;
import dev.hindcast.score.SliceKey;
import dev.hindcast.score.SliceRow;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** The tables of scores. A new column goes last. */
public final class ScoreCsv {

    /** The scores of a model at a horizon, in a location or phase or over all. */
    private record Group(String model, String within, double horizon, Scores scores) {}

    /** What covariates were worth at a horizon, or over all where that is NaN. */
    private record Worth(CovariateWorth.Pair pair, double horizon, CovariateWorth.Ratio ratio) {}

    private ScoreCsv() {}

    public static void write(Evaluation evaluation, Path folder) throws IOException {
        ForecastColumns columns = new ForecastColumns(evaluation);
        List<Group> overall = new ArrayList<>();
        List<Group> byLocation = new ArrayList<>();
        List<Group> byPhase = new ArrayList<>();
        for (Scorecard card : evaluation.listed()) {
            addGroups(overall, columns, card, "", card.byHorizon());
            for (int location = 0; location < card.byLocation().size(); location++) {
                String name = evaluation.results().locations().get(location).location();
                addGroups(byLocation, columns, card, name, card.byLocation().get(location));
            }
            card.byPhase().forEach((phase, scores) -> addGroups(byPhase, columns, card, Wording.name(phase), scores));
        }
        byLocation.removeIf(group -> group.scores().isEmpty());
        byPhase.removeIf(
                group -> group.scores().isEmpty() || !evaluation.info().form().hasSeries());
        Comparison comparison = evaluation.comparison();
        scores(evaluation, Optional.empty()).write(overall, OutputFile.SUMMARY.in(folder));
        scores(evaluation, Optional.of("location")).write(byLocation, OutputFile.BY_LOCATION.in(folder));
        scores(evaluation, Optional.of("phase")).write(byPhase, OutputFile.BY_PHASE.in(folder));
        ranking(evaluation).write(comparison.ranking(), OutputFile.RANKING.in(folder));
        tests(evaluation, columns).write(comparison.tests(), OutputFile.TESTS.in(folder));
        if (!evaluation.covariates().isEmpty()) {
            writeWorth(evaluation.covariates(), columns, folder);
        }
    }

    private static void writeWorth(List<CovariateWorth> all, ForecastColumns columns, Path folder) throws IOException {
        List<Worth> rows = new ArrayList<>();
        for (CovariateWorth worth : all) {
            for (int i = 0; i < worth.byHorizon().size(); i++) {
                rows.add(new Worth(
                        worth.pair(), columns.horizon(i + 1), worth.byHorizon().get(i)));
            }
            rows.add(new Worth(worth.pair(), Double.NaN, worth.overall()));
        }
        new CsvTable<Worth>()
                .names("model", row -> row.pair().model())
                .names("without", row -> row.pair().without())
                .names("covariates", row -> String.join("; ", row.pair().covariates()))
                .numbers("horizon", Worth::horizon)
                .numbers("n", row -> (double) row.ratio().n())
                .numbers("ratio", row -> row.ratio().value())
                .numbers("ratio_lower", row -> row.ratio().acrossLocations().lower())
                .numbers("ratio_upper", row -> row.ratio().acrossLocations().upper())
                .numbers("p_value", row -> row.ratio().acrossLocations().pValue())
                .numbers("time_lower", row -> row.ratio().overTime().lower())
                .numbers("time_upper", row -> row.ratio().overTime().upper())
                .numbers("time_p_value", row -> row.ratio().overTime().pValue())
                .write(rows, OutputFile.COVARIATE_WORTH.in(folder));
    }

    private static void addGroups(
            List<Group> groups, ForecastColumns columns, Scorecard card, String within, List<Scores> byHorizon) {
        for (int i = 0; i < byHorizon.size(); i++) {
            groups.add(new Group(card.model(), within, columns.horizon(i + 1), byHorizon.get(i)));
        }
    }

    private static CsvTable<Group> scores(Evaluation evaluation, Optional<String> within) {
        CsvTable<Group> table = new CsvTable<Group>().names("model", Group::model);
        within.ifPresent(name -> table.names(name, Group::within));
        table.numbers("horizon", Group::horizon);
        return withMetrics(
                table, evaluation.metrics(), (group, metric) -> group.scores().get(metric));
    }

    /** Returns the metrics of a finished run: the usual ones, and any others that its summary.csv has. */
    public static List<Metric> metricsIn(Path folder) {
        Path file = OutputFile.SUMMARY.in(folder);
        try (Stream<String> lines = Files.exists(file) ? Files.lines(file) : Stream.empty()) {
            List<String> header = List.of(lines.findFirst().orElse("").split(",", -1));
            return Stream.of(Metric.values())
                    .filter(metric -> Metric.USUAL.contains(metric) || header.contains(metric.column()))
                    .toList();
        } catch (IOException e) {
            throw new BadInputException(file, "cannot read it: " + Wording.cause(e));
        }
    }

    /** The columns of a slice: its keys, the metrics of summary.csv, and the comparison with the baseline. */
    public static CsvTable<SliceRow> slice(List<SliceKey> keys, List<Metric> metrics) {
        CsvTable<SliceRow> table = new CsvTable<>();
        for (SliceKey key : keys) {
            if (key == SliceKey.HORIZON) {
                table.numbers(key.column(), row -> row.group().horizon());
            } else {
                table.names(key.column(), row -> row.group().label(key));
            }
        }
        return withMetrics(table, metrics, SliceRow::get)
                .numbers("n_missing", SliceRow::missing)
                .numbers("n_shared", SliceRow::shared)
                .numbers("baseline_ratio", SliceRow::baselineRatio)
                .numbers("relative_skill", SliceRow::skill);
    }

    private static <R> CsvTable<R> withMetrics(
            CsvTable<R> table, List<Metric> metrics, ToDoubleBiFunction<R, Metric> score) {
        for (Metric metric : metrics) {
            table.numbers(metric.column(), row -> score.applyAsDouble(row, metric));
        }
        return table;
    }

    private static CsvTable<Comparison.Standing> ranking(Evaluation evaluation) {
        Function<Comparison.Standing, Scorecard> card = row -> evaluation.card(row.model());
        List<Metric> means = List.of(Metric.WIS, Metric.LOG_WIS, Metric.COVERAGE_50, Metric.COVERAGE_95);
        CsvTable<Comparison.Standing> table = new CsvTable<Comparison.Standing>()
                .names("model", Comparison.Standing::model)
                .numbers("relative_skill", Comparison.Standing::skill)
                .numbers("skill_lower", row -> row.acrossLocations().lower())
                .numbers("skill_upper", row -> row.acrossLocations().upper())
                .numbers("p_value", row -> row.acrossLocations().pValue())
                .numbers("n", row -> (double) row.n())
                .numbers("ineligible", row -> (double) card.apply(row).count(Attempt.Status.INELIGIBLE))
                .numbers("failed", row -> (double) card.apply(row).count(Attempt.Status.FAILED));
        means.forEach(mean ->
                table.numbers(mean.column(), row -> card.apply(row).overall().get(mean)));
        table.numbers("skill_wis", Comparison.Standing::wisSkill)
                .numbers("skill_log_wis", Comparison.Standing::logWisSkill)
                .numbers("scored", row -> card.apply(row).overall().get(Metric.N))
                .names("not_ranked", row -> row.whyUnranked().orElse(""))
                .numbers("time_lower", row -> row.overTime().lower())
                .numbers("time_upper", row -> row.overTime().upper())
                .numbers("time_p_value", row -> row.overTime().pValue());
        means.forEach(mean -> table.numbers(
                "shared_" + mean.column(),
                row -> row.n() == 0
                        ? Double.NaN
                        : evaluation.scoresOf(row.model()).shared().overall().get(mean)));
        table.words("hindsight", row -> String.valueOf(evaluation.hadHindsight(row.model())));
        evaluation
                .addedMetrics()
                .forEach(added -> table.numbers(
                        added.column(), row -> card.apply(row).overall().get(added)));
        return table;
    }

    private static CsvTable<Comparison.Test> tests(Evaluation evaluation, ForecastColumns columns) {
        return new CsvTable<Comparison.Test>()
                .names("model", Comparison.Test::model)
                .names("baseline", row -> evaluation.results().baseline())
                .names("location", Comparison.Test::location)
                .numbers("horizon", row -> columns.horizon(row.horizon()))
                .numbers("n", Comparison.Test::n)
                .numbers("mean_difference", Comparison.Test::difference)
                .numbers("statistic", Comparison.Test::statistic)
                .numbers("p_value", Comparison.Test::pValue)
                .numbers("p_adjusted", Comparison.Test::adjusted);
    }
}
