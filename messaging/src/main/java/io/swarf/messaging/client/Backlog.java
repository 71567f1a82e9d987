package io.swarf.messaging.client;

import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.StageName;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InterruptException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Where the unfinished work begins on the releases topic and on those between the stages. */
final class Backlog {
    private static final Logger LOG = LoggerFactory.getLogger(Backlog.class);

    private Backlog() {}

    /**
     * The offsets that the stages have committed; of a topic that two read, the lower. They are asked in the order of
     * the stages, so a release that moves on meanwhile is still ahead of one. A partition without an offset is left
     * out, and so are all when this client may not ask.
     */
    static Map<TopicPartition, Long> starts(KafkaClients kafka) {
        Admin admin = kafka.admin();
        try {
            Map<TopicPartition, Long> starts = new HashMap<>(committed(admin, StageName.PARSER));
            starts.putAll(committed(admin, StageName.AAG));
            Map<TopicPartition, Long> rule = committed(admin, StageName.RULE);
            committed(admin, StageName.GRAPH).forEach((partition, offset) -> {
                if (rule.containsKey(partition)) {
                    starts.put(partition, Math.min(offset, rule.get(partition)));
                }
            });
            starts.putAll(committed(admin, StageName.JOIN));
            starts.putAll(committed(admin, StageName.ANALYSIS));
            return starts;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof AuthorizationException) {
                LOG.warn("Reading every release, because the stages' groups may not be described");
                return Map.of();
            }
            throw new KafkaException("The stages' offsets cannot be read", e.getCause());
        } catch (InterruptedException e) {
            throw new InterruptException(e);
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    private static Map<TopicPartition, Long> committed(Admin admin, StageName stage)
            throws InterruptedException, ExecutionException {
        Map<TopicPartition, Long> offsets = new HashMap<>();
        admin.listConsumerGroupOffsets(stage.group())
                .partitionsToOffsetAndMetadata()
                .get()
                .forEach((partition, at) -> {
                    if (at != null) {
                        offsets.put(partition, at.offset());
                    }
                });
        return offsets;
    }
}
