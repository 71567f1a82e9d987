package io.swarf.process;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.aag.AagBuilder;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.AagMapping;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.solid.Solid;
import io.swarf.parser.BlankReader;
import io.swarf.parser.ReadLimits;
import io.swarf.schema.stage.AagRecord;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

/** The process and the blank reach the later stages in the graph's record. */
class StoredGraphTest {
    private static Solid solid(String part) throws IOException {
        return Solid.of(BlankReader.read(Files.readAllBytes(MadeParts.path(part)), null, ReadLimits.DEFAULT));
    }

    @Test
    void theRecordKeepsTheDecisionAndTheGivenBlank() throws IOException {
        Aag built = AagBuilder.build(solid("cover"), ProcessType.MILLED, solid("casting"));

        Aag read = AagMapping.fromAvro(AagMapping.toAvro(built), built.solid());

        assertThat(read.process()).isEqualTo(built.process());
        assertThat(read.process().blankNodes()).hasSize(built.nodes().size() - 7);
        assertThat(read.givenBlank().body()).isEqualTo(built.givenBlank().body());
    }

    @Test
    void aGraphStoredWithoutAProcessIsPlannedFromABlock() throws IOException {
        Aag built = AagBuilder.build(solid("tray"));
        AagRecord record = AagMapping.toAvro(built);
        record.setProcess(null);

        Aag read = AagMapping.fromAvro(record, built.solid());

        assertThat(read.process().type()).isEqualTo(ProcessType.MILLED);
        assertThat(read.nodes()).noneMatch(read::inBlank);
    }
}
