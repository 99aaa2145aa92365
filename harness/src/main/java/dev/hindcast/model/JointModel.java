package dev.hindcast.model;

import dev.hindcast.series.History;
import java.util.List;
import java.util.Map;

/**
 * A model that is fitted once at each origin, on every location's history, and forecasts them all. {@link
 * #whyIneligible} is still asked of each location, and an exception costs that origin in all of them.
 */
public interface JointModel extends Model {
    /**
     * Forecasts the {@link Request#horizons()} periods that follow each history's last, by location. A location that is
     * left out counts as a failed fit if the scenario wanted a forecast there.
     *
     * @param histories every chosen location that had been reported by the origin, in the order of their names. Some may
     *     be ineligible, or have ended long before
     * @param training the series of the scenario's {@code learn-from}, as they were known at the origin
     */
    Map<String, Forecast> forecast(List<History> histories, List<History> training, Request request);

    /** A fit on one location alone. */
    @Override
    default Forecast forecast(History history, Request request) {
        Forecast forecast = forecast(List.of(history), List.of(), request).get(history.location());
        if (forecast == null) {
            throw new FitException("the model gave no forecast for this location");
        }
        return forecast;
    }
}
