package io.swarf.workbench.shape;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.mesh.Mesh;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A body's triangles by face. Faces share no corners, so that each has its own colour and true normals.
 *
 * @param positions three coordinates for each corner
 * @param normals each corner's outward unit normal
 * @param triangles three corner indexes for each triangle, counter-clockwise seen from the air
 * @param placements the origin and the x, y and z axes of each occurrence in the assembly; empty where not known
 */
@SuppressWarnings("ArrayRecordComponent") // Only written out as JSON; boxed lists would cost many times the memory.
public record PartMesh(
        double[] positions,
        double[] normals,
        int[] triangles,
        List<MeshFace> faces,
        List<MeshEdge> edges,
        List<double[]> placements) {

    /** The stretch of triangles that belongs to the face with this STEP number. */
    public record MeshFace(
            int id,
            int firstTriangle,
            int triangleCount,
            @Nullable ExactShape exact) {}

    /** An edge's faces, its arc in the graph and its polyline. A seam, or a split within one surface, has no arc. */
    public record MeshEdge(
            int id,
            int[] faces,
            @Nullable Integer arc,
            double[] points,
            @Nullable ExactShape exact) {}

    static PartMesh of(Aag aag, Mesh mesh) {
        Solid solid = aag.solid();
        int[] shared = mesh.triangles();
        int[] triangles = new int[shared.length];
        double[] positions = new double[3 * shared.length];
        double[] normals = new double[3 * shared.length];
        int[] cornerOf = new int[mesh.positions().length / 3];
        Arrays.fill(cornerOf, -1);
        List<MeshFace> faces = new ArrayList<>();
        int corners = 0;
        int at = 0;
        for (int face = 0; face < solid.body().faces().size(); face++) {
            int firstCorner = corners;
            int first = at;
            for (; at < shared.length && mesh.triangleFaces()[at / 3] == face; at++) {
                if (cornerOf[shared[at]] < firstCorner) {
                    Vec3 point = mesh.position(shared[at]);
                    Coordinates.put(point, positions, corners);
                    Coordinates.put(solid.normalAt(face, point), normals, corners);
                    cornerOf[shared[at]] = corners++;
                }
                triangles[at] = cornerOf[shared[at]];
            }
            faces.add(
                    new MeshFace(solid.face(face).id(), first / 3, (at - first) / 3, ExactShape.of(aag.nodeOf(face))));
        }
        return new PartMesh(
                Arrays.copyOf(positions, 3 * corners),
                Arrays.copyOf(normals, 3 * corners),
                triangles,
                faces,
                edges(aag, mesh),
                solid.body().placements().stream().map(Coordinates::of).toList());
    }

    private static List<MeshEdge> edges(Aag aag, Mesh mesh) {
        Solid solid = aag.solid();
        int[][] polylines = mesh.edgePolylines();
        @Nullable Integer[] arcOf = new Integer[polylines.length];
        int index = 0;
        for (Arc arc : aag.arcs()) {
            for (int edge : arc.edges()) {
                arcOf[edge] = index;
            }
            index++;
        }
        List<MeshEdge> edges = new ArrayList<>();
        for (int edge = 0; edge < polylines.length; edge++) {
            double[] points = new double[3 * polylines[edge].length];
            for (int i = 0; i < polylines[edge].length; i++) {
                Coordinates.put(mesh.position(polylines[edge][i]), points, i);
            }
            int[] faces = Arrays.stream(solid.facesOf(edge))
                    .map(face -> solid.face(face).id())
                    .toArray();
            edges.add(new MeshEdge(
                    solid.edge(edge).id(),
                    faces,
                    arcOf[edge],
                    points,
                    ExactShape.of(solid.edge(edge).curve())));
        }
        return edges;
    }
}
