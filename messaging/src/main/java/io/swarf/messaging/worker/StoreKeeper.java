package io.swarf.messaging.worker;

import io.quarkus.runtime.ShutdownEvent;
import io.swarf.messaging.Backoff;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.Catalog;
import io.swarf.messaging.stage.RecordScope;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.store.AnnouncedStore;
import io.swarf.messaging.store.FolderBlobs;
import io.swarf.messaging.store.S3Address;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Looks after the payload store in a process whose stages use it: creates a folder, checks what the store allows,
 * announces it, and deletes a folder's expired payloads every hour. Small parts need no store, so nothing waits for
 * this but readiness.
 */
@Singleton
public final class StoreKeeper {
    private static final Logger LOG = LoggerFactory.getLogger(StoreKeeper.class);
    private static final Duration SWEEP_EVERY = Duration.ofHours(1);

    private final Settings settings;
    private final String location;
    private final Optional<FolderBlobs> folder;
    private @Nullable Thread thread;
    private volatile @Nullable String obstacle;

    StoreKeeper(Settings settings) {
        this.settings = settings;
        String given = settings.optional(Setting.STORE_LOCATION)
                .orElseGet(() -> Path.of(System.getProperty("user.home"), ".swarf", "store")
                        .toString());
        this.location = S3Address.matches(given)
                ? given
                : Path.of(given).toAbsolutePath().toString();
        this.folder = S3Address.matches(given) ? Optional.empty() : Optional.of(new FolderBlobs(Path.of(location)));
    }

    String location() {
        return location;
    }

    /** Does nothing the second time. */
    synchronized void start(StageContext context) {
        if (thread == null) {
            obstacle = "The payload store is being checked";
            thread = new Thread(() -> run(context), "swarf-store");
            thread.setDaemon(true);
            thread.start();
        }
    }

    Optional<String> whyNotReady() {
        return Optional.ofNullable(obstacle);
    }

    synchronized void stop(@Observes ShutdownEvent event) {
        if (thread != null) {
            thread.interrupt();
        }
    }

    private void run(StageContext context) {
        try {
            context.prepared().get();
            Backoff backoff = new Backoff();
            while (!prepare(context)) {
                backoff.pause();
            }
            obstacle = null;
            while (folder.isPresent()) {
                sweep(folder.get());
                Thread.sleep(SWEEP_EVERY.toMillis());
            }
        } catch (InterruptedException | ExecutionException e) {
            LOG.debug("Stopped", e);
        }
    }

    private boolean prepare(StageContext context) throws InterruptedException {
        try {
            if (folder.isPresent()) {
                folder.get().create();
            }
            new Catalog(context.kafka()).announce(AnnouncedStore.of(location, settings));
            if (!context.store().check()) {
                LOG.warn("The store at {} answers 403 for a key that is missing; allow s3:ListBucket", location);
            }
            return true;
        } catch (IOException | ExecutionException | RuntimeException e) {
            String needs = folder.isPresent() ? "" : ", where the workers need s3:GetObject and s3:PutObject";
            String why = "Waiting for the store at " + location + needs + ": " + e;
            obstacle = why;
            LOG.warn("{}", RecordScope.printable(why));
            return false;
        }
    }

    private void sweep(FolderBlobs blobs) {
        try {
            // A release may be replayed to the end of its retention, and its work may then wait in a topic.
            blobs.sweep(
                    Instant.now().minus(settings.duration(Setting.RETENTION)).minus(Topics.INTERNAL_RETENTION));
        } catch (IOException e) {
            LOG.warn("Expired payloads in {} could not be deleted: {}", location, e.toString());
        }
    }
}
