package dev.hindcast.hub.replay;

import java.util.ArrayList;
import java.util.List;

/**
 * What opening a hub has to tell the reader.
 *
 * @param notes choices and assumptions that limit the conclusion, as sentences that stand beside it
 * @param warnings faults of the hub's files
 */
public record HubRemarks(List<String> notes, List<String> warnings) {
    public HubRemarks() {
        this(new ArrayList<>(), new ArrayList<>());
    }
}
