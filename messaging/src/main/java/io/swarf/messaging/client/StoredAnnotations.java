package io.swarf.messaging.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Keys;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicScan;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.schema.Annotation;
import io.swarf.schema.stage.AnnotationBackup;
import io.swarf.schema.stage.KeptAnnotations;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.KafkaException;

/**
 * Reads the annotations out of the join's changelog, so it needs no running join. Their keys there are {@code
 * a/PART/SHA256/BODY}, and each value is a time followed by the list. That layout is stored data and never changes.
 */
final class StoredAnnotations {
    private static final String PREFIX = "a/";

    private StoredAnnotations() {}

    static List<AnnotationBackup> read(KafkaClients kafka, AvroCodec codec) {
        try (Consumer<byte[], byte[]> consumer = kafka.reader()) {
            if (TopicScan.partitions(consumer, Topics.LEDGER).isEmpty()) {
                throw new KafkaException("There is no topic " + Topics.LEDGER + ": no join has run on this cluster");
            }
        }
        SortedMap<String, byte[]> latest = new TreeMap<>();
        TopicScan.all(kafka, Topics.LEDGER, record -> {
            String key = new String(record.key(), UTF_8);
            if (key.startsWith(PREFIX)) {
                latest.compute(key.substring(PREFIX.length()), (unused, old) -> record.value());
            }
        });
        List<AnnotationBackup> backups = new ArrayList<>();
        latest.forEach((key, stamped) -> {
            List<String> names = Keys.split(key);
            List<Annotation> annotations = codec.decode(
                            Arrays.copyOfRange(stamped, Long.BYTES, stamped.length), KeptAnnotations.class)
                    .getAnnotations();
            if (!annotations.isEmpty()) {
                backups.add(
                        new AnnotationBackup(names.get(0), names.get(1), Integer.valueOf(names.get(2)), annotations));
            }
        });
        return backups;
    }
}
