package io.swarf.analysis.worker;

import io.swarf.messaging.Backoff;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicLimits;
import io.swarf.messaging.cluster.TopicScan;
import io.swarf.messaging.stage.RecordScope;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.stage.StageHealth;
import io.swarf.messaging.stage.StageMetrics;
import io.swarf.messaging.stage.StageRunner;
import io.swarf.messaging.stage.Trouble;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Metric;
import org.apache.kafka.common.MetricName;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the join running: starts Kafka Streams once the topics exist, and again whenever it fails or their limits change. */
final class JoinService implements StageHealth {
    private static final Logger LOG = LoggerFactory.getLogger(JoinService.class);
    private static final String SUBJECT = "join";
    private static final Duration WATCH_EVERY = Duration.ofMillis(200);
    private static final int WATCHES_PER_PROBE = 10;
    private static final int WATCHES_PER_LIMITS = 50;
    private static final List<String> WRITTEN =
            List.of(Topics.ANALYSES, Topics.FAILURES, Topics.LEDGER, Topics.ROUTED_CHANGES);
    private static final Duration CLOSE_WITHIN = Duration.ofSeconds(10);

    private final StageContext context;
    private final StageMetrics metrics;
    private final Duration stuckAfter;
    private final Path stateFolder;
    private final int standbys;
    private final Trouble trouble = new Trouble();
    private final CountDownLatch stopping = new CountDownLatch(1);
    private final Thread thread = new Thread(this::supervise, "swarf-join");
    private volatile @Nullable KafkaStreams streams;

    JoinService(StageContext context) {
        this.context = context;
        this.metrics = new StageMetrics(context.meters(), StageName.JOIN);
        this.stuckAfter = context.settings().duration(Setting.STUCK_AFTER);
        this.standbys = context.settings().number(Setting.JOIN_STANDBYS);
        this.stateFolder = context.settings()
                .optional(Setting.JOIN_STATE_DIR)
                .map(Path::of)
                .orElse(Path.of(System.getProperty("java.io.tmpdir"), "swarf-join-" + context.instance()));
    }

    void start() {
        thread.setDaemon(true);
        thread.start();
    }

    void stop() throws InterruptedException {
        stopping.countDown();
        if (streams == null) {
            thread.interrupt();
        }
        thread.join(CLOSE_WITHIN.multipliedBy(2).toMillis());
    }

    @Override
    public StageName name() {
        return StageName.JOIN;
    }

    @Override
    public Optional<String> whyNotReady() {
        KafkaStreams current = streams;
        if (current == null || current.state() != KafkaStreams.State.RUNNING) {
            return Optional.of("Kafka Streams is " + (current == null ? "not started" : current.state()));
        }
        return trouble.lasting(Duration.ZERO);
    }

    /** Restoring a large state may rightly take long, so only faults count. */
    @Override
    public Optional<String> whyStuck() {
        return thread.isAlive() ? trouble.lasting(stuckAfter) : Optional.of("The join has ended");
    }

    private void supervise() {
        try {
            context.prepared().get();
            Backoff backoff = new Backoff();
            while (stopping.getCount() > 0) {
                try {
                    runUntilStopped();
                } catch (KafkaException e) {
                    note(e);
                }
                if (stopping.getCount() > 0) {
                    metrics.retried();
                    backoff.pause();
                }
            }
        } catch (InterruptedException | ExecutionException e) {
            LOG.debug("Stopped", e);
        }
    }

