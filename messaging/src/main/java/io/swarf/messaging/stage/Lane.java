package io.swarf.messaging.stage;

import io.swarf.messaging.Backoff;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.LastingFault;
import java.util.List;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Lock;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One assigned partition: a queue, and a thread that works through it in order. Lanes do not wait for each other, and
 * the consumer keeps polling meanwhile, so a long job delays its own partition alone and causes no rebalance.
 */
final class Lane {
    private static final Logger LOG = LoggerFactory.getLogger(Lane.class);
    private static final int FULL_RECORDS = 1_000;
    private static final long FULL_BYTES = 4L << 20;

    private final TopicPartition partition;
    private final int generation;
    private final JobRunner jobs;
    private final Outbox outbox;
    private final PollingThread polling;
    private final Trouble trouble;
    private final BlockingQueue<ConsumerRecord<byte[], byte[]>> waiting = new LinkedBlockingQueue<>();
    private final AtomicLong waitingBytes = new AtomicLong();
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicBoolean paused = new AtomicBoolean();
    private final Semaphore window = new Semaphore(CrashMark.WINDOW);
    private final Thread thread;
    private volatile boolean closed;
    private volatile @Nullable OffsetAndMetadata committed;
    private CrashMark mark = CrashMark.CLEAN;

    Lane(
            TopicPartition partition,
            int generation,
            JobRunner jobs,
            Outbox outbox,
            PollingThread polling,
            Trouble trouble) {
        this.partition = partition;
        this.generation = generation;
        this.jobs = jobs;
        this.outbox = outbox;
        this.polling = polling;
        this.trouble = trouble;
        this.thread = new Thread(this::run, "swarf-lane-" + partition);
        thread.setDaemon(true);
    }

    void start() {
        thread.start();
    }

    /** Takes records, unless they were fetched under an earlier assignment and will be fetched again. */
    void offer(List<ConsumerRecord<byte[], byte[]>> records, int fetchedInGeneration) {
        if (fetchedInGeneration >= generation) {
            unfinished.addAndGet(records.size());
            records.forEach(record -> waitingBytes.addAndGet(record.serializedValueSize()));
            waiting.addAll(records);
            regulate();
        }
    }

    void close() {
        closed = true;
        thread.interrupt();
    }

    TopicPartition partition() {
        return partition;
    }

    boolean isClosed() {
        return closed;
    }

    int unfinished() {
        return unfinished.get();
    }

    @Nullable
    OffsetAndMetadata lastCommitted() {
        return committed;
    }

    private void run() {
        try {
            ConsumerRecord<byte[], byte[]> record = take();
            mark = inheritedMark().started();
            commit(record.offset(), Answer.NOTHING).await();
            while (!closed) {
                if (mark.careful()) {
                    runAlone(record);
                } else {
                    finish(record, jobs.answer(record, null));
                }
                record = take();
            }
        } catch (InterruptedException e) {
            LOG.debug("Gave up {}", partition);
        } catch (RuntimeException | Error e) {
            if (!closed) {
                LOG.error("The work on {} has stopped", partition, e);
                trouble.note(partition.toString(), "The work on " + partition + " has stopped: " + e);
            }
        }
    }

    private void runAlone(ConsumerRecord<byte[], byte[]> record) throws InterruptedException {
        Lock alone = JobRunner.PROCESS.writeLock();
        alone.lockInterruptibly();
        try {
            LastingFault verdict = mark.guilty()
                    ? new LastingFault(
                            FailureCodes.WORKER_CRASHED,
                            "The worker died " + mark.attempts() + " times while it ran this record alone")
                    : null;
            if (verdict != null && mark.unreadable()) {
                finish(record, jobs.unread(record, verdict)).await();
            } else {
                mark = mark.attempted();
                commit(record.offset(), Answer.NOTHING).await();
                finish(record, jobs.answer(record, verdict)).await();
            }
        } finally {
            alone.unlock();
        }
    }

    private CountDownLatch finish(ConsumerRecord<byte[], byte[]> record, Answer answer) throws InterruptedException {
        boolean awaited = mark.careful();
        mark = mark.passed(unfinished.decrementAndGet() > 0);
        return commit(record.offset() + 1, answer, awaited);
    }

    private CountDownLatch commit(long offset, Answer answer) throws InterruptedException {
        return commit(offset, answer, true);
    }

    private CountDownLatch commit(long offset, Answer answer, boolean awaited) throws InterruptedException {
        window.acquire();
        CountDownLatch done = new CountDownLatch(1);
        OffsetAndMetadata next = new OffsetAndMetadata(offset, mark.metadata());
        outbox.add(new Outbox.Entry(this, next, answer, awaited || window.availablePermits() == 0, () -> {
            committed = next;
            window.release();
            done.countDown();
        }));
        // The next job may start only while it is within the window that a later worker will suspect.
        window.acquire();
        window.release();
        return done;
    }

    private CrashMark inheritedMark() throws InterruptedException {
        Backoff backoff = new Backoff();
        try {
            while (true) {
                try {
                    OffsetAndMetadata offset =
                            polling.committed(Set.of(partition)).get(partition);
                    return offset == null ? CrashMark.CLEAN : CrashMark.parse(offset.metadata());
                } catch (KafkaException e) {
                    trouble.note(partition.toString(), e.toString());
                    backoff.pause();
                }
            }
        } finally {
            trouble.clear(partition.toString());
        }
    }

    private ConsumerRecord<byte[], byte[]> take() throws InterruptedException {
        ConsumerRecord<byte[], byte[]> record = waiting.take();
        waitingBytes.addAndGet(-record.serializedValueSize());
        regulate();
        return record;
    }

    /** Stops fetching this partition when its queue is full, until it is half empty. */
    private synchronized void regulate() {
        int divisor = paused.get() ? 2 : 1;
        boolean full = waiting.size() >= FULL_RECORDS / divisor || waitingBytes.get() >= FULL_BYTES / divisor;
        if (paused.getAndSet(full) != full) {
            var unused = polling.submit(consumer -> {
                if (!closed && paused.get()) {
                    consumer.pause(Set.of(partition));
                } else if (!closed) {
                    consumer.resume(Set.of(partition));
                }
                return true;
            });
        }
    }
}
