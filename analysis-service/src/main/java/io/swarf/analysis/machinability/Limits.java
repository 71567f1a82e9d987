package io.swarf.analysis.machinability;

import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.schema.Thresholds;
import org.jspecify.annotations.Nullable;

/** The thresholds in force. See {@link io.swarf.schema.Thresholds} for their meaning. */
public record Limits(
        double deepHoleRatio,
        double deepPocketRatio,
        double minCornerRadius,
        double flatBottomRatio,
        double minWall,
        double longReachRatio,
        double slenderRatio) {
    /** A ratio that equals its threshold but for rounding has not passed it. */
    private static final double ROUNDING = 1 + 1e-6;

    private static final Limits DEFAULTS = new Limits(5, 4, 0.5, 0, 0.8, 6, 8);

    /**
     * The given thresholds, with defaults for those left out.
     *
     * @throws RefusedInputException if one is negative or not a number
     */
    public static Limits of(@Nullable Thresholds given) {
        return given == null
                ? DEFAULTS
                : new Limits(
                        checked("deepHoleRatio", given.getDeepHoleRatio(), DEFAULTS.deepHoleRatio),
                        checked("deepPocketRatio", given.getDeepPocketRatio(), DEFAULTS.deepPocketRatio),
                        checked("minCornerRadius", given.getMinCornerRadius(), DEFAULTS.minCornerRadius),
                        checked("flatBottomRatio", given.getFlatBottomRatio(), DEFAULTS.flatBottomRatio),
                        checked("minWall", given.getMinWall(), DEFAULTS.minWall),
                        checked("longReachRatio", given.getLongReachRatio(), DEFAULTS.longReachRatio),
                        checked("slenderRatio", given.getSlenderRatio(), DEFAULTS.slenderRatio));
    }

    /** Whether a value is above a limit by more than rounding. */
    public static boolean passes(double value, double limit) {
        return value > limit * ROUNDING;
    }

    /** A given threshold, or else the default. */
    public static double checked(String name, @Nullable Double value, double otherwise) {
        if (value != null && (value < 0 || !Double.isFinite(value))) {
            throw new RefusedInputException(
                    RefusedInputException.INVALID_PLANNING_INPUT,
                    "The threshold " + name + " must be zero or more, not " + value + ".");
        }
        return value == null ? otherwise : value;
    }
}
