package io.swarf.messaging.stage;

import io.swarf.messaging.Setting;
import io.swarf.messaging.StageName;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.Metric;
import org.apache.kafka.common.MetricName;
import org.apache.kafka.common.TopicPartition;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs one stage over the partitions that its consumer is given: a {@link Lane} for each, and one {@link Outbox} for
 * all. Whoever polls the consumer passes on its records and rebalances, and commits nothing.
 */
public final class StageRunner implements StageHealth, AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(StageRunner.class);
    private static final String MEMBERSHIP = "membership";
    private static final Duration PROBE_EVERY = Duration.ofSeconds(2);
    private static final Duration SILENCE = Duration.ofSeconds(30);
    private static final Duration LAST_COMMIT = Duration.ofSeconds(5);

    private final StageName name;
    private final PollingThread polling;
    private final Duration stuckAfter;
    private final StageMetrics metrics;
    private final Trouble trouble = new Trouble();
    private final Map<TopicPartition, Lane> lanes = new ConcurrentHashMap<>();
    private final JobRunner jobs;
    private final Outbox outbox;
    private final Thread committer;
    private final Thread prober;
    private volatile boolean joined;
    private volatile boolean closed;

    public StageRunner(Stage stage, StageContext context, PollingThread polling) {
        this.name = stage.name();
        this.polling = polling;
        this.stuckAfter = context.settings().duration(Setting.STUCK_AFTER);
        this.metrics = new StageMetrics(context.meters(), name);
        this.jobs = new JobRunner(stage, context, metrics, trouble);
        this.outbox = new Outbox(name, context, polling, metrics, trouble, this::idle);
        this.committer = new Thread(outbox::run, "swarf-" + name.label() + "-commit");
        this.prober = new Thread(this::probe, "swarf-" + name.label() + "-probe");
    }

    public void start() {
        trouble.note(MEMBERSHIP, "The consumer has not joined " + name.group());
        for (Thread thread : List.of(committer, prober)) {
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Queues records that were fetched in the given generation of the group. Never blocks. */
    public void accept(ConsumerRecords<byte[], byte[]> records, int generation) {
        for (TopicPartition partition : records.partitions()) {
            Lane lane = lanes.get(partition);
            if (lane != null) {
                lane.offer(records.records(partition), generation);
            }
        }
    }

    /** On the polling thread, after every rebalance. */
    public void assigned(Consumer<?, ?> consumer, Collection<TopicPartition> added) {
        ConsumerGroupMetadata group = consumer.groupMetadata();
        outbox.joined(group);
        for (TopicPartition partition : closed ? List.<TopicPartition>of() : added) {
            Lane lane = new Lane(partition, group.generationId(), jobs, outbox, polling, trouble);
            lanes.put(partition, lane);
            lane.start();
        }
        joined = true;
        trouble.clear(MEMBERSHIP);
    }

    /** On the polling thread. Uncommitted work is dropped, for the next owner to do; an orderly leave is no crash. */
    public void revoked(Consumer<?, ?> consumer, Collection<TopicPartition> removed) {
        Map<TopicPartition, OffsetAndMetadata> unmarked = new HashMap<>();
        for (TopicPartition partition : removed) {
            Lane lane = lanes.remove(partition);
            OffsetAndMetadata last = lane != null && outbox.withdraw(lane) ? lane.lastCommitted() : null;
            if (last != null && !last.metadata().isEmpty()) {
                unmarked.put(partition, new OffsetAndMetadata(last.offset()));
            }
        }
        try {
            if (!unmarked.isEmpty()) {
                consumer.commitSync(unmarked, LAST_COMMIT);
            }
        } catch (KafkaException e) {
            LOG.debug("The crash marks stay; they only make the next worker careful", e);
        }
    }

    @Override
    public StageName name() {
        return name;
    }

    @Override
    public Optional<String> whyNotReady() {
        return trouble.lasting(Duration.ZERO);
    }

    @Override
    public Optional<String> whyStuck() {
        if (!closed && !committer.isAlive()) {
            return Optional.of("The committing thread has ended");
        }
        return trouble.lasting(stuckAfter).or(() -> jobs.runaways().lasting(stuckAfter));
    }

    /** Lets the transaction in hand finish. The consumer is closed afterwards, which revokes the partitions. */
    @Override
    public void close() {
        closed = true;
        prober.interrupt();
        lanes.values().forEach(Lane::close);
        outbox.stop();
        jobs.stop();
        try {
            committer.join(LAST_COMMIT.toMillis());
            committer.interrupt();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private boolean idle() {
        for (Lane lane : lanes.values()) {
            if (lane.unfinished() > 0) {
                return false;
            }
        }
        return true;
    }

    private void probe() {
        try {
            while (!closed) {
                Thread.sleep(PROBE_EVERY.toMillis());
                if (joined) {
                    probeOnce();
                }
            }
        } catch (InterruptedException e) {
            LOG.debug("Stopped probing");
        }
    }

    private void probeOnce() throws InterruptedException {
        try {
            if (polling.submit(this::measure).get(SILENCE.toMillis(), TimeUnit.MILLISECONDS)) {
                trouble.clear(MEMBERSHIP);
            } else {
                trouble.note(MEMBERSHIP, "The consumer has lost touch with " + name.group());
            }
        } catch (ExecutionException | TimeoutException | RuntimeException e) {
            trouble.note(MEMBERSHIP, "The consumer does not answer: " + e);
        }
    }

    /** Updates the lag, and says whether the consumer still sends heartbeats. */
    private boolean measure(Consumer<?, ?> consumer) {
        long lag = 0;
        for (Lane lane : lanes.values()) {
            lag += lane.unfinished() + consumer.currentLag(lane.partition()).orElse(0);
        }
        metrics.lag(lag);
        return inTouch(consumer.metrics());
    }

    /** False when a consumer among these metrics has sent no heartbeat for half a minute, as when no broker is there. */
    public static boolean inTouch(Map<MetricName, ? extends Metric> metrics) {
        return metrics.entrySet().stream()
                .filter(metric -> metric.getKey().name().equals("last-heartbeat-seconds-ago"))
                .noneMatch(metric ->
                        metric.getValue().metricValue() instanceof Double seconds && seconds > SILENCE.toSeconds());
    }
}
