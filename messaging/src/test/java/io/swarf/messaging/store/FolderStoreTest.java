package io.swarf.messaging.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarf.messaging.LastingFault;
import io.swarf.messaging.PassingFault;
import io.swarf.messaging.Settings;
import io.swarf.messaging.Sha256;
import io.swarf.schema.StoredPayload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderStoreTest {
    private static final byte[] BYTES = "CARTESIAN_POINT ".repeat(10_000).getBytes(UTF_8);

    @TempDir
    Path folder;

    private Path root;
    private PayloadStore store;

    @BeforeEach
    void create() throws IOException {
        root = folder.resolve("store");
        new FolderBlobs(root).create();
        store = PayloadStore.at(root.toString(), Settings.of(Map.of()));
    }

    @Test
    void keepsBytesCompressedUnderTheirDigest() throws IOException {
        StoredPayload payload = store.put(PayloadStore.Shelf.PAYLOADS, BYTES);

        assertThat(payload.getKey()).isEqualTo("payloads/" + Sha256.of(BYTES) + ".gz");
        assertThat(Files.size(root.resolve(payload.getKey()))).isLessThan(BYTES.length / 10);
        assertThat(store.put(PayloadStore.Shelf.PAYLOADS, BYTES)).isEqualTo(payload);
        assertThat(store.get(payload)).isEqualTo(BYTES);
    }

    @Test
    void aStoreThatIsAwayPassesButALostPayloadLasts() throws IOException {
        StoredPayload payload = store.put(PayloadStore.Shelf.PAYLOADS, BYTES);
        Path away = Files.move(root, folder.resolve("away"));
        assertThatThrownBy(() -> store.get(payload)).isInstanceOf(PassingFault.class);
        assertThatThrownBy(() -> store.put(PayloadStore.Shelf.PAYLOADS, BYTES)).isInstanceOf(PassingFault.class);

        Files.move(away, root);
        Files.writeString(root.resolve(payload.getKey()), "rot");
        assertThatThrownBy(() -> store.get(payload))
                .isInstanceOf(LastingFault.class)
                .hasMessageContaining("damaged");
        Files.delete(root.resolve(payload.getKey()));
        assertThatThrownBy(() -> store.get(payload))
                .isInstanceOf(LastingFault.class)
                .hasMessageContaining("missing");
        Files.createDirectory(root.resolve(payload.getKey()));
        assertThatThrownBy(() -> store.get(payload))
                .isInstanceOf(LastingFault.class)
                .hasMessageContaining("may not be read");
    }

    @Test
    void aKeyCannotNameAnotherFile() {
        assertThatThrownBy(() -> store.get(new StoredPayload("../store/swarf-store", 10L)))
                .isInstanceOf(LastingFault.class)
                .hasMessageContaining("must have the form");
    }

    @Test
    void sweepingRemovesExpiredPayloadsAndNeverResults() throws IOException {
        Path old = root.resolve(store.put(PayloadStore.Shelf.PAYLOADS, BYTES).getKey());
        Path result = root.resolve(store.put(PayloadStore.Shelf.RESULTS, BYTES).getKey());
        Path fresh =
                root.resolve(store.put(PayloadStore.Shelf.PAYLOADS, new byte[1]).getKey());
        Files.setLastModifiedTime(old, FileTime.from(Instant.EPOCH));
        Files.setLastModifiedTime(result, FileTime.from(Instant.EPOCH));

        new FolderBlobs(root).sweep(Instant.now().minusSeconds(3600));

        assertThat(old).doesNotExist();
        assertThat(result).exists();
        assertThat(fresh).exists();
    }
}
