package dev.hindcast.report.summary;

import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.score.Comparison;
import dev.hindcast.score.LossRatio;
import dev.hindcast.score.OriginScores;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Shaded tables with a row for each model, best first, and a narrow column for each horizon, location or origin. */
public record LeaderboardGrids(Evaluation evaluation) {
    /** Past this many, a column holds several origins in a row. */
    private static final int MOST_ORIGIN_COLUMNS = 60;

    private static final double HEAT_OF_ALL = -0.75;
    private static final double HEAT_OF_SOME = -0.25;
    private static final double HEAT_OF_FAILED = 1;

    public DisplayTable byHorizon() {
        return grid(
                title("horizon"),
                IntStream.rangeClosed(1, evaluation.results().horizons())
                        .boxed()
                        .toList(),
                evaluation.times()::horizon,
                (model, horizon) -> cell(evaluation.againstBaseline(model).atHorizon(horizon)));
    }

    public DisplayTable byLocation(List<Integer> locations) {
        return grid(
                title("location"),
                locations,
                evaluation::locationLabel,
                (model, location) -> cell(evaluation.againstBaseline(model).inLocation(location)));
    }

    public DisplayTable byOrigin() {
        return grid(
                title(originGroup()),
                originGroups(),
                this::firstDate,
                (model, origins) -> cell(origins.stream()
                        .map(evaluation.againstBaseline(model)::fromOrigin)
                        .reduce(LossRatio.NONE, LossRatio::plus)));
    }

    /** Who forecast when. */
    public DisplayTable submissions() {
        return grid("Locations forecast, by " + originGroup(), originGroups(), this::firstDate, this::submitted);
    }

    private Cell submitted(String model, List<Integer> origins) {
        Map<Integer, OriginScores> all = evaluation.card(model).byOrigin();
        List<OriginScores> scores =
                origins.stream().map(all::get).filter(Objects::nonNull).toList();
        double issued = scores.stream().mapToInt(OriginScores::issued).average().orElse(0);
        boolean failed = scores.stream().anyMatch(origin -> origin.failed() > 0);
        if (issued == 0 && !failed) {
            return Cell.of("", 0);
        }
        boolean whole = scores.stream().allMatch(origin -> origin.issued() == origin.locations());
        return new Cell(Format.count(issued), issued, failed ? HEAT_OF_FAILED : whole ? HEAT_OF_ALL : HEAT_OF_SOME);
    }

    private int originsPerColumn() {
        return Math.max(1, (evaluation.origins().size() + MOST_ORIGIN_COLUMNS - 1) / MOST_ORIGIN_COLUMNS);
    }

    private List<List<Integer>> originGroups() {
        List<Integer> origins = evaluation.origins();
        int size = originsPerColumn();
        List<List<Integer>> groups = new ArrayList<>();
        for (int from = 0; from < origins.size(); from += size) {
            groups.add(origins.subList(from, Math.min(origins.size(), from + size)));
        }
        return groups;
    }

    private String originGroup() {
        return evaluation.times().origin() + (originsPerColumn() == 1 ? "" : ", " + originsPerColumn() + " at a time");
    }

    private String firstDate(List<Integer> origins) {
        return evaluation.results().timeline().originDate(origins.get(0)).toString();
    }

    private String title(String by) {
        return "Score as a multiple of " + evaluation.results().baseline() + "’s, by " + by;
    }

    private static Cell cell(LossRatio ratio) {
        double value = ratio.value();
        return ratio.n() == 0
                ? Cell.of("")
                : Cell.of(Format.narrow(value), Math.rint(1000 * value) / 1000).shadedBy(value);
    }

    private <C> DisplayTable grid(
            String title, List<C> columns, Function<C, String> heading, BiFunction<String, C, Cell> cell) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Comparison.Standing standing : evaluation.comparison().ranking()) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(standing.model())));
            columns.forEach(column -> row.add(cell.apply(standing.model(), column)));
            // A team that only forecast other targets would add an empty row.
            if (evaluation.card(standing.model()).issued() > 0
                    || row.stream().skip(1).anyMatch(made -> !made.text().isEmpty())) {
                rows.add(row);
            }
        }
        return new DisplayTable(
                title,
                Stream.concat(Stream.of("model"), columns.stream().map(heading)).toList(),
                rows);
    }
}
