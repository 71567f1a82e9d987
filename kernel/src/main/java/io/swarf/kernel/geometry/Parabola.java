package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;

/** The parabola {@code (focalDistance t^2, 2 focalDistance t)} in the frame's xy plane. */
public record Parabola(Frame frame, double focalDistance) implements Curve {
    private static final double STEP = 0.5;

    @Override
    public Vec3 point(double t) {
        return frame.toWorld(focalDistance * t * t, 2 * focalDistance * t, 0);
    }

    @Override
    public Vec3 derivative(double t) {
        return frame.direction(2 * focalDistance * t, 2 * focalDistance, 0);
    }

    @Override
    public double parameter(Vec3 point) {
        return CurveProjection.refine(this, point, frame.toLocal(point).y() / (2 * focalDistance));
    }

    @Override
    public double[] breaks(Interval range) {
        return Breaks.even(range, STEP);
    }
}
