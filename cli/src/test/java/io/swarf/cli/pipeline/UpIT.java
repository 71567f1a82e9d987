package io.swarf.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.Swarf;
import io.swarf.cli.pipeline.Programs.Running;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Topics;
import io.swarf.messaging.broker.EmbeddedBroker;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationChange;
import io.swarf.schema.BodyFeatures;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Failure;
import io.swarf.schema.Feature;
import io.swarf.schema.PartRelease;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.ReleaseInfo;
import io.swarf.schema.Requirement;
import io.swarf.schema.json.PlainJson;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** swarf up as its users meet it. The tests share one data folder, and some restart the process on it. */
@Timeout(300)
class UpIT {
    @TempDir
    static Path folder;

    private static Programs programs;
    private static Path example;
    private static byte[] part;
    private static Path vault;
    private static int kafkaPort;
    private static int httpPort;
    private static Running first;
    private static Running up;

    private Observer observer;

    @BeforeAll
    @Timeout(300)
    static void start() throws IOException, InterruptedException {
        programs = new Programs(UpIT.class);
        example = Programs.exampleParts().get(0);
        part = Files.readAllBytes(example);
        vault = Files.createDirectory(folder.resolve("vault"));
        kafkaPort = EmbeddedBroker.freePort();
        httpPort = EmbeddedBroker.freePort();
        first = up(example.toString());
    }

    @AfterAll
    static void stop() {
        programs.close();
    }

    @BeforeEach
    void observe() {
        observer = new Observer(KafkaClients.plaintext(servers()), false);
    }

    @AfterEach
    void stopObserving() {
        observer.close();
    }

    @Test
    void printsTheFeaturesOfItsPathsAndNothingElse() {
        assertThat(first.stdout()).isEqualTo(Programs.recognize(example.toString()));
        assertThat(first.stderr()).contains("Swarf is up").doesNotContain(" INFO ", "[NetworkClient]", "LogManager");
    }

    @Test
    void refusesADataFolderThatIsInUseOrFromALaterVersion() throws IOException, InterruptedException {
        Path later = Files.createDirectory(folder.resolve("later"));
        Files.writeString(later.resolve("swarf-format"), "2\n");
        Running second = programs.swarf(
                Map.of(), "up", "--data", folder.resolve("data").toString(), "--kafka-port", "0", "--http-port", "0");
        Running older =
                programs.swarf(Map.of(), "up", "--data", later.toString(), "--kafka-port", "0", "--http-port", "0");

        assertThat(List.of(second.exitStatus(), older.exitStatus())).containsOnly(3);
        assertThat(second.stderr()).contains("Another swarf up is using");
        assertThat(older.stderr()).contains("format 2");
    }

    @Test
    void aHundredMegabytesPassABrokerWithDefaultLimits() throws IOException, InterruptedException {
        String text = new String(part, UTF_8);
        int end = text.lastIndexOf("ENDSEC;");
        Path large = folder.resolve("large.step");
        try (Writer out = Files.newBufferedWriter(large)) {
            out.write(text, 0, end);
            for (int id = 1_000_000; id < 2_500_000; id++) {
                out.write("#" + id + " = CARTESIAN_POINT('a stray point',(" + id + ".125,0.333333333,7.5));\n");
            }
            out.write(text.substring(end));
        }
        assertThat(Files.size(large)).isGreaterThan(100L << 20);

        Running submit = programs.swarf(
                Map.of(), "submit", "--bootstrap-servers", servers(), "--format", "jsonl", large.toString());

        assertThat(submit.exitStatus()).as(submit::stderr).isZero();
        assertThat(submit.stdout()).isEqualTo(Programs.recognize("--format", "jsonl", large.toString()));
    }

    @Test
    void killedInABatchItFinishesItAfterARestart() throws IOException, InterruptedException {
        Path batch = Files.createDirectory(folder.resolve("batch"));
        int files = 200;
        for (int i = 0; i < files; i++) {
            Files.write(batch.resolve("part-" + i + ".step"), part);
        }
        Running submit = programs.swarf(
                Map.of(), "submit", "--bootstrap-servers", servers(), "--format", "jsonl", batch.toString());
        observer.until(() -> !observer.results.isEmpty());
        up.kill();
        assertThat(submit.stdout().lines().count()).isLessThan(files);
        up();

        assertThat(submit.exitStatus()).as(submit::stderr).isZero();
        assertThat(submit.stdout()).isEqualTo(Programs.recognize("--format", "jsonl", batch.toString()));
        observer.until(() -> observer.results.size() >= files);
        assertThat(observer.results)
                .extracting(result -> result.getRelease().getPartId())
                .doesNotHaveDuplicates();
    }

