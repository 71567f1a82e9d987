package io.swarf.cli.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.swarf.schema.stage.AnnotationBackup;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BackupFileTest {
    private static final String LINE =
            "{\"partId\": \"Träger\", \"sha256\": \"" + "a".repeat(64) + "\", \"bodyId\": 15,"
                    + " \"annotations\": [{\"kind\": \"PARALLELISM\", \"value\": 0.1, \"datums\": [\"A\"], \"faces\": [17]}]}";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAnExportAsAnEditorOrAShellSavedIt(String charset) {
        byte[] file = ("\uFEFF" + LINE + "\r\n\r\n" + LINE).getBytes(Charset.forName(charset));

        assertThat(BackupFile.parse(file))
                .extracting(AnnotationBackup::getPartId)
                .containsExactly("Träger", "Träger");
    }

    @ParameterizedTest
    @CsvSource({
        "PARALLELISM, COLOUR, unknown kind",
        "aaaa, AAAA, sha256",
        "bodyId, body, no field",
        "Träger, '', partId"
    })
    void namesTheLineThatIsWrong(String right, String wrong, String cause) {
        byte[] file = (LINE + "\n" + LINE.replace(right, wrong)).getBytes(UTF_8);

        assertThatThrownBy(() -> BackupFile.parse(file))
                .hasMessageStartingWith("line 2")
                .hasMessageContaining(cause);
    }
}
