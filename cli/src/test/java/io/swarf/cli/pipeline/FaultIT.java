package io.swarf.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.Swarf;
import io.swarf.cli.pipeline.Programs.Running;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Topics;
import io.swarf.messaging.broker.EmbeddedBroker;
import io.swarf.messaging.client.PipelineEvent;
import io.swarf.schema.PartRelease;
import io.swarf.schema.PartResult;
import io.swarf.schema.format.ResultFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two worker processes for each stage and each recognizer, under a stream of releases of which some are bad and some
 * repeated. A worker of each stage is killed while that stage works, one join loses its state folder, and the broker is
 * killed. -Dswarf.fault.releases=1000 gives the full form.
 */
@Timeout(1800)
class FaultIT {
    private static final int RELEASES = Integer.getInteger("swarf.fault.releases", 120);
    private static final int PARTS = 30;
    private static final List<String> STAGES = List.of("parser", "aag", "rule", "graph", "join");

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Sample(byte[] file, PartResult expected) {}

    private record Worker(String service, int port, Map<String, String> environment) {}

    @TempDir
    Path folder;

    private final Map<Worker, Running> workers = new LinkedHashMap<>();
    private final Map<String, Sample> sent = new LinkedHashMap<>();
    private final Map<String, PartRelease> headers = new HashMap<>();
    private final List<Sample> good = new ArrayList<>();
    private final List<Sample> bad = new ArrayList<>();
    private Programs programs;
    private int brokerPort;
    private int repeats;
    private int rubbish;

    @BeforeEach
    void prepare() throws IOException {
        programs = new Programs(FaultIT.class);
        brokerPort = EmbeddedBroker.freePort();
        for (Path example : Programs.exampleParts()) {
            good.add(sample(Files.readAllBytes(example)));
        }
        byte[] whole = good.get(0).file();
        bad.add(sample(Arrays.copyOf(whole, whole.length / 2)));
        bad.add(sample("solid mesh\nendsolid mesh\n".getBytes(UTF_8)));
        bad.add(sample(new byte[0]));
    }

    @AfterEach
    void stop() {
        programs.close();
    }

    @Test
    void everyReleaseHasExactlyOneOutcomeEqualToRecognizes() throws IOException, InterruptedException {
        Running broker = startBroker();
        Map<String, Worker> victims = startWorkers();
        Instant start = Instant.now();
        KafkaClients kafka = new KafkaClients(Map.of("bootstrap.servers", servers(), "delivery.timeout.ms", 900_000));
        try (Observer observer = new Observer(kafka, true)) {
            int wave = RELEASES / (STAGES.size() + 1);
            for (String stage : STAGES) {
                sendAndAwait(observer, wave, stage);
                Worker victim = victims.get(stage);
                workers.get(victim).kill();
                if (stage.equals("join")) {
                    deleteStateFolder(victim);
                }
                start(victim);
            }
            // Only a join that has rebuilt its state knows these for repeats.
            List.copyOf(sent.keySet()).subList(0, wave).forEach(id -> repeat(observer, id));
            sendAndAwait(observer, RELEASES - sent.size(), "aag");
            broker.kill();
            startBroker();
            observer.until(() ->
                    sent.keySet().stream().allMatch(id -> observer.outcome(id).complete()));
            Duration took = Duration.between(start, Instant.now());
            drain(observer);

            sent.forEach((id, sample) -> {
                assertThat(observer.count(id))
                        .as("outcomes of " + id)
                        .isEqualTo(Math.max(1, sample.expected().getBodies().size()));
                assertThat(json(observer.outcome(id).result())).as(id).isEqualTo(json(sample.expected()));
            });
            assertThat(observer.failures.stream().filter(failure -> failure.getRelease() == null))
                    .hasSize(rubbish);
            for (Map.Entry<Worker, Running> worker : workers.entrySet()) {
                worker.getValue().awaitReady(worker.getKey().port());
            }
            System.out.printf(
                    "%d releases (%d rejected), %d repeats, %d undecodable records: one outcome each, in %d s%n",
                    sent.size(), observer.failures.size() - rubbish, repeats, rubbish, took.toSeconds());
        }
    }

