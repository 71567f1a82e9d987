package io.swarf.kernel.process;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Line;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a body is made, and what its blank already has.
 *
 * @param reason one sentence for a person
 * @param alternatives what else the shape could be, likeliest first
 * @param axis the turning axis; a plate's normal, or that of a bent sheet's largest flange, through a point of that
 *     face; a profile's length; a moulding's draw direction. Null for a milled body, and for a moulding without one.
 * @param blankNodes indexes of the graph's nodes that the blank already has, ascending: both sides of a sheet outside
 *     its bends, a profile's section and sawn ends, a casting's skin; or else whatever lies on a given blank. A block's or a bar's own sides are not listed.
 */
public record ProcessDecision(
        ProcessType type,
        String reason,
        List<Doubt> alternatives,
        @Nullable Line axis,
        List<Integer> blankNodes) {
    /** What a graph has until its process is decided, and so what one has that was stored without a process. */
    public static final ProcessDecision UNDECIDED = new ProcessDecision(
            ProcessType.MILLED,
            "Its graph was stored without a process, so it is planned from a block.",
            List.of(),
            null,
            List.of());

    /** Another process that the shape allows, with a sentence on what speaks for it. */
    public record Doubt(ProcessType type, String reason) {}

    /** The same process, from a blank that has other nodes. */
    public ProcessDecision withBlankNodes(Collection<Node> nodes) {
        return new ProcessDecision(
                type,
                reason,
                alternatives,
                axis,
                nodes.stream().map(Node::index).sorted().toList());
    }

    public ProcessDecision {
        alternatives = List.copyOf(alternatives);
        blankNodes = List.copyOf(blankNodes);
    }
}
