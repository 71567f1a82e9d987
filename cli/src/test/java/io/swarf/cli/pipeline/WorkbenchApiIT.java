package io.swarf.cli.pipeline;

import static io.swarf.cli.pipeline.Workbench.MOUNT;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Sha256;
import io.swarf.messaging.Topics;
import io.swarf.schema.PartRelease;
import io.swarf.schema.Requirement;
import io.swarf.schema.json.PlainJson;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The HTTP API of {@code swarf up}, and of the workbench's own application on the same broker. */
@Timeout(300)
class WorkbenchApiIT {
    private static final String RELEASES = "/api/releases";
    private static final int UPLOAD_LIMIT = 2 << 20;

    @TempDir
    static Path data;

    private static Programs programs;
    private static Workbench api;
    private static byte[] part;
    private static JsonNode expected;
    private static String body;

    @BeforeAll
    @Timeout(300)
    static void start() throws IOException, InterruptedException {
        programs = new Programs(WorkbenchApiIT.class);
        part = Files.readAllBytes(MOUNT);
        expected = PlainJson.parse(
                Programs.recognize("--format=jsonl", MOUNT.toString()).getBytes(UTF_8));
        body = "/bodies/" + expected.at("/bodies/0/id");
        api = Workbench.up(programs, data);
    }

    @AfterAll
    static void stop() {
        programs.close();
    }

    @Test
    void givesWhatRecognizePrintsAndTheShapes() throws InterruptedException {
        String release = api.release(MOUNT.toString(), part);

        JsonNode summary = api.get(release).json();
        assertThat(summary.get("partId").asText()).isEqualTo("motor-mount");
        assertThat(summary.get("revision").asText()).isEqualTo(Sha256.of(part).substring(0, 12));
        assertThat(summary.get("stages").findValuesAsText("state")).hasSize(5).containsOnly("DONE");
        assertThat(api.get(release + "/result").json()).isEqualTo(expected);
        assertThat(api.get(release + "/result", "Accept", "text/csv").text())
                .isEqualTo(Programs.recognize("--format=csv", MOUNT.toString()));
        assertThat(api.get(release + body + "/mesh").json().get("faces").findValues("id"))
                .containsExactlyInAnyOrderElementsOf(
                        expected.at("/bodies/0/faces").findValues("id"));
        assertThat(api.get(release + body + "/delta").json().get("triangles")).isNotEmpty();
        assertThat(api.get(release + body + "/graph").json().get("arcs").findValuesAsText("convexity"))
                .contains("CONVEX", "CONCAVE");
        assertThat(api.get(release + body + "/cuts").json().findValuesAsText("id"))
                .contains("F1");
        assertThat(api.get(release + body + "/workpiece").json().get("sizes")).isNotEmpty();
        assertThat(api.get(release + "/files").json().findValuesAsText("name")).contains("coloured.step", "parts.csv");
        assertThat(api.get(release + "/files/parts.csv").text())
                .isEqualTo(Programs.recognize("--format=parts", MOUNT.toString()));
        assertThat(api.get(release + "/files/other.csv").problem()).isEqualTo("404 NOT_FOUND");
    }

    @Test
    void plansTheSameFileAgain() throws InterruptedException {
        String first = api.release("again.step", part);
        assertThat(api.sendJson("POST", first + "/planning", "{\"allowence\": 2}")
                        .problem())
                .isEqualTo("400 INVALID_REQUEST");

        JsonNode accepted =
                api.sendJson("POST", first + "/planning", "{\"allowance\": 2}").json();
        String second = RELEASES + "/" + accepted.get("id").asText();
        api.awaitOutcome(second);

        assertThat(api.get(second + "/result")
                        .json()
                        .at("/bodies/0/stock/size/0")
                        .asDouble())
                .isEqualTo(144);
        assertThat(api.get(second + "/planning").json().get("allowance").asDouble())
                .isEqualTo(2);
        assertThat(api.sendJson("POST", first + "/planning", "{}").problem()).isEqualTo("409 SUPERSEDED");
    }

