package io.swarf.recognition.graph.section;

import io.swarf.kernel.plane.Point2;
import java.util.ArrayList;
import java.util.List;

/**
 * A wall seen along its sweep: a directed stretch with the air on its left.
 *
 * @param surface the wall's group in the adjacency graph, or {@link #INFERRED}
 * @param points from start to end; chords of a curved wall
 * @param entry the unit direction at the start
 * @param exit the unit direction at the end
 * @param centre of an {@link Kind#ARC}, as are {@code radius} and {@code span}
 */
public record Side(
        Kind kind,
        int surface,
        List<Point2> points,
        Point2 entry,
        Point2 exit,
        Point2 centre,
        double radius,
        double span) {
    /** The surface of a side that the part does not show. */
    public static final int INFERRED = -1;

    static final double TURN = 2 * Math.PI;
    private static final double CHORD_ANGLE = Math.PI / 12;

    /** An {@code ARC} is hollow, as a cutter leaves it; a bulging one is {@code FREE}. */
    public enum Kind {
        FLAT,
        ARC,
        FREE
    }

    public static Side flat(int surface, Point2 start, Point2 end, Point2 direction) {
        return new Side(Kind.FLAT, surface, List.of(start, end), direction, direction, start, 0, 0);
    }

    public static Side arc(int surface, Point2 centre, double radius, double startAngle, double span) {
        int chords = Math.max(2, (int) Math.round(span / CHORD_ANGLE));
        List<Point2> points = new ArrayList<>(chords + 1);
        for (int i = 0; i <= chords; i++) {
            points.add(centre.plus(Point2.polar(startAngle + span * i / chords).times(radius)));
        }
        return new Side(
                Kind.ARC,
                surface,
                points,
                Point2.polar(startAngle).left(),
                Point2.polar(startAngle + span).left(),
                centre,
                radius,
                span);
    }

    public static Side free(int surface, List<Point2> points) {
        int last = points.size() - 1;
        Point2 entry = points.get(1).minus(points.get(0)).unit();
        Point2 exit = points.get(last).minus(points.get(last - 1)).unit();
        return new Side(Kind.FREE, surface, points, entry, exit, points.get(0), 0, 0);
    }

    /** An angle brought into [0, 2π). */
    static double wrap(double angle) {
        return angle - TURN * Math.floor(angle / TURN);
    }

    public boolean isFlat() {
        return kind == Kind.FLAT;
    }

    public boolean isArc() {
        return kind == Kind.ARC;
    }

    public Point2 start() {
        return points.get(0);
    }

    public Point2 end() {
        return points.get(points.size() - 1);
    }

    /** The direction into the air: of a flat anywhere, of an arc at its middle. */
    public Point2 normal() {
        return isArc() ? Point2.polar(startAngle() + span / 2).times(-1) : entry.left();
    }

    public double startAngle() {
        return entry.right().angle();
    }

    /** How far a point lies in front of a flat. */
    public double heightOf(Point2 point) {
        return leftOf(start(), entry, point);
    }

    /** How far a point lies to the left of a line with a unit direction. */
    static double leftOf(Point2 onLine, Point2 direction, Point2 point) {
        return direction.x() * (point.y() - onLine.y()) - direction.y() * (point.x() - onLine.x());
    }

    /** Where the lines of two flats that are not parallel cross; for curves, their tangents at this end and that start. */
    public Point2 cornerWith(Side next) {
        return end().plus(exit.times(next.start().minus(end()).cross(next.entry) / exit.cross(next.entry)));
    }

    /** This side continued over a later one on the same surface. */
    public Side joinedWith(Side later, double angular) {
        if (isFlat()) {
            Point2 start = later.start().dot(entry) < start().dot(entry) ? later.start() : start();
            Point2 end = later.end().dot(entry) > end().dot(entry) ? later.end() : end();
            return flat(surface, start, end, entry);
        }
        double offset = wrap(later.startAngle() - startAngle() + angular) - angular;
        return arc(surface, centre, radius, startAngle(), Math.min(TURN, Math.max(span, offset + later.span)));
    }
}
