package io.swarf.messaging.worker;

import io.quarkus.runtime.ShutdownEvent;
import io.swarf.messaging.Backoff;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.Catalog;
import io.swarf.messaging.cluster.TopicLayout;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.codec.SchemaRegistry;
import io.swarf.messaging.stage.RecordScope;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.Failure;
import io.swarf.schema.RevisionComparison;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.apache.avro.Schema;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Readies the cluster for a worker, in the background and for as long as it takes: the topics, the catalog and, where
 * outcomes are to be framed for a schema registry, their schemas' ids.
 */
@Singleton
public final class Preparation {
    private static final Logger LOG = LoggerFactory.getLogger(Preparation.class);
    private static final Map<String, Schema> OUTCOMES = Map.of(
            Topics.FEATURES,
            BodyFeatures.getClassSchema(),
            Topics.FAILURES,
            Failure.getClassSchema(),
            Topics.COMPARISONS,
            RevisionComparison.getClassSchema());

    private final Settings settings;
    private final KafkaClients kafka;
    private final AvroCodec codec;
    private final Optional<SchemaRegistry> outcomeRegistry;
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final Thread thread = new Thread(this::run, "swarf-preparation");
    private volatile String obstacle = "The topics are being prepared";

    Preparation(Settings settings, KafkaClients kafka) {
        this.settings = settings;
        this.kafka = kafka;
        this.codec = new Catalog(kafka).codec(settings);
        this.outcomeRegistry = settings.flag(Setting.REGISTRY_FRAME_OUTCOMES)
                ? Optional.of(SchemaRegistry.of(settings)
                        .orElseThrow(() -> new IllegalArgumentException("The setting "
                                + Setting.REGISTRY_FRAME_OUTCOMES.key() + " needs " + Setting.REGISTRY_URL.key())))
                : Optional.empty();
    }

    AvroCodec codec() {
        return codec;
    }

    CompletableFuture<?> start() {
        // Reads the topic settings now, so that a wrong one stops the start.
        TopicLayout.topics(settings);
        thread.setDaemon(true);
        thread.start();
        return done;
    }

    Optional<String> whyNotReady() {
        return done.isDone() ? Optional.empty() : Optional.of(obstacle);
    }

    void stop(@Observes ShutdownEvent event) {
        done.completeExceptionally(new IllegalStateException("Shutting down"));
        thread.interrupt();
    }

    private void run() {
        try {
            Backoff backoff = new Backoff();
            while (!prepare()) {
                backoff.pause();
            }
            done.complete(true);
        } catch (InterruptedException e) {
            LOG.debug("Stopped");
        }
    }

    private boolean prepare() throws InterruptedException {
        try {
            TopicLayout.ensure(kafka, settings);
            Map<Integer, Schema> registered = new HashMap<>();
            outcomeRegistry.ifPresent(registry ->
                    OUTCOMES.forEach((topic, schema) -> registered.put(registry.register(topic, schema), schema)));
            new Catalog(kafka).announce(WrittenSchemas.ALL, registered);
            registered.forEach((id, schema) -> codec.frameOutcomes(schema, id));
            return true;
        } catch (ExecutionException | RuntimeException e) {
            obstacle = "Waiting to prepare the topics at " + kafka.servers() + ": " + e;
            LOG.warn("{}", RecordScope.printable(obstacle));
            return false;
        }
    }
}
