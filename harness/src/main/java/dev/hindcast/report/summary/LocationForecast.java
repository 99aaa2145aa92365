package dev.hindcast.report.summary;

import dev.hindcast.model.outlook.Outlook;
import dev.hindcast.result.Attempt;
import dev.hindcast.score.Scores;
import dev.hindcast.series.History;
import java.util.List;
import java.util.Map;

/**
 * One location's forecast at one origin.
 *
 * @param rows the models, the recommended one first
 * @param outlooks the long-range figures by the id of the model behind them, and last the indicators
 */
public record LocationForecast(History history, List<Row> rows, Map<String, Outlook> outlooks) {
    /** The number of days before the origin that a model's recent record covers. */
    public static final int RECORD_DAYS = 28;

    /** A model's forecast, and its recent record in this series at each horizon. */
    public record Row(String model, Attempt attempt, List<Scores> recent) {}
}
