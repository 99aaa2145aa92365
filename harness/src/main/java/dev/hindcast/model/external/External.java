package dev.hindcast.model.external;

import dev.hindcast.model.Model;
import dev.hindcast.series.Quantity;
import java.nio.file.Path;
import java.util.List;

/** A model that depends on more than its settings, and may hold resources until it is closed. */
public interface External extends Model, AutoCloseable {
    /**
     * What a run should know before it starts.
     *
     * @param files those whose contents the forecasts depend on, so that stale fits are not reused
     * @param notices what the user should be told
     */
    record Inspection(List<Path> files, List<String> notices) {}

    /** Looks at the model's files, and runs nothing. */
    Inspection inspect(Quantity quantity);

    @Override
    void close();
}
