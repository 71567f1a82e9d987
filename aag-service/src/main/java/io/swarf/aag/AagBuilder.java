package io.swarf.aag;

import io.swarf.aag.EdgeClassifier.Dihedral;
import io.swarf.aag.process.BlankFit;
import io.swarf.aag.process.ProcessChoice;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.EdgeSides;
import io.swarf.kernel.aag.KeyedGrouping;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.aag.SurfaceMatch;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.process.ProcessDecision;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.MinimalStock;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Builds a body's extended attributed adjacency graph.
 *
 * <p>Faces are grouped by oriented surface; those of a group that share an edge become one node; every other edge is
 * classified and joins the arc of its two nodes. The cost is n log n in faces and linear in edges, plus the stock.
 */
public final class AagBuilder {
    private static final Comparator<Arc> BY_NODES = (first, second) -> first.a() != second.a()
            ? first.a() - second.a()
            : first.b() != second.b()
                    ? first.b() - second.b()
                    : first.convexity().compareTo(second.convexity());

    private final Solid solid;
    private final Stock stock;
    private final List<Face> faces;
    private final EdgeSides sides;
    private final int edgeCount;

    private AagBuilder(Solid solid) {
        this.solid = solid;
        stock = MinimalStock.of(solid);
        faces = solid.body().faces();
        sides = new EdgeSides(solid.body());
        edgeCount = solid.body().edges().size();
    }

    public static Aag build(Solid solid) {
        return build(solid, null, null);
    }

    /**
     * The graph with its process: the one that the planner asks for, or else the one that the shape tells.
     *
     * @throws RefusedInputException if a given blank does not hold the body
     */
    public static Aag build(Solid solid, @Nullable ProcessType asked, @Nullable Solid blank) {
        Aag graph = new AagBuilder(solid).build();
        ProcessDecision process = ProcessChoice.decide(graph, asked);
        if (blank == null) {
            return graph.withProcess(process, null);
        }
        Set<Node> inBlank = new HashSet<>(BlankFit.nodesInBlank(graph, blank));
        // A face on the stock's boundary has to be cut all the same where the blank stands over it.
        List<Node> nodes = graph.nodes().stream()
                .map(node -> inBlank.contains(node) ? node : node.offStock())
                .toList();
        return new Aag(solid, graph.stock(), nodes, graph.arcs()).withProcess(process.withBlankNodes(inBlank), blank);
    }

    private Aag build() {
        SurfaceMatch match = new SurfaceMatch(solid.tolerance(), stock);
        int[] nodeOf = NodeOrder.sorted(joinSplitFaces(match), solid, stock);
        int[][] members = KeyedGrouping.members(nodeOf);
        double[] keys = new double[members.length];
        for (int node = 0; node < keys.length; node++) {
            Face first = faces.get(members[node][0]);
            keys[node] = match.key(first.surface(), first.sameSense());
        }
        int[] groupOf = KeyedGrouping.groups(keys, match.keyWindow(), (a, b) -> {
            Face first = faces.get(members[a][0]);
            Face second = faces.get(members[b][0]);
            return match.sameAcrossGap(first.surface(), first.sameSense(), second.surface(), second.sameSense());
        });
        List<Node> nodes = new ArrayList<>(members.length);
        for (int node = 0; node < members.length; node++) {
            nodes.add(node(node, members[node], groupOf[node]));
        }
        return new Aag(solid, stock, nodes, arcs(nodeOf, nodes));
    }

    private Node node(int index, int[] members, int group) {
        double area = 0;
        boolean onStock = true;
        for (int face : members) {
            area += solid.area(face);
            onStock = onStock && stock.onBoundary(solid, face);
        }
        Face first = faces.get(members[0]);
        return new Node(index, members, first.surface(), first.sameSense(), area, onStock, group);
    }

    private boolean same(SurfaceMatch match, int first, int second) {
        Face a = faces.get(first);
        Face b = faces.get(second);
        return match.same(a.surface(), a.sameSense(), b.surface(), b.sameSense());
    }

    private int[] joinSplitFaces(SurfaceMatch match) {
        int[] root = new int[faces.size()];
        for (int face = 0; face < root.length; face++) {
            root[face] = face;
        }
        for (int edge = 0; edge < edgeCount; edge++) {
            if (sides.divides(edge) && same(match, sides.left(edge), sides.right(edge))) {
                root[find(root, sides.left(edge))] = find(root, sides.right(edge));
            }
        }
        for (int face = 0; face < root.length; face++) {
            root[face] = find(root, face);
        }
        return KeyedGrouping.renumbered(root);
    }

    private static int find(int[] root, int face) {
        int at = face;
        while (root[at] != at) {
            root[at] = root[root[at]];
            at = root[at];
        }
        return at;
    }

    private List<Arc> arcs(int[] nodeOf, List<Node> nodes) {
        EdgeClassifier classifier = new EdgeClassifier(solid, stock.size().length());
        Map<Long, Integer> arcOfKey = new HashMap<>();
        int[] edges = new int[edgeCount];
        int[] arcOf = new int[edgeCount];
        Dihedral[] joints = new Dihedral[edgeCount];
        int count = 0;
        for (int edge = 0; edge < edgeCount; edge++) {
            if (!sides.divides(edge) || nodeOf[sides.left(edge)] == nodeOf[sides.right(edge)]) {
                continue;
            }
            int left = nodeOf[sides.left(edge)];
            int right = nodeOf[sides.right(edge)];
            joints[edge] = classifier.classify(solid.body().edges().get(edge), sides.left(edge), sides.right(edge));
            long pair = (long) Math.min(left, right) * nodes.size() + Math.max(left, right);
            Integer known = arcOfKey.putIfAbsent(key(pair, joints[edge].convexity()), arcOfKey.size());
            arcOf[count] = known == null ? arcOfKey.size() - 1 : known;
            edges[count++] = edge;
        }
        List<Arc> arcs = new ArrayList<>(arcOfKey.size());
        for (int[] members : KeyedGrouping.members(Arrays.copyOf(arcOf, count))) {
            for (int i = 0; i < members.length; i++) {
                members[i] = edges[members[i]];
            }
            Dihedral dihedral = joints[longest(members)];
            Node left = nodes.get(nodeOf[sides.left(members[0])]);
            Node right = nodes.get(nodeOf[sides.right(members[0])]);
            arcs.add(new Arc(
                    Math.min(left.index(), right.index()),
                    Math.max(left.index(), right.index()),
                    members,
                    dihedral.convexity(),
                    dihedral.angle(),
                    classifier.code(dihedral, left.surface(), right.surface())));
        }
        arcs.sort(BY_NODES);
        return arcs;
    }

    private static long key(long pair, Convexity convexity) {
        int kind = switch (convexity) {
            case CONVEX -> 0;
            case CONCAVE -> 1;
            case TANGENT_CONVEX -> 2;
            case TANGENT_CONCAVE -> 3;
            case SMOOTH -> 4;
        };
        return pair * 5 + kind;
    }

    private int longest(int[] edges) {
        int longest = edges[0];
        for (int i = 1; i < edges.length; i++) {
            if (solid.length(edges[i])
                    > solid.length(longest) + solid.tolerance().linear()) {
                longest = edges[i];
            }
        }
        return longest;
    }
}
