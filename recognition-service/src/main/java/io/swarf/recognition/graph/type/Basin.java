package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * A floor with the faces that rise from it.
 *
 * @param walls upright, or with a little draft
 * @param slopes the fillets and chamfers between floor and walls, and walls that lean far out
 * @param closed whether they rise all around the floor
 */
public record Basin(Node floor, List<Node> walls, List<Node> slopes, boolean closed) {

    public List<Node> risers() {
        List<Node> risers = new ArrayList<>(walls);
        risers.addAll(slopes);
        return risers;
    }

    public List<Node> nodes() {
        List<Node> nodes = risers();
        nodes.add(floor);
        return nodes;
    }
}
