package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Node;
import io.swarf.recognition.graph.type.Shape;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One way to explain some fragments as a single cut.
 *
 * @param fragments their indexes
 * @param cost how much it takes to describe the cut, where one plain feature is {@link #FEATURE}
 * @param shape null for a round hole, which takes part in the choice but is named by the rule recognizer
 */
record Reading(
        List<Integer> fragments,
        List<Node> nodes,
        double cost,
        @Nullable Supplier<Shape> shape) {
    static final double FEATURE = 1;

    /** For a volume that runs into material before it leaves the stock. */
    static final double OBSTRUCTED = 0.8;

    /** For a shape that has no simpler description than its outline. */
    static final double IRREGULAR = 0.3;

    /** For a fragment that no reading explains: more than the dearest feature. */
    static final double UNEXPLAINED = 3;
}
