package io.swarf.kernel.math;

import org.jspecify.annotations.Nullable;

/** A point or a vector in space. */
public record Vec3(double x, double y, double z) {
    public static final Vec3 ZERO = new Vec3(0, 0, 0);
    public static final Vec3 X = new Vec3(1, 0, 0);
    public static final Vec3 Y = new Vec3(0, 1, 0);
    public static final Vec3 Z = new Vec3(0, 0, 1);

    /** The three coordinates that start at {@code offset}. */
    public static Vec3 at(double[] coordinates, int offset) {
        return new Vec3(coordinates[offset], coordinates[offset + 1], coordinates[offset + 2]);
    }

    public void copyTo(double[] coordinates, int offset) {
        coordinates[offset] = x;
        coordinates[offset + 1] = y;
        coordinates[offset + 2] = z;
    }

    public Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    /** This plus {@code factor} times {@code other}. */
    public Vec3 plus(Vec3 other, double factor) {
        return new Vec3(x + factor * other.x, y + factor * other.y, z + factor * other.z);
    }

    public Vec3 minus(Vec3 other) {
        return new Vec3(x - other.x, y - other.y, z - other.z);
    }

    public Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    public Vec3 negated() {
        return new Vec3(-x, -y, -z);
    }

    public double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    /** How far this point lies from an origin along a direction. */
    public double heightAbove(Vec3 origin, Vec3 direction) {
        return (x - origin.x) * direction.x + (y - origin.y) * direction.y + (z - origin.z) * direction.z;
    }

    /** The squared length of the cross product. */
    public double crossSquared(Vec3 other) {
        double a = y * other.z - z * other.y;
        double b = z * other.x - x * other.z;
        double c = x * other.y - y * other.x;
        return a * a + b * b + c * c;
    }

    public Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    public double length() {
        return Math.sqrt(dot(this));
    }

    /** This direction at length one; the zero vector stays zero. */
    public Vec3 unit() {
        double length = length();
        return length == 0 || length == 1 ? this : new Vec3(x / length, y / length, z / length);
    }

    public double distance(Vec3 other) {
        return Math.sqrt(distanceSquared(other));
    }

    public double distanceSquared(Vec3 other) {
        double dx = x - other.x;
        double dy = y - other.y;
        double dz = z - other.z;
        return dx * dx + dy * dy + dz * dz;
    }

    /** The angle to another vector, from 0 to pi, accurate at both ends. */
    public double angle(Vec3 other) {
        return Math.atan2(Math.sqrt(crossSquared(other)), dot(other));
    }

    /** What is left after removing the component along a unit axis. */
    public Vec3 across(Vec3 axis) {
        return plus(axis, -dot(axis));
    }

    /** This vector turned about a unit axis by the right-hand rule. */
    public Vec3 rotated(Vec3 axis, double angle) {
        double cos = Math.cos(angle);
        return times(cos).plus(axis.cross(this), Math.sin(angle)).plus(axis, dot(axis) * (1 - cos));
    }

    public Vec3 midpoint(Vec3 other) {
        return new Vec3((x + other.x) / 2, (y + other.y) / 2, (z + other.z) / 2);
    }

    /** Some unit vector at a right angle to this one. Which one depends on the pose. */
    public Vec3 anyPerpendicular() {
        double ax = Math.abs(x);
        double ay = Math.abs(y);
        double az = Math.abs(z);
        Vec3 least = ax <= ay && ax <= az ? X : ay <= az ? Y : Z;
        return least.across(unit()).unit();
    }

    public boolean isFinite() {
        return Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z);
    }

    // A record's own equals and hashCode are slow until they are fully compiled.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Vec3 that
                && Double.compare(x, that.x) == 0
                && Double.compare(y, that.y) == 0
                && Double.compare(z, that.z) == 0;
    }

    @Override
    public int hashCode() {
        return (Double.hashCode(x) * 31 + Double.hashCode(y)) * 31 + Double.hashCode(z);
    }
}
