package io.swarf.recognition.graph.type;

import java.util.function.Supplier;

/**
 * That a cut meets a type's conditions. Most fits are not chosen, so measuring waits until it is asked for.
 *
 * @param doubt what the reading costs beyond one plain feature
 */
public record Fit(double doubt, Supplier<Shape> shape) {
    /** The type exactly as it is defined. */
    public static final double PLAIN = 0;

    /** Sound, but yields to a plain reading of the same faces. */
    public static final double UNUSUAL = 0.2;

    /** Takes for granted a wall that the part does not show, or a pose that the type seldom has. */
    public static final double ASSUMED = 0.6;
}
