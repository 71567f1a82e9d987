package io.swarf.analysis.worker;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.swarf.messaging.Failures;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicLimits;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.stage.Outputs;
import io.swarf.messaging.stage.RecordScope;
import io.swarf.messaging.stage.StageContext;
import io.swarf.messaging.stage.StageMetrics;
import io.swarf.schema.Failure;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.stage.AnnotationBackup;
import io.swarf.schema.stage.BodyOutline;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.CarriedAnnotations;
import io.swarf.schema.stage.PendingChange;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Serde;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.KStream;
import org.apache.kafka.streams.kstream.Produced;
import org.apache.kafka.streams.kstream.Repartitioned;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.WallclockTimestampExtractor;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Feeds one partition's records to the {@link Join}, and turns a record that it cannot take into a failure. */
final class JoinProcessor implements Processor<byte[], byte[], byte[], Outgoing> {
    static final String STORE = "ledger";

    private static final Logger LOG = LoggerFactory.getLogger(JoinProcessor.class);
    private static final Duration EXPIRE_EVERY = Duration.ofSeconds(1);

    private static final Duration ASK_AGAIN_EVERY = Duration.ofMinutes(5);

    private record Task(
            ProcessorContext<byte[], Outgoing> context,
            Join join,
            PartQueues queues,
            AnnotationBook book,
            Lineage lineage,
            CarriedOver carried) {}

    private final StageContext shared;
    private final StageMetrics metrics;
    private final TopicLimits limits;
    private final Outputs outputs;
    private @Nullable Task task;

    JoinProcessor(StageContext shared, StageMetrics metrics, TopicLimits limits) {
        this.limits = limits;
        this.shared = shared;
        this.metrics = metrics;
        this.outputs = new Outputs(StageName.JOIN, shared.codec(), limits);
    }

    static Topology topology(StageContext shared, StageMetrics metrics, int partitions) {
        return topology(shared, metrics, partitions, TopicLimits.DEFAULT);
    }

    /**
     * The names are those of the internal topics and never change. Under exactly-once, Streams cannot pass over a record
     * that the broker refuses, so each is held against the topics' limits before it is written.
     */
    static Topology topology(StageContext shared, StageMetrics metrics, int partitions, TopicLimits limits) {
        Serde<byte[]> bytes = Serdes.ByteArray();
        Serde<Outgoing> written =
                Serdes.serdeFrom((topic, outgoing) -> outgoing.record().value(), (topic, data) -> {
                    throw new UnsupportedOperationException("The join only writes these");
                });
        // A sender's timestamp may be anything, and the join does not go by it.
        Consumed<byte[], byte[]> consumed =
                Consumed.with(bytes, bytes).withTimestampExtractor(new WallclockTimestampExtractor());
        StreamsBuilder builder = new StreamsBuilder();
        builder.addStateStore(
                Stores.keyValueStoreBuilder(Stores.persistentKeyValueStore(STORE), Serdes.String(), bytes));
        KStream<byte[], byte[]> changes = builder.stream(Topics.ANNOTATIONS, consumed)
                .process(() -> new ChangeRouter(shared.codec(), limits))
                .repartition(
                        Repartitioned.with(bytes, bytes).withName("changes").withNumberOfPartitions(partitions));
        builder.stream(Topics.CANDIDATES, consumed)
                .merge(changes)
                .process(() -> new JoinProcessor(shared, metrics, limits), STORE)
                .to((key, outgoing, where) -> outgoing.record().topic(), Produced.with(bytes, written));
        return builder.build();
    }

    @Override
    public void init(ProcessorContext<byte[], Outgoing> context) {
        KeyValueStore<String, byte[]> store = context.getStateStore(STORE);
        Ledger ledger = new Ledger(store, shared.codec(), context::currentSystemTimeMs, limits);
        Outlines outlines = new Outlines(ledger, shared.codec());
        AnnotationBook book = new AnnotationBook(ledger, shared.codec(), outlines);
        Lineage lineage = new Lineage(ledger, book, outputs, shared.codec());
        Revisions revisions = new Revisions(ledger, book, lineage, outputs);
        PartQueues queues = new PartQueues(ledger, revisions, outlines, outputs);
        Join join = new Join(ledger, revisions, queues, outputs, shared.settings());
        task = new Task(context, join, queues, book, lineage, new CarriedOver(book, revisions, queues, lineage));
        context.schedule(
                ASK_AGAIN_EVERY,
                PunctuationType.WALL_CLOCK_TIME,
                now -> queues.askAgain().forEach(request -> forward(request, true)));
        long started = context.currentSystemTimeMs();
        context.schedule(
                EXPIRE_EVERY,
                PunctuationType.WALL_CLOCK_TIME,
                now -> join.expire(Duration.ofMillis(now - started)).forEach(this::forwardExpired));
    }

