package io.swarf.kernel.revision;

import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.trim.Containment;
import java.util.ArrayList;
import java.util.List;

/** Asks whether points of one body lie on the faces and edges of another. */
final class Skin {
    /** Normals within about two degrees; the points themselves are held far closer. */
    private static final double SAME_NORMAL = 0.9995;

    /** Exporters fit free surfaces and curves to about a hundredth of a millimetre each. */
    private static final double FITTED = 0.02;

    /** Diameters this far apart are different fits, however coarse a file's stated uncertainty is. */
    private static final double SAME_RADIUS = 0.001;

    /** A free face may bulge anywhere, so it is also probed on a grid of this many by this many. */
    private static final int GRID = 5;

    private static final int POINTS_OF_A_CURVE = 7;

    private Skin() {}

    /** Points inside a face. */
    static List<Vec3> pointsIn(Solid solid, int face) {
        Surface surface = solid.face(face).surface();
        if (isAnalytic(surface)) {
            return solid.samples(face);
        }
        List<Vec3> points = new ArrayList<>(solid.samples(face));
        for (int row = 0; row < GRID; row++) {
            for (int column = 0; column < GRID; column++) {
                double u = solid.uRange(face).at((row + 0.5) / GRID);
                double v = solid.vRange(face).at((column + 0.5) / GRID);
                if (solid.body().region(face).locate(u, v) == Containment.INTERIOR) {
                    points.add(surface.point(u, v));
                }
            }
        }
        return points;
    }

    /** Points along an edge, off its ends. */
    static List<Vec3> pointsAlong(Edge edge) {
        int count = edge.curve() instanceof Line ? 3 : POINTS_OF_A_CURVE;
        List<Vec3> points = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            points.add(edge.pointAt(0.01 + 0.98 * i / (count - 1)));
        }
        return points;
    }

    /** The face of a solid that has this point and normal of another's face, on the same surface; else -1. */
    static int faceAt(Solid solid, Face other, Vec3 point, Vec3 normal, double resolution) {
        double reach = reachOfFits(resolution);
        Vec3 margin = new Vec3(reach, reach, reach);
        for (int face : solid.facesNear(point.minus(margin), point.plus(margin))) {
            Face own = solid.face(face);
            if (mayBeOne(own.surface(), other.surface())
                    && isOnSurface(own, point, normal, isAnalytic(other.surface()) ? resolution : reach)
                    && solid.contains(face, point)) {
                return face;
            }
        }
        return -1;
    }

    /** Whether a point is within reach of any face, whichever way that points. */
    static boolean isNear(Solid solid, Vec3 point, double resolution) {
        double reach = reachOfFits(resolution);
        Vec3 margin = new Vec3(reach, reach, reach);
        for (int face : solid.facesNear(point.minus(margin), point.plus(margin))) {
            if (isNearSurface(solid.face(face).surface(), point, resolution) && solid.contains(face, point)) {
                return true;
            }
        }
        return false;
    }

    /** The face's surface counts beyond its edges. */
    static boolean isOnSurface(Face face, Vec3 point, Vec3 normal, double resolution) {
        return isNearSurface(face.surface(), point, resolution)
                && face.normalAt(point).dot(normal) > SAME_NORMAL;
    }

    private static boolean isNearSurface(Surface surface, Vec3 point, double resolution) {
        Uv foot = surface.project(point);
        return surface.point(foot.u(), foot.v()).distance(point)
                <= (isAnalytic(surface) ? resolution : reachOfFits(resolution));
    }

    /** Whether a point of one edge lies on another edge. */
    static boolean isOnEdge(Edge edge, Edge source, Vec3 point, double resolution) {
        return gap(edge, point)
                <= (isExact(edge.curve()) && isExact(source.curve()) ? resolution : reachOfFits(resolution));
    }

    static double gap(Edge edge, Vec3 point) {
        Curve curve = edge.curve();
        double t = curve.parameter(point);
        if (curve.isClosed() && t < edge.range().min()) {
            t += curve.domain().length();
        }
        return edge.range().contains(t)
                ? curve.point(t).distance(point)
                : Math.min(edge.pointAt(0).distance(point), edge.pointAt(1).distance(point));
    }

    private static double reachOfFits(double resolution) {
        return Math.max(resolution, FITTED);
    }

    /** One exporter writes as a spline what another gives exactly, so only two exact surfaces can rule each other out. */
    static boolean mayBeOne(Surface a, Surface b) {
        if (a instanceof Cylinder one && b instanceof Cylinder other) {
            return Math.abs(one.radius() - other.radius()) <= SAME_RADIUS;
        }
        return a.getClass() == b.getClass() || !isAnalytic(a) || !isAnalytic(b);
    }

    static boolean isAnalytic(Surface surface) {
        return surface instanceof Plane || surface instanceof Axial;
    }

    private static boolean isExact(Curve curve) {
        return curve instanceof Line || curve instanceof Circle;
    }
}
