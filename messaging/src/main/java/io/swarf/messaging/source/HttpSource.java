package io.swarf.messaging.source;

import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.store.WholeStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.MalformedURLException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/** Opens http(s) URLs on the configured hosts, checking every redirect before following it. */
final class HttpSource {
    private static final int MOST_REDIRECTS = 5;
    private static final int TIMEOUT_MILLIS = 30_000;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    private static final Set<Integer> TRY_LATER = Set.of(408, 429);

    private final Set<String> hosts;
    private final HostCredentials credentials;

    /** Each entry is a host and port, or a host alone for the scheme's own port. */
    HttpSource(List<String> hosts, HostCredentials credentials) {
        this.credentials = credentials;
        this.hosts = hosts.stream().map(host -> host.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
    }

    InputStream open(String reference) throws IOException {
        URI uri = parse(reference);
        for (int hop = 0; hop <= MOST_REDIRECTS; hop++) {
            HttpURLConnection connection = (HttpURLConnection) allowed(uri).openConnection();
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            credentials.addTo(connection);
            int status = connection.getResponseCode();
            if (status == HttpURLConnection.HTTP_OK) {
                return new WholeStream(connection.getInputStream(), connection.getContentLengthLong());
            }
            String location = connection.getHeaderField("Location");
            connection.disconnect();
            if (status >= HttpURLConnection.HTTP_INTERNAL_ERROR || TRY_LATER.contains(status)) {
                throw new IOException("the server answered " + status);
            }
            if (!REDIRECTS.contains(status) || location == null) {
                throw References.notFound(reference, "the server answered " + status);
            }
            URI next = uri.resolve(parse(location));
            if ("https".equalsIgnoreCase(uri.getScheme()) && !"https".equalsIgnoreCase(next.getScheme())) {
                throw refused(reference, "it redirects from https to another scheme");
            }
            uri = next;
        }
        throw References.notFound(reference, "it redirects more than " + MOST_REDIRECTS + " times");
    }

    private URL allowed(URI uri) throws MalformedURLException {
        boolean web = "http".equalsIgnoreCase(uri.getScheme()) || "https".equalsIgnoreCase(uri.getScheme());
        if (!web || uri.getHost() == null || uri.getRawUserInfo() != null) {
            throw refused(uri.toString(), "it is not an http(s) URL with a host and without a user");
        }
        URL url = uri.toURL();
        String host = url.getHost().toLowerCase(Locale.ROOT);
        int port = url.getPort() < 0 ? url.getDefaultPort() : url.getPort();
        if (hosts.contains(host + ":" + port) || (port == url.getDefaultPort() && hosts.contains(host))) {
            return url;
        }
        throw refused(uri.toString(), host + ":" + port + " is not a configured host");
    }

    private static URI parse(String text) {
        try {
            return new URI(text);
        } catch (URISyntaxException e) {
            throw refused(text, "it is not a URL (" + e.getReason() + ")");
        }
    }

    private static LastingFault refused(String reference, String why) {
        return References.refused(reference, why, Setting.REFERENCE_HOSTS);
    }
}
