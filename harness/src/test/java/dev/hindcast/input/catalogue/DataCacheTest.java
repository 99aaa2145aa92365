package dev.hindcast.input.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpHandler;
import com.sun.net.httpserver.HttpServer;
import dev.hindcast.input.BadInputException;
import dev.hindcast.testing.Fixtures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Scanner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class DataCacheTest {
    private static final String CONTENT = "abc";
    /** From FIPS 180-2. */
    private static final String SHA_256 = "ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad";

    @TempDir
    Path cache;

    private final Deque<HttpHandler> answers = new java.util.concurrent.ConcurrentLinkedDeque<>();
    private final Map<String, String> environment = new HashMap<>();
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
                        environment,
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

    @Test
    void waitsAsLongAsTheServerAsks() {
        List<Long> times = new CopyOnWriteArrayList<>();
        answers.add(exchange -> {
            times.add(System.nanoTime());
            exchange.getResponseHeaders().add("Retry-After", "1");
            send(429, "no", 2).handle(exchange);
        });
        answers.add(exchange -> {
            times.add(System.nanoTime());
            send(200, CONTENT, 3).handle(exchange);
        });
        assertThat(locate(Optional.empty())).hasContent(CONTENT);
        assertThat(Duration.ofNanos(times.get(1) - times.get(0))).isGreaterThanOrEqualTo(Duration.ofSeconds(1));
    }

    @Test
    void givesUpIfAskedToWaitTooLong() {
        answers.add(exchange -> {
            exchange.getResponseHeaders().add("Retry-After", "Fri, 31 Dec 2100 23:59:59 GMT");
            send(503, "no", 2).handle(exchange);
        });
        assertFails("asks to wait");
    }

    @Test
    void goesThroughTheProxyUnlessTheHostIsExempt() throws IOException {
        List<String> asked = new CopyOnWriteArrayList<>();
        HttpHandler noting = exchange -> {
            asked.add(exchange.getRequestURI() + " "
                    + exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
            send(200, CONTENT, 3).handle(exchange);
        };
        answers.addAll(List.of(noting, noting));
        // The server is its own proxy: a request to a proxy shows by its whole address.
        environment.put(
                "HTTP_PROXY",
                "Aladdin:open%20sesame@127.0.0.1:" + server.getAddress().getPort());
        Files.delete(locate(Optional.empty()));
        environment.put("no_proxy", "localhost, 127.0.0.1");
        locate(Optional.empty());
        // The credentials are the example of RFC 7617.
        assertThat(asked)
                .containsExactly(pinned.address().orElseThrow() + " Basic QWxhZGRpbjpvcGVuIHNlc2FtZQ==", "/a null");
    }

    @Test
    void asksTheProxyForATunnelToASecureAddress() throws Exception {
        try (var proxy = new ServerSocket(0, 1, server.getAddress().getAddress())) {
            var request = CompletableFuture.supplyAsync(() -> {
                try (proxy;
                        var socket = proxy.accept()) {
                    return new Scanner(socket.getInputStream(), UTF_8).nextLine();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            String host = "127.0.0.1:" + server.getAddress().getPort();
            pinned = new Catalogue.Pinned("data.csv", SHA_256, Optional.of(URI.create("https://" + host + "/a")));
            environment.put("HTTPS_PROXY", "http://127.0.0.1:" + proxy.getLocalPort());
            assertFails("through the proxy");
            assertThat(request.get()).isEqualTo("CONNECT " + host + " HTTP/1.1");
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aCachedFileIsAsReadableAsAnyOther(@TempDir Path other) throws IOException {
        answers.add(send(200, CONTENT, 3));
        assertThat(Files.getPosixFilePermissions(locate(Optional.empty())))
                .isEqualTo(Files.getPosixFilePermissions(Files.createFile(other.resolve("any"))));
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
