package io.swarf.messaging.stage;

import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.trace.Tracer;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Settings;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.store.PayloadStore;
import io.swarf.messaging.store.Payloads;
import java.util.concurrent.CompletableFuture;

/**
 * What all stages in a process share.
 *
 * @param instance names this process among a stage's workers
 * @param prepared completes when the topics exist and the catalog holds this version's schemas
 */
public record StageContext(
        Settings settings,
        KafkaClients kafka,
        AvroCodec codec,
        PayloadStore store,
        MeterRegistry meters,
        Tracer tracer,
        String instance,
        CompletableFuture<?> prepared) {

    public Payloads payloads() {
        return new Payloads(codec, () -> store);
    }
}
