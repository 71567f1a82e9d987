package io.swarf.kernel.aag;

import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessDecision;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnmodifiableGraph;
import org.jgrapht.graph.Multigraph;
import org.jspecify.annotations.Nullable;

/**
 * A body's extended attributed adjacency graph, with the solid and the smallest stock that it refers to.
 *
 * <p>Look-ups take constant time. The graph never changes, but like its solid it fills caches lazily and so belongs to
 * one thread at a time.
 */
public final class Aag {
    private final Solid solid;
    private final Stock stock;
    private final List<Node> nodes;
    private final List<Arc> arcs;
    private final Node[] nodeOfFace;
    private final @Nullable Arc[] arcOfEdge;
    private final EdgeSides sides;
    private final List<List<Arc>> arcsOfNode;
    private final List<List<Node>> groups = new ArrayList<>();
    private final NodeSamples samples;
    private final BitSet blankNodes = new BitSet();
    private @Nullable Solid givenBlank;
    private ProcessDecision process = ProcessDecision.UNDECIDED;
    private @Nullable List<List<Node>> subgraphs;
    private @Nullable Graph<Node, Arc> graph;

    /** Nodes are in the order of their indexes, and groups are numbered in the order of their first nodes. */
    public Aag(Solid solid, Stock stock, List<Node> nodes, List<Arc> arcs) {
        this.solid = solid;
        this.stock = stock;
        this.nodes = List.copyOf(nodes);
        this.arcs = List.copyOf(arcs);
        samples = new NodeSamples(solid);
        nodeOfFace = new Node[solid.body().faces().size()];
        arcOfEdge = new Arc[solid.body().edges().size()];
        sides = new EdgeSides(solid.body());
        arcsOfNode = new ArrayList<>(nodes.size());
        for (Node node : nodes) {
            for (int face : node.faces()) {
                nodeOfFace[face] = node;
            }
            if (node.group() == groups.size()) {
                groups.add(new ArrayList<>(2));
            }
            groups.get(node.group()).add(node);
            arcsOfNode.add(new ArrayList<>(6));
        }
        for (Arc arc : arcs) {
            arcsOfNode.get(arc.a()).add(arc);
            arcsOfNode.get(arc.b()).add(arc);
            for (int edge : arc.edges()) {
                arcOfEdge[edge] = arc;
            }
        }
        for (int i = 0; i < arcsOfNode.size(); i++) {
            arcsOfNode.set(i, List.copyOf(arcsOfNode.get(i)));
        }
        for (int i = 0; i < groups.size(); i++) {
            groups.set(i, List.copyOf(groups.get(i)));
        }
    }

    /** The same graph with its process decided, and the blank that the planner gave, if any. */
    public Aag withProcess(ProcessDecision decision, @Nullable Solid blank) {
        return copy(stock, decision, blank);
    }

    /** The same nodes in a block that holds the given blank too, so that a cut which leaves the stock leaves the blank. */
    public Aag inStockRoundBlank() {
        Solid blank = givenBlank;
        if (blank == null) {
            return this;
        }
        Frame axes = stock.frame().movedTo(Vec3.ZERO);
        Interval x = blank.extent(axes.x());
        Interval y = blank.extent(axes.y());
        Interval z = blank.extent(axes.z());
        Frame centre = axes.movedTo(axes.toWorld(x.mid(), y.mid(), z.mid()));
        return copy(new Stock(Stock.Shape.BLOCK, centre, new Vec3(x.length(), y.length(), z.length())), process, blank);
    }

    private Aag copy(Stock around, ProcessDecision decision, @Nullable Solid blank) {
        Aag decided = new Aag(solid, around, nodes, arcs);
        decided.process = decision;
        decided.givenBlank = blank;
        decision.blankNodes().forEach(decided.blankNodes::set);
        return decided;
    }

    public ProcessDecision process() {
        return process;
    }

    /** The solid that the body is made from, where the planner gave one. It holds the body, and may reach past the stock. */
    public @Nullable Solid givenBlank() {
        return givenBlank;
    }

    /** Whether the blank already has a node, so that nothing is to be cut there; see {@link ProcessDecision}. */
    public boolean inBlank(Node node) {
        return blankNodes.get(node.index());
    }

    /** How far two faces may be apart somewhere across the body and still count as level with each other. */
    public double flatness() {
        return 2 * solid.tolerance().linear()
                + stock.size().length() * solid.tolerance().angular();
    }

    public NodeSamples samples() {
        return samples;
    }

    /** The least and greatest dot product of a node's points with a direction. */
    public Interval extent(Node node, Vec3 direction) {
        Interval extent = Interval.EMPTY;
        for (int face : node.faces()) {
            extent = extent.union(solid.extent(face, direction));
        }
        return extent;
    }

