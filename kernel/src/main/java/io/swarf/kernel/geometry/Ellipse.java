package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;

/** An ellipse with the given semi-axes along the frame's x and y. Either may be the longer. */
public record Ellipse(Frame frame, double xRadius, double yRadius) implements Curve {
    @Override
    public Vec3 point(double t) {
        return frame.toWorld(xRadius * Math.cos(t), yRadius * Math.sin(t), 0);
    }

    @Override
    public Vec3 derivative(double t) {
        return frame.direction(-xRadius * Math.sin(t), yRadius * Math.cos(t), 0);
    }

    @Override
    public double parameter(Vec3 point) {
        Vec3 local = frame.toLocal(point);
        double guess = Math.atan2(local.y() / yRadius, local.x() / xRadius);
        return Interval.TURN.wrap(CurveProjection.refine(this, point, guess));
    }

    @Override
    public Interval domain() {
        return Interval.TURN;
    }

    @Override
    public boolean isClosed() {
        return true;
    }

    @Override
    public double[] breaks(Interval range) {
        return Breaks.even(range, Breaks.ANGLE_STEP);
    }
}
