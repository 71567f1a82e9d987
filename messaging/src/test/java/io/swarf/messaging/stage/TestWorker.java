package io.swarf.messaging.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.opentelemetry.api.OpenTelemetry;
import io.swarf.messaging.Failures;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.StageName;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.store.PayloadStore;
import io.swarf.schema.Failure;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/** A stage on a real broker whose records are text, polled the way SmallRye polls: on one thread that also takes requests. */
final class TestWorker implements AutoCloseable {
    final MeterRegistry meters = new SimpleMeterRegistry();
    final StageRunner runner;

    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Consumer<byte[], byte[]> consumer;
    private volatile boolean stopped;
    private volatile boolean dead;

    /** Publishes {@code work}'s answer to each record of TOPIC on TOPIC.out, or the failure code and the record. */
    TestWorker(
            KafkaClients kafka,
            String topic,
            String instance,
            Map<Setting, String> values,
            UnaryOperator<String> work) {
        Settings settings = Settings.of(values);
        consumer = new KafkaConsumer<>(
                kafka.configuration(
                        Map.of("session.timeout.ms", 6_000, "heartbeat.interval.ms", 100, "fetch.max.wait.ms", 50),
                        Map.of(
                                "group.id",
                                topic,
                                "group.instance.id",
                                instance,
                                "enable.auto.commit",
                                false,
                                "auto.offset.reset",
                                "earliest",
                                "isolation.level",
                                "read_committed",
                                "partition.assignment.strategy",
                                CooperativeStickyAssignor.class.getName())),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        StageContext context = new StageContext(
                settings,
                kafka,
                AvroCodec.offline(),
                PayloadStore.at("unused", settings),
                meters,
                OpenTelemetry.noop().getTracer("test"),
                topic + "-" + instance,
                CompletableFuture.completedFuture(true));
        runner = new StageRunner(new TextStage(topic + ".out", work), context, new PollingThread() {
            @Override
            public <T> CompletableFuture<T> submit(Function<Consumer<?, ?>, T> action) {
                return CompletableFuture.supplyAsync(() -> action.apply(consumer), thread);
            }
        });
        consumer.subscribe(List.of(topic), new ConsumerRebalanceListener() {
            @Override
            public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
                runner.assigned(consumer, partitions);
            }

            @Override
            public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
                if (!dead) {
                    runner.revoked(consumer, partitions);
                }
            }
        });
        runner.start();
        thread.execute(this::poll);
    }

    /** Ends as a killed process does, as far as the broker can tell: with no last commit. */
    void crash() {
        dead = true;
        close();
    }

    @Override
    public void close() {
        runner.close();
        stopped = true;
        CompletableFuture.runAsync(consumer::close, thread).join();
        thread.shutdown();
    }

    private void poll() {
        if (!stopped) {
            ConsumerRecords<byte[], byte[]> records = consumer.poll(Duration.ofMillis(20));
            runner.accept(records, consumer.groupMetadata().generationId());
            thread.execute(this::poll);
        }
    }

    private record TextStage(String output, UnaryOperator<String> work) implements Stage {
        @Override
        public StageName name() {
            return StageName.AAG;
        }

        @Override
        public Job open(ConsumerRecord<byte[], byte[]> record) {
            String text = new String(record.value(), UTF_8);
            if (text.startsWith("while decoding")) {
                var unused = work.apply(text);
            }
            return new Job() {
                @Override
                public String releaseId() {
                    return text;
                }

                @Override
                public List<Outgoing> run() {
                    return List.of(outgoing(work.apply(text), null));
                }

                @Override
                public List<Outgoing> fail(LastingFault fault) {
                    Failure failure = Failures.ofRecord(name(), Failures.positionOf(record), fault);
                    return List.of(outgoing(fault.code() + " " + text, failure));
                }
            };
        }

        private Outgoing outgoing(String text, Failure failure) {
            return new Outgoing(new ProducerRecord<>(output, text.getBytes(UTF_8)), failure);
        }
    }
}
