package io.swarf.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.Swarf;
import io.swarf.schema.Feature;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class CrowdedBlocksTest {
    private static final Set<String> TOLD_BY_PROFILE = Set.of("MULTI_FACET_HOLE", "STEP", "BLIND_STEP", "POCKET");

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(resources = "/parts/crowded/expected.txt", delimiter = '|')
    void everyCutKeepsItsTypeAndAllItsFaces(String part, String expected) {
        List<Feature> features = Swarf.create()
                .recognize(Path.of("src/test/resources/parts/crowded", part + ".step.gz"))
                .getBodies()
                .get(0)
                .getFeatures();

        assertThat(features)
                .filteredOn(feature -> !feature.getType().equals("PLANAR_FACE"))
                .map(CrowdedBlocksTest::describe)
                .containsExactlyInAnyOrder(expected.split("; "));
    }

    /** The set has one class for both kinds of chamfer. */
    private static String describe(Feature feature) {
        String type = feature.getType().replace("OBTUSE_", "");
        return type + (TOLD_BY_PROFILE.contains(type) ? " " + feature.getProfile() : "") + " " + feature.getFaces();
    }
}
