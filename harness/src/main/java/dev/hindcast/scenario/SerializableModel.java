package dev.hindcast.scenario;

import dev.hindcast.model.Model;
import java.io.Serializable;
import java.nio.file.Path;

/** How to make a configured model again in another JVM, since a {@link Model} need not be serialisable. */
public final class SerializableModel implements Serializable {
    private final String type;
    private final Node.Mapping settings;
    private final String scenario;

    SerializableModel(String type, Node.Mapping settings, Path scenario) {
        this.type = type;
        this.settings = settings;
        this.scenario = scenario.toAbsolutePath().toString();
    }

    public Model make(ModelTypes types) {
        return types.find(type)
                .orElseThrow(() -> new IllegalStateException("no model of type " + type + " on the class path"))
                .configure(new Section(Path.of(scenario), settings));
    }
}
