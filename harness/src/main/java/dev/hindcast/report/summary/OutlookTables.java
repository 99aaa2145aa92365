package dev.hindcast.report.summary;

import dev.hindcast.longrange.FigureRecord;
import dev.hindcast.longrange.TrackRecord;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.model.outlook.Outlook.Figure;
import dev.hindcast.report.summary.DisplayTable.Cell;
import dev.hindcast.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables that a person reads about the long range and the situation. */
public final class OutlookTables {
    private record Column(String key, String header) {}

    private static final List<Column> SITUATION = List.of(
            new Column("A14", "A14"),
            new Column("rho7", "rho7"),
            new Column("EPG", "EPG"),
            new Column("active_cases", "cases in 14 days"),
            new Column("attack_rate", "attack rate"),
            new Column("estimated_A14", "A14 from deaths"),
            new Column("estimated_EPG", "EPG from deaths"),
            new Column("deaths_per_case", "deaths over cases"),
            new Column("days_since_50", "days since 50 cases"));

    private static final List<Column> MILESTONES = List.of(
            new Column("peak_date", "peak"),
            new Column("date_90", "90% reached"),
            new Column("K", "final size"),
            new Column("final_incidence", "per 100,000"));

    private static final String RECORD_TERMS =
            "The baseline is the highest week so far for a peak, and the count so far for a final size."
                    + " “Held” is how often the model’s own interval held the outcome; “in all” counts unfinished waves too."
                    + " Even a widened interval can miss far more often than one time in twenty.";

    private OutlookTables() {}

    /** A section's forecasts with their record, then the rest of its figures. A table with no rows is left out. */
    public static List<DisplayTable> of(LocationForecast.Section section) {
        Outlook outlook = section.outlook();
        List<List<Cell>> forecasts = new ArrayList<>();
        List<List<Cell>> rest = new ArrayList<>();
        for (Figure figure : outlook.figures()) {
            List<Cell> cells = new ArrayList<>(List.of(
                    Cell.of(figure.label()), value(figure), range(figure.unit(), figure.lower(), figure.upper())));
            if (section.records().containsKey(figure.key())) {
                FigureRecord record = section.record(figure);
                cells.add(record.widened()
                        .map(bounds -> range(figure.unit(), bounds.lower(), bounds.upper()))
                        .orElse(Cell.of(Format.MISSING)));
                cells.add(Cell.of(record.entry().map(OutlookTables::inWords).orElse(record.note())));
                forecasts.add(cells);
            } else {
                cells.add(Cell.of(figure.note()));
                rest.add(cells);
            }
        }
        return Stream.of(
                        new DisplayTable(
                                outlook.title(),
                                List.of("figure", "value", "95% interval", "widened by its record", "record"),
                                forecasts),
                        new DisplayTable(
                                forecasts.isEmpty() ? outlook.title() : "Its parameters",
                                List.of("figure", "value", "95% interval", "note"),
                                rest))
                .filter(table -> !table.rows().isEmpty())
                .toList();
    }

    /** Sentences for beneath a section's forecasts: their notes, and where their record comes from. */
    public static List<String> notes(LocationForecast.Section section) {
        List<Figure> forecasts = section.outlook().figures().stream()
                .filter(figure -> section.records().containsKey(figure.key()))
                .toList();
        Stream<String> own = forecasts.stream()
                .map(Figure::note)
                .filter(note -> !note.isEmpty())
                .distinct()
                .map(note -> String.join(
                                "; ",
                                forecasts.stream()
                                        .filter(figure -> figure.note().equals(note))
                                        .map(Figure::label)
                                        .toList())
                        + ": " + note + ".");
        Stream<String> sources = forecasts.stream()
                .map(section::record)
                .filter(record -> record.entry().isPresent())
                .map(record -> "The record comes from " + record.note() + ".");
        Stream<String> terms = forecasts.stream()
                .flatMap(figure -> section.record(figure).entry().stream())
                .filter(entry -> !Double.isNaN(entry.coverage()))
                .limit(1)
                .map(entry -> RECORD_TERMS);
        return Stream.of(own, sources.distinct(), terms).flatMap(notes -> notes).toList();
    }

    private static String inWords(TrackRecord.Entry entry) {
        String error = LongRangeTables.error(entry.quantity(), entry.error());
        String waves = " in " + Wording.count(entry.waves(), "finished wave");
        return Double.isNaN(entry.coverage())
                ? "Brier score " + error + waves
                : "median error " + error + " (baseline "
                        + LongRangeTables.error(entry.quantity(), entry.baselineError()) + "), held "
                        + Format.percent(entry.coverage(), 0) + waves + ", at most "
                        + Format.percent(entry.coverageAtMost(), 0) + " in all";
    }

    /** Every location's indicators. */
    public static Optional<DisplayTable> situation(List<LocationForecast> locations) {
        return acrossLocations("The situation in each location", "rho7", SITUATION, locations);
    }

    /** Every location's Gompertz milestones, as in the paper's Fig. 9. */
    public static Optional<DisplayTable> milestones(List<LocationForecast> locations) {
        return acrossLocations("Gompertz’s long term in each location", "K", MILESTONES, locations);
    }

    /** Of the section that has the figure {@code mark}, without the columns that no location has a number for. */
    private static Optional<DisplayTable> acrossLocations(
            String title, String mark, List<Column> wanted, List<LocationForecast> locations) {
        List<Column> columns = wanted.stream()
                .filter(column -> locations.stream()
                        .anyMatch(
                                location -> location.beside(mark, column.key()).isPresent()))
                .toList();
        List<List<Cell>> rows = locations.stream()
                .map(location -> Stream.concat(
                                Stream.of(Cell.of(location.history().location())),
                                columns.stream()
                                        .map(column -> location.beside(mark, column.key())
                                                .map(OutlookTables::value)
                                                .orElse(Cell.of(Format.MISSING))))
                        .toList())
                .toList();
        List<String> headers = Stream.concat(
                        Stream.of("location"), columns.stream().map(Column::header))
                .toList();
        return columns.isEmpty() ? Optional.empty() : Optional.of(new DisplayTable(title, headers, rows));
    }

    private static Cell value(Figure figure) {
        return Cell.of(text(figure.unit(), figure.value()), figure.value());
    }

    private static Cell range(Outlook.Unit unit, double lower, double upper) {
        return Cell.of(Format.range(text(unit, lower), text(unit, upper)), lower);
    }

    private static String text(Outlook.Unit unit, double value) {
        return switch (unit) {
            case NUMBER -> Format.significant(value);
            case SHARE -> Format.percent(value, 1);
            case DATE -> Format.date(value);
        };
    }
}
