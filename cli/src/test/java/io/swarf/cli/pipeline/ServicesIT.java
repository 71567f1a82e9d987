package io.swarf.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import io.swarf.Swarf;
import io.swarf.cli.pipeline.Programs.Running;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.Settings;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.broker.EmbeddedBroker;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.messaging.cluster.TopicScan;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.schema.PartRelease;
import io.swarf.schema.stage.AnnotationBackup;
import java.io.IOException;
import java.io.Writer;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.AuthorizationException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * The packaged services as separate processes, each as its user of the Kubernetes manifests on a real broker that
 * enforces their ACLs. They frame their outcomes for a schema registry.
 */
@Timeout(300)
class ServicesIT {
    private static final String OPERATOR = "swarf-cli-user";

    private static final Map<String, Integer> PORTS = new LinkedHashMap<>();
    private static final Map<String, Running> SERVICES = new LinkedHashMap<>();
    private static final List<String> SPANS = new CopyOnWriteArrayList<>();

    @TempDir
    static Path folder;

    private static Programs programs;
    private static GuardedBroker broker;
    private static MockRegistry registry;
    private static HttpServer collector;

    @BeforeAll
    @Timeout(300)
    static void start() throws IOException, InterruptedException, ExecutionException {
        programs = new Programs(ServicesIT.class);
        broker = new GuardedBroker(folder, programs);
        registry = new MockRegistry();
        collector = traceCollector();
        Map<String, String> environment = new HashMap<>();
        environment.put("SWARF_TOPICS_CREATE", "false");
        environment.put("SWARF_REGISTRY_URL", registry.url());
        environment.put("SWARF_REGISTRY_FRAME_OUTCOMES", "true");
        environment.put("SWARF_STORE_LOCATION", folder.resolve("store").toString());
        environment.put(
                "SWARF_TRACES_ENDPOINT",
                "http://127.0.0.1:" + collector.getAddress().getPort());
        environment.put("QUARKUS_OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf");
        environment.put("QUARKUS_OTEL_BSP_SCHEDULE_DELAY", "200ms");
        for (String service : List.of("parser", "aag", "recognition", "join", "analysis")) {
            environment.putAll(broker.environment("swarf-" + service + "-user"));
            environment.put("SWARF_JOIN_ENABLED", Boolean.toString(service.equals("join")));
            environment.put("SWARF_ANALYSIS_ENABLED", Boolean.toString(service.equals("analysis")));
            PORTS.put(service, EmbeddedBroker.freePort());
            SERVICES.put(
                    service, programs.service(service.replace("join", "analysis"), PORTS.get(service), environment));
        }
        for (String service : SERVICES.keySet()) {
            SERVICES.get(service).awaitReady(PORTS.get(service));
        }
    }

    @AfterAll
    static void stop() {
        programs.close();
        collector.stop(0);
        registry.close();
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
            Programs.TEST_PARTS.toString(),
            "missing.step"
        };

        Running submit = submit(broker.connection(OPERATOR), arguments);

