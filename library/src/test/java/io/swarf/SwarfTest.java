package io.swarf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.swarf.schema.PartResult;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SwarfTest {
    private static final Path MOUNT = Path.of("../examples/motor-mount.step");

    @Test
    void aFileAndItsBytesGiveTheSameResult() throws IOException {
        PartResult result = Swarf.create().recognize(MOUNT);

        assertThat(result.getStatus()).isEqualTo(Status.RECOGNIZED);
        assertThat(Swarf.create().recognize(MOUNT.toString(), Files.readAllBytes(MOUNT)))
                .isEqualTo(result);
    }

    @Test
    void badInputIsARejection() throws IOException {
        Swarf swarf = Swarf.create();

        assertThat(swarf.recognize(Path.of("missing.step")).getError().getCode())
                .isEqualTo("FILE_NOT_FOUND");
        assertThat(swarf.recognize("empty", new byte[0]).getError().getCode()).isEqualTo("NOT_STEP");
        assertThat(swarf.withMaxBytes(1000).recognize(MOUNT).getError().getCode())
                .isEqualTo("FILE_TOO_LARGE");
        assertThat(swarf.withMaxEntities(9).recognize(MOUNT).getError().getCode())
                .isEqualTo("TOO_MANY_ENTITIES");
        String nested = Files.readString(MOUNT).replace("VERTEX_POINT('',", "VERTEX_POINT((((''))),");
        assertThat(swarf.withMaxNesting(2)
                        .recognize("nested", nested.getBytes(UTF_8))
                        .getError()
                        .getCode())
                .isEqualTo("NESTING_TOO_DEEP");
        assertThatIllegalArgumentException().isThrownBy(() -> swarf.withMaxBytes(0));
    }

    @Test
    void planningInputIsCopied() {
        PlanningInput input = PlanningInput.newBuilder().setAllowance(1).build();
        Swarf swarf = Swarf.create().withPlanning(input);
        input.setAllowance(5);

        assertThat(swarf.recognize(MOUNT).getBodies().get(0).getStock().getSize())
                .containsExactly(142.0, 82.0, 22.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"io.quarkus.runtime.Quarkus", "org.apache.kafka.clients.producer.Producer"})
    void theLibraryBringsNeitherQuarkusNorKafka(String type) {
        assertThatExceptionOfType(ClassNotFoundException.class).isThrownBy(() -> Class.forName(type));
    }
}
