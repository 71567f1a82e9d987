package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;

/** A circle about the frame's z axis; the parameter is the angle from x. */
public record Circle(Frame frame, double radius) implements Curve {
    @Override
    public Vec3 point(double t) {
        return frame.toWorld(radius * Math.cos(t), radius * Math.sin(t), 0);
    }

    @Override
    public Vec3 derivative(double t) {
        return frame.direction(-radius * Math.sin(t), radius * Math.cos(t), 0);
    }

    @Override
    public double parameter(Vec3 point) {
        return Axial.angle(frame.toLocal(point));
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