        assertThat(submit.exitStatus()).as(submit::stderr).isEqualTo(1);
        assertThat(submit.stdout()).isEqualTo(Programs.recognize(arguments)).contains("THROUGH_HOLE", "REJECTED");
    }

    @Test
    void aGivenBlankAndAProcessGoThroughThePipeline() throws IOException, InterruptedException {
        Path parts = Programs.TEST_PARTS.resolve("process");
        String[] arguments = {
            "--format",
            "json",
            "--process",
            "milled",
            "--blank",
            parts.resolve("casting.step.gz").toString(),
            parts.resolve("cover.step.gz").toString(),
            parts.resolve("block.step.gz").toString()
        };

        Running submit = submit(broker.connection(OPERATOR), arguments);

        assertThat(submit.exitStatus()).as(submit::stderr).isEqualTo(1);
        assertThat(submit.stdout())
                .isEqualTo(Programs.recognize(arguments))
                .contains("GIVEN", "MILLED", "BLANK_TOO_SMALL");
    }

    @Test
    void aWrongPasswordIsReportedAsSuch() throws IOException, InterruptedException {
        Map<String, String> wrong = broker.connection(OPERATOR);
        wrong.compute("sasl.jaas.config", (key, login) -> login.replace(GuardedBroker.PASSWORD, "another"));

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

        Running list = programs.swarf(broker.environment(OPERATOR), "failures");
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

    @Test
    void theOtherUsersMayDoTheirJobsAndNoMore() throws IOException, InterruptedException, ExecutionException {
        Workbench workbench = new Workbench(null, 0, broker.servers(), null)
                .beside(programs, broker.environment("swarf-workbench-user"))
                .whenReady();
        String release = workbench.release("guarded.step", Files.readAllBytes(Workbench.MOUNT));
        assertThat(workbench.get(release + "/bodies/15/mesh").status()).isEqualTo(200);
        workbench
                .sendJson(
                        "PATCH",
                        release + "/bodies/15/annotations",
                        "{\"add\": [{\"kind\": \"NOTE\", \"text\": \"deburr\"}]}")
                .json();
        assertThat(workbench.process().stderr()).doesNotContain("may not be described");
        workbench.process().kill();

        try (PipelineClient operator = new PipelineClient(kafka(), Settings.of(Map.of()));
                Admin scaler = new KafkaClients(broker.connection("swarf-keda-user")).admin()) {
            assertThat(operator.annotations())
                    .extracting(AnnotationBackup::getPartId)
                    .contains("guarded");
            operator.restore(operator.annotations());
            assertThat(scaler.listConsumerGroupOffsets(StageName.PARSER.group())
                            .partitionsToOffsetAndMetadata()
                            .get())
                    .isNotEmpty();
        }
        for (String user : List.of("plm", "capp", "swarf-parser-user", "swarf-workbench-user")) {
            try (Producer<byte[], byte[]> producer = new KafkaClients(broker.connection(user)).producer(Map.of())) {
                assertThatThrownBy(() -> producer.send(new ProducerRecord<>(Topics.FEATURES, new byte[1], null))
                                .get())
                        .hasRootCauseInstanceOf(AuthorizationException.class);
            }
        }
        assertThatThrownBy(
                        () -> TopicScan.all(new KafkaClients(broker.connection("capp")), Topics.RELEASES, record -> {}))
                .isInstanceOf(AuthorizationException.class);
        assertThat(SERVICES.values())
                .allSatisfy(service -> assertThat(service.stderr()).doesNotContainIgnoringCase("authoriz"));
    }

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void confluentsSerializersReleaseAnnotateAndConsume() throws IOException, InterruptedException {
        int features = Swarf.create()
                .recognize(Workbench.MOUNT)
                .getBodies()
                .get(0)
                .getFeatures()
                .size();

        Running python = programs.start(
                "python",
                Map.of("NO_PROXY", "127.0.0.1"),
                List.of(
                        "/usr/bin/python3",
                        "src/test/resources/registry_client.py",
                        broker.servers(),
                        registry.url(),
                        broker.certificate().toString(),
                        GuardedBroker.PASSWORD,
                        "../schemas/src/main/resources/META-INF/swarf/history/0.1.0",
                        Workbench.MOUNT.toString()));

        assertThat(python.exitStatus()).as(python::stderr).isZero();
        assertThat(python.stdout().lines()).containsExactly("None " + features + " 0", "noted " + features + " 1");
        assertThat(registry.subjects).contains("swarf.features-value", "swarf.failures-value");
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
        Stream<String> head =
                Stream.of("submit", "--bootstrap-servers", broker.servers(), "--kafka-config", file.toString());
        return programs.swarf(
                Map.of(), Stream.concat(head, Stream.of(arguments)).toArray(String[]::new));
    }

    private static KafkaClients kafka() {
        return new KafkaClients(broker.connection(OPERATOR));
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