    @Test
    void annotationsRepublishTheResultAndOutliveARestartAndAnotherRelease() throws IOException, InterruptedException {
        int face = Swarf.create()
                .recognize(example)
                .getBodies()
                .get(0)
                .getFaces()
                .get(0)
                .getId();
        annotate("early", "{\"id\": \"a\", \"kind\": \"DATUM\", \"text\": \"Q\", \"faces\": [" + face + "]}");
        PartRelease release = Observer.release("annotated-1", "annotated", "A");
        Annotation finish = Annotation.newBuilder()
                .setKind("ROUGHNESS")
                .setValue(0.8)
                .setFaces(List.of(face))
                .build();
        release.setPlanning(new PlanningInput(0.0, null, null, List.of(finish)));
        observer.client.publish(release, part);
        observer.awaitChange("early");

        annotate("no-face", "{\"kind\": \"FLATNESS\", \"value\": 0.1, \"faces\": [987654]}");
        annotate(
                "no-datum",
                "{\"kind\": \"PARALLELISM\", \"value\": 0.1, \"datums\": [\"Z\"], \"faces\": [" + face + "]}");
        annotate("flat", "{\"id\": \"f\", \"kind\": \"FLATNESS\", \"value\": 0.05, \"faces\": [" + face + "]}");
        assertThat(observer.awaitFailure(failure -> "no-face".equals(failure.getChangeId()))
                        .getMessage())
                .contains("987654");
        assertThat(observer.awaitFailure(failure -> "no-datum".equals(failure.getChangeId()))
                        .getMessage())
                .contains("Z");
        BodyResult annotated = observer.awaitChange("flat").getBody();
        assertThat(annotated.getRequirements())
                .extracting(Requirement::getKind)
                .containsExactlyInAnyOrder("ROUGHNESS", "FLATNESS");

        Running stopped = up;
        int logged = stopped.stderr().length();
        stopped.stop();
        up();
        assertThat(stopped.stderr().substring(logged)).doesNotContain("ERROR", "Exception");
        observer.client.publish(Observer.release("annotated-2", "annotated", "B"), part);
        assertThat(observer.awaitResult("annotated-2").getBodies()).containsExactly(annotated);

        observer.client.annotate(new AnnotationChange("off", "annotated", "A", null, List.of(), List.of("f")));
        assertThat(observer.awaitChange("off").getBody().getRequirements())
                .extracting(Requirement::getKind)
                .containsExactly("ROUGHNESS");
    }

    @Test
    void aFailureIsListedAndReplayedOnceItsCauseIsMended() throws IOException, InterruptedException {
        observer.sendRaw(
                Topics.RELEASES,
                "{\"releaseId\": \"late\", \"partId\": \"late\", \"revision\": \"A\", \"uri\": \"late.step\"}");
        Failure failure = observer.awaitFailure(any -> any.getCode().equals("REFERENCE_NOT_FOUND"));
        assertThat(command("failures", "--part", "late")).contains(failure.getId());

        Files.write(vault.resolve("late.step"), part);
        assertThat(command("replay", "--all", "--part", "late")).contains(failure.getId());

        observer.until(() -> !observer.results.isEmpty());
        assertThat(observer.results.get(0).getRelease().getReplayOf()).isEqualTo(failure.getId());
        assertThat(command("failures", "--part", "late")).isEmpty();
    }

    @Test
    void badRecordsOnEveryTopicBecomeFailures() {
        List<String> topics =
                List.of(Topics.RELEASES, Topics.ANNOTATIONS, Topics.BREPS, Topics.CANDIDATES, Topics.ANALYSES);
        topics.forEach(topic -> observer.sendRaw(topic, "rubbish"));
        observer.sendRaw(Topics.RELEASES, "{\"releaseId\": \"typo\", \"partId\": \"p\", \"revison\": \"A\"}");
        PartRelease altered = Observer.release("altered", "p", "A");
        altered.setSha256("0".repeat(64));
        observer.client.publish(altered, part);

        for (String topic : topics) {
            observer.awaitFailure(failure -> failure.getOrigin().getTopic().equals(topic)
                    && failure.getCode().equals("UNDECODABLE"));
        }
        assertThat(observer.awaitResult("typo").getError().getMessage()).contains("revison");
        assertThat(observer.awaitResult("altered").getError().getCode()).isEqualTo("CHECKSUM_MISMATCH");
    }