    private void forwardExpired(Outgoing failure) {
        Headers headers = failure.record().headers();
        try (RecordScope scope = new RecordScope(shared.tracer(), StageName.JOIN, headers)) {
            scope.release(requireNonNullElse(RecordHeaders.text(headers, RecordHeaders.RELEASE_ID), ""));
            LOG.info("{}: what it waited for did not come", failure.failureCode());
            forward(failure, true);
        }
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        long start = System.nanoTime();
        Task current = requireNonNull(task);
        RecordPosition position = ChangeRouter.positionOf(current.context(), record);
        try (RecordScope scope = new RecordScope(shared.tracer(), StageName.JOIN, record.headers())) {
            BodyWork work = null;
            List<Outgoing> answers;
            try {
                AvroCodec codec = shared.codec();
                if (!position.getTopic().equals(Topics.CANDIDATES)) {
                    answers = current.queues().change(codec.decode(record.value(), PendingChange.class));
                } else if (codec.holds(record.value(), BodyOutline.class)) {
                    answers = current.queues().outlined(codec.decode(record.value(), BodyOutline.class));
                } else if (codec.holds(record.value(), CarriedAnnotations.class)) {
                    answers = current.carried().apply(codec.decode(record.value(), CarriedAnnotations.class));
                } else if (codec.holds(record.value(), AnnotationBackup.class)) {
                    current.book().restore(codec.decode(record.value(), AnnotationBackup.class));
                    answers = List.of();
                } else {
                    work = codec.decode(record.value(), BodyWork.class);
                    scope.release(work.getRelease().getReleaseId());
                    answers = current.join().accept(work);
                }
            } catch (RuntimeException e) {
                answers = List.of(failure(Join.faultOf(e), position, work));
            }
            for (Outgoing answer : answers) {
                scope.continueIn(answer.record().headers());
                forward(answer, work == null || work.getFailure() == null);
            }
            // Under load the commit interval fills transactions; a body that comes alone need not wait for it.
            if (work != null
                    && work.getFailure() == null
                    && !answers.isEmpty()
                    && !current.join().expectsMore()) {
                current.context().commit();
            }
        }
        metrics.processed(System.nanoTime() - start);
    }

    private Outgoing failure(LastingFault fault, RecordPosition position, @Nullable BodyWork work) {
        LOG.warn("The join cannot take a record: {}", RecordScope.printable(fault.getMessage()));
        try {
            if (work != null) {
                return outputs.failure(Failures.ofBody(StageName.JOIN, work, fault));
            }
        } catch (LastingFault tooLarge) {
            LOG.warn("The failure cannot name its release", tooLarge);
        }
        return outputs.failure(Failures.ofRecord(StageName.JOIN, position, fault));
    }

    private void forward(Outgoing outgoing, boolean raisedHere) {
        if (raisedHere && outgoing.failureCode() != null) {
            metrics.failed(outgoing.failureCode());
        }
        ProcessorContext<byte[], Outgoing> context = requireNonNull(task).context();
        ProducerRecord<byte[], byte[]> record = outgoing.record();
        context.forward(new Record<>(record.key(), outgoing, context.currentSystemTimeMs(), record.headers()));
        Failure failure = outgoing.failure();
        if (failure != null && failure.getBodyIndex() != null && failure.getChangeId() == null) {
            countFailed(failure);
        }
    }

    /** A comparison waits for every body of its release, and one that has failed will not come. */
    private void countFailed(Failure body) {
        try {
            requireNonNull(task)
                    .lineage()
                    .passed(body.getRelease(), body.getBodyIndex(), body.getBodyCount())
                    .forEach(record -> forward(record, true));
        } catch (RuntimeException e) {
            LOG.warn("The release is not compared", Join.faultOf(e));
        }
    }
}
