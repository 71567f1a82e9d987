package io.swarf.parser;

import static io.swarf.parser.Outcomes.assertVolumes;
import static io.swarf.parser.Outcomes.onlyBody;
import static io.swarf.parser.Outcomes.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swarf.kernel.solid.Solid;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeCoursesTest {
    /** An edge's number, its curve's, and its sense flag. */
    private static final Pattern EDGE = Pattern.compile("#(\\d+) = EDGE_CURVE\\('',#\\d+,#\\d+,#(\\d+),\\.([TF])\\.");

    /** Open CASCADE wrote an edge of no length, on a closed spline, where the holes meet.  */
    @Test
    void anEdgeOfNoLengthIsNotALap() throws IOException {
        ParsedPart part = StepParser.parse(
                Files.readAllBytes(Path.of("src/test/resources/parts/crossing-holes-in-inches.step.gz")),
                ReadLimits.DEFAULT);

        assertThat(part.warnings()).isEmpty();
        double small = Math.PI * 3.18 * 3.18;
        double meanChord = 19.8 * (1 - Math.pow(3.18 / 9.9, 2) / 8);
        double removed = Math.PI * 9.9 * 9.9 * 39.17 + small * (107.29 - meanChord);
        assertThat(107.29 * 71.77 * 39.17 - Solid.of(onlyBody(part)).volume())
                .isCloseTo(removed, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bearing-flange", "drive-shaft", "motor-mount", "valve-manifold"})
    void anyOneArcWithAWrongSenseFlagIsRepairedAndReported(String example) throws IOException {
        String text = Files.readString(Path.of("..", "examples", example + ".step"));
        double volume = Solid.of(onlyBody(StepWriter.parse(text))).volume();
        List<MatchResult> arcs = EDGE.matcher(text)
                .results()
                .filter(edge -> text.contains("#" + edge.group(2) + " = CIRCLE"))
                .toList();

        assertThat(arcs).hasSizeGreaterThan(10).allSatisfy(arc -> {
            String wrong = arc.group(3).equals("T") ? "F" : "T";
            ParsedPart part = StepWriter.parse(text.substring(0, arc.start(3)) + wrong + text.substring(arc.end(3)));

            assertVolumes(part, volume);
            assertThat(warningCodes(part)).containsExactly("SENSE_REPAIRED");
            assertThat(part.warnings().get(0).getMessage()).contains("edge #" + arc.group(1) + ".");
        });
    }
}
