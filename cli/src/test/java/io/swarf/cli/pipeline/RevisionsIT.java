package io.swarf.cli.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.Swarf;
import io.swarf.cli.Main;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Topics;
import io.swarf.messaging.cluster.TopicScan;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationOutcome;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.PartComparison;
import io.swarf.schema.PartRelease;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.RevisionComparison;
import java.awt.Color;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Revisions of a part through {@code swarf up}: the topic, the annotations that follow, the API and the pages. */
@Timeout(300)
class RevisionsIT {
    private static final Path PARTS = Path.of("../library/src/test/resources/parts/revisions");
    private static final Path FIRST = PARTS.resolve("block.through-hole.step.gz");
    private static final Path RESIZED = PARTS.resolve("block.through-hole.resized.step.gz");
    private static final Path PLAIN = PARTS.resolve("block.step.gz");

    @TempDir
    static Path folder;

    private static Programs programs;
    private static Workbench api;
    private static KafkaClients kafka;

    @BeforeAll
    @Timeout(300)
    static void start() throws IOException, InterruptedException {
        programs = new Programs(RevisionsIT.class);
        api = Workbench.up(programs, folder.resolve("data"));
        kafka = KafkaClients.plaintext(api.servers());
    }

    @AfterAll
    static void stop() {
        programs.close();
    }

    @Test
    void eachReleaseIsComparedOnceAndOnlyThoseThatAskTakeTheAnnotations() throws IOException, InterruptedException {
        try (Observer observer = new Observer(kafka, false)) {
            observer.client.publish(annotated("chain"), Files.readAllBytes(FIRST));
            // All at once, so that C comes before B has its annotations.
            observer.client.publish(carrying("chain", "B"), Files.readAllBytes(RESIZED));
            observer.client.publish(carrying("chain", "B"), Files.readAllBytes(RESIZED));
            observer.client.publish(carrying("chain", "C"), Files.readAllBytes(PLAIN));
            observer.client.publish(
                    Observer.release("chain-D", "chain", "D"), Files.readAllBytes(PARTS.resolve("block.slot.step.gz")));

            BodyResult last = observer.awaitChange("carried/15/chain-C").getBody();
            api.process().await(() -> comparisons(observer, "chain").size() >= 3);

            assertThat(last.getAnnotations())
                    .extracting(Annotation::getId, Annotation::getCarriedFrom, Annotation::getFaces)
                    .containsExactly(tuple("side", "B", List.of(wallOf(PLAIN, 5))));
            assertThat(observer.awaitResult("chain-D").getBodies().get(0).getAnnotations())
                    .isEmpty();
            List<RevisionComparison> published = comparisons(observer, "chain");
            assertThat(published)
                    .extracting(each ->
                            each.getPrevious().getRevision() + each.getRelease().getRevision())
                    .containsExactlyInAnyOrder("AB", "BC", "CD");

            PartComparison second = published.get(0).getComparison();
            assertThat(second.getAnnotations())
                    .extracting(each -> each.getOld().getId(), AnnotationOutcome::getOutcome)
                    .containsExactly(tuple("side", "CARRIED"), tuple("bore", "REVIEW"));
            assertThat(second.getBodies())
                    .isEqualTo(Swarf.create()
                            .withPlanning(annotated("chain").getPlanning())
                            .compare(FIRST, RESIZED)
                            .getBodies());
            assertThat(observer.failures).isEmpty();
        }
    }

