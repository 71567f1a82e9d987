package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;

/** A straight line. The direction is a unit vector, so the parameter is the distance from the origin. */
public record Line(Vec3 origin, Vec3 direction) implements Curve {
    public static Line through(Vec3 from, Vec3 to) {
        return new Line(from, to.minus(from).unit());
    }

    @Override
    public Vec3 point(double t) {
        return origin.plus(direction, t);
    }

    @Override
    public Vec3 derivative(double t) {
        return direction;
    }

    @Override
    public Vec3 tangent(double t) {
        return direction;
    }

    @Override
    public double parameter(Vec3 point) {
        return point.heightAbove(origin, direction);
    }

    public double distance(Vec3 point) {
        return point.minus(origin).across(direction).length();
    }

    @Override
    public double[] breaks(Interval range) {
        return Breaks.ends(range);
    }
}
