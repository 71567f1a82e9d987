package io.swarf.messaging.codec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.HttpServer;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Failures;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.StageName;
import io.swarf.schema.Failure;
import io.swarf.schema.PartRelease;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.format.RecordJson;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The registry's framing, against a mock that answers as the registry's API documents. */
class SchemaRegistryTest {
    private static final PartRelease RELEASE = PartRelease.newBuilder()
            .setReleaseId("r")
            .setPartId("p")
            .setRevision("A")
            .build();

    private final Map<String, Object> pages = new ConcurrentHashMap<>();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private HttpServer server;
    private AvroCodec codec;

    @BeforeEach
    void start() throws IOException {
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            try (exchange) {
                String path = exchange.getRequestURI().getPath().replace("/apis/ccompat/v7", "");
                requests.add(path + " " + exchange.getRequestHeaders().getFirst("Authorization"));
                Object page = pages.getOrDefault(path, 404);
                exchange.sendResponseHeaders(page instanceof Integer status ? status : 200, 0);
                exchange.getResponseBody().write(new ObjectMapper().writeValueAsBytes(page));
            }
        });
        server.start();
        Settings settings = Settings.of(Map.of(
                Setting.REGISTRY_URL,
                "http://127.0.0.1:" + server.getAddress().getPort() + "/apis/ccompat/v7/",
                Setting.REGISTRY_AUTHORIZATION,
                "Bearer secret"));
        codec = new AvroCodec(new WriterSchemas(List::of, Map::of, SchemaRegistry.of(settings)));
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    @Test
    void readsAFramedReleaseAndAsksForItsSchemaOnce() {
        pages.put(
                "/schemas/ids/7", Map.of("schema", PartRelease.getClassSchema().toString()));
        byte[] single = codec.encode(RELEASE);
        byte[] record = framed(7, Arrays.copyOfRange(single, 10, single.length));

        assertThat(List.of(read(record), read(record))).containsOnly(RELEASE);
        assertThat(requests).containsExactly("/schemas/ids/7 Bearer secret");
    }

    @Test
    void followsASchemasReferencesAndPassesOverItsOtherFields() {
        pages.put(
                "/subjects/a plant/versions/2",
                Map.of("schema", "{\"type\": \"fixed\", \"name\": \"plm.Plant\", \"size\": 2}"));
        pages.put(
                "/schemas/ids/8",
                Map.of(
                        "references",
                        List.of(Map.of("name", "plm.Plant", "subject", "a plant", "version", 2)),
                        "schema",
                        """
                {"type": "record", "name": "io.swarf.schema.PartRelease", "fields": [
                  {"name": "plants", "type": {"type": "array", "items": "plm.Plant"}},
                  {"name": "releaseId", "type": "string"}, {"name": "partId", "type": "string"},
                  {"name": "revision", "type": "string"}]}"""));

        assertThat(read(framed(8, new byte[] {2, 'N', 'W', 0, 2, 'r', 2, 'p', 2, 'A'})))
                .isEqualTo(RELEASE);
    }

    @Test
    void readsJsonFramedForAJsonSchema() {
        pages.put("/schemas/ids/9", Map.of("schemaType", "JSON", "schema", "{}"));

        assertThat(read(framed(9, RecordJson.line(RELEASE)))).isEqualTo(RELEASE);
    }

    @Test
    void saysWhyAnIdIsOfNoUse() {
        pages.put("/schemas/ids/2", Map.of("schemaType", "PROTOBUF", "schema", ""));
        pages.put("/schemas/ids/3", Map.of("schema", Failure.getClassSchema().toString()));

        Map.of(1, "does not know it", 2, "neither an Avro schema", 3, "it is a io.swarf.schema.Failure")
                .forEach((id, cause) -> assertThatThrownBy(() -> read(framed(id, new byte[3])))
                        .isInstanceOf(LastingFault.class)
                        .hasMessageContaining(cause));
        assertThatThrownBy(() -> AvroCodec.offline().decodeAvroOrJson(framed(1, new byte[3]), PartRelease.class))
                .hasMessageContaining(Setting.REGISTRY_URL.key());
    }

    @Test
    void aRegistryThatFailsIsGivenUpInTheEndAndNotAskedForEachRecord() {
        pages.put("/schemas/ids/7", 503);

        for (int i = 0; i < 3; i++) {
            assertThatThrownBy(() -> read(framed(7, new byte[3])))
                    .hasMessageNotContaining("secret")
                    .isInstanceOfSatisfying(
                            PassingFault.class,
                            fault -> assertThat(fault.givenUp().orElseThrow().code())
                                    .isEqualTo(FailureCodes.REGISTRY_UNAVAILABLE));
        }
        assertThat(requests).hasSize(1);
    }

    @Test
    void framesOutcomesOnlyOnceTheyHaveAnIdAndReadsThemWithoutTheRegistry() {
        Failure failure = Failures.ofRecord(
                StageName.PARSER, new RecordPosition("t", 0, 0L, 0L), new LastingFault("NOT_STEP", "no"));
        assertThat(codec.encodeOutcome(failure)).isEqualTo(codec.encode(failure));

        codec.frameOutcomes(Failure.getClassSchema(), 258);
        AvroCodec reader = new AvroCodec(
                new WriterSchemas(List::of, () -> Map.of(258, Failure.getClassSchema()), Optional.empty()));

        assertThat(codec.encodeOutcome(failure)).startsWith(0, 0, 0, 1, 2);
        assertThat(reader.decode(codec.encodeOutcome(failure), Failure.class)).isEqualTo(failure);
    }

    private PartRelease read(byte[] record) {
        return codec.decodeAvroOrJson(record, PartRelease.class);
    }

    private static byte[] framed(int id, byte[] body) {
        return ByteBuffer.allocate(5 + body.length)
                .put((byte) 0)
                .putInt(id)
                .put(body)
                .array();
    }
}