    @Test
    void releasesEachPartOfAZip() throws IOException, InterruptedException {
        JsonNode accepted = api.send("POST", RELEASES + "?fileName=quote.zip", BodyPublishers.ofByteArray(zipOf(2)))
                .json();

        assertThat(accepted.get("releases").findValuesAsText("fileName"))
                .containsExactly("quote.zip/parts/0.step", "quote.zip/parts/1.step");
        assertThat(accepted.get("id")).isEqualTo(accepted.at("/releases/0/id"));
        for (JsonNode member : accepted.get("releases")) {
            String release = RELEASES + "/" + member.get("id").asText();
            api.awaitOutcome(release);
            assertThat(api.get(release + "/result").json().get("bodies")).isEqualTo(expected.get("bodies"));
        }
        assertThat(api.send("POST", RELEASES + "?partId=one", BodyPublishers.ofByteArray(zipOf(2)))
                        .problem())
                .isEqualTo("400 INVALID_REQUEST");
        byte[] tooMuch = zipOf(UPLOAD_LIMIT / part.length + 1);
        assertThat(api.send("POST", RELEASES + "?fileName=large.zip", BodyPublishers.ofByteArray(tooMuch))
                        .problem())
                .isEqualTo("413 TOO_LARGE");
    }

    private static byte[] zipOf(int copies) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (int i = 0; i < copies; i++) {
                zip.putNextEntry(new ZipEntry("parts/" + i + ".step"));
                zip.write(part);
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void drawsAPartWhoseSendersClockIsAhead() throws IOException, InterruptedException {
        PartRelease release = Observer.release("ahead", "ahead", "A");
        release.setContent(ByteBuffer.wrap(Files.readAllBytes(Workbench.MOUNT)));
        long time = System.currentTimeMillis() + Duration.ofMinutes(10).toMillis();
        try (Observer sender = new Observer(KafkaClients.plaintext(api.servers()), false)) {
            sender.sendRaw(new ProducerRecord<>(
                    Topics.RELEASES, null, time, null, sender.client.codec().encode(release)));
        }
        api.process()
                .await(() -> api.get("/api/releases?q=ahead&status=RECOGNIZED")
                                .json()
                                .get("total")
                                .asInt()
                        == 1);
        String id = api.get("/api/releases?q=ahead").json().at("/items/0/id").asText();

        assertThat(api.get("/api/releases/" + id + "/bodies/15/mesh").status()).isEqualTo(200);
    }

    @Test
    void takesAFileThatIsTooLargeForARecord() throws InterruptedException {
        String padded = new String(part, UTF_8).replace("DATA;", "DATA;/*" + " ".repeat(1_500_000) + "*/");

        String release = api.release("padded.step", padded.getBytes(UTF_8));

        assertThat(api.get(release + "/result").json().get("bodies")).isEqualTo(expected.get("bodies"));
    }

    @Test
    void putsAnnotationsOnTheTopicAndReportsRefusals() throws InterruptedException {
        String annotations = api.release("annotated.step", part) + body + "/annotations";
        String flatness = "{\"id\":\"flat\",\"kind\":\"FLATNESS\",\"value\":0.02,\"faces\":["
                + expected.at("/bodies/0/faces/0/id") + "]}";
        String material = "{\"kind\":\"MATERIAL\",\"text\":\"6082-T6\"}";

        try (Observer topic = new Observer(KafkaClients.plaintext(api.servers()), false)) {
            api.sendJson("PUT", annotations, "[" + flatness + "]").json();
            topic.until(() -> !topic.results.isEmpty());
            assertThat(topic.results.get(0).getBody().getRequirements())
                    .extracting(Requirement::getValue)
                    .containsExactly(0.02);
        }
        JsonNode both = api.sendJson("PATCH", annotations, "{\"add\":[" + material + "]}")
                .json();
        assertThat(both.get("annotations").findValuesAsText("kind")).containsOnly("FLATNESS", "MATERIAL");
        assertThat(api.sendJson("PUT", annotations, "[" + flatness.replace("0.02", "-1") + "]")
                        .problem())
                .isEqualTo("422 INVALID_ANNOTATION");
        JsonNode replaced =
                api.sendJson("PUT", annotations, "[" + flatness + "]").json();
        assertThat(replaced.get("annotations").findValuesAsText("kind")).containsExactly("FLATNESS");
        JsonNode none =
                api.sendJson("PATCH", annotations, "{\"remove\":[\"flat\"]}").json();
        assertThat(none.get("requirements")).isEmpty();
        for (String malformed : List.of("", "[", "{}", "[{\"kind\":\"NOTE\",\"face\":1}]")) {
            assertThat(api.sendJson("PUT", annotations, malformed).problem()).isEqualTo("400 INVALID_REQUEST");
        }
        api.release("annotated.step", part);
        assertThat(api.sendJson("PUT", annotations, "[]").problem()).isEqualTo("409 SUPERSEDED");
    }

    @Test
    void listsSearchesAndPages() throws InterruptedException {
        for (String name : List.of("jaw left", "jaw right", "jaw fixed")) {
            api.release(name, name.getBytes(UTF_8));
        }

        JsonNode page = api.get(RELEASES + "?q=JAW&offset=1&limit=1").json();

        assertThat(page.get("total").asInt()).isEqualTo(3);
        assertThat(page.findValuesAsText("partId")).containsExactly("jaw right");
        assertThat(api.get(RELEASES + "?q=fixed+jaw&status=rejected").json().findValuesAsText("partId"))
                .containsExactly("jaw fixed");
        assertThat(api.get(RELEASES + "?q=jaw&status=RECOGNIZED").json().get("items"))
                .isEmpty();
    }

    @Test
    void showsARejectionAndReplaysIt() throws InterruptedException {
        String release = api.release("=1+1", "no part".getBytes(UTF_8));
        String failure = api.get(release).json().at("/failures/0/id").asText();

        assertThat(api.get(release + "/result").json().at("/error/code").asText())
                .isEqualTo("NOT_STEP");
        assertThat(api.get(release + "/result?format=csv").text().lines().skip(1))
                .singleElement()
                .asString()
                .matches("\"?'=1\\+1.*");
        assertThat(api.get("/api/failures").json().findValuesAsText("id")).contains(failure);
        assertThat(api.send("POST", "/api/failures/" + failure + "/replay", BodyPublishers.noBody())
                        .status())
                .isEqualTo(202);
        String again = api.awaitOutcome(release).at("/failures/0/id").asText();
        assertThat(api.get("/api/failures?limit=500").json().get("items")).anySatisfy(record -> {
            assertThat(record.get("id").asText()).isEqualTo(again);
            assertThat(record.at("/release/replayOf").asText()).isEqualTo(failure);
        });
    }

    @Test
    void answersEveryMistakeWithAProblem() {
        assertThat(api.get("/nowhere").problem()).isEqualTo("404 NOT_FOUND");
        assertThat(api.get(RELEASES + "/0123/result").problem()).isEqualTo("404 NOT_FOUND");
        for (String query : List.of("limit=0", "limit=501", "offset=x", "status=LOST")) {
            assertThat(api.get(RELEASES + "?" + query).problem()).isEqualTo("400 INVALID_REQUEST");
        }
        assertThat(api.sendJson("DELETE", RELEASES, "").problem()).isEqualTo("405 WRONG_METHOD");
        assertThat(api.get(RELEASES, "Accept", "text/html").problem()).isEqualTo("406 WRONG_MEDIA_TYPE");
        assertThat(api.sendJson("POST", RELEASES, "").problem()).isEqualTo("400 INVALID_REQUEST");
        assertThat(api.sendJson("POST", RELEASES + "?partId=" + "x".repeat(256), "")
                        .problem())
                .isEqualTo("400 INVALID_RELEASE");
    }

    @Test
    void refusesOtherOriginsOtherHostsAndLargeUploads() throws IOException {
        String upload = RELEASES + "?fileName=refused";
        var undeclared = BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(new byte[UPLOAD_LIMIT + 1]));

        assertThat(api.send("POST", upload, BodyPublishers.noBody(), "Origin", "http://other.example")
                        .problem())
                .isEqualTo("403 ORIGIN_REFUSED");
        assertThat(statusLine("GET / HTTP/1.1\r\nHost: other.example")).contains(" 403 ");
        assertThat(statusLine("GET / HTTP/1.1\r\nHost: localhost")).contains(" 200 ");
        assertThat(statusLine(
                        "POST " + upload + " HTTP/1.1\r\nHost: localhost\r\nContent-Length: " + (UPLOAD_LIMIT + 1)))
                .contains(" 413 ");
        assertThat(api.send("POST", upload, undeclared).problem()).isEqualTo("413 TOO_LARGE");
        assertThat(api.get(RELEASES + "?q=refused").json().get("items")).isEmpty();
    }

