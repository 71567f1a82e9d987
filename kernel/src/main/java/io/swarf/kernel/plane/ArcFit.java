package io.swarf.kernel.plane;

import java.util.ArrayList;
import java.util.List;

/**
 * Replaces a polyline by few lines and arcs that stay within a tolerance of its points and its chords' middles, so that
 * a true polygon keeps its corners. Each span is made as long as it can be, by doubling and then halving: n log n.
 */
public final class ArcFit {
    /** Any three points lie on an arc; it takes more chords than that to show one. */
    private static final int FEWEST_CHORDS = 3;

    private ArcFit() {}

    public static List<Span> of(List<Point2> points, double tolerance) {
        List<Span> spans = new ArrayList<>();
        for (int from = 0; from < points.size() - 1; ) {
            int straight = furthest(points, from, 1, false, tolerance);
            int curved = furthest(points, from, Math.max(FEWEST_CHORDS, straight - from + 1), true, tolerance);
            spans.add(span(points, from, Math.max(straight, curved), curved > straight));
            from = Math.max(straight, curved);
        }
        return spans;
    }

    /** The last point that one span of at least some chords reaches; {@code from} if there is none. */
    private static int furthest(List<Point2> points, int from, int fewest, boolean curved, double tolerance) {
        int good = from;
        int bad = points.size();
        for (int tried = from + fewest; tried < bad && tried > good; ) {
            if (fits(points, from, tried, curved, tolerance)) {
                good = tried;
            } else if (good == from) {
                break;
            } else {
                bad = tried;
            }
            tried = bad == points.size() ? Math.min(bad - 1, 2 * good - from) : (good + bad) / 2;
        }
        return good;
    }

    private static boolean fits(List<Point2> points, int from, int to, boolean curved, double tolerance) {
        Span span = span(points, from, to, curved);
        if (!(Math.abs(span.bulge()) <= 1)) {
            return false;
        }
        for (int i = from; i < to; i++) {
            if (span.distance(points.get(i)) > tolerance
                    || (curved && span.distance(points.get(i).midpoint(points.get(i + 1))) > tolerance)) {
                return false;
            }
        }
        return true;
    }

    private static Span span(List<Point2> points, int from, int to, boolean curved) {
        return curved
                ? Span.through(points.get(from), points.get((from + to) / 2), points.get(to))
                : Span.line(points.get(from), points.get(to));
    }
}
