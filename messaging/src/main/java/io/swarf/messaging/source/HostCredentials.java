package io.swarf.messaging.source;

import io.swarf.messaging.Setting;
import java.io.IOException;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The headers that each web server is to get, from a file with lines such as {@code https://plm.example.com
 * Authorization: Bearer TOKEN}. It is read for each request, so a secret can change under a running worker.
 */
final class HostCredentials {
    private static final Pattern LINE =
            Pattern.compile("(https?://[\\w.:\\[\\]-]+)/?\\s+([A-Za-z][A-Za-z0-9_-]*):\\s*(\\p{Print}+)");

    private record Entry(String origin, String header, String value) {}

    private final Optional<Path> file;

    /** Reads the file once, so that a wrong one stops the start. */
    HostCredentials(Optional<Path> file) {
        this.file = file;
        try {
            entries();
        } catch (IOException e) {
            throw new IllegalArgumentException(
                    "The file of the setting " + Setting.REFERENCE_CREDENTIALS.key() + " cannot be used: " + e, e);
        }
    }

    /** Adds the headers for exactly the connection's scheme, host and port. */
    void addTo(URLConnection connection) throws IOException {
        String origin = originOf(connection.getURL());
        for (Entry entry : entries()) {
            if (entry.origin().equals(origin)) {
                connection.setRequestProperty(entry.header(), entry.value());
            }
        }
    }

    private List<Entry> entries() throws IOException {
        List<String> lines = file.isEmpty() ? List.of() : Files.readAllLines(file.get());
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace("\uFEFF", "").strip();
            Matcher parts = LINE.matcher(line);
            if (parts.matches()) {
                entries.add(new Entry(originOf(new URL(parts.group(1))), parts.group(2), parts.group(3)));
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                // The line itself may hold a secret.
                throw new IOException("line " + (i + 1) + " of the credentials is not 'https://HOST NAME: VALUE'");
            }
        }
        return entries;
    }

    private static String originOf(URL url) {
        int port = url.getPort() < 0 ? url.getDefaultPort() : url.getPort();
        return (url.getProtocol() + "://" + url.getHost() + ":" + port).toLowerCase(Locale.ROOT);
    }
}
