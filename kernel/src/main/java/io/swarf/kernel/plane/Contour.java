package io.swarf.kernel.plane;

import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** A closed loop of spans, head to tail. It runs anticlockwise where its area is positive. */
public record Contour(List<Span> spans) {
    public Contour {
        spans = List.copyOf(spans);
    }

    public static Contour polygon(List<Point2> corners) {
        List<Span> spans = new ArrayList<>(corners.size());
        for (int i = 0; i < corners.size(); i++) {
            spans.add(Span.line(corners.get(i), corners.get((i + 1) % corners.size())));
        }
        return new Contour(spans);
    }

    public static Contour rectangle(Interval xs, Interval ys) {
        return polygon(List.of(
                new Point2(xs.min(), ys.min()),
                new Point2(xs.max(), ys.min()),
                new Point2(xs.max(), ys.max()),
                new Point2(xs.min(), ys.max())));
    }

    public static Contour circle(Point2 centre, double radius) {
        // Ends from sines would leave a gap that a ray along the diameter slips through.
        Point2 right = new Point2(centre.x() + radius, centre.y());
        Point2 left = new Point2(centre.x() - radius, centre.y());
        return new Contour(List.of(new Span(right, left, 1), new Span(left, right, 1)));
    }

    /**
     * The loop along spans in their order. Gaps wider than the tolerance are bridged by lines; narrower ones are closed,
     * spans no longer than that are dropped, and spans in a row on one line or circle become one.
     */
    public static Contour joining(List<Span> pieces, double tolerance) {
        List<Span> spans = merged(pieces, tolerance);
        if (!spans.isEmpty()) {
            // Taking the first span round to the end closes the loop as any other joint is closed.
            Span first = spans.remove(0);
            append(spans, first, tolerance);
        }
        if (!spans.isEmpty()
                && spans.get(spans.size() - 1).end().distance(spans.get(0).start()) > tolerance) {
            spans.add(closing(spans));
        }
        for (int i = 0; i < spans.size(); i++) {
            Span span = spans.get(i);
            spans.set(
                    i, new Span(span.start(), spans.get((i + 1) % spans.size()).start(), span.bulge()));
        }
        return new Contour(spans);
    }

    /** The same for a chain that stays open. */
    public static List<Span> merged(List<Span> pieces, double tolerance) {
        List<Span> spans = new ArrayList<>(pieces.size());
        for (Span piece : pieces) {
            if (piece.length() > tolerance) {
                append(spans, piece, tolerance);
            }
        }
        return spans;
    }

    /** The line from the end of a chain back to its start. */
    public static Span closing(List<Span> chain) {
        Point2 last = chain.get(chain.size() - 1).end();
        Point2 first = chain.get(0).start();
        return Span.line(/* start= */ last, /* end= */ first);
    }

    private static void append(List<Span> spans, Span next, double tolerance) {
        if (!spans.isEmpty() && spans.get(spans.size() - 1).end().distance(next.start()) > tolerance) {
            append(
                    spans,
                    Span.line(/* start= */ spans.get(spans.size() - 1).end(), /* end= */ next.start()),
                    tolerance);
        }
        Span joined = spans.isEmpty() ? null : joined(spans.get(spans.size() - 1), next, tolerance);
        if (joined == null) {
            spans.add(next);
        } else {
            spans.remove(spans.size() - 1);
            if (joined.length() > tolerance) {
                spans.add(joined);
            }
        }
    }

    private static @Nullable Span joined(Span first, Span next, double tolerance) {
        if (!first.isArc() && !next.isArc()) {
            Point2 chord = next.end().minus(first.start());
            double off = Math.abs(chord.cross(first.end().minus(first.start())));
            // A quarter of the tolerance, since the errors of many joins add up.
            return off <= tolerance / 4 * chord.length() ? Span.line(first.start(), next.end()) : null;
        }
        double sweep = first.sweep() + next.sweep();
        boolean oneCircle = first.bulge() * next.bulge() > 0
                && first.centre().distance(next.centre()) <= tolerance
                && first.start().distance(next.end()) > first.radius() * (Math.abs(sweep) > Math.PI ? 0.5 : 0);
        return oneCircle && Math.abs(sweep) < 2 * Math.PI
                ? new Span(first.start(), next.end(), Math.tan(sweep / 4))
                : null;
    }

