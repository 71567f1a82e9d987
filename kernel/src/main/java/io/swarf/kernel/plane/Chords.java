package io.swarf.kernel.plane;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Turns spans into the polylines that JTS works on, and its rings back into contours with the arcs that they came from.
 *
 * <p>An arc's points lie at fixed angles of its circle, so that arcs of one circle share them, and each remembers its
 * arc. What no remembered arc explains is fitted.
 */
final class Chords {
    /** Coarser chords would make a small circle's corners look like a polygon's. */
    private static final int FEWEST_PER_TURN = 16;

    private static final int MOST_PER_TURN = 1 << 16;

    /** Spans that meet at a smaller sine touch rather than cross, and their meeting point stays where it is. */
    private static final double GRAZING = 0.05;

    private final double tolerance;
    private final Map<Coordinate, Span> arcOf = new HashMap<>();

    Chords(double tolerance) {
        this.tolerance = tolerance;
    }

    /** Points from a span's start to its end, whose chords sag by less than half the tolerance. */
    Coordinate[] along(Span span) {
        List<Coordinate> points = new ArrayList<>();
        points.add(coordinate(span.start()));
        if (span.isArc()) {
            double step = Math.copySign(step(span.radius()), span.bulge());
            double from = span.start().minus(span.centre()).angle() / step;
            double to = from + span.sweep() / step;
            double clear = 2 * tolerance / Math.abs(step * span.radius());
            for (double at = Math.ceil(from + clear); at < to - clear; at++) {
                points.add(remembered(span.centre().plus(Point2.polar(at * step), span.radius()), span));
            }
            if (points.size() == 1) {
                points.add(remembered(span.pointAt(0.5), span));
            }
        }
        points.add(coordinate(span.end()));
        return points.toArray(new Coordinate[0]);
    }

    /** The contour of a ring whose last point is its first. */
    Contour contour(Coordinate[] ring) {
        int count = ring.length - 1;
        @Nullable Span[] arcs = new Span[count];
        for (int i = 0; i < count; i++) {
            arcs[i] = arcUnder(ring[i], ring[i + 1]);
        }
        int first = startOfRun(ring, arcs);
        List<Span> spans = new ArrayList<>();
        for (int from = first, to = first; from < first + count; from = to) {
            Span arc = arcs[from % count];
            List<Point2> run = new ArrayList<>();
            while (to < first + count && isSameCircle(arc, arcs[to % count])) {
                run.add(point(ring[to++ % count]));
            }
            run.add(point(ring[to % count]));
            if (arc == null) {
                spans.addAll(ArcFit.of(run, tolerance));
            } else {
                addArc(run, arc, spans);
            }
        }
        for (int i = 0; i < spans.size(); i++) {
            meetExactly(spans, i, (i + 1) % spans.size());
        }
        return Contour.joining(spans, 2 * tolerance);
    }

    /** A step that is a power of two's share of a turn, so that nearly equal radii get the same one. */
    private double step(double radius) {
        double needed = Math.PI * Math.sqrt(radius / tolerance);
        int count = FEWEST_PER_TURN;
        while (count < needed && count < MOST_PER_TURN) {
            count *= 2;
        }
        return 2 * Math.PI / count;
    }

    private Coordinate remembered(Point2 point, Span arc) {
        Coordinate coordinate = coordinate(point);
        arcOf.putIfAbsent(coordinate, arc);
        return coordinate;
    }

    private @Nullable Span arcUnder(Coordinate from, Coordinate to) {
        Span arc = arcOf.get(from);
        if (arc == null || !isOn(arc, from, to)) {
            arc = arcOf.get(to);
        }
        return arc != null && isOn(arc, from, to) ? arc : null;
    }

    private boolean isOn(Span arc, Coordinate from, Coordinate to) {
        return isOn(arc, point(from))
                && isOn(arc, point(to))
                && isOn(arc, point(from).midpoint(point(to)));
    }

