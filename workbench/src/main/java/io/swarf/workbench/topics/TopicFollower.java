package io.swarf.workbench.topics;

import io.swarf.messaging.Backoff;
import io.swarf.messaging.client.EventReader;
import io.swarf.messaging.client.From;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.messaging.client.PipelineEvent;
import io.swarf.schema.AnnotationChange;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A thread that reads every outcome and the unfinished releases into the index, and goes on through any outage. */
public final class TopicFollower implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(TopicFollower.class);
    private static final Duration POLL = Duration.ofMillis(500);
    private static final Duration STOP_WITHIN = Duration.ofSeconds(2);

    private final PipelineClient client;
    private final ReleaseIndex index;
    private final Map<String, CompletableFuture<Optional<PipelineEvent>>> awaited = new ConcurrentHashMap<>();
    private final Thread thread = new Thread(this::run, "swarf-workbench");
    private volatile boolean caughtUp;
    private volatile boolean stopping;

    public TopicFollower(PipelineClient client, ReleaseIndex index) {
        this.client = client;
        this.index = index;
    }

    public void start() {
        thread.setDaemon(true);
        thread.start();
    }

    /** Whether the index holds all that the topics held at the start. */
    public boolean caughtUp() {
        return caughtUp;
    }

    /** Publishes a change and waits for the result or failure that answers it, which is in the index by then. */
    public Optional<PipelineEvent> change(AnnotationChange change, Duration patience) {
        CompletableFuture<Optional<PipelineEvent>> answer = new CompletableFuture<>();
        awaited.put(change.getChangeId(), answer);
        try {
            client.annotate(change);
            return answer.completeOnTimeout(Optional.empty(), patience.toMillis(), TimeUnit.MILLISECONDS)
                    .join();
        } finally {
            var unused = awaited.remove(change.getChangeId());
        }
    }

    @Override
    public void close() {
        stopping = true;
        thread.interrupt();
        try {
            thread.join(STOP_WITHIN.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run() {
        Backoff backoff = new Backoff();
        try {
            while (!stopping) {
                try (EventReader reader = client.read(From.BEGINNING, true)) {
                    follow(reader);
                } catch (RuntimeException e) {
                    pause(backoff, e);
                }
            }
        } catch (InterruptedException e) {
            LOG.debug("Stopped");
        }
    }

    /** A reader goes on where a fault stopped it, so it is kept. */
    private void follow(EventReader reader) throws InterruptedException {
        Backoff backoff = new Backoff();
        while (!stopping) {
            try {
                caughtUp = reader.caughtUp();
                reader.poll(POLL).forEach(this::take);
                backoff = new Backoff();
            } catch (RuntimeException e) {
                pause(backoff, e);
            }
        }
    }

    private void take(PipelineEvent event) {
        try {
            index.accept(event);
        } catch (RuntimeException e) {
            LOG.warn("Passing over a record that contradicts its schema's description", e);
            return;
        }
        String changeId = changeIdOf(event);
        CompletableFuture<Optional<PipelineEvent>> answer = changeId == null ? null : awaited.get(changeId);
        if (answer != null) {
            answer.complete(Optional.of(event));
        }
    }

    private static @Nullable String changeIdOf(PipelineEvent event) {
        if (event instanceof PipelineEvent.Recognized recognized) {
            return recognized.features().getChangeId();
        }
        return event instanceof PipelineEvent.Failed failed ? failed.failure().getChangeId() : null;
    }

    private void pause(Backoff backoff, RuntimeException cause) throws InterruptedException {
        if (!stopping) {
            LOG.warn("Waiting for the topics: {}", cause.toString());
            backoff.pause();
        }
    }
}