    @Test
    void exportedAnnotationsComeBackWithTheFileAfterAnImport() throws IOException, InterruptedException {
        PartRelease release = Observer.release("noted", "50%/exported", "A");
        Annotation note = Annotation.newBuilder()
                .setKind("NOTE")
                .setText("Kanten brechen, 0,2 × 45°")
                .build();
        release.setPlanning(new PlanningInput(0.0, null, null, List.of(note)));
        observer.client.publish(release, part);
        List<BodyResult> noted = observer.awaitResult("noted").getBodies();

        String export = command("annotations", "export", "--part", "50%/exported");
        Path file = Files.writeString(folder.resolve("annotations.jsonl"), export.replace("50%/exported", "imported"));
        command("annotations", "import", file.toString());
        observer.client.publish(Observer.release("bare", "imported", "A"), part);

        assertThat(export).hasLineCount(1).contains(note.getText());
        assertThat(observer.awaitResult("bare").getBodies()).isEqualTo(noted);
    }

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void theExamplesOfTheIntegrationGuideWorkInOrder() throws IOException, InterruptedException {
        List<String> examples = Pattern.compile("(?s)```sh\n(.*?)```")
                .matcher(Files.readString(Path.of("../docs/integration.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
        assertThat(examples).hasSize(3);

        shell(examples.get(0));
        List<Feature> features =
                observer.awaitResult("ECO-4711").getBodies().get(0).getFeatures();
        String consumed = shell(examples.get(1));
        shell(examples.get(2));
        BodyFeatures changed = observer.awaitChange("QA-17");

        List<String> lines = shell(examples.get(1))
                .lines()
                .filter(line -> line.contains("ECO-4711"))
                .toList();
        assertThat(lines).hasSize(2);
        assertThat(consumed).contains(lines.get(0));
        assertThat(PlainJson.parse(lines.get(0).getBytes(UTF_8))
                        .path("features")
                        .findValuesAsText("type"))
                .isNotEmpty()
                .isEqualTo(features.stream().map(Feature::getType).toList());
        assertThat(lines.get(1)).contains("QA-17", "POSITION").doesNotContain("features");
        ReleaseInfo submitted = observer.client.publish(Observer.release("by-java", "100-2040", "C"), part);
        assertThat(changed.getRelease().getPosition().getPartition())
                .isEqualTo(submitted.getPosition().getPartition());

        Path large = Files.writeString(
                folder.resolve("padded.step"),
                new String(part, UTF_8).replace("DATA;", "DATA;" + "/* padding */\n".repeat(150_000)));
        shell(examples.get(0)
                .replace("examples/motor-mount.step", large.toString())
                .replace("ECO-4711", "padded"));
        assertThat(observer.awaitResult("padded").getBodies()).isNotEmpty();
    }

    /** Runs an example in the project's root, against this broker and with Debian's Python. */
    private static String shell(String example) throws IOException, InterruptedException {
        String script = "cd ..; " + example.replace("127.0.0.1:9092", servers());
        Running bash = programs.start(
                "example", Map.of("PATH", "/usr/bin:/bin"), List.of("bash", "-eo", "pipefail", "-c", script));
        assertThat(bash.exitStatus()).as(bash::stderr).isZero();
        return bash.stdout();
    }

    private void annotate(String changeId, String annotation) {
        observer.sendRaw(
                Topics.ANNOTATIONS,
                "{\"changeId\": \"" + changeId + "\", \"partId\": \"annotated\", \"revision\": \"A\", \"add\": ["
                        + annotation + "]}");
    }

    private static String command(String... arguments) throws IOException, InterruptedException {
        Running command = programs.swarf(Map.of("KAFKA_BOOTSTRAP_SERVERS", servers()), arguments);
        assertThat(command.exitStatus()).as(command::stderr).isZero();
        return command.stdout();
    }

    private static Running up(String... paths) throws IOException, InterruptedException {
        Stream<String> options = Stream.of(
                "up",
                "--data",
                folder.resolve("data").toString(),
                "--kafka-port",
                Integer.toString(kafkaPort),
                "--http-port",
                Integer.toString(httpPort));
        Running started = programs.swarf(
                Map.of("SWARF_REFERENCES_ROOTS", vault.toString()),
                Stream.concat(options, Stream.of(paths)).toArray(String[]::new));
        started.await(() -> started.stderr().contains("Swarf is up"));
        up = started;
        return started;
    }

    private static String servers() {
        return "127.0.0.1:" + kafkaPort;
    }
}
