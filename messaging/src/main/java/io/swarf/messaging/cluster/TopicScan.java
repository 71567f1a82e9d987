package io.swarf.messaging.cluster;

import io.swarf.messaging.KafkaClients;
import io.swarf.schema.RecordPosition;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndTimestamp;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** Reads what a topic holds now, without a consumer group. */
public final class TopicScan {
    private static final Duration POLL = Duration.ofMillis(100);
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    /** About one poll. */
    private static final int FIRST_STRETCH = 500;

    private TopicScan() {}

    /** Hands over every committed record, each partition's in order. */
    public static void all(
            KafkaClients kafka, String topic, java.util.function.Consumer<ConsumerRecord<byte[], byte[]>> action) {
        try (Consumer<byte[], byte[]> consumer = kafka.reader()) {
            List<TopicPartition> partitions = partitions(consumer, topic);
            consumer.assign(partitions);
            consumer.seekToBeginning(partitions);
            Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
            Instant deadline = Instant.now().plus(PATIENCE);
            while (!reached(consumer, ends)) {
                ConsumerRecords<byte[], byte[]> records = consumer.poll(POLL);
                records.forEach(action);
                deadline = records.isEmpty()
                        ? requireBefore(deadline, topic)
                        : Instant.now().plus(PATIENCE);
            }
        }
    }

    /** The record at a position; empty when retention has removed it. */
    public static Optional<ConsumerRecord<byte[], byte[]>> at(KafkaClients kafka, RecordPosition position) {
        try (Consumer<byte[], byte[]> consumer = kafka.reader()) {
            TopicPartition partition = new TopicPartition(position.getTopic(), position.getPartition());
            List<TopicPartition> only = List.of(partition);
            if (!partitions(consumer, position.getTopic()).contains(partition)) {
                return Optional.empty();
            }
            consumer.assign(only);
            long offset = position.getOffset();
            if (offset < consumer.beginningOffsets(only).getOrDefault(partition, 0L)
                    || offset >= consumer.endOffsets(only).getOrDefault(partition, 0L)) {
                return Optional.empty();
            }
            consumer.seek(partition, offset);
            Instant deadline = Instant.now().plus(PATIENCE);
            while (consumer.position(partition) <= offset) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                    if (record.offset() == offset) {
                        return Optional.of(record);
                    }
                }
                requireBefore(deadline, position.getTopic());
            }
            return Optional.empty();
        }
    }

    /**
     * Searches a partition outwards from a time, in stretches that double, so the cost grows with how wrong the time
     * is. Empty when no record gives anything.
     */
    public static <T> Optional<T> around(
            Consumer<byte[], byte[]> consumer,
            TopicPartition partition,
            long time,
            Instant deadline,
            Function<ConsumerRecord<byte[], byte[]>, Optional<T>> finder) {
        List<TopicPartition> only = List.of(partition);
        consumer.assign(only);
        long first = consumer.beginningOffsets(only).getOrDefault(partition, 0L);
        long end = consumer.endOffsets(only).getOrDefault(partition, 0L);
        OffsetAndTimestamp then =
                consumer.offsetsForTimes(Map.of(partition, Math.max(0, time))).get(partition);
        long high = then == null ? end : Math.min(then.offset(), end);
        long low = high;
        Optional<T> found = Optional.empty();
        for (long stretch = FIRST_STRETCH; found.isEmpty() && (low > first || high < end); stretch *= 2) {
            long higher = Math.min(end, high + stretch);
            long lower = Math.max(first, low - stretch);
            found = between(consumer, partition, high, higher, deadline, finder);
            if (found.isEmpty()) {
                found = between(consumer, partition, lower, low, deadline, finder);
            }
            high = higher;
            low = lower;
        }
        return found;
    }

    private static <T> Optional<T> between(
            Consumer<byte[], byte[]> consumer,
            TopicPartition partition,
            long from,
            long to,
            Instant deadline,
            Function<ConsumerRecord<byte[], byte[]>, Optional<T>> finder) {
        consumer.seek(partition, from);
        while (consumer.position(partition) < to) {
            if (Instant.now().isAfter(deadline)) {
                throw new KafkaException("The search of " + partition + " took too long; the record may have expired");
            }
            for (ConsumerRecord<byte[], byte[]> record : consumer.poll(POLL)) {
                Optional<T> found = finder.apply(record);
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    /** Empty when the topic does not exist. */
    public static List<TopicPartition> partitions(Consumer<?, ?> consumer, String topic) {
        return consumer.partitionsFor(topic).stream()
                .map(partition -> new TopicPartition(topic, partition.partition()))
                .toList();
    }

    public static boolean reached(Consumer<?, ?> consumer, Map<TopicPartition, Long> ends) {
        return ends.entrySet().stream().allMatch(end -> consumer.position(end.getKey()) >= end.getValue());
    }

    private static Instant requireBefore(Instant deadline, String topic) {
        if (Instant.now().isAfter(deadline)) {
            throw new KafkaException("Nothing came from " + topic + " for " + PATIENCE.toSeconds() + " s");
        }
        return deadline;
    }
}
