package io.swarf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
    private final StringWriter terminal = new StringWriter();

    @Test
    @Timeout(60)
    void theBarShowsTheCountAndLeavesACleanLine() throws InterruptedException {
        try (Progress progress = new Progress(new PrintWriter(terminal), 5, Duration.ZERO)) {
            progress.step();
            progress.step();
            while (!terminal.toString().contains("2/5")) {
                Thread.sleep(20);
            }
        }

        assertThat(terminal.toString()).endsWith("\r\u001b[K").doesNotContain("\n");
    }

    @Test
    void aShortBatchShowsNothing() {
        try (Progress progress = new Progress(new PrintWriter(terminal), 2, Duration.ofHours(1))) {
            progress.step();
        }

        assertThat(terminal.toString()).isEmpty();
    }
}
