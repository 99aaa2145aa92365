package dev.hindcast.report.summary;

import dev.hindcast.longrange.FigureRecord;
import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.Scores;
import dev.hindcast.series.History;
import dev.hindcast.series.TimeStep;
import dev.hindcast.series.Timeline;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One location's forecast at one origin.
 *
 * @param rows the models, the recommended one first
 * @param sections each model's long range, and last the indicators
 */
public record LocationForecast(History history, Timeline timeline, List<Row> rows, List<Section> sections) {
    /** What stands for a model's id in the section of the situation indicators. */
    public static final String INDICATORS = "indicators";

    /** The number of periods before the origin that a model's recent record covers. */
    public static int recordLength(TimeStep period) {
        return switch (period) {
            case DAY -> 28;
            case WEEK, MONTH -> 12;
        };
    }

    /** The date that a horizon from 1 stands for. */
    public LocalDate date(int horizon) {
        return timeline.date(rows.get(0).attempt().origin() + horizon);
    }

    /** The figure {@code key}, if it is given, of the first section that has the figure {@code mark}. */
    public Optional<Outlook.Figure> beside(String mark, String key) {
        return sections.stream()
                .map(Section::outlook)
                .filter(outlook -> outlook.figure(mark).isPresent())
                .findFirst()
                .flatMap(outlook -> outlook.figure(key))
                .filter(Outlook.Figure::isGiven);
    }

    /** An outlook, with the record of each figure that is a forecast, by its key. */
    public record Section(String model, Outlook outlook, Map<String, FigureRecord> records) {
        public FigureRecord record(Outlook.Figure figure) {
            return records.getOrDefault(figure.key(), FigureRecord.none(""));
        }
    }

    /** A model's forecast, and its recent record in this series at each horizon. */
    public record Row(String model, Attempt attempt, List<Scores> recent) {}
}
