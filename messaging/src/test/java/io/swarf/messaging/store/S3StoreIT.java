package io.swarf.messaging.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Setting;
import io.swarf.messaging.Settings;
import io.swarf.messaging.broker.EmbeddedBroker;
import io.swarf.messaging.source.ReleaseFiles;
import io.swarf.schema.PartRelease;
import io.swarf.schema.StoredPayload;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The store and s3:// references against S3Proxy, in a process of its own. Endpoint, region and keys are all given. */
@Timeout(180)
class S3StoreIT {
    private static final byte[] BYTES = "CARTESIAN_POINT ".repeat(100_000).getBytes(UTF_8);

    @Test
    void storesPayloadsReadsReferencesAndTellsAwayFromMissing(@TempDir Path folder)
            throws IOException, InterruptedException {
        Path bucket = Files.createDirectories(folder.resolve("buckets/plant"));
        Files.write(Files.createDirectory(bucket.resolve("vault")).resolve("a.step"), BYTES);
        Files.write(Files.createDirectory(bucket.resolve("vault-private")).resolve("b.step"), BYTES);
        int port = EmbeddedBroker.freePort();
        Settings settings = Settings.of(Map.of(
                Setting.S3_ENDPOINT, "http://127.0.0.1:" + port,
                Setting.S3_REGION, "us-east-1",
                Setting.S3_ACCESS_KEY, "tester",
                Setting.S3_SECRET_KEY, "not-a-secret",
                Setting.REFERENCE_S3_PREFIXES, "s3://plant/vault"));
        PayloadStore store = PayloadStore.at("s3://plant/swarf", settings);
        ReleaseFiles files = new ReleaseFiles(settings, () -> store, BYTES.length);
        assertThatThrownBy(() -> store.put(PayloadStore.Shelf.PAYLOADS, BYTES)).isInstanceOf(PassingFault.class);

        Process server = start(folder, port);
        try {
            StoredPayload payload = putWhenUp(store, server);
            assertThat(bucket.resolve("swarf").resolve(payload.getKey())).exists();
            assertThat(store.get(payload)).isEqualTo(BYTES);
            assertThat(store.check()).isTrue();
            assertThatThrownBy(() -> store.get(new StoredPayload("payloads/" + "0".repeat(64) + ".gz", 1L)))
                    .isInstanceOf(LastingFault.class)
                    .hasMessageContaining("is missing");

            assertThat(files.fetch(release("s3://plant/vault/a.step"))).isEqualTo(BYTES);
            assertThatThrownBy(() -> files.fetch(release("s3://plant/vault/none.step")))
                    .hasMessageContaining("no such object");
            for (String uri : List.of("s3://plant/vault-private/b.step", "s3://plant/vault/../vault-private/b.step")) {
                assertThatThrownBy(() -> files.fetch(release(uri))).hasMessageContaining("is refused");
            }
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    private static StoredPayload putWhenUp(PayloadStore store, Process server) throws InterruptedException {
        while (true) {
            try {
                return store.put(PayloadStore.Shelf.PAYLOADS, BYTES);
            } catch (PassingFault notYet) {
                assertThat(server.isAlive()).as("S3Proxy runs").isTrue();
                Thread.sleep(300);
            }
        }
    }

    private static Process start(Path folder, int port) throws IOException {
        Path configuration = Files.write(
                folder.resolve("s3proxy.properties"),
                List.of(
                        "s3proxy.endpoint=http://127.0.0.1:" + port,
                        "s3proxy.authorization=aws-v2-or-v4",
                        "s3proxy.identity=tester",
                        "s3proxy.credential=not-a-secret",
                        "jclouds.provider=filesystem-nio2",
                        "jclouds.identity=local",
                        "jclouds.credential=local",
                        "jclouds.filesystem.basedir=" + folder.resolve("buckets")));
        return new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-Xmx256m",
                        "-jar",
                        "target/s3proxy.jar",
                        "--properties",
                        configuration.toString())
                .redirectErrorStream(true)
                .redirectOutput(new File("target/s3proxy.log"))
                .start();
    }

    private static PartRelease release(String uri) {
        PartRelease release = new PartRelease();
        release.setUri(uri);
        return release;
    }
}
