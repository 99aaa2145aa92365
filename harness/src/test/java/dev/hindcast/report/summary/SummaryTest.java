package dev.hindcast.report.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.hindcast.model.Forecast;
import dev.hindcast.model.Levels;
import dev.hindcast.result.Attempt;
import dev.hindcast.result.Loss;
import dev.hindcast.result.Results;
import dev.hindcast.result.TargetForm;
import dev.hindcast.score.Metric;
import dev.hindcast.score.Scorecard;
import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Target;
import dev.hindcast.series.Timeline;
import java.time.DayOfWeek;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the terminal, README.md and the report's tables say about weekly runs and hubs. */
class SummaryTest {
    private static final Timeline WEEKS = Timeline.weeksEnding(DayOfWeek.SATURDAY);

    /**
     * Every quantile of model {@code m<i>} is 10 + i, so that i is its WIS on the usual outcomes of 10. The last model is the
     * baseline. {@code m3} stops after the first of four origins, and fails at the second in one location.
     */
    private record Offsets(int count, Timeline timeline, double... outcomes) implements Results {
        Offsets(int count, Timeline timeline) {
            this(count, timeline, 10, 10, 10, 10, 10, 10);
        }

        @Override
        public List<String> models() {
            return IntStream.rangeClosed(1, count).mapToObj(i -> "m" + i).toList();
        }

        @Override
        public String baseline() {
            return "m" + count;
        }

        @Override
        public int horizons() {
            return 2;
        }

        @Override
        public List<Outcomes> locations() {

            return List.of(new Outcomes("01", 0, outcomes), new Outcomes("02", 0, outcomes));
        }

        @Override
        public List<Attempt> attempts(String model, int location) {
            double[] quantiles = new double[Levels.COUNT];
            Arrays.fill(quantiles, 10 + Integer.parseInt(model.substring(1)));
            Forecast forecast = Forecast.builder(2)
                    .day(1, quantiles[0], quantiles)
                    .day(2, quantiles[0], quantiles)
                    .build();
            return IntStream.range(0, 4)
                    .<Attempt>mapToObj(origin -> !model.equals("m3") || origin == 0
                            ? new Attempt.Issued(origin, 10, forecast)
                            : new Attempt.Skipped(
                                    origin,
                                    origin == 1 && location == 0 ? Attempt.Status.FAILED : Attempt.Status.INELIGIBLE,
                                    "no submission"))
                    .toList();
        }
    }

    private static Quantity weekly(Quantity.Kind kind) {
        return new Quantity("admissions", kind, Quantity.Period.WEEK, Target.CASES);
    }

    private static Evaluation plain(Quantity.Kind kind, Loss loss) {
        RunInfo info = new RunInfo("study", weekly(kind), loss, 1, List.of("a.csv"), List.of(), List.of());
        return Evaluation.of(info, new Offsets(2, WEEKS), 1);
    }

    /** Fifty models, of which m20 is ours. */
    private static Evaluation hub() {
        Results results = new Offsets(50, WEEKS.with(new Timeline.Rounds(7, 0, Map.of())));
        List<String> teams =
                results.models().stream().filter(id -> !id.equals("m20")).toList();
        return Evaluation.of(
                new RunInfo(
                        "hub",
                        weekly(Quantity.Kind.NEW),
                        TargetForm.SERIES,
                        Loss.WIS,
                        1,
                        List.of("a.csv"),
                        List.of(),
                        List.of(),
                        0.75,
                        teams,
                        Map.of("01", "Alabama"),
                        List.of(),
                        1,
                        List.of(),
                        List.of(),
                        RunInfo.Covariates.NONE),
                results,
                1);
    }

    private static List<String> row(DisplayTable table, String model) {
        return table.rows().stream()
                .filter(cells -> cells.get(0).text().equals(model))
                .flatMap(cells -> cells.stream().skip(1).map(DisplayTable.Cell::text))
                .toList();
    }

    @Test
    void newCountsLeadWithTheLogScoreAndHaveNoRelativeError() {
        Evaluation run = plain(Quantity.Kind.NEW, Loss.LOG_WIS);
        // log(12 / 11) = 0.0870
        assertThat(Markdown.readme(run))
                .contains(
                        "Target: admissions (weekly new counts)",
                        "4 origins from 1970-01-03 to 1970-01-24, up to 2 weeks ahead")
                .containsSubsequence(
                        "## Mean weighted interval score on the log scale",
                        "| model | week 1 | week 2 |",
                        "| m1 | 0.087 | 0.087 |",
                        "## Mean absolute error",
                        "| m2 | 2.00 | 2.00 |");
        assertThat(Markdown.readme(run) + Markdown.forTerminal(run)).doesNotContain("relative", "increase", "day");
    }

