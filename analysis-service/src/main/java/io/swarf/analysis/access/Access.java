package io.swarf.analysis.access;

import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/**
 * How a feature is reached.
 *
 * @param approaches each reaches all of it, the most natural first
 * @param partial directions that reach it together, where it is cut so
 * @param formed spindle directions from which a form tool reaches it by moving sideways
 * @param intended the approaches, or failing those the blocked one along which its shape was meant to be cut
 */
public record Access(
        List<ToolApproach> approaches, List<Vec3> partial, List<Vec3> formed, List<ToolApproach> intended) {
    public Access with(ToolApproach approach) {
        List<ToolApproach> more = new ArrayList<>(approaches);
        more.add(approach);
        return new Access(more, partial, formed, approaches.isEmpty() ? more : intended);
    }

    public Access inParts(List<Vec3> directions) {
        return new Access(approaches, directions, formed, intended);
    }

    public Access formedFrom(List<Vec3> directions) {
        return new Access(approaches, partial, directions, intended);
    }
}
