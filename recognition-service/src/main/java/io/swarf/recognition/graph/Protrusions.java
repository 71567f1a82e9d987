package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.recognition.shape.NodeLoop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Bosses and islands, as far as cuts need to know them: what stands in an inner loop of a plane. */
final class Protrusions {
    /** From the floor over a fillet, a wall and a round to the top. */
    private static final int RINGS_OF_FACES = 4;

    private final Aag aag;

    /** For each edge, the plane in whose inner loop it lies. */
    private final @Nullable Node[] around;

    private final Map<Node, List<Node>> byFloor = new HashMap<>();

    Protrusions(Aag aag) {
        this.aag = aag;
        around = new Node[aag.solid().body().edges().size()];
        for (Node node : aag.nodes()) {
            if (node.isPlanar() && NodeLoop.mayHaveSeveral(aag.solid(), node)) {
                markInnerRims(node);
            }
        }
    }

    private void markInnerRims(Node plane) {
        for (NodeLoop rim : NodeLoop.of(aag, plane)) {
            for (int i = 0; i < rim.edges().size() && rim.area() < 0; i++) {
                around[rim.edges().get(i).edge()] = plane;
            }
        }
    }

    /** Whether an arc lies in one of a plane's inner loops. */
    boolean isInside(Arc arc, Node plane) {
        return plane.equals(around[arc.edges()[0]]);
    }

    /** Whether an arc is where a protrusion meets its floor. */
    boolean isFoot(Arc arc) {
        return arc.convexity().isConcave() && around[arc.edges()[0]] != null;
    }

    /** Whether a node stands on a plane as the wall of a protrusion. */
    boolean isWall(Node node) {
        for (Arc arc : aag.arcsOf(node)) {
            if (isFoot(arc) && !isInside(arc, node)) {
                return true;
            }
        }
        return false;
    }

    /** The outer faces of the protrusions on a plane. */
    List<Node> standingOn(Node floor) {
        return byFloor.computeIfAbsent(floor, this::collect);
    }

    private List<Node> collect(Node floor) {
        Set<Node> found = new LinkedHashSet<>();
        for (Arc arc : aag.arcsOf(floor)) {
            if (isFoot(arc) && isInside(arc, floor)) {
                found.add(aag.across(arc, floor));
            }
        }
        List<Node> ring = new ArrayList<>(found);
        for (int step = 1; step < RINGS_OF_FACES; step++) {
            List<Node> next = new ArrayList<>();
            for (Node node : ring) {
                for (Arc arc : aag.arcsOf(node)) {
                    Node other = aag.across(arc, node);
                    if (!other.equals(floor) && !isInside(arc, node) && rises(other, floor) && found.add(other)) {
                        next.add(other);
                    }
                }
            }
            ring = next;
        }
        return List.copyOf(found);
    }

    private boolean rises(Node node, Node floor) {
        double level = floor.surface().point(0, 0).dot(floor.planeNormal());
        return !node.onStock()
                && aag.extent(List.of(node), floor.planeNormal()).min()
                        >= level - aag.solid().tolerance().linear();
    }
}
