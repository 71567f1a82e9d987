package io.swarf.messaging.cluster;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Topics;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.codec.ForeignSchemas;
import io.swarf.messaging.codec.SchemaRegistry;
import io.swarf.messaging.codec.WriterSchemas;
import io.swarf.messaging.store.AnnouncedStore;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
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
 * fingerprint and by any id that a registry gave it, and where its payload store is.
 */
public final class Catalog {
    private static final Logger LOG = LoggerFactory.getLogger(Catalog.class);
    private static final String SCHEMA_PREFIX = "schema/";
    private static final String ID_PREFIX = "registry/";
    private static final String STORE_KEY = "store";
    private static final String STORE_SERVER_KEY = "store.s3";

    private final KafkaClients kafka;

    public Catalog(KafkaClients kafka) {
        this.kafka = kafka;
    }

    /** A codec that finds other versions' schemas here, and senders' in the registry of the settings. */
    public AvroCodec codec(Settings settings) {
        return new AvroCodec(new WriterSchemas(
                () -> List.copyOf(schemas(SCHEMA_PREFIX).values()), this::schemasById, SchemaRegistry.of(settings)));
    }

    public Optional<AnnouncedStore> store() {
        Map<String, String> entries = entries();
        return Optional.ofNullable(entries.get(STORE_KEY))
                .map(location -> AnnouncedStore.parse(location, entries.get(STORE_SERVER_KEY)));
    }

    public void announce(AnnouncedStore store) throws InterruptedException, ExecutionException {
        Map<String, String> wanted = new LinkedHashMap<>();
        store.serverJson().ifPresent(server -> wanted.put(STORE_SERVER_KEY, server));
        wanted.put(STORE_KEY, store.location());
        write(wanted);
    }

    public void announce(List<Schema> schemas, Map<Integer, Schema> registered)
            throws InterruptedException, ExecutionException {
        Map<String, String> wanted = new LinkedHashMap<>();
        for (Schema schema : schemas) {
            wanted.put(
                    SCHEMA_PREFIX + WriterSchemas.hex(SchemaNormalization.parsingFingerprint64(schema)),
                    schema.toString());
        }
        registered.forEach((id, schema) -> wanted.put(ID_PREFIX + id, schema.toString()));
        write(wanted);
    }

    private Map<Integer, Schema> schemasById() {
        Map<Integer, Schema> byId = new HashMap<>();
        schemas(ID_PREFIX).forEach((id, schema) -> {
            if (id.matches("\\d{1,10}")) {
                byId.put((int) Long.parseLong(id), schema);
            }
        });
        return byId;
    }

    /** By the rest of their keys. */
    private Map<String, Schema> schemas(String prefix) {
        Map<String, Schema> schemas = new LinkedHashMap<>();
        entries().forEach((key, value) -> {
            try {
                if (key.startsWith(prefix)) {
                    schemas.put(key.substring(prefix.length()), ForeignSchemas.parse(List.of(value)));
                }
            } catch (IllegalArgumentException e) {
                LOG.warn("Passing over an entry of {}", Topics.CATALOG, e);
            }
        });
        return schemas;
    }

    /** Writes the entries that are missing or differ. */
    private void write(Map<String, String> wanted) throws InterruptedException, ExecutionException {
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
