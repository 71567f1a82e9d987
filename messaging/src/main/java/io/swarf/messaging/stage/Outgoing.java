package io.swarf.messaging.stage;

import io.swarf.schema.Failure;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** A record to publish, with the failure that it reports, if it reports one. */
public record Outgoing(
        ProducerRecord<byte[], byte[]> record, @Nullable Failure failure) {
    public @Nullable String failureCode() {
        return failure == null ? null : failure.getCode();
    }

    int bytes() {
        return record.value() == null ? 0 : record.value().length;
    }
}
