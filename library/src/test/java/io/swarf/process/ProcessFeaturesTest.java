package io.swarf.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.swarf.schema.BendLine;
import io.swarf.schema.BodyResult;
import io.swarf.schema.FaceResult;
import io.swarf.schema.FaceRole;
import io.swarf.schema.Feature;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only what differs from the blank is a feature. */
class ProcessFeaturesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tray                | BEND BEND BEND BEND BEND BEND OUTLINE
            faults              | BEND OUTLINE THROUGH_HOLE THROUGH_HOLE THROUGH_HOLE THROUGH_HOLE
            bracket             | BEND BEND CHAMFER COUNTERSUNK_HOLE COUNTERSUNK_HOLE CUTOUT OUTLINE POCKET POCKET
            angle-stock-drilled | THROUGH_HOLE THROUGH_HOLE
            bent-tube           | BEND
            channel             | SLOT THROUGH_HOLE
            square-tube         | MULTI_FACET_HOLE
            round-tube          | CURVED_SLOT THROUGH_HOLE
            cover               | BLIND_HOLE BLIND_HOLE PLANAR_FACE PLANAR_FACE THROUGH_HOLE
            """)
    void theRestIsTheBlanks(String part, String types) {
        BodyResult body = MadeParts.body(part);

        assertThat(MadeParts.types(body)).containsExactlyInAnyOrder(types.split(" ", -1));
        assertThat(body.getFaces()).extracting(FaceResult::getRole).doesNotContain(FaceRole.UNEXPLAINED);
    }

    @Test
    void aCutAcrossABendRemovesOnlyTheSheet() {
        assertThat(MadeParts.body("bracket").getFeatures())
                .filteredOn(feature -> feature.getType().equals("CUTOUT"))
                .singleElement()
                .satisfies(window -> assertThat(window.getRemovedVolume())
                        .isCloseTo(6 * 1.5 * (7.5 + Math.PI / 2 * 2.25), withinPercentage(8)));
    }

    @Test
    void formedDetailsAreToldApart() {
        assertThat(MadeParts.body("formed").getFeatures())
                .filteredOn(feature -> feature.getType().equals("FORMED_DETAIL"))
                .extracting(
                        Feature::getProfile,
                        feature -> MadeParts.rounded(feature.getDimensions().get("height")))
                .containsExactlyInAnyOrder(
                        tuple("DIMPLE", 2.293),
                        tuple("BEAD", 3.0),
                        tuple("BRIDGE", 2.293),
                        tuple("LOUVRE", 4.091),
                        tuple("EXTRUDED_HOLE", 3.0));
    }

    @Test
    void aWindowAcrossABendIsMeasuredInTheFlatAndLeavesOneBend() {
        BodyResult body = MadeParts.body("bracket");
        Map<String, List<Feature>> byType =
                body.getFeatures().stream().collect(Collectors.groupingBy(Feature::getType));

        assertThat(MadeParts.rounded(byType.get("CUTOUT").get(0).getDimensions().get("length")))
                .isEqualTo(MadeParts.rounded(7.5 + Math.PI / 2 * (1.5 + 0.44 * 1.5)));
        assertThat(byType.get("BEND"))
                .extracting(bend -> bend.getDimensions().get("length"))
                .containsExactly(30.0, 30.0);
        assertThat(body.getSheet().getBendLines())
                .extracting(BendLine::getFeature)
                .containsExactlyInAnyOrderElementsOf(
                        byType.get("BEND").stream().map(Feature::getId).toList());
    }
}
