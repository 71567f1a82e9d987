package io.swarf.workbench.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import jakarta.ws.rs.WebApplicationException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class RequestBodiesTest {
    private static final int LIMIT = 5_000;

    private final RequestBodies bodies = new RequestBodies(LIMIT);

    @Test
    void judgesADeclaredLength() {
        assertThat(bodies.isDeclaredTooLarge(null)).isFalse();
        assertThat(bodies.isDeclaredTooLarge("5000")).isFalse();
        assertThat(bodies.isDeclaredTooLarge("5001")).isTrue();
        assertThat(bodies.isDeclaredTooLarge("9".repeat(30))).isTrue();
    }

    @Test
    void refusedUploadsGiveTheirMemoryBack() throws IOException {
        for (int i = 0; i < 5; i++) {
            assertThatExceptionOfType(WebApplicationException.class)
                    .isThrownBy(() -> bodies.upload(bytes(LIMIT + 1), null, file -> file))
                    .satisfies(refusal ->
                            assertThat(refusal.getResponse().getStatus()).isEqualTo(413));
        }

        byte[] accepted = bodies.upload(bytes(LIMIT), null, file -> file);

        assertThat(accepted).hasSize(LIMIT);
    }

    private static InputStream bytes(int count) {
        return new ByteArrayInputStream(new byte[count]);
    }
}
