package dev.hindcast.report.summary;

import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.CovariateWorth;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** Says what the covariates were worth. As in the verdict, only the test over time establishes a gain or a loss. */
public record CovariateSummary(Evaluation evaluation) {
    private static final int MOST_REMARKS = 6;

    /** A sentence for each pair of models, the greatest gain first. */
    List<String> remarks() {
        List<CovariateWorth> all = evaluation.covariates();
        List<String> remarks = all.stream()
                .sorted(Comparator.comparingDouble(worth -> worth.overall().value()))
                .limit(MOST_REMARKS)
                .map(this::remark)
                .collect(Collectors.toCollection(ArrayList::new));
        if (all.size() > 1) {
            remarks.add("The covariates' p-values are adjusted for making " + all.size() + " comparisons"
                    + (all.size() > MOST_REMARKS ? "; the table has them all." : "."));
        }
        return remarks;
    }

    private String remark(CovariateWorth worth) {
        CovariateWorth.Pair pair = worth.pair();
        CovariateWorth.Ratio ratio = worth.overall();
        String names = (pair.covariates().size() == 1 ? "the covariate " : "the covariates ")
                + Evaluation.named(
                        pair.covariates().stream().map(Wording::quote).toList());
        if (ratio.n() == 0) {
            return "The worth of " + names + " is unknown, as " + pair.model() + " and " + pair.without()
                    + " share no scored target.";
        }
        if (ratio.value() == 1) {
            return "No gain from " + names + ": " + pair.model() + " scores the same as " + pair.without() + ".";
        }
        boolean gains = ratio.value() < 1;
        String finding = ratio.overTime().pValue() < Verdict.SIGNIFICANT
                ? (gains ? "A gain from " : "A loss from ")
                : (gains ? "No clear gain from " : "No gain from ");
        boolean hindsight = gains && evaluation.hadHindsight(pair.model());
        return finding + names + (hindsight ? ", with hindsight" : "") + ": the score of " + pair.model() + " is "
                + Format.percent(Math.abs(1 - ratio.value()), 1) + (gains ? " below" : " above") + " that of "
                + pair.without() + "; the difference "
                + Verdict.strength(
                        ratio.overTime().pValue(), ratio.acrossLocations().pValue())
                + ".";
    }

    /** Has no rows where the run has no pair of models. */
    public DisplayTable table() {
        List<List<Cell>> rows = new ArrayList<>();
        for (CovariateWorth worth : evaluation.covariates()) {
            for (int horizon = 1; horizon <= worth.byHorizon().size(); horizon++) {
                rows.add(row(
                        worth.pair(),
                        evaluation.times().horizon(horizon),
                        worth.byHorizon().get(horizon - 1)));
            }
            rows.add(row(worth.pair(), "all", worth.overall()));
        }
        return new DisplayTable(
                "What the covariates were worth: the score with them divided by the score without, lower is better",
                List.of("model", "without", "ahead", "ratio", "95% across locations", "95% over time", "targets"),
                rows);
    }

    private static List<Cell> row(CovariateWorth.Pair pair, String horizon, CovariateWorth.Ratio ratio) {
        return List.of(
                Cell.of(pair.model()),
                Cell.of(pair.without()),
                Cell.of(horizon),
                Cell.of(Format.ratio(ratio.value()), ratio.value()),
                interval(ratio.acrossLocations()),
                interval(ratio.overTime()),
                Cell.count((double) ratio.n()));
    }

    private static Cell interval(Comparison.Evidence evidence) {
        return Cell.of(Format.range(Format.ratio(evidence.lower()), Format.ratio(evidence.upper())), evidence.lower());
    }
}
