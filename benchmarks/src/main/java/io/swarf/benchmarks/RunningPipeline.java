package io.swarf.benchmarks;

import io.swarf.messaging.KafkaClients;
import io.swarf.messaging.Settings;
import io.swarf.messaging.client.EventReader;
import io.swarf.messaging.client.From;
import io.swarf.messaging.client.PipelineClient;
import io.swarf.messaging.client.PipelineEvent;
import io.swarf.schema.PartRelease;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;

/** {@code swarf up} on free ports and an empty data folder, with a client that releases single-body parts to it. */
final class RunningPipeline implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);
    private static final Duration POLL = Duration.ofMillis(200);

    private final Process process;
    private final PipelineClient client;
    private final EventReader events;
    private int released;

    RunningPipeline(Bench bench) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory(bench.scratch(), "up");
        int kafkaPort;
        int httpPort;
        try (ServerSocket first = freePort();
                ServerSocket second = freePort()) {
            kafkaPort = first.getLocalPort();
            httpPort = second.getLocalPort();
        }
        process = new ProcessBuilder(
                        bench.swarf().toString(),
                        "up",
                        "--data",
                        folder.resolve("data").toString(),
                        "--kafka-port",
                        String.valueOf(kafkaPort),
                        "--http-port",
                        String.valueOf(httpPort))
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        Runtime.getRuntime().addShutdownHook(new Thread(process::destroy));
        Instant deadline = Instant.now().plus(PATIENCE);
        while (!isReady(httpPort)) {
            if (!process.isAlive() || Instant.now().isAfter(deadline)) {
                throw new IOException("swarf up did not start: " + Files.readString(folder.resolve("log")));
            }
            Thread.sleep(POLL.toMillis());
        }
        client = new PipelineClient(KafkaClients.plaintext("127.0.0.1:" + kafkaPort), Settings.of(Map.of()));
        events = client.read(From.END, false);
    }

    /** Releases a new part without waiting, and gives its release id. */
    String release(byte[] file) {
        String id = "part-" + ++released;
        PartRelease header = PartRelease.newBuilder()
                .setReleaseId(id)
                .setPartId(id)
                .setRevision("A")
                .build();
        // A release that the broker refuses never gets a result, which await reports.
        var unused = client.send(header, file);
        return id;
    }

    /** Waits for so many results, and gives the {@link System#nanoTime} at which each release's came. */
    Map<String, Long> await(int results) {
        Map<String, Long> arrived = new HashMap<>();
        Instant deadline = Instant.now().plus(PATIENCE);
        while (arrived.size() < results) {
            if (Instant.now().isAfter(deadline)) {
                throw new IllegalStateException("Only " + arrived.size() + " of " + results + " results came");
            }
            for (PipelineEvent event : events.poll(POLL)) {
                if (event instanceof PipelineEvent.Failed failed) {
                    throw new IllegalStateException(
                            "A release failed: " + failed.failure().getMessage());
                } else if (event instanceof PipelineEvent.Recognized result) {
                    arrived.put(result.features().getRelease().getReleaseId(), System.nanoTime());
                }
            }
        }
        return arrived;
    }

    @Override
    public void close() {
        events.close();
        client.close();
        process.destroy();
        process.onExit().join();
    }

    private static ServerSocket freePort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    private static boolean isReady(int port) {
        try {
            URI health = URI.create("http://127.0.0.1:" + port + "/q/health/ready");
            return ((HttpURLConnection) health.toURL().openConnection()).getResponseCode() == HttpURLConnection.HTTP_OK;
        } catch (IOException notListening) {
            return false;
        }
    }
}
