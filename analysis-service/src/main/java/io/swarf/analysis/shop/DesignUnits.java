package io.swarf.analysis.shop;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * Tells from its sizes whether a part was drawn in inches. A file's unit does not tell, as many systems export every part
 * in millimetres. Each distinct size votes for the units in which it is the rounder number.
 */
public final class DesignUnits {
    /** Steps of size, from the roundest. Those at one place in the two lists are about equally likely by chance. */
    private static final double[] METRIC_STEPS = {5, 1, 0.5, 0.1};

    private static final double[] INCH_STEPS = {Size.INCH / 8, Size.INCH / 20, Size.INCH / 64, Size.INCH / 200};

    /** A size is on a step when it is this near, in millimetres. */
    private static final double NEAR = 0.002;

    private DesignUnits() {}

    public static boolean isInch(Collection<Double> lengths) {
        Set<Long> seen = new HashSet<>();
        int votes = 0;
        for (double length : lengths) {
            if (length > NEAR && seen.add(Math.round(length / NEAR))) {
                votes += roundness(length, INCH_STEPS) - roundness(length, METRIC_STEPS);
            }
        }
        return votes > 1;
    }

    private static int roundness(double length, double[] steps) {
        for (int i = 0; i < steps.length; i++) {
            if (Math.abs(Math.IEEEremainder(length, steps[i])) < NEAR) {
                return steps.length - i;
            }
        }
        return 0;
    }
}
