package io.swarf.messaging.client;

import io.swarf.messaging.FailureCodes;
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
import io.swarf.schema.stage.BodyWork;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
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
            boolean withProgress,
            Supplier<Map<TopicPartition, Long>> backlog) {
        this.consumer = consumer;
        this.codec = codec;
        this.store = store;
        if (withProgress) {
            topics.add(Topics.RELEASES);
            topics.addAll(Topics.INTERNAL);
        }
        List<TopicPartition> partitions = awaitPartitions();
        consumer.assign(partitions);
        Map<TopicPartition, Long> unfinished = withProgress && from == From.BEGINNING ? backlog.get() : Map.of();
        this.ends = consumer.endOffsets(partitions);
        ends.forEach((partition, end) -> {
            if (from == From.END) {
                consumer.seek(partition, end);
            } else if (unfinished.containsKey(partition)) {
                consumer.seek(partition, unfinished.get(partition));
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
                events.addAll(eventsOf(unread.element()));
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

    private List<PipelineEvent> eventsOf(ConsumerRecord<byte[], byte[]> record) {
        if (record.value() == null) {
            return List.of();
        }
        try {
            return switch (record.topic()) {
                case Topics.FEATURES -> List.of(loaded(codec.decode(record.value(), BodyFeatures.class), record));
                case Topics.FAILURES -> List.of(failed(codec.decode(record.value(), Failure.class)));
                case Topics.RELEASES -> released(record);
                default -> progressed(record);
            };
        } catch (RuntimeException e) {
            // Anyone may write here, and nothing that they write may keep the reader from the next record.
            if (e instanceof PassingFault fault && fault.givenUp().isEmpty()) {
                throw fault;
            }
            LOG.debug("Passing over {}-{} at {}", record.topic(), record.partition(), record.offset(), e);
            return List.of();
        }
    }

    private static PipelineEvent failed(Failure failure) {
        if (failure.getBodyIndex() != null && failure.getBodyCount() == null) {
            throw new LastingFault(FailureCodes.UNDECODABLE, "A body's failure has no bodyCount");
        }
        return new PipelineEvent.Failed(failure);
    }

    private PipelineEvent loaded(BodyFeatures features, ConsumerRecord<byte[], byte[]> record) {
        try {
            if (features.getBody() == null) {
                features.setBody(codec.decode(store.get().get(features.getStoredBody()), BodyResult.class));
            }
            return new PipelineEvent.Recognized(features);
        } catch (LastingFault fault) {
            Failure failure = Failures.ofRelease(StageName.ANALYSIS, features.getRelease(), fault);
            failure.setFailedAt(record.timestamp());
            failure.setChangeId(features.getChangeId());
            return new PipelineEvent.Failed(failure);
        }
    }

    private List<PipelineEvent> released(ConsumerRecord<byte[], byte[]> record) {
        if (record.headers().lastHeader(RecordHeaders.REPLAY) != null) {
            return List.of();
        }
        PartRelease release = codec.decodeAvroOrJson(record.value(), PartRelease.class);
        Releases.requireValidNames(release);
        return List.of(new PipelineEvent.Released(Releases.infoOf(release, Failures.positionOf(record))));
    }

    /** Work that was under way when the reader opened also stands for its release, whose own record is not read. */
    private List<PipelineEvent> progressed(ConsumerRecord<byte[], byte[]> record) {
        String releaseId = RecordHeaders.text(record.headers(), RecordHeaders.RELEASE_ID);
        String stage = RecordHeaders.text(record.headers(), RecordHeaders.STAGE);
        if (releaseId == null || stage == null) {
            return List.of();
        }
        PipelineEvent step = new PipelineEvent.Progressed(releaseId, stage);
        return record.offset() < ends.getOrDefault(new TopicPartition(record.topic(), record.partition()), 0L)
                ? List.of(
                        new PipelineEvent.Released(
                                codec.decode(record.value(), BodyWork.class).getRelease()),
                        step)
                : List.of(step);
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
