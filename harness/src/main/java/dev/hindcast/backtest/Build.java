package dev.hindcast.backtest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.hindcast.text.Checksum;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Optional;
import java.util.stream.Stream;

/** Which Hindcast this is. */
public final class Build {
    private Build() {}

    public static String version() {
        try (InputStream in = requireNonNull(Build.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The version and a checksum of the code, which also tells two builds of a changed checkout apart. */
    public static String fingerprint() {
        return Fingerprint.VALUE;
    }

    private static final class Fingerprint {
        static final String VALUE = version()
                + codeOf(Build.class)
                        .map(code -> "+" + checksum(code).substring(0, 12))
                        .orElse("");
    }

    /** The jar or folder that a class was loaded from, if it is a plain one. */
    public static Optional<Path> codeOf(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            return source == null || !source.getLocation().getProtocol().equals("file")
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException e) {
            return Optional.empty();
        }
    }

    /** Of a file, or of every file below a folder. */
    public static String checksum(Path code) {
        try (Stream<Path> walk = Files.walk(code.toRealPath())) {
            StringBuilder checksums = new StringBuilder();
            for (Path file : walk.filter(Files::isRegularFile).sorted().toList()) {
                checksums.append(Checksum.of(file));
            }
            return Checksum.of(checksums.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
