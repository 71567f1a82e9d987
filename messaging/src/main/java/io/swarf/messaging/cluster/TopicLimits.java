package io.swarf.messaging.cluster;

import static java.util.Objects.requireNonNullElse;

import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.LastingFault;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeConfigsOptions;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.compress.Compression;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.record.MemoryRecords;
import org.apache.kafka.common.record.SimpleRecord;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** How large a batch of records each topic takes, as its operator has set it. Kafka applies that after compression. */
public final class TopicLimits {
    /** Limits that are not known to be below Kafka's defaults. */
    public static final TopicLimits DEFAULT = new TopicLimits(Map.of(), Integer.MAX_VALUE);

    private static final Logger LOG = LoggerFactory.getLogger(TopicLimits.class);
    private static final int KAFKA_DEFAULT = 1 << 20;
    private static final int ASK_WITHIN_MILLIS = 10_000;

    /** Covers a batch's own header, and the trace context that is added to a record last. */
    private static final int SPARE_BYTES = 1_000;

    private final Map<String, Integer> byTopic;
    private final int requestBytes;
    private final Compression compression;

    /** With the producer's {@code max.request.size}, which applies before compression, and under lz4. */
    public TopicLimits(Map<String, Integer> byTopic, int requestBytes) {
        this(byTopic, requestBytes, Compression.lz4().build());
    }

    private TopicLimits(Map<String, Integer> byTopic, int requestBytes, Compression compression) {
        this.byTopic = Map.copyOf(byTopic);
        this.requestBytes = requestBytes;
        this.compression = compression;
    }

    /** Asks the broker. A topic that does not exist or may not be described is left out. */
    public static TopicLimits read(KafkaClients kafka, Collection<String> topics) throws InterruptedException {
        List<ConfigResource> resources = topics.stream()
                .map(topic -> new ConfigResource(ConfigResource.Type.TOPIC, topic))
                .toList();
        Map<String, Integer> byTopic = new HashMap<>();
        Admin admin = kafka.admin();
        try {
            DescribeConfigsOptions options = new DescribeConfigsOptions().timeoutMs(ASK_WITHIN_MILLIS);
            for (var answer : admin.describeConfigs(resources, options).values().entrySet()) {
                try {
                    ConfigEntry limit = answer.getValue().get().get(TopicConfig.MAX_MESSAGE_BYTES_CONFIG);
                    if (limit != null && limit.value() != null) {
                        byTopic.put(answer.getKey().name(), Integer.valueOf(limit.value()));
                    }
                } catch (ExecutionException e) {
                    LOG.debug("The limit of {} is not known", answer.getKey().name(), e);
                }
            }
        } finally {
            admin.close(Duration.ZERO);
        }
        Map<String, Object> producer = kafka.configuration(Map.of(), Map.of());
        Object request = producer.getOrDefault(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, Integer.MAX_VALUE);
        Object compression = producer.getOrDefault(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4");
        return new TopicLimits(
                byTopic,
                Integer.parseInt(request.toString().strip()),
                Compression.of(compression.toString().strip()).build());
    }

    /**
     * A batch size that every topic takes. A producer splits a refused batch only down to its batch size, and sends
     * it again without end if that is still too much. Half leaves room for a wrong guess at the compression.
     */
    public int batchBytes() {
        return byTopic.values().stream().map(limit -> limit / 2).reduce(KafkaClients.BATCH_BYTES, Math::min);
    }

    /** Whether these limits, as far as they are known, would let other records through than the earlier ones. */
    public boolean differFrom(TopicLimits earlier) {
        return byTopic.keySet().stream().anyMatch(topic -> effective(topic) != earlier.effective(topic));
    }

    /** Refuses a record that its topic would not take. */
    public void requireFit(ProducerRecord<byte[], byte[]> record) {
        int otherBytes = record.key() == null ? 0 : record.key().length;
        for (Header header : record.headers()) {
            otherBytes += header.value().length;
        }
        requireFit(record.topic(), otherBytes, requireNonNullElse(record.value(), new byte[0]));
    }

    /** The same for a value with so many bytes of key and headers. */
    public void requireFit(String topic, int otherBytes, byte[] value) {
        int around = otherBytes + SPARE_BYTES;
        int plain = Math.min(KAFKA_DEFAULT, requestBytes) - around;
        int packed = effective(topic) - around;
        if (value.length > Math.min(plain, KafkaClients.MAX_VALUE_BYTES)
                || (value.length > packed && compressedSize(value) > packed)) {
            throw new LastingFault(
                    FailureCodes.RECORD_TOO_LARGE, "A record of " + value.length + " bytes does not fit " + topic);
        }
    }

    private int effective(String topic) {
        return Math.min(byTopic.getOrDefault(topic, KAFKA_DEFAULT), KAFKA_DEFAULT);
    }

    private int compressedSize(byte[] value) {
        return MemoryRecords.withRecords(compression, new SimpleRecord(value)).sizeInBytes();
    }
}
