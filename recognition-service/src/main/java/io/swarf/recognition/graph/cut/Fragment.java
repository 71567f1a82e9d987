package io.swarf.recognition.graph.cut;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Faces that one cut must have made together. Where two cuts meet they leave a convex edge, so faces that meet in a
 * concave one belong to the same cut, unless two cuts happen to share a surface.
 *
 * @param shared the nodes that were split between this fragment and others
 */
public record Fragment(List<Node> nodes, Set<Node> shared) {

    public static Fragment of(List<Node> nodes) {
        return new Fragment(nodes, Set.of());
    }

    /** Points along a node's edges; of a shared plane, only the edges that it has with this fragment. */
    List<Vec3> boundary(Node node, Material material) {
        if (!shared.contains(node) || !node.isPlanar()) {
            return material.boundary(node);
        }
        Aag aag = material.aag();
        List<Vec3> points = new ArrayList<>();
        for (Arc arc : aag.arcsOf(node)) {
            if (nodes.contains(aag.across(arc, node))) {
                for (int edge : arc.edges()) {
                    points.addAll(aag.solid().edgePoints(edge));
                }
            }
        }
        return points;
    }
}
