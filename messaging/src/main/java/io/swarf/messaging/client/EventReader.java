package io.swarf.messaging.client;

import io.swarf.messaging.Failures;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.Releases;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicScan;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.store.PayloadStore;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Failure;
import io.swarf.schema.PartRelease;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.header.Headers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Follows the topics as events, without a consumer group. For one thread. */
public final class EventReader implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(EventReader.class);
    private static final Duration TOPIC_PATIENCE = Duration.ofSeconds(60);
    private static final Duration TOPIC_POLL = Duration.ofMillis(200);
    private static final Duration NEW_PARTITIONS_EVERY = Duration.ofSeconds(30);

    private final Consumer<byte[], byte[]> consumer;
    private final AvroCodec codec;
    private final Supplier<PayloadStore> store;
    private final List<String> topics = new ArrayList<>(List.of(Topics.FEATURES, Topics.FAILURES));
    private final Deque<ConsumerRecord<byte[], byte[]>> unread = new ArrayDeque<>();
    private final Map<TopicPartition, Long> ends;
    private Instant partitionsChecked = Instant.now();
    private boolean caughtUp;

    EventReader(
            Consumer<byte[], byte[]> consumer,
            AvroCodec codec,
            Supplier<PayloadStore> store,
            From from,
            boolean withProgress) {
        this.consumer = consumer;
        this.codec = codec;
        this.store = store;
        if (withProgress) {
            topics.add(Topics.RELEASES);
            topics.addAll(Topics.INTERNAL);
        }
        List<TopicPartition> partitions = awaitPartitions();
        consumer.assign(partitions);
        this.ends = consumer.endOffsets(partitions);
        ends.forEach((partition, end) -> {
            if (from == From.END || Topics.INTERNAL.contains(partition.topic())) {
                consumer.seek(partition, end);
            }
        });
    }

    /**
     * The next events, or none when the time is over.
     *
     * @throws PassingFault when the store is away; the next call goes on where this one stopped
     */
    public List<PipelineEvent> poll(Duration timeout) {
        if (unread.isEmpty()) {
            followNewPartitions();
            consumer.poll(timeout).forEach(unread::add);
        }
        List<PipelineEvent> events = new ArrayList<>();
        try {
            for (; !unread.isEmpty(); unread.remove()) {
                eventOf(unread.element()).ifPresent(events::add);
            }
        } catch (PassingFault fault) {
            if (events.isEmpty()) {
                throw fault;
            }
        }
        return events;
    }

    /** Whether everything that the topics held when this reader was opened has been returned. */
    public boolean caughtUp() {
        caughtUp = caughtUp || (unread.isEmpty() && TopicScan.reached(consumer, ends));
        return caughtUp;
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }

    private Optional<PipelineEvent> eventOf(ConsumerRecord<byte[], byte[]> record) {
        if (record.value() == null) {
            return Optional.empty();
        }
        try {
            return switch (record.topic()) {
                case Topics.FEATURES -> Optional.of(loaded(codec.decode(record.value(), BodyFeatures.class), record));
                case Topics.FAILURES ->
                    Optional.of(new PipelineEvent.Failed(codec.decode(record.value(), Failure.class)));
                case Topics.RELEASES -> released(record);
                default -> progressed(record.headers());
            };
        } catch (LastingFault fault) {
            LOG.debug("Passing over {}-{} at {}", record.topic(), record.partition(), record.offset(), fault);
            return Optional.empty();
        }
    }

    private PipelineEvent loaded(BodyFeatures features, ConsumerRecord<byte[], byte[]> record) {
        try {
            if (features.getBody() == null) {
                features.setBody(codec.decodeTrusted(store.get().get(features.getStoredBody()), BodyResult.class));
            }
            return new PipelineEvent.Recognized(features);
        } catch (LastingFault fault) {
            Failure failure = Failures.ofRelease(StageName.ANALYSIS, features.getRelease(), fault);
            failure.setFailedAt(record.timestamp());
            failure.setChangeId(features.getChangeId());
            return new PipelineEvent.Failed(failure);
        }
    }

    private Optional<PipelineEvent> released(ConsumerRecord<byte[], byte[]> record) {
        if (record.headers().lastHeader(RecordHeaders.REPLAY) != null) {
            return Optional.empty();
        }
        PartRelease release = codec.decodeAvroOrJson(record.value(), PartRelease.class);
        return Optional.of(new PipelineEvent.Released(Releases.infoOf(release, Failures.positionOf(record))));
    }

    private static Optional<PipelineEvent> progressed(Headers headers) {
        String releaseId = RecordHeaders.text(headers, RecordHeaders.RELEASE_ID);
        String stage = RecordHeaders.text(headers, RecordHeaders.STAGE);
        return releaseId == null || stage == null
                ? Optional.empty()
                : Optional.of(new PipelineEvent.Progressed(releaseId, stage));
    }

    /** A pipeline that is just starting has yet to create its topics. */
    private List<TopicPartition> awaitPartitions() {
        Instant deadline = Instant.now().plus(TOPIC_PATIENCE);
        List<TopicPartition> all = new ArrayList<>();
        for (String topic : topics) {
            while (TopicScan.partitions(consumer, topic).isEmpty()) {
                if (Instant.now().isAfter(deadline)) {
                    throw new KafkaException(
                            "There is no topic " + topic + ": no Swarf pipeline has run on this cluster");
                }
                LockSupport.parkNanos(TOPIC_POLL.toNanos());
            }
            all.addAll(TopicScan.partitions(consumer, topic));
        }
        return all;
    }

    private void followNewPartitions() {
        if (Instant.now().isAfter(partitionsChecked.plus(NEW_PARTITIONS_EVERY))) {
            partitionsChecked = Instant.now();
            Set<TopicPartition> partitions = new HashSet<>(consumer.assignment());
            try {
                topics.forEach(topic -> partitions.addAll(TopicScan.partitions(consumer, topic)));
                consumer.assign(partitions);
            } catch (RetriableException e) {
                LOG.debug("New partitions will be looked for later", e);
            }
        }
    }
}
