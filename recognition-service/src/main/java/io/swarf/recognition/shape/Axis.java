package io.swarf.recognition.shape;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import org.jspecify.annotations.Nullable;

/** A line with a unit direction, and cylindrical coordinates about it. */
public record Axis(Frame frame) {

    /** The axis of a cylinder, cone, torus or surface of revolution; a sphere has none of its own. */
    public static @Nullable Axis of(Surface surface) {
        if (surface instanceof Axial axial && !(surface instanceof Sphere)) {
            return new Axis(axial.frame());
        }
        if (surface instanceof Revolution revolution) {
            return new Axis(Frame.of(revolution.origin(), revolution.axis()));
        }
        return null;
    }

    public Vec3 direction() {
        return frame.z();
    }

    public double height(Vec3 point) {
        return point.minus(frame.origin()).dot(frame.z());
    }

    /** From the axis straight out to the point. */
    public Vec3 radial(Vec3 point) {
        return point.minus(frame.origin()).across(frame.z());
    }

    public double radius(Vec3 point) {
        return radial(point).length();
    }

    /** From 0 to a whole turn. */
    public double angle(Vec3 point) {
        return Axial.angle(frame.toLocal(point));
    }

    public Vec3 at(double height) {
        return frame.origin().plus(frame.z(), height);
    }

    public Vec3 at(double height, double radius, double angle) {
        return frame.toWorld(radius * Math.cos(angle), radius * Math.sin(angle), height);
    }

    /** The heights that an extent along {@link #direction} covers. */
    public Interval heights(Interval extent) {
        double zero = frame.origin().dot(frame.z());
        return new Interval(extent.min() - zero, extent.max() - zero);
    }

    /** The radii of a node's edges and samples. */
    public Interval radii(Solid solid, Node node) {
        Interval radii = Interval.EMPTY;
        for (int face : node.faces()) {
            for (Vec3 sample : solid.samples(face)) {
                radii = radii.including(radius(sample));
            }
            for (int edge : solid.edgesOf(face)) {
                radii = radii.including(radius(solid.edge(edge).pointAt(0.5)));
                for (Vec3 point : solid.edgePoints(edge)) {
                    radii = radii.including(radius(point));
                }
            }
        }
        return radii;
    }

    /** The least distance between two axes. */
    public double distance(Axis other, Tolerance tolerance) {
        if (tolerance.parallel(direction(), other.direction())) {
            return radius(other.frame.origin());
        }
        Vec3 common = direction().cross(other.direction()).unit();
        return Math.abs(other.frame.origin().minus(frame.origin()).dot(common));
    }

    /** The angle between two axes, from 0 to a right angle. */
    public double angle(Axis other) {
        double angle = direction().angle(other.direction());
        return Math.min(angle, Math.PI - angle);
    }
}
