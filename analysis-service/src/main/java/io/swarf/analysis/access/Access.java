package io.swarf.analysis.access;

import io.swarf.kernel.math.Vec3;
import java.util.List;

/**
 * How a feature is reached.
 *
 * @param approaches each reaches all of it, the most natural first
 * @param partial where there is no such way: directions that reach it together, or none
 * @param intended the ways, or failing those the blocked one along which its shape was meant to be cut
 */
public record Access(List<ToolApproach> approaches, List<Vec3> partial, List<ToolApproach> intended) {
    static Access by(List<ToolApproach> approaches) {
        return new Access(approaches, List.of(), approaches);
    }

    public boolean isReached() {
        return !approaches.isEmpty() || !partial.isEmpty();
    }
}
