package io.swarf.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Settings;
import io.swarf.messaging.client.EventReader;
import io.swarf.messaging.client.From;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.messaging.client.PipelineEvent;
import io.swarf.messaging.client.ReleaseOutcome;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.Failure;
import io.swarf.schema.PartRelease;
import io.swarf.schema.PartResult;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Watches a pipeline as a CAPP system would, and remembers every outcome that it has seen. */
final class Observer implements AutoCloseable {
    final PipelineClient client;
    final List<BodyFeatures> results = new ArrayList<>();
    final List<Failure> failures = new ArrayList<>();
    final Set<PipelineEvent.Progressed> progress = new HashSet<>();

    private final Map<String, ReleaseOutcome> outcomes = new HashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final KafkaClients kafka;
    private final EventReader reader;

    Observer(KafkaClients kafka, boolean withProgress) {
        this.kafka = kafka;
        this.client = new PipelineClient(kafka, Settings.of(Map.of()));
        this.reader = client.read(From.END, withProgress);
    }

    static PartRelease release(String releaseId, String partId, String revision) {
        return PartRelease.newBuilder()
                .setReleaseId(releaseId)
                .setPartId(partId)
                .setRevision(revision)
                .build();
    }

    /** Sends a record as a foreign system would, without a key. */
    void sendRaw(String topic, String value) {
        sendRaw(new ProducerRecord<>(topic, value.getBytes(UTF_8)));
    }

    /** Sends a record that may fit the broker only because it is compressed. */
    void sendRaw(ProducerRecord<byte[], byte[]> record) {
        try (Producer<byte[], byte[]> producer =
                kafka.producer(Map.of("compression.type", "gzip", "max.request.size", 8 << 20))) {
            var unused = producer.send(record);
        }
    }

    ReleaseOutcome outcome(String releaseId) {
        return outcomes.computeIfAbsent(releaseId, id -> new ReleaseOutcome());
    }

    PartResult awaitResult(String releaseId) {
        until(() -> outcome(releaseId).complete());
        return outcome(releaseId).result();
    }

    Failure awaitFailure(Predicate<Failure> wanted) {
        until(() -> failures.stream().anyMatch(wanted));
        return failures.stream().filter(wanted).findFirst().orElseThrow();
    }

    BodyFeatures awaitChange(String changeId) {
        Predicate<BodyFeatures> wanted = result -> changeId.equals(result.getChangeId());
        until(() -> results.stream().anyMatch(wanted)
                || failures.stream().anyMatch(failure -> changeId.equals(failure.getChangeId())));
        return results.stream().filter(wanted).findFirst().orElseThrow(() -> new AssertionError(failures));
    }

    /** How many records answer a release. */
    long count(String releaseId) {
        return counts.getOrDefault(releaseId, 0);
    }

    /** The test's timeout interrupts a wait that does not end. */
    void until(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            for (PipelineEvent event : reader.poll(Duration.ofMillis(100))) {
                if (event instanceof PipelineEvent.Recognized recognized) {
                    results.add(recognized.features());
                    if (recognized.features().getChangeId() == null) {
                        counts.merge(recognized.features().getRelease().getReleaseId(), 1, Integer::sum);
                    }
                    outcome(recognized.features().getRelease().getReleaseId()).add(recognized.features());
                } else if (event instanceof PipelineEvent.Failed failed) {
                    failures.add(failed.failure());
                    if (failed.failure().getRelease() != null
                            && failed.failure().getChangeId() == null) {
                        counts.merge(failed.failure().getRelease().getReleaseId(), 1, Integer::sum);
                    }
                    if (failed.failure().getRelease() != null) {
                        outcome(failed.failure().getRelease().getReleaseId()).add(failed.failure());
                    }
                } else if (event instanceof PipelineEvent.Progressed step) {
                    progress.add(step);
                }
            }
        }
    }

    @Override
    public void close() {
        reader.close();
        client.close();
    }
}
