package io.swarf.workbench.topics;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.messaging.Failures;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.client.PipelineEvent;
import io.swarf.messaging.codec.AvroCodec;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Failure;
import io.swarf.schema.RecordPosition;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.Warning;
import io.swarf.workbench.topics.ReleaseSummary.ReleaseStatus;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.specific.SpecificData;
import org.junit.jupiter.api.Test;

class ReleaseIndexTest {
    private static final AvroCodec CODEC = AvroCodec.offline();

    private final ReleaseIndex index = new ReleaseIndex(CODEC, 4);

    @Test
    void comesToTheSameViewInAnyOrder() {
        ReleaseInfo first = release("r1", "Bracket", 1);
        ReleaseInfo again = release("r2", "Bracket", 2);
        ReleaseInfo broken = release("r3", "Cover", 3);
        List<PipelineEvent> events = new ArrayList<>(List.of(
                new PipelineEvent.Released(first),
                new PipelineEvent.Released(again),
                new PipelineEvent.Released(broken),
                new PipelineEvent.Failed(failure(again, null, 1)),
                result(again, 0, 2),
                new PipelineEvent.Failed(failure(again, 1, 2)),
                new PipelineEvent.Failed(failure(broken, null, 3))));
        events.forEach(index::accept);
        List<ReleaseSummary> expected = all(index);

        assertThat(expected)
                .extracting(ReleaseSummary::status)
                .containsExactly(ReleaseStatus.REJECTED, ReleaseStatus.RECOGNIZED, ReleaseStatus.SUPERSEDED);
        assertThat(expected.get(2).supersededBy()).isEqualTo(expected.get(1).id());
        assertThat(index.result(expected.get(1).id()).getWarnings())
                .extracting(Warning::getCode)
                .containsExactly("BROKEN");
        Random random = new Random(1);
        for (int i = 0; i < 100; i++) {
            Collections.shuffle(events, random);
            ReleaseIndex shuffled = new ReleaseIndex(CODEC, 4);
            events.forEach(shuffled::accept);
            assertThat(all(shuffled)).isEqualTo(expected);
        }
    }

    @Test
    void aSendersClockDoesNotMakeAnEarlierReleaseTheCurrentOne() {
        ReleaseInfo ahead = release("r1", "Bracket", 1);
        ahead.getPosition().setTimestamp(600_000);

        index.accept(result(ahead, 0, 1));
        index.accept(result(release("r2", "Bracket", 2), 0, 1));

        assertThat(all(index))
                .filteredOn(summary -> summary.supersededBy() == null)
                .extracting(ReleaseSummary::releaseId)
                .containsExactly("r2");
    }

    @Test
    void isPendingUntilEveryBodyHasAnOutcome() {
        ReleaseInfo assembly = release("r1", "Vice", 1);

        index.accept(result(assembly, 1, 2));
        ReleaseSummary half = all(index).get(0);
        index.accept(result(assembly, 0, 2));
        ReleaseSummary whole = all(index).get(0);

        assertThat(half.status()).isEqualTo(ReleaseStatus.PENDING);
        assertThat(whole.status()).isEqualTo(ReleaseStatus.RECOGNIZED);
        assertThat(whole.version()).isNotEqualTo(half.version());
        assertThat(index.result(whole.id()).getBodies())
                .extracting(BodyResult::getId)
                .containsExactly(100, 101);
    }

    @Test
    void isPendingWhileAFailureIsReplayed() {
        ReleaseInfo release = release("r1", "Cover", 1);
        Failure failure = failure(release, null, 1);
        index.accept(new PipelineEvent.Failed(failure));

        index.replaying(failure);
        assertThat(all(index).get(0).status()).isEqualTo(ReleaseStatus.PENDING);

        index.accept(result(release, 0, 1));
        assertThat(all(index).get(0).status()).isEqualTo(ReleaseStatus.RECOGNIZED);
        assertThat(all(index).get(0).failures()).isEmpty();
    }

    @Test
    void aRefusedAnnotationLeavesItsReleaseAlone() {
        Failure refusal = failure(release("r1", "Cover", 1), null, 1);
        refusal.setChangeId("c1");

        index.released(refusal.getRelease());
        index.accept(new PipelineEvent.Failed(refusal));

        assertThat(all(index).get(0).status()).isEqualTo(ReleaseStatus.PENDING);
        assertThat(index.failure(refusal.getId())).contains(refusal);
    }

    @Test
    void keepsTheNewestAndSearchesThemByEveryWord() {
        for (int time : List.of(3, 6, 1, 5, 4, 2)) {
            index.released(release("r" + time, (time % 2 == 0 ? "Left jaw " : "Right jaw ") + time, time));
        }

        assertThat(all(index)).extracting(ReleaseSummary::releaseId).containsExactly("r6", "r5", "r4", "r3");
        Slice<ReleaseSummary> second = index.search(" JAW  left", null, 1, 1);
        assertThat(second.total()).isEqualTo(2);
        assertThat(second.items()).extracting(ReleaseSummary::releaseId).containsExactly("r4");
        assertThat(index.search("", ReleaseStatus.REJECTED, 0, 10).items()).isEmpty();
    }

    private static List<ReleaseSummary> all(ReleaseIndex index) {
        return index.search("", null, 0, 100).items();
    }

    private static ReleaseInfo release(String releaseId, String partId, long time) {
        ReleaseInfo release = blank(ReleaseInfo.class);
        release.setReleaseId(releaseId);
        release.setPartId(partId);
        release.setPosition(new RecordPosition(Topics.RELEASES, 0, time, time));
        return release;
    }

    private static PipelineEvent result(ReleaseInfo release, int body, int bodies) {
        BodyFeatures features = blank(BodyFeatures.class);
        features.setRelease(release);
        features.setBodyIndex(body);
        features.setBodyCount(bodies);
        features.setBody(blank(BodyResult.class));
        features.getBody().setId(100 + body);
        return new PipelineEvent.Recognized(features);
    }

    /** Of the whole file, or of one of its two bodies. */
    private static Failure failure(ReleaseInfo release, Integer body, long time) {
        Failure failure = Failures.ofRelease(StageName.PARSER, release, new LastingFault("BROKEN", "It is broken"));
        failure.setId("f" + time);
        failure.setFailedAt(time);
        if (body != null) {
            failure.setBodyIndex(body);
            failure.setBodyCount(2);
        }
        return failure;
    }

    /** A record with every field at its default, or else empty. */
    private static <T> T blank(Class<T> type) {
        return type.cast(blank(SpecificData.get().getSchema(type)));
    }

    private static Object blank(Schema schema) {
        return switch (schema.getType()) {
            case RECORD -> {
                SpecificData model = SpecificData.get();
                GenericRecord record = (GenericRecord) model.newRecord(null, schema);
                for (Schema.Field field : schema.getFields()) {
                    Object value = field.hasDefaultValue()
                            ? model.deepCopy(field.schema(), model.getDefaultValue(field))
                            : blank(field.schema());
                    record.put(field.pos(), value);
                }
                yield record;
            }
            case STRING -> "";
            case INT -> 0;
            case LONG -> 0L;
            case DOUBLE -> 0.0;
            case BOOLEAN -> false;
            default -> throw new IllegalArgumentException("No blank " + schema);
        };
    }
}
