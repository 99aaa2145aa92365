package dev.hindcast.report.summary;

import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.score.PeakRecord;
import dev.hindcast.score.Scorecard;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Forecasts of a peak, by how long before or after the real peak they were made. Other targets give no rows. */
public record PeakTables(Evaluation evaluation) {
    /** Periods from the peak to the round. A round in the peak's own period has not seen it yet. */
    private record Leads(String heading, int first, int last) {}

    private static final List<Leads> GROUPS = List.of(
            new Leads("5 or more before", Integer.MIN_VALUE, -5),
            new Leads("3 or 4 before", -4, -3),
            new Leads("0 to 2 before", -2, 0),
            new Leads("1 or 2 after", 1, 2),
            new Leads("3 or more after", 3, Integer.MAX_VALUE));

    public List<DisplayTable> all() {
        String period = evaluation.times().period();
        List<DisplayTable> tables = new ArrayList<>();
        tables.add(table(
                "Mean " + evaluation.scoreName().replaceFirst("an? ", ""), PeakRecord.Sums::meanLoss, Format::amount));
        if (evaluation.info().form().hasCategories()) {
            tables.add(table(
                    "Mean probability given to the peak's " + period + " and its two neighbours",
                    PeakRecord.Sums::meanNear,
                    share -> Format.percent(share, 0)));
        }
        tables.add(table("Coverage of the 95% interval", PeakRecord.Sums::coverage, share -> Format.percent(share, 0)));
        return tables;
    }

    private DisplayTable table(String title, ToDoubleFunction<PeakRecord.Sums> figure, DoubleFunction<String> format) {
        List<List<Cell>> rows = new ArrayList<>();
        for (Scorecard card : evaluation.inReadingOrder()) {
            evaluation.peaks().stream()
                    .filter(record -> record.model().equals(card.model())
                            && !record.byLead().isEmpty())
                    .forEach(record -> rows.add(Stream.concat(
                                    Stream.of(Cell.of(record.model())),
                                    GROUPS.stream()
                                            .map(leads ->
                                                    figure.applyAsDouble(record.between(leads.first(), leads.last())))
                                            .map(value -> Cell.of(format.apply(value), value)))
                            .toList()));
        }
        return new DisplayTable(
                title + ", by " + evaluation.times().period() + "s from the real peak",
                Stream.concat(Stream.of("model"), GROUPS.stream().map(Leads::heading))
                        .toList(),
                rows);
    }
}
