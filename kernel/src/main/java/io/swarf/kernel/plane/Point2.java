package io.swarf.kernel.plane;

/** A point or a vector in a plane. */
public record Point2(double x, double y) {
    public static Point2 polar(double angle) {
        return new Point2(Math.cos(angle), Math.sin(angle));
    }

    public Point2 plus(Point2 other) {
        return new Point2(x + other.x, y + other.y);
    }

    /** This plus {@code factor} times {@code other}. */
    public Point2 plus(Point2 other, double factor) {
        return new Point2(x + factor * other.x, y + factor * other.y);
    }

    public Point2 midpoint(Point2 other) {
        return new Point2((x + other.x) / 2, (y + other.y) / 2);
    }

    public Point2 minus(Point2 other) {
        return new Point2(x - other.x, y - other.y);
    }

    public Point2 times(double factor) {
        return new Point2(x * factor, y * factor);
    }

    public double dot(Point2 other) {
        return x * other.x + y * other.y;
    }

    public double cross(Point2 other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point2 other) {
        return minus(other).length();
    }

    public Point2 unit() {
        return times(1 / length());
    }

    /** Turned a quarter anticlockwise. */
    public Point2 left() {
        return new Point2(-y, x);
    }

    public Point2 right() {
        return new Point2(y, -x);
    }

    public double angle() {
        return Math.atan2(y, x);
    }

    /** The signed turn from this direction to another, between -π and π. */
    public double turnTo(Point2 other) {
        return Math.atan2(cross(other), dot(other));
    }
}
