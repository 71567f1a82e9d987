package io.swarf.analysis.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationOutcome;
import io.swarf.schema.RevisionComparison;
import io.swarf.schema.Warning;
import io.swarf.schema.stage.AnnotationBackup;
import io.swarf.schema.stage.BodyToStore;
import io.swarf.schema.stage.BodyWork;
import io.swarf.schema.stage.CarriedAnnotations;
import io.swarf.schema.stage.ComparisonWork;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.Test;

/** Which comparisons the join asks for. RevisionsIT follows them through a running pipeline. */
class LineageTest extends JoinFixture {
    private static final Annotation STEEL = Annotation.newBuilder()
            .setId("steel")
            .setKind("MATERIAL")
            .setText("C45")
            .setBodyId(15)
            .build();

    @Test
    void aReleaseFollowsThePartsLastOneOrTheRevisionThatItNames() {
        BodyWork named = release("C", 3);
        named.getRelease().setFollows("A");

        join(release("A", 1), release("B", 2), named);

        assertThat(requests())
                .extracting(
                        work -> work.getPrevious().getRevision(),
                        work -> work.getRelease().getRevision())
                .containsExactly(tuple("A", "B"), tuple("A", "C"));
    }

    @Test
    void aRevisionThatIsReleasedAgainFollowsItsOwnEarlierFile() {
        join(release("A", 1), release("A", 2));

        ComparisonWork request = requests().get(0);

        assertThat(List.of(request.getOldBodies().get(0), request.getNewBodies().get(0)))
                .extracting(body -> codec.decode(context.store().get(body.getWork()), BodyWork.class)
                        .getRelease()
                        .getSha256())
                .containsExactly("digest-1", "digest-2");
    }

    @Test
    void neitherARepeatNorAReplayNorAnOvertakenReleaseIsComparedAgain() {
        BodyWork replayed = release("B", 3);
        replayed.getRelease().setReplayOf("a-failure");

        join(release("A", 1), release("B", 3), release("B", 3), replayed, release("late", 2));

        assertThat(requests()).hasSize(1);
    }

    @Test
    void itWaitsForEveryBodyAndNamesThoseThatFailed() {
        join(release("A", 1), bodyOfThree(0), bodyOfThree(1));
        assertThat(requests()).isEmpty();

        send(failed(StageName.AAG, bodyOfThree(2)));

        assertThat(requests()).singleElement().satisfies(request -> {
            assertThat(request.getNewBodies()).hasSize(2);
            assertThat(request.getWarnings())
                    .extracting(Warning::getMessage)
                    .containsExactly("a/b B: 1 of its bodies failed and are not compared");
        });
    }

    @Test
    void expiredGeometryIsSaidAndItsAnnotationsAreLeftForReview() {
        join(release("A", 1));
        input(Topics.CANDIDATES).pipeInput(codec.encode(new AnnotationBackup("a/b", "digest-1", 15, List.of(STEEL))));
        driver.advanceWallClockTime(Duration.ofDays(31));
        join(carrying(release("B", 2)));

        RevisionComparison published = answerTo(requests().get(0));

        assertThat(published.getPrevious().getRevision()).isEqualTo("A");
        assertThat(published.getComparison().getError().getCode()).isEqualTo("EXPIRED");
        assertThat(published.getComparison().getAnnotations())
                .extracting(AnnotationOutcome::getOutcome, AnnotationOutcome::getOld)
                .containsExactly(tuple("REVIEW", STEEL));
    }

    @Test
    void anUnknownRevisionIsSaidToo() {
        BodyWork first = release("B", 1);
        first.getRelease().setFollows("A");
        join(first);

        assertThat(answerTo(requests().get(0)).getComparison().getError().getMessage())
                .contains("revision 'A'", "never recognized");
    }

    @Test
    void aReleaseWaitsForTheAnnotationsThatAreBeingCarriedIntoItsPredecessor() {
        BodyWork second = carrying(release("B", 2));
        join(release("A", 1), second, carrying(release("C", 3)));
        assertThat(requests()).hasSize(1);

        input(Topics.CANDIDATES).pipeInput(codec.encode(new CarriedAnnotations(second.getRelease(), List.of(STEEL))));

        assertThat(requests()).singleElement().satisfies(request -> {
            assertThat(request.getRelease().getRevision()).isEqualTo("C");
            assertThat(request.getOldBodies().get(0).getAnnotations()).containsExactly(STEEL);
        });
    }

    private static BodyWork release(String revision, long offset) {
        BodyWork work = body("r" + offset, offset);
        work.getRelease().setRevision(revision);
        work.getRelease().setSha256("digest-" + offset);
        return work;
    }

    private static BodyWork carrying(BodyWork work) {
        work.getRelease().setCarryAnnotations(true);
        return work;
    }

    private static BodyWork bodyOfThree(int index) {
        BodyWork work = release("B", 2);
        work.setBodyCount(3);
        work.setBodyIndex(index);
        work.setBodyId(15 + index);
        return work;
    }

    private void join(BodyWork... bodies) {
        for (BodyWork body : bodies) {
            send(rule(body), graph(body));
        }
    }

    /** Stores the bodies that go ahead of the requests, as the analysis does. */
    private List<ComparisonWork> requests() {
        List<ComparisonWork> requests = new ArrayList<>();
        for (TestRecord<byte[], byte[]> record : records(Topics.ANALYSES)) {
            if (codec.holds(record.value(), BodyToStore.class)) {
                run(record.value());
            } else if (codec.holds(record.value(), ComparisonWork.class)) {
                requests.add(codec.decode(record.value(), ComparisonWork.class));
            }
        }
        return requests;
    }

    private RevisionComparison answerTo(ComparisonWork request) {
        Outgoing published = run(codec.encode(request)).get(0);
        assertThat(published.record().topic()).isEqualTo(Topics.COMPARISONS);
        return codec.decode(published.record().value(), RevisionComparison.class);
    }

    private List<Outgoing> run(byte[] value) {
        return new AnalysisStage(context)
                .open(new ConsumerRecord<>(Topics.ANALYSES, 0, 0, null, value))
                .run();
    }
}