    private void runUntilStopped() throws InterruptedException {
        TopicLimits limits = TopicLimits.read(context.kafka(), WRITTEN);
        KafkaStreams current = new KafkaStreams(
                JoinProcessor.topology(context, metrics, candidatePartitions(), limits),
                new StreamsConfig(configuration(limits)));
        current.setUncaughtExceptionHandler(thrown -> {
            note(thrown);
            return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
        streams = current;
        try {
            current.start();
            for (long watch = 1; current.state().isRunningOrRebalancing(); watch++) {
                if (stopping.await(WATCH_EVERY.toMillis(), TimeUnit.MILLISECONDS)) {
                    break;
                }
                if (watch % WATCHES_PER_PROBE == 0) {
                    probe(current);
                }
                if (watch % WATCHES_PER_LIMITS == 0
                        && TopicLimits.read(context.kafka(), WRITTEN).differFrom(limits)) {
                    LOG.warn("The join will start again, because a topic's max.message.bytes has changed");
                    break;
                }
            }
        } finally {
            streams = null;
            close(current);
        }
    }

    private void close(KafkaStreams current) {
        // A named instance is expected back and keeps its partitions; a nameless one hands them over at once.
        boolean forGood = stopping.getCount() == 0
                && context.settings().optional(Setting.INSTANCE).isEmpty();
        boolean closed = current.close(
                new KafkaStreams.CloseOptions().timeout(CLOSE_WITHIN).leaveGroup(forGood));
        if (closed
                && forGood
                && context.settings().optional(Setting.JOIN_STATE_DIR).isEmpty()) {
            current.cleanUp();
        }
    }

    private void probe(KafkaStreams current) {
        Map<MetricName, ? extends Metric> all = current.metrics();
        double lag = 0;
        for (Map.Entry<MetricName, ? extends Metric> metric : all.entrySet()) {
            if (metric.getKey().name().equals("records-lag")
                    && metric.getValue().metricValue() instanceof Double records
                    && !records.isNaN()) {
                lag += records;
            }
        }
        metrics.lag((long) lag);
        if (!StageRunner.inTouch(all)) {
            trouble.note(SUBJECT, "The join has lost touch with its group");
        } else if (current.state() == KafkaStreams.State.RUNNING) {
            trouble.clear(SUBJECT);
        }
    }

    private void note(Throwable thrown) {
        String cause = thrown.getCause() == null ? thrown.toString() : thrown + ": " + thrown.getCause();
        trouble.note(SUBJECT, cause);
        LOG.warn("The join will start again: {}", RecordScope.printable(cause));
    }

    private int candidatePartitions() {
        try (Consumer<byte[], byte[]> consumer = context.kafka().reader()) {
            int partitions = TopicScan.partitions(consumer, Topics.CANDIDATES).size();
            if (partitions == 0) {
                throw new KafkaException("The topic " + Topics.CANDIDATES + " is not there yet");
            }
            return partitions;
        }
    }

    private Map<String, Object> configuration(TopicLimits limits) {
        Settings settings = context.settings();
        int transactionTimeout =
                (int) settings.duration(Setting.TRANSACTION_TIMEOUT).toMillis();
        Map<String, ?> defaults = Map.of(
                StreamsConfig.COMMIT_INTERVAL_MS_CONFIG,
                200,
                ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION,
                1,
                ProducerConfig.RETRY_BACKOFF_MS_CONFIG,
                10,
                StreamsConfig.MAX_TASK_IDLE_MS_CONFIG,
                StreamsConfig.MAX_TASK_IDLE_MS_DISABLED,
                StreamsConfig.REPLICATION_FACTOR_CONFIG,
                settings.number(Setting.TOPICS_REPLICAS),
                ProducerConfig.COMPRESSION_TYPE_CONFIG,
                "lz4",
                ProducerConfig.BATCH_SIZE_CONFIG,
                limits.batchBytes(),
                StreamsConfig.NUM_STANDBY_REPLICAS_CONFIG,
                standbys);
        Map<String, ?> required = Map.of(
                StreamsConfig.APPLICATION_ID_CONFIG,
                StageName.JOIN.group(),
                StreamsConfig.PROCESSING_GUARANTEE_CONFIG,
                StreamsConfig.EXACTLY_ONCE_V2,
                StreamsConfig.STATE_DIR_CONFIG,
                stateFolder.toString(),
                StreamsConfig.mainConsumerPrefix(ConsumerConfig.GROUP_INSTANCE_ID_CONFIG),
                context.instance(),
                StreamsConfig.producerPrefix(ProducerConfig.TRANSACTION_TIMEOUT_CONFIG),
                transactionTimeout);
        Map<String, Object> all = context.kafka().configuration(defaults, required);
        all.remove(ConsumerConfig.GROUP_ID_CONFIG);
        return all;
    }
}
