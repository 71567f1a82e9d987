package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;

/** The foot of a point on a curve, by Gauss-Newton steps that are halved until they bring the curve closer. */
final class CurveProjection {
    private static final int MOST_STEPS = 40;
    private static final int MOST_HALVINGS = 8;

    /** A step shorter than this, in millimetres, ends the search. */
    private static final double CONVERGED = 1e-11;

    private CurveProjection() {}

    /** The nearest local foot to {@code guess}; on a closed curve it may lie outside the domain. */
    static double refine(Curve curve, Vec3 target, double guess) {
        Interval limits = curve.isClosed() ? Interval.ALL : curve.domain();
        double t = guess;
        Vec3 at = curve.point(t);
        for (int i = 0; i < MOST_STEPS; i++) {
            Vec3 derivative = curve.derivative(t);
            double speedSquared = derivative.dot(derivative);
            double step = limits.clamp(t + target.minus(at).dot(derivative) / speedSquared) - t;
            if (!(step * step * speedSquared > CONVERGED * CONVERGED)) {
                break;
            }
            double distance = at.distanceSquared(target);
            Vec3 next = curve.point(t + step);
            for (int halvings = 0; next.distanceSquared(target) >= distance; halvings++) {
                if (halvings == MOST_HALVINGS) {
                    return t;
                }
                step /= 2;
                next = curve.point(t + step);
            }
            t += step;
            at = next;
        }
        return t;
    }
}
