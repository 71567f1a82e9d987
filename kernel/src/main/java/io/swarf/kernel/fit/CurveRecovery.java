package io.swarf.kernel.fit;

import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import org.jspecify.annotations.Nullable;

/** Finds the line or circle that a stretch of a B-spline or an ellipse really is, checked in every span. */
public final class CurveRecovery {
    /** Any short enough stretch is within tolerance of a circle, so the error is also limited by its size. */
    private static final double SHARE_OF_SIZE = 2e-5;

    /** Shares of the range that are tried first, to turn most curves down at once. */
    private static final double[] FIRST_CHECKS = {0.17, 0.83, 0.08, 0.56, 0.92};

    /** An analytic curve and the range of it that runs the same way between the same points. */
    public record Recovered(Curve curve, Interval range) {}

    private CurveRecovery() {}

    public static @Nullable Recovered of(Curve curve, Interval range, Tolerance tolerance) {
        Vec3 start = curve.point(range.min());
        Vec3 end = curve.point(range.max());
        Vec3 early = curve.point(range.at(1.0 / 3));
        Vec3 late = curve.point(range.at(2.0 / 3));
        double size = start.distance(early) + early.distance(late) + late.distance(end);
        double limit = Math.min(tolerance.linear(), SHARE_OF_SIZE * size);
        double chord = start.distance(end);
        if (chord > size - limit && chord > 0) {
            Line line = Line.through(start, end);
            if (fits(line, curve, range, limit)) {
                return new Recovered(line, new Interval(0, chord));
            }
        }
        Circle circle = chord > size / 2 ? through(start, curve.point(range.mid()), end) : through(start, early, late);
        if (!Double.isFinite(circle.radius()) || !fits(circle, curve, range, limit)) {
            return null;
        }
        boolean whole = chord < size / 2 && tolerance.same(start, end);
        double sweep = whole ? 2 * Math.PI : circle.parameter(end);
        // A coil that goes round more than once is not one arc.
        boolean once = circle.parameter(early) < circle.parameter(late) && circle.parameter(late) < sweep;
        return once ? new Recovered(circle, new Interval(0, sweep)) : null;
    }

    /** The circle that starts at a and passes b, then c. */
    private static Circle through(Vec3 a, Vec3 b, Vec3 c) {
        Vec3 ab = b.minus(a);
        Vec3 ac = c.minus(a);
        Vec3 normal = ab.cross(ac);
        Vec3 toCentre = normal.cross(ab)
                .times(ac.dot(ac))
                .plus(ac.cross(normal), ab.dot(ab))
                .times(0.5 / normal.dot(normal));
        return new Circle(Frame.of(a.plus(toCentre), normal, toCentre.negated()), toCentre.length());
    }

    private static boolean fits(Curve fit, Curve curve, Interval range, double limit) {
        for (double share : FIRST_CHECKS) {
            if (!(distance(fit, curve.point(range.at(share))) <= limit)) {
                return false;
            }
        }
        for (double t : SurfaceRecovery.checks(curve.breaks(range))) {
            if (!(distance(fit, curve.point(t)) <= limit)) {
                return false;
            }
        }
        return true;
    }

    private static double distance(Curve fit, Vec3 point) {
        if (fit instanceof Circle circle) {
            Vec3 local = circle.frame().toLocal(point);
            double outside = Math.sqrt(local.x() * local.x() + local.y() * local.y()) - circle.radius();
            return Math.sqrt(outside * outside + local.z() * local.z());
        }
        return fit.point(fit.parameter(point)).distance(point);
    }
}
