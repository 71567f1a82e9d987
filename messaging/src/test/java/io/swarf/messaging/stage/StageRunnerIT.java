package io.swarf.messaging.stage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.broker.EmbeddedBroker;
import io.swarf.messaging.cluster.TopicScan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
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
    static void startBroker() throws IOException {
        broker = EmbeddedBroker.start(folder, 0);
        kafka = KafkaClients.plaintext(broker.bootstrapServers());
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
        send(0, List.of("bug", "deep", "bad", "flaky", "gone", "crowded", "greedy", "fine"));
        try (TestWorker worker = worker("a", Map.of(Setting.REFERENCE_RETRY_FOR, "200ms"), text -> switch (text) {
            case "bug" -> throw new IllegalStateException();
            case "deep" -> throw new StackOverflowError();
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
                    == 2);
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
        int deaths = 0;
        while (output().size() < 4) {
            AtomicBoolean killed = new AtomicBoolean();
            TestWorker worker = worker("a", Map.of(), text -> {
                if (text.equals("killer")) {
                    killed.set(true);
                    while (!Thread.currentThread().isInterrupted()) {
                        LockSupport.park();
                    }
                }
                return text;
            });
            until(() -> killed.get() || output().size() == 4);
            deaths += killed.get() ? 1 : 0;
            worker.crash();
        }
        assertThat(output()).containsExactlyInAnyOrder("before", "WORKER_CRASHED killer", "after", "bystander");
        assertThat(deaths).isEqualTo(4);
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