    @Test
    void weeklyTotalsKeepTheRelativeError() {
        assertThat(Markdown.forTerminal(plain(Quantity.Kind.TOTAL, Loss.REL_WIS)))
                .containsSubsequence("Target: weekly cumulative admissions", "Mean relative error", "week 2", "20.00%");
    }

    @Test
    void theTerminalShowsAHubsLeadersOurModelsAndTheBaseline() {
        String text = Markdown.forTerminal(hub());
        assertThat(text.lines()).hasSizeLessThan(25);
        assertThat(text)
                .contains("4 rounds from 1970-01-10 to 1970-01-31, at horizons 0 to 1")
                .containsPattern("m20 +ours +19 +0.400")
                .containsPattern("m50 +hub +49 +1.000 +baseline")
                .contains("and 38 more in ranking.csv", "among 49 ranked models: m20 is number 19")
                .contains("1 model is not ranked, because it forecast less than 75% as many targets as the baseline")
                .doesNotContain("m12");
    }

    @Test
    void aTeamThatIsNotRankedKeepsItsScores() {
        Evaluation hub = hub();
        RankingTables tables = new RankingTables(hub);
        assertThat(row(tables.ranking(), "m3")).isEmpty();
        assertThat(row(tables.unranked(), "m3"))
                .contains("3.00", "4")
                .last()
                .asString()
                .contains("least-share");
        assertThat(row(new RunTables(hub).errors(), "m3")).containsExactly("3.00", "3.00");
    }

    @Test
    void theGridsUseTheHubsRoundsHorizonsAndNames() {
        LeaderboardGrids grids = new LeaderboardGrids(hub());
        assertThat(grids.byHorizon().headers()).containsExactly("model", "horizon 0", "horizon 1");
        assertThat(grids.byLocation(List.of(0, 1)).headers()).containsExactly("model", "Alabama (01)", "02");
        assertThat(grids.byOrigin().headers()).startsWith("model", "1970-01-10");
        assertThat(row(grids.byOrigin(), "m3")).containsExactly(".06", "", "", "");
        assertThat(row(grids.submissions(), "m3")).containsExactly("2", "0", "", "");
    }

    @ParameterizedTest
    @CsvSource({"0.004,.00", "0.625,.63", "0.996,1.0", "1.25,1.3", "9.96,10", "99.6,>99", "Infinity,>99"})
    void aNarrowRatioHasThreeCharactersAtMost(double ratio, String text) {
        assertThat(Format.narrow(ratio)).isEqualTo(text);
    }

    @Test
    void aMeanOverFewerTargetsHasTheBaselinesOnTheSameTargetsBesideIt() {

        Evaluation run = Evaluation.of(
                new RunInfo("study", weekly(Quantity.Kind.NEW), Loss.WIS, 1, List.of("a.csv"), List.of(), List.of()),
                new Offsets(4, WEEKS, 10, 10, 10, 0, 0, 0),
                1);

        // At week 1 the outcomes are 10, 10, 0 and 0. m3 has only the first origin, where the baseline is 4 too high.
        DisplayTable errors = new RunTables(run).errors();
        assertThat(row(errors, "m4")).startsWith("9.00");
        assertThat(row(errors, "m1")).startsWith("6.00");
        assertThat(row(errors, "m3")).startsWith("3.00 (4.00)");
        assertThat(errors.plain()).contains("A figure in brackets is the baseline's score on the same targets");
        ToDoubleFunction<Scorecard> weekOne = card -> card.byHorizon().get(0).get(Metric.WIS);
        assertThat(run.charted("m3", weekOne, weekOne)).isCloseTo(9 * 3 / 4.0, within(1e-9));
    }

    @Test
    void aPerfectBaselineIsPutInWords() {
        Results exact = new Offsets(2, WEEKS, 12, 12, 12, 12, 12, 12);
        RunInfo info =
                new RunInfo("study", weekly(Quantity.Kind.NEW), Loss.WIS, 1, List.of("a.csv"), List.of(), List.of());

        assertThat(Markdown.forTerminal(Evaluation.of(info, exact, 1)))
                .containsPattern("m1 +baseline was perfect")
                .contains("m2 leads: it made no error at all")
                .doesNotContain("000,000");
    }
}
