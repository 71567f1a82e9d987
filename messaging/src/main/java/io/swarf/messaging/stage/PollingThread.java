package io.swarf.messaging.stage;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Function;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;

/** Access to a stage's Kafka consumer, which only the thread that polls it may touch. */
public interface PollingThread {
    <T> CompletableFuture<T> submit(Function<Consumer<?, ?>, T> action);

    /** The group's offsets once no transaction on them is open. Partitions that have none are left out. */
    default Map<TopicPartition, OffsetAndMetadata> committed(Set<TopicPartition> partitions)
            throws InterruptedException {
        try {
            Map<TopicPartition, OffsetAndMetadata> offsets =
                    new HashMap<>(submit(consumer -> consumer.committed(partitions, Duration.ofSeconds(10)))
                            .get());
            offsets.values().removeIf(Objects::isNull);
            return offsets;
        } catch (ExecutionException e) {
            throw new KafkaException("The committed offsets cannot be read", e.getCause());
        }
    }
}
