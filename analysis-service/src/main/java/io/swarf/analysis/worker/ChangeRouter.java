package io.swarf.analysis.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.messaging.FailureCodes;
import io.swarf.messaging.Failures;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.Releases;
import io.swarf.messaging.StageName;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.messaging.store.Payloads;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.stage.PendingChange;
import org.apache.kafka.streams.processor.api.ContextualProcessor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;

/** Keys each annotation change by its part, whatever key and partitioner its sender used. */
final class ChangeRouter extends ContextualProcessor<byte[], byte[], byte[], byte[]> {
    private final AvroCodec codec;

    ChangeRouter(AvroCodec codec) {
        this.codec = codec;
    }

    static RecordPosition positionOf(ProcessorContext<?, ?> context, Record<?, ?> record) {
        RecordMetadata at = context.recordMetadata().orElseThrow();
        return new RecordPosition(at.topic(), at.partition(), at.offset(), record.timestamp());
    }

    @Override
    public void process(Record<byte[], byte[]> record) {
        RecordPosition position = positionOf(context(), record);
        PendingChange pending = new PendingChange(position, null, null);
        String partId = "";
        String changeId = null;
        try {
            AnnotationChange change = codec.decodeAvroOrJson(record.value(), AnnotationChange.class);
            changeId = Releases.cut(change.getChangeId(), Releases.LONGEST_NAME);
            Releases.requireLength("changeId", change.getChangeId(), 1, Releases.LONGEST_NAME);
            Releases.requireLength("partId", change.getPartId(), 1, Releases.LONGEST_NAME);
            Releases.requireLength("revision", change.getRevision(), 0, Releases.LONGEST_NAME);
            Payloads.requireInline(codec.encode(change), "The change");
            partId = change.getPartId();
            pending.setChange(change);
        } catch (LastingFault fault) {
            pending.setFailure(Failures.ofRecord(StageName.JOIN, position, fault));
            if (fault.code().equals(FailureCodes.INVALID_RELEASE)) {
                pending.getFailure().setCode(RefusedInputException.INVALID_ANNOTATION);
            }
            pending.getFailure().setChangeId(changeId);
        }
        context().forward(record.withKey(partId.getBytes(UTF_8)).withValue(codec.encode(pending)));
    }
}
