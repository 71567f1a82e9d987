package io.swarf.workbench.topics;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.AagMapping;
import io.swarf.kernel.brep.BrepMapping;
import io.swarf.kernel.solid.Solid;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.Topics;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.messaging.cluster.TopicScan;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.stage.AagRecord;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.Brep;
import io.swarf.workbench.shape.BodyShapes;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.utils.Utils;

/**
 * Finds a body's B-rep and graph on {@code swarf.aags}, and keeps the last few. It needs no index: it reads the
 * part's partition outwards from the time of the release, so its cost grows with the backlog at that time and
 * with the error of the sender's clock, not with the topic. Thread-safe.
 */
public final class ShapeLookup {
    private static final int KEPT_BODIES = 4;

    private static final Duration PATIENCE = Duration.ofSeconds(45);

    private final KafkaClients kafka;
    private final PipelineClient client;
    private final Map<Wanted, BodyShapes> kept = Collections.synchronizedMap(new Recent<>(KEPT_BODIES));

    private record Wanted(ReleaseInfo release, int bodyId) {
        boolean isIn(BodyWork work) {
            return work.getBodyId() == bodyId
                    && work.getAag() != null
                    && Objects.equals(work.getRelease().getSha256(), release.getSha256());
        }
    }

    public ShapeLookup(KafkaClients kafka, PipelineClient client) {
        this.kafka = kafka;
        this.client = client;
    }

    /** Empty when retention has removed the record. */
    public Optional<BodyShapes> find(ReleaseInfo release, int bodyId) {
        Wanted wanted = new Wanted(release, bodyId);
        Optional<BodyShapes> shapes = Optional.ofNullable(kept.get(wanted))
                .or(() -> graph(release, bodyId).map(BodyShapes::new));
        shapes.ifPresent(found -> kept.put(wanted, found));
        return shapes;
    }

    /** A graph of the caller's own, read anew. Empty when retention has removed the record. */
    public Optional<Aag> graph(ReleaseInfo release, int bodyId) {
        return search(new Wanted(release, bodyId)).map(this::graphOf);
    }

    private Aag graphOf(BodyWork work) {
        Solid solid = Solid.of(BrepMapping.fromAvro(client.payloads().unpack(work.getBrep(), Brep.class)));
        return AagMapping.fromAvro(client.payloads().unpack(work.getAag(), AagRecord.class), solid);
    }

    private Optional<BodyWork> search(Wanted wanted) {
        Consumer<byte[], byte[]> consumer = kafka.reader();
        try {
            List<TopicPartition> all = TopicScan.partitions(consumer, Topics.AAGS);
            if (all.isEmpty()) {
                return Optional.empty();
            }
            int hash =
                    Utils.toPositive(Utils.murmur2(wanted.release().getPartId().getBytes(UTF_8)));
            TopicPartition likely = new TopicPartition(Topics.AAGS, hash % all.size());
            // The record lies elsewhere if the topic has since been given more partitions.
            long released = wanted.release().getPosition().getTimestamp();
            Instant deadline = Instant.now().plus(PATIENCE);
            return all.stream()
                    .sorted(Comparator.comparing(partition -> !partition.equals(likely)))
                    .map(partition ->
                            TopicScan.around(consumer, partition, released, deadline, record -> workIn(record, wanted)))
                    .filter(Optional::isPresent)
                    .findFirst()
                    .flatMap(work -> work);
        } finally {
            consumer.close(CloseOptions.timeout(Duration.ZERO));
        }
    }

    private Optional<BodyWork> workIn(ConsumerRecord<byte[], byte[]> record, Wanted wanted) {
        if (!wanted.release().getReleaseId().equals(RecordHeaders.text(record.headers(), RecordHeaders.RELEASE_ID))) {
            return Optional.empty();
        }
        return Optional.of(client.codec().decode(record.value(), BodyWork.class))
                .filter(wanted::isIn);
    }
}
