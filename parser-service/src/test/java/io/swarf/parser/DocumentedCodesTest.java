package io.swarf.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DocumentedCodesTest {
    @Test
    void theManualListsEveryCodeInItsTable() throws IOException {
        String[] sections = Files.readString(Path.of("../docs/step.md")).split("## (Errors|Warnings)", -1);
        for (ErrorCode code : ErrorCode.values()) {
            assertThat(sections[1]).contains("| `" + code + "` |");
        }
        for (WarningCode code : WarningCode.values()) {
            assertThat(sections[2]).contains("| `" + code + "` |");
        }
    }
}
