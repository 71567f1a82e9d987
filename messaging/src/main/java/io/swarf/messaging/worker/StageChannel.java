package io.swarf.messaging.worker;

import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordBatchMetadata;
import io.swarf.messaging.stage.StageRunner;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletionStage;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * Connects a SmallRye channel to a {@link StageRunner}. A service produces it under its consumer group's identifier,
 * which is how SmallRye finds a rebalance listener.
 */
public final class StageChannel implements KafkaConsumerRebalanceListener {
    private final StageRunner runner;

    StageChannel(StageRunner runner) {
        this.runner = runner;
    }

    /** Queues a batch. Acknowledging commits nothing: offsets are committed in the transaction with the results. */
    @SuppressWarnings("unchecked")
    public CompletionStage<Void> accept(Message<List<byte[]>> batch) {
        IncomingKafkaRecordBatchMetadata<byte[], byte[]> fetched =
                batch.getMetadata(IncomingKafkaRecordBatchMetadata.class).orElseThrow();
        runner.accept(fetched.getRecords(), fetched.getConsumerGroupGenerationId());
        return batch.ack();
    }

    @Override
    public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        runner.assigned(consumer, partitions);
    }

    @Override
    public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> partitions) {
        runner.revoked(consumer, partitions);
    }
}
