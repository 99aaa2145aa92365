package dev.hindcast.result;

import dev.hindcast.series.Outcomes;
import dev.hindcast.series.Timeline;
import java.util.List;
import java.util.stream.Stream;

/** A finished backtest. Forecasts are read a location at a time, so that no stage has to hold them all. */
public interface Results {
    /** The ids of the models that the tables show, in the scenario's order. */
    List<String> models();

    /** The id of the model that skill is measured against; it need not be among {@link #models()}. */
    String baseline();

    /** The models, and after them the baseline if it is not one of them. */
    default List<String> withBaseline() {
        return Stream.concat(models().stream(), Stream.of(baseline()))
                .distinct()
                .toList();
    }

    /** The dates and the numbers that the tables give to times, origins and horizons. */
    Timeline timeline();

    int horizons();

    /** What the forecasts are scored against, by location name. */
    List<Outcomes> locations();

    /** A model's attempts in a location, by origin. Every model has the same origins there. Thread-safe. */
    List<Attempt> attempts(String model, int location);
}
