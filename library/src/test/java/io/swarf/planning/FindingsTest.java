package io.swarf.planning;

import static io.swarf.planning.Parts.body;
import static io.swarf.planning.Parts.one;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.swarf.schema.BodyResult;
import io.swarf.schema.Finding;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Thresholds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingsTest {
    @Test
    void eachHardFeatureHasItsFinding() {
        BodyResult block = body("block");
        String narrow = one(block, "POCKET", "width", 4).getId();

        assertThat(block.getFindings())
                .extracting(Finding::getCode, Finding::getFeature)
                .containsExactlyInAnyOrder(
                        tuple(
                                "DEEP_HOLE",
                                one(block, "BLIND_HOLE", "diameter", 4).getId()),
                        tuple(
                                "FLAT_BOTTOMED_HOLE",
                                one(block, "BLIND_HOLE", "diameter", 10).getId()),
                        tuple(
                                "SHARP_INSIDE_CORNER",
                                one(block, "POCKET", "width", 12).getId()),
                        tuple("SMALL_INSIDE_RADIUS", narrow),
                        tuple("DEEP_NARROW_POCKET", narrow));
    }

    @Test
    void aFeatureAtItsThresholdIsNotReported() {
        Thresholds thresholds = new Thresholds(7.0, 34.0, 0.3, 0.8);
        thresholds.setLongReachRatio(40.0);
        PlanningInput input =
                PlanningInput.newBuilder().setThresholds(thresholds).build();

        assertThat(body("block", input).getFindings())
                .extracting(Finding::getCode)
                .containsExactly("SHARP_INSIDE_CORNER");
    }

    @ParameterizedTest
    @CsvSource({"POCKET,30,8", "POCKET,12,12", "POCKET,4,0.6", "SLOT,8,8"})
    void theLargestToolFitsTheWidthAndTheCorners(String type, double width, double tool) {
        assertThat(one(body("block"), type, "width", width).getLargestTool()).isCloseTo(tool, within(0.001));
    }
}
