package io.swarf.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.schema.AnnotationChange;
import io.swarf.schema.Failure;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.stage.BodyWork;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jspecify.annotations.Nullable;

/** Makes failure records whose ids are the same however often a transaction is retried. */
public final class Failures {
    private static final int ID_LENGTH = 16;
    private static final int LONGEST_MESSAGE = 16_000;
    private static final int BRIEF_MESSAGE = 500;

    private Failures() {}

    public static RecordPosition positionOf(ConsumerRecord<?, ?> record) {
        return new RecordPosition(record.topic(), record.partition(), record.offset(), record.timestamp());
    }

    /** A failure of the record at a position, which is also what a replay sends again. */
    public static Failure ofRecord(StageName stage, RecordPosition position, LastingFault fault) {
        String identity = stage + " " + position.getTopic() + " " + position.getPartition() + " " + position.getOffset()
                + " " + position.getTimestamp();
        String message = fault.getMessage();
        Failure failure = new Failure();
        failure.setId(id(identity));
        failure.setStage(stage.label());
        failure.setCode(fault.code());
        failure.setMessage(message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)));
        failure.setFailedAt(System.currentTimeMillis());
        failure.setOrigin(position);
        failure.setWarnings(List.of());
        return failure;
    }

    /** A failure of a whole release. */
    public static Failure ofRelease(StageName stage, ReleaseInfo release, LastingFault fault) {
        Failure failure = ofRecord(stage, release.getPosition(), fault);
        failure.setId(id(failure.getId() + " " + release.getReplayOf()));
        failure.setRelease(release);
        return failure;
    }

    /** A failure of one body. */
    public static Failure ofBody(StageName stage, BodyWork work, LastingFault fault) {
        Failure failure = ofRelease(stage, work.getRelease(), fault);
        failure.setId(id(failure.getId() + " " + work.getBodyIndex()));
        failure.setBodyIndex(work.getBodyIndex());
        failure.setBodyCount(work.getBodyCount());
        failure.setBodyId(work.getBodyId());
        failure.setWarnings(work.getWarnings());
        return failure;
    }

    /** The refusal of an annotation change. */
    public static Failure ofChange(
            StageName stage,
            AnnotationChange change,
            RecordPosition position,
            @Nullable ReleaseInfo release,
            LastingFault fault) {
        Failure failure = ofRecord(stage, position, fault);
        failure.setRelease(release);
        failure.setBodyId(change.getBodyId());
        failure.setChangeId(change.getChangeId());
        return failure;
    }

    /** The failure without its bulk, for where the whole does not fit. */
    public static Failure brief(Failure failure) {
        Failure brief = Failure.newBuilder(failure)
                .setMessage(Releases.cut(failure.getMessage(), BRIEF_MESSAGE))
                .setWarnings(List.of())
                .build();
        if (brief.getRelease() != null && brief.getRelease().getFileName() != null) {
            brief.getRelease().setFileName(Releases.cut(brief.getRelease().getFileName(), Releases.LONGEST_NAME));
        }
        return brief;
    }

    /** The key on the failures topic: the part where it is known. */
    public static String keyOf(Failure failure) {
        return failure.getRelease() == null
                ? failure.getId()
                : failure.getRelease().getPartId();
    }

    private static String id(String identity) {
        return Sha256.of(identity.getBytes(UTF_8)).substring(0, ID_LENGTH);
    }
}
