package io.swarf.benchmarks.parts;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.Swarf;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.PartResult;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GeneratedPartsTest {
    @Test
    void aPlateHasTheVolumeAndFeaturesItWasGiven() {
        PartResult result = Swarf.create().recognize("plate", GeneratedParts.plate(4));

        assertThat(result.getWarnings()).isEmpty();
        BodyResult body = result.getBodies().get(0);
        double holes = Math.PI / 4 * (5 * 5 + 6.6 * 6.6) * 10;
        assertThat(body.getVolume()).isCloseTo(60 * 60 * 10 - holes - 2 * 12 * 8 * 4, within(1e-3));
        assertThat(types(body)).isEqualTo(Map.of("THROUGH_HOLE", 2L, "POCKET", 2L));
    }

    @Test
    void noFeatureOfALargePlateIsLost() {
        PartResult result = Swarf.create().recognize("plate", GeneratedParts.plate(1_000));

        assertThat(types(result.getBodies().get(0))).isEqualTo(Map.of("THROUGH_HOLE", 500L, "POCKET", 500L));
    }

    @Test
    void anAssemblysBodiesAreDistinct() {
        PartResult result = Swarf.create().recognize("assembly", GeneratedParts.assembly(5));

        assertThat(result.getBodies())
                .extracting(BodyResult::getVolume)
                .hasSize(5)
                .doesNotHaveDuplicates();
        assertThat(result.getBodies())
                .allSatisfy(body -> assertThat(body.getFeatures()).hasSize(12));
    }

    @Test
    void aFileReachesTheSizeAskedFor() {
        assertThat(GeneratedParts.ofSize(5_000_000).length).isBetween(5_000_000, 10_000_000);
    }

    private static Map<String, Long> types(BodyResult body) {
        return body.getFeatures().stream().collect(groupingBy(Feature::getType, counting()));
    }
}
