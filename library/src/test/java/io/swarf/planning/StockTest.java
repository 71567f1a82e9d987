package io.swarf.planning;

import static io.swarf.planning.Parts.body;
import static io.swarf.planning.Parts.one;
import static io.swarf.planning.Parts.report;
import static io.swarf.planning.Parts.result;
import static io.swarf.planning.Parts.rounded;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swarf.schema.ActualStock;
import io.swarf.schema.BodyReport;
import io.swarf.schema.BodyResult;
import io.swarf.schema.FaceResult;
import io.swarf.schema.FaceRole;
import io.swarf.schema.Feature;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Rejection;
import io.swarf.schema.StockResult;
import io.swarf.schema.StockSide;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StockTest {
    /** Each of these lies askew in its file, and the first three would fit a smaller stock that is askew to them. */
    @ParameterizedTest
    @CsvSource({
        "lugged-ring,BLOCK,70 40 25",
        "angle-plate,BLOCK,120 60 5",
        "pinned-shaft,BAR,26 80",
        "spline-wheel,BAR,112 30",
        "knobbed-wheel,BAR,130 30"
    })
    void theStockLiesWithTheMainFacesAndHoldsThePart(String name, String shape, String size) {
        StockResult stock = body(name).getStock();

        assertThat(stock.getShape()).isEqualTo(shape);
        assertThat(rounded(stock.getSize()))
                .isEqualTo(Stream.of(size.split(" ")).map(Double::valueOf).toList());
    }

    @Test
    void anAllowanceGrowsEverySide() {
        PlanningInput input = PlanningInput.newBuilder().setAllowance(2).build();
        BodyResult grown = body("block", input);

        assertThat(rounded(grown.getStock().getSize())).containsExactly(124.0, 84.0, 44.0);
        assertThat(rounded(grown.getStock().getOrigin())).containsExactly(60.0, 40.0, 20.0);
        assertThat(grown.getDeltaVolume()).isCloseTo(124 * 84 * 44 - grown.getVolume(), within(0.01));
        assertThat(report(result("block", input)))
                .contains("x -2 to 122, y -2 to 82, z -2 to 42")
                .containsPattern("Allowance +2 all over");
    }

    @Test
    void theStockAtHandMayHaveAnotherShape() {
        StockResult block =
                body("d-shaft", atHand("BLOCK", 0, 18.0, 60.0, 22.0)).getStock();
        StockResult bar = body("clamp", atHand("BAR", 0, 60.0, 62.0)).getStock();

        assertThat(block.getSize()).containsExactly(60.0, 22.0, 18.0);
        assertThat(rounded(
                        block.getSides().stream().map(StockSide::getAllowance).toList()))
                .containsExactly(5.0, 5.0, 1.0, 1.0, 0.5, 0.5);
        assertThat(bar.getSource()).isEqualTo("ACTUAL");
        assertThat(Math.abs(bar.getAxes().get(2).get(0))).isCloseTo(1, within(0.001));
    }

    @ParameterizedTest
    @CsvSource({"0,39,120 x 80 x 40 mm.", "1,41,122 x 82 x 42 mm with its allowance"})
    void aStockThatIsTooSmallIsRefusedWithWhatIsNeeded(double allowance, double height, String needed) {
        Rejection error =
                result("block", atHand("BLOCK", allowance, 130.0, 90.0, height)).getError();

        assertThat(error.getCode()).isEqualTo("STOCK_TOO_SMALL");
        assertThat(error.getMessage()).contains(needed);
    }

    @Test
    void ofABarOnlyAnEndIsSquared() {
        StockResult bar = body("d-shaft").getStock();

        assertThat(bar.getReferenceSides()).containsExactly("ROUND", "-Z");
        assertThat(bar.getSidesToSquare()).containsExactly("-Z");
    }

    /** No two of these parts' features overlap. */
    @ParameterizedTest
    @ValueSource(strings = {"plate", "flange", "nut", "gusset", "d-shaft", "chamfered-bar"})
    void theRemovedVolumesAddUpToTheDelta(String name) {
        BodyResult body = body(name);

        assertThat(body.getFeatures().stream()
                        .mapToDouble(Feature::getRemovedVolume)
                        .sum())
                .isCloseTo(body.getDeltaVolume(), withinPercentage(0.1));
    }

    @Test
    void aTurnedDiameterRemovesTheRingRoundIt() {
        assertThat(one(body("drive-shaft"), "EXTERNAL_CYLINDER", "diameter", 20).getRemovedVolume())
                .isCloseTo(Math.PI * (16 * 16 - 10 * 10) * 45, withinPercentage(0.1));
    }

    @Test
    void theReportCountsAndClassesTheFaces() {
        BodyResult bar = body("chamfered-bar");
        BodyResult nut = body("nut");

        assertThat(bar.getReport())
                .extracting(BodyReport::getShells, BodyReport::getFaces, BodyReport::getEdges, BodyReport::getVertices)
                .containsExactly(1, 4, 5, 3);
        assertThat(bar.getFaces())
                .extracting(
                        FaceResult::getSurface,
                        FaceResult::getRegion,
                        face -> face.getChamferEdges().size())
                .containsExactlyInAnyOrder(
                        tuple("PLANE", "BOTTOM", 0),
                        tuple("CYLINDER", "TOP", 1),
                        tuple("CONE", "TOP", 0),
                        tuple("PLANE", "TOP", 1));
        assertThat(nut.getFaces())
                .filteredOn(face -> face.getInnerLoops() > 0)
                .extracting(FaceResult::getRole)
                .containsExactly(FaceRole.STOCK, FaceRole.STOCK);
    }

    private static PlanningInput atHand(String shape, double allowance, Double... size) {
        return PlanningInput.newBuilder()
                .setAllowance(allowance)
                .setStock(new ActualStock(shape, List.of(size)))
                .build();
    }
}