    /** Sends releases, and returns as soon as the stage has done one of them, so that the rest are in flight. */
    private void sendAndAwait(Observer observer, int count, String stage) {
        List<PipelineEvent.Progressed> steps = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int number = sent.size();
            Sample sample = number % 10 == 9 ? bad.get(number % bad.size()) : good.get(number % good.size());
            PartRelease release = Observer.release("release-" + number, "part-" + number % PARTS, "revision-" + number);
            release.setFileName("file");
            sent.put(release.getReleaseId(), sample);
            headers.put(release.getReleaseId(), release);
            steps.add(new PipelineEvent.Progressed(release.getReleaseId(), stage));
            var unused = observer.client.send(release, sample.file());
            if (number % 7 == 0) {
                repeat(observer, release.getReleaseId());
            }
            if (number % 50 == 0) {
                observer.sendRaw(Topics.RELEASES, "rubbish " + number);
                rubbish++;
            }
        }
        observer.until(() -> steps.stream().anyMatch(observer.progress::contains));
    }

    private void repeat(Observer observer, String releaseId) {
        var unused =
                observer.client.send(headers.get(releaseId), sent.get(releaseId).file());
        repeats++;
    }

    /** A part's records keep their order, so any duplicate comes out before a last release of each part does. */
    private void drain(Observer observer) {
        for (int part = 0; part < PARTS; part++) {
            var unused = observer.client.send(
                    Observer.release("last-" + part, "part-" + part, "last"),
                    good.get(0).file());
        }
        for (int part = 0; part < PARTS; part++) {
            observer.awaitResult("last-" + part);
        }
    }

    private Map<String, Worker> startWorkers() throws IOException, InterruptedException {
        Map<String, Worker> victims = new HashMap<>();
        for (String stage : STAGES) {
            for (int copy = 0; copy < 2; copy++) {
                Map<String, String> environment = new HashMap<>(Map.of(
                        "KAFKA_BOOTSTRAP_SERVERS", servers(),
                        "KAFKA_SESSION_TIMEOUT_MS", "8000",
                        "KAFKA_HEARTBEAT_INTERVAL_MS", "500",
                        "SWARF_WORKER_TRANSACTION_TIMEOUT", "8s",
                        "SWARF_STORE_LOCATION", folder.resolve("store").toString(),
                        "SWARF_JOIN_STATE_DIR", folder.resolve("state-" + copy).toString(),
                        "SWARF_RECOGNIZER_RULE_ENABLED", Boolean.toString(stage.equals("rule")),
                        "SWARF_RECOGNIZER_GRAPH_ENABLED", Boolean.toString(stage.equals("graph"))));
                String service = switch (stage) {
                    case "rule", "graph" -> "recognition";
                    case "join" -> "analysis";
                    default -> stage;
                };
                Worker worker = new Worker(service, EmbeddedBroker.freePort(), environment);
                victims.put(stage, worker);
                start(worker);
            }
        }
        for (Map.Entry<Worker, Running> worker : workers.entrySet()) {
            worker.getValue().awaitReady(worker.getKey().port());
        }
        return victims;
    }

    private void start(Worker worker) throws IOException {
        workers.put(worker, programs.service(worker.service(), worker.port(), worker.environment()));
    }

    private Running startBroker() throws IOException, InterruptedException {
        Running broker = programs.broker(folder.resolve("kafka"), brokerPort);
        broker.await(() -> broker.stdout().contains("listening"));
        return broker;
    }

    private static void deleteStateFolder(Worker worker) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(worker.environment().get("SWARF_JOIN_STATE_DIR")))) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }

    private static Sample sample(byte[] file) {
        return new Sample(file, Swarf.create().recognize("file", file));
    }

    private static String json(PartResult result) {
        return new String(ResultFormat.JSONL.render(result), UTF_8);
    }

    private String servers() {
        return "127.0.0.1:" + brokerPort;
    }
}
