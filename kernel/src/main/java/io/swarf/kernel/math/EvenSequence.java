package io.swarf.kernel.math;

/**
 * Points that fill the unit square or cube evenly however many are taken, by Roberts' additive recurrence: the steps
 * are the inverse powers of the root of x^(d+1) = x + 1.
 */
public final class EvenSequence {
    private static final double PLANE = 1.324717957244746;
    private static final double SPACE = 1.2207440846057596;

    private EvenSequence() {}

    public static Uv inSquare(int index) {
        return new Uv(fraction(index / PLANE), fraction(index / (PLANE * PLANE)));
    }

    public static Vec3 inCube(int index) {
        return new Vec3(
                fraction(index / SPACE), fraction(index / (SPACE * SPACE)), fraction(index / (SPACE * SPACE * SPACE)));
    }

    private static double fraction(double steps) {
        return steps + 0.5 - (long) (steps + 0.5);
    }
}
