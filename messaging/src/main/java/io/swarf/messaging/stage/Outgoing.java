package io.swarf.messaging.stage;

import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** A record to publish, with the code of the failure that it reports, if it reports one. */
public record Outgoing(
        ProducerRecord<byte[], byte[]> record, @Nullable String failureCode) {
    int bytes() {
        return record.value() == null ? 0 : record.value().length;
    }
}
