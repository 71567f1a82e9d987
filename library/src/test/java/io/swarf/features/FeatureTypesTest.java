package io.swarf.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.aag.Aag;
import io.swarf.recognition.rule.RuleRecognizer;
import io.swarf.schema.BodyResult;
import io.swarf.schema.FaceRole;
import io.swarf.schema.Feature;
import io.swarf.schema.HoleSegment;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeatureTypesTest {
    @ParameterizedTest
    @MethodSource("io.swarf.features.TestPart#all")
    void aPartHasTheFeaturesThatItWasBuiltWith(TestPart part) {
        assertAsBuilt(part);
    }

    @ParameterizedTest
    @MethodSource("io.swarf.features.TestPart#all")
    void splittingItsFacesChangesNothing(TestPart part) {
        assertThat(part.split().result().getFaces().size())
                .isGreaterThan(part.result().getFaces().size());
        assertAsBuilt(part.split());
    }

    @Test
    void aDrilledStackListsItsSegmentsWithoutThePoint() {
        Feature hole = TestPart.named("drilled-stack").result().getFeatures().get(0);

        assertThat(hole.getSegments().stream()
                        .mapToDouble(HoleSegment::getDiameter)
                        .toArray())
                .containsExactly(new double[] {24, 14, 9}, within(1e-6));
        assertThat(hole.getSegments().stream()
                        .mapToDouble(HoleSegment::getDepth)
                        .toArray())
                .containsExactly(new double[] {1.5, 7.5, 13}, within(1e-6));
        assertThat(hole.getFaces()).hasSize(6);
    }

    @Test
    void bladesAreNoTeeth() {
        assertThat(TestPart.named("impeller").result().getFeatures())
                .extracting(Feature::getType)
                .contains("THROUGH_HOLE")
                .doesNotContain("GEAR_TEETH");
    }

    /** Had the graph recognizer missed these cuts, their faces would be unexplained rather than misnamed. */
    @ParameterizedTest
    @ValueSource(strings = {"sawn-window", "slots", "dovetails", "curved-slots", "pocket"})
    void theFloorAndWallsOfACutAreNoPlanarFaces(String name) {
        Aag graph = TestPart.named(name).outcome().graphs().get(0);

        assertThat(new RuleRecognizer().recognize(graph))
                .filteredOn(candidate -> candidate.type() == FeatureType.PLANAR_FACE)
                .isEmpty();
    }

    private static void assertAsBuilt(TestPart part) {
        BodyResult body = part.result();
        List<Feature> extra = new ArrayList<>(body.getFeatures());
        List<Expectation> missing = new ArrayList<>();
        for (Expectation expectation : part.expected()) {
            extra.stream()
                    .filter(feature -> expectation.isMetBy(feature, body))
                    .findFirst()
                    .ifPresentOrElse(extra::remove, () -> missing.add(expectation));
        }
        assertThat(extra.stream()
                        .map(feature -> feature.getType() + " " + feature.getProfile() + " " + feature.getDimensions()))
                .as("found in %s instead of %s", part, missing)
                .isEmpty();
        assertThat(missing).as("missing from %s", part).isEmpty();
        assertThat(body.getFaces()).as(part.name()).noneMatch(face -> face.getRole() == FaceRole.UNEXPLAINED);
    }
}
