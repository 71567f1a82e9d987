package io.swarf.recognition.graph.section;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.plane.ConvexHull;
import io.swarf.kernel.plane.Point2;
import java.util.ArrayList;
import java.util.List;

/** A closed polygon. It runs anticlockwise where its area is positive. */
public record Polygon(List<Point2> corners) {
    /** Wide enough to leave something when a clearance test shrinks it from both sides. */
    private static final double STRIP_IN_SLACKS = 8;

    public static Polygon hull(List<Point2> points) {
        return new Polygon(points.isEmpty() ? List.of() : ConvexHull.of(points).corners());
    }

    /** A thin strip in front of a flat, as long as {@code along}: what pieces of one plane need clear between them. */
    public static Polygon stripBefore(Polygon along, Side flat, double slack) {
        Interval extent = extent(along.corners, flat.entry());
        Point2 start =
                flat.start().plus(flat.entry().times(extent.min() - flat.start().dot(flat.entry())));
        Point2 end = start.plus(flat.entry().times(extent.length()));
        Point2 out = flat.normal().times(STRIP_IN_SLACKS * slack);
        return new Polygon(List.of(start, end, end.plus(out), start.plus(out)));
    }

    public static Interval extent(List<Point2> points, Point2 direction) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (Point2 point : points) {
            min = Math.min(min, point.dot(direction));
            max = Math.max(max, point.dot(direction));
        }
        return points.isEmpty() ? new Interval(0, 0) : new Interval(min, max);
    }

    public Point2 corner(int index) {
        return corners.get(index % corners.size());
    }

    public double area() {
        double twice = 0;
        for (int i = 0; i < corners.size(); i++) {
            twice += corner(i).cross(corner(i + 1));
        }
        return twice / 2;
    }

    /** The centre of the area, or of the corners where there is no area. */
    public Point2 centre() {
        Point2 sum = new Point2(0, 0);
        Point2 moment = sum;
        double twice = 0;
        for (int i = 0; i < corners.size(); i++) {
            double cross = corner(i).cross(corner(i + 1));
            sum = sum.plus(corner(i));
            moment = moment.plus(corner(i).plus(corner(i + 1)).times(cross));
            twice += cross;
        }
        return twice > 0 ? moment.times(1 / (3 * twice)) : sum.times(1.0 / Math.max(1, corners.size()));
    }

    /** The part of a convex polygon that lies on the side of a line to which {@code inward} points. */
    public Polygon clip(Point2 onLine, Point2 inward) {
        double level = onLine.dot(inward);
        List<Point2> kept = new ArrayList<>(corners.size() + 1);
        for (int i = 0; i < corners.size(); i++) {
            Point2 from = corner(i);
            Point2 to = corner(i + 1);
            double a = from.dot(inward) - level;
            double b = to.dot(inward) - level;
            if (a >= 0) {
                kept.add(from);
            }
            if ((a >= 0) != (b >= 0)) {
                kept.add(from.plus(to.minus(from).times(a / (a - b))));
            }
        }
        return new Polygon(kept);
    }

    /** Whether a convex polygon holds a point, or misses it by no more than {@code slack}. */
    public boolean holds(Point2 point, double slack) {
        for (int i = 0; i < corners.size(); i++) {
            Point2 edge = corner(i + 1).minus(corner(i));
            double length = edge.length();
            if (length > slack && edge.cross(point.minus(corner(i))) < -slack * length) {
                return false;
            }
        }
        return true;
    }
}
