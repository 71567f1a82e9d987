package io.swarf.messaging.worker;

import io.quarkus.runtime.ShutdownEvent;
import io.swarf.messaging.Backoff;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.Catalog;
import io.swarf.messaging.cluster.TopicLayout;
import io.swarf.messaging.store.FolderBlobs;
import io.swarf.messaging.store.S3Address;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Readies the cluster for a worker, in the background and for as long as it takes: the topics, the store's folder and
 * the catalog. Afterwards it deletes a folder store's expired payloads every hour.
 */
@Singleton
public final class Preparation {
    private static final Logger LOG = LoggerFactory.getLogger(Preparation.class);
    private static final Duration SWEEP_EVERY = Duration.ofHours(1);

    private final Settings settings;
    private final KafkaClients kafka;
    private final String storeLocation;
    private final CompletableFuture<Boolean> done = new CompletableFuture<>();
    private final Thread thread = new Thread(this::run, "swarf-preparation");

    Preparation(Settings settings, KafkaClients kafka) {
        this.settings = settings;
        this.kafka = kafka;
        String location = settings.optional(Setting.STORE_LOCATION)
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".swarf", "store")
                        .toString());
        this.storeLocation = S3Address.matches(location)
                ? location
                : Path.of(location).toAbsolutePath().toString();
    }

    String storeLocation() {
        return storeLocation;
    }

    CompletableFuture<?> start() {
        // Reads the topic settings now, so that a wrong one stops the start.
        TopicLayout.topics(settings);
        thread.setDaemon(true);
        thread.start();
        return done;
    }

    void stop(@Observes ShutdownEvent event) {
        done.completeExceptionally(new IllegalStateException("Shutting down"));
        thread.interrupt();
    }

    private void run() {
        Optional<FolderBlobs> folder = S3Address.matches(storeLocation)
                ? Optional.empty()
                : Optional.of(new FolderBlobs(Path.of(storeLocation)));
        try {
            Backoff backoff = new Backoff();
            while (!prepare(folder)) {
                backoff.pause();
            }
            done.complete(true);
            while (folder.isPresent()) {
                sweep(folder.get());
                Thread.sleep(SWEEP_EVERY.toMillis());
            }
        } catch (InterruptedException e) {
            LOG.debug("Stopped");
        }
    }

    private boolean prepare(Optional<FolderBlobs> folder) throws InterruptedException {
        try {
            if (folder.isPresent()) {
                folder.get().create();
            }
            TopicLayout.ensure(kafka, settings);
            new Catalog(kafka).announce(WrittenSchemas.ALL, Optional.of(storeLocation));
            return true;
        } catch (IOException | ExecutionException | RuntimeException e) {
            LOG.warn("Waiting for Kafka at {} and the store at {}: {}", kafka.servers(), storeLocation, e.toString());
            return false;
        }
    }

    private void sweep(FolderBlobs folder) {
        try {
            // A release may be replayed to the end of its retention, and its work may then wait in a topic.
            folder.sweep(
                    Instant.now().minus(settings.duration(Setting.RETENTION)).minus(Topics.INTERNAL_RETENTION));
        } catch (IOException e) {
            LOG.warn("Expired payloads in {} could not be deleted: {}", storeLocation, e.toString());
        }
    }
}