    @Test
    void theApiListsAPartsRevisionsAndComparesAnyTwo() throws IOException, InterruptedException {
        List<String> ids = releaseTwo("listed");

        assertThat(api.get("/api/releases/" + ids.get(0) + "/revisions")
                        .json()
                        .get("items")
                        .findValuesAsText("revision"))
                .containsExactly("B", "A");
        JsonNode back = api.get("/api/releases/" + ids.get(0) + "/comparison?from=" + ids.get(1))
                .json();
        assertThat(back.at("/bodies/0/features").toString())
                .contains("{\"name\":\"diameter\",\"old\":9.5,\"new\":8.0}");
        assertThat(back.at("/bodies/0/reworkable").asBoolean()).isFalse();
        assertThat(api.get("/api/releases/" + ids.get(0) + "/comparison").problem())
                .isEqualTo("400 INVALID_REQUEST");
        assertThat(api.get("/api/releases/" + ids.get(0) + "/comparison?from=nothing")
                        .problem())
                .isEqualTo("404 NOT_FOUND");
    }

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void thePageComparesAndOffersToCarryTheAnnotations() throws IOException, InterruptedException {
        List<String> ids = releaseTwo("paged");
        try (Browser browser = new Browser()) {
            browser.open(api.address() + "/revisions#" + ids.get(1));
            browser.see("#revisions", "2 RELEASES");
            browser.see("#changes", "Through hole Resized");

            browser.click("#details button", "Carry over 1 annotation");
            browser.see("#details", "Carried over.");
            browser.click("#details button", "Attach to #" + wallOf(RESIZED, 9.5));
            browser.awaitGone("#details button");

            assertThat(api.get("/api/releases/" + ids.get(1) + "/result")
                            .json()
                            .at("/bodies/0/annotations")
                            .findValuesAsText("carriedFrom"))
                    .containsExactly("A", "A");
            assertThat(browser.errors()).isEmpty();
        }
    }

    @Test
    @EnabledIfSystemProperty(named = "swarf.external", matches = "true")
    void theOfflinePageShowsBothRevisionsAndLoadsNothing() {
        Path page = folder.resolve("diff.html");
        Main.run(
                OutputStream.nullOutputStream(),
                System.err,
                "diff",
                "--html",
                page.toString(),
                PLAIN.toString(),
                PARTS.resolve("block.pocket.step.gz").toString());
        try (Browser browser = new Browser()) {
            browser.open(page.toUri().toString());
            browser.see("#details", "can be reworked");
            browser.click("#sides button", "New");
            browser.clickAt(browser.patchOf(new Color(0x3ecf8e)));
            browser.see("#details", "Length \u2013 24");

            assertThat(browser.errors()).isEmpty();
            assertThat(browser.run("return performance.getEntriesByType('resource').length"))
                    .isEqualTo(0L);
        }
    }

    /** The ids of an annotated revision A and of a revision B without annotations. */
    private static List<String> releaseTwo(String part) throws IOException, InterruptedException {
        try (Observer observer = new Observer(kafka, false)) {
            observer.client.publish(annotated(part), Files.readAllBytes(FIRST));
            observer.client.publish(Observer.release(part + "-B", part, "B"), Files.readAllBytes(RESIZED));
        }
        String listed = "/api/releases?status=RECOGNIZED&q=" + part;
        api.process().await(() -> api.get(listed).json().get("total").asInt() == 2);
        JsonNode newestFirst = api.get(listed).json().get("items");
        return List.of(newestFirst.at("/1/id").asText(), newestFirst.at("/0/id").asText());
    }

    private static PartRelease annotated(String part) {
        PartRelease release = Observer.release(part + "-A", part, "A");
        release.setPlanning(PlanningInput.newBuilder()
                .setAnnotations(List.of(fit("side", wallOf(FIRST, 5)), fit("bore", wallOf(FIRST, 8))))
                .build());
        return release;
    }

    private static PartRelease carrying(String part, String revision) {
        return PartRelease.newBuilder(Observer.release(part + "-" + revision, part, revision))
                .setCarryAnnotations(true)
                .build();
    }

    private static Annotation fit(String id, int face) {
        return Annotation.newBuilder()
                .setId(id)
                .setKind("DIAMETER")
                .setFit("H7")
                .setFaces(List.of(face))
                .build();
    }

    private static int wallOf(Path part, double diameter) {
        BodyResult body = Swarf.create().recognize(part).getBodies().get(0);
        Feature hole = body.getFeatures().stream()
                .filter(feature -> feature.getDimensions().get("diameter") == diameter)
                .findFirst()
                .orElseThrow();
        return body.getFaces().stream()
                .filter(face ->
                        face.getSurface().equals("CYLINDER") && hole.getFaces().contains(face.getId()))
                .findFirst()
                .orElseThrow()
                .getId();
    }

    private static List<RevisionComparison> comparisons(Observer observer, String part) {
        List<RevisionComparison> all = new ArrayList<>();
        TopicScan.all(
                kafka,
                Topics.COMPARISONS,
                record -> all.add(observer.client.codec().decode(record.value(), RevisionComparison.class)));
        return all.stream()
                .filter(each -> each.getRelease().getPartId().equals(part))
                .toList();
    }
}
