package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Plane;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The arcs that tie faces into one cut: the concave ones, except around a protrusion. A boss or an island stands in an
 * inner loop of its floor, and is a feature of its own.
 */
final class Bonds {
    private final Aag aag;
    private final BitSet innerEdges = new BitSet();

    Bonds(Aag aag) {
        this.aag = aag;
        for (Face face : aag.solid().body().faces()) {
            for (int loop = 1; loop < face.loops().size() && face.surface() instanceof Plane; loop++) {
                for (Coedge coedge : face.loops().get(loop).coedges()) {
                    innerEdges.set(coedge.edge());
                }
            }
        }
    }

    boolean isInner(Arc arc) {
        return innerEdges.get(arc.edges()[0]);
    }

    boolean ties(Arc arc) {
        return arc.convexity().isConcave()
                && !isInner(arc)
                && !aag.nodes().get(arc.a()).onStock()
                && !aag.nodes().get(arc.b()).onStock();
    }

    /** The sets into which bonds tie {@code nodes}, using no other node on the way. */
    List<List<Node>> components(List<Node> nodes) {
        BitSet left = new BitSet();
        for (Node node : nodes) {
            left.set(node.index());
        }
        List<List<Node>> components = new ArrayList<>();
        for (Node seed : nodes) {
            if (!left.get(seed.index())) {
                continue;
            }
            left.clear(seed.index());
            List<Node> component = new ArrayList<>(List.of(seed));
            for (int i = 0; i < component.size(); i++) {
                Node node = component.get(i);
                for (Arc arc : aag.arcsOf(node)) {
                    if (left.get(arc.other(node.index())) && ties(arc)) {
                        left.clear(arc.other(node.index()));
                        component.add(aag.across(arc, node));
                    }
                }
            }
            components.add(component);
        }
        return components;
    }
}
