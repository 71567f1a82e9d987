package io.swarf.messaging.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarf.messaging.Failures;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.broker.EmbeddedBroker;
import io.swarf.messaging.cluster.Catalog;
import io.swarf.messaging.cluster.TopicLayout;
import io.swarf.messaging.cluster.TopicScan;
import io.swarf.messaging.stage.Outputs;
import io.swarf.messaging.store.AnnouncedStore;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.Failure;
import io.swarf.schema.PartRelease;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.ReleaseInfo;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A client on a broker without workers, whose records the tests write themselves. */
@Timeout(180)
class PipelineClientIT {
    @TempDir
    static Path folder;

    private static EmbeddedBroker broker;
    private static KafkaClients kafka;
    private static PipelineClient client;

    @BeforeAll
    static void start() throws IOException, InterruptedException, ExecutionException {
        broker = EmbeddedBroker.start(folder, 0);
        kafka = KafkaClients.plaintext(broker.bootstrapServers());
        TopicLayout.ensure(kafka, Settings.of(Map.of(Setting.TOPICS_PARTITIONS, "1")));
        client = new PipelineClient(kafka, Settings.of(Map.of()));
    }

    @AfterAll
    static void stop() {
        client.close();
        broker.close();
    }

    @Test
    void replaysARecordThatFitsOnlyWhenCompressedAndLeavesItsSendersHeadersBehind()
            throws InterruptedException, ExecutionException {
        // Hex digits halve under gzip, and hardly shrink under lz4.
        byte[] noise = new byte[750_000];
        new Random(1).nextBytes(noise);
        ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(
                Topics.ANNOTATIONS, HexFormat.of().formatHex(noise).getBytes(UTF_8));
        record.headers().add("bulk", new byte[1_100_000]);
        RecordHeaders.put(record.headers(), "traceparent", "kept");
        RecordPosition origin = send(record);
        Failure failure = failureAt(origin);

        client.replay(failure);

        origin.setOffset(origin.getOffset() + 1);
        ConsumerRecord<byte[], byte[]> again = TopicScan.at(kafka, origin).orElseThrow();
        assertThat(again.value()).isEqualTo(record.value());
        assertThat(again.headers()).extracting(Header::key).containsExactly("traceparent", RecordHeaders.REPLAY);
        assertThat(client.replayed()).contains(failure.getId());
    }

    @Test
    void aFailureThatNamesNoRecordCannotBeReplayedAndStopsNoOther() {
        assertThatThrownBy(() -> client.replay(failureAt(new RecordPosition(Topics.RELEASES, 99, 0L, 0L))))
                .isInstanceOf(LastingFault.class);
    }

    @Test
    void aReaderGetsPastWhateverIsOnThePublicTopics() throws InterruptedException, ExecutionException {
        try (EventReader reader = client.read(From.END, false)) {
            BodyFeatures hollow = new BodyFeatures(release("hollow"), 0, 1, List.of(), null, null, null, false);
            Failure uncounted = failureAt(release("").getPosition());
            uncounted.setBodyIndex(0);
            send(Topics.CATALOG, "schema/0", "{\"type\": \"record\"".getBytes(UTF_8));
            for (String topic : List.of(Topics.FEATURES, Topics.FAILURES)) {
                for (byte[] value : List.of(
                        client.codec().encode(hollow),
                        client.codec().encode(uncounted),
                        HexFormat.of().parseHex("c3010102030405060708"),
                        new byte[9])) {
                    send(topic, "key", value);
                }
            }
            Failure last = failureAt(release("").getPosition());
            send(Topics.FAILURES, "key", client.codec().encode(last));

            List<PipelineEvent> events = new ArrayList<>();
            while (events.isEmpty()) {
                events.addAll(reader.poll(Duration.ofMillis(100)));
            }
            assertThat(events).containsExactly(new PipelineEvent.Failed(last));
            assertThat(reader.poll(Duration.ofMillis(300))).isEmpty();
        }
    }

