package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Interval;

/** Ways to cut a parameter range into pieces. */
final class Breaks {
    /** An eighth of a turn. */
    static final double ANGLE_STEP = Math.PI / 4;

    private static final int MOST_PIECES = 64;

    /** Keeps a range of exactly n steps from becoming n + 1 through rounding. */
    private static final double SLACK = 1e-6;

    private Breaks() {}

    static double[] even(Interval range, double longestStep) {
        int count = (int) Math.max(1, Math.min(MOST_PIECES, Math.ceil(range.length() / longestStep - SLACK)));
        double[] breaks = new double[count + 1];
        for (int i = 0; i <= count; i++) {
            breaks[i] = range.at((double) i / count);
        }
        return breaks;
    }

    static double[] ends(Interval range) {
        return new double[] {range.min(), range.max()};
    }
}
