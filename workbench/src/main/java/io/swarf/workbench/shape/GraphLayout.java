package io.swarf.workbench.shape;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.mesh.Mesh;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The adjacency graph with a place on the body for each node and arc. Linear in the mesh's size. */
@SuppressWarnings("ArrayRecordComponent") // Only written out as JSON.
public record GraphLayout(List<GraphNode> nodes, List<GraphArc> arcs) {

    /** Faces on one surface, by STEP number, and a point on them. An all-convex node is in no subgraph. */
    public record GraphNode(
            int[] faces, double[] point, @Nullable Integer subgraph) {}

    /** Joins the nodes at indexes a and b, through a point on their common edge. The angle is in degrees. */
    public record GraphArc(int a, int b, String convexity, double angle, int code, double[] point) {}

    static GraphLayout of(Aag aag, Mesh mesh) {
        Solid solid = aag.solid();
        @Nullable Integer[] subgraphOf = new Integer[aag.nodes().size()];
        List<List<Node>> subgraphs = aag.subgraphs();
        for (int i = 0; i < subgraphs.size(); i++) {
            for (Node node : subgraphs.get(i)) {
                subgraphOf[node.index()] = i;
            }
        }
        double[][] points = nodePoints(aag, mesh);
        List<GraphNode> nodes = new ArrayList<>();
        for (Node node : aag.nodes()) {
            int[] faces = Arrays.stream(node.faces())
                    .map(face -> solid.face(face).id())
                    .toArray();
            nodes.add(new GraphNode(faces, points[node.index()], subgraphOf[node.index()]));
        }
        List<GraphArc> arcs = new ArrayList<>();
        for (Arc arc : aag.arcs()) {
            Edge edge = solid.edge(arc.edges()[0]);
            double[] point = Coordinates.of(edge.curve().point(edge.range().mid()));
            double degrees = Coordinates.rounded(Math.toDegrees(arc.angle()))[0];
            arcs.add(new GraphArc(arc.a(), arc.b(), arc.convexity().name(), degrees, arc.code(), point));
        }
        return new GraphLayout(nodes, arcs);
    }

    /** The middle of each node's largest triangle, which lies on the face even where its centroid is in a hole. */
    private static double[][] nodePoints(Aag aag, Mesh mesh) {
        double[][] points = new double[aag.nodes().size()][3];
        double[] largest = new double[points.length];
        int[] corners = mesh.triangles();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            Vec3 a = mesh.position(corners[3 * triangle]);
            Vec3 b = mesh.position(corners[3 * triangle + 1]);
            Vec3 c = mesh.position(corners[3 * triangle + 2]);
            double size = b.minus(a).cross(c.minus(a)).length();
            int node = aag.nodeOf(mesh.triangleFaces()[triangle]).index();
            if (size >= largest[node]) {
                largest[node] = size;
                points[node] = Coordinates.of(a.plus(b).plus(c).times(1.0 / 3));
            }
        }
        return points;
    }
}
