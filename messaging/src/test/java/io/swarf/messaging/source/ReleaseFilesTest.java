package io.swarf.messaging.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.store.PayloadStore;
import io.swarf.schema.BlankFile;
import io.swarf.schema.PartRelease;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleaseFilesTest {
    private static final byte[] FILE = "ISO-10303-21;".getBytes(UTF_8);
    private static final int LIMIT = 1_000;

    @TempDir
    Path folder;

    private Path root;
    private HttpServer vault;
    private HttpServer other;
    private final AtomicInteger otherRequests = new AtomicInteger();

    @BeforeEach
    void prepare() throws IOException {
        root = Files.createDirectories(folder.resolve("vault/parts")).getParent();
        Files.write(root.resolve("parts/a.step"), FILE);
        Files.write(Files.createDirectory(folder.resolve("vault-private")).resolve("b.step"), FILE);
        vault = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        other = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        other.createContext("/", exchange -> {
            otherRequests.incrementAndGet();
            answer(exchange, 200, FILE.length, FILE);
        });
        vault.createContext("/a", exchange -> answer(exchange, 200, FILE.length, FILE));
        vault.createContext("/busy", exchange -> answer(exchange, 503, -1, new byte[0]));
        vault.createContext("/cut", exchange -> answer(exchange, 200, FILE.length + 1, FILE));
        vault.createContext("/long", exchange -> answer(exchange, 200, 0, new byte[LIMIT + 1]));
        redirect("/moved", "/a");
        redirect("/loop", "/loop");
        redirect("/out", url(other, "/a"));
        redirect("/file", root.resolve("parts/a.step").toUri().toString());
        vault.start();
        other.start();
    }

    @AfterEach
    void stop() {
        vault.stop(0);
        other.stop(0);
    }

    @Test
    void byDefaultNoReferenceIsOpened() {
        ReleaseFiles files = files(Map.of());
        for (String uri : List.of(root.resolve("parts/a.step").toString(), url(other, "/a"), "s3://bucket/a.step")) {
            assertThat(codeOf(() -> files.fetch(release(uri)))).isEqualTo("REFERENCE_REFUSED");
        }
        assertThat(otherRequests).hasValue(0);
    }

    @Test
    void aBlankIsFetchedUnderTheSameRules() {
        BlankFile blank = BlankFile.newBuilder()
                .setUri(root.resolve("parts/a.step").toString())
                .build();

        assertThat(codeOf(() -> files(Map.of()).fetch(blank))).isEqualTo("REFERENCE_REFUSED");
        assertThat(codeOf(() -> files(Map.of()).fetch(new BlankFile()))).isEqualTo("INVALID_RELEASE");
    }

    @Test
    void readsPathsUnderARootInEveryForm() throws IOException {
        Path file = root.resolve("parts/a.step");
        Files.createSymbolicLink(root.resolve("latest.step"), file);
        for (String uri : List.of("parts/a.step", file.toString(), file.toUri().toString(), "latest.step")) {
            assertThat(fetch(uri)).isEqualTo(FILE);
        }
    }

    @Test
    void refusesEveryPathThatLeadsOutOfTheRoot() throws IOException {
        Path outside = folder.resolve("vault-private/b.step");
        Files.createSymbolicLink(root.resolve("link.step"), outside);
        Files.createSymbolicLink(root.resolve("linked"), outside.getParent());
        for (String uri :
                List.of(outside.toString(), "../vault-private/b.step", "link.step", "linked/b.step", "a\0b")) {
            assertThat(codeOf(() -> fetch(uri))).as(uri).isEqualTo("REFERENCE_REFUSED");
        }
    }

    @Test
    void whatIsNotThereIsNotFound() {
        for (String uri : List.of("parts/none.step", "parts", url(vault, "/none"), url(vault, "/loop"))) {
            assertThat(codeOf(() -> fetch(uri))).as(uri).isEqualTo("REFERENCE_NOT_FOUND");
        }
    }

    @Test
    void followsRedirectsOnlyAmongTheConfiguredHosts() {
        assertThat(fetch(url(vault, "/moved"))).isEqualTo(FILE);
        String withUser = url(other, "/a").replace("//", "//" + host(vault) + "@");
        for (String uri : List.of(url(vault, "/out"), url(vault, "/file"), url(other, "/a"), withUser)) {
            assertThat(codeOf(() -> fetch(uri))).as(uri).isEqualTo("REFERENCE_REFUSED");
        }
        assertThat(otherRequests).hasValue(0);
    }

    @Test
    void aBusyServerAndADroppedConnectionPassAndShowNoSecret() {
        for (String path : List.of("/busy?token=secret", "/cut?token=secret")) {
            assertThatThrownBy(() -> fetch(url(vault, path)))
                    .isInstanceOf(PassingFault.class)
                    .hasMessageNotContaining("secret");
        }
    }

    @Test
    void eachHostGetsItsOwnCredentialsAndNoOthers() throws IOException {
        List<String> seen = new CopyOnWriteArrayList<>();
        other.createContext("/guarded", exchange -> {
            seen.add(exchange.getRequestHeaders().getFirst("Authorization") + " "
                    + exchange.getRequestHeaders().getFirst("X-Key"));
            answer(exchange, 200, FILE.length, FILE);
        });
        vault.createContext("/guarded", exchange -> {
            seen.add(exchange.getRequestHeaders().getFirst("Authorization"));
            exchange.getResponseHeaders().add("Location", url(other, "/guarded"));
            answer(exchange, 302, -1, new byte[0]);
        });
        Path file = Files.writeString(
                folder.resolve("credentials"),
                "# The PLM\r\n" + url(vault, "/") + " Authorization: Bearer one\r\n\r\nhttps://" + host(other)
                        + " X-Key: for https");
        ReleaseFiles files = files(Map.of(
                Setting.REFERENCE_HOSTS,
                host(vault) + "," + host(other),
                Setting.REFERENCE_CREDENTIALS,
                file.toString()));

        assertThat(files.fetch(release(url(vault, "/guarded")))).isEqualTo(FILE);
        Files.writeString(file, url(other, "") + "  X-Key: two");
        files.fetch(release(url(other, "/guarded")));

        assertThat(seen).containsExactly("Bearer one", "null null", "null two");
        Files.writeString(file, "\nplm.example.com Bearer secret");
        assertThatThrownBy(() -> files(Map.of(Setting.REFERENCE_CREDENTIALS, file.toString())))
                .hasMessageContaining("line 2")
                .hasMessageNotContaining("secret");
    }

    @Test
    void refusesAFilePastTheLimit() throws IOException {
        Files.write(root.resolve("long.step"), new byte[LIMIT + 1]);
        assertThat(codeOf(() -> fetch("long.step"))).isEqualTo("FILE_TOO_LARGE");
        assertThat(codeOf(() -> fetch(url(vault, "/long")))).isEqualTo("FILE_TOO_LARGE");
    }

    @Test
    void aReleaseCarriesItsFileInExactlyOneWay() {
        PartRelease both = release("parts/a.step");
        both.setContent(ByteBuffer.wrap(FILE));
        assertThat(codeOf(() -> files(Map.of()).fetch(both))).isEqualTo("INVALID_RELEASE");
        assertThat(codeOf(() -> files(Map.of()).fetch(new PartRelease()))).isEqualTo("INVALID_RELEASE");
    }

    private byte[] fetch(String uri) {
        return files(Map.of(Setting.REFERENCE_ROOTS, root.toString(), Setting.REFERENCE_HOSTS, host(vault)))
                .fetch(release(uri));
    }

    private ReleaseFiles files(Map<Setting, String> values) {
        Settings settings = Settings.of(values);
        return new ReleaseFiles(settings, () -> PayloadStore.at(folder.toString(), settings), LIMIT);
    }

    private static PartRelease release(String uri) {
        PartRelease release = new PartRelease();
        release.setUri(uri);
        return release;
    }

    private static String codeOf(Runnable action) {
        return Assertions.assertThrows(LastingFault.class, action::run).code();
    }

    private void redirect(String path, String location) {
        vault.createContext(path, exchange -> {
            exchange.getResponseHeaders().add("Location", location);
            answer(exchange, 302, -1, new byte[0]);
        });
    }

    private static void answer(HttpExchange exchange, int status, long length, byte[] body) throws IOException {
        try (exchange) {
            exchange.sendResponseHeaders(status, length);
            if (body.length > 0) {
                exchange.getResponseBody().write(body);
                exchange.getResponseBody().flush();
            }
        }
    }

    private static String host(HttpServer server) {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    private static String url(HttpServer server, String path) {
        return "http://" + host(server) + path;
    }
}
