package io.swarf.kernel.math;

/** Keeps rounding from choosing between the like faces of a symmetric part, which would make pose matter. */
public final class Ties {
    /** Sizes within about one part in this many get the same rank. */
    private static final double STEPS = 1e4;

    private Ties() {}

    /** A rank that rises with a positive size. */
    public static long rank(double size) {
        return Math.round(STEPS * Math.log(Math.max(size, Double.MIN_NORMAL)));
    }

    public static boolean exceeds(double size, double other) {
        return rank(size) > rank(other);
    }
}
