package io.swarf.revisions;

import static io.swarf.revisions.RevisionParts.changes;
import static io.swarf.revisions.RevisionParts.disguised;
import static io.swarf.revisions.RevisionParts.onlyBody;
import static io.swarf.revisions.RevisionParts.step;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.kernel.math.Vec3;
import io.swarf.schema.BodyComparison;
import io.swarf.schema.FeatureChange;
import io.swarf.schema.ValueChange;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each shape is added, removed, shifted and resized, with both files shuffled, moved and restated under several seeds. */
class OneEditTest {
    private static final int SEEDS = Integer.getInteger("seeds", 2);

    /** The shift that the script gives a shape which both x and y place. */
    private static final double SHIFT_X = 5.5;

    private static final double SHIFT_Y = 3;

    static Stream<Arguments> shapes() {
        return Stream.of(RevisionParts.FOLDER.toFile().list())
                .filter(file -> file.endsWith(".resized.step.gz"))
                .map(file -> file.replace(".resized.step.gz", ""))
                .sorted()
                .flatMap(shape ->
                        IntStream.range(0, SEEDS).mapToObj(seed -> Arguments.of(shape, 2L * shape.hashCode() + seed)));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void addedOrRemoved(String shape, long seed) {
        String without = step(shape.substring(0, shape.indexOf('.')));
        BodyComparison added = onlyBody(disguised(without, seed + 2), disguised(step(shape), seed));
        BodyComparison removed = onlyBody(disguised(step(shape), seed + 2), disguised(without, seed));

        boolean protrudes = shape.endsWith("boss");
        // A boss raises the stock, which makes a feature of the land round it.
        assertThat(changes(added))
                .extracting(FeatureChange::getChange)
                .containsOnly("ADDED")
                .hasSize(protrudes ? 2 : 1);
        assertThat(changes(removed))
                .extracting(FeatureChange::getChange)
                .containsOnly("REMOVED")
                .hasSize(protrudes ? 2 : 1);
        assertThat(added.getReworkable()).isEqualTo(!protrudes);
        assertThat(removed.getReworkable()).isEqualTo(protrudes);
        assertThat(added.getNewWork().getSetups()).isNotEmpty();
        assertThat(added.getOldWork().getSetups()).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void resized(String shape, long seed) {
        BodyComparison body = onlyBody(disguised(step(shape), seed + 2), disguised(step(shape + ".resized"), seed));

        assertThat(changes(body)).singleElement().satisfies(feature -> {
            assertThat(feature.getChange()).isEqualTo("RESIZED");
            assertThat(feature.getValues())
                    .filteredOn(value -> value.getOld() instanceof Double)
                    .as("a size that grew by 1.5, as a radius did, or as a triangle's height did")
                    .anyMatch(value -> isOneOf((Double) value.getNew$() - (Double) value.getOld(), 1.5, 3, 2.25));
        });
        assertThat(body.getReworkable()).isEqualTo(!shape.endsWith("boss") && !shape.endsWith("corner-radius"));
    }

    static Stream<Arguments> shiftable() {
        return shapes().filter(
                        shape -> Files.exists(RevisionParts.FOLDER.resolve(shape.get()[0] + ".shifted.step.gz")));
    }

    @ParameterizedTest
    @MethodSource("shiftable")
    void shifted(String shape, long seed) {
        BodyComparison body = onlyBody(disguised(step(shape), seed + 2), disguised(step(shape + ".shifted"), seed));

        assertThat(changes(body)).singleElement().satisfies(feature -> {
            assertThat(feature.getChange()).isEqualTo("MOVED");
            assertThat(feature.getValues()).extracting(ValueChange::getName).containsExactly("centre");
            ValueChange centre = feature.getValues().get(0);
            assertThat(pointOf(centre.getOld()).distance(pointOf(centre.getNew$())))
                    .matches(shift -> isOneOf(shift, SHIFT_X, SHIFT_Y, Math.hypot(SHIFT_X, SHIFT_Y)));
        });
        assertThat(body.getReworkable()).isFalse();
    }

    private static boolean isOneOf(double value, double... choices) {
        return Arrays.stream(choices).anyMatch(choice -> Math.abs(value - choice) < 1e-3);
    }

    private static Vec3 pointOf(Object value) {
        List<?> xyz = (List<?>) value;
        return new Vec3((Double) xyz.get(0), (Double) xyz.get(1), (Double) xyz.get(2));
    }
}
