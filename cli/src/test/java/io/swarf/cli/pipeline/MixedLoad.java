package io.swarf.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.Swarf;
import io.swarf.messaging.Topics;
import io.swarf.messaging.client.ReleaseOutcome;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.Failure;
import io.swarf.schema.PartRelease;
import io.swarf.schema.PartResult;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Requirement;
import io.swarf.schema.StoredPayload;
import io.swarf.schema.format.ResultFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.avro.specific.SpecificRecord;
import org.apache.kafka.clients.producer.ProducerRecord;

/** The stream of good, bad and repeated records that {@link FaultIT} sends, and what must come of each. */
final class MixedLoad {
    /** Limits that the good parts stay below, and that the two kinds of bulky release exceed. */
    static final Map<String, Integer> LOWERED_LIMITS = Map.of(Topics.BREPS, 75_000, Topics.ANALYSES, 45_000);

    private static final int PARTS = 30;
    private static final int SMALL_SAMPLES = 12;
    private static final int FIRST_FACE = 17;

    /** A file with its planning input, and either what recognize gives or a failure's stage and code. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Sample(String kind, byte[] file, PlanningInput planning, PartResult expected, String failure) {}

    private record Sent(PartRelease header, Sample sample) {}

    private final Observer observer;
    private final Map<String, Sent> sent = new LinkedHashMap<>();
    private final List<String> changes = new ArrayList<>();
    private final Map<String, Integer> counts = new TreeMap<>();
    private final List<Sample> good = new ArrayList<>();
    private final List<Sample> bad = new ArrayList<>();
    private final List<Sample> bulky;
    private final Sample stored;
    private final Sample lost =
            new Sample("releases whose stored file is missing", null, null, null, "parser PAYLOAD_MISSING");
    private int undecodable;
    private boolean limitsLowered;

    MixedLoad(Observer observer) throws IOException {
        this.observer = observer;
        List<Path> parts = new ArrayList<>(Programs.exampleParts());
        try (Stream<Path> files = Files.walk(Programs.TEST_PARTS)) {
            files.filter(file -> file.toString().endsWith(".step.gz"))
                    .sorted(Comparator.comparingLong(
                                    (Path file) -> file.toFile().length())
                            .thenComparing(Path::toString))
                    .limit(SMALL_SAMPLES)
                    .forEach(parts::add);
        }
        for (Path part : parts) {
            good.add(sample("good releases", Files.readAllBytes(part), null));
        }
        byte[] mount = Files.readAllBytes(Workbench.MOUNT);
        for (byte[] file :
                List.of(Arrays.copyOf(mount, mount.length / 2), "solid mesh\n".getBytes(UTF_8), new byte[0])) {
            bad.add(sample("bad files", file, null));
        }
        // Few faces, whose splines make a B-rep that is too large to travel inline.
        byte[] nut = Files.readAllBytes(Programs.TEST_PARTS.resolve("features/nut.split.step.gz"));
        stored = sample("annotated releases through the store", nut, planning(flatness("own")));
        bulky = List.of(
                new Sample(
                        "releases past a topic's limit",
                        mount,
                        planning(noisyNote(90_000)),
                        null,
                        "parser RECORD_TOO_LARGE"),
                new Sample(
                        "releases past a topic's limit",
                        mount,
                        planning(noisyNote(50_000)),
                        null,
                        "join RECORD_TOO_LARGE"));
    }

    int size() {
        return sent.size();
    }

    /** From now on some releases are too large for {@link #LOWERED_LIMITS}. */
    void limitsLowered() {
        limitsLowered = true;
    }