    @Test
    void aNewReaderLearnsOfUnfinishedReleasesWithoutReadingTheFinishedOnes()
            throws InterruptedException, ExecutionException {
        for (String id : List.of("finished", "parsed", "waiting")) {
            client.publish(
                    PartRelease.newBuilder()
                            .setReleaseId(id)
                            .setPartId("p")
                            .setRevision("A")
                            .build(),
                    new byte[1]);
        }
        Outputs parser = new Outputs(StageName.PARSER, client.codec());
        for (String id : List.of("finished", "parsed")) {
            send(parser.work(Topics.BREPS, Outputs.newWork(release(id))).record());
        }
        try (Admin admin = kafka.admin()) {
            admin.alterConsumerGroupOffsets(
                            StageName.PARSER.group(),
                            Map.of(new TopicPartition(Topics.RELEASES, 0), new OffsetAndMetadata(2)))
                    .all()
                    .get();
            admin.alterConsumerGroupOffsets(
                            StageName.AAG.group(),
                            Map.of(new TopicPartition(Topics.BREPS, 0), new OffsetAndMetadata(1)))
                    .all()
                    .get();
        }

        List<String> released = new ArrayList<>();
        try (EventReader reader = client.read(From.BEGINNING, true)) {
            while (!reader.caughtUp()) {
                for (PipelineEvent event : reader.poll(Duration.ofMillis(100))) {
                    if (event instanceof PipelineEvent.Released one) {
                        released.add(one.release().getReleaseId());
                    }
                }
            }
        }

        assertThat(released).containsExactlyInAnyOrder("parsed", "waiting");
    }

    @Test
    void aSearchFindsItsRecordHoweverWrongTheSendersClockIs() {
        long now = System.currentTimeMillis();
        try (Producer<byte[], byte[]> producer = kafka.producer(Map.of())) {
            for (int i = 0; i < 3_000; i++) {
                var unused = producer.send(new ProducerRecord<>(Topics.AAGS, 0, now - 3_000 + i, null, new byte[1]));
            }
        }
        TopicPartition partition = new TopicPartition(Topics.AAGS, 0);
        try (Consumer<byte[], byte[]> consumer = kafka.reader()) {
            for (long time :
                    new long[] {-1, now - 1_500, now + Duration.ofMinutes(10).toMillis()}) {
                for (long wanted : new long[] {0, 1_499, 2_999, 3_000}) {
                    Optional<Long> found = TopicScan.around(
                            consumer,
                            partition,
                            time,
                            Instant.MAX,
                            record -> Optional.of(record.offset()).filter(at -> at == wanted));
                    assertThat(found.isPresent()).isEqualTo(wanted < 3_000);
                }
            }
        }
    }

    @Test
    void theCatalogCarriesTheStoresServer() throws InterruptedException, ExecutionException {
        AnnouncedStore store =
                new AnnouncedStore("s3://plant/swarf", new AnnouncedStore.Server("http://127.0.0.1:9000", "plant-1"));

        new Catalog(kafka).announce(store);

        assertThat(new Catalog(kafka).store()).contains(store);
    }

    private static ReleaseInfo release(String id) {
        return new ReleaseInfo(id, "p", "A", null, null, new RecordPosition(Topics.RELEASES, 0, 0L, 0L), null);
    }

    private static Failure failureAt(RecordPosition origin) {
        return Failures.ofRecord(StageName.PARSER, origin, new LastingFault("UNDECODABLE", "no"));
    }

    private static void send(String topic, String key, byte[] value) throws InterruptedException, ExecutionException {
        send(new ProducerRecord<>(topic, key.getBytes(UTF_8), value));
    }

    private static RecordPosition send(ProducerRecord<byte[], byte[]> record)
            throws InterruptedException, ExecutionException {
        try (Producer<byte[], byte[]> producer =
                kafka.producer(Map.of("compression.type", "gzip", "max.request.size", 8 << 20))) {
            RecordMetadata at = producer.send(record).get();
            return new RecordPosition(at.topic(), at.partition(), at.offset(), at.timestamp());
        }
    }
}
