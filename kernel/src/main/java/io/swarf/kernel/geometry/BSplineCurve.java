package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A B-spline curve, rational or not. Outside its domain it wraps round if closed and stays at its end if not. */
public final class BSplineCurve implements Curve {
    /** The share of the domain by which a tangent is taken further in where the curve stands still. */
    private static final double NUDGE = 1e-6;

    private final Knots knots;
    private final List<Vec3> points;
    private final double @Nullable [] weights;
    private final double[] packed;
    private final boolean closed;

    /**
     * Makes a curve; it is not rational where {@code weights} is null.
     *
     * @throws IllegalArgumentException if knots, points and weights do not fit together
     */
    public BSplineCurve(Knots knots, List<Vec3> points, double @Nullable [] weights) {
        this.knots = knots;
        this.points = List.copyOf(points);
        this.weights = weights == null ? null : weights.clone();
        this.packed = ControlPoints.homogeneous(points, weights, knots.count());
        double length = 0;
        for (int i = 1; i < points.size(); i++) {
            length += points.get(i).distance(points.get(i - 1));
        }
        double gap = evaluate(knots.domain().min(), false)
                .distance(evaluate(knots.domain().max(), false));
        this.closed = gap < ControlPoints.CLOSED_SHARE * length;
    }

    public Knots knots() {
        return knots;
    }

    public List<Vec3> points() {
        return points;
    }

    public double @Nullable [] weights() {
        return weights == null ? null : weights.clone();
    }

    @Override
    public Vec3 point(double t) {
        return evaluate(inDomain(t), false);
    }

    @Override
    public Vec3 derivative(double t) {
        return evaluate(inDomain(t), true);
    }

    @Override
    public Vec3 tangent(double t) {
        Vec3 here = derivative(t);
        Vec3 inward = derivative(t + Math.copySign(NUDGE * domain().length(), domain().mid() - t));
        return (here.length() > inward.length() / 2 ? here : inward).unit();
    }

    private double inDomain(double t) {
        return closed ? knots.domain().wrap(t) : knots.domain().clamp(t);
    }

    private Vec3 evaluate(double t, boolean derivative) {
        int order = knots.degree() + 1;
        int span = knots.span(t);
        double[] basis = knots.basis(span, t);
        int first = 4 * (span - order + 1);
        double x = 0;
        double y = 0;
        double z = 0;
        double w = 0;
        for (int i = 0, at = first; i < order; i++, at += 4) {
            x += basis[i] * packed[at];
            y += basis[i] * packed[at + 1];
            z += basis[i] * packed[at + 2];
            w += basis[i] * packed[at + 3];
        }
        x /= w;
        y /= w;
        z /= w;
        if (!derivative) {
            return new Vec3(x, y, z);
        }
        double dx = 0;
        double dy = 0;
        double dz = 0;
        for (int i = 0, at = first; i < order; i++, at += 4) {
            double slope = basis[order + i];
            dx += slope * (packed[at] - x * packed[at + 3]);
            dy += slope * (packed[at + 1] - y * packed[at + 3]);
            dz += slope * (packed[at + 2] - z * packed[at + 3]);
        }
        return new Vec3(dx / w, dy / w, dz / w);
    }

    @Override
    public double parameter(Vec3 point) {
        double[] samples = knots.samples(knots.degree() == 1 ? 1 : knots.degree() + 1);
        double guess = samples[0];
        double least = Double.POSITIVE_INFINITY;
        Vec3 from = point(samples[0]);
        for (int i = 1; i < samples.length; i++) {
            Vec3 to = point(samples[i]);
            Vec3 chord = to.minus(from);
            double along = Math.max(0, Math.min(1, point.minus(from).dot(chord) / chord.dot(chord)));
            double distance = from.plus(chord, along).distanceSquared(point);
            if (distance < least) {
                least = distance;
                guess = samples[i - 1] + along * (samples[i] - samples[i - 1]);
            }
            from = to;
        }
        return inDomain(CurveProjection.refine(this, point, guess));
    }

    @Override
    public Interval domain() {
        return knots.domain();
    }

    @Override
    public boolean isClosed() {
        return closed;
    }

    @Override
    public double[] breaks(Interval range) {
        return knots.breaks(range, closed);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BSplineCurve that
                && knots.equals(that.knots)
                && points.equals(that.points)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * knots.hashCode() + points.hashCode();
    }

    @Override
    public String toString() {
        return "BSplineCurve[degree=" + knots.degree() + ", points=" + points.size() + "]";
    }
}
