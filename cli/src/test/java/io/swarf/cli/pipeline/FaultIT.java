package io.swarf.cli.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.cli.pipeline.Programs.Running;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Topics;
import io.swarf.messaging.broker.EmbeddedBroker;
import io.swarf.messaging.client.PipelineEvent;
import io.swarf.messaging.cluster.TopicLimits;
import io.swarf.messaging.cluster.TopicScan;
import io.swarf.schema.stage.OutlineRequest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Two worker processes for each stage and each recognizer, under a {@link MixedLoad}. A worker of each stage is killed
 * while that stage works, one join loses its state folder, two topics' limits are lowered, the store goes away, and the
 * broker is killed. -Dswarf.fault.releases sets the size.
 */
@Timeout(1800)
class FaultIT {
    private static final int RELEASES = Integer.getInteger("swarf.fault.releases", 120);

    private static final List<String> STAGES = List.of("parser", "aag", "rule", "graph", "join", "analysis");

    private record Worker(String service, int port, Map<String, String> environment) {}

    @TempDir
    Path folder;

    private final Map<Worker, Running> workers = new LinkedHashMap<>();

    private Programs programs;
    private int brokerPort;

    @BeforeEach
    void prepare() throws IOException {
        programs = new Programs(FaultIT.class);
        brokerPort = EmbeddedBroker.freePort();
        mountStore(Files.createDirectory(folder.resolve("volume")));
    }

    @AfterEach
    void stop() {
        programs.close();
    }

    @Test
    void everyReleaseHasExactlyOneOutcomeEqualToRecognizes()
            throws IOException, InterruptedException, ExecutionException {
        Running broker = startBroker();
        Map<String, Worker> victims = startWorkers();
        Instant start = Instant.now();
        KafkaClients kafka = new KafkaClients(Map.of("bootstrap.servers", servers(), "delivery.timeout.ms", 900_000));
        try (Observer observer = new Observer(kafka, true)) {
            MixedLoad load = new MixedLoad(observer);
            int wave = RELEASES / (STAGES.size() + 2);
            List<String> first = List.of();
            for (String stage : STAGES) {
                List<String> ids = load.send(wave);
                // What the join has passed on is the analysis' work.
                awaitOne(observer, ids, stage.equals("analysis") ? "join" : stage);
                Worker victim = victims.get(stage);
                workers.get(victim).kill();
                if (stage.equals("join")) {
                    deleteStateFolder(victim);
                }
                start(victim);
                if (first.isEmpty()) {
                    first = ids;
                    lowerLimits(kafka);
                    load.limitsLowered();
                }
            }
            // Only a join that has rebuilt its state knows these for repeats.
            load.repeat(first);

            mountStore(folder.resolve("nowhere"));
            load.send(wave);
            observer.until(() -> workers.values().stream()
                    .anyMatch(worker -> worker.stderr().contains("Trying again: The payload store")));
            mountStore(folder.resolve("volume"));

            awaitOne(observer, load.send(RELEASES - load.size()), "aag");
            broker.kill();
            startBroker();

            load.awaitOutcomes();
            Duration took = Duration.between(start, Instant.now());
            Map<String, Integer> counts = load.verify();
            assertThat(analysesHolding(kafka, observer, OutlineRequest.class))
                    .as("requests of the join for stored bodies")
                    .isPositive();
            assertThat(folder.resolve("no-store")).doesNotExist();
            for (Map.Entry<Worker, Running> worker : workers.entrySet()) {
                worker.getValue().awaitReady(worker.getKey().port());
            }
            System.out.printf("%d releases, one outcome each, in %d s: %s%n", load.size(), took.toSeconds(), counts);
        }
    }

    /** Returns as soon as the stage has done one of the releases, so that the rest are in flight. */
    private static void awaitOne(Observer observer, List<String> ids, String stage) {
        observer.until(
                () -> ids.stream().anyMatch(id -> observer.progress.contains(new PipelineEvent.Progressed(id, stage))));
    }

    private static int analysesHolding(KafkaClients kafka, Observer observer, Class<? extends SpecificRecord> type) {
        AtomicInteger count = new AtomicInteger();
        TopicScan.all(
                kafka,
                Topics.ANALYSES,
                record -> count.addAndGet(observer.client.codec().holds(record.value(), type) ? 1 : 0));
        return count.get();
    }

    private static void lowerLimits(KafkaClients kafka) throws InterruptedException, ExecutionException {
        Map<ConfigResource, Collection<AlterConfigOp>> changes = new HashMap<>();
        MixedLoad.LOWERED_LIMITS.forEach((topic, bytes) -> changes.put(
                new ConfigResource(ConfigResource.Type.TOPIC, topic),
                List.of(new AlterConfigOp(
                        new ConfigEntry(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, bytes.toString()),
                        AlterConfigOp.OpType.SET))));
        try (Admin admin = kafka.admin()) {
            admin.incrementalAlterConfigs(changes).all().get();
        }
        while (TopicLimits.read(kafka, MixedLoad.LOWERED_LIMITS.keySet())
                .differFrom(new TopicLimits(MixedLoad.LOWERED_LIMITS, 0))) {
            Thread.sleep(100);
        }
    }

    /** The store is a link, so that it can go and come at one stroke, as a volume does. */
    private void mountStore(Path target) throws IOException {
        Files.move(
                Files.createSymbolicLink(folder.resolve("next"), target),
                folder.resolve("store"),
                StandardCopyOption.ATOMIC_MOVE);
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
                environment.put("SWARF_JOIN_ENABLED", Boolean.toString(stage.equals("join")));
                environment.put("SWARF_ANALYSIS_ENABLED", Boolean.toString(stage.equals("analysis")));
                environment.put("SWARF_JOIN_STANDBYS", "1");
                environment.put("SWARF_ANNOTATIONS_WAIT", "1d");
                if (stage.equals("join")) {
                    // There is none here, and the join must not need one.
                    environment.put(
                            "SWARF_STORE_LOCATION", folder.resolve("no-store").toString());
                }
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

    private String servers() {
        return "127.0.0.1:" + brokerPort;
    }
}
