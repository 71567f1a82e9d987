package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;

/** An analytic surface of revolution about its frame's z axis: u is the angle from x, and v runs along the profile. */
public sealed interface Axial extends Surface permits Cylinder, Cone, Sphere, Torus {
    Frame frame();

    /** The profile's distance from the axis. */
    double radiusAt(double v);

    /** The profile's height along the axis. */
    double heightAt(double v);

    /** The derivative of {@link #radiusAt}. */
    double radiusSlope(double v);

    /** The derivative of {@link #heightAt}. */
    double heightSlope(double v);

    /** The v of the profile's point nearest to the given distance from the axis and height. */
    double profileParameter(double radius, double height);

    /** The angle of a local point about z, from 0 to a whole turn. */
    static double angle(Vec3 local) {
        double angle = Math.atan2(local.y(), local.x());
        return angle < 0 ? angle + 2 * Math.PI : angle;
    }

    @Override
    default Vec3 point(double u, double v) {
        double radius = radiusAt(v);
        return frame().toWorld(radius * Math.cos(u), radius * Math.sin(u), heightAt(v));
    }

    @Override
    default Vec3 normal(double u, double v) {
        double outward = heightSlope(v);
        return frame().direction(outward * Math.cos(u), outward * Math.sin(u), -radiusSlope(v))
                .unit();
    }

    @Override
    default Vec3 normalNear(Vec3 point) {
        Vec3 local = frame().toLocal(point);
        double radius = Math.sqrt(local.x() * local.x() + local.y() * local.y());
        double v = profileParameter(radius, local.z());
        if (radius == 0) {
            return normal(angle(local), v);
        }
        double outward = heightSlope(v) / radius;
        return frame().direction(outward * local.x(), outward * local.y(), -radiusSlope(v))
                .unit();
    }

    @Override
    default double distance(Vec3 point) {
        Vec3 local = frame().toLocal(point);
        double radius = Math.sqrt(local.x() * local.x() + local.y() * local.y());
        double v = profileParameter(radius, local.z());
        double outward = radius - radiusAt(v);
        double upward = local.z() - heightAt(v);
        return Math.sqrt(outward * outward + upward * upward);
    }

    @Override
    default void evaluate(double u, double v, double[] out) {
        double cos = Math.cos(u);
        double sin = Math.sin(u);
        double radius = radiusAt(v);
        double slope = radiusSlope(v);
        frame().toWorld(radius * cos, radius * sin, heightAt(v)).copyTo(out, 0);
        frame().direction(-radius * sin, radius * cos, 0).copyTo(out, 3);
        frame().direction(slope * cos, slope * sin, heightSlope(v)).copyTo(out, 6);
    }

    @Override
    default Uv project(Vec3 point) {
        Vec3 local = frame().toLocal(point);
        double radius = Math.sqrt(local.x() * local.x() + local.y() * local.y());
        return new Uv(angle(local), profileParameter(radius, local.z()));
    }

    @Override
    default double[] uBreaks(Interval range) {
        return Breaks.even(range, Breaks.ANGLE_STEP);
    }

    @Override
    default double[] vBreaks(Interval range) {
        return chart().v().range().isBounded() ? Breaks.even(range, Breaks.ANGLE_STEP) : Breaks.ends(range);
    }
}