    /** Sends so many releases, with repeats, changes and undecodable records among them, and gives their ids. */
    List<String> send(int count) {
        List<String> ids = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int number = sent.size();
            Sample sample = i == 0 ? stored : sampleFor(number);
            // Annotations come back with a part's later releases, so an annotated release has a part to itself.
            String part = "part-" + (sample.planning() == null ? number % PARTS : PARTS + number);
            PartRelease header = Observer.release("release-" + number, part, "revision-" + number);
            header.setFileName("file");
            header.setPlanning(sample.planning());
            sent.put(header.getReleaseId(), new Sent(header, sample));
            ids.add(header.getReleaseId());
            publish(header.getReleaseId(), sample.kind());
            if (number % 7 == 0) {
                publish(header.getReleaseId(), "repeats");
            }
            if (sample.equals(stored)) {
                changes.add("change-" + number);
                counts.merge("annotation changes", 1, Integer::sum);
                observer.client.annotate(new AnnotationChange(
                        "change-" + number, part, header.getRevision(), null, List.of(flatness("changed")), List.of()));
            }
            if (number % 25 == 0) {
                observer.sendRaw(undecodable(undecodable++));
                counts.merge("undecodable records", 1, Integer::sum);
            }
        }
        return ids;
    }

    void repeat(List<String> ids) {
        ids.forEach(id -> publish(id, "repeats"));
    }

    /** Waits until everything is answered, and then until any second answer would have come too. */
    void awaitOutcomes() {
        sent.keySet().forEach(observer::awaitResult);
        changes.forEach(observer::awaitChange);
        observer.until(() -> unnamedFailures().count() >= undecodable);
        // A partition's records keep their order, so any duplicate comes out before a last release of each part does.
        for (int part = 0; part < PARTS; part++) {
            var unused = observer.client.send(
                    Observer.release("last-" + part, "part-" + part, "last"),
                    good.get(0).file());
        }
        for (int part = 0; part < PARTS; part++) {
            observer.awaitResult("last-" + part);
        }
    }

    /** Checks that each record had exactly its one outcome, and gives how many of each kind were sent. */
    Map<String, Integer> verify() {
        Map<String, ReleaseOutcome> unchanged = new HashMap<>();
        Map<String, String> failed = new HashMap<>();
        Map<String, List<String>> changed = new HashMap<>();
        for (BodyFeatures result : observer.results) {
            if (result.getChangeId() == null) {
                unchanged
                        .computeIfAbsent(result.getRelease().getReleaseId(), id -> new ReleaseOutcome())
                        .add(result);
            } else {
                List<String> kinds = result.getBody().getRequirements().stream()
                        .map(Requirement::getKind)
                        .toList();
                assertThat(changed.put(result.getChangeId(), kinds))
                        .as("a second answer to a change")
                        .isNull();
            }
        }
        observer.failures.stream()
                .filter(failure -> failure.getRelease() != null)
                .forEach(failure ->
                        failed.put(failure.getRelease().getReleaseId(), failure.getStage() + " " + failure.getCode()));
        sent.forEach((id, release) -> {
            PartResult expected = release.sample().expected();
            assertThat(observer.count(id))
                    .as("outcomes of " + id)
                    .isEqualTo(
                            expected == null
                                    ? 1
                                    : Math.max(1, expected.getBodies().size()));
            if (expected == null) {
                assertThat(failed.get(id)).as(id).isEqualTo(release.sample().failure());
            } else {
                assertThat(json(unchanged.getOrDefault(id, observer.outcome(id)).result()))
                        .as(id)
                        .isEqualTo(json(expected));
            }
        });
        assertThat(changed)
                .containsOnlyKeys(changes)
                .allSatisfy((id, kinds) -> assertThat(kinds).containsExactly("FLATNESS", "FLATNESS"));
        assertThat(unnamedFailures().map(Failure::getCode)).hasSize(undecodable).containsOnly("UNDECODABLE");
        return counts;
    }

    private Sample sampleFor(int number) {
        if (number % 10 == 9) {
            return bad.get(number % bad.size());
        }
        if (number % 50 == 2) {
            return stored;
        }
        if (number % 40 == 3) {
            return lost;
        }
        return limitsLowered && number % 20 == 4 ? bulky.get(number / 20 % 2) : good.get(number % good.size());
    }

    private void publish(String id, String kind) {
        Sent release = sent.get(id);
        counts.merge(kind, 1, Integer::sum);
        if (release.sample().equals(lost)) {
            release.header().setStored(new StoredPayload("payloads/" + "1".repeat(64) + ".gz", 1L));
            observer.sendRaw(new ProducerRecord<>(
                    Topics.RELEASES, observer.client.codec().encode(release.header())));
        } else {
            var unused = observer.client.send(release.header(), release.sample().file());
        }
    }

    private ProducerRecord<byte[], byte[]> undecodable(int number) {
        ProducerRecord<byte[], byte[]> rubbish =
                new ProducerRecord<>(number % 4 == 0 ? Topics.RELEASES : Topics.ANNOTATIONS, "rubbish".getBytes(UTF_8));
        rubbish.headers().add("bulk", new byte[1_100_000]);
        PartRelease release = Observer.release("r", "p", "A");
        release.setPlanning(planning());
        AnnotationChange change = new AnnotationChange("c", "p", "A", null, List.of(), List.of());
        return switch (number % 4) {
            case 1 ->
                new ProducerRecord<>(
                        Topics.RELEASES, withFalseBlock(release, () -> release.setPlanning(planning(flatness("f")))));
            case 2 ->
                new ProducerRecord<>(Topics.ANNOTATIONS, withFalseBlock(change, () -> change.setRemove(List.of("f"))));
            default -> rubbish;
        };
    }

    /** The record with a block of minus two billion items in no bytes, in the empty list that the edit would fill. */
    private byte[] withFalseBlock(SpecificRecord record, Runnable edit) {
        byte[] empty = observer.client.codec().encode(record);
        edit.run();
        int list = Arrays.mismatch(empty, observer.client.codec().encode(record));
        return ByteBuffer.allocate(empty.length + 6)
                .put(empty, 0, list)
                .put(HexFormat.of().parseHex("ffcfacf30e00"))
                .put(empty, list, empty.length - list)
                .array();
    }

    private Stream<Failure> unnamedFailures() {
        return observer.failures.stream().filter(failure -> failure.getRelease() == null);
    }

    private static Sample sample(String kind, byte[] file, PlanningInput planning) {
        Swarf swarf = planning == null ? Swarf.create() : Swarf.create().withPlanning(planning);
        return new Sample(kind, file, planning, swarf.recognize("file", file), null);
    }

    private static PlanningInput planning(Annotation... annotations) {
        return new PlanningInput(0.0, null, null, List.of(annotations));
    }

    private static Annotation flatness(String id) {
        return Annotation.newBuilder()
                .setId(id)
                .setKind("FLATNESS")
                .setValue(0.1)
                .setFaces(List.of(FIRST_FACE))
                .build();
    }

    /** A note that lz4 cannot shorten. */
    private static Annotation noisyNote(int length) {
        byte[] noise = new byte[length * 3 / 4];
        new Random(length).nextBytes(noise);
        return Annotation.newBuilder()
                .setId("note")
                .setKind("NOTE")
                .setText(Base64.getEncoder().encodeToString(noise))
                .build();
    }

    private static String json(PartResult result) {
        return new String(ResultFormat.JSONL.render(result), UTF_8);
    }
}
