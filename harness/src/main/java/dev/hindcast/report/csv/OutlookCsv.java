package dev.hindcast.report.csv;

import dev.hindcast.io.write.CsvText;
import dev.hindcast.longrange.Bounds;
import dev.hindcast.longrange.FigureRecord;
import dev.hindcast.longrange.TrackRecord;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.report.summary.Format;
import dev.hindcast.report.summary.LocationForecast;
import dev.hindcast.series.History;
import java.util.Optional;

/** The rows of outlook.csv and outlook-curves.csv. */
public final class OutlookCsv {
    private OutlookCsv() {}

    public static CsvText figures(History history, LocationForecast.Section section) {
        CsvText rows = new CsvText();
        for (Outlook.Figure figure : section.outlook().figures()) {
            FigureRecord record = section.record(figure);
            Bounds widened = record.widened().orElse(Bounds.NONE);
            Optional<TrackRecord.Entry> entry = record.entry();
            begin(rows, history, section.model()).add(figure.key());
            add(rows, figure.unit(), figure.value(), figure.lower(), figure.upper())
                    .add(figure.note());
            add(rows, figure.unit(), widened.lower(), widened.upper())
                    .add(entry.map(own -> (double) own.n()).orElse(Double.NaN))
                    .add(entry.map(own -> (double) own.waves()).orElse(Double.NaN))
                    .add(entry.map(TrackRecord.Entry::error).orElse(Double.NaN))
                    .add(entry.map(TrackRecord.Entry::coverage).orElse(Double.NaN))
                    .add(entry.map(TrackRecord.Entry::withheld).orElse(Double.NaN))
                    .add(record.note())
                    .add(entry.map(TrackRecord.Entry::baselineError).orElse(Double.NaN))
                    .add(entry.map(TrackRecord.Entry::coverageAtMost).orElse(Double.NaN))
                    .endRow();
        }
        return rows;
    }

    public static CsvText curves(History history, LocationForecast.Section section) {
        CsvText rows = new CsvText();
        for (Outlook.Chart chart : section.outlook().charts()) {
            for (Outlook.Line line : chart.lines()) {
                for (Outlook.Point point : line.points()) {
                    begin(rows, history, section.model()).add(chart.title()).add(line.name());
                    add(rows, chart.x().unit(), point.x());
                    add(rows, chart.y().unit(), point.y(), point.lower(), point.upper())
                            .endRow();
                }
            }
        }
        return rows;
    }

    /** The cells with which every row of the forecast command's tables starts. */
    public static CsvText begin(CsvText rows, History history, String model) {
        return rows.add(model).add(history.location()).add(history.origin().toString());
    }

    static CsvText add(CsvText rows, Outlook.Unit unit, double... values) {
        for (double value : values) {
            if (unit == Outlook.Unit.DATE && !Double.isNaN(value)) {
                rows.add(Format.date(value));
            } else {
                rows.add(value);
            }
        }
        return rows;
    }
}
