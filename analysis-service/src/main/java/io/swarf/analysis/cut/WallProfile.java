package io.swarf.analysis.cut;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * The wall of a prism, stacked up from the sections of the sloping faces round it. Where their heights overlap, the
 * larger face decides; between them the wall is upright.
 */
final class WallProfile {
    /** A stretch of wall that opens upwards by {@code opening}. */
    private record Stretch(Interval heights, double opening, double bulge) {}

    private final List<Stretch> stretches = new ArrayList<>();
    private final Interval heights;

    /** {@code slopes} stand to the frame's z as {@link Stance#SLOPE}. */
    WallProfile(CutStock work, Frame frame, List<Node> slopes, Interval heights) {
        List<Node> largestFirst = new ArrayList<>(slopes);
        largestFirst.sort(Comparator.comparingLong(node -> -Ties.rank(node.area())));
        double slack = work.skin.slack();
        for (Node node : largestFirst) {
            Interval own = work.extent(List.of(node), frame.origin(), frame.z()).intersection(heights);
            if (own.length() > slack
                    && stretches.stream()
                            .allMatch(other -> other.heights().intersection(own).length() <= slack)) {
                stretches.add(stretch(node, frame, own));
            }
        }
        stretches.sort(Comparator.comparingDouble(stretch -> stretch.heights().min()));
        this.heights = heights;
    }

    boolean isEmpty() {
        return stretches.isEmpty();
    }

    /** How much wider the top is than the bottom, on each side. */
    double opening() {
        return stretches.stream().mapToDouble(Stretch::opening).sum();
    }

    /** The longest range of heights over which the wall is upright; it may have no length. */
    Interval upright() {
        Interval longest = new Interval(heights.min(), heights.min());
        double from = heights.min();
        for (Stretch stretch : stretches) {
            longest = stretch.heights().min() - from > longest.length()
                    ? new Interval(from, stretch.heights().min())
                    : longest;
            from = stretch.heights().max();
        }
        return heights.max() - from > longest.length() ? new Interval(from, heights.max()) : longest;
    }

    /** The wall in inset and z from the bottom, with no inset at a height that lies within no stretch. */
    List<Span> spans(double level, double tolerance) {
        double inset = 0;
        for (Stretch stretch : stretches) {
            inset += stretch.heights().mid() < level ? stretch.opening() : 0;
        }
        List<Span> spans = new ArrayList<>();
        Point2 at = new Point2(inset, 0);
        for (Stretch stretch : stretches) {
            at = riseTo(at, stretch.heights().min() - heights.min(), tolerance, spans);
            double top = heights.max() - stretch.heights().max() > tolerance
                    ? stretch.heights().max()
                    : heights.max();
            Point2 end = new Point2(at.x() - stretch.opening(), top - heights.min());
            spans.add(new Span(at, end, stretch.bulge()));
            at = end;
        }
        riseTo(at, heights.length(), tolerance, spans);
        return spans;
    }

    private static Point2 riseTo(Point2 from, double z, double tolerance, List<Span> spans) {
        if (z - from.y() <= tolerance) {
            return from;
        }
        spans.add(Span.line(from, new Point2(from.x(), z)));
        return new Point2(from.x(), z);
    }

    private static Stretch stretch(Node node, Frame frame, Interval heights) {
        if (node.isPlanar()) {
            double rise = node.planeNormal().dot(frame.z());
            return new Stretch(heights, heights.length() * rise / Math.sqrt(1 - rise * rise), 0);
        }
        if (node.surface() instanceof Cone cone) {
            return new Stretch(heights, heights.length() * Math.tan(cone.halfAngle()), 0);
        }
        Axial blend = (Axial) node.surface();
        double radius = blend instanceof Torus torus ? torus.minorRadius() : blend.radiusAt(0);
        double centre = frame.toLocal(blend.frame().origin()).z();
        double low = angle((heights.min() - centre) / radius);
        double high = angle((heights.max() - centre) / radius);
        return new Stretch(
                heights,
                radius * Math.abs(Math.cos(high) - Math.cos(low)),
                Math.tan((high - low) / 4) * (node.sameSense() ? 1 : -1));
    }

    /** Near a blend's level end, rounding in the height would be magnified into the angle. */
    private static double angle(double sine) {
        return Math.abs(sine) > 1 - 1e-6 ? Math.copySign(Math.PI / 2, sine) : Math.asin(sine);
    }
}
