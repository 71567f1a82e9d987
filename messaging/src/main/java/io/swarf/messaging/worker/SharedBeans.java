package io.swarf.messaging.worker;

import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.api.OpenTelemetry;
import io.smallrye.common.annotation.Identifier;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.store.PayloadStore;
import jakarta.enterprise.inject.Disposes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.UUID;
import org.eclipse.microprofile.config.Config;

/** Makes the settings, clients and store of a service from Quarkus' configuration. */
@Singleton
public final class SharedBeans {
    @Produces
    @Singleton
    Settings settings(Config config) {
        return new Settings(setting -> config.getOptionalValue(setting.key(), String.class));
    }

    @Produces
    @Singleton
    KafkaClients kafka(@Identifier("default-kafka-broker") Map<String, Object> connection) {
        return new KafkaClients(connection);
    }

    @Produces
    @Singleton
    PipelineClient client(KafkaClients kafka, Settings settings) {
        return new PipelineClient(kafka, settings);
    }

    void close(@Disposes PipelineClient client) {
        client.close();
    }

    @Produces
    @Singleton
    StageContext context(
            Settings settings,
            KafkaClients kafka,
            MeterRegistry meters,
            OpenTelemetry telemetry,
            Preparation preparation,
            StoreKeeper store) {
        return new StageContext(
                settings,
                kafka,
                preparation.codec(),
                PayloadStore.at(store.location(), settings),
                meters,
                telemetry.getTracer("io.swarf"),
                settings.optional(Setting.INSTANCE)
                        .orElseGet(() -> UUID.randomUUID().toString()),
                preparation.start());
    }
}
