package io.swarf.parser.shape;

import io.swarf.kernel.geometry.BSplineCurve;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Ellipse;
import io.swarf.kernel.geometry.Hyperbola;
import io.swarf.kernel.geometry.Knots;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * Joins pieces of curves, head to tail, into one rational B-spline without approximation: each piece is cut into
 * rational Bézier arcs (splines by blossoming), which are raised to a common degree. A gap at a joint is closed at the
 * earlier piece's end.
 */
final class BezierChain {
    private static final double WIDEST_ARC = Math.PI / 2;

    /** A control point: its position times its weight, and the weight. */
    private record Weighted(Vec3 scaled, double weight) {
        static Weighted of(Vec3 point, double weight) {
            return new Weighted(point.times(weight), weight);
        }

        Weighted towards(Weighted other, double share) {
            return new Weighted(
                    scaled.times(1 - share).plus(other.scaled, share), weight + (other.weight - weight) * share);
        }
    }

    private final List<List<Weighted>> arcs = new ArrayList<>();
    private int degree = 1;

    long pointCount() {
        return (long) arcs.size() * degree;
    }

    void append(Curve curve, Interval range, boolean forward) {
        List<List<Weighted>> added = new ArrayList<>();
        if (curve instanceof BSplineCurve spline) {
            addSpline(spline, range, added);
        } else if (curve instanceof Line) {
            added.add(
                    Arrays.asList(Weighted.of(curve.point(range.min()), 1), Weighted.of(curve.point(range.max()), 1)));
        } else {
            int count = curve.isClosed() ? (int) Math.ceil(range.length() / WIDEST_ARC) : 1;
            for (int i = 0; i < count; i++) {
                added.add(conicArc(curve, range.at((double) i / count), range.at((i + 1.0) / count)));
            }
        }
        if (!forward) {
            Collections.reverse(added);
            added.forEach(Collections::reverse);
        }
        for (List<Weighted> arc : range.length() > 0 ? added : List.<List<Weighted>>of()) {
            arcs.add(arc);
            degree = Math.max(degree, arc.size() - 1);
        }
    }

    /** The middle control point is where the end tangents meet. */
    private static List<Weighted> conicArc(Curve conic, double from, double to) {
        double half = (to - from) / 2;
        double weight = 1;
        double reach = half;
        if (conic instanceof Circle || conic instanceof Ellipse) {
            weight = Math.cos(half);
            reach = Math.tan(half);
        } else if (conic instanceof Hyperbola) {
            weight = Math.cosh(half);
            reach = Math.tanh(half);
        }
        Vec3 start = conic.point(from);
        return Arrays.asList(
                Weighted.of(start, 1),
                Weighted.of(start.plus(conic.derivative(from), reach), weight),
                Weighted.of(conic.point(to), 1));
    }

    private static void addSpline(BSplineCurve spline, Interval range, List<List<Weighted>> added) {
        double[] knots = spline.knots().values();
        double[] weights = spline.weights();
        List<Vec3> points = spline.points();
        int degree = spline.knots().degree();
        for (int lap = 0; lap < (spline.isClosed() ? 2 : 1); lap++) {
            double shift = lap * spline.domain().length();
            for (int span = degree; span < points.size(); span++) {
                double from = Math.max(knots[span], range.min() - shift);
                double to = Math.min(knots[span + 1], range.max() - shift);
                if (to > from) {
                    Weighted[] controls = new Weighted[degree + 1];
                    for (int i = 0; i <= degree; i++) {
                        int index = span - degree + i;
                        controls[i] = Weighted.of(points.get(index), weights == null ? 1 : weights[index]);
                    }
                    added.add(bezier(controls, knots, span, from, to));
                }
            }
        }
    }

    /** Control point k is the span's blossom at {@code from}, degree - k times, and {@code to}, k times. */
    private static List<Weighted> bezier(Weighted[] controls, double[] knots, int span, double from, double to) {
        int degree = controls.length - 1;
        List<Weighted> arc = new ArrayList<>();
        for (int k = 0; k <= degree; k++) {
            Weighted[] level = controls.clone();
            for (int step = 1; step <= degree; step++) {
                double t = step <= k ? to : from;
                for (int i = degree; i >= step; i--) {
                    double left = knots[span - degree + i];
                    level[i] = level[i - 1].towards(level[i], (t - left) / (knots[span + i + 1 - step] - left));
                }
            }
            arc.add(level[degree]);
        }
        return arc;
    }

    private static List<Weighted> raised(List<Weighted> arc) {
        List<Weighted> higher = new ArrayList<>(List.of(arc.get(0)));
        for (int i = 1; i < arc.size(); i++) {
            higher.add(arc.get(i).towards(arc.get(i - 1), (double) i / arc.size()));
        }
        higher.add(arc.get(arc.size() - 1));
        return higher;
    }

    /** Throws {@link IllegalArgumentException} if the chain has no length. */
    BSplineCurve toCurve() {
        if (arcs.isEmpty()) {
            throw new IllegalArgumentException("it has no length");
        }
        List<Vec3> points = new ArrayList<>();
        double[] weights = new double[arcs.size() * degree + 1];
        for (List<Weighted> original : arcs) {
            List<Weighted> arc = original;
            while (arc.size() <= degree) {
                arc = raised(arc);
            }
            // Scaling all of an arc's weights leaves it as it is, and lets it share the joint's control point.
            double scale = points.isEmpty()
                    ? 1
                    : weights[points.size() - 1] / arc.get(0).weight();
            for (Weighted control : arc.subList(points.isEmpty() ? 0 : 1, arc.size())) {
                weights[points.size()] = control.weight() * scale;
                points.add(control.scaled().times(1 / control.weight()));
            }
        }
        double[] knots = new double[points.size() + degree + 1];
        for (int i = 0; i < knots.length; i++) {
            int arcsBefore = Math.max(0, Math.min(i, points.size()) - 1) / degree;
            knots[i] = arcsBefore;
        }
        return new BSplineCurve(new Knots(degree, knots), points, weights);
    }
}
