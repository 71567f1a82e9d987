package io.swarf.kernel.stock;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Points of a body whose convex hull is close to the body's: vertices, points along curved edges, and a grid on each
 * large face that is curved both ways. Openings in flat faces are left out, since the outer loop encloses them.
 */
final class HullPoints {
    /** How far an arc may bulge past its points, as a share of the root of the body's area. */
    private static final double SAG_SHARE = 4e-4;

    /** The grid points that would cover the whole body. */
    private static final int GRID_POINTS = 600;

    private final Solid solid;
    private double[] coordinates = new double[192];
    private int size;

    private HullPoints(Solid solid) {
        this.solid = solid;
    }

    /** Three coordinates for each point. */
    static double[] of(Solid solid) {
        HullPoints points = new HullPoints(solid);
        points.addEdges();
        for (int face = 0; face < solid.body().faces().size(); face++) {
            Surface surface = solid.face(face).surface();
            if (bulges(surface)) {
                for (Vec3 point : grid(solid, face)) {
                    points.add(point);
                }
            } else if (surface instanceof Cone cone && solid.face(face).sameSense()) {
                points.add(
                        cone.point(solid.uRange(face).mid(), solid.vRange(face).min()));
            }
        }
        return Arrays.copyOf(points.coordinates, points.size);
    }

    /** Whether a face on this surface can reach farther than its edges do. */
    static boolean bulges(Surface surface) {
        return !(surface instanceof Plane
                || surface instanceof Cylinder
                || surface instanceof Cone
                || surface instanceof Extrusion);
    }

    /** Points within a face, in number after its share of the body's area; none on a small face. */
    static List<Vec3> grid(Solid solid, int face) {
        int steps = (int) Math.sqrt(GRID_POINTS * solid.area(face) / solid.area());
        if (steps < 2) {
            return List.of();
        }
        List<Vec3> points = new ArrayList<>(solid.samples(face));
        Surface surface = solid.face(face).surface();
        Interval u = solid.uRange(face);
        Interval v = solid.vRange(face);
        for (int i = 0; i < steps; i++) {
            for (int j = 0; j < steps; j++) {
                Vec3 point = surface.point(u.at((i + 0.5) / steps), v.at((j + 0.5) / steps));
                if (solid.contains(face, point)) {
                    points.add(point);
                }
            }
        }
        return points;
    }

    /** For each edge, whether it borders an opening in a flat face. */
    static boolean[] enclosedEdges(Body body) {
        boolean[] enclosed = new boolean[body.edges().size()];
        for (Face face : body.faces()) {
            for (int i = 1; i < face.loops().size() && face.surface() instanceof Plane; i++) {
                for (Coedge coedge : face.loops().get(i).coedges()) {
                    enclosed[coedge.edge()] = true;
                }
            }
        }
        return enclosed;
    }

    private void addEdges() {
        boolean[] enclosed = enclosedEdges(solid.body());
        boolean[] added = new boolean[solid.body().vertices().size()];
        double sag = SAG_SHARE * Math.sqrt(solid.area());
        for (int index = 0; index < enclosed.length; index++) {
            if (enclosed[index]) {
                continue;
            }
            Edge edge = solid.edge(index);
            addVertex(edge.start(), added);
            addVertex(edge.end(), added);
            if (edge.curve() instanceof Circle circle) {
                int steps = 1 + (int) (edge.range().length() * Math.max(1, Math.sqrt(circle.radius() / (8 * sag))));
                for (int i = 1; i < steps; i++) {
                    add(edge.pointAt((double) i / steps));
                }
            } else if (!(edge.curve() instanceof Line)) {
                List<Vec3> along = solid.edgePoints(index);
                for (int i = 1; i < along.size() - 1; i++) {
                    add(along.get(i));
                }
            }
        }
    }

    private void addVertex(int vertex, boolean[] added) {
        if (!added[vertex]) {
            added[vertex] = true;
            add(solid.vertex(vertex));
        }
    }

    private void add(Vec3 point) {
        if (size == coordinates.length) {
            coordinates = Arrays.copyOf(coordinates, 2 * size);
        }
        point.copyTo(coordinates, size);
        size += 3;
    }
}
