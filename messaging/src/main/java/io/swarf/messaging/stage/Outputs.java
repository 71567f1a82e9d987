package io.swarf.messaging.stage;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.swarf.messaging.Failures;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicLimits;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.schema.Failure;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.stage.BodyWork;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** Encodes and addresses what one stage publishes. */
public final class Outputs {
    private final StageName stage;
    private final AvroCodec codec;

    private final TopicLimits limits;

    /** For a stage whose {@link Outbox} deals with what the broker refuses. */
    public Outputs(StageName stage, AvroCodec codec) {
        this(stage, codec, TopicLimits.DEFAULT);
    }

    public Outputs(StageName stage, AvroCodec codec, TopicLimits limits) {
        this.stage = stage;
        this.codec = codec;
        this.limits = limits;
    }

    /** A body's work with no payloads yet. */
    public static BodyWork newWork(ReleaseInfo release) {
        BodyWork work = new BodyWork();
        work.setRelease(release);
        work.setWarnings(List.of());
        return work;
    }

    public Outgoing work(String topic, BodyWork work) {
        return outgoing(topic, work.getRelease().getPartId(), codec.encode(work), work.getRelease(), null);
    }

    /** A record about a part that is no step of any release. */
    public Outgoing aside(String topic, String partId, SpecificRecord record) {
        return outgoing(topic, partId, codec.encode(record), null, null);
    }

    /** An encoded result, or null to delete the one under this key. */
    public Outgoing features(String key, byte @Nullable [] value, ReleaseInfo release) {
        return outgoing(Topics.FEATURES, key, value, release, null);
    }

    /** An encoded comparison. */
    public Outgoing comparison(byte[] value, ReleaseInfo release) {
        return outgoing(Topics.COMPARISONS, release.getPartId(), value, release, null);
    }

    /** A failure that goes straight to its topic; in brief, if the whole does not fit. */
    public Outgoing failure(Failure failure) {
        try {
            return wholeFailure(failure);
        } catch (LastingFault tooLarge) {
            return wholeFailure(Failures.brief(failure));
        }
    }

    private Outgoing wholeFailure(Failure failure) {
        return outgoing(
                Topics.FAILURES, Failures.keyOf(failure), codec.encodeOutcome(failure), failure.getRelease(), failure);
    }

    /** A release's or body's failure before the join, which knows whether it repeats an earlier outcome. */
    public Outgoing failureThroughJoin(Failure failure, @Nullable String source) {
        BodyWork work = newWork(failure.getRelease());
        work.setSource(source);
        work.setFailure(failure);
        if (failure.getBodyIndex() != null) {
            work.setBodyIndex(failure.getBodyIndex());
            work.setBodyCount(failure.getBodyCount());
            work.setBodyId(failure.getBodyId());
        }
        ReleaseInfo release = work.getRelease();
        return outgoing(Topics.CANDIDATES, release.getPartId(), codec.encode(work), release, failure);
    }

    private Outgoing outgoing(
            String topic,
            String key,
            byte @Nullable [] value,
            @Nullable ReleaseInfo release,
            @Nullable Failure failure) {
        ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(topic, key.getBytes(UTF_8), value);
        RecordHeaders.put(record.headers(), RecordHeaders.STAGE, stage.label());
        if (release != null) {
            RecordHeaders.put(record.headers(), RecordHeaders.RELEASE_ID, release.getReleaseId());
        }
        limits.requireFit(record);
        return new Outgoing(record, failure);
    }
}
