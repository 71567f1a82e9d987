package io.swarf.analysis.access;

import io.swarf.kernel.math.Vec3;
import java.util.List;

/**
 * How a feature is reached.
 *
 * @param ways each reaches all of it, the most natural first
 * @param partial where there is no such way: directions that reach it together, or none
 * @param intended the ways, or failing those the blocked one along which its shape was meant to be cut
 */
public record Access(List<Way> ways, List<Vec3> partial, List<Way> intended) {
    static Access by(List<Way> ways) {
        return new Access(ways, List.of(), ways);
    }

    public boolean isReached() {
        return !ways.isEmpty() || !partial.isEmpty();
    }
}
