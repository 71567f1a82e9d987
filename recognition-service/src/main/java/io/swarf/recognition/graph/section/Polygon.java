package io.swarf.recognition.graph.section;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.plane.Point2;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A closed polygon. It runs anticlockwise where its area is positive. */
public record Polygon(List<Point2> corners) {
    private static final Comparator<Point2> LEFT_TO_RIGHT =
            (a, b) -> a.x() != b.x() ? Double.compare(a.x(), b.x()) : Double.compare(a.y(), b.y());

    /** Rectangles whose areas differ by less than this share count as equally small. */
    private static final double SAME_AREA = 1e-6;

    /** Wide enough to leave something when a clearance test shrinks it from both sides. */
    private static final double STRIP_IN_SLACKS = 8;

    /** The convex hull, by Andrew's monotone chain. */
    public static Polygon hull(List<Point2> points) {
        List<Point2> sorted = new ArrayList<>(points);
        sorted.sort(LEFT_TO_RIGHT);
        List<Point2> hull = new ArrayList<>();
        for (int pass = 0; pass < 2 && !sorted.isEmpty(); pass++) {
            int base = hull.size();
            for (int i = 0; i < sorted.size(); i++) {
                Point2 point = sorted.get(pass == 0 ? i : sorted.size() - 1 - i);
                while (hull.size() >= base + 2
                        && !turnsLeft(hull.get(hull.size() - 2), hull.get(hull.size() - 1), point)) {
                    hull.remove(hull.size() - 1);
                }
                hull.add(point);
            }
            hull.remove(hull.size() - 1);
        }
        return new Polygon(hull);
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

    private static boolean turnsLeft(Point2 a, Point2 b, Point2 c) {
        return b.minus(a).cross(c.minus(b)) > 0;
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

    /** The area of the rectangle around this that has a side along a unit vector. */
    public double rectangleArea(Point2 along) {
        return extent(corners, along).length() * extent(corners, along.left()).length();
    }

    /** The direction of one side of the smallest rectangle around a convex polygon; of equals, the narrowest. */
    public Point2 tightestDirection(double slack) {
        Point2 best = new Point2(1, 0);
        double leastArea = Double.POSITIVE_INFINITY;
        double leastWidth = Double.POSITIVE_INFINITY;
        for (int i = 0; i < corners.size(); i++) {
            Point2 edge = corner(i + 1).minus(corner(i));
            if (edge.length() > slack) {
                Point2 along = edge.unit();
                double width = extent(corners, along.left()).length();
                double area = extent(corners, along).length() * width;
                if (area < leastArea * (1 - SAME_AREA) || (area < leastArea * (1 + SAME_AREA) && width < leastWidth)) {
                    best = along;
                    leastArea = area;
                    leastWidth = width;
                }
            }
        }
        return best;
    }
}
