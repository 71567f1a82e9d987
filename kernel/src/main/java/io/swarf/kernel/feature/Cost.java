package io.swarf.kernel.feature;

/**
 * What it takes to describe a reading, in plain features. The choice takes the cheapest readings that explain the body,
 * so only the order of the sums matters: each doubt is worth less than a second feature.
 */
public final class Cost {
    /** No other reading is sound, as for a closed bore or a thread. It is always chosen. */
    public static final double PROVED = 0;

    /** The type exactly as it is defined. */
    public static final double PLAIN = 1;

    /** Breaks a tie in favour of the reading that sees more of the shape. */
    public static final double SLIGHT = 0.05;

    /** Sound, but yields to a plain reading of the same faces. */
    public static final double UNUSUAL = 0.2;

    /** Has no simpler description than its outline. */
    public static final double IRREGULAR = 0.3;

    /** Takes for granted a wall that the part does not show, or a pose that the type seldom has. */
    public static final double ASSUMED = 0.6;

    /** Its volume runs into material before it leaves the stock. */
    public static final double OBSTRUCTED = 0.8;

    /** For a surface of some size that no reading explains: more than a feature with every doubt. */
    public static final double UNEXPLAINED = 3;

    private Cost() {}
}
