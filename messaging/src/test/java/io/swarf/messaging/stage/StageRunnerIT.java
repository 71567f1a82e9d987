package io.swarf.messaging.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Topics;
import io.swarf.messaging.broker.EmbeddedBroker;
import io.swarf.messaging.cluster.TopicLayout;
import io.swarf.messaging.cluster.TopicScan;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.schema.Failure;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(180)
class StageRunnerIT {
    @TempDir
    static Path folder;

    private static EmbeddedBroker broker;
    private static KafkaClients kafka;

    private String topic;

    @BeforeAll
    static void startBroker() throws IOException, InterruptedException, ExecutionException {
        broker = EmbeddedBroker.start(folder, 0);
        kafka = KafkaClients.plaintext(broker.bootstrapServers());
        TopicLayout.ensure(kafka, Settings.of(Map.of(Setting.TOPICS_PARTITIONS, "1")));
    }

    @AfterAll
    static void stopBroker() {
        broker.close();
    }

    @BeforeEach
    void createTopics() throws InterruptedException, ExecutionException {
        topic = UUID.randomUUID().toString();
        try (Admin admin = kafka.admin()) {
            admin.createTopics(List.of(new NewTopic(topic, 2, (short) 1), new NewTopic(topic + ".out", 1, (short) 1)))
                    .all()
                    .get();
        }
    }

    @Test
    void whateverAJobThrowsBecomesAFailureAndTheNextGoesOn() throws InterruptedException {
        AtomicInteger flaky = new AtomicInteger();
        AtomicInteger crowded = new AtomicInteger();
        send(0, List.of("while decoding", "bug", "deep", "bad", "flaky", "gone", "crowded", "greedy", "fine"));
        try (TestWorker worker = worker("a", Map.of(Setting.REFERENCE_RETRY_FOR, "200ms"), text -> switch (text) {
            case "bug" -> throw new IllegalStateException();
            case "deep", "while decoding" -> throw new StackOverflowError();
            case "bad" -> throw new LastingFault("NOT_STEP", "no");
            case "gone" -> throw PassingFault.ofReference("away", null);
            case "greedy" -> throw new OutOfMemoryError();
            default -> {
                if (text.equals("flaky") && flaky.incrementAndGet() < 4) {
                    throw PassingFault.ofPipeline("away", null);
                }
                if (text.equals("crowded") && crowded.incrementAndGet() < 2) {
                    throw new OutOfMemoryError();
                }
                yield text;
            }
        })) {
            assertThat(awaitOutput(8))
                    .containsExactly(
                            "INTERNAL bug",
                            "INTERNAL deep",
                            "NOT_STEP bad",
                            "flaky",
                            "REFERENCE_UNAVAILABLE gone",
                            "crowded",
                            "OUT_OF_MEMORY greedy",
                            "fine");
            until(() -> worker.meters
                            .get("swarf.failures")
                            .tag("code", "INTERNAL")
                            .counter()
                            .count()
                    == 3);
            assertThat(unnamedFailures()).contains("INTERNAL");
        }
    }

    @Test
    void aLongJobOutlastsTheTransactionTimeoutAndHoldsUpOnlyItsPartition() throws InterruptedException {
        Semaphore finish = new Semaphore(0);
        List<String> many = numbers(2_500);
        send(0, List.of("huge"));
        send(0, many);
        send(1, List.of("small"));
        AtomicInteger runs = new AtomicInteger();
        try (TestWorker worker = worker("a", Map.of(Setting.TRANSACTION_TIMEOUT, "2s"), text -> {
            if (text.equals("huge")) {
                runs.incrementAndGet();
                finish.acquireUninterruptibly();
            }
            return text;
        })) {
            assertThat(awaitOutput(1)).containsExactly("small");
            Thread.sleep(4_500);
            assertThat(worker.runner.whyStuck()).isEmpty();
            finish.release();
            List<String> output = awaitOutput(2 + many.size());
            assertThat(output.subList(0, 2)).containsExactly("small", "huge");
            assertThat(output.subList(2, output.size())).isEqualTo(many);
            assertThat(runs).hasValue(1);
        }
    }

