package dev.hindcast.input.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The HTTP proxy that the environment names for an address: HTTPS_PROXY, HTTP_PROXY or ALL_PROXY, unless NO_PROXY. */
record Proxy(String host, int port, Optional<String> authorization) {
    private static final int HTTP_PORT = 80;

    static Optional<Proxy> of(URI address, Map<String, String> environment) throws IOException {
        Optional<String> setting =
                variable(address.getScheme() + "_proxy", environment).or(() -> variable("all_proxy", environment));
        if (setting.isEmpty()
                || isExempt(address, variable("no_proxy", environment).orElse(""))) {
            return Optional.empty();
        }
        try {
            URI proxy = new URI(setting.get().contains("://") ? setting.get() : "http://" + setting.get())
                    .parseServerAuthority();
            if (proxy.getHost() == null || !proxy.getScheme().matches("(?i)https?") || proxy.getPort() > 0xffff) {
                throw new URISyntaxException("", "not an HTTP proxy");
            }
            return Optional.of(new Proxy(
                    proxy.getHost(),
                    proxy.getPort() < 0 ? HTTP_PORT : proxy.getPort(),
                    Optional.ofNullable(proxy.getUserInfo())
                            .map(user -> "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8)))));
        } catch (URISyntaxException e) {
            // The setting may hold a password, so it is not shown.
            throw new IOException(address.getScheme().toUpperCase(Locale.ROOT)
                    + "_PROXY or ALL_PROXY is not of the form http://host:port");
        }
    }

    private static Optional<String> variable(String name, Map<String, String> environment) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(spelling -> environment.getOrDefault(spelling, "").strip())
                .filter(value -> !value.isEmpty())
                .findFirst();
    }

    /** An entry covers a host and its subdomains, on any port or on the one that it names. */
    private static boolean isExempt(URI address, String exemptions) {
        String host = "." + address.getHost().toLowerCase(Locale.ROOT);
        int port =
                address.getPort() >= 0 ? address.getPort() : address.getScheme().equals("https") ? 443 : HTTP_PORT;
        return Arrays.stream(exemptions.toLowerCase(Locale.ROOT).split("[,\\s]+"))
                .map(entry -> "." + entry.replaceFirst("^\\*?\\.", ""))
                .anyMatch(entry -> entry.equals(".*") || host.endsWith(entry) || (host + ":" + port).endsWith(entry));
    }

    ProxySelector selector() {
        if (authorization.isPresent()) {
            // The JDK otherwise drops a password from the request that opens a tunnel.
            System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
        }
        return ProxySelector.of(InetSocketAddress.createUnresolved(host, port));
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
