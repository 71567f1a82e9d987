package io.swarf.analysis.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.messaging.Failures;
import io.swarf.messaging.LastingFault;
import io.swarf.messaging.RecordHeaders;
import io.swarf.messaging.StageName;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicLimits;
import io.swarf.messaging.stage.Outgoing;
import io.swarf.messaging.stage.Outputs;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Failure;
import io.swarf.schema.Warning;
import io.swarf.schema.stage.BodyWork;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.test.TestRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JoinTest extends JoinFixture {
    @Test
    void pairsTheHalvesInEitherOrderAndOnlyOnce() {
        send(rule(body("r1", 1)), rule(body("r1", 2)), graph(body("r2", 3)));
        assertThat(analyses()).isEmpty();

        send(
                graph(body("r1", 1)),
                graph(body("r1", 2)),
                rule(body("r2", 3)),
                rule(body("r1", 4)),
                graph(body("r1", 4)));

        List<BodyWork> joined = analyses();
        assertThat(joined).extracting(work -> work.getRelease().getReleaseId()).containsExactly("r1", "r2");
        assertThat(joined).allMatch(work -> work.getRuleCandidates() != null && work.getGraphCandidates() != null);
        driver.advanceWallClockTime(Duration.ofHours(2));
        assertThat(failures()).isEmpty();
    }

    @Test
    void aBodyThatBothRecognizersFailOnFailsOnce() {
        send(failed(StageName.RULE, body("r1", 1)), failed(StageName.GRAPH, body("r1", 1)));
        send(rule(body("r2", 2)), failed(StageName.GRAPH, body("r2", 2)));
        driver.advanceWallClockTime(Duration.ofHours(2));

        assertThat(failures()).extracting(Failure::getStage).containsExactly("rule", "graph");
        assertThat(analyses()).isEmpty();
    }

    @Test
    void aHalfThatStaysAloneFailsAndOnlyAReplayRevivesIt() {
        send(rule(body("r1", 1)));
        driver.advanceWallClockTime(Duration.ofMinutes(59));
        assertThat(failures()).isEmpty();
        driver.advanceWallClockTime(Duration.ofMinutes(2));
        Failure failure = failures().get(0);
        assertThat(failure.getCode()).isEqualTo("JOIN_TIMEOUT");
        assertThat(failure.getMessage()).contains("graph recognizer");

        send(graph(body("r1", 1)));
        assertThat(analyses()).isEmpty();

        BodyWork again = body("r1", 1);
        again.getRelease().setReplayOf(failure.getId());
        send(rule(again), graph(again));
        assertThat(analyses()).hasSize(1);
    }

    @Test
    void aRepeatWhoseFileHasGoneAddsNoFailure() {
        send(rule(body("r1", 1)), graph(body("r1", 1)));
        BodyWork repeat = Outputs.newWork(body("r1", 2).getRelease());
        repeat.getRelease().setSha256(null);
        repeat.setFailure(Failures.ofRelease(
                StageName.PARSER, repeat.getRelease(), new LastingFault("REFERENCE_NOT_FOUND", "gone")));
        send(repeat);

        assertThat(failures()).isEmpty();
    }

    @Test
    void aReleaseIsForgottenAfterTheRetention() {
        send(rule(body("r1", 1)), graph(body("r1", 1)));
        driver.advanceWallClockTime(Duration.ofDays(31));

        try (KeyValueIterator<Object, Object> entries =
                driver.getKeyValueStore(JoinProcessor.STORE).all()) {
            assertThat(entries)
                    .toIterable()
                    .extracting(entry -> entry.key)
                    .as("only which release came last")
                    .containsExactly("l/a%2Fb");
        }
    }

    @Test
    void aSlowEarlierReleaseNeverReplacesALaterOne() {
        send(rule(body("later", 9)), graph(body("later", 9)), rule(body("earlier", 1)), graph(body("earlier", 1)));

        assertThat(published(analyses()))
                .extracting(JoinFixture::key)
                .containsExactly("a%2Fb/A/0", "a%2Fb/A/0/earlier");
    }

    @Test
    void aReleaseWithFewerBodiesDeletesTheSurplus() {
        BodyWork two = body("r1", 1);
        two.setBodyCount(2);
        send(rule(two), graph(two), rule(body("r2", 2)), graph(body("r2", 2)));

        List<Outgoing> records = published(analyses());
        assertThat(records).extracting(JoinFixture::key).containsExactly("a%2Fb/A/0", "a%2Fb/A/0", "a%2Fb/A/1");
        assertThat(records.get(2).record().value()).isNull();
    }

    @Test
    void theSurplusIsDeletedEvenAfterTheRevisionIsForgottenOrWhenTheAnalysisFails() {
        BodyWork three = body("r1", 1);
        three.setBodyCount(3);
        send(rule(three), graph(three));
        driver.advanceWallClockTime(Duration.ofDays(400));
        send(rule(body("r2", 2)), graph(body("r2", 2)));
        BodyWork later = analyses().get(1);

        List<Outgoing> failed = new AnalysisStage(context)
                .open(new ConsumerRecord<>(Topics.ANALYSES, 0, 0, null, codec.encode(later)))
                .fail(new LastingFault("TIME_LIMIT", "slow"));

        for (List<Outgoing> records : List.of(published(List.of(later)), failed)) {
            assertThat(records)
                    .filteredOn(each -> each.record().value() == null)
                    .extracting(JoinFixture::key)
                    .containsExactly("a%2Fb/A/1", "a%2Fb/A/2");
        }
    }

    @Test
    void aReleaseWithoutItsFileRepeatsOnlyOneThatGaveItTheSameWay() {
        BodyWork good = body("r2", 4);
        good.setSource("good");

        send(unfetched("r1", 1, "one"), unfetched("r1", 2, "one"), unfetched("r1", 3, "two"));
        send(rule(good), graph(good), unfetched("r2", 5, "good"), unfetched("r2", 6, "other"));
        send(unfetched("r3", 7, null), unfetched("r3", 8, "after an upgrade"));

        assertThat(failures())
                .extracting(failure -> failure.getOrigin().getOffset())
                .containsExactly(1L, 3L, 6L, 7L);
    }

    @Test
    void ofASendersHeadersOnlyTheTraceGoesOn() {
        String trace = "00-" + "ab".repeat(16) + "-0123456789abcdef-01";
        TestRecord<byte[], byte[]> record = new TestRecord<>("rubbish".getBytes(UTF_8));
        record.headers().add("bulk", new byte[1_100_000]).add("tracestate", new byte[1_100_000]);
        RecordHeaders.put(record.headers(), "traceparent", trace);

        input(Topics.ANNOTATIONS).pipeInput(record);

        String routed = driver.producedTopicNames().stream()
                .filter(name -> name.endsWith("-repartition"))
                .findFirst()
                .orElseThrow();
        assertThat(records(routed).get(0).headers()).extracting(Header::key).containsExactly("traceparent");
        assertThat(RecordHeaders.text(records(Topics.FAILURES).get(0).headers(), "traceparent"))
                .isEqualTo(trace);
    }

    @ParameterizedTest
    @ValueSource(strings = {Topics.ANALYSES, Topics.LEDGER})
    void aBodyThatATopicWouldRefuseFailsOnce(String topic) {
        restart(new TopicLimits(Map.of(topic, 20_000, Topics.FAILURES, 20_000), Integer.MAX_VALUE));
        BodyWork noisy = body("noisy", 1);
        noisy.setWarnings(List.of(new Warning("W", noise(30_000))));
        BodyWork compressible = body("compressible", 2);
        compressible.setWarnings(List.of(new Warning("W", "x".repeat(30_000))));

        send(rule(noisy), graph(noisy), rule(compressible), graph(compressible));
        driver.advanceWallClockTime(Duration.ofHours(2));

        assertThat(failures())
                .extracting(failure -> failure.getRelease().getReleaseId() + " " + failure.getCode())
                .containsExactly("noisy RECORD_TOO_LARGE");
        assertThat(analyses()).hasSize(1);
    }

    @Test
    void aChangeThatIsTooLargeIsRefused() {
        restart(new TopicLimits(Map.of(Topics.ROUTED_CHANGES, 20_000), Integer.MAX_VALUE));

        input(Topics.ANNOTATIONS)
                .pipeInput(codec.encode(new AnnotationChange("c", "p", "A", null, List.of(), List.of(noise(30_000)))));
        input(Topics.ANNOTATIONS).pipeInput(new byte[5 << 20]);

        assertThat(failures())
                .extracting(failure -> failure.getChangeId() + " " + failure.getCode())
                .containsExactly("c RECORD_TOO_LARGE", "null RECORD_TOO_LARGE");
    }

    @Test
    void aResultTooLargeForARecordGoesThroughTheStore() {
        BodyResult result = result();
        result.setName("x".repeat(2_000_000));

        Outgoing record =
                new AnalysisStage(context).publish(body("r1", 1), result).get(0);

        BodyFeatures features = codec.decode(record.record().value(), BodyFeatures.class);
        assertThat(features.getStoredBody().getKey()).startsWith("results/");
        assertThat(codec.decode(context.store().get(features.getStoredBody()), BodyResult.class)
                        .getName())
                .isEqualTo(result.getName());
    }

    @Test
    void aChangeForAnUnknownRevisionOrBodyIsRefused() {
        send(rule(body("r1", 1)), graph(body("r1", 1)));
        input(Topics.ANNOTATIONS)
                .pipeInput(codec.encode(new AnnotationChange("c1", "a/b", "Z", null, List.of(), List.of())));
        input(Topics.ANNOTATIONS)
                .pipeInput(codec.encode(new AnnotationChange("c2", "a/b", "A", 99, List.of(), List.of())));
        driver.advanceWallClockTime(Duration.ofMinutes(2));

        assertThat(failures())
                .extracting(failure -> failure.getChangeId() + " " + failure.getCode())
                .containsExactly("c2 UNKNOWN_BODY", "c1 UNKNOWN_REVISION");
    }

    private static BodyWork unfetched(String releaseId, long offset, String source) {
        BodyWork work = Outputs.newWork(body(releaseId, offset).getRelease());
        work.getRelease().setSha256(null);
        work.setSource(source);
        work.setFailure(Failures.ofRelease(
                StageName.PARSER, work.getRelease(), new LastingFault("REFERENCE_NOT_FOUND", "gone")));
        return work;
    }

    /** Text that lz4 cannot shorten. */
    private static String noise(int length) {
        byte[] bytes = new byte[length * 3 / 4];
        new Random(1).nextBytes(bytes);
        return Base64.getEncoder().encodeToString(bytes);
    }
}
