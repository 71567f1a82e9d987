package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;

/** A curve (u) swept along a unit direction (v). */
public record Extrusion(Curve curve, Vec3 direction) implements Surface {
    @Override
    public Vec3 point(double u, double v) {
        return curve.point(u).plus(direction, v);
    }

    @Override
    public void evaluate(double u, double v, double[] out) {
        point(u, v).copyTo(out, 0);
        curve.derivative(u).copyTo(out, 3);
        direction.copyTo(out, 6);
    }

    @Override
    public Uv project(Vec3 point) {
        double best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (double u : SweepSeeds.along(curve, point)) {
            double distance = point.minus(curve.point(u)).across(direction).length();
            if (distance < least) {
                least = distance;
                best = u;
            }
        }
        return project(point, new Uv(best, point.minus(curve.point(best)).dot(direction)));
    }

    @Override
    public Uv project(Vec3 point, Uv guess) {
        return SurfaceProjection.refine(this, point, guess);
    }

    @Override
    public Chart chart() {
        return new Chart(new Chart.Span(curve.domain(), curve.isClosed(), false, false), Chart.Span.ENDLESS);
    }

    @Override
    public double[] uBreaks(Interval range) {
        return curve.breaks(range);
    }

    @Override
    public double[] vBreaks(Interval range) {
        return Breaks.ends(range);
    }
}
