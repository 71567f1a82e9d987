package io.swarf.kernel.fit;

import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Chart;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the plane, cylinder, cone, sphere or torus that a B-spline, sweep or offset really is. Each is fitted to a small
 * grid of points and normals; the simplest that fits is then checked in every span. The whole surface must fit, not only
 * the part that a face uses.
 */
public final class SurfaceRecovery {
    private static final int GRID = 5;
    private static final int KINDS = 5;
    private static final int CHECKS_PER_SPAN = 3;
    private static final int MOST_CHECKS = 60;

    /** Any small enough patch is within tolerance of a torus, so the error is also limited by the patch's size. */
    private static final double SHARE_OF_SIZE = 1e-4;

    /** The widest angle between the normals of surface and fit, in radians. */
    private static final double NORMAL_ERROR = 5e-3;

    /** A fit within this share of the limit is exact; one that is not yields to a fit this many times better. */
    private static final double EXACT = 1e-3;

    private static final double MUCH_BETTER = 20;

    /** A fit whose origin is further away than this many patch sizes is only a way of being flat. */
    private static final double FARTHEST = 1e4;

    /**
     * An analytic surface in place of another.
     *
     * @param sameNormal whether their natural normals agree
     */
    public record Recovered(Surface surface, boolean sameNormal) {}

    private SurfaceRecovery() {}

    /** The analytic form of a surface, or null. Points of a face's boundary limit a surface that has no end. */
    public static @Nullable Recovered of(Surface surface, List<Vec3> boundary, Tolerance tolerance) {
        Interval us = surface.chart().u().range();
        Interval vs = surface.chart().v().range();
        if (!us.isBounded() || !vs.isBounded()) {
            Interval usedU = Interval.EMPTY;
            Interval usedV = Interval.EMPTY;
            for (Vec3 point : boundary) {
                Uv foot = surface.project(point);
                usedU = usedU.including(foot.u());
                usedV = usedV.including(foot.v());
            }
            us = us.isBounded() ? us : usedU;
            vs = vs.isBounded() ? vs : usedV;
        }
        return us.length() > 0 && vs.length() > 0 ? within(surface, us, vs, tolerance) : null;
    }

    private static @Nullable Recovered within(Surface surface, Interval us, Interval vs, Tolerance tolerance) {
        Vec3[] points = new Vec3[GRID * GRID];
        Vec3[] normals = new Vec3[GRID * GRID];
        double size = 0;
        for (int i = 0; i < points.length; i++) {
            int row = i / GRID;
            double u = us.at((row + 0.5) / GRID);
            double v = vs.at((i % GRID + 0.5) / GRID);
            points[i] = surface.point(u, v);
            normals[i] = surface.normal(u, v);
            size = Math.max(size, points[i].distance(points[0]));
        }
        double limit = Math.min(tolerance.linear(), SHARE_OF_SIZE * size);
        SurfaceFits fits = new SurfaceFits(points, normals);
        Surface best = null;
        double least = limit * MUCH_BETTER;
        for (int kind = 0; kind < KINDS && least > EXACT * limit; kind++) {
            Surface fit = switch (kind) {
                case 0 -> fits.plane();
                case 1 -> fits.cylinder();
                case 2 -> fits.cone();
                case 3 -> fits.sphere(pole(surface, us, vs));
                default -> fits.torus();
            };
            boolean near =
                    !(fit instanceof Axial axial) || axial.frame().origin().distance(points[0]) < FARTHEST * size;
            double error = near ? error(fit, points, normals, least / MUCH_BETTER) : Double.NaN;
            if (error <= least / MUCH_BETTER && fitsEverywhere(fit, surface, us, vs, limit)) {
                best = fit;
                least = error;
            }
        }
        if (best == null) {
            return null;
        }
        Uv foot = best.project(points[0]);
        return new Recovered(best, best.normal(foot.u(), foot.v()).dot(normals[0]) > 0);
    }

    private static @Nullable Vec3 pole(Surface surface, Interval us, Interval vs) {
        Chart chart = surface.chart();
        if (chart.v().hasPole()) {
            return surface.point(us.mid(), chart.v().poleAtMax() ? vs.max() : vs.min());
        }
        return chart.u().hasPole() ? surface.point(chart.u().poleAtMax() ? us.max() : us.min(), vs.mid()) : null;
    }

    /** The greatest distance of a point from the fit; infinite as soon as one is too far or its normal disagrees. */
    private static double error(Surface fit, Vec3[] points, Vec3[] normals, double limit) {
        double worst = 0;
        for (int i = 0; i < points.length; i++) {
            Uv foot = fit.project(points[i]);
            worst = Math.max(worst, fit.point(foot.u(), foot.v()).distance(points[i]));
            if (!(worst <= limit
                    && fit.normal(foot.u(), foot.v()).cross(normals[i]).length() <= NORMAL_ERROR)) {
                return Double.POSITIVE_INFINITY;
            }
        }
        return worst;
    }

    private static boolean fitsEverywhere(Surface fit, Surface surface, Interval us, Interval vs, double limit) {
        double[] checksV = checks(surface.vBreaks(vs));
        for (double u : checks(surface.uBreaks(us))) {
            for (double v : checksV) {
                if (!(fit.distance(surface.point(u, v)) <= limit)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Parameters spread evenly over the spans between some breaks, both ends included. */
    static double[] checks(double[] breaks) {
        int spans = breaks.length - 1;
        double[] checks = new double[Math.max(spans, Math.min(MOST_CHECKS, CHECKS_PER_SPAN * spans)) + 1];
        for (int i = 0; i < checks.length; i++) {
            double place = (double) i * spans / (checks.length - 1);
            int span = Math.min(spans - 1, (int) place);
            checks[i] = breaks[span] + (place - span) * (breaks[span + 1] - breaks[span]);
        }
        return checks;
    }
}
