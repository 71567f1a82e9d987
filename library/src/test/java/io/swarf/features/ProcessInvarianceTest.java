package io.swarf.features;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.Swarf;
import io.swarf.schema.BendLine;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.SheetResult;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The process, the blank and the flat pattern do not depend on a part's pose, units or order of entities. */
class ProcessInvarianceTest {
    @ParameterizedTest
    @ValueSource(strings = {"bracket", "tray", "formed", "round-tube", "channel", "cover", "hex-bar-standoff"})
    void aDisguisedPartIsMadeTheSameWay(String part) throws IOException {
        String step;
        try (var in = new GZIPInputStream(
                Files.newInputStream(Path.of("src/test/resources/parts/process", part + ".step.gz")))) {
            step = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
        }
        List<Object> expected = making(step);

        for (long seed = 1; seed <= 3; seed++) {
            assertThat(making(new Disguise(step, seed)
                            .moved()
                            .inOtherUnits()
                            .shuffled()
                            .step()))
                    .as("seed %d", seed)
                    .isEqualTo(expected);
        }
    }

    private static List<Object> making(String step) {
        BodyResult body = Swarf.create()
                .recognize("part", step.getBytes(StandardCharsets.ISO_8859_1))
                .getBodies()
                .get(0);
        SheetResult sheet = body.getSheet();
        return List.of(
                body.getProcess(),
                body.getBlank().getDesignation(),
                body.getFeatures().stream().map(Feature::getType).sorted().toList(),
                sheet == null ? 0 : Math.round(sheet.getArea() * 100),
                sheet == null
                        ? List.of()
                        : sheet.getBendLines().stream()
                                .map(BendLine::getDirection)
                                .sorted()
                                .toList());
    }
}
