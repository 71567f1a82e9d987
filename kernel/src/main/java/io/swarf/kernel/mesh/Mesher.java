package io.swarf.kernel.mesh;

import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.geometry.BSplineCurve;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Meshes a body: each edge becomes one polyline that both its faces share, and each face a constrained Delaunay
 * triangulation in its parameter plane. The mesh is closed: every side of a triangle is matched by one that runs the
 * other way. The deflection is a target, not a bound. Cost is n log n in the points of a face.
 */
public final class Mesher {
    private static final int MOST_STEPS_PER_EDGE = 20_000;

    private final Solid solid;
    private final double deflection;
    private final MeshParts parts = new MeshParts();
    private final int[][] polylines;

    private Mesher(Solid solid, double deflection) {
        this.solid = solid;
        this.deflection = Math.max(deflection, solid.tolerance().linear());
        this.polylines = new int[solid.body().edges().size()][];
    }

    /**
     * Meshes a body so that triangles stay about within {@code deflection} millimetres of it. The first positions are
     * the body's vertices.
     *
     * @throws IllegalArgumentException if the deflection is not positive
     */
    public static Mesh mesh(Solid solid, double deflection) {
        if (!(deflection > 0)) {
            throw new IllegalArgumentException("the deflection must be positive, not " + deflection);
        }
        return new Mesher(solid, deflection).run();
    }

    private Mesh run() {
        for (Vec3 vertex : solid.body().vertices()) {
            parts.add(vertex);
        }
        for (int edge = 0; edge < polylines.length; edge++) {
            polylines[edge] = polyline(solid.edge(edge));
        }
        for (int face = 0; face < solid.body().faces().size(); face++) {
            addFace(face);
        }
        return parts.finish(polylines);
    }

    private int[] polyline(Edge edge) {
        Curve curve = edge.curve();
        if (curve instanceof Line) {
            return new int[] {edge.start(), edge.end()};
        }
        double[] steps;
        if (curve instanceof Circle circle) {
            steps = Subdivision.ofArc(edge.range(), circle.radius(), deflection);
        } else if (curve instanceof BSplineCurve spline && spline.knots().degree() == 1) {
            steps = curve.breaks(edge.range());
        } else {
            steps = Subdivision.of(
                    curve.breaks(edge.range()), List.of(curve::point), deflection, 3, MOST_STEPS_PER_EDGE);
        }
        int[] polyline = new int[steps.length];
        polyline[0] = edge.start();
        for (int i = 1; i < steps.length - 1; i++) {
            polyline[i] = parts.add(curve.point(steps[i]));
        }
        polyline[steps.length - 1] = edge.end();
        return polyline;
    }

    private void addFace(int index) {
        Face face = solid.face(index);
        List<int[]> boundary = boundary(face);
        Uv vertex = boundary.isEmpty() ? new Uv(0, 0) : face.surface().project(parts.position(boundary.get(0)[0]));
        FaceGrid grid = new FaceGrid(solid.body().region(index), vertex, deflection);
        Outline outline = new Outline(face.surface(), grid, parts, solid.tolerance());
        Seal seal = new Seal();
        for (int[] polyline : boundary) {
            outline.add(polyline);
            for (int i = 1; i < polyline.length; i++) {
                seal.require(polyline[i - 1], polyline[i]);
            }
        }
        addTriangles(index, new FaceMesher(grid, outline, parts).triangulate(seal));
        addTriangles(index, seal.patches());
    }

    private void addTriangles(int face, int[] corners) {
        int second = solid.face(face).sameSense() ? 1 : 2;
        for (int i = 0; i < corners.length; i += 3) {
            parts.addTriangle(face, corners[i], corners[i + second], corners[i + 3 - second]);
        }
    }

    /** The polylines that have the face on their left in the parameter plane; seams bound nothing and are left out. */
    private List<int[]> boundary(Face face) {
        List<int[]> boundary = new ArrayList<>();
        for (Loop loop : face.loops()) {
            for (Coedge coedge : loop.coedges()) {
                int[] users = solid.facesOf(coedge.edge());
                if (users.length != 2 || users[0] != users[1]) {
                    int[] polyline = polylines[coedge.edge()];
                    boundary.add(coedge.forward() == face.sameSense() ? polyline : reversed(polyline));
                }
            }
        }
        return boundary;
    }

    private static int[] reversed(int[] polyline) {
        int[] reversed = new int[polyline.length];
        Arrays.setAll(reversed, i -> polyline[polyline.length - 1 - i]);
        return reversed;
    }
}
