package io.swarf.kernel.math;

/** A box square to the body's coordinates, for spatial searches. */
public record Box(Interval x, Interval y, Interval z) {
    public Vec3 min() {
        return new Vec3(x.min(), y.min(), z.min());
    }

    public Vec3 max() {
        return new Vec3(x.max(), y.max(), z.max());
    }

    public Box grown(double margin) {
        return new Box(x.grown(margin), y.grown(margin), z.grown(margin));
    }

    public boolean contains(Vec3 point) {
        return x.contains(point.x()) && y.contains(point.y()) && z.contains(point.z());
    }
}
