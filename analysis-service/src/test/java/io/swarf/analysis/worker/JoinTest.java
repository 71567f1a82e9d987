package io.swarf.analysis.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.opentelemetry.api.OpenTelemetry;
import io.swarf.messaging.Failures;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Settings;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.stage.Outputs;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.stage.StageMetrics;
import io.swarf.messaging.store.FolderBlobs;
import io.swarf.messaging.store.PayloadStore;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Failure;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.Payload;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.TestInputTopic;
import org.apache.kafka.streams.TopologyTestDriver;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JoinTest {
    private static final Payload PAYLOAD = new Payload(ByteBuffer.wrap(new byte[] {1}), null);

    @TempDir
    Path folder;

    private final AvroCodec codec = AvroCodec.offline();
    private StageContext context;
    private TopologyTestDriver driver;

    @BeforeEach
    void start() throws IOException {
        Settings settings = Settings.of(Map.of());
        new FolderBlobs(folder).create();
        context = new StageContext(
                settings,
                new KafkaClients(Map.of()),
                codec,
                PayloadStore.at(folder.toString(), settings),
                new SimpleMeterRegistry(),
                OpenTelemetry.noop().getTracer("test"),
                "test",
                CompletableFuture.completedFuture(true));
        Properties properties = new Properties();
        properties.setProperty(
                StreamsConfig.STATE_DIR_CONFIG, folder.resolve("state").toString());
        driver = new TopologyTestDriver(
                JoinProcessor.topology(context, new StageMetrics(context.meters(), StageName.JOIN), 1), properties);
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    @Test
    void pairsTheHalvesInEitherOrderAndOnlyOnce() {
        send(rule(body("r1", 1)), rule(body("r1", 2)), graph(body("r2", 3)));
        assertThat(analyses()).isEmpty();

        send(
                graph(body("r1", 1)),
                graph(body("r1", 2)),
                rule(body("r2", 3)),
                rule(body("r1", 4)),
                graph(body("r1", 4)));

        List<BodyWork> joined = analyses();
        assertThat(joined).extracting(work -> work.getRelease().getReleaseId()).containsExactly("r1", "r2");
        assertThat(joined).allMatch(work -> work.getRuleCandidates() != null && work.getGraphCandidates() != null);
        driver.advanceWallClockTime(Duration.ofHours(2));
        assertThat(failures()).isEmpty();
    }

    @Test
    void aBodyThatBothRecognizersFailOnFailsOnce() {
        send(failed(StageName.RULE, body("r1", 1)), failed(StageName.GRAPH, body("r1", 1)));
        send(rule(body("r2", 2)), failed(StageName.GRAPH, body("r2", 2)));
        driver.advanceWallClockTime(Duration.ofHours(2));

        assertThat(failures()).extracting(Failure::getStage).containsExactly("rule", "graph");
        assertThat(analyses()).isEmpty();
    }

    @Test
    void aHalfThatStaysAloneFailsAndOnlyAReplayRevivesIt() {
        send(rule(body("r1", 1)));
        driver.advanceWallClockTime(Duration.ofMinutes(59));
        assertThat(failures()).isEmpty();
        driver.advanceWallClockTime(Duration.ofMinutes(2));
        Failure failure = failures().get(0);
        assertThat(failure.getCode()).isEqualTo("JOIN_TIMEOUT");
        assertThat(failure.getMessage()).contains("graph recognizer");

        send(graph(body("r1", 1)));
        assertThat(analyses()).isEmpty();

        BodyWork again = body("r1", 1);
        again.getRelease().setReplayOf(failure.getId());
        send(rule(again), graph(again));
        assertThat(analyses()).hasSize(1);
    }

    @Test
    void aRepeatWhoseFileHasGoneAddsNoFailure() {
        send(rule(body("r1", 1)), graph(body("r1", 1)));
        BodyWork repeat = Outputs.newWork(body("r1", 2).getRelease());
        repeat.getRelease().setSha256(null);
        repeat.setFailure(Failures.ofRelease(
                StageName.PARSER, repeat.getRelease(), new LastingFault("REFERENCE_NOT_FOUND", "gone")));
        send(repeat);

        assertThat(failures()).isEmpty();
    }

    @Test
    void aReleaseIsForgottenAfterTheRetention() {
        send(rule(body("r1", 1)), graph(body("r1", 1)));
        driver.advanceWallClockTime(Duration.ofDays(31));

        try (KeyValueIterator<Object, Object> entries =
                driver.getKeyValueStore(JoinProcessor.STORE).all()) {
            assertThat(entries.hasNext()).isFalse();
        }
    }

    @Test
    void aSlowEarlierReleaseNeverReplacesALaterOne() {
        send(rule(body("later", 9)), graph(body("later", 9)), rule(body("earlier", 1)), graph(body("earlier", 1)));

        assertThat(published(analyses())).extracting(JoinTest::key).containsExactly("a%2Fb/A/0", "a%2Fb/A/0/earlier");
    }

    @Test
    void aReleaseWithFewerBodiesDeletesTheSurplus() {
        BodyWork two = body("r1", 1);
        two.setBodyCount(2);
        send(rule(two), graph(two), rule(body("r2", 2)), graph(body("r2", 2)));

        List<Outgoing> records = published(analyses());
        assertThat(records).extracting(JoinTest::key).containsExactly("a%2Fb/A/0", "a%2Fb/A/0", "a%2Fb/A/1");
        assertThat(records.get(2).record().value()).isNull();
    }

    @Test
    void aResultTooLargeForARecordGoesThroughTheStore() {
        BodyResult result = result();
        result.setName("x".repeat(2_000_000));

        Outgoing record =
                new AnalysisStage(context).publish(body("r1", 1), result).get(0);

        BodyFeatures features = codec.decode(record.record().value(), BodyFeatures.class);
        assertThat(features.getStoredBody().getKey()).startsWith("results/");
        assertThat(codec.decode(context.store().get(features.getStoredBody()), BodyResult.class)
                        .getName())
                .isEqualTo(result.getName());
    }

    @Test
    void aChangeForAnUnknownRevisionOrBodyIsRefused() {
        send(rule(body("r1", 1)), graph(body("r1", 1)));
        input(Topics.ANNOTATIONS)
                .pipeInput(codec.encode(new AnnotationChange("c1", "a/b", "Z", null, List.of(), List.of())));
        input(Topics.ANNOTATIONS)
                .pipeInput(codec.encode(new AnnotationChange("c2", "a/b", "A", 99, List.of(), List.of())));
        driver.advanceWallClockTime(Duration.ofMinutes(2));

        assertThat(failures())
                .extracting(failure -> failure.getChangeId() + " " + failure.getCode())
                .containsExactly("c2 UNKNOWN_BODY", "c1 UNKNOWN_REVISION");
    }

    private static BodyWork body(String releaseId, long offset) {
        RecordPosition position = new RecordPosition(Topics.RELEASES, 0, offset, 0L);
        BodyWork work = Outputs.newWork(new ReleaseInfo(releaseId, "a/b", "A", null, "digest", position, null));
        work.setBodyCount(1);
        work.setBodyId(15);
        work.setPlanning(new PlanningInput(0.0, null, null, List.of()));
        return work;
    }

    private static BodyWork rule(BodyWork body) {
        return BodyWork.newBuilder(body).setRuleCandidates(PAYLOAD).build();
    }

    private static BodyWork graph(BodyWork body) {
        return BodyWork.newBuilder(body).setGraphCandidates(PAYLOAD).build();
    }

    private static BodyWork failed(StageName stage, BodyWork body) {
        body.setFailure(Failures.ofBody(stage, body, new LastingFault("INTERNAL", "a bug")));
        return body;
    }

    /** Any valid result: the join and its keys do not look inside. */
    private static BodyResult result() {
        return (BodyResult) blank(BodyResult.getClassSchema());
    }

    private static Object blank(Schema schema) {
        return switch (schema.getType()) {
            case RECORD -> {
                IndexedRecord record = (IndexedRecord) SpecificData.get().newRecord(null, schema);
                schema.getFields().forEach(field -> record.put(field.pos(), blank(field.schema())));
                yield record;
            }
            case ARRAY -> List.of();
            case MAP -> Map.of();
            case STRING -> "";
            case INT -> 0;
            case DOUBLE -> 0.0;
            case BOOLEAN -> false;
            default -> null;
        };
    }

    private List<Outgoing> published(List<BodyWork> jobs) {
        return jobs.stream()
                .flatMap(work -> new AnalysisStage(context).publish(work, result()).stream())
                .toList();
    }

    private static String key(Outgoing outgoing) {
        return new String(outgoing.record().key(), UTF_8);
    }

    private void send(BodyWork... halves) {
        for (BodyWork half : halves) {
            input(Topics.CANDIDATES).pipeInput(codec.encode(half));
        }
    }

    private TestInputTopic<byte[], byte[]> input(String topic) {
        return driver.createInputTopic(topic, new ByteArraySerializer(), new ByteArraySerializer());
    }

    private List<BodyWork> analyses() {
        return output(Topics.ANALYSES, BodyWork.class);
    }

    private List<Failure> failures() {
        return output(Topics.FAILURES, Failure.class);
    }

    private <T extends SpecificRecord> List<T> output(String topic, Class<T> type) {
        return driver
                .createOutputTopic(topic, new ByteArrayDeserializer(), new ByteArrayDeserializer())
                .readValuesToList()
                .stream()
                .map(bytes -> codec.decode(bytes, type))
                .toList();
    }
}
