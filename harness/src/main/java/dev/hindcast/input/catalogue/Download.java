package dev.hindcast.input.catalogue;

import dev.hindcast.text.Checksum;
import dev.hindcast.text.Wording;
import java.io.IOException;
import java.net.ProxySelector;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

/** Fetches one file, trying again where that may help, and no sooner than the server asks. */
final class Download {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);

    private final HttpRequest request;
    private final HttpClient client;
    private final DataCache.Patience patience;
    private final Consumer<String> status;
    private final String route;

    Download(URI address, DataCache.Patience patience, Map<String, String> environment, Consumer<String> status)
            throws IOException {
        this.patience = patience;
        this.status = status;
        Optional<Proxy> proxy = Proxy.of(address, environment);
        route = proxy.map(through -> " through the proxy " + through).orElse("");
        HttpRequest.Builder builder = HttpRequest.newBuilder(address);
        proxy.flatMap(Proxy::authorization).ifPresent(value -> builder.header("Proxy-Authorization", value));
        request = builder.build();
        client = HttpClient.newBuilder()
                .followRedirects(HttpClient.Redirect.NORMAL)
                .proxy(proxy.map(Proxy::selector).orElseGet(ProxySelector::getDefault))
                .connectTimeout(CONNECT_TIMEOUT)
                .build();
    }

    void into(Path file, String sha256) throws IOException, InterruptedException {
        for (int attempt = 1; ; attempt++) {
            Duration pause = patience.pause().multipliedBy(attempt);
            boolean hopeless = attempt == patience.attempts();
            try {
                HttpResponse<Path> response = fetch(file);
                int code = response.statusCode();
                if (code == 200 && Checksum.of(file).equals(sha256)) {
                    return;
                }
                String problem =
                        code == 200 ? "the download has the wrong checksum" : "the server answered " + code + route;
                Duration asked = retryAfter(response);
                if (asked.compareTo(pause) > 0) {
                    pause = asked;
                    problem += ", and asks to wait " + Wording.count(asked.toSeconds(), "second");
                    status.accept("Download of " + request.uri() + ": " + problem);
                }
                hopeless |= code >= 400 && code < 500 && code != 408 && code != 429;
                hopeless |= pause.compareTo(patience.timeout()) > 0;
                throw new IOException(problem);
            } catch (IOException e) {
                if (hopeless) {
                    throw e;
                }
            }
            Thread.sleep(pause.toMillis());
        }
    }

    private HttpResponse<Path> fetch(Path into) throws IOException, InterruptedException {
        Files.deleteIfExists(into);
        // A request's own timeout ends with the headers, and would let a stalled body hang for ever.
        CompletableFuture<HttpResponse<Path>> response =
                client.sendAsync(request, HttpResponse.BodyHandlers.ofFile(into));
        try {
            return response.get(patience.timeout().toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            response.cancel(true);
            throw new IOException("the download timed out" + route, e);
        } catch (ExecutionException e) {
            throw new IOException("the download failed" + route + " (" + e.getCause() + ")", e);
        }
    }

    /** The header holds seconds or a date (RFC 9110, 10.2.3). */
    private static Duration retryAfter(HttpResponse<?> response) {
        String value = response.headers().firstValue("Retry-After").orElse("0").strip();
        try {
            return value.matches("\\d{1,12}")
                    ? Duration.ofSeconds(Long.parseLong(value))
                    : Duration.between(Instant.now(), DateTimeFormatter.RFC_1123_DATE_TIME.parse(value, Instant::from));
        } catch (DateTimeParseException neither) {
            return Duration.ZERO;
        }
    }
}
