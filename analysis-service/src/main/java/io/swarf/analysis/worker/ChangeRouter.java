package io.swarf.analysis.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Failures;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.Releases;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicLimits;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.store.Payloads;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.Failure;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.stage.PendingChange;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;

/** Keys each annotation change by its part, whatever key and partitioner its sender used. */
final class ChangeRouter extends ContextualProcessor<byte[], byte[], byte[], byte[]> {
    /** Checked before decoding. A change within its limit is far below this, even as indented JSON. */
    private static final int MOST_BYTES = 4 << 20;

    private final AvroCodec codec;
    private final TopicLimits limits;

    ChangeRouter(AvroCodec codec, TopicLimits limits) {
        this.limits = limits;
        this.codec = codec;
    }

    static RecordPosition positionOf(ProcessorContext<?, ?> context, Record<?, ?> record) {
        RecordMetadata at = context.recordMetadata().orElseThrow();
        return new RecordPosition(at.topic(), at.partition(), at.offset(), record.timestamp());
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        RecordPosition position = positionOf(context(), record);
        String changeId = null;
        try {
            AnnotationChange change = decode(record.value());
            changeId = Releases.cut(change.getChangeId(), Releases.LONGEST_NAME);
            Releases.requireLength("changeId", change.getChangeId(), 1, Releases.LONGEST_NAME);
            Releases.requireLength("partId", change.getPartId(), 1, Releases.LONGEST_NAME);
            Releases.requireLength("revision", change.getRevision(), 0, Releases.LONGEST_NAME);
            Payloads.requireInline(codec.encode(change), "The change");
            forward(record, change.getPartId(), new PendingChange(position, change, null));
        } catch (LastingFault fault) {
            Failure failure = Failures.ofRecord(StageName.JOIN, position, fault);
            if (fault.code().equals(FailureCodes.INVALID_RELEASE)) {
                failure.setCode(RefusedInputException.INVALID_ANNOTATION);
            }
            failure.setChangeId(changeId);
            forward(record, "", new PendingChange(position, null, Failures.brief(failure)));
        }
    }

    /** The thread serves other parts too, so a registry that is away is not waited for. */
    private AnnotationChange decode(byte @Nullable [] value) {
        if (value != null && value.length > MOST_BYTES) {
            throw new LastingFault(FailureCodes.RECORD_TOO_LARGE, "The change takes " + value.length + " bytes");
        }
        try {
            return codec.decodeAvroOrJson(value, AnnotationChange.class);
        } catch (PassingFault fault) {
            throw fault.givenUp().orElseThrow(() -> fault);
        } catch (RuntimeException e) {
            throw Join.faultOf(e);
        }
    }

    private void forward(Record<byte[], byte[]> sent, String partId, PendingChange pending) {
        byte[] key = partId.getBytes(UTF_8);
        byte[] value = codec.encode(pending);
        if (pending.getChange() != null) {
            limits.requireFit(Topics.ROUTED_CHANGES, key.length, value);
        }
        context().forward(new Record<>(key, value, sent.timestamp(), RecordHeaders.traceOf(sent.headers())));
    }
}
