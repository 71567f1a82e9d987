package io.swarf.analysis.access;

import io.swarf.kernel.math.Vec3;
import java.util.List;

/**
 * How a feature is reached.
 *
 * @param ways each reaches all of it, the most natural first
 * @param partial where there is no such way: directions that reach it together, or none
 */
public record Access(List<Way> ways, List<Vec3> partial) {
    public boolean isReached() {
        return !ways.isEmpty() || !partial.isEmpty();
    }
}