    @Test
    void describesItselfInOpenApi() {
        JsonNode document = api.get("/q/openapi?format=json").json();

        assertThat(document.findValuesAsText("operationId"))
                .containsExactlyInAnyOrder(
                        "release",
                        "listReleases",
                        "getRelease",
                        "getResult",
                        "getMesh",
                        "getDelta",
                        "getCuts",
                        "getWorkpiece",
                        "getPlanning",
                        "replan",
                        "listFiles",
                        "getFile",
                        "getGraph",
                        "listRevisions",
                        "compare",
                        "putAnnotations",
                        "editAnnotations",
                        "listFailures",
                        "replay");
        assertThat(document.findValuesAsText("$ref"))
                .allSatisfy(reference -> assertThat(document.at(reference.substring(1)))
                        .as(reference)
                        .isNotEmpty());
        JsonNode schemas = document.at("/components/schemas");
        assertThat(schemas.at("/BodyResult/properties").fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(expected.at("/bodies/0")::fieldNames);
        assertThat(schemas.at("/ReleaseSummary/properties/supersededBy/type").toString())
                .contains("null");
    }

    @Test
    void aNewProcessRebuildsItsViewFromTheTopicsAndAsksForItsToken() throws IOException, InterruptedException {
        String release = api.release("kept.step", part);
        api.sendJson("PUT", release + body + "/annotations", "[{\"kind\":\"MATERIAL\",\"text\":\"C45\"}]")
                .json();
        api.release("kept but broken", new byte[1]);

        Workbench fresh = api.beside(programs, Map.of("SWARF_WORKBENCH_TOKEN", Workbench.TOKEN))
                .whenReady();

        for (String path : List.of(RELEASES, "/api/failures", release + "/result", release + body + "/mesh")) {
            assertThat(fresh.get(path).json()).isEqualTo(api.get(path).json());
            assertThat(fresh.get(path, "Authorization", "Bearer wrong").problem())
                    .isEqualTo("401 TOKEN_REQUIRED");
        }
        assertThat(fresh.get(release + "/result").text()).contains("C45");
        assertThat(fresh.get(fresh.release("beside.step", part) + "/result")
                        .json()
                        .get("bodies"))
                .isEqualTo(expected.get("bodies"));
        fresh.process().stop();
    }

    @Test
    void willNotListenWidelyWithoutAToken() throws IOException, InterruptedException {
        Programs.Running refused =
                api.beside(programs, Map.of("QUARKUS_HTTP_HOST", "0.0.0.0")).process();

        assertThat(refused.exitStatus()).isNotZero();
        assertThat(refused.stderr())
                .contains("will not listen on 0.0.0.0 without authentication")
                .doesNotContain("Listening on");
    }

    /** Java's client will neither name another host nor declare a length that it does not send. */
    private static String statusLine(String head) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), api.port())) {
            socket.getOutputStream().write((head + "\r\n\r\n").getBytes(UTF_8));
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
        }
    }
}
