package io.swarf.recognition.shape;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/**
 * The smallest rectangle round some nodes, seen along a direction.
 *
 * @param centre level with the highest point of the nodes along that direction
 * @param heights the nodes' extent along that direction
 */
public record Footprint(Vec3 centre, double length, double width, Interval heights) {
    /** Rectangles within this share of each other's area tie, and the longer wins, so that pose does not decide. */
    private static final double TIE = 1e-6;

    /**
     * Tries the direction of each side of the convex hull of the nodes' edge points, then measures the best one exactly.
     * The cost is the square of the hull's size.
     */
    public static Footprint of(Solid solid, Collection<Node> nodes, Vec3 direction) {
        Frame frame = Frame.of(Vec3.ZERO, direction);
        List<Vec3> points = new ArrayList<>();
        for (Node node : nodes) {
            for (int face : node.faces()) {
                for (int edge : solid.edgesOf(face)) {
                    for (Vec3 point : solid.edgePoints(edge)) {
                        points.add(frame.directionToLocal(point));
                    }
                }
            }
        }
        Vec3 side = bestSide(hull(points));
        Vec3 along = frame.direction(side.x(), side.y(), 0);
        Vec3 across = direction.cross(along);
        Interval first = extent(solid, nodes, along);
        Interval second = extent(solid, nodes, across);
        Interval heights = extent(solid, nodes, direction);
        Vec3 centre = along.times(first.mid()).plus(across, second.mid()).plus(direction, heights.max());
        return new Footprint(
                centre, Math.max(first.length(), second.length()), Math.min(first.length(), second.length()), heights);
    }

    public static Interval extent(Solid solid, Collection<Node> nodes, Vec3 direction) {
        Interval extent = Interval.EMPTY;
        for (Node node : nodes) {
            for (int face : node.faces()) {
                extent = extent.union(solid.extent(face, direction));
            }
        }
        return extent;
    }

    private static Vec3 bestSide(List<Vec3> hull) {
        Vec3 best = Vec3.X;
        double least = Double.POSITIVE_INFINITY;
        double longest = 0;
        for (int i = 0; i < hull.size(); i++) {
            Vec3 step = hull.get((i + 1) % hull.size()).minus(hull.get(i));
            Vec3 side = new Vec3(step.x(), step.y(), 0).unit();
            double length = span(hull, side.x(), side.y());
            double width = span(hull, -side.y(), side.x());
            double area = length * width;
            boolean longer = Math.max(length, width) > longest;
            if (length > 0 && area < least * (longer ? 1 + TIE : 1 - TIE)) {
                least = area;
                longest = Math.max(length, width);
                best = side;
            }
        }
        return best;
    }

    private static double span(List<Vec3> points, double x, double y) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (Vec3 point : points) {
            double along = point.x() * x + point.y() * y;
            min = Math.min(min, along);
            max = Math.max(max, along);
        }
        return max - min;
    }

    /** Andrew's monotone chain, in x and y. */
    private static List<Vec3> hull(List<Vec3> points) {
        points.sort((a, b) -> a.x() == b.x() ? Double.compare(a.y(), b.y()) : Double.compare(a.x(), b.x()));
        List<Vec3> hull = new ArrayList<>();
        for (int pass = 0; pass < 2 && !points.isEmpty(); pass++) {
            int base = hull.size();
            for (Vec3 point : points) {
                while (hull.size() >= base + 2
                        && !turnsLeft(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(point);
            }
            hull.remove(hull.size() - 1);
            Collections.reverse(points);
        }
        return hull;
    }

    private static boolean turnsLeft(Vec3 a, Vec3 b, Vec3 c) {
        return (b.x() - a.x()) * (c.y() - a.y()) > (b.y() - a.y()) * (c.x() - a.x());
    }
}
