package dev.hindcast.report.summary;

import dev.hindcast.longrange.Accuracy;
import dev.hindcast.longrange.LongRangeResults.Row;
import dev.hindcast.model.outlook.WaveQuantity;
import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.text.Wording;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/** What a person reads about the long-range backtest. */
public record LongRangeTables(List<Row> rows) {
    /** A lead with fewer waves says more about them than about the model. */
    private static final int FEWEST_WAVES = 5;

    private static final int KNOWN_WITHIN_DAYS = 7;
    private static final double MOST_WITHHELD = 0.5;

    /** Each model and quantity over all leads. */
    public DisplayTable overall() {
        return new DisplayTable(
                "The long range, over all origins of finished waves",
                List.of(
                        "model",
                        "figure",
                        "waves",
                        "left out",
                        "withheld",
                        "median error",
                        "95% coverage",
                        "width",
                        "widened",
                        "its width"),
                rows.stream()
                        .filter(row -> row.lead().isEmpty())
                        .map(LongRangeTables::cells)
                        .toList());
    }

    private static List<Cell> cells(Row row) {
        Accuracy accuracy = row.accuracy();
        WaveQuantity quantity = row.quantity();
        return List.of(
                Cell.of(row.model()),
                Cell.of(quantity.key().replace('_', ' ')),
                Cell.count(accuracy.waves()),
                Cell.count(row.unfinishedWaves()),
                Cell.percent(accuracy.withheld(), 0),
                quantity == WaveQuantity.PEAK_PROBABILITY
                        ? Cell.of("Brier " + error(quantity, accuracy.brier()), accuracy.brier())
                        : errorCell(quantity, accuracy.medianError()),
                Cell.percent(accuracy.own().coverage(), 0),
                errorCell(quantity, accuracy.own().medianWidth()),
                Cell.percent(accuracy.widened().coverage(), 0),
                errorCell(quantity, accuracy.widened().medianWidth()));
    }

    private static Cell errorCell(WaveQuantity quantity, double error) {
        return Cell.of(Double.isNaN(error) ? Format.MISSING : error(quantity, error), error);
    }

    static String error(WaveQuantity quantity, double error) {
        return switch (quantity) {
            case PEAK_DATE -> Wording.count(Math.round(error), "day");
            case FINAL_SIZE -> Format.percent(error, 0);
            case PEAK_PROBABILITY -> Format.fixed(error, 2);
        };
    }

    /** The rows of one model and quantity that rest on enough waves, from the earliest origins to the latest. */
    public List<Row> byLead(String model, WaveQuantity quantity) {
        List<Row> own = rows.stream()
                .filter(row -> row.model().equals(model) && row.quantity() == quantity)
                .toList();
        int all = own.stream().mapToInt(row -> row.accuracy().waves()).max().orElse(0);
        return own.stream()
                .filter(row -> row.lead().isPresent() && row.accuracy().waves() >= Math.min(FEWEST_WAVES, all))
                .sorted(Comparator.comparingInt(row -> -row.lead().getAsInt()))
                .toList();
    }

    public List<String> models() {
        return rows.stream().map(Row::model).distinct().toList();
    }

    /** How early the models dated the peak to within a week. */
    public String verdict() {
        Map<String, List<String>> byAnswer = models().stream()
                .collect(Collectors.groupingBy(this::knewPeak, LinkedHashMap::new, Collectors.toList()));
        return byAnswer.entrySet().stream()
                .map(entry -> String.join(", ", entry.getValue()) + ": " + entry.getKey() + ".")
                .collect(Collectors.joining(" "));
    }

    private String knewPeak(String model) {
        List<Row> leads = byLead(model, WaveQuantity.PEAK_DATE);
        if (leads.stream().allMatch(row -> row.accuracy().n() == 0)) {
            return "no peak of a finished wave was dated";
        }
        // Two weeks running, as a guess that drifts with the origin is right once by chance.
        OptionalInt from = OptionalInt.empty();
        for (int i = 0; i + 1 < leads.size() && from.isEmpty(); i++) {
            from = knowsPeak(leads.get(i)) && knowsPeak(leads.get(i + 1))
                    ? leads.get(i).lead()
                    : from;
        }
        return from.isEmpty()
                ? "the peak was never known to within seven days"
                : "the peak was known to within seven days from " + when(from.getAsInt());
    }

    private static boolean knowsPeak(Row row) {
        return row.accuracy().medianError() <= KNOWN_WITHIN_DAYS
                && row.accuracy().withheld() <= MOST_WITHHELD;
    }

    private static String when(int lead) {
        if (lead == 0 || lead == -1) {
            return lead == 0 ? "the week before it" : "the week after it";
        }
        return lead > 0 ? Wording.count(lead, "week") + " before it" : Wording.count(-lead - 1L, "week") + " after it";
    }

    /** A part of README.md; empty if the long range was not backtested. */
    public String markdown() {
        return rows.isEmpty() ? "" : "\n" + overall().markdown() + "\n" + Markdown.escape(verdict()) + "\n";
    }

    public String plain() {
        return overall().plain() + "\n" + Wording.printable(verdict()) + "\n";
    }
}
