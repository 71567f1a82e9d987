package io.swarf.messaging.stage;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swarf.messaging.Backoff;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicLimits;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.InvalidTimestampException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Publishes finished work together with its input offsets, in one transaction for all lanes. A transaction opens only
 * when the work is done, so a long job cannot make it time out.
 *
 * <p>A transaction costs more than a small part does. So a record that comes alone is committed at once, and the more
 * records the last transaction held, the longer the next waits to fill.
 *
 * <p>Every error takes the same path: a new producer with the same transactional id settles the transaction that was
 * open, the group's committed offsets tell whether it went through, and what did not is sent again. The group's
 * generation fences a worker that has lost its partitions without knowing.
 *
 * <p>Each entry that is sent again gets a transaction of its own, and each of its records a batch of its own. If the
 * broker refuses one of those for what it is, the entry's answer is replaced by a failure. That is slow,
 * so an answer that is known to pass its topic's limit is replaced before it is sent.
 */
final class Outbox {
    private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
    private static final String SUBJECT = "commit";
    private static final long LINGER_NANOS = TimeUnit.MILLISECONDS.toNanos(250);
    private static final long REST_NANOS_PER_RECORD = TimeUnit.MILLISECONDS.toNanos(25);
    private static final long BATCH_BYTES = 16L << 20;

    /** How soon a limit that has been raised is noticed. */
    private static final Duration LIMITS_HOLD = Duration.ofSeconds(10);

    /**
     * Records to publish, and the offset that they account for.
     *
     * @param urgent its lane can do nothing until this is committed
     */
    record Entry(Lane lane, OffsetAndMetadata next, Answer answer, boolean urgent, Runnable onCommit) {
        Entry answering(Answer other) {
            return new Entry(lane, next, other, urgent, onCommit);
        }
    }

    private record Batch(
            List<Entry> entries,
            Map<TopicPartition, OffsetAndMetadata> offsets,
            ConsumerGroupMetadata group,
            boolean singly) {}

    private final StageName stage;
    private final StageContext context;
    private final PollingThread polling;
    private final StageMetrics metrics;
    private final Trouble trouble;
    private final BooleanSupplier lanesIdle;
    private final List<Entry> pending = new ArrayList<>();
    private final Set<Lane> inDoubt = new HashSet<>();
    private final Set<String> written = new HashSet<>(Topics.WRITTEN_BY_STAGES);

    /** How many of the first pending entries have been in a transaction that failed. */
    private int suspects;

    private TopicLimits limits = TopicLimits.DEFAULT;
    private Instant limitsRead = Instant.MIN;
    private long pendingSince;
    private long restUntil = System.nanoTime();
    private boolean urgent;
    private boolean stopping;
    private @Nullable ConsumerGroupMetadata group;
    private @Nullable Producer<byte[], byte[]> producer;

    Outbox(
            StageName stage,
            StageContext context,
            PollingThread polling,
            StageMetrics metrics,
            Trouble trouble,
            BooleanSupplier lanesIdle) {
        this.stage = stage;
        this.context = context;
        this.polling = polling;
        this.metrics = metrics;
        this.trouble = trouble;
        this.lanesIdle = lanesIdle;
    }

    synchronized void add(Entry entry) {
        boolean first = pending.isEmpty();
        if (first) {
            pendingSince = System.nanoTime();
        }
        pending.add(entry);
        urgent |= entry.urgent();
        if (first || urgent || lanesIdle.getAsBoolean()) {
            notifyAll();
        }
    }

    /** To be called after the lanes of lost partitions are closed, so that none commits under the new generation. */
    synchronized void joined(ConsumerGroupMetadata membership) {
        group = membership;
    }

    /** Closes a lane. True when no transaction of unknown outcome involves it. */
    synchronized boolean withdraw(Lane lane) {
        lane.close();
        pending.removeIf(entry -> entry.lane().equals(lane));
        return !inDoubt.contains(lane);
    }

    /** Makes {@link #run} return after the transaction in hand. */
    synchronized void stop() {
        stopping = true;
        notifyAll();
    }

