package io.swarf.messaging.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.source.ReleaseFiles;
import io.swarf.schema.PartRelease;
import io.swarf.schema.StoredPayload;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What S3 does under a narrow policy or a bad line, played by a mock. Endpoint, region and keys are all given. */
class S3FaultsTest {
    private static final String LOCATION = "s3://plant/swarf";
    private static final byte[] BYTES = "CARTESIAN_POINT ".repeat(10_000).getBytes(UTF_8);
    private static final StoredPayload ABSENT = new StoredPayload("payloads/" + "1".repeat(64) + ".gz", 1L);

    private final Map<String, byte[]> objects = new ConcurrentHashMap<>();
    private volatile boolean mayList = true;
    private volatile boolean mayRead = true;
    private volatile boolean drops;
    private HttpServer server;
    private String endpoint;
    private Settings settings;
    private PayloadStore store;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::serve);
        server.start();
        endpoint = "http://127.0.0.1:" + server.getAddress().getPort();
        settings = Settings.of(Map.of(
                Setting.S3_ENDPOINT, endpoint,
                Setting.S3_REGION, "plant-1",
                Setting.S3_ACCESS_KEY, "tester",
                Setting.S3_SECRET_KEY, "not-a-secret",
                Setting.REFERENCE_S3_PREFIXES, "s3://plant/vault"));
        store = PayloadStore.at(LOCATION, settings);
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void withoutListBucketAMissingKeyIsStillMissing() {
        mayList = false;

        assertThatThrownBy(() -> store.get(ABSENT))
                .isInstanceOfSatisfying(
                        LastingFault.class, fault -> assertThat(fault.code()).isEqualTo("PAYLOAD_MISSING"));
        assertThatThrownBy(() -> fetch("s3://plant/vault/none.step"))
                .isInstanceOfSatisfying(
                        LastingFault.class, fault -> assertThat(fault.code()).isEqualTo("REFERENCE_NOT_FOUND"));
    }

    @Test
    void aStoreThatRefusesEverythingIsWaitedFor() {
        StoredPayload payload = store.put(PayloadStore.Shelf.PAYLOADS, BYTES);
        mayRead = false;
        assertThatThrownBy(() -> store.get(payload)).isInstanceOf(PassingFault.class);

        mayRead = true;
        assertThat(store.get(payload)).isEqualTo(BYTES);
    }

    @Test
    void theCheckTellsWhatThePolicyLacks() {
        assertThat(store.check()).isTrue();
        mayList = false;
        assertThat(store.check()).isFalse();
        mayRead = false;
        assertThatThrownBy(store::check).isInstanceOf(PassingFault.class).hasMessageContaining("AccessDenied");
    }

    @Test
    void aDroppedConnectionIsNoDamagedFile() {
        StoredPayload payload = store.put(PayloadStore.Shelf.PAYLOADS, BYTES);
        objects.put("/plant/vault/a.step", BYTES);
        drops = true;
        assertThatThrownBy(() -> store.get(payload)).isInstanceOf(PassingFault.class);
        assertThatThrownBy(() -> fetch("s3://plant/vault/a.step")).isInstanceOf(PassingFault.class);

        drops = false;
        assertThat(fetch("s3://plant/vault/a.step")).isEqualTo(BYTES);
    }

    @Test
    void aClientTakesTheServerThatTheWorkersAnnounceUnlessItNamesOne() {
        String json = AnnouncedStore.of(LOCATION, settings).serverJson().orElseThrow();
        AnnouncedStore announced = AnnouncedStore.parse(LOCATION, json);

        for (Map<Setting, String> own : List.of(Map.<Setting, String>of(), Map.of(Setting.STORE_LOCATION, LOCATION))) {
            assertThat(Stream.of(Setting.STORE_LOCATION, Setting.S3_ENDPOINT, Setting.S3_REGION)
                            .map(announced.complete(Settings.of(own))::text))
                    .containsExactly(LOCATION, endpoint, "plant-1");
        }
        Settings tunnelled = Settings.of(Map.of(Setting.S3_ENDPOINT, endpoint + "/tunnel"));
        assertThat(announced.complete(tunnelled).text(Setting.S3_ENDPOINT)).isEqualTo(endpoint + "/tunnel");
        assertThat(json).doesNotContain("tester", "secret");
    }

    @Test
    void aClientDoesNotGuessTheServerOfABucket() {
        String ofAnother =
                AnnouncedStore.of("s3://earlier", settings).serverJson().orElseThrow();

        for (String json : Arrays.asList(null, "rubbish", ofAnother)) {
            assertThatThrownBy(() -> AnnouncedStore.parse(LOCATION, json).complete(Settings.of(Map.of())))
                    .isInstanceOf(LastingFault.class)
                    .hasMessageContaining("SWARF_S3_ENDPOINT");
        }
    }

    private byte[] fetch(String uri) {
        PartRelease release = new PartRelease();
        release.setUri(uri);
        return new ReleaseFiles(settings, () -> store, BYTES.length).fetch(release);
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            String key = exchange.getRequestURI().getPath();
            byte[] object = objects.get(key);
            if (exchange.getRequestMethod().equals("PUT")) {
                objects.put(key, uploaded(exchange));
                exchange.sendResponseHeaders(200, -1);
            } else if (!mayRead || object == null) {
                boolean told = mayRead && mayList;
                exchange.sendResponseHeaders(told ? 404 : 403, 0);
                exchange.getResponseBody()
                        .write(("<Error><Code>" + (told ? "NoSuchKey" : "AccessDenied") + "</Code></Error>")
                                .getBytes(UTF_8));
            } else {
                exchange.sendResponseHeaders(200, object.length);
                exchange.getResponseBody().write(object, 0, drops ? object.length / 2 : object.length);
                exchange.getResponseBody().flush();
            }
        }
    }

    /** Over http the SDK signs each chunk in a line before it. These objects fit one chunk. */
    private static byte[] uploaded(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readAllBytes();
        String length = exchange.getRequestHeaders().getFirst("x-amz-decoded-content-length");
        int start = new String(body, StandardCharsets.ISO_8859_1).indexOf('\n') + 1;
        return length == null ? body : Arrays.copyOfRange(body, start, start + Integer.parseInt(length));
    }
}