    private boolean isOn(Span arc, Point2 point) {
        return Math.abs(point.distance(arc.centre()) - arc.radius()) <= 2 * tolerance;
    }

    private boolean isSameCircle(@Nullable Span a, @Nullable Span b) {
        if (a == null || b == null) {
            return a == null && b == null;
        }
        return a.centre().distance(b.centre()) + Math.abs(a.radius() - b.radius()) <= 2 * tolerance;
    }

    /** Where one circle gives way to another or, failing that, the sharpest corner. */
    private int startOfRun(Coordinate[] ring, @Nullable Span[] arcs) {
        int sharpest = 0;
        double most = 0;
        for (int i = 0; i < arcs.length; i++) {
            int before = (i + arcs.length - 1) % arcs.length;
            if (!isSameCircle(arcs[before], arcs[i])) {
                return i;
            }
            Point2 corner = point(ring[i]);
            double turn = Math.abs(
                    corner.minus(point(ring[before])).turnTo(point(ring[i + 1]).minus(corner)));
            sharpest = turn > most ? i : sharpest;
            most = Math.max(most, turn);
        }
        return sharpest;
    }

    private static void addArc(List<Point2> run, Span circle, List<Span> spans) {
        double sweep = 0;
        for (int i = 1; i < run.size(); i++) {
            sweep += run.get(i - 1).minus(circle.centre()).turnTo(run.get(i).minus(circle.centre()));
        }
        spans.addAll(Span.arcs(
                circle.centre(),
                circle.radius(),
                run.get(0).minus(circle.centre()).angle(),
                sweep));
    }

    /** Chords cross a little off their arcs, so the corner is moved to where the true spans cross. */
    private void meetExactly(List<Span> spans, int at, int next) {
        Span before = spans.get(at);
        Span after = spans.get(next);
        if (at == next || (!before.isArc() && !after.isArc()) || before.length() == 0 || after.length() == 0) {
            return;
        }
        Point2 arriving = before.tangentAt(1);
        Point2 leaving = after.tangentAt(0);
        double sine = arriving.cross(leaving);
        Point2 corner = null;
        if (arriving.dot(leaving) < 0 && before.isArc() != after.isArc()) {
            corner = before.isArc() ? tipOfCusp(after.reversed(), before) : tipOfCusp(before, after);
        }
        if (corner == null && Math.abs(sine) > GRAZING) {
            corner = before.end()
                    .plus(arriving, after.start().minus(before.end()).cross(leaving) / sine);
        }
        if (corner != null) {
            spans.set(at, withEnd(before, corner));
            spans.set(next, withEnd(after.reversed(), corner).reversed());
        }
    }

    /** Snapping closes a cusp where it is narrower than the tolerance; its tip is where the line touches the circle. */
    private @Nullable Point2 tipOfCusp(Span line, Span arc) {
        Point2 arm = line.start().minus(arc.centre());
        double turn = Math.copySign(
                Math.acos(arc.radius() / arm.length()), arm.cross(line.end().minus(arc.centre())));
        Point2 tip = arc.centre().plus(Point2.polar(arm.angle() + turn), arc.radius());
        boolean touches = Span.line(line.start(), tip).distance(line.end()) <= 2 * tolerance;
        return touches && tip.distance(line.end()) <= 3 * Math.sqrt(arc.radius() * tolerance) ? tip : null;
    }

    private static Span withEnd(Span span, Point2 end) {
        double more = span.isArc() ? span.end().minus(span.centre()).turnTo(end.minus(span.centre())) : 0;
        return new Span(span.start(), end, Math.tan((span.sweep() + more) / 4));
    }

    private static Coordinate coordinate(Point2 point) {
        // Adding zero turns a negative zero, which hashes differently, into a plain one.
        return new Coordinate(point.x() + 0.0, point.y() + 0.0);
    }

    static Point2 point(Coordinate coordinate) {
        return new Point2(coordinate.x, coordinate.y);
    }
}
