package io.swarf.recognition.shape;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import io.swarf.recognition.Proposal;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One width along a path that is not one straight line.
 *
 * @param length of the centre line
 * @param radius of the centre line where that is one arc, else 0; so is {@code angle}, in radians
 */
public record SlotPath(double width, double length, double radius, double angle) {
    /** The two sides keep their distance within this share of it. */
    private static final double EVEN = 0.01;

    /** A path is at least this many widths long; a groove round a core, which may as well be an island, more. */
    private static final double SHORTEST = 1.5;

    private static final double SHORTEST_RING = 12;
    private static final int MOST_SPANS = 200;

    /** The path of a contour with two round ends, or null. */
    public static @Nullable SlotPath within(Contour contour) {
        List<Integer> ends = new ArrayList<>();
        for (int i = 0; i < contour.spans().size(); i++) {
            if (Math.abs(contour.span(i).sweep() - Math.PI) < ContourShape.TANGENT) {
                ends.add(i);
            }
        }
        ends.sort(Comparator.comparingDouble(end -> contour.span(end).radius()));
        if (ends.size() < 2) {
            return null;
        }
        int first = Math.min(ends.get(0), ends.get(1));
        int second = Math.max(ends.get(0), ends.get(1));
        List<Span> back = new ArrayList<>(
                contour.spans().subList(second + 1, contour.spans().size()));
        back.addAll(contour.spans().subList(0, first));
        SlotPath path = between(contour.spans().subList(first + 1, second), back);
        return path != null && Math.abs(path.width - 2 * contour.span(first).radius()) <= EVEN * path.width
                ? path
                : null;
    }

    /** The path of a groove between a contour and its core, or null. */
    public static @Nullable SlotPath round(Contour outer, Contour core) {
        SlotPath path = between(outer.spans(), core.spans());
        return path != null && path.length >= SHORTEST_RING * path.width
                ? new SlotPath(path.width, path.length, 0, 0)
                : null;
    }

    /** The path between two walls, or null. */
    public static @Nullable SlotPath between(List<Span> one, List<Span> other) {
        boolean straight = one.size() == 1 && !one.get(0).isArc();
        if (one.isEmpty() || other.isEmpty() || straight || one.size() + other.size() > MOST_SPANS) {
            return null;
        }
        double firstLength = new Contour(one).length();
        double secondLength = new Contour(other).length();
        Interval gaps = firstLength < secondLength ? gaps(one, other) : gaps(other, one);
        double width = gaps.mid();
        double length = (firstLength + secondLength) / 2;
        // The longer side may turn sharp corners, but must not stray.
        Interval back = firstLength < secondLength ? gaps(other, one) : gaps(one, other);
        if (gaps.length() > EVEN * width || back.max() > Math.sqrt(2) * width || length < SHORTEST * width) {
            return null;
        }
        boolean arc = one.size() == 1 && other.size() == 1;
        double radius = (one.get(0).radius() + other.get(0).radius()) / 2;
        return new SlotPath(width, length, arc ? radius : 0, arc ? length / radius : 0);
    }

    /** Its sizes, where it has moved both walls outwards by {@code growth}. */
    public Proposal proposal(double growth) {
        return new Proposal(FeatureType.PATH_SLOT, "path", "One width along a path that is not one straight line")
                .size(Dimension.WIDTH, width + 2 * growth)
                .size(Dimension.LENGTH, length)
                .optional(Dimension.RADIUS, radius)
                .optional(Dimension.ANGLE, Math.toDegrees(angle));
    }

    private static Interval gaps(List<Span> from, List<Span> to) {
        Interval gaps = Interval.EMPTY;
        for (Span span : from) {
            for (double share : new double[] {0.25, 0.5, 0.75}) {
                Point2 point = span.pointAt(share);
                gaps = gaps.including(to.stream()
                        .mapToDouble(other -> other.distance(point))
                        .min()
                        .orElseThrow());
            }
        }
        return gaps;
    }
}
