package io.swarf.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.plane.Contour;
import io.swarf.schema.BendLine;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Finding;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.SheetResult;
import io.swarf.schema.Thresholds;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FlatPatternTest {
    private static double allowance(double degrees, double radius, double thickness, double kFactor) {
        return Math.toRadians(degrees) * (radius + kFactor * thickness);
    }

    private static List<Contour> loops(SheetResult sheet) {
        return sheet.getLoops().stream().map(Contour::ofVertices).toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.33, 0.5, 1})
    void aBendTakesItsAllowance(double kFactor) {
        SheetResult sheet = MadeParts.body("bracket", PlanningInput.newBuilder().setKFactor(kFactor))
                .getSheet();

        assertThat(sheet.getSize().get(0)).isCloseTo(60 + 2 * allowance(90, 1.5, 1.5, kFactor), within(1e-6));
        assertThat(sheet.getSize().get(1)).isCloseTo(30, within(1e-6));
        assertThat(sheet.getBendLines()).extracting(BendLine::getDirection).containsExactlyInAnyOrder("UP", "DOWN");
    }

    @Test
    void countersinksAreCutAtTheirBoreAndAChamferedEdgeAtItsFullSize() {
        List<Contour> loops = loops(MadeParts.body("bracket").getSheet());
        double length = 60 + 2 * allowance(90, 1.5, 1.5, 0.44);

        assertThat(loops.get(0).spans()).hasSize(6);
        assertThat(loops.get(0).area()).isCloseTo(30 * length - 2 * (16 - 4 * Math.PI), within(1e-4));
        assertThat(loops.subList(1, loops.size()))
                .extracting(loop -> MadeParts.rounded(-loop.area()))
                .containsExactlyInAnyOrder(
                        MadeParts.rounded(Math.PI * 1.6 * 1.6),
                        MadeParts.rounded(Math.PI * 1.6 * 1.6),
                        MadeParts.rounded(6 * (3 + allowance(90, 1.5, 1.5, 0.44) + 4.5)));
    }

    @Test
    void aPlateIsSeenFromItsCountersinksWithItsLettering() {
        BodyResult body = MadeParts.body("plate");
        SheetResult sheet = body.getSheet();

        assertThat(body.getProcess()).isEqualTo("FLAT");
        assertThat(sheet.getAxis()).containsExactly(0.0, 0.0, 1.0);
        assertThat(sheet.getArea()).isCloseTo(80 * 50 - 10 * 10 - 20 * 8 - Math.PI * 2 * 2, within(1e-6));
        assertThat(sheet.getLettering())
                .extracting(loop -> MadeParts.rounded(Contour.ofVertices(loop).area()))
                .containsExactlyInAnyOrder(8.0 + 4, 5.0 + 7, 8.0 + 4 + 3);
    }

    @Test
    void hemsAndSharpCornersAreBends() {
        SheetResult sheet = MadeParts.body("tray").getSheet();
        double narrow =
                12 + 5 + 12 + allowance(90, 1, 1, 0.44) + allowance(180, 0.25, 1, 0.44) + allowance(90, 0, 1, 0.44);
        double wide = 10 + 8 + 10 + allowance(225, 2, 1, 0.44);

        assertThat(sheet.getBendLines())
                .extracting(line -> MadeParts.rounded(line.getAngle()), BendLine::getRadius, BendLine::getDirection)
                .containsExactlyInAnyOrder(
                        tuple(90.0, 1.0, "UP"),
                        tuple(180.0, 0.25, "UP"),
                        tuple(90.0, 0.0, "UP"),
                        tuple(90.0, 2.0, "UP"),
                        tuple(90.0, 2.0, "DOWN"),
                        tuple(45.0, 2.0, "DOWN"));
        assertThat(sheet.getArea()).isCloseTo(60 * 40 + 36 * narrow + 56 * wide, within(1e-4));
    }

    @Test
    void formedDetailsLeaveTheRestOfThePatternAlone() {
        SheetResult sheet = MadeParts.body("formed").getSheet();

        assertThat(loops(sheet).get(0).area()).isCloseTo(80 * (120 + allowance(90, 1, 1, 0.44)), within(1e-4));
        assertThat(sheet.getForms()).hasSize(5);
        assertThat(sheet.getBendLines()).as("the flange and the tab").hasSize(2);
        assertThat(sheet.getLoops())
                .as("the outline, the extruded hole and the gap round the tab")
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"overlapping, PATTERN_OVERLAPS", "square-corner, CANNOT_UNFOLD"})
    void anUntruePatternIsWithheld(String part, String finding) {
        BodyResult body = MadeParts.body(part);

        assertThat(body.getProcess()).isEqualTo("BENT_SHEET");
        assertThat(body.getSheet().getLoops()).isEmpty();
        assertThat(MadeParts.findings(body)).contains(finding);
    }

    @Test
    void aTubeAskedForAsSheetHasNoSeam() {
        BodyResult body =
                MadeParts.body("square-tube", PlanningInput.newBuilder().setProcess("BENT_SHEET"));

        assertThat(body.getSheet().getLoops()).isEmpty();
        assertThat(MadeParts.findings(body)).contains("CANNOT_UNFOLD");
    }

    /** The area and the cut length are those that the part was generated from. */
    @Test
    void flangesThatRunIntoEachOtherAreParted() {
        BodyResult body = MadeParts.body("clashing-flanges");

        assertThat(body.getSheet().getArea()).isCloseTo(102894.3552, within(1.0));
        assertThat(body.getSheet().getCutLength()).isCloseTo(1791.428053, within(0.1));
        assertThat(MadeParts.findings(body)).contains("FLANGES_JOINED");
    }

    @Test
    void eachSheetFindingGivesItsMeasureInThicknesses() {
        assertThat(MadeParts.body("faults").getFindings())
                .extracting(Finding::getCode, Finding::getValue)
                .containsExactlyInAnyOrder(
                        tuple("TIGHT_BEND", 0.25),
                        tuple("SHORT_FLANGE", 2.75),
                        tuple("SMALL_HOLE", 0.75),
                        tuple("HOLE_NEAR_BEND", 1.0),
                        tuple("HOLE_NEAR_EDGE", 0.5));
    }

    @Test
    void aMeasureAtItsThresholdIsNoFinding() {
        Thresholds thresholds = Thresholds.newBuilder()
                .setMinBendRadiusRatio(0.25)
                .setMinFlangeRatio(2.75)
                .setMinHoleRatio(0.75)
                .setHoleToBendRatio(1.0)
                .setHoleToEdgeRatio(0.5)
                .build();

        assertThat(MadeParts.body("faults", PlanningInput.newBuilder().setThresholds(thresholds))
                        .getFindings())
                .isEmpty();
    }
}
