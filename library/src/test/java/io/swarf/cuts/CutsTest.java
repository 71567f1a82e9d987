package io.swarf.cuts;

import static io.swarf.cuts.CutParts.body;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.schema.BodyResult;
import io.swarf.schema.FaceRole;
import io.swarf.schema.Feature;
import io.swarf.schema.FeatureAlternative;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Slots, steps, pockets and passages, alone and cut through each other. The sizes are those of cuts.tcl. */
class CutsTest {
    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/parts/cuts/expected.txt", delimiter = '|')
    void everyCutHasItsTypeAndItsFullSizes(String part, String features) {
        BodyResult body = body(part);

        assertThat(body.getFeatures()).map(CutsTest::describe).containsExactlyInAnyOrder(features.split("; "));
        assertThat(body.getFaces()).noneMatch(face -> face.getRole() == FaceRole.UNEXPLAINED);
    }

    @Test
    void sixteenSlotsThatAllCrossAreSixteenSlots() {
        List<String> expected = new ArrayList<>();
        for (int i = 0; i < 8; i++) {
            expected.add("SLOT RECTANGULAR depth=" + (2 + i) + " length=60 width=4");
            expected.add("SLOT RECTANGULAR depth=" + (2.5 + i) + " length=100 width=3");
        }

        assertThat(body("slot-lattice").getFeatures())
                .map(CutsTest::describe)
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void crossingSlotsShareTheirFloorAndNothingElse() {
        List<Feature> slots = body("slots-on-one-floor").getFeatures();

        assertThat(slots.get(0).getFaces())
                .hasSize(5)
                .filteredOn(slots.get(1).getFaces()::contains)
                .hasSize(1);
    }

    @Test
    void aPocketWhoseRimASlotCutStartsFromBothHalvesOfTheTop() {
        BodyResult body = body("island-pocket-under-slot");
        Feature pocket = only(body, "POCKET");

        assertThat(pocket.getApproaches()).hasSize(1);
        assertThat(pocket.getApproaches().get(0).getStartingFrom()).hasSize(2);
        assertThat(only(body, "ISLAND").getParent()).isEqualTo(pocket.getId());
    }

    @Test
    void aClosedVoidIsNoPocket() {
        BodyResult body = body("closed-void");

        assertThat(body.getFeatures()).isEmpty();
        assertThat(body.getFaces())
                .filteredOn(face -> face.getRole() == FaceRole.UNEXPLAINED)
                .hasSize(6);
    }

    @Test
    void anEquallySoundReadingIsListed() {
        Feature step = only(body("stopped-slant-step"), "SLANT_STEP");

        assertThat(step.getAlternatives()).map(FeatureAlternative::getType).containsExactly("BLIND_STEP");
    }

    private static Feature only(BodyResult body, String type) {
        List<Feature> found = body.getFeatures().stream()
                .filter(feature -> feature.getType().equals(type))
                .toList();
        assertThat(found).hasSize(1);
        return found.get(0);
    }

    private static String describe(Feature feature) {
        StringJoiner text = new StringJoiner(" ");
        text.add(feature.getType()).add(Objects.toString(feature.getProfile(), "-"));
        new TreeMap<>(feature.getDimensions()).forEach((name, value) -> text.add(name + "=" + rounded(value)));
        return text.toString();
    }

    private static String rounded(double value) {
        return BigDecimal.valueOf(value)
                .setScale(3, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
