package io.swarf.kernel.plane;

import io.swarf.kernel.math.Interval;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A directed line or circular arc, of less than a whole turn. */
public final class Span {
    /** An arc with less bulge than this is a line: its centre would be lost to rounding. */
    private static final double STRAIGHT = 1e-7;

    private static final double TURN = 2 * Math.PI;

    private final Point2 start;
    private final Point2 end;
    private final double bulge;
    private final Point2 centre;
    private final double radius;

    /** {@code bulge} is the tangent of a quarter of the arc, positive anticlockwise, and 0 for a line. */
    public Span(Point2 start, Point2 end, double bulge) {
        this.start = start;
        this.end = end;
        this.bulge = Math.abs(bulge) < STRAIGHT ? 0 : bulge;
        centre = this.bulge == 0
                ? start
                : start.midpoint(end).plus(end.minus(start).left(), (1 - bulge * bulge) / (4 * bulge));
        radius = centre.distance(start);
    }

    public static Span line(Point2 start, Point2 end) {
        return new Span(start, end, 0);
    }

    /** The arc from an angle through a signed sweep, in two halves where that is more than half a turn. */
    public static List<Span> arcs(Point2 centre, double radius, double from, double sweep) {
        int count = Math.abs(sweep) > Math.PI + STRAIGHT ? 2 : 1;
        List<Span> arcs = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            arcs.add(new Span(
                    centre.plus(Point2.polar(from + sweep * i / count), radius),
                    centre.plus(Point2.polar(from + sweep * (i + 1) / count), radius),
                    Math.tan(sweep / count / 4)));
        }
        return arcs;
    }

    /** The arc through three points; a line where they are in line. */
    public static Span through(Point2 start, Point2 between, Point2 end) {
        return new Span(start, end, Math.tan(between.minus(start).turnTo(end.minus(between)) / 2));
    }

    public Point2 start() {
        return start;
    }

    public Point2 end() {
        return end;
    }

    public double bulge() {
        return bulge;
    }

    public boolean isArc() {
        return bulge != 0;
    }

    /** An arc's centre. */
    public Point2 centre() {
        return centre;
    }

    /** An arc's radius; 0 for a line. */
    public double radius() {
        return radius;
    }

    /** The angle through which it turns, positive to the left. */
    public double sweep() {
        return 4 * Math.atan(bulge);
    }

    public double length() {
        return isArc() ? radius * Math.abs(sweep()) : start.distance(end);
    }

    /** The point a share of the way along it. */
    public Point2 pointAt(double share) {
        if (!isArc()) {
            return start.plus(end.minus(start), share);
        }
        Point2 arm = start.minus(centre);
        double angle = share * sweep();
        return centre.plus(arm, Math.cos(angle)).plus(arm.left(), Math.sin(angle));
    }

    /** The unit direction of travel a share of the way along it. */
    public Point2 tangentAt(double share) {
        return isArc()
                ? pointAt(share).minus(centre).left().times(Math.signum(bulge) / radius)
                : end.minus(start).unit();
    }

    public Span reversed() {
        return new Span(end, start, -bulge);
    }

    /** The stretch between two shares of its length. */
    public Span part(double from, double to) {
        return new Span(pointAt(from), pointAt(to), Math.tan(sweep() * (to - from) / 4));
    }

    /** The share of an arc's length at which it lies furthest in a direction; above 1 if it ends before that. */
    public double shareTowards(Point2 direction) {
        double turn = start.minus(centre).turnTo(direction) * Math.signum(bulge);
        return (turn < 0 ? turn + TURN : turn) / Math.abs(sweep());
    }

    /** The range that it covers along a unit direction. */
    public Interval extent(Point2 direction) {
        double first = start.dot(direction);
        double last = end.dot(direction);
        double min = Math.min(first, last);
        double max = Math.max(first, last);
        if (isArc()) {
            double middle = centre.dot(direction);
            max = passes(centre.x() + radius * direction.x(), centre.y() + radius * direction.y())
                    ? middle + radius
                    : max;
            min = passes(centre.x() - radius * direction.x(), centre.y() - radius * direction.y())
                    ? middle - radius
                    : min;
        }
        return new Interval(min, max);
    }

    public double distance(Point2 point) {
        return distance(point.x(), point.y());
    }

    double distance(double x, double y) {
        if (!isArc()) {
            double dx = end.x() - start.x();
            double dy = end.y() - start.y();
            double along = ((x - start.x()) * dx + (y - start.y()) * dy) / (dx * dx + dy * dy);
            double share = along > 0 ? Math.min(along, 1) : 0;
            return norm(x - start.x() - share * dx, y - start.y() - share * dy);
        }
        double out = norm(x - centre.x(), y - centre.y());
        double scale = radius / out;
        return out == 0 || passes(centre.x() + (x - centre.x()) * scale, centre.y() + (y - centre.y()) * scale)
                ? Math.abs(out - radius)
                : Math.min(norm(x - start.x(), y - start.y()), norm(x - end.x(), y - end.y()));
    }

    /** Whether a ray from a point towards +x crosses it an odd number of times. */
    boolean isCrossedFrom(double x, double y) {
        double dy = end.y() - start.y();
        double side = leftOfChord(x, y);
        if (side == 0) {
            // Both tests below must see a point of the chord on one side of it.
            side = dy == 0 ? end.x() - start.x() : -dy;
        }
        boolean chord = (start.y() > y) != (end.y() > y) && side * dy > 0;
        return chord != (side * bulge < 0 && norm(x - centre.x(), y - centre.y()) < radius);
    }

    /** The signed area that it sweeps as seen from a point. */
    double areaFrom(Point2 apex) {
        double sweep = isArc() ? sweep() : 0;
        return (start.minus(apex).cross(end.minus(apex)) + radius * radius * (sweep - Math.sin(sweep))) / 2;
    }

    /** Its share of the integral of x over an enclosed area, by Green's theorem. */
    double moment() {
        double dy = end.y() - start.y();
        double chord = dy * (start.x() * start.x() + start.x() * end.x() + end.x() * end.x()) / 6;
        if (!isArc()) {
            return chord;
        }
        // A circular segment's moment about its centre is a twelfth of its chord cubed, across that chord.
        double segment = radius * radius * (sweep() - Math.sin(sweep())) / 2;
        double squared = end.minus(start).dot(end.minus(start));
        return chord + segment * centre.x() + squared * dy / 12;
    }

    /** Whether a point of an arc's circle is on the arc. */
    private boolean passes(double x, double y) {
        return leftOfChord(x, y) * bulge < 0;
    }

    private double leftOfChord(double x, double y) {
        return (end.x() - start.x()) * (y - start.y()) - (end.y() - start.y()) * (x - start.x());
    }

    private static double norm(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Span that
                && start.distance(that.start) == 0
                && end.distance(that.end) == 0
                && bulge == that.bulge;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(start.x()) + Double.hashCode(end.y());
    }

    @Override
    public String toString() {
        return "[" + start.x() + ", " + start.y() + ", " + bulge + "]";
    }
}
