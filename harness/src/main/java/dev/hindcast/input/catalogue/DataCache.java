package dev.hindcast.input.catalogue;

import dev.hindcast.input.BadInputException;
import dev.hindcast.text.Checksum;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** Finds a catalogue file in the user's data folder or cache, and else downloads it into the cache. */
public final class DataCache {
    /** How patient a download is: {@code timeout} bounds a whole attempt, and the pause grows with each. */
    record Patience(int attempts, Duration timeout, Duration pause) {}

    private static final Patience PATIENCE = new Patience(3, Duration.ofSeconds(120), Duration.ofSeconds(1));

    private final Optional<Path> dataFolder;
    private final Path cache;
    private final Patience patience;
    private final Map<String, String> environment;
    private final Consumer<String> status;

    public DataCache(Optional<Path> dataFolder, Consumer<String> status) {
        this(dataFolder, userCache(), PATIENCE, System.getenv(), status);
    }

    DataCache(
            Optional<Path> dataFolder,
            Path cache,
            Patience patience,
            Map<String, String> environment,
            Consumer<String> status) {
        this.dataFolder = dataFolder;
        this.cache = cache;
        this.patience = patience;
        this.environment = environment;
        this.status = status;
    }

    private static Path userCache() {
        Path home = folder("HOME").orElse(Path.of(System.getProperty("user.home")));
        return folder("HINDCAST_CACHE")
                .orElse(folder("XDG_CACHE_HOME")
                        .or(() -> folder("LOCALAPPDATA"))
                        .orElse(home.resolve(".cache"))
                        .resolve("hindcast"));
    }

    private static Optional<Path> folder(String variable) {
        return Optional.ofNullable(System.getenv(variable))
                .filter(value -> !value.isEmpty())
                .map(Path::of);
    }

    /** The file, with its checksum verified. */
    public Path locate(Catalogue.Pinned pinned) {
        Path cached = cache.resolve(pinned.name());
        try {
            Optional<Path> own =
                    dataFolder.map(folder -> folder.resolve(pinned.name())).filter(Files::exists);
            if (own.isPresent() && !matches(own.get(), pinned)) {
                throw new BadInputException(
                        own.get(),
                        "its SHA-256 checksum is not the catalogue's, " + pinned.sha256()
                                + "; to use your own version, give it as data.file");
            }
            if (own.isPresent()
                    || (Files.isRegularFile(cached) && Files.isReadable(cached) && matches(cached, pinned))) {
                return own.orElse(cached);
            }
            URI address = pinned.address().orElseThrow(() -> unavailable(pinned, "it cannot be downloaded"));
            download(pinned, address, cached);
            return cached;
        } catch (IOException e) {
            throw unavailable(pinned, Wording.cause(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw unavailable(pinned, "interrupted");
        }
    }

    private static boolean matches(Path file, Catalogue.Pinned pinned) throws IOException {
        return Checksum.of(file).equals(pinned.sha256());
    }

    private void download(Catalogue.Pinned pinned, URI address, Path destination)
            throws IOException, InterruptedException {
        status.accept("Downloading " + pinned.name() + " from " + address);
        Files.createDirectories(cache);
        // Not a temporary file, which only its owner could read: a cache may be shared.
        Path partial = cache.resolve(pinned.name() + "." + UUID.randomUUID() + ".part");
        try {
            new Download(address, patience, environment, status).into(partial, pinned.sha256());
            Files.move(partial, destination, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private BadInputException unavailable(Catalogue.Pinned pinned, String why) {
        return new BadInputException("cannot get " + pinned.name() + ": " + why + ". Put "
                + pinned.address().map(URI::toString).orElse("the file") + " at " + cache.resolve(pinned.name())
                + ", or under that name in a folder given as --data-dir");
    }
}