    @Test
    void aJobPastItsTimeLimitFailsAndMakesTheWorkerUnhealthyWhileItRuns() throws InterruptedException {
        Semaphore finish = new Semaphore(0);
        send(0, List.of("endless", "next"));
        try (TestWorker worker = worker("a", Map.of(Setting.TIME_LIMIT, "1s", Setting.STUCK_AFTER, "100ms"), text -> {
            if (text.equals("endless")) {
                finish.acquireUninterruptibly();
            }
            return text;
        })) {
            assertThat(awaitOutput(2)).containsExactly("TIME_LIMIT endless", "next");
            until(() -> worker.runner.whyStuck().orElse("").contains("time limit"));
            finish.release();
            until(() -> worker.runner.whyStuck().isEmpty());
        }
    }

    @Test
    void aStoreThatStaysAwayShowsInHealthAndLosesNothing() throws InterruptedException {
        AtomicBoolean away = new AtomicBoolean(true);
        send(0, List.of("part"));
        try (TestWorker worker = worker("a", Map.of(Setting.STUCK_AFTER, "300ms"), text -> {
            if (away.get()) {
                throw PassingFault.ofPipeline("The store is away", null);
            }
            return text;
        })) {
            until(() -> worker.runner.whyStuck().equals(Optional.of("The store is away")));
            away.set(false);
            assertThat(awaitOutput(1)).containsExactly("part");
            until(() -> worker.runner.whyNotReady().isEmpty());
        }
    }

    @Test
    void aRecordThatKeepsKillingItsWorkerIsBlamedAndItsNeighboursAreNot() throws InterruptedException {
        send(0, List.of("before", "killer", "after"));
        send(1, List.of("bystander"));

        assertThat(deathsUntil(4, "killer")).isEqualTo(4);
        assertThat(output()).containsExactlyInAnyOrder("before", "WORKER_CRASHED killer", "after", "bystander");
    }

    @Test
    void aRecordThatKillsItsWorkerWhileItIsDecodedIsReportedUnread() throws InterruptedException {
        send(0, List.of("while decoding", "after"));

        assertThat(deathsUntil(1, "while decoding")).isEqualTo(5);
        assertThat(output()).containsExactly("after");
        assertThat(unnamedFailures()).containsExactly("WORKER_CRASHED");
    }

    @Test
    void aResultThatTheBrokerRefusesBecomesAFailureAndItsNeighboursPass()
            throws InterruptedException, ExecutionException {
        Random random = new Random(1);
        Map<Setting, String> impatient = Map.of(Setting.TRANSACTION_TIMEOUT, "3s");
        // Each numbered result fits the limit, and a batch of several does not.
        try (TestWorker worker = worker("a", impatient, text -> {
            byte[] noise = new byte[text.equals("large") ? 30_000 : 5_000];
            random.nextBytes(noise);
            return text + "," + Base64.getEncoder().encodeToString(noise);
        })) {
            send(1, List.of("first"));
            awaitOutput(1);
            configureOutput(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, "20000");
            send(0, List.of("0", "1", "2", "large", "3", "4", "5", "6"));
            send(1, List.of("other"));

            assertThat(awaitOutput(10).stream()
                            .map(text -> text.replaceFirst(",.*", ""))
                            .filter(text -> !text.equals("other")))
                    .containsExactly("first", "0", "1", "2", "RECORD_TOO_LARGE large", "3", "4", "5", "6");
            until(() -> worker.runner.whyNotReady().isEmpty());

            double retries = worker.meters.get("swarf.stage.retries").counter().count();
            send(0, List.of("large", "7"));
            assertThat(awaitOutput(12).get(10)).isEqualTo("RECORD_TOO_LARGE large");
            assertThat(worker.meters.get("swarf.stage.retries").counter().count())
                    .as("transactions that failed once the limit was known")
                    .isEqualTo(retries);
        }
    }

    @Test
    void aFailureThatIsRefusedTooGoesStraightToTheFailures() throws InterruptedException, ExecutionException {
        // A compacted topic refuses records without a key, as all of the test stage's are.
        configureOutput(TopicConfig.CLEANUP_POLICY_CONFIG, TopicConfig.CLEANUP_POLICY_COMPACT);
        send(0, List.of("one", "two"));

        TestWorker worker = worker("a", Map.of(), text -> text);
        until(() -> unnamedFailures().size() == 2);
        worker.close();

        assertThat(unnamedFailures()).containsOnly("RECORD_REFUSED");
    }

