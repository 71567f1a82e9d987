package io.swarf.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swarf.cli.pipeline.Programs.Running;
import io.swarf.messaging.broker.EmbeddedBroker;
import io.swarf.schema.json.PlainJson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A workbench in a process of its own, and a client of its API. */
record Workbench(Running process, int port, String servers, String token) {
    static final Path MOUNT = Programs.EXAMPLES.resolve("motor-mount.step");
    static final String TOKEN = "a-token-for-the-tests";

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    /** An answer of the API. */
    record Answer(int status, String type, String text) {
        JsonNode json() {
            assertThat(status).as(text).isBetween(200, 299);
            return PlainJson.parse(text.getBytes(UTF_8));
        }

        /** The status and code of a problem document. */
        String problem() {
            assertThat(type).as(text).isEqualTo("application/problem+json");
            JsonNode problem = PlainJson.parse(text.getBytes(UTF_8));
            assertThat(problem.get("status").asInt()).isEqualTo(status);
            assertThat(problem.get("detail").asText()).isNotBlank();
            return status + " " + problem.get("code").asText();
        }
    }

    /** That of {@code swarf up}, which takes uploads of up to 2 MiB. */
    static Workbench up(Programs programs, Path data) throws IOException, InterruptedException {
        int kafka = EmbeddedBroker.freePort();
        int http = EmbeddedBroker.freePort();
        Running up = programs.swarf(
                Map.of("SWARF_WORKBENCH_MAX_UPLOAD", "2M"),
                "up",
                "--data=" + data,
                "--kafka-port=" + kafka,
                "--http-port=" + http);
        up.awaitReady(http);
        return new Workbench(up, http, "127.0.0.1:" + kafka, null);
    }

    /** Starts the workbench's own application beside this one, on the same broker. It is not yet ready. */
    Workbench beside(Programs programs, Map<String, String> settings) throws IOException {
        int http = EmbeddedBroker.freePort();
        Map<String, String> environment = new HashMap<>(settings);
        environment.put("KAFKA_BOOTSTRAP_SERVERS", servers);
        environment.put("QUARKUS_HTTP_PORT", Integer.toString(http));
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                "../workbench/target/quarkus-app/quarkus-run.jar");
        Running started = programs.start("workbench", environment, command);
        return new Workbench(started, http, servers, settings.get("SWARF_WORKBENCH_TOKEN"));
    }

    Workbench whenReady() throws InterruptedException {
        process.awaitReady(port);
        return this;
    }

    String address() {
        return "http://127.0.0.1:" + port;
    }

    Answer get(String path, String... headers) {
        return send("GET", path, BodyPublishers.noBody(), headers);
    }

    Answer sendJson(String method, String path, String json) {
        return send(method, path, BodyPublishers.ofString(json), "Content-Type", "application/json");
    }

    /** Uploads a file, waits for its outcome and gives the release's path. */
    String release(String fileName, byte[] file) throws InterruptedException {
        String query = "?fileName=" + URLEncoder.encode(fileName, UTF_8);
        JsonNode accepted = send("POST", "/api/releases" + query, BodyPublishers.ofByteArray(file))
                .json();
        String path = "/api/releases/" + accepted.get("id").asText();
        awaitOutcome(path);
        return path;
    }

    JsonNode awaitOutcome(String release) throws InterruptedException {
        process.await(() -> !get(release).json().get("status").asText().equals("PENDING"));
        return get(release).json();
    }

    Answer send(String method, String path, BodyPublisher body, String... headers) {
        HttpRequest.Builder request =
                HttpRequest.newBuilder(URI.create(address() + path)).method(method, body);
        if (token != null) {
            request.setHeader("Authorization", "Bearer " + token);
        }
        for (int i = 0; i < headers.length; i += 2) {
            request.setHeader(headers[i], headers[i + 1]);
        }
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString(UTF_8));
            String type = response.headers().firstValue("Content-Type").orElse("");
            return new Answer(response.statusCode(), type, response.body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
