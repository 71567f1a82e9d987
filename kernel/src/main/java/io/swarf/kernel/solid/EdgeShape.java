package io.swarf.kernel.solid;

import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Gauss;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A curved edge's length, outline and extent. Circles and ellipses have closed forms; the rest is sampled, then refined. */
final class EdgeShape {
    private static final int FEWEST_STEPS = 8;
    private static final int STEPS_PER_SPAN = 2;
    private static final int REFINEMENTS = 6;
    private static final int LENGTH_POINTS = 6;

    /** With more steps than this, each is so nearly straight that half as many points measure it. */
    private static final int MANY_STEPS = 32;

    /** A conic that rises by less than this share of its radius is level. */
    private static final double ROUNDING = 1e-12;

    private final Edge edge;
    private final double[] parameters;
    private final List<Vec3> points;

    /** Bounds how far the curve strays from the polyline through the points. */
    private final double sag;

    /** The derivative at each of the points, where an extent has needed it. */
    private final @Nullable Vec3[] derivatives;

    private final double negligible;
    private double length = Double.NaN;

    EdgeShape(Edge edge, Tolerance tolerance) {
        this.edge = edge;
        this.negligible = Extents.NEGLIGIBLE * tolerance.linear();
        double[] breaks = edge.curve().breaks(edge.range());
        int spans = breaks.length - 1;
        int fewest = edge.curve() instanceof Circle ? STEPS_PER_SPAN : FEWEST_STEPS;
        int steps = Math.max(STEPS_PER_SPAN, (fewest + spans - 1) / spans);
        parameters = new double[spans * steps + 1];
        Vec3[] sampled = new Vec3[parameters.length];
        for (int i = 0; i < parameters.length; i++) {
            int span = Math.min(spans - 1, i / steps);
            parameters[i] = breaks[span] + (breaks[span + 1] - breaks[span]) * (i - span * steps) / steps;
            sampled[i] = edge.curve().point(parameters[i]);
        }
        double widest = 0;
        for (int i = 1; i + 1 < sampled.length; i++) {
            widest = Math.max(
                    widest, Line.through(sampled[i - 1], sampled[i + 1]).distance(sampled[i]));
        }
        points = List.of(sampled);
        sag = widest;
        derivatives = new Vec3[sampled.length];
    }

    List<Vec3> points() {
        return points;
    }

    double sag() {
        return sag;
    }

    double length() {
        if (!Double.isNaN(length)) {
            return length;
        }
        Gauss rule = Gauss.of(parameters.length > MANY_STEPS ? LENGTH_POINTS / 2 : LENGTH_POINTS);
        length = 0;
        for (int i = 1; i < parameters.length; i++) {
            double step = parameters[i] - parameters[i - 1];
            for (int k = 0; k < rule.count(); k++) {
                length += step
                        * rule.weight(k)
                        * edge.curve()
                                .derivative(parameters[i - 1] + step * rule.node(k))
                                .length();
            }
        }
        return length;
    }

    /** Widens an extent to take in the places where a circular or elliptical edge turns back along a direction. */
    static Interval widenByConic(
            Interval known, Frame frame, double xRadius, double yRadius, Interval range, Vec3 direction) {
        double x = xRadius * frame.x().dot(direction);
        double y = yRadius * frame.y().dot(direction);
        double middle = frame.origin().dot(direction);
        double reach = Math.sqrt(x * x + y * y);
        if (known.contains(middle - reach) && known.contains(middle + reach)) {
            return known;
        }
        if (range.length() >= Interval.TURN.length() || reach < ROUNDING * xRadius) {
            return known.including(middle - reach).including(middle + reach);
        }
        double peak = Interval.TURN.wrap(Math.atan2(y, x) - range.min());
        Interval extent = peak <= range.length() ? known.including(middle + reach) : known;
        return Interval.TURN.wrap(peak + Math.PI) <= range.length() ? extent.including(middle - reach) : extent;
    }

    /** Widens an extent to take in this edge. */
    Interval widen(Interval known, Vec3 direction) {
        double min = known.min();
        double max = known.max();
        for (Vec3 point : points) {
            double height = point.dot(direction);
            min = height < min ? height : min;
            max = height > max ? height : max;
        }
        double margin = sag * direction.length();
        double before = points.get(0).dot(direction);
        for (int i = 1; i < parameters.length; i++) {
            double after = points.get(i).dot(direction);
            boolean high = before + margin > max || after + margin > max;
            if (high || before - margin < min || after - margin < min) {
                double turn = turningHeight(i, direction);
                min = turn < min ? turn : min;
                max = turn > max ? turn : max;
            }
            before = after;
        }
        return new Interval(min, max);
    }

    /** The height where the slope changes sign in the step before a point, by false position; not a number if it does not. */
    private double turningHeight(int point, Vec3 direction) {
        Curve curve = edge.curve();
        double low = parameters[point - 1];
        double high = parameters[point];
        double lowSlope = derivative(point - 1).dot(direction);
        double highSlope = derivative(point).dot(direction);
        if (!(lowSlope * highSlope < 0) || Math.abs(lowSlope - highSlope) * (high - low) < negligible) {
            return Double.NaN;
        }
        double t = low;
        for (int i = 0; i < REFINEMENTS; i++) {
            t = low + (high - low) * lowSlope / (lowSlope - highSlope);
            double slope = curve.derivative(t).dot(direction);
            if (slope * lowSlope > 0) {
                low = t;
                lowSlope = slope;
            } else {
                high = t;
                highSlope = slope;
            }
        }
        return curve.point(t).dot(direction);
    }

    private Vec3 derivative(int point) {
        Vec3 known = derivatives[point];
        if (known == null) {
            known = edge.curve().derivative(parameters[point]);
            derivatives[point] = known;
        }
        return known;
    }
}
