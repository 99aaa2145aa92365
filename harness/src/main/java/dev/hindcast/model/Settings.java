package dev.hindcast.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * A model's settings in a scenario. Each method declares one setting and returns its value; a wrong value ends the run
 * with the scenario's file and line. Hindcast implements this interface, and may add to it.
 */
public interface Settings {
    int integer(String name, int fallback, int min, int max, String meaning);

    double number(String name, double fallback, double min, double max, String meaning);

    OptionalInt optionalInteger(String name, int min, int max, String meaning);

    OptionalDouble optionalNumber(String name, double min, double max, String meaning);

    boolean flag(String name, boolean fallback, String meaning);

    /** One of an enum's constants, which a scenario writes in lower case with hyphens. */
    <E extends Enum<E>> E choice(String name, E fallback, String meaning);

    Optional<String> text(String name, String meaning);

    /** A file or folder, relative to the scenario. */
    Optional<Path> path(String name, String meaning);

    /** Empty if not given. A list of lists sweeps the setting. */
    List<Integer> integers(String name, int min, int max, String meaning);

    /** Empty if not given. A list of lists sweeps the setting. */
    List<String> texts(String name, String meaning);

    /** The folder that holds the scenario. */
    Path folder();

    /** An error that points at a setting's line, for the model to throw. */
    RuntimeException invalid(String name, String problem);
}
