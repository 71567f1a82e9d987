package io.swarf.kernel.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.fixture.Bodies;
import io.swarf.kernel.math.EvenSequence;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.kernel.plane.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class CutProperties {
    private static final double QUARTER = Math.tan(Math.PI / 8);

    /** A 50 x 40 pocket, 12 deep, with R8 corners and an R2 floor fillet. */
    private static PrismCut pocket(Frame frame) {
        Contour contour = Contour.ofVertices(List.of(
                List.of(8.0, 0.0, 0.0),
                List.of(42.0, 0.0, QUARTER),
                List.of(50.0, 8.0, 0.0),
                List.of(50.0, 32.0, QUARTER),
                List.of(42.0, 40.0, 0.0),
                List.of(8.0, 40.0, QUARTER),
                List.of(0.0, 32.0, 0.0),
                List.of(0.0, 8.0, QUARTER)));
        return new PrismCut(
                frame,
                Region.of(contour),
                12,
                List.of(
                        new Span(new Point2(2, 0), new Point2(0, 2), -QUARTER),
                        Span.line(new Point2(0, 2), new Point2(0, 12))));
    }

    private static List<Cut> cuts(long seed) {
        Frame frame = Bodies.pose(seed);
        Region ring = Region.of(List.of(
                Contour.rectangle(new Interval(-20, 20), new Interval(-9, 9)), Contour.circle(new Point2(5, 1), 4)));
        Region tube = Region.of(Contour.circle(new Point2(12, 3), 4));
        return List.of(
                pocket(frame),
                new PrismCut(frame, ring, 7),
                new PrismCut(frame, ring, 3, List.of(Span.line(new Point2(0, 0), new Point2(-1, 3)))),
                new RevolvedCut(frame, tube, RevolvedCut.WHOLE_TURN),
                new RevolvedCut(frame, tube, 0.5 + Math.floorMod(seed, 5)),
                new RevolvedCut(
                        frame,
                        Region.of(Contour.rectangle(new Interval(0, 5), new Interval(0, 9))),
                        RevolvedCut.WHOLE_TURN));
    }

    @Property(tries = 8, seed = "3", shrinking = ShrinkingMode.OFF)
    void theVolumeIsThatOfThePointsItContains(@ForAll long seed) {
        for (Cut cut : cuts(seed)) {
            List<Vec3> points = points(cut, 20_000);
            double counted =
                    cut.envelopeVolume() * points.stream().filter(cut::contains).count() / points.size();

            assertThat(cut.volume()).isCloseTo(counted, within(0.005 * counted));
        }
    }

    @Property(tries = 20, seed = "4", shrinking = ShrinkingMode.OFF)
    void depthExtentAndTheRecordAgreeWithWhatItContains(@ForAll long seed) {
        Vec3 direction = Bodies.direction(new Random(seed));
        for (Cut cut : cuts(seed)) {
            Cut copy = CutAvro.fromAvro(CutAvro.toAvro(cut));
            Interval extent = cut.extent(direction);
            for (Vec3 point : points(cut, 300)) {
                assertThat(cut.depth(point, 5) > 0).isEqualTo(cut.contains(point));
                assertThat(copy.depth(point, 5)).isCloseTo(cut.depth(point, 5), within(1e-6));
                assertThat(!cut.contains(point) || extent.contains(point.dot(direction)))
                        .isTrue();
            }
        }
    }

    @Property(tries = 10, seed = "5", shrinking = ShrinkingMode.OFF)
    void aPrismIsTheSameSolidFromItsOtherEnd(@ForAll long seed) {
        PrismCut pocket = pocket(Bodies.pose(seed));
        PrismCut flipped = pocket.flipped();

        assertThat(flipped.frame().z().dot(pocket.frame().z())).isCloseTo(-1, within(1e-12));
        assertThat(points(pocket, 500))
                .allMatch(point -> Math.abs(flipped.depth(point, 5) - pocket.depth(point, 5)) < 1e-9);
    }

    @Test
    void aFloorFilletLeavesItsCornerStanding() {
        double section = 2000 - (4 - Math.PI) * 64;
        double corner = 4 - Math.PI;
        // By Pappus, the corner's centroid lies 0.2234 radii from the wall.
        double path = 2 * (34 + 24) + 2 * Math.PI * (8 - 2 * (10 - 3 * Math.PI) / (12 - 3 * Math.PI));

        assertThat(pocket(Frame.WORLD).volume()).isCloseTo(12 * section - corner * path, within(1e-3));
    }

    private static List<Vec3> points(Cut cut, int count) {
        List<Vec3> points = new ArrayList<>();
        for (int i = 1; i <= count; i++) {
            Vec3 share = EvenSequence.inCube(i);
            points.add(cut.pointOfEnvelope(share.x(), share.y(), share.z()));
        }
        return points;
    }
}
