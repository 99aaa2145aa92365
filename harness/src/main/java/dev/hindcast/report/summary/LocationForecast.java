package dev.hindcast.report.summary;

import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.Scores;
import dev.hindcast.series.History;
import dev.hindcast.series.Quantity;
import dev.hindcast.series.Timeline;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;

/**
 * One location's forecast at one origin.
 *
 * @param rows the models, the recommended one first
 * @param outlooks the long-range figures by the id of the model behind them, and last the indicators
 */
public record LocationForecast(History history, Timeline timeline, List<Row> rows, Map<String, Outlook> outlooks) {
    /** The number of periods before the origin that a model's recent record covers. */
    public static int recordLength(Quantity.Period period) {
        return switch (period) {
            case DAY -> 28;
            case WEEK -> 12;
        };
    }

    /** The date that a horizon from 1 stands for. */
    public LocalDate date(int horizon) {
        return timeline.date(rows.get(0).attempt().origin() + horizon);
    }

    /** A model's forecast, and its recent record in this series at each horizon. */
    public record Row(String model, Attempt attempt, List<Scores> recent) {}
}
