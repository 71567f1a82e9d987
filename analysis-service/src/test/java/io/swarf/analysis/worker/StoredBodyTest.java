package io.swarf.analysis.worker;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.messaging.LastingFault;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicLimits;
import io.swarf.messaging.stage.Outputs;
import io.swarf.messaging.stage.Stage;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.Failure;
import io.swarf.schema.StoredPayload;
import io.swarf.schema.stage.AnnotationBackup;
import io.swarf.schema.stage.BodyOutline;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.OutlineRequest;
import io.swarf.schema.stage.Payload;
import java.time.Duration;
import java.util.List;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;

/** Annotations on a body whose B-rep lies in the store. The store here is empty: the join must not need it. */
class StoredBodyTest extends JoinFixture {
    private static final String KEY = "a%2Fb/digest/15";
    private static final BodyOutline OUTLINE = new BodyOutline("a/b", KEY, List.of(17, 18), List.of("A"), null);

    @Test
    void aPartWaitsInOrderForItsOutlineWhileOthersGoOn() {
        BodyWork other = stored("other", 3);
        other.getRelease().setPartId("c");
        join(stored("r1", 1));
        change("first", flatness("f", 17));
        change("no-face", flatness("g", 99));
        join(stored("r2", 2));
        join(other);
        assertThat(steps()).containsExactly("r1 []", "request " + KEY, "other []");

        answer(OUTLINE);
        change("second", flatness("h", 18));

        assertThat(steps()).containsExactly("r1 first [f]", "r2 [f]", "r2 second [f, h]");
        assertThat(failures()).extracting(Failure::getChangeId).containsExactly("no-face");
    }

    @Test
    void aReleasesOwnAnnotationsAndAnEarlyChangeOutwaitAStoreThatIsAway() {
        change("early", flatness("e", 17));
        BodyWork annotated = stored("r1", 1);
        annotated.getPlanning().setAnnotations(List.of(flatness("own", 18)));
        join(annotated);
        driver.advanceWallClockTime(Duration.ofHours(3));
        assertThat(steps()).containsExactly("request " + KEY, "request " + KEY);

        answer(OUTLINE);
        answer(OUTLINE);

        assertThat(steps()).containsExactly("r1 [own]", "r1 early [own, e]");
        assertThat(failures()).isEmpty();
    }

    @Test
    void heldStepsAreFoundAgainAfterARestart() {
        join(stored("r1", 1));
        change("first", flatness("f", 17));
        Ledger ledger = new Ledger(driver.getKeyValueStore(JoinProcessor.STORE), codec, () -> 0, TopicLimits.DEFAULT);
        Outlines outlines = new Outlines(ledger, codec);
        Outputs outputs = new Outputs(StageName.JOIN, codec);
        PartQueues restarted = new PartQueues(
                ledger, revisionsOf(ledger, new AnnotationBook(ledger, codec, outlines), outputs), outlines, outputs);

        assertThat(restarted.joined(stored("r2", 2))).isEmpty();
        assertThat(restarted.outlined(OUTLINE))
                .filteredOn(each -> !isOfComparison(each.record().value()))
                .extracting(each -> stepOf(each.record().value()))
                .containsExactly("r1 first [f]", "r2 [f]");
    }

    @Test
    void aLostPayloadRefusesTheChangeAndIsLookedForAgainNextTime() {
        join(stored("r1", 1));
        change("first", flatness("f", 17));
        byte[] request = records(Topics.ANALYSES).get(1).value();
        Stage.Job job = new AnalysisStage(context).open(new ConsumerRecord<>(Topics.ANALYSES, 0, 0, null, request));

        LastingFault lost = Assertions.assertThrows(LastingFault.class, job::run);
        input(Topics.CANDIDATES).pipeInput(job.fail(lost).get(0).record().value());
        change("again", flatness("f", 17));

        assertThat(failures())
                .extracting(failure -> failure.getChangeId() + " " + failure.getCode())
                .containsExactly("first PAYLOAD_MISSING");
        assertThat(steps()).containsExactly("request " + KEY);
    }

    @Test
    void aBackupAddsToWhatIsKeptAndReplacesNothing() {
        answer(OUTLINE);
        join(stored("r1", 1));
        change("first", flatness("f", 17));
        Annotation unknown = Annotation.newBuilder().setKind("COLOUR").build();

        answer(new AnnotationBackup("a/b", "digest", 15, List.of(flatness("old", 18), flatness("f", 18))));
        answer(new AnnotationBackup("a/b", "digest", 15, List.of(unknown)));
        join(stored("r2", 2));

        assertThat(analyses().get(2).getPlanning().getAnnotations())
                .containsExactly(flatness("old", 18), flatness("f", 17));
        assertThat(failures()).extracting(Failure::getCode).containsExactly("INVALID_ANNOTATION");
    }

    private static BodyWork stored(String releaseId, long offset) {
        BodyWork work = body(releaseId, offset);
        work.setBrep(new Payload(null, new StoredPayload("payloads/" + "1".repeat(64) + ".gz", 200_000L)));
        return work;
    }

    private static Annotation flatness(String id, int face) {
        return Annotation.newBuilder()
                .setId(id)
                .setKind("FLATNESS")
                .setValue(0.1)
                .setFaces(List.of(face))
                .build();
    }

    private void join(BodyWork work) {
        send(rule(work), graph(work));
    }

    private void change(String id, Annotation added) {
        input(Topics.ANNOTATIONS)
                .pipeInput(codec.encode(new AnnotationChange(id, "a/b", "A", null, List.of(added), List.of())));
    }

    private void answer(SpecificRecord record) {
        input(Topics.CANDIDATES).pipeInput(codec.encode(record));
    }

    /** What has gone to the analysis since the last call. */
    private List<String> steps() {
        return records(Topics.ANALYSES).stream()
                .filter(record -> !isOfComparison(record.value()))
                .map(record -> stepOf(record.value()))
                .toList();
    }

    private String stepOf(byte[] value) {
        if (codec.holds(value, OutlineRequest.class)) {
            return "request " + codec.decode(value, OutlineRequest.class).getBody();
        }
        BodyWork work = codec.decode(value, BodyWork.class);
        return work.getRelease().getReleaseId()
                + (work.getChange() == null ? "" : " " + work.getChange().getChangeId()) + " "
                + work.getPlanning().getAnnotations().stream()
                        .map(Annotation::getId)
                        .toList();
    }

    private Revisions revisionsOf(Ledger ledger, AnnotationBook book, Outputs outputs) {
        return new Revisions(ledger, book, new Lineage(ledger, book, outputs, codec), outputs);
    }
}
