package io.swarf.recognition.shape;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One closed boundary of a node, however its faces were split.
 *
 * @param edges in order, with the node on their left
 * @param arcs the arc of each edge
 * @param area enclosed, for a planar node: positive for the outer rim and negative for an inner one; else 0
 */
public record NodeLoop(Node node, List<Coedge> edges, List<Arc> arcs, double area) {

    /** A node's rims. The cost is linear in its edges. */
    public static List<NodeLoop> of(Aag aag, Node node) {
        Solid solid = aag.solid();
        List<NodeLoop> rims = new ArrayList<>(1);
        if (node.faces().length == 1 && node.isPlanar()) {
            for (Loop loop : solid.face(node.faces()[0]).loops()) {
                add(aag, node, loop.coedges(), rims);
            }
            return rims;
        }
        Map<Integer, ArrayDeque<Coedge>> leaving = new LinkedHashMap<>();
        for (Arc arc : aag.arcsOf(node)) {
            for (int edge : arc.edges()) {
                Coedge coedge = new Coedge(edge, aag.nodeOf(aag.leftFace(edge)).equals(node));
                leaving.computeIfAbsent(start(solid, coedge), vertex -> new ArrayDeque<>(2))
                        .add(coedge);
            }
        }
        for (ArrayDeque<Coedge> first : leaving.values()) {
            while (!first.isEmpty()) {
                List<Coedge> walk = new ArrayList<>();
                for (ArrayDeque<Coedge> at = first; at != null && !at.isEmpty(); ) {
                    Coedge coedge = at.remove();
                    walk.add(coedge);
                    at = leaving.get(start(solid, coedge.reversed()));
                }
                add(aag, node, walk, rims);
            }
        }
        return rims;
    }

    /** The rim of a planar node that encloses the most. */
    public static @Nullable NodeLoop outer(List<NodeLoop> rims) {
        NodeLoop outer = null;
        for (NodeLoop rim : rims) {
            if (outer == null || rim.area > outer.area) {
                outer = rim;
            }
        }
        return outer;
    }

    /** Whether a node may have more than one rim; a quick test before {@link #of}. */
    public static boolean mayHaveSeveral(Solid solid, Node node) {
        return node.faces().length > 1 || solid.face(node.faces()[0]).loops().size() > 1;
    }

    /** The nodes on the other side, each once, in order. */
    public List<Node> neighbours(Aag aag) {
        Set<Node> neighbours = new LinkedHashSet<>();
        for (Arc arc : arcs) {
            neighbours.add(aag.across(arc, node));
        }
        return new ArrayList<>(neighbours);
    }

    public double length(Solid solid) {
        double length = 0;
        for (Coedge coedge : edges) {
            length += solid.length(coedge.edge());
        }
        return length;
    }

    /** The share of its length that is concave, with or without a crease. */
    public double concaveShare(Solid solid) {
        double concave = 0;
        for (int i = 0; i < edges.size(); i++) {
            if (arcs.get(i).convexity().isConcave()) {
                concave += solid.length(edges.get(i).edge());
            }
        }
        return concave / length(solid);
    }

    private static int start(Solid solid, Coedge coedge) {
        Edge edge = solid.edge(coedge.edge());
        return coedge.forward() ? edge.start() : edge.end();
    }

    private static void add(Aag aag, Node node, List<Coedge> walk, List<NodeLoop> rims) {
        List<Coedge> edges = new ArrayList<>(walk.size());
        List<Arc> arcs = new ArrayList<>(walk.size());
        for (Coedge coedge : walk) {
            Arc arc = aag.arcOf(coedge.edge());
            if (arc != null) {
                edges.add(coedge);
                arcs.add(arc);
            }
        }
        if (!edges.isEmpty()) {
            rims.add(new NodeLoop(
                    node, edges, arcs, node.isPlanar() ? area(aag.solid(), edges, node.planeNormal()) : 0));
        }
    }

    private static double area(Solid solid, List<Coedge> edges, Vec3 normal) {
        Vec3 origin = solid.vertex(start(solid, edges.get(0)));
        double twice = 0;
        for (Coedge coedge : edges) {
            List<Vec3> points = solid.edgePoints(coedge.edge());
            for (int i = 1; i < points.size(); i++) {
                double swept = points.get(i - 1)
                        .minus(origin)
                        .cross(points.get(i).minus(origin))
                        .dot(normal);
                twice += coedge.forward() ? swept : -swept;
            }
        }
        return twice / 2;
    }
}
