package io.swarf.parser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.solid.Solid;
import io.swarf.schema.Warning;
import java.util.List;

/** Assertions on what the parser gives or refuses. */
final class Outcomes {
    private static final double EXACT_PERCENT = 1e-5;

    private Outcomes() {}

    static Body onlyBody(ParsedPart part) {
        assertThat(part.bodies()).hasSize(1);
        return part.bodies().get(0).body();
    }

    static void assertVolumes(ParsedPart part, double... volumes) {
        assertThat(part.bodies()).hasSize(volumes.length);
        for (int i = 0; i < volumes.length; i++) {
            assertThat(Solid.of(part.bodies().get(i).body()).volume())
                    .isCloseTo(volumes[i], withinPercentage(EXACT_PERCENT));
        }
    }

    static List<String> warningCodes(ParsedPart part) {
        return part.warnings().stream().map(Warning::getCode).toList();
    }

    static void assertRefused(String text, ErrorCode code, String... inMessage) {
        assertRefused(text.getBytes(ISO_8859_1), ReadLimits.DEFAULT, code, inMessage);
    }

    static void assertRefused(byte[] file, ReadLimits limits, ErrorCode code, String... inMessage) {
        RejectedFileException refusal = assertThrows(RejectedFileException.class, () -> StepParser.parse(file, limits));
        assertThat(refusal.reason()).as(refusal.getMessage()).isEqualTo(code);
        assertThat(refusal.getMessage()).contains(inMessage);
    }
}
