package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;

/** A surface moved along its own normal, by a distance that must stay below its radii of curvature. */
public record Offset(Surface basis, double distance) implements Surface {
    /** The step of the central differences that give the normal's derivatives, as a share of the range. */
    private static final double STEP = 1e-6;

    @Override
    public Vec3 point(double u, double v) {
        return basis.point(u, v).plus(basis.normal(u, v), distance);
    }

    @Override
    public Vec3 normal(double u, double v) {
        return basis.normal(u, v);
    }

    @Override
    public void evaluate(double u, double v, double[] out) {
        Chart chart = chart();
        Interval us = around(chart.u(), u);
        Interval vs = around(chart.v(), v);
        basis.evaluate(u, v, out);
        Vec3 turnU = basis.normal(us.max(), v).minus(basis.normal(us.min(), v));
        Vec3 turnV = basis.normal(u, vs.max()).minus(basis.normal(u, vs.min()));
        Vec3.at(out, 0).plus(basis.normal(u, v), distance).copyTo(out, 0);
        Vec3.at(out, 3).plus(turnU, distance / us.length()).copyTo(out, 3);
        Vec3.at(out, 6).plus(turnV, distance / vs.length()).copyTo(out, 6);
    }

    private static Interval around(Chart.Span span, double value) {
        double step = STEP * (span.range().isBounded() ? span.range().length() : 1 + Math.abs(value));
        double middle = span.inRange(value);
        return new Interval(span.range().clamp(middle - step), span.range().clamp(middle + step));
    }

    @Override
    public Uv project(Vec3 point) {
        return project(point, basis.project(point));
    }

    @Override
    public Uv project(Vec3 point, Uv guess) {
        return SurfaceProjection.refine(this, point, guess);
    }

    @Override
    public Chart chart() {
        return basis.chart();
    }

    @Override
    public double[] uBreaks(Interval range) {
        return basis.uBreaks(range);
    }

    @Override
    public double[] vBreaks(Interval range) {
        return basis.vBreaks(range);
    }
}
