package dev.hindcast.scenario;

import dev.hindcast.input.BadInputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** A scenario's {@code data.hub}: a forecast hub, with perhaps other target data than its own. */
public final class HubSource {
    static final String KEY = "hub";

    private static final Set<String> KEYS_FOR_A_HUBS_LAYOUT = Set.of(KEY, "file", "hindsight", "repeats");
    /** Of the hubverse, and of the COVID-19 hubs before it. */
    private static final List<String> FOLDERS_OF_HUBS =
            List.of("hub-config", "model-output", "data-processed", "data-forecasts");

    private final Section section;
    private final Path besideScenario;

    static Optional<HubSource> read(Section data) {
        Optional<Path> folder = data.path(KEY, "a forecast hub's folder, relative to the scenario or in --data-dir");
        return folder.map(path -> new HubSource(data, path));
    }

    static boolean looksLikeAHub(Path folder) {
        return FOLDERS_OF_HUBS.stream().map(folder::resolve).anyMatch(Files::isDirectory);
    }

    private HubSource(Section data, Path besideScenario) {
        section = data;
        this.besideScenario = besideScenario;
    }

    /** The folder as the scenario writes it. */
    public String name() {
        return String.valueOf(section.resolved().get(KEY));
    }

    /** Returns the places where the hub may be, the first choice first. */
    public Stream<Path> candidates(Optional<Path> dataFolder) {
        return Stream.concat(Stream.of(besideScenario), dataFolder.stream().map(path -> path.resolve(name())));
    }

    /** Whether {@code data} has settings that only the general reader of files takes. */
    public boolean hasReadingSettings() {
        return !KEYS_FOR_A_HUBS_LAYOUT.containsAll(section.givenKeys());
    }

    /** Returns an error at the line of {@code data.hub}. */
    public BadInputException invalid(String problem) {
        return section.invalid(KEY, problem);
    }
}
