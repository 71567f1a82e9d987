package io.swarf.aag;

import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Curvature;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;

/**
 * Measures how two faces meet along an edge.
 *
 * <p>The signed turn from one outward normal to the other, about the edge, tells convex from concave. A curved edge is
 * judged at three points, by the median. Where there is no turn, or half a turn, the sum of the faces' curvatures across the edge gives
 * the side.
 */
final class EdgeClassifier {
    /** CAD systems fit blends to their neighbours within about this angle. Planes are held to the file's tolerance. */
    private static final double TANGENT_ANGLE = Math.toRadians(1);

    /** Curvatures cancel when their sum is less than this share of their sizes. */
    private static final double CANCELLING = 0.02;

    /** A face is flat across an edge when its radius there is more than this many times the body's size. */
    private static final double FLAT_RADIUS = 100;

    /** An edge's convexity, and its angle through the air in radians. */
    record Dihedral(Convexity convexity, double angle) {}

    private final Solid solid;
    private final double leastCurvature;

    EdgeClassifier(Solid solid, double bodySize) {
        this.solid = solid;
        leastCurvature = 1 / (FLAT_RADIUS * bodySize);
    }

    /** {@code left} is the face that lies left of the edge's own direction, seen from the air. */
    Dihedral classify(Edge edge, int left, int right) {
        boolean planes = surface(left) instanceof Plane && surface(right) instanceof Plane;
        double turn = turn(edge, 0.5, left, right);
        if (!planes && !(edge.curve() instanceof Line)) {
            double before = turn(edge, 0.21, left, right);
            double after = turn(edge, 0.83, left, right);
            turn = Math.max(Math.min(before, after), Math.min(Math.max(before, after), turn));
        }
        if (!planes && Math.abs(turn) > Math.PI - TANGENT_ANGLE) {
            // In a cusp the turn's sign is rounding. Faces that bulge leave a crevice, and hollow ones a knife edge.
            boolean crevice = side(edge, left, right) == Convexity.TANGENT_CONVEX;
            return crevice ? new Dihedral(Convexity.CONCAVE, 0) : new Dihedral(Convexity.CONVEX, 2 * Math.PI);
        }
        if (Math.abs(turn) > (planes ? solid.tolerance().angular() : TANGENT_ANGLE)) {
            return new Dihedral(turn > 0 ? Convexity.CONVEX : Convexity.CONCAVE, Math.PI + turn);
        }
        return new Dihedral(planes ? Convexity.SMOOTH : side(edge, left, right), Math.PI);
    }

    /** The code of the extended AAG, as {@link io.swarf.kernel.aag.Arc#code()} defines it. */
    int code(Dihedral dihedral, Surface first, Surface second) {
        if (dihedral.convexity().isTangent() || !(first instanceof Plane || second instanceof Plane)) {
            return 0;
        }
        boolean convex = dihedral.convexity() == Convexity.CONVEX;
        boolean square =
                Math.abs(Math.cos(dihedral.angle())) <= solid.tolerance().angular();
        Surface other = first instanceof Plane ? second : first;
        if (other instanceof Plane) {
            return convex ? (square ? 7 : 6) : (square ? 4 : 0);
        }
        if (other instanceof Cone) {
            return 1;
        }
        return square ? (convex ? 2 : 1) : 0;
    }

    private double turn(Edge edge, double share, int left, int right) {
        double t = edge.range().min() + share * edge.range().length();
        Vec3 point = edge.curve().point(t);
        Vec3 leftNormal = solid.normalAt(left, point);
        Vec3 rightNormal = solid.normalAt(right, point);
        Vec3 cross = leftNormal.cross(rightNormal);
        return Math.copySign(
                Math.atan2(cross.length(), leftNormal.dot(rightNormal)),
                cross.dot(edge.curve().tangent(t)));
    }

    private Convexity side(Edge edge, int left, int right) {
        double t = edge.range().mid();
        Vec3 point = edge.curve().point(t);
        Vec3 tangent = edge.curve().tangent(t);
        double first = curvatureAcross(left, point, tangent);
        double second = curvatureAcross(right, point, tangent.negated());
        double sum = first + second;
        if (!(Math.abs(sum) > Math.max(leastCurvature, CANCELLING * (Math.abs(first) + Math.abs(second))))) {
            return Convexity.SMOOTH;
        }
        return sum > 0 ? Convexity.TANGENT_CONVEX : Convexity.TANGENT_CONCAVE;
    }

    private double curvatureAcross(int face, Vec3 point, Vec3 alongBoundary) {
        Vec3 normal = solid.normalAt(face, point);
        Vec3 inward = normal.cross(alongBoundary);
        return inward.length() > 0 ? Curvature.along(solid, face, point, normal, inward.unit()) : 0;
    }

    private Surface surface(int face) {
        return solid.body().faces().get(face).surface();
    }
}
