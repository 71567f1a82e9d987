package io.swarf.analysis.route;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;

/** A feature's faces as a mill meets them from one direction: floors, walls and slopes, with their tightest hollows. */
final class Slopes {
    /** Normals whose parts along the tool differ by less than this have one slope; it is half a degree on a wall. */
    private static final double SAME_RISE = 0.009;

    private double floors;
    private double walls;
    private double slopes;
    private double corners;
    private double cornerRadius = Double.POSITIVE_INFINITY;
    private double hollowRadius = Double.POSITIVE_INFINITY;
    private Interval rises = Interval.EMPTY;
    private boolean sharp;

    Slopes(ChosenFeatures chosen, ChosenFeature feature, Vec3 direction) {
        Solid solid = chosen.solid();
        for (int face : feature.faces()) {
            Interval rise = rise(chosen, face, direction);
            double radius = hollowRadius(solid, face);
            if (rise.min() > 1 - SAME_RISE * SAME_RISE) {
                floors += solid.area(face);
            } else if (rise.max() < SAME_RISE) {
                walls += solid.area(face);
                corners += Double.isFinite(radius) ? solid.area(face) : 0;
                cornerRadius = Math.min(cornerRadius, radius);
            } else {
                slopes += solid.area(face);
                rises = rises.union(rise);
                hollowRadius = Math.min(hollowRadius, radius);
            }
        }
        for (int edge : feature.insideEdges()) {
            sharp |= solid.edge(edge).curve() instanceof Line line
                    && solid.tolerance().parallel(line.direction(), direction);
        }
    }

    double floors() {
        return floors;
    }

    double walls() {
        return walls;
    }

    double slopes() {
        return slopes;
    }

    /** The area of the hollow walls. */
    double corners() {
        return corners;
    }

    /** The least radius of a hollow wall; infinite without one. */
    double cornerRadius() {
        return cornerRadius;
    }

    /** The least radius of a hollow slope; infinite without one. */
    double hollowRadius() {
        return hollowRadius;
    }

    /** Whether two walls meet in a sharp inside corner. */
    boolean isSharp() {
        return sharp;
    }

    /** The point angle, in degrees, of the conical tool that makes all the slopes; NaN if there is none. */
    double pointAngle() {
        return slopes > 0 && rises.length() < SAME_RISE ? 2 * Math.toDegrees(Math.asin(rises.mid())) : Double.NaN;
    }

    private static Interval rise(ChosenFeatures chosen, int face, Vec3 direction) {
        Vec3 flat = chosen.planeNormal(face);
        if (flat != null) {
            return Interval.EMPTY.including(flat.dot(direction));
        }
        Interval rise = Interval.EMPTY;
        for (Vec3 point : chosen.solid().samples(face)) {
            rise = rise.including(chosen.solid().normalAt(face, point).dot(direction));
        }
        return rise;
    }

    private static double hollowRadius(Solid solid, int face) {
        Surface surface = solid.face(face).surface();
        if (solid.face(face).sameSense()) {
            return Double.POSITIVE_INFINITY;
        }
        if (surface instanceof Cylinder cylinder) {
            return cylinder.radius();
        }
        if (surface instanceof Torus torus) {
            return torus.minorRadius();
        }
        return surface instanceof Sphere sphere ? sphere.radius() : Double.POSITIVE_INFINITY;
    }
}
