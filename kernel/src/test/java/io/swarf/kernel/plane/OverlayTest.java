package io.swarf.kernel.plane;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class OverlayTest {
    private static final double TOLERANCE = 0.004;

    @Test
    void cellsAreTestedInTheSameOrderEveryTime() {
        List<List<Point2>> runs = new ArrayList<>();
        for (int run = 0; run < 5; run++) {
            Overlay overlay = new Overlay(1e-4);
            for (int i = 0; i < 6; i++) {
                overlay.add(Span.arcs(new Point2(i, 0.3 * i * i), 3, 0, 2 * Math.PI));
            }
            List<Point2> asked = new ArrayList<>();
            assertThat(overlay.select(asked::add)).hasSize(1);
            runs.add(asked);
        }

        assertThat(runs).containsOnly(runs.get(0));
    }

    @Test
    void aBiteOutOfASquareIsAnExactArc() {
        List<Region> left = Overlay.difference(box(0, 0, 20, 20), disc(20, 9, 5), TOLERANCE);

        assertThat(left).hasSize(1);
        assertThat(left.get(0).spans())
                .hasSize(6)
                .filteredOn(Span::isArc)
                .singleElement()
                .satisfies(arc -> {
                    assertThat(arc.radius()).isCloseTo(5, within(1e-6));
                    assertThat(arc.centre().distance(new Point2(20, 9))).isLessThan(1e-6);
                });
        assertThat(left.get(0).area()).isCloseTo(400 - 12.5 * Math.PI, within(1e-5));
    }

    @Test
    void theCornerOutsideALargeRoundKeepsItsTips() {
        Region corner =
                Overlay.difference(box(0, 0, 50, 50), disc(0, 0, 50), TOLERANCE).get(0);

        assertThat(corner.spans()).hasSize(3);
        assertThat(corner.xs().min()).isCloseTo(0, within(1e-6));
        assertThat(corner.area()).isCloseTo(2500 - 625 * Math.PI, within(1e-6));
    }

    @Test
    void anIslandIsAnInnerContour() {
        Region ring =
                Overlay.difference(box(0, 0, 20, 20), disc(8, 9, 5), TOLERANCE).get(0);

        assertThat(ring.contours()).map(contour -> contour.spans().size()).containsExactly(4, 2);
        assertThat(ring.depth(8, 9, 100)).isCloseTo(-5, within(1e-6));
        assertThat(ring.depth(15, 9, 100)).isCloseTo(2, within(1e-6));
    }

    @Test
    void aDiscTurnedAboutAnAxisHasPappusVolume() {
        assertThat(disc(20, 3, 5).moment()).isCloseTo(20 * 25 * Math.PI, within(1e-9));
        Contour halfDisc = Contour.joining(Span.arcs(new Point2(0, 0), 3, -Math.PI / 2, Math.PI), 1e-9);
        assertThat(2 * Math.PI * Region.of(halfDisc).moment()).isCloseTo(36 * Math.PI, within(1e-9));
    }

    @Test
    void anEllipseIsFittedByFewArcsWithinTheTolerance() {
        List<Point2> points = new ArrayList<>();
        for (int i = 0; i <= 400; i++) {
            points.add(new Point2(20 * Math.cos(i * Math.PI / 200), 10 * Math.sin(i * Math.PI / 200)));
        }
        Region ellipse = Region.of(new Contour(ArcFit.of(points, TOLERANCE)));

        assertThat(ellipse.spans()).hasSizeLessThan(40);
        assertThat(points).allMatch(point -> Math.abs(ellipse.depth(point.x(), point.y(), 1)) <= TOLERANCE);
    }

    /** Whole numbers make many shapes touch, share sides and share circles. */
    @Property(tries = 150, seed = "20261220", shrinking = ShrinkingMode.OFF)
    void aUnionHoldsWhatItsPartsHoldAndNoMore(@ForAll long seed) {
        Random random = new Random(seed);
        List<Region> parts = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            int x = random.nextInt(12);
            int y = random.nextInt(12);
            int size = 1 + random.nextInt(6);
            parts.add(random.nextBoolean() ? disc(x, y, size) : box(x, y, x + size, y + 1 + random.nextInt(6)));
        }
        Region union = Region.together(Overlay.union(parts, TOLERANCE));

        for (int i = 0; i < 200; i++) {
            double x = random.nextDouble() * 24 - 6;
            double y = random.nextDouble() * 24 - 6;
            double deepest = parts.stream()
                    .mapToDouble(part -> part.depth(x, y, 1))
                    .max()
                    .orElseThrow();
            if (Math.abs(deepest) > 3 * TOLERANCE) {
                assertThat(union.contains(x, y)).as("%s, %s", x, y).isEqualTo(deepest > 0);
            }
        }
    }

    private static Region box(double x0, double y0, double x1, double y1) {
        return Region.of(Contour.polygon(
                List.of(new Point2(x0, y0), new Point2(x1, y0), new Point2(x1, y1), new Point2(x0, y1))));
    }

    private static Region disc(double x, double y, double radius) {
        return Region.of(Contour.circle(new Point2(x, y), radius));
    }
}
