package io.swarf.kernel.math;

/** A right-handed orthonormal coordinate system. The constructor trusts its axes; {@link #of} derives them. */
public record Frame(Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
    public static final Frame WORLD = new Frame(Vec3.ZERO, Vec3.X, Vec3.Y, Vec3.Z);

    /** Below this sine a reference direction is taken to lie along the axis. */
    private static final double LEAST_SINE = 1e-9;

    public static Frame of(Vec3 origin, Vec3 axis) {
        return of(origin, axis, axis.anyPerpendicular());
    }

    /** The frame with z along {@code axis} and x as near to {@code reference} as can be. */
    public static Frame of(Vec3 origin, Vec3 axis, Vec3 reference) {
        Vec3 z = axis.unit();
        Vec3 across = reference.unit().across(z);
        Vec3 x = across.length() > LEAST_SINE ? across.unit() : z.anyPerpendicular();
        return new Frame(origin, x, z.cross(x), z);
    }

    public Vec3 toLocal(Vec3 point) {
        double a = point.x() - origin.x();
        double b = point.y() - origin.y();
        double c = point.z() - origin.z();
        return new Vec3(
                a * x.x() + b * x.y() + c * x.z(),
                a * y.x() + b * y.y() + c * y.z(),
                a * z.x() + b * z.y() + c * z.z());
    }

    public Vec3 directionToLocal(Vec3 direction) {
        return new Vec3(direction.dot(x), direction.dot(y), direction.dot(z));
    }

    public Vec3 toWorld(Vec3 local) {
        return toWorld(local.x(), local.y(), local.z());
    }

    public Vec3 toWorld(double a, double b, double c) {
        return new Vec3(
                origin.x() + (a * x.x() + b * y.x() + c * z.x()),
                origin.y() + (a * x.y() + b * y.y() + c * z.y()),
                origin.z() + (a * x.z() + b * y.z() + c * z.z()));
    }

    /** The world direction with the given local components. */
    public Vec3 direction(double a, double b, double c) {
        return new Vec3(
                a * x.x() + b * y.x() + c * z.x(),
                a * x.y() + b * y.y() + c * z.y(),
                a * x.z() + b * y.z() + c * z.z());
    }

    /** Where a frame that is given in this one's coordinates lies. */
    public Frame placing(Frame local) {
        return new Frame(
                toWorld(local.origin),
                direction(local.x.x(), local.x.y(), local.x.z()),
                direction(local.y.x(), local.y.y(), local.y.z()),
                direction(local.z.x(), local.z.y(), local.z.z()));
    }

    /** The world's frame in this one's coordinates. */
    public Frame inverse() {
        return new Frame(
                toLocal(Vec3.ZERO), directionToLocal(Vec3.X), directionToLocal(Vec3.Y), directionToLocal(Vec3.Z));
    }

    public Frame movedTo(Vec3 point) {
        return new Frame(point, x, y, z);
    }

    /** This frame turned half a turn about x, so that z points the other way. */
    public Frame flipped() {
        return new Frame(origin, x, y.negated(), z.negated());
    }
}
