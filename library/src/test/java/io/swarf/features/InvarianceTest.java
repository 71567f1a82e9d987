package io.swarf.features;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.math.Vec3;
import io.swarf.schema.Approach;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongUnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;

/** The result depends on the shape alone. {@link FeatureTypesTest} holds split parts to the values of whole ones. */
class InvarianceTest {
    /** Sizes on splines are estimates; all others agree to rounding. */
    private static final double AGREEMENT = 1e-3;

    @Provide
    Arbitrary<TestPart> parts() {
        return Arbitraries.of(TestPart.all());
    }

    @Property(tries = 200, seed = "20261220", shrinking = ShrinkingMode.OFF)
    void poseUnitsOrderAndSplitsChangeNothing(
            @ForAll("parts") TestPart whole, @ForAll boolean split, @ForAll long seed) {
        TestPart part = split ? whole.split() : whole;
        Disguise disguise =
                new Disguise(part.step(), seed).moved().inOtherUnits().shuffled();

        Map<String, Feature> before = byTypeAndFaces(part.result(), disguise::numberOf);
        Map<String, Feature> after = byTypeAndFaces(TestPart.recognize(disguise.step()), face -> face);

        assertThat(after.keySet()).as(part.name()).isEqualTo(before.keySet());
        before.forEach((key, feature) -> assertAlike(part + " " + key, feature, after.get(key), disguise));
    }

    private static Map<String, Feature> byTypeAndFaces(BodyResult body, LongUnaryOperator renumber) {
        Map<String, Feature> features = new TreeMap<>();
        for (Feature feature : body.getFeatures()) {
            List<Long> faces = feature.getFaces().stream()
                    .map(face -> renumber.applyAsLong(face))
                    .sorted()
                    .toList();
            features.put(feature.getType() + " " + feature.getProfile() + " " + faces, feature);
        }
        return features;
    }

    private static void assertAlike(String what, Feature before, Feature after, Disguise disguise) {
        assertThat(after.getDimensions().keySet())
                .as(what)
                .isEqualTo(before.getDimensions().keySet());
        before.getDimensions()
                .forEach((name, value) -> assertThat(after.getDimensions().get(name))
                        .as("%s %s", what, name)
                        .isCloseTo(value, within(AGREEMENT * Math.max(1, value))));
        List<Vec3> directions = linearApproaches(after);
        assertThat(directions).as("%s approaches", what).hasSameSizeAs(linearApproaches(before));
        for (Vec3 direction : linearApproaches(before)) {
            assertThat(directions)
                    .as("%s approaches", what)
                    .anyMatch(found -> found.distance(disguise.turned(direction)) < AGREEMENT);
        }
    }

    /** A turning tool may come from any side, so its direction is only an example. */
    private static List<Vec3> linearApproaches(Feature feature) {
        return feature.getApproaches().stream()
                .filter(approach -> !approach.getTurning())
                .map(Approach::getDirection)
                .map(xyz -> new Vec3(xyz.get(0), xyz.get(1), xyz.get(2)))
                .toList();
    }
}
