package io.swarf.messaging.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Topics;
import io.swarf.messaging.codec.WriterSchemas;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.avro.AvroRuntimeException;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The compacted topic through which a pipeline describes itself: every schema that its workers have ever written, by
 * fingerprint, and where its payload store is. It stands in for a schema registry.
 */
public final class Catalog {
    private static final Logger LOG = LoggerFactory.getLogger(Catalog.class);
    private static final String SCHEMA_PREFIX = "schema/";
    private static final String STORE_KEY = "store";

    private final KafkaClients kafka;

    public Catalog(KafkaClients kafka) {
        this.kafka = kafka;
    }

    public List<Schema> schemas() {
        List<Schema> schemas = new ArrayList<>();
        entries().forEach((key, value) -> {
            try {
                if (key.startsWith(SCHEMA_PREFIX)) {
                    schemas.add(new Schema.Parser().parse(value));
                }
            } catch (AvroRuntimeException e) {
                LOG.warn("Passing over an entry of {} that is no Avro schema", Topics.CATALOG, e);
            }
        });
        return schemas;
    }

    public Optional<String> storeLocation() {
        return Optional.ofNullable(entries().get(STORE_KEY));
    }

    /** Writes the entries that are missing or differ. */
    public void announce(List<Schema> schemas, Optional<String> storeLocation)
            throws InterruptedException, ExecutionException {
        Map<String, String> wanted = new LinkedHashMap<>();
        for (Schema schema : schemas) {
            wanted.put(
                    SCHEMA_PREFIX + WriterSchemas.hex(SchemaNormalization.parsingFingerprint64(schema)),
                    schema.toString());
        }
        storeLocation.ifPresent(location -> wanted.put(STORE_KEY, location));
        Map<String, String> present = entries();
        wanted.entrySet().removeIf(entry -> entry.getValue().equals(present.get(entry.getKey())));
        if (wanted.isEmpty()) {
            return;
        }
        try (Producer<byte[], byte[]> producer = kafka.producer(Map.of())) {
            List<Future<RecordMetadata>> sent = new ArrayList<>();
            wanted.forEach((key, value) -> sent.add(
                    producer.send(new ProducerRecord<>(Topics.CATALOG, key.getBytes(UTF_8), value.getBytes(UTF_8)))));
            for (Future<RecordMetadata> one : sent) {
                one.get();
            }
        }
    }

    private Map<String, String> entries() {
        Map<String, String> entries = new LinkedHashMap<>();
        try {
            TopicScan.all(kafka, Topics.CATALOG, record -> {
                if (record.key() != null && record.value() != null) {
                    entries.put(new String(record.key(), UTF_8), new String(record.value(), UTF_8));
                }
            });
        } catch (KafkaException e) {
            throw PassingFault.ofPipeline("The topic " + Topics.CATALOG + " cannot be read", e);
        }
        return entries;
    }
}
