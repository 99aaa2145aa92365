package dev.hindcast.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The real hubs of the public data, each unpacked once. */
public enum PublicHub {
    FLUSIGHT("FluSight-forecast-hub", "flusight-2023-25.tar.xz"),
    FLUSIGHT_TARGETS("FluSight-forecast-hub", "flusight-2023-25.tar.xz", "flusight-2024-25-targets.tar.xz"),
    COVID("covid19-forecast-hub", "covid-hub-2025-26.tar.xz");

    public final String folderName;
    /** Each is unpacked over the one before. */
    @SuppressWarnings("ImmutableEnumChecker") // List.of makes it.
    private final List<String> archives;

    PublicHub(String folderName, String... archives) {
        this.folderName = folderName;
        this.archives = List.of(archives);
    }

    /** A folder for --data-dir, with the hub and links to the other public data. Skips the test without the archive. */
    public Path dataFolder() {
        Path data = Fixtures.publicData().toAbsolutePath();
        if (Files.isDirectory(data.resolve(folderName))) {
            return data;
        }
        for (String archive : archives) {
            if (!Files.exists(data.resolve(archive))) {
                System.out.println("Skipping a test on " + folderName + ", as there is no " + data.resolve(archive));
            }
            assumeTrue(Files.exists(data.resolve(archive)), "needs " + archive);
        }
        try {
            return unpack(data);
        } catch (IOException | InterruptedException e) {
            throw new AssertionError("cannot unpack " + archives, e);
        }
    }

    private Path unpack(Path data) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(
                        Fixtures.ROOT.resolve("harness/target/public-data").resolve(name()))
                .toAbsolutePath();
        for (String archive : archives) {
            Path done = folder.resolve(archive + ".unpacked");
            if (!Files.exists(done)) {
                Process tar = new ProcessBuilder(
                                "tar", "-xf", data.resolve(archive).toString(), "-C", folder.toString())
                        .redirectErrorStream(true)
                        .start();
                String said = new String(tar.getInputStream().readAllBytes(), UTF_8);
                assertThat(tar.waitFor()).as(said).isZero();
                Files.createFile(done);
            }
        }
        try (Stream<Path> files = Files.list(data)) {
            for (Path file : files.toList()) {
                Path link = folder.resolve(file.getFileName());
                Files.deleteIfExists(link);
                Files.createSymbolicLink(link, file);
            }
        }
        return folder;
    }
}
