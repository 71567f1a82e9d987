package io.swarf.recognition.shape;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Overlay;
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

class ContourShapeTest {
    private static final Tolerance TOLERANCE = new Tolerance(1e-4, 1e-4);

    @Property(tries = 30, seed = "6", shrinking = ShrinkingMode.OFF)
    void aHexagonIsMeasuredAcrossItsFlatsInAnyPose(@ForAll long seed) {
        double turn = new Random(seed).nextDouble() * Math.PI;
        List<Point2> corners = new ArrayList<>();
        for (int i = 0; i < 6; i++) {
            corners.add(new Point2(7, -3).plus(Point2.polar(turn + i * Math.PI / 3), 10));
        }
        ContourShape shape = ContourShape.of(Contour.polygon(corners), TOLERANCE);

        assertThat(shape.profile()).isEqualTo("HEXAGONAL");
        assertThat(shape.width()).isCloseTo(10 * Math.sqrt(3), within(1e-9));
        assertThat(shape.sideLength()).isCloseTo(10, within(1e-9));
    }

    @Test
    void aRectangleWithCornerReliefsIsMeasuredBetweenItsWalls() {
        List<Region> pieces =
                new ArrayList<>(List.of(Region.of(Contour.rectangle(new Interval(0, 40), new Interval(0, 25)))));
        for (Point2 corner : List.of(new Point2(2, 2), new Point2(38, 2), new Point2(38, 23), new Point2(2, 23))) {
            pieces.add(Region.of(Contour.circle(corner, 3)));
        }
        ContourShape shape =
                ContourShape.of(Overlay.union(pieces, 1e-3).get(0).contours().get(0), TOLERANCE);

        assertThat(shape.profile()).isEqualTo("RECTANGULAR");
        assertThat(shape.length()).isCloseTo(40, within(1e-4));
        assertThat(shape.width()).isCloseTo(25, within(1e-4));
        assertThat(shape.cornerRadius()).isCloseTo(3, within(1e-4));
    }

    @Test
    void anArcSlotHasTheRadiusAndAngleOfItsCentreLine() {
        Point2 origin = new Point2(0, 0);
        List<Span> spans = new ArrayList<>(Span.arcs(origin, 44, 0, 1));
        spans.addAll(Span.arcs(Point2.polar(1).times(40), 4, 1, Math.PI));
        spans.addAll(Span.arcs(origin, 36, 1, -1));
        spans.addAll(Span.arcs(new Point2(40, 0), 4, Math.PI, Math.PI));

        assertThat(SlotPath.within(new Contour(spans)))
                .usingRecursiveComparison()
                .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-9, Double.class)
                .isEqualTo(new SlotPath(8, 40, 40, 1));
    }

    @Test
    void aStraightSlotAndAnUnevenGrooveAreNoPaths() {
        List<Span> obround = new ArrayList<>(Span.arcs(new Point2(30, 0), 4, -Math.PI / 2, Math.PI));
        obround.addAll(Span.arcs(new Point2(0, 0), 4, Math.PI / 2, Math.PI));
        Contour outer = Contour.rectangle(new Interval(0, 80), new Interval(0, 50));

        assertThat(SlotPath.within(Contour.joining(obround, 1e-6))).isNull();
        assertThat(SlotPath.round(outer, Contour.rectangle(new Interval(3, 77), new Interval(4, 46))))
                .isNull();
        assertThat(SlotPath.round(outer, Contour.rectangle(new Interval(3, 77), new Interval(3, 47))))
                .isEqualTo(new SlotPath(3, 248, 0, 0));
    }
}
