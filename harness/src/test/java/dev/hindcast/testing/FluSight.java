package dev.hindcast.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** CDC's FluSight hub of 2023 to 2025, unpacked once from the public data. */
public final class FluSight {
    public static final String NAME = "FluSight-forecast-hub";
    private static final String ARCHIVE = "flusight-2023-25.tar.xz";

    private static Path unpacked;

    private FluSight() {}

    /** A folder for --data-dir, with the hub and links to the other public data. Skips the test without the archive. */
    public static synchronized Path dataFolder() {
        Path data = Fixtures.publicData().toAbsolutePath();
        if (Files.isDirectory(data.resolve(NAME))) {
            return data;
        }
        if (!Files.exists(data.resolve(ARCHIVE))) {
            System.out.println("Skipping a test on the FluSight hub, as there is no " + data.resolve(ARCHIVE));
        }
        assumeTrue(Files.exists(data.resolve(ARCHIVE)), "needs " + ARCHIVE);
        if (unpacked == null) {
            try {
                unpacked = unpack(data);
            } catch (IOException | InterruptedException e) {
                throw new AssertionError("cannot unpack " + ARCHIVE, e);
            }
        }
        return unpacked;
    }

    private static Path unpack(Path data) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(Fixtures.ROOT.resolve("harness/target/public-data"))
                .toAbsolutePath();
        Path done = folder.resolve("unpacked");
        if (!Files.exists(done)) {
            Process tar = new ProcessBuilder("tar", "-xf", data.resolve(ARCHIVE).toString(), "-C", folder.toString())
                    .redirectErrorStream(true)
                    .start();
            String said = new String(tar.getInputStream().readAllBytes(), UTF_8);
            assertThat(tar.waitFor()).as(said).isZero();
            Files.createFile(done);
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
