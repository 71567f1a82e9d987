package io.swarf.analysis.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.opentelemetry.api.OpenTelemetry;
import io.swarf.messaging.Failures;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Settings;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicLimits;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.stage.Outputs;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.stage.StageMetrics;
import io.swarf.messaging.store.FolderBlobs;
import io.swarf.messaging.store.PayloadStore;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Failure;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.stage.BodyToStore;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.ComparisonWork;
import io.swarf.schema.stage.Payload;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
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
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** The join's topology in Streams' test driver, and records for it. */
abstract class JoinFixture {
    private static final Payload PAYLOAD = new Payload(ByteBuffer.wrap(new byte[] {1}), null);

    @TempDir
    Path folder;

    final AvroCodec codec = AvroCodec.offline();
    StageContext context;
    TopologyTestDriver driver;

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
        restart(TopicLimits.DEFAULT);
    }

    /** An empty join under these limits. */
    void restart(TopicLimits limits) {
        if (driver != null) {
            driver.close();
        }
        Properties properties = new Properties();
        properties.setProperty(
                StreamsConfig.STATE_DIR_CONFIG, folder.resolve("state").toString());
        driver = new TopologyTestDriver(
                JoinProcessor.topology(context, new StageMetrics(context.meters(), StageName.JOIN), 1, limits),
                properties);
    }

    @AfterEach
    void stop() {
        driver.close();
    }

    static BodyWork body(String releaseId, long offset) {
        RecordPosition position = new RecordPosition(Topics.RELEASES, 0, offset, 0L);
        BodyWork work = Outputs.newWork(new ReleaseInfo(releaseId, "a/b", "A", null, "digest", position, null));
        work.setBodyCount(1);
        work.setBodyId(15);
        work.setPlanning(new PlanningInput(0.0, null, null, List.of()));
        return work;
    }

    static BodyWork rule(BodyWork body) {
        return BodyWork.newBuilder(body).setRuleCandidates(PAYLOAD).build();
    }

    static BodyWork graph(BodyWork body) {
        return BodyWork.newBuilder(body).setGraphCandidates(PAYLOAD).build();
    }

    static BodyWork failed(StageName stage, BodyWork body) {
        body.setFailure(Failures.ofBody(stage, body, new LastingFault("INTERNAL", "a bug")));
        return body;
    }

    /** Any valid result: the join and its keys do not look inside. */
    static BodyResult result() {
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

    List<Outgoing> published(List<BodyWork> jobs) {
        return jobs.stream()
                .flatMap(work -> new AnalysisStage(context).publish(work, result()).stream())
                .toList();
    }

    static String key(Outgoing outgoing) {
        return new String(outgoing.record().key(), UTF_8);
    }

    void send(BodyWork... halves) {
        for (BodyWork half : halves) {
            input(Topics.CANDIDATES).pipeInput(codec.encode(half));
        }
    }

    TestInputTopic<byte[], byte[]> input(String topic) {
        return driver.createInputTopic(topic, new ByteArraySerializer(), new ByteArraySerializer());
    }

    List<BodyWork> analyses() {
        return records(Topics.ANALYSES).stream()
                .filter(record -> !isOfComparison(record.value()))
                .map(record -> codec.decode(record.value(), BodyWork.class))
                .toList();
    }

    boolean isOfComparison(byte[] value) {
        return codec.holds(value, BodyToStore.class) || codec.holds(value, ComparisonWork.class);
    }

    List<Failure> failures() {
        return output(Topics.FAILURES, Failure.class);
    }

    List<TestRecord<byte[], byte[]>> records(String topic) {
        return driver.createOutputTopic(topic, new ByteArrayDeserializer(), new ByteArrayDeserializer())
                .readRecordsToList();
    }

    private <T extends SpecificRecord> List<T> output(String topic, Class<T> type) {
        return records(topic).stream()
                .map(record -> codec.decode(record.value(), type))
                .toList();
    }
}
