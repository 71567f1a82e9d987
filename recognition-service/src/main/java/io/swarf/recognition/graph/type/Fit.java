package io.swarf.recognition.graph.type;

import io.swarf.recognition.Proposal;
import java.util.function.Supplier;

/**
 * That a swept volume meets a type's conditions. Measuring waits until the volume is known to be clear.
 *
 * @param doubt what the reading costs beyond one plain feature; see {@link Cost}
 */
public record Fit(double doubt, Supplier<Proposal> proposal) {
    /** The type exactly as it is defined. */
    public static final double PLAIN = 0;
}
