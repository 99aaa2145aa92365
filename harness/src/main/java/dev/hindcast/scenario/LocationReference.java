package dev.hindcast.scenario;

import java.text.Normalizer;

/** A location's name in a scenario, which can be checked only once the data has been read. */
public record LocationReference(String name, int line) {
    /** Composes accents, as the readers of data do. */
    public LocationReference {
        name = Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
