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
 * @param shared nodes that reach beyond this fragment: into another that they were split with, or into a chamfer
 */
public record Fragment(List<Node> nodes, Set<Node> shared) {

    /** Points along a node's edges; of a shared plane, only the edges that it has with this fragment. */
    List<Vec3> boundary(Node node, Material material) {
        if (!shared.contains(node) || !node.isPlanar() || nodes.size() == 1) {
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
