package io.swarf.analysis.access;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.List;

/** The box that a feature sweeps on its way out of the stock along a direction. */
final class Column {
    /** The range of a face with more edges than this is not worth measuring for one feature. */
    private static final int MOST_EDGES_MEASURED = 64;

    private final ChosenFeatures chosen;
    private final Frame frame;
    private final Interval x;
    private final Interval y;
    private final Interval z;
    private final double margin;

    Column(ChosenFeatures chosen, ChosenFeature feature, Vec3 direction, double margin) {
        this.chosen = chosen;
        this.margin = margin;
        Stock stock = chosen.aag().stock();
        Vec3 reference = feature.candidate().axis();
        for (int i = 0; i < 3 && chosen.solid().tolerance().parallel(reference, direction); i++) {
            reference = stock.axis(i);
        }
        frame = Frame.of(Vec3.ZERO, direction, reference);
        x = feature.range(frame.x());
        y = feature.range(frame.y());
        z = new Interval(feature.range(direction).min(), stock.extent(direction).max());
    }

    /** Whether a point lies within the box when seen along it. */
    boolean covers(Vec3 point) {
        double across = point.dot(frame.x());
        double up = point.dot(frame.y());
        return across >= x.min() - margin
                && across <= x.max() + margin
                && up >= y.min() - margin
                && up <= y.max() + margin;
    }

    /** The parameter at which a line passes nearest to the box's middle when seen along it; NaN if it runs along it. */
    double nearestOn(Line line) {
        Vec3 step = line.direction().across(frame.z());
        return frame.direction(x.mid(), y.mid(), 0).minus(line.origin()).dot(step) / step.dot(step);
    }

    /** The faces that may reach into the box and look back at the feature. A ray can enter material only through one. */
    List<Integer> overhangs() {
        Vec3 centre = frame.direction(x.mid(), y.mid(), z.mid());
        Vec3 half = magnitudes(frame.x(), x).plus(magnitudes(frame.y(), y)).plus(magnitudes(frame.z(), z));
        List<Integer> faces = new ArrayList<>();
        for (int face : chosen.solid().facesNear(centre.minus(half), centre.plus(half))) {
            if (mayOverhang(face)) {
                faces.add(face);
            }
        }
        return faces;
    }

    private boolean mayOverhang(int face) {
        Solid solid = chosen.solid();
        Tolerance tolerance = solid.tolerance();
        Surface surface = solid.face(face).surface();
        Vec3 normal = chosen.planeNormal(face);
        if (normal != null) {
            if (normal.dot(frame.z()) >= -tolerance.angular()
                    || (tolerance.parallel(normal, frame.z())
                            && chosen.cornerOf(face).dot(frame.z()) <= z.min() + margin)) {
                return false;
            }
        } else if (surface instanceof Axial axial
                && tolerance.parallel(axial.frame().z(), frame.z())) {
            if (!looksBack(face, axial)) {
                return false;
            }
        } else if (surface instanceof Extrusion extrusion && tolerance.parallel(extrusion.direction(), frame.z())) {
            return false;
        }
        boolean cheap = surface instanceof Plane || surface instanceof Cylinder || surface instanceof Cone;
        if (!cheap || solid.edgesOf(face).length > MOST_EDGES_MEASURED) {
            return true;
        }
        return solid.extent(face, frame.z()).max() > z.min() + margin
                && overlap(solid.extent(face, frame.x()), x)
                && overlap(solid.extent(face, frame.y()), y);
    }

    /** On a surface of revolution about the column's direction, only the profile's slope decides. */
    private boolean looksBack(int face, Axial surface) {
        if (surface instanceof Cylinder) {
            return false;
        }
        Interval v = chosen.solid().vRange(face);
        double sense = chosen.solid().face(face).sameSense() ? 1 : -1;
        for (int i = 0; i <= 4; i++) {
            if (sense * surface.normal(0, v.at(i / 4.0)).dot(frame.z()) < -Clearance.FACING_AWAY) {
                return true;
            }
        }
        return false;
    }

    private boolean overlap(Interval a, Interval b) {
        return (a.max() > b.min() + margin && a.min() < b.max() - margin)
                || (b.length() <= 2 * margin && a.max() > b.min() - margin && a.min() < b.max() + margin);
    }

    private Vec3 magnitudes(Vec3 axis, Interval range) {
        return new Vec3(Math.abs(axis.x()), Math.abs(axis.y()), Math.abs(axis.z())).times(range.length() / 2 + margin);
    }
}
