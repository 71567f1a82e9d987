package io.swarf.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import io.swarf.cli.pipeline.Programs.Running;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.broker.EmbeddedBroker;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.schema.PartRelease;
import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The four packaged services as separate processes, on a real broker that demands TLS and SASL. */
@Timeout(300)
class ServicesIT {
    private static final String PASSWORD = "only-for-this-test";
    private static final String LOGIN = "org.apache.kafka.common.security.plain.PlainLoginModule required"
            + " username=\"swarf\" password=\"" + PASSWORD + "\"";
    /** Parts with features of every kind, so that whatever a stage's record leaves out shows. */
    private static final String TEST_PARTS = "../library/src/test/resources/parts";

    private static final Map<String, Integer> PORTS = new LinkedHashMap<>();
    private static final Map<String, Running> SERVICES = new LinkedHashMap<>();
    private static final List<String> SPANS = new CopyOnWriteArrayList<>();

    @TempDir
    static Path folder;

    private static Programs programs;
    private static EmbeddedBroker broker;
    private static HttpServer collector;
    private static Map<String, String> connection;

    @BeforeAll
    @Timeout(300)
    static void start() throws IOException, InterruptedException {
        programs = new Programs(ServicesIT.class);
        String keys = selfSignedKeys().toString();
        connection = Map.of(
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                LOGIN + ";",
                "ssl.truststore.location",
                keys,
                "ssl.truststore.password",
                PASSWORD);
        broker = EmbeddedBroker.start(
                folder.resolve("kafka"),
                0,
                Map.of(
                        "listener.security.protocol.map",
                        "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT",
                        "sasl.enabled.mechanisms",
                        "PLAIN",
                        "sasl.mechanism.inter.broker.protocol",
                        "PLAIN",
                        "listener.name.clients.plain.sasl.jaas.config",
                        LOGIN + " user_swarf=\"" + PASSWORD + "\";",
                        "ssl.keystore.location",
                        keys,
                        "ssl.keystore.password",
                        PASSWORD,
                        "ssl.truststore.location",
                        keys,
                        "ssl.truststore.password",
                        PASSWORD));
        collector = traceCollector();
        Map<String, String> environment = asEnvironment(connection);
        environment.put("KAFKA_BOOTSTRAP_SERVERS", broker.bootstrapServers());
        environment.put("SWARF_STORE_LOCATION", folder.resolve("store").toString());
        environment.put(
                "SWARF_TRACES_ENDPOINT",
                "http://127.0.0.1:" + collector.getAddress().getPort());
        environment.put("QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf");
        environment.put("QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "200ms");
        for (String service : List.of("parser", "aag", "recognition", "analysis")) {
            PORTS.put(service, EmbeddedBroker.freePort());
            SERVICES.put(service, programs.service(service, PORTS.get(service), environment));
        }
        for (String service : SERVICES.keySet()) {
            SERVICES.get(service).awaitReady(PORTS.get(service));
        }
    }

    @AfterAll
    static void stop() {
        programs.close();
        collector.stop(0);
        broker.close();
    }

    @Test
    void submitPrintsTheSameJsonAsRecognize() throws IOException, InterruptedException {
        Path parts = Files.createDirectory(folder.resolve("parts"));
        byte[] example = Files.readAllBytes(Programs.exampleParts().get(0));
        Files.write(parts.resolve("cut-short.step"), Arrays.copyOf(example, example.length / 2));
        Files.writeString(parts.resolve("drawing.step"), "This is no STEP file.");
        String[] arguments = {
            "--format",
            "json",
            "--allowance",
            "1.5",
            parts.toString(),
            Programs.EXAMPLES.toString(),
            TEST_PARTS,
            "missing.step"
        };

        Running submit = submit(connection, arguments);

        assertThat(submit.exitStatus()).as(submit::stderr).isEqualTo(1);
        assertThat(submit.stdout()).isEqualTo(Programs.recognize(arguments)).contains("THROUGH_HOLE", "REJECTED");
    }

    @Test
    void aWrongPasswordIsReportedAsSuch() throws IOException, InterruptedException {
        Map<String, String> wrong = new HashMap<>(connection);
        wrong.put("sasl.jaas.config", LOGIN.replace(PASSWORD, "another") + ";");

        Running submit = submit(wrong, Programs.EXAMPLES.toString());

        assertThat(submit.exitStatus()).isEqualTo(3);
        assertThat(submit.stderr()).contains("Authentication failed").hasLineCount(1);
    }

    @Test
    void aFailureShowsInTheLogTheMetricsAndTheListOfFailures() throws IOException, InterruptedException {
        try (Observer observer = new Observer(kafka(), false)) {
            observer.sendRaw(
                    Topics.RELEASES,
                    "{\"releaseId\": \"two\\nlines\", \"partId\": \"p\", \"revision\": \"A\", \"uri\": \"a.step\"}");
            assertThat(observer.awaitResult("two\nlines").getError().getCode()).isEqualTo("REFERENCE_REFUSED");
        }
        Running parser = SERVICES.get("parser");
        assertThat(parser.stderr()).contains("release=two?lines REFERENCE_REFUSED");
        Pattern counted = Pattern.compile("swarf_failures_total\\{code=\"REFERENCE_REFUSED\",stage=\"parser\",?} 1.0");
        parser.await(() -> counted.matcher(metrics("parser")).find());
        assertThat(metrics("parser"))
                .contains(
                        "swarf_stage_duration_seconds_bucket{stage=\"parser\"",
                        "swarf_stage_lag_records",
                        "swarf_stage_retries_total");
        assertThat(Programs.get(PORTS.get("parser"), "/q/health/live")).isPresent();

        Running list =
                programs.swarf(asEnvironment(connection), "failures", "--bootstrap-servers", broker.bootstrapServers());
        assertThat(list.exitStatus()).as(list::stderr).isZero();
        assertThat(list.stdout()).contains("parser  REFERENCE_REFUSED  p revision A");
    }

    @Test
    void theSendersTraceRunsThroughEveryStage() throws IOException, InterruptedException {
        String traceId = "swarf-trace-0001";
        PartRelease release = Observer.release("traced", "p", "A");
        release.setContent(
                ByteBuffer.wrap(Files.readAllBytes(Programs.exampleParts().get(0))));
        ProducerRecord<byte[], byte[]> record =
                new ProducerRecord<>(Topics.RELEASES, AvroCodec.offline().encode(release));
        RecordHeaders.put(
                record.headers(),
                "traceparent",
                "00-" + HexFormat.of().formatHex(traceId.getBytes(UTF_8)) + "-0123456789abcdef-01");
        try (Producer<byte[], byte[]> producer = kafka().producer(Map.of())) {
            var unused = producer.send(record);
        }
        for (StageName stage : StageName.values()) {
            // In OTLP's protobuf a span's name follows its trace id, its own id and its parent's.
            Pattern span = Pattern.compile(traceId + ".{20,40}" + stage.label(), Pattern.DOTALL);
            SERVICES.get("analysis").await(() -> SPANS.stream().anyMatch(span.asPredicate()));
        }
    }

    private static String metrics(String service) {
        return Programs.get(PORTS.get(service), "/q/metrics").orElseThrow();
    }

    private static Running submit(Map<String, String> settings, String... arguments) throws IOException {
        Path file = Files.createTempFile(folder, "client", ".properties");
        Properties properties = new Properties();
        settings.forEach(properties::setProperty);
        try (Writer out = Files.newBufferedWriter(file)) {
            properties.store(out, null);
        }
        Stream<String> head = Stream.of(
                "submit", "--bootstrap-servers", broker.bootstrapServers(), "--kafka-config", file.toString());
        return programs.swarf(
                Map.of(), Stream.concat(head, Stream.of(arguments)).toArray(String[]::new));
    }

    private static KafkaClients kafka() {
        Map<String, String> all = new HashMap<>(connection);
        all.put("bootstrap.servers", broker.bootstrapServers());
        return new KafkaClients(all);
    }

    private static Map<String, String> asEnvironment(Map<String, String> settings) {
        Map<String, String> environment = new HashMap<>();
        settings.forEach((key, value) ->
                environment.put("KAFKA_" + key.toUpperCase(Locale.ROOT).replace('.', '_'), value));
        return environment;
    }

    private static Path selfSignedKeys() throws IOException, InterruptedException {
        Path keys = folder.resolve("broker.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString()));
        command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=broker", "-ext", "san=ip:127.0.0.1"));
        command.addAll(List.of("-keystore", keys.toString(), "-storepass", PASSWORD));
        assertThat(programs.start("keytool", Map.of(), command).exitStatus()).isZero();
        return keys;
    }

    private static HttpServer traceCollector() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/v1/traces", exchange -> {
            try (exchange) {
                SPANS.add(new String(exchange.getRequestBody().readAllBytes(), StandardCharsets.ISO_8859_1));
                exchange.sendResponseHeaders(200, -1);
            }
        });
        server.start();
        return server;
    }
}
