package io.swarf.messaging.stage;

import static java.util.Objects.requireNonNullElse;

import io.opentelemetry.api.trace.Tracer;
import io.swarf.messaging.Backoff;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Failures;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.schema.RecordPosition;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Gets from one record to the records that answer it, whatever happens: a passing fault is waited out, and anything
 * else that a job throws, or its running too long, becomes a failure record.
 *
 * <p>Java cannot stop a thread. A job past its time limit is interrupted and abandoned, and counts as trouble until it
 * ends, so that a liveness probe finally replaces the process.
 */
final class JobRunner {
    /** Shared by all stages in the process. Jobs hold the read side; a job that must run alone holds the write side. */
    static final ReadWriteLock PROCESS = new ReentrantReadWriteLock(true);

    private static final Logger LOG = LoggerFactory.getLogger(JobRunner.class);
    private static final long STACK_BYTES = 16L << 20;

    private final Stage stage;
    private final Outputs outputs;
    private final StageMetrics metrics;
    private final Tracer tracer;
    private final Trouble trouble;
    private final Trouble runaways = new Trouble();
    private final Duration timeLimit;
    private final Duration referencePatience;
    private final Semaphore threads;
    private final ExecutorService executor;

    JobRunner(Stage stage, StageContext context, StageMetrics metrics, Trouble trouble) {
        Settings settings = context.settings();
        this.stage = stage;
        this.outputs = new Outputs(stage.name(), context.codec());
        this.metrics = metrics;
        this.tracer = context.tracer();
        this.trouble = trouble;
        this.timeLimit = settings.duration(Setting.TIME_LIMIT);
        this.referencePatience = settings.duration(Setting.REFERENCE_RETRY_FOR);
        // At least two, so that one long job never holds up the other partitions.
        this.threads = new Semaphore(
                settings.number(
                        Setting.WORKER_THREADS, Math.max(2, Runtime.getRuntime().availableProcessors())),
                true);
        this.executor = Executors.newCachedThreadPool(task -> {
            Thread thread = new Thread(null, task, "swarf-" + stage.name().label() + "-job", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** With a verdict, the record is not run but reported. */
    Answer answer(ConsumerRecord<byte[], byte[]> record, @Nullable LastingFault verdict) throws InterruptedException {
        String subject = "partition " + record.partition();
        try (RecordScope scope = new RecordScope(tracer, stage.name(), record.headers())) {
            Answer answer = patiently(record, verdict, scope, subject);
            LOG.debug("The {} stage is done with {} at offset {}", stage.name().label(), subject, record.offset());
            Headers trace = new RecordHeaders();
            scope.continueIn(trace);
            return answer.with(trace);
        } finally {
            trouble.clear(subject);
        }
    }

    /** Reports a record without looking into it. */
    Answer unread(ConsumerRecord<byte[], byte[]> record, LastingFault verdict) {
        LOG.warn("{} at offset {} of partition {}", verdict.code(), record.offset(), record.partition());
        return failure(Failures.positionOf(record), null, verdict);
    }

    Trouble runaways() {
        return runaways;
    }

    void stop() {
        executor.shutdown();
    }

    private Answer patiently(
            ConsumerRecord<byte[], byte[]> record, @Nullable LastingFault verdict, RecordScope scope, String subject)
            throws InterruptedException {
        Backoff backoff = new Backoff();
        Trouble reference = new Trouble();
        Lock company = PROCESS.readLock();
        while (true) {
            Stage.Job job = null;
            try {
                job = stage.open(record);
                scope.release(job.releaseId());
                return verdict == null
                        ? result(Failures.positionOf(record), job, run(job, company))
                        : report(record, job, verdict, scope);
            } catch (PassingFault fault) {
                Optional<LastingFault> givenUp = fault.givenUp();
                if (givenUp.isEmpty()) {
                    trouble.note(subject, fault.getMessage());
                } else if (reference.note(subject, fault.getMessage()).compareTo(referencePatience) >= 0) {
                    return report(record, job, givenUp.get(), scope);
                }
                LOG.warn("Trying again: {}", RecordScope.printable(fault.getMessage()));
                metrics.retried();
                backoff.pause();
            } catch (RuntimeException | Error thrown) {
                LastingFault fault = LastingFault.of(thrown);
                // The heap is shared, so a job is blamed for exhausting it only when it ran alone.
                if (!fault.code().equals(FailureCodes.OUT_OF_MEMORY) || company.equals(PROCESS.writeLock())) {
                    return report(record, job, fault, scope);
                }
                company = PROCESS.writeLock();
            }
        }
    }

    private List<Outgoing> run(Stage.Job job, Lock company) throws InterruptedException {
        company.lockInterruptibly();
        try {
            threads.acquire();
            long start = System.nanoTime();
            try {
                return withinTimeLimit(job);
            } finally {
                threads.release();
                metrics.processed(System.nanoTime() - start);
            }
        } finally {
            company.unlock();
        }
    }

    private List<Outgoing> withinTimeLimit(Stage.Job job) throws InterruptedException {
        CompletableFuture<List<Outgoing>> outcome = new CompletableFuture<>();
        Future<?> running = executor.submit(() -> {
            try {
                outcome.complete(job.run());
            } catch (Throwable t) {
                outcome.completeExceptionally(t);
            }
        });
        try {
            return outcome.get(timeLimit.toMillis(), TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            String subject = UUID.randomUUID().toString();
            runaways.note(subject, "A job past its time limit is still running");
            var unused = outcome.whenComplete((result, thrown) -> runaways.clear(subject));
            running.cancel(true);
            throw new LastingFault(
                    FailureCodes.TIME_LIMIT,
                    "The work took longer than " + timeLimit.toMillis() / 1000.0 + " s (see the setting "
                            + Setting.TIME_LIMIT.key() + ")");
        } catch (InterruptedException e) {
            running.cancel(true);
            throw e;
        } catch (ExecutionException e) {
            Throwable thrown = requireNonNullElse(e.getCause(), e);
            throw thrown instanceof PassingFault passing ? passing : LastingFault.of(thrown);
        }
    }

    private Answer result(RecordPosition position, Stage.Job job, List<Outgoing> records) {
        return new Answer(records, refusal -> Optional.of(failure(position, job, refusal)));
    }

    private Answer report(
            ConsumerRecord<byte[], byte[]> record, Stage.@Nullable Job job, LastingFault fault, RecordScope scope) {
        scope.failed(fault.code());
        if (fault.code().equals(FailureCodes.INTERNAL)) {
            LOG.error("A bug in the {} stage", stage.name().label(), fault);
        } else {
            LOG.info("{}: {}", fault.code(), RecordScope.printable(fault.getMessage()));
        }
        return failure(Failures.positionOf(record), job, fault);
    }

    private Answer failure(RecordPosition position, Stage.@Nullable Job job, LastingFault fault) {
        List<Outgoing> records = reporting(position, job, fault);
        return new Answer(records, refusal -> Optional.of(inBrief(position, records)));
    }

    private List<Outgoing> reporting(RecordPosition position, Stage.@Nullable Job job, LastingFault fault) {
        try {
            if (job != null) {
                return job.fail(fault);
            }
        } catch (RuntimeException e) {
            LOG.error("The failure cannot name its release", e);
        }
        return List.of(outputs.failure(Failures.ofRecord(stage.name(), position, fault)));
    }

    /** A refused failure goes straight to its topic, without its bulk and, if that is refused too, its release. */
    private Answer inBrief(RecordPosition position, List<Outgoing> refused) {
        List<Outgoing> records = refused.stream()
                .map(each -> each.failure() == null ? each : outputs.failure(Failures.brief(each.failure())))
                .toList();
        return new Answer(records, refusal -> Optional.of(Answer.last(reporting(position, null, refusal))));
    }
}
