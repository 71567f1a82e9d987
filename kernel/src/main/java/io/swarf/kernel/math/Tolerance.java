package io.swarf.kernel.math;

/**
 * How close two things must be to count as the same, for one body.
 *
 * @param linear millimetres
 * @param angular radians
 */
public record Tolerance(double linear, double angular) {
    /** Files often claim more precision than their numbers have, so the stated uncertainty has a floor. */
    private static final double FINEST = 1e-4;

    private static final double FINEST_SHARE_OF_SMALL_BODY = 1e-5;
    private static final double FINEST_SHARE = 1e-6;
    private static final double COARSEST = 1e-2;
    private static final double COARSEST_SHARE = 1e-4;
    private static final Interval ANGLES = new Interval(1e-4, 1e-3);

    /** Angles are judged over a lever of this share of the body's size. */
    private static final double LEVER_SHARE = 0.1;

    /** The tolerance of a body that is {@code size} across, from a file with the stated uncertainty (0 if none). */
    public static Tolerance of(double uncertainty, double size) {
        double floor = Math.max(Math.min(FINEST, size * FINEST_SHARE_OF_SMALL_BODY), size * FINEST_SHARE);
        double ceiling = Math.max(floor, Math.min(COARSEST, size * COARSEST_SHARE));
        double linear = uncertainty > floor ? Math.min(uncertainty, ceiling) : floor;
        return new Tolerance(linear, size > 0 ? ANGLES.clamp(linear / (size * LEVER_SHARE)) : ANGLES.min());
    }

    public boolean same(double a, double b) {
        return Math.abs(a - b) <= linear;
    }

    public boolean same(Vec3 a, Vec3 b) {
        return a.distanceSquared(b) <= linear * linear;
    }

    public boolean sameAngle(double a, double b) {
        return Math.abs(a - b) <= angular;
    }

    /** Whether two directions lie along one line, in either sense. */
    public boolean parallel(Vec3 a, Vec3 b) {
        return a.crossSquared(b) <= angular * angular * a.dot(a) * b.dot(b);
    }

    public boolean sameDirection(Vec3 a, Vec3 b) {
        return a.dot(b) > 0 && parallel(a, b);
    }

    public boolean perpendicular(Vec3 a, Vec3 b) {
        double dot = a.dot(b);
        return dot * dot <= angular * angular * a.dot(a) * b.dot(b);
    }
}