    void run() {
        try {
            context.prepared().get();
            reconnect(Set.of());
            Backoff backoff = new Backoff();
            for (Batch batch = nextBatch(); batch != null; batch = nextBatch()) {
                try {
                    for (int i = 0; i < batch.entries().size(); i++) {
                        batch.entries().set(i, fitted(batch.entries().get(i)));
                    }
                    transact(batch);
                    settle(batch, batch.offsets());
                    trouble.clear(SUBJECT);
                    backoff = new Backoff();
                } catch (LastingFault refusal) {
                    replace(batch, refusal, backoff);
                } catch (RuntimeException e) {
                    complain(e, backoff);
                    settle(batch, reconnect(batch.offsets().keySet()));
                }
            }
        } catch (InterruptedException | ExecutionException | InterruptException e) {
            LOG.debug("Stopped committing", e);
        } finally {
            disconnect();
        }
    }

    private synchronized @Nullable Batch nextBatch() throws InterruptedException {
        while (!stopping) {
            pending.removeIf(entry -> entry.lane().isClosed());
            long due = lanesIdle.getAsBoolean() ? restUntil : pendingSince + LINGER_NANOS;
            long linger = due - System.nanoTime();
            if (pending.isEmpty()) {
                suspects = 0;
                trouble.clear(SUBJECT);
                wait();
            } else if (urgent || linger <= 0) {
                return takeBatch();
            } else {
                TimeUnit.NANOSECONDS.timedWait(this, linger);
            }
        }
        return null;
    }

    private Batch takeBatch() {
        List<Entry> entries = new ArrayList<>();
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        long bytes = 0;
        boolean singly = suspects > 0;
        suspects = Math.max(0, suspects - 1);
        while (entries.size() < (singly ? 1 : pending.size()) && bytes < BATCH_BYTES) {
            Entry entry = pending.get(entries.size());
            entries.add(entry);
            offsets.put(entry.lane().partition(), entry.next());
            inDoubt.add(entry.lane());
            bytes += entry.answer().bytes();
        }
        pending.subList(0, entries.size()).clear();
        urgent = !pending.isEmpty();
        restUntil = System.nanoTime() + Math.min(LINGER_NANOS, (entries.size() - 1) * REST_NANOS_PER_RECORD);
        return new Batch(entries, offsets, requireNonNull(group), singly);
    }

    /** The entry with the first of its answers that the topics' limits allow, or else its last. */
    private Entry fitted(Entry entry) throws InterruptedException {
        try {
            entry.answer().records().forEach(outgoing -> limits.requireFit(outgoing.record()));
            return entry;
        } catch (LastingFault tooLarge) {
            if (Instant.now().isAfter(limitsRead.plus(LIMITS_HOLD))) {
                readLimits();
                return fitted(entry);
            }
            LOG.warn("{}: {}", tooLarge.code(), tooLarge.getMessage());
            Optional<Answer> next = entry.answer().whenRefused().apply(tooLarge);
            return next.isEmpty() ? entry : fitted(entry.answering(next.get()));
        }
    }

    private void readLimits() throws InterruptedException {
        limits = TopicLimits.read(context.kafka(), written);
        limitsRead = Instant.now();
    }

    private void transact(Batch batch) throws InterruptedException {
        Producer<byte[], byte[]> current = requireNonNull(producer);
        current.beginTransaction();
        for (Entry entry : batch.entries()) {
            for (Outgoing outgoing : entry.answer().records()) {
                written.add(outgoing.record().topic());
                // A send that fails makes the commit throw.
                Future<?> sent = current.send(outgoing.record());
                if (batch.singly()) {
                    current.flush();
                    requireTaken(sent, outgoing);
                }
            }
        }
        current.sendOffsetsToTransaction(batch.offsets(), batch.group());
        current.commitTransaction();
    }

