package dev.hindcast.model.outlook;

import dev.hindcast.model.Request;
import dev.hindcast.series.History;

/** A model whose fit also says something about the whole wave. */
public interface LongRange {
    /** The model must be eligible for this history. {@code below} is a number of active cases that counts as the end. */
    Outlook outlook(History history, Request request, double below);
}
