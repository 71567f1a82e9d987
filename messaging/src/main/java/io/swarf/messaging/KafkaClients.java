package io.swarf.messaging;

import java.util.HashMap;
import java.util.Map;
import org.apache.kafka.clients.CommonClientConfigs;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Makes Kafka clients from one set of connection settings, so that TLS and SASL reach every one of them. */
public final class KafkaClients {
    /** The largest value that fits a broker's default limit of 1 MiB, with room for key and headers. */
    public static final int MAX_VALUE_BYTES = 1_000_000;

    /** Holds a transaction's small records in one batch for each partition. */
    public static final int BATCH_BYTES = 256 * 1024;

    private final Map<String, Object> connection;

    public KafkaClients(Map<String, ?> connection) {
        this.connection = Map.copyOf(connection);
    }

    public static KafkaClients plaintext(String bootstrapServers) {
        return new KafkaClients(Map.of(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG, bootstrapServers));
    }

    public String servers() {
        return String.valueOf(connection.get(CommonClientConfigs.BOOTSTRAP_SERVERS_CONFIG));
    }

    /** The user's settings over the defaults, and over both what correctness requires. */
    public Map<String, Object> configuration(Map<String, ?> defaults, Map<String, ?> required) {
        Map<String, Object> all = new HashMap<>(defaults);
        all.putIfAbsent(CommonClientConfigs.ENABLE_METRICS_PUSH_CONFIG, "false");
        all.putAll(connection);
        all.putAll(required);
        return all;
    }

    public Admin admin() {
        return Admin.create(configuration(Map.of(), Map.of()));
    }

    public Producer<byte[], byte[]> producer(Map<String, ?> required) {
        Map<String, ?> defaults =
                Map.of(ProducerConfig.COMPRESSION_TYPE_CONFIG, "lz4", ProducerConfig.BATCH_SIZE_CONFIG, BATCH_BYTES);
        return new KafkaProducer<>(
                configuration(defaults, required), new ByteArraySerializer(), new ByteArraySerializer());
    }

    /** A consumer of committed records that belongs to no group. */
    public Consumer<byte[], byte[]> reader() {
        Map<String, Object> all = configuration(
                Map.of(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 100),
                Map.of(
                        ConsumerConfig.ISOLATION_LEVEL_CONFIG,
                        "read_committed",
                        ConsumerConfig.AUTO_OFFSET_RESET_CONFIG,
                        "earliest",
                        ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG,
                        false,
                        ConsumerConfig.ALLOW_AUTO_CREATE_TOPICS_CONFIG,
                        false));
        all.remove(ConsumerConfig.GROUP_ID_CONFIG);
        all.remove(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG);
        return new KafkaConsumer<>(all, new ByteArrayDeserializer(), new ByteArrayDeserializer());
    }
}