    /** Throws a {@link LastingFault} for a record that the broker will never take as it is. */
    private static void requireTaken(Future<?> sent, Outgoing outgoing) throws InterruptedException {
        try {
            sent.get();
        } catch (ExecutionException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            String message = "The topic " + outgoing.record().topic() + " refuses a record of " + outgoing.bytes()
                    + " bytes: " + cause.getMessage();
            if (cause instanceof RecordTooLargeException || cause instanceof RecordBatchTooLargeException) {
                throw new LastingFault(FailureCodes.RECORD_TOO_LARGE, message);
            }
            if (cause instanceof InvalidRecordException || cause instanceof InvalidTimestampException) {
                throw new LastingFault(FailureCodes.RECORD_REFUSED, message);
            }
            throw new KafkaException(cause);
        }
    }

    /** Gives a refused entry its next answer. With none left the topics take nothing at all, which is waited out. */
    private void replace(Batch batch, LastingFault refusal, Backoff backoff) throws InterruptedException {
        Entry refused = batch.entries().get(0);
        Optional<Answer> next = refused.answer().whenRefused().apply(refusal);
        if (next.isPresent()) {
            LOG.warn("{}: {}", refusal.code(), refusal.getMessage());
            batch.entries().set(0, refused.answering(next.get()));
        } else {
            complain(refusal, backoff);
        }
        reconnect(Set.of());
        settle(batch, Map.of());
    }

    /** Confirms the entries whose offsets were committed, and puts the others back in front. */
    private synchronized void settle(Batch batch, Map<TopicPartition, OffsetAndMetadata> committed) {
        List<Entry> again = new ArrayList<>();
        for (Entry entry : batch.entries()) {
            TopicPartition partition = entry.lane().partition();
            if (Objects.equals(committed.get(partition), batch.offsets().get(partition))) {
                entry.onCommit().run();
                entry.answer().records().stream()
                        .map(Outgoing::failureCode)
                        .filter(Objects::nonNull)
                        .forEach(metrics::failed);
            } else {
                again.add(entry);
            }
        }
        pending.addAll(0, again);
        suspects += again.size();
        urgent |= !again.isEmpty();
        inDoubt.clear();
    }

    private Map<TopicPartition, OffsetAndMetadata> reconnect(Set<TopicPartition> partitions)
            throws InterruptedException {
        Backoff backoff = new Backoff();
        while (true) {
            disconnect();
            try {
                String id = stage.group() + "-" + context.instance();
                int timeout = (int)
                        context.settings().duration(Setting.TRANSACTION_TIMEOUT).toMillis();
                readLimits();
                producer = context.kafka()
                        .producer(Map.of(
                                ProducerConfig.BATCH_SIZE_CONFIG,
                                limits.batchBytes(),
                                ProducerConfig.TRANSACTIONAL_ID_CONFIG,
                                id,
                                ProducerConfig.CLIENT_ID_CONFIG,
                                stage.group(),
                                ProducerConfig.TRANSACTION_TIMEOUT_CONFIG,
                                timeout,
                                ProducerConfig.MAX_BLOCK_MS_CONFIG,
                                timeout,
                                // The commit sends everything at once. A second request would only overtake a first
                                // that must wait for the last transaction's end, and be refused.
                                ProducerConfig.LINGER_MS_CONFIG,
                                100,
                                ProducerConfig.MAX_IN_FLIGHT_REQUESTS_PER_CONNECTION,
                                1,
                                ProducerConfig.RETRY_BACKOFF_MS_CONFIG,
                                10));
                producer.initTransactions();
                return partitions.isEmpty() ? Map.of() : polling.committed(partitions);
            } catch (RuntimeException e) {
                complain(e, backoff);
            }
        }
    }

    private void complain(RuntimeException cause, Backoff backoff) throws InterruptedException {
        String why = cause.getCause() == null ? cause.toString() : cause + ": " + cause.getCause();
        trouble.note(SUBJECT, "Results cannot be committed: " + why);
        metrics.retried();
        LOG.warn("The {} stage will commit again: {}", stage.label(), why);
        backoff.pause();
    }

    private void disconnect() {
        try {
            if (producer != null) {
                producer.close(Duration.ZERO);
            }
        } catch (KafkaException e) {
            LOG.debug("The old producer did not close cleanly", e);
        }
        producer = null;
    }
}