    /** The loop of vertices that are each x, y and bulge. */
    public static Contour ofVertices(List<List<Double>> vertices) {
        List<Span> spans = new ArrayList<>(vertices.size());
        for (int i = 0; i < vertices.size(); i++) {
            List<Double> from = vertices.get(i);
            List<Double> to = vertices.get((i + 1) % vertices.size());
            spans.add(new Span(new Point2(from.get(0), from.get(1)), new Point2(to.get(0), to.get(1)), from.get(2)));
        }
        return new Contour(spans);
    }

    /** Each span's x, y and bulge, as results and DXF files hold them. */
    public List<List<Double>> vertices() {
        List<List<Double>> vertices = new ArrayList<>(spans.size());
        for (Span span : spans) {
            vertices.add(List.of(
                    Figures.rounded(span.start().x()),
                    Figures.rounded(span.start().y()),
                    Figures.rounded(span.bulge())));
        }
        return vertices;
    }

    /** The span at an index that may have run round the loop, either way. */
    public Span span(int index) {
        return spans.get(Math.floorMod(index, spans.size()));
    }

    public double area() {
        double area = 0;
        for (Span span : spans) {
            area += span.areaFrom(spans.get(0).start());
        }
        return area;
    }

    public double length() {
        double length = 0;
        for (Span span : spans) {
            length += span.length();
        }
        return length;
    }

    /** The range that it covers along a unit direction. */
    public Interval extent(Point2 direction) {
        Interval extent = Interval.EMPTY;
        for (Span span : spans) {
            extent = extent.union(span.extent(direction));
        }
        return extent;
    }

    /** Whether it is a circle, to within a tolerance. */
    public boolean isCircle(double tolerance) {
        Interval xs = extent(new Point2(1, 0));
        Point2 centre = new Point2(xs.mid(), extent(new Point2(0, 1)).mid());
        return spans.stream()
                .allMatch(span -> DoubleStream.of(0, 0.25, 0.5, 0.75)
                        .allMatch(share ->
                                Math.abs(span.pointAt(share).distance(centre) - xs.length() / 2) <= tolerance));
    }

    /** Its corners, and enough points of its arcs that the chords between them stay within a tolerance. */
    public List<Point2> points(double tolerance) {
        List<Point2> points = new ArrayList<>();
        for (Span span : spans) {
            int chords = 1 + (int) (Math.abs(span.sweep()) * Math.sqrt(span.radius() / (8 * tolerance)));
            for (int i = 0; i < chords; i++) {
                points.add(span.pointAt((double) i / chords));
            }
        }
        return points;
    }

    public boolean encloses(Point2 point) {
        boolean odd = false;
        for (Span span : spans) {
            odd ^= span.isCrossedFrom(point.x(), point.y());
        }
        return odd;
    }

    public Contour reversed() {
        List<Span> reversed = new ArrayList<>(spans.size());
        for (int i = spans.size() - 1; i >= 0; i--) {
            reversed.add(spans.get(i).reversed());
        }
        return new Contour(reversed);
    }

    /** Its image under a move that keeps lengths; one that mirrors the plane turns its arcs over. */
    public Contour moved(UnaryOperator<Point2> move) {
        Point2 origin = move.apply(new Point2(0, 0));
        double sense = Math.signum(move.apply(new Point2(1, 0))
                .minus(origin)
                .cross(move.apply(new Point2(0, 1)).minus(origin)));
        List<Span> moved = new ArrayList<>(spans.size());
        for (Span span : spans) {
            moved.add(new Span(move.apply(span.start()), move.apply(span.end()), sense * span.bulge()));
        }
        return new Contour(moved);
    }

    /** The signed angle through which it turns to the left at the end of a span. */
    public double turnAfter(int index) {
        return span(index).tangentAt(1).turnTo(span(index + 1).tangentAt(0));
    }
}
