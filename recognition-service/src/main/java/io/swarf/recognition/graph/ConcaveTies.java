package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Shell;
import io.swarf.recognition.graph.type.EdgeBreak;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The arcs that tie faces into one cut: the concave ones, except around a protrusion. A boss or an island stands in an
 * inner loop of its floor, and is a feature of its own. So is a chamfer on a cut's edge, which is set aside.
 */
final class ConcaveTies {
    private final Aag aag;
    private final List<EdgeBreak> edgeBreaks = new ArrayList<>();
    private final Set<Node> overreaching = new HashSet<>();
    private final BitSet setAside = new BitSet();

    private final Protrusions protrusions;

    ConcaveTies(Aag aag, Protrusions protrusions) {
        this.aag = aag;
        this.protrusions = protrusions;
        for (Node node : aag.nodes()) {
            setAside.set(node.index(), node.onStock() || aag.inBlank(node));
        }
        // No cut reaches into a closed void.
        for (Shell shell : aag.solid().body().shells()) {
            for (int i = 0; i < shell.faces().size() && !shell.outer(); i++) {
                setAside.set(aag.nodeOf(shell.faces().get(i)).index());
            }
        }
        for (Node node : aag.nodes()) {
            EdgeBreak edgeBreak = !takesPart(node) ? null : EdgeBreak.of(aag, node);
            if (edgeBreak != null && endsOnlyInOtherCuts(node)) {
                edgeBreaks.add(edgeBreak);
            }
        }
        for (EdgeBreak edgeBreak : edgeBreaks) {
            setAside.set(edgeBreak.strip().index());
            for (Arc arc : aag.arcsOf(edgeBreak.strip())) {
                if (!edgeBreak.inside() && arc.convexity().isConcave()) {
                    overreaching.add(aag.across(arc, edgeBreak.strip()));
                }
            }
        }
    }

    /** A strip with no ties needs no setting aside, and one that ends in a floor of its own is a step's wall. */
    private boolean endsOnlyInOtherCuts(Node strip) {
        boolean tied = false;
        for (Arc arc : aag.arcsOf(strip)) {
            if (ties(arc)) {
                tied = true;
                Node end = aag.across(arc, strip);
                int tiesOfEnd = 0;
                for (Arc other : aag.arcsOf(end)) {
                    tiesOfEnd += ties(other) ? 1 : 0;
                }
                if (tiesOfEnd == 1 && aag.solid().tolerance().sameAngle(arc.angle(), Math.PI / 2)) {
                    return false;
                }
            }
        }
        return tied;
    }

    /** The chamfers that were set aside. */
    List<EdgeBreak> edgeBreaks() {
        return edgeBreaks;
    }

    List<Node> strips() {
        List<Node> strips = new ArrayList<>();
        for (EdgeBreak edgeBreak : edgeBreaks) {
            strips.add(edgeBreak.strip());
        }
        return strips;
    }

    /** The faces in which those chamfers end, and which so reach past the edge that was broken. */
    Set<Node> overreaching() {
        return overreaching;
    }

    /** Whether a node is neither stock, nor in a void, nor a chamfer that was set aside. */
    boolean takesPart(Node node) {
        return !setAside.get(node.index());
    }

    /** Whether an arc lies in one of a plane's inner loops. */
    boolean isInside(Arc arc, Node plane) {
        return protrusions.isInside(arc, plane);
    }

    boolean ties(Arc arc) {
        return arc.convexity().isConcave()
                && !protrusions.isFoot(arc)
                && !setAside.get(arc.a())
                && !setAside.get(arc.b());
    }

    /** The sets into which ties tie {@code nodes}, using no other node on the way. */
    List<List<Node>> components(List<Node> nodes) {
        return components(nodes, this::ties);
    }

    List<List<Node>> components(List<Node> nodes, Predicate<Arc> joins) {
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
                    if (left.get(arc.other(node.index())) && joins.test(arc)) {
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
