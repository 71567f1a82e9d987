package io.swarf.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.Swarf;
import io.swarf.cli.Released;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Settings;
import io.swarf.messaging.broker.EmbeddedBroker;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.schema.Failure;
import io.swarf.schema.json.PlainJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Today's swarf up on a data folder that a release left, with finished bodies and with work waiting before each stage. */
@Timeout(300)
class ReleasedDataIT {
    /** The waiting releases, and their files. */
    private static final Map<String, String> IN_FLIGHT = Map.of(
            "before-parser", "drive-shaft.step",
            "before-aag", "bearing-flange.step",
            "half-joined", "motor-mount.step",
            "before-analysis", "valve-manifold.step");

    @TempDir
    Path folder;

    private Workbench workbench;

    @ParameterizedTest
    @MethodSource("io.swarf.cli.Released#all")
    void opensWholeAndGoesOn(Released release) throws IOException, InterruptedException {
        release.restoreData(folder.resolve("data"));
        Files.copy(Workbench.MOUNT, folder.resolve("late.step"));
        int kafka = EmbeddedBroker.freePort();
        int http = EmbeddedBroker.freePort();
        try (Programs programs = new Programs(ReleasedDataIT.class)) {
            Programs.Running up = programs.swarf(
                    // On a busy machine, the waiting change would be given up before its release has passed the stages.
                    Map.of("SWARF_REFERENCES_ROOTS", folder.toString(), "SWARF_ANNOTATIONS_WAIT", "1h"),
                    "up",
                    "--data=" + folder.resolve("data"),
                    "--kafka-port=" + kafka,
                    "--http-port=" + http);
            workbench = new Workbench(up, http, "127.0.0.1:" + kafka, null).whenReady();

            routesRemain(release);
            workInFlightIsFinished();
            storedBodiesOpenAndTakeAnnotations(release);
            aRepeatIsStillKnownAndAFailureStillReplays();
        }
    }

    private void routesRemain(Released release) throws IOException {
        assertThat(routes(workbench.get("/q/openapi?format=json").json()))
                .containsAll(
                        routes(PlainJson.parse(release.printed("openapi.json").getBytes(UTF_8))));
    }

    private void workInFlightIsFinished() throws InterruptedException {
        for (Map.Entry<String, String> waiting : IN_FLIGHT.entrySet()) {
            String path = pathOf(waiting.getKey());
            JsonNode outcome = workbench.awaitOutcome(path);
            assertThat(outcome.get("status").asText()).as(outcome.toString()).isEqualTo("RECOGNIZED");
            assertThat(bodyOf(path).get("features").findValuesAsText("type"))
                    .as(waiting.getKey())
                    .containsAll(Swarf.create()
                            .recognize(Programs.EXAMPLES.resolve(waiting.getValue()))
                            .getBodies()
                            .get(0)
                            .getFeatures()
                            .stream()
                            .map(feature -> feature.getType())
                            .toList());
        }
        // This change has waited in the join for its release.
        workbench
                .process()
                .await(() ->
                        bodyOf(pathOf("before-parser")).get("material").asText().equals("C45"));
    }

    private void storedBodiesOpenAndTakeAnnotations(Released release) throws IOException {
        JsonNode printed = PlainJson.parse(release.printed("planned.jsonl").getBytes(UTF_8))
                .at("/bodies/0");
        assertHolds(bodyOf(pathOf("finished")), printed);

        for (String part : List.of("finished", "stored")) {
            JsonNode before = bodyOf(pathOf(part));
            String body = pathOf(part) + "/bodies/" + before.get("id");
            assertThat(workbench.get(body + "/mesh").json()).isNotEmpty();
            assertThat(workbench.get(body + "/graph").json()).isNotEmpty();

            String change = "{\"add\": [{\"id\": \"new\", \"kind\": \"FLATNESS\", \"value\": 0.02, \"faces\": [%s]}]}"
                    .formatted(before.at("/faces/0/id"));
            JsonNode after =
                    workbench.sendJson("PATCH", body + "/annotations", change).json();

            List<String> expected = new ArrayList<>(before.get("annotations").findValuesAsText("id"));
            expected.add("new");
            assertThat(after.get("annotations").findValuesAsText("id")).isEqualTo(expected);
            assertThat(after.get("features")).isNotEmpty();
            assertThat(after.at("/stock/source")).isEqualTo(before.at("/stock/source"));
        }
    }

    private void aRepeatIsStillKnownAndAFailureStillReplays() throws IOException {
        KafkaClients kafka = KafkaClients.plaintext(workbench.servers());
        try (Observer observer = new Observer(kafka, false);
                PipelineClient client = new PipelineClient(kafka, Settings.of(Map.of()))) {
            byte[] mount = Files.readAllBytes(Workbench.MOUNT);
            client.publish(Observer.release("finished", "finished", "A"), mount);
            client.publish(Observer.release("again", "finished", "B"), mount);
            assertThat(observer.awaitResult("again").getBodies().get(0).getMaterial())
                    .isEqualTo("6082-T6");
            assertThat(observer.count("finished")).isZero();

            List<Failure> failures = client.failures();
            assertThat(failures).extracting(Failure::getCode).containsExactly("REFERENCE_NOT_FOUND");
            client.replay(failures.get(0));
            assertThat(observer.awaitResult("failed").getBodies()).hasSize(1);
        }
    }

    /** Every value that the release printed is there, whatever fields have been added. */
    private static void assertHolds(JsonNode today, JsonNode printed) {
        if (printed.isObject()) {
            printed.properties().forEach(field -> assertHolds(today.path(field.getKey()), field.getValue()));
        } else if (printed.isArray()) {
            assertThat(today).hasSameSizeAs(printed);
            for (int i = 0; i < printed.size(); i++) {
                assertHolds(today.get(i), printed.get(i));
            }
        } else {
            assertThat(today).isEqualTo(printed);
        }
    }

    private String pathOf(String part) {
        return "/api/releases/"
                + workbench
                        .get("/api/releases?q=" + part)
                        .json()
                        .at("/items/0/id")
                        .asText();
    }

    private JsonNode bodyOf(String path) {
        return workbench.get(path + "/result").json().at("/bodies/0");
    }

    private static List<String> routes(JsonNode openApi) {
        List<String> routes = new ArrayList<>();
        for (Map.Entry<String, JsonNode> path : openApi.get("paths").properties()) {
            path.getValue().fieldNames().forEachRemaining(method -> routes.add(method + " " + path.getKey()));
        }
        return routes;
    }
}
