package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;

/** A curve (v) turned about a unit axis through an origin (u is the angle). */
public record Revolution(Curve curve, Vec3 origin, Vec3 axis) implements Surface {
    @Override
    public Vec3 point(double u, double v) {
        return origin.plus(curve.point(v).minus(origin).rotated(axis, u));
    }

    @Override
    public void evaluate(double u, double v, double[] out) {
        Vec3 arm = curve.point(v).minus(origin).rotated(axis, u);
        origin.plus(arm).copyTo(out, 0);
        axis.cross(arm).copyTo(out, 3);
        curve.derivative(v).rotated(axis, u).copyTo(out, 6);
    }

    @Override
    public Uv project(Vec3 point) {
        Vec3 target = point.minus(origin).across(axis);
        Uv best = new Uv(0, 0);
        double least = Double.POSITIVE_INFINITY;
        for (double v : SweepSeeds.along(curve, point)) {
            Vec3 arm = curve.point(v).minus(origin).across(axis);
            double u = Math.atan2(arm.cross(target).dot(axis), arm.dot(target));
            double distance = point(u, v).distance(point);
            if (distance < least) {
                least = distance;
                best = new Uv(u, v);
            }
        }
        return project(point, best);
    }

    @Override
    public Uv project(Vec3 point, Uv guess) {
        return SurfaceProjection.refine(this, point, guess);
    }

    @Override
    public Chart chart() {
        Interval domain = curve.domain();
        if (curve.isClosed() || !domain.isBounded()) {
            return new Chart(Chart.Span.TURN, new Chart.Span(domain, curve.isClosed(), false, false));
        }
        double first = radiusAt(domain.min());
        double last = radiusAt(domain.max());
        double pole = ControlPoints.CLOSED_SHARE * Math.max(radiusAt(domain.mid()), Math.max(first, last));
        return new Chart(Chart.Span.TURN, new Chart.Span(domain, false, first < pole, last < pole));
    }

    private double radiusAt(double v) {
        return curve.point(v).minus(origin).across(axis).length();
    }

    @Override
    public double[] uBreaks(Interval range) {
        return Breaks.even(range, Breaks.ANGLE_STEP);
    }

    @Override
    public double[] vBreaks(Interval range) {
        return curve.breaks(range);
    }
}