    @Test
    void orderlyRestartsBlameNoLongJob() throws InterruptedException {
        send(0, List.of("long"));
        for (int restart = 0; restart < 6; restart++) {
            AtomicBoolean running = new AtomicBoolean();
            TestWorker worker = worker("a", Map.of(), text -> {
                running.set(true);
                while (!Thread.currentThread().isInterrupted()) {
                    LockSupport.park();
                }
                return text;
            });
            until(() -> running.get() || !output().isEmpty());
            worker.close();
        }
        TestWorker last = worker("a", Map.of(), text -> text);
        assertThat(awaitOutput(1)).containsExactly("long");
        last.close();
    }

    @Test
    void aRebalanceAndABrokerRestartNeitherLoseNorRepeat() throws IOException, InterruptedException {
        List<String> many = numbers(1_200);
        send(0, many.subList(0, 600));
        send(1, many.subList(600, 1_200));
        UnaryOperator<String> slow = text -> {
            LockSupport.parkNanos(5_000_000);
            return text;
        };
        Map<Setting, String> impatient = Map.of(Setting.TRANSACTION_TIMEOUT, "2s");
        TestWorker first = worker("a", impatient, slow);
        awaitOutput(50);
        TestWorker second = worker("b", impatient, slow);
        awaitOutput(400);
        broker.close();
        broker = EmbeddedBroker.start(folder, broker.port());
        until(() -> new HashSet<>(output()).size() == many.size());
        first.close();
        second.close();
        assertThat(output()).containsExactlyInAnyOrderElementsOf(many);
    }

    private TestWorker worker(String instance, Map<Setting, String> settings, UnaryOperator<String> work) {
        return new TestWorker(kafka, topic, instance, settings, work);
    }

    /** Starts workers, each of which dies on the killer, until there are so many results. */
    private int deathsUntil(int results, String killer) throws InterruptedException {
        int deaths = 0;
        while (output().size() < results) {
            AtomicBoolean killed = new AtomicBoolean();
            TestWorker worker = worker("a", Map.of(), text -> {
                if (text.equals(killer)) {
                    killed.set(true);
                    while (!Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                    }
                }
                return text;
            });
            until(() -> killed.get() || output().size() == results);
            deaths += killed.get() ? 1 : 0;
            worker.crash();
        }
        return deaths;
    }

    private void configureOutput(String name, String value) throws InterruptedException, ExecutionException {
        ConfigResource output = new ConfigResource(ConfigResource.Type.TOPIC, topic + ".out");
        try (Admin admin = kafka.admin()) {
            admin.incrementalAlterConfigs(Map.of(
                            output, List.of(new AlterConfigOp(new ConfigEntry(name, value), AlterConfigOp.OpType.SET))))
                    .all()
                    .get();
            while (!admin.describeConfigs(List.of(output))
                    .all()
                    .get()
                    .get(output)
                    .get(name)
                    .value()
                    .equals(value)) {
                Thread.sleep(50);
            }
        }
    }

    /** The codes of this test's failures that went past the test stage's own topic. */
    private List<String> unnamedFailures() {
        List<Failure> all = new ArrayList<>();
        TopicScan.all(
                kafka, Topics.FAILURES, record -> all.add(AvroCodec.offline().decode(record.value(), Failure.class)));
        return all.stream()
                .filter(failure -> failure.getOrigin().getTopic().equals(topic))
                .map(Failure::getCode)
                .toList();
    }

    private static List<String> numbers(int count) {
        return IntStream.range(0, count).mapToObj(Integer::toString).toList();
    }

    private void send(int partition, List<String> texts) {
        try (Producer<byte[], byte[]> producer = kafka.producer(Map.of())) {
            for (String text : texts) {
                var unused = producer.send(new ProducerRecord<>(topic, partition, null, text.getBytes(UTF_8)));
            }
        }
    }

    private List<String> output() {
        List<String> texts = new ArrayList<>();
        TopicScan.all(kafka, topic + ".out", record -> texts.add(new String(record.value(), UTF_8)));
        return texts;
    }

    private List<String> awaitOutput(int count) throws InterruptedException {
        until(() -> output().size() >= count);
        return output();
    }

    /** The class's timeout fails a condition that never holds. */
    private static void until(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(100);
        }
    }
}
