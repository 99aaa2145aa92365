package dev.hindcast.input.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.hindcast.input.BadInputException;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DataCacheTest {
    private static final String CONTENT = "abc";
    /** From FIPS 180-2. */
    private static final String SHA_256 = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @TempDir
    Path cache;

    private final Deque<HttpHandler> answers = new java.util.concurrent.ConcurrentLinkedDeque<>();
    private HttpServer server;
    private Catalogue.Pinned pinned;

    @BeforeEach
    void serveOnLoopback() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        server.createContext("/", exchange -> answers.remove().handle(exchange));
        server.start();
        pinned = new Catalogue.Pinned(
                "data.csv",
                SHA_256,
                Optional.of(URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/a")));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private Path locate(Optional<Path> dataFolder) {
        return new DataCache(
                        dataFolder,
                        cache,
                        new DataCache.Patience(2, Duration.ofSeconds(2), Duration.ZERO),
                        message -> {})
                .locate(pinned);
    }

    private static HttpHandler send(int status, String body, int declaredLength) {
        return exchange -> {
            exchange.getResponseHeaders().add("Location", "/b");
            exchange.sendResponseHeaders(status, declaredLength);
            exchange.getResponseBody().write(body.getBytes(UTF_8));
            exchange.getResponseBody().close();
        };
    }

    @Test
    void followsARedirectAndThenUsesTheCache() {
        answers.addAll(List.of(send(302, "", -1), send(200, CONTENT, 3)));
        assertThat(locate(Optional.empty())).hasContent(CONTENT);
        assertThat(locate(Optional.empty())).isEqualTo(cache.resolve("data.csv"));
        assertThat(cache.toFile().list()).containsExactly("data.csv");
    }

    @Test
    void triesAgainAfterATruncatedDownloadAndReplacesADamagedCache() {
        Fixtures.write(cache, "data.csv", "ab");
        answers.addAll(List.of(send(200, "a", 3), send(200, CONTENT, 3)));
        assertThat(locate(Optional.empty())).hasContent(CONTENT);
    }

    @Test
    void triesAgainAfterAStalledDownload() {
        answers.addAll(List.of(exchange -> exchange.sendResponseHeaders(200, 3), send(200, CONTENT, 3)));
        assertThat(locate(Optional.empty())).hasContent(CONTENT);
    }

    @Test
    void aMissingFileIsAskedForOnce() {
        answers.addAll(List.of(send(404, "no", 2), send(200, CONTENT, 3)));
        assertFails("404");
        assertThat(answers).hasSize(1);
    }

    @Test
    void aWrongChecksumIsNeverKept() {
        answers.addAll(List.of(send(200, "abd", 3), send(200, "abd", 3)));
        assertFails("wrong checksum");
    }

    @Test
    void offlineItSaysWhichFileToPutWhere() {
        server.stop(0);
        assertFails("--data-dir");
    }

    @Test
    void theDataFolderComesFirstAndIsChecked(@TempDir Path own) {
        Path file = Fixtures.write(own, "data.csv", CONTENT);
        assertThat(locate(Optional.of(own))).isEqualTo(file);
        Fixtures.write(own, "data.csv", "edited");
        assertThatThrownBy(() -> locate(Optional.of(own)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("checksum");
    }

    private void assertFails(String why) {
        assertThatThrownBy(() -> locate(Optional.empty()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        why,
                        pinned.address().orElseThrow().toString(),
                        cache.resolve("data.csv").toString());
        assertThat(cache).isEmptyDirectory();
    }
}
