package io.swarf.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.swarf.schema.BodyResult;
import io.swarf.schema.EndCut;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.ProcessAlternative;
import io.swarf.schema.SectionResult;
import io.swarf.schema.TurnedProfile;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            motor-mount         | MILLED        | BLOCK    | Plate 25 mm, 144 x 84 mm
            bearing-flange      | TURNED_MILLED | BAR      | Round bar
            hex-bar-standoff    | TURNED_MILLED | HEX_BAR  | Hexagon bar 17 mm, 49 mm long
            faults              | BENT_SHEET    | SHEET    | Sheet 2 mm, 66 x 50 mm
            formed              | BENT_SHEET    | SHEET    | Sheet 1 mm, 133 x 90 mm
            round-tube          | PROFILE       | PROFILE  | Round tube 30 x 2
            square-tube         | PROFILE       | PROFILE  | Square tube 40 x 40 x 2, 250 long
            angle-stock-drilled | PROFILE       | PROFILE  | Angle 40 x 40 x 4, 200 long
            channel             | PROFILE       | PROFILE  | Channel 80 x 40 x 5 x 6, 300 long
            beam                | PROFILE       | PROFILE  | Beam 100 x 50 x 5 x 7, 400 long
            bent-tube           | PROFILE       | PROFILE  | Round tube 20 x 1.5, 242.832 long
            studs               | BENT_SHEET    | SHEET    | Sheet 1.5 mm, 59 x 40 mm
            rounded-edges       | BENT_SHEET    | SHEET    | Sheet 2 mm, 50 x 30 mm
            tee                 | PROFILE       | PROFILE  | Tee 40 x 40 x 4 x 4, 200 long
            cover               | MOULDED       | NEAR_NET | Casting
            """)
    void theShapeTellsTheProcessAndTheBlank(String part, String process, String form, String designation) {
        BodyResult body = MadeParts.body(part);

        assertThat(body.getProcess()).isEqualTo(process);
        assertThat(body.getBlank().getForm()).isEqualTo(form);
        assertThat(body.getBlank().getDesignation()).startsWith(designation);
    }

    @Test
    void aTurnedProfileLeavesWhatIsMilledOrBoughtAsHexagon() {
        TurnedProfile profile = MadeParts.body("hex-bar-standoff").getTurnedProfile();
        double corner = 17 / Math.sqrt(3);

        assertThat(profile.getLoops()).hasSize(1);
        assertThat(profile.getLoops().get(0))
                .extracting(vertex -> MadeParts.rounded(vertex.get(0)))
                .containsExactlyInAnyOrder(
                        0.0, 0.0, 3.4, 3.4, 5.0, 5.0, MadeParts.rounded(corner), MadeParts.rounded(corner));
        assertThat(profile.getVolume())
                .isCloseTo(Math.PI * (corner * corner * 30 + 25 * 15 - 3.4 * 3.4 * 18), within(0.01));
        assertThat(MadeParts.body("motor-mount").getTurnedProfile()).isNull();
    }

    @Test
    void aShoulderIsGivenByItsDiameters() {
        assertThat(MadeParts.body("hex-bar-standoff").getFeatures())
                .filteredOn(feature -> feature.getType().equals("PLANAR_FACE"))
                .extracting(
                        face -> MadeParts.rounded(face.getDimensions().get("smallDiameter")),
                        face -> MadeParts.rounded(face.getDimensions().get("diameter")))
                .containsExactly(tuple(10.0, MadeParts.rounded(34 / Math.sqrt(3))));
    }

    @Test
    void aCastingHasItsDrawDirection() {
        List<Double> draw = MadeParts.body("cover").getProcessAxis().getDirection();

        assertThat(Math.abs(draw.get(2))).isEqualTo(1);
    }

    @Test
    void aTubeOfOneThicknessCouldAlsoBeFoldedAndWelded() {
        assertThat(MadeParts.body("square-tube").getProcessAlternatives())
                .extracting(ProcessAlternative::getProcess)
                .containsExactly("BENT_SHEET");
    }

    @Test
    void aDrawnBoxIsMilledButCouldBeSheet() {
        BodyResult body = MadeParts.body("drawn-box");

        assertThat(body.getProcess()).isEqualTo("MILLED");
        assertThat(body.getProcessAlternatives())
                .extracting(ProcessAlternative::getProcess)
                .containsExactly("BENT_SHEET");
    }

    @Test
    void thePlannerOverrulesTheShapeWhichStaysAsAnAlternative() {
        BodyResult body = MadeParts.body("channel", PlanningInput.newBuilder().setProcess("milled"));

        assertThat(body.getProcess()).isEqualTo("MILLED");
        assertThat(body.getBlank().getForm()).isEqualTo("BLOCK");
        assertThat(body.getSection()).isNull();
        assertThat(body.getProcessAlternatives().get(0).getProcess()).isEqualTo("PROFILE");
    }

    @ParameterizedTest
    @ValueSource(strings = {"MILLED", "TURNED", "TURNED_MILLED", "FLAT", "BENT_SHEET", "PROFILE", "MOULDED"})
    void anyProcessMayBeAskedOfAnyBody(String process) {
        for (String part : List.of("motor-mount", "tray", "cover", "round-tube")) {
            assertThat(MadeParts.body(part, PlanningInput.newBuilder().setProcess(process))
                            .getProcess())
                    .isEqualTo(process);
        }
    }

    @Test
    void anUnknownProcessAndAKFactorOutOfRangeAreRefused() {
        assertThat(MadeParts.result("tray", PlanningInput.newBuilder().setProcess("PRINTED"))
                        .getError()
                        .getMessage())
                .contains("must be one of", "BENT_SHEET");
        assertThat(MadeParts.result("tray", PlanningInput.newBuilder().setKFactor(1.5))
                        .getError()
                        .getCode())
                .isEqualTo("INVALID_PLANNING_INPUT");
    }

    @Test
    void aProfileHasItsSectionAndItsEndCuts() {
        SectionResult tube = MadeParts.body("round-tube").getSection();

        assertThat(tube.getDimensions().get("wall")).isCloseTo(2, within(1e-6));
        assertThat(tube.getArea()).isCloseTo(Math.PI * (15 * 15 - 13 * 13), within(1e-3));
        assertThat(tube.getEnds()).extracting(EndCut::getAngle).containsExactlyInAnyOrder(45.0, null);
        assertThat(MadeParts.body("square-tube").getSection().getEnds())
                .extracting(end -> MadeParts.rounded(end.getAngle()))
                .containsExactlyInAnyOrder(0.0, 30.0);
    }

    @Test
    void aNotchOverMostOfTheLengthIsNoPartOfTheSection() {
        assertThat(MadeParts.body("beam").getSection().getArea()).isCloseTo(2 * 50 * 7 + 86 * 5, within(1e-6));
    }
}