    public Interval extent(Collection<Node> some, Vec3 direction) {
        Interval extent = Interval.EMPTY;
        for (Node node : some) {
            extent = extent.union(extent(node, direction));
        }
        return extent;
    }

    /** A wall's mean length along its contour, across the direction in which it is swept. */
    public double run(Node wall, Vec3 sweep) {
        return wall.area() / extent(wall, sweep).length();
    }

    /** The length of an arc's edges together. */
    public double length(Arc arc) {
        double length = 0;
        for (int edge : arc.edges()) {
            length += solid.length(edge);
        }
        return length;
    }

    /** The connected sets among some nodes, each in the order of the nodes. */
    public List<List<Node>> connectedSets(Set<Node> among) {
        // A JGraphT subgraph would cost as much as the whole graph, however few the nodes.
        List<List<Node>> sets = new ArrayList<>();
        Set<Node> seen = new HashSet<>();
        for (Node seed :
                among.stream().sorted(Comparator.comparingInt(Node::index)).toList()) {
            List<Node> set = seen.add(seed) ? new ArrayList<>(List.of(seed)) : List.of();
            for (int i = 0; i < set.size(); i++) {
                for (Arc arc : graph().edgesOf(set.get(i))) {
                    Node next = across(arc, set.get(i));
                    if (among.contains(next) && seen.add(next)) {
                        set.add(next);
                    }
                }
            }
            if (!set.isEmpty()) {
                sets.add(set.stream()
                        .sorted(Comparator.comparingInt(Node::index))
                        .toList());
            }
        }
        return sets;
    }

    public Solid solid() {
        return solid;
    }

    public Stock stock() {
        return stock;
    }

    public List<Node> nodes() {
        return nodes;
    }

    public Node nodeOf(int face) {
        return nodeOfFace[face];
    }

    public List<Arc> arcs() {
        return arcs;
    }

    public List<Arc> arcsOf(Node node) {
        return arcsOfNode.get(node.index());
    }

    /** The arc that holds an edge; none holds a seam or an edge inside a node. */
    public @Nullable Arc arcOf(int edge) {
        return arcOfEdge[edge];
    }

    /** The face to the left of an edge's own direction, seen from the air. */
    public int leftFace(int edge) {
        return sides.left(edge);
    }

    public int rightFace(int edge) {
        return sides.right(edge);
    }

    /** The node at the other end of one of a node's arcs. */
    public Node across(Arc arc, Node node) {
        return nodes.get(arc.other(node.index()));
    }

    /** All nodes, grouped by the oriented surface that they lie on, across the gaps that other cuts made. */
    public List<List<Node>> groups() {
        return Collections.unmodifiableList(groups);
    }

    /** The nodes on the same oriented surface as this one, itself included. */
    public List<Node> groupOf(Node node) {
        return groups.get(node.group());
    }

    /** Whether a node meets every neighbour in a convex edge. */
    public boolean isAllConvex(Node node) {
        for (Arc arc : arcsOf(node)) {
            if (!arc.convexity().isConvex()) {
                return false;
            }
        }
        return true;
    }

    /**
     * What stays connected once the all-convex nodes are removed: each part is a feature or a set of intersecting ones.
     * A hollow curved face is kept even where all its edges are convex, as a through hole's wall.
     */
    public List<List<Node>> subgraphs() {
        if (subgraphs == null) {
            subgraphs = split();
        }
        return subgraphs;
    }

    /** The graph for JGraphT's algorithms, built on first use. */
    public Graph<Node, Arc> graph() {
        if (graph == null) {
            Graph<Node, Arc> built = new Multigraph<>(null, null, false);
            for (Node node : nodes) {
                built.addVertex(node);
            }
            for (Arc arc : arcs) {
                built.addEdge(nodes.get(arc.a()), nodes.get(arc.b()), arc);
            }
            graph = new AsUnmodifiableGraph<>(built);
        }
        return graph;
    }

    /** The graph in Graphviz's language, with nodes named by the STEP numbers of their faces. */
    public String toDot() {
        StringBuilder dot = new StringBuilder("graph aag {\n");
        for (Node node : nodes) {
            dot.append("  n").append(node.index()).append(" [label=\"");
            dot.append(node.surface().getClass().getSimpleName());
            for (int face : node.faces()) {
                dot.append(" #").append(solid.body().faces().get(face).id());
            }
            dot.append("\"];\n");
        }
        for (Arc arc : arcs) {
            dot.append("  n" + arc.a() + " -- n" + arc.b());
            dot.append(" [label=\"" + arc.convexity() + " " + arc.code() + "\"];\n");
        }
        return dot.append("}\n").toString();
    }

    private List<List<Node>> split() {
        Set<Node> kept = new LinkedHashSet<>(nodes);
        kept.removeIf(node -> isAllConvex(node) && !SurfaceMatch.isHollow(node.surface(), node.sameSense()));
        return connectedSets(kept);
    }
}
