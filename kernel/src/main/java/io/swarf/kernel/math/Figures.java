package io.swarf.kernel.math;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.Map;

/** Rounds sizes and coordinates to nine decimals: below any CAD tolerance, but enough to give 22 for 21.999999999999996. */
public final class Figures {
    private static final double STEPS_PER_UNIT = 1e9;

    private Figures() {}

    public static double rounded(double value) {
        // Adding zero turns a negative zero into a plain one.
        return Math.rint(value * STEPS_PER_UNIT) / STEPS_PER_UNIT + 0.0;
    }

    /** A size for a sentence or a designation: to a thousandth, without trailing zeros. */
    public static String text(double value) {
        return text(value, 3);
    }

    /** A number for people, without trailing zeros. */
    public static String text(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static Map<String, Double> rounded(Map<String, Double> dimensions) {
        Map<String, Double> rounded = new LinkedHashMap<>(dimensions);
        rounded.replaceAll((name, value) -> rounded(value));
        return rounded;
    }
}
