package io.swarf.planning;

import static io.swarf.planning.Parts.all;
import static io.swarf.planning.Parts.body;
import static io.swarf.planning.Parts.order;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.FeaturePattern;
import java.util.List;
import org.junit.jupiter.api.Test;

class PatternsTest {
    @Test
    void thirtyHolesInHalvesAreOneBoltCircle() {
        BodyResult flange = body("flange");
        List<Feature> holes = all(flange, "THROUGH_HOLE", "diameter", 9);

        assertThat(holes)
                .hasSize(30)
                .allSatisfy(hole -> assertThat(hole.getFaces()).hasSize(2));
        assertThat(flange.getPatterns()).singleElement().satisfies(circle -> {
            assertThat(circle.getKind()).isEqualTo("CIRCULAR");
            assertThat(circle.getFeatures())
                    .hasSameElementsAs(holes.stream().map(Feature::getId).toList());
            assertThat(circle.getDimensions().get("pitchDiameter")).isCloseTo(170, within(0.001));
            assertThat(circle.getDimensions()).containsEntry("angle", 12.0);
            assertThat(order(flange)).containsSequence(circle.getFeatures());
        });
    }

    @Test
    void sixHolesInTwoColumnsAreAGrid() {
        BodyResult plate = body("plate");
        FeaturePattern grid =
                patternOf(plate, all(plate, "THROUGH_HOLE", "diameter", 6.6).get(0));

        assertThat(grid.getKind()).isEqualTo("GRID");
        assertThat(grid.getFeatures()).hasSize(6);
        assertThat(List.of(
                        grid.getDimensions().get("rows"), grid.getDimensions().get("columns")))
                .containsExactlyInAnyOrder(2.0, 3.0);
        assertThat(grid.getDimensions().get("rowPitch")).isCloseTo(30, within(0.001));
    }

    @Test
    void aRowHasItsPitch() {
        BodyResult plate = body("plate");
        FeaturePattern row =
                patternOf(plate, all(plate, "BLIND_HOLE", "diameter", 5).get(0));

        assertThat(row.getKind()).isEqualTo("LINEAR");
        assertThat(row.getFeatures()).hasSize(4);
        assertThat(row.getDimensions().get("pitch")).isCloseTo(20, within(0.001));
    }

    @Test
    void likePocketsThatPointTwoWaysAreNoRow() {
        assertThat(all(body("plate"), "POCKET", "length", 20))
                .hasSize(3)
                .extracting(Feature::getPattern)
                .containsOnlyNulls();
    }

    @Test
    void fourScrewsRoundAPilotBoreAreASquare() {
        assertThat(body("motor-mount").getPatterns())
                .extracting(FeaturePattern::getKind)
                .containsExactly("GRID");
    }

    private static FeaturePattern patternOf(BodyResult body, Feature member) {
        return body.getPatterns().stream()
                .filter(each -> each.getId().equals(member.getPattern()))
                .findFirst()
                .orElseThrow();
    }
}
