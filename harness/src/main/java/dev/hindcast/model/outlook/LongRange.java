package dev.hindcast.model.outlook;

import dev.hindcast.model.Request;
import dev.hindcast.series.History;

/** A model whose fit also says something about the whole wave. It must be eligible for the history that it is given. */
public interface LongRange {
    /** {@code below} is a number of active cases that counts as the end. */
    Outlook outlook(History history, Request request, double below);

    /** The outlook's {@link Outlook#wave}, without the work of the rest. */
    WaveForecast forecastWave(History history, Request request);
}
