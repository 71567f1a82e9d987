package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;

/** The frame's xy plane; its normal is z. */
public record Plane(Frame frame) implements Surface {
    private static final Chart CHART = new Chart(Chart.Span.ENDLESS, Chart.Span.ENDLESS);

    @Override
    public Vec3 point(double u, double v) {
        return frame.toWorld(u, v, 0);
    }

    @Override
    public Vec3 normal(double u, double v) {
        return frame.z();
    }

    @Override
    public Vec3 normalNear(Vec3 point) {
        return frame.z();
    }

    @Override
    public void evaluate(double u, double v, double[] out) {
        point(u, v).copyTo(out, 0);
        frame.x().copyTo(out, 3);
        frame.y().copyTo(out, 6);
    }

    @Override
    public Uv project(Vec3 point) {
        return new Uv(point.heightAbove(frame.origin(), frame.x()), point.heightAbove(frame.origin(), frame.y()));
    }

    @Override
    public Chart chart() {
        return CHART;
    }

    @Override
    public double[] uBreaks(Interval range) {
        return Breaks.ends(range);
    }

    @Override
    public double[] vBreaks(Interval range) {
        return Breaks.ends(range);
    }
}
