package io.swarf.kernel.removal;

import static io.swarf.kernel.removal.Cuts.QUARTER;
import static io.swarf.kernel.removal.Cuts.circle;
import static io.swarf.kernel.removal.Cuts.loop;
import static io.swarf.kernel.removal.Cuts.prism;
import static io.swarf.kernel.removal.Cuts.rectangle;
import static io.swarf.kernel.removal.Cuts.turned;
import static io.swarf.kernel.removal.Cuts.walled;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Named.named;

import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CutMesherTest {
    private static final double DEFLECTION = 0.005;
    private static final Contour OBROUND = loop(0, 0, 0, 40, 0, 1, 40, 20, 0, 0, 20, 1);
    private static final Contour ELL = loop(0, 0, 0, 40, 0, 0, 40, 15, 0, 15, 15, 0, 15, 40, 0, 0, 40, 0);

    static Stream<Named<Cut>> cuts() {
        return Stream.of(
                named("upright, with an island", prism(0, 9, OBROUND, circle(20, 10, 4))),
                named("in two pieces", prism(0, 9, circle(0, 0, 5), rectangle(9, 20, 0, 4))),
                named("floor fillet", walled(List.of(OBROUND, circle(20, 10, 4)), 2, 0, -QUARTER, 0, 2, 0, 0, 12, 0)),
                named("draft round an inside corner", walled(List.of(ELL), 2, 0, 0, 0, 12, 0)),
                named("chamfered mouth", walled(List.of(ELL), 0, 0, 0, 0, 8, 0, -2, 10, 0)),
                named("undercut", walled(List.of(OBROUND), -3, 0, 0, -3, 4, 0, 0, 4, 0, 0, 9, 0)),
                named("drilled hole", turned(360, loop(0, 0, 0, 5, 3, 0, 5, 20, 0, 0, 20, 0))),
                named("ring of round section", turned(360, circle(20, 0, 4))),
                named("sector on the axis", turned(100, rectangle(0, 12, 0, 5))),
                named("hollow sector", turned(270, circle(20, 0, 4))));
    }

    @ParameterizedTest
    @MethodSource("cuts")
    void aMeshIsClosedAndHoldsTheCutsVolume(Cut cut) {
        List<Facet> mesh = CutMesher.triangles(cut, DEFLECTION);

        assertClosed(mesh);
        assertThat(Facet.volumeOf(mesh)).isCloseTo(cut.volume(), withinPercentage(0.25));
        assertThat(mesh)
                .allSatisfy(triangle ->
                        assertThat(cut.depth(triangle.centre(), 1)).isBetween(-3 * DEFLECTION, 3 * DEFLECTION));
    }

    @Test
    void aSectionMayShrinkToAPoint() {
        List<Facet> pyramid =
                CutMesher.triangles(walled(List.of(rectangle(0, 20, 0, 20)), 12, 0, 0, 0, 12, 0), DEFLECTION);

        assertClosed(pyramid);
        assertThat(Facet.volumeOf(pyramid)).isCloseTo(20 * 20 * 10 / 3.0, withinPercentage(0.25));
    }

    @Test
    void aSectionMayPartInTwo() {
        Contour dumbbell = loop(
                0, 0, 0, 20, 0, 0, 20, 9, 0, 30, 9, 0, 30, 0, 0, 50, 0, 0, 50, 20, 0, 30, 20, 0, 30, 11, 0, 20, 11, 0,
                20, 20, 0, 0, 20, 0);
        List<Facet> mesh = CutMesher.triangles(walled(List.of(dumbbell), 4, 0, 0, 0, 4, 0), DEFLECTION);
        double frustum = (20 * 20 * 20 - 12 * 12 * 12) / 6.0;
        double neck = 11;

        assertClosed(mesh);
        assertThat(Facet.volumeOf(mesh)).isCloseTo(2 * frustum + neck, withinPercentage(0.25));
    }

    private static void assertClosed(List<Facet> mesh) {
        List<List<Vec3>> forward = new ArrayList<>();
        List<List<Vec3>> backward = new ArrayList<>();
        for (Facet triangle : mesh) {
            for (int i = 0; i < 3; i++) {
                Vec3 from = triangle.corners().get(i);
                Vec3 to = triangle.corners().get((i + 1) % 3);
                forward.add(List.of(from, to));
                backward.add(List.of(to, from));
            }
        }
        assertThat(new HashSet<>(forward)).hasSameSizeAs(forward);
        assertThat(new HashSet<>(forward).containsAll(backward)).isTrue();
    }
}
