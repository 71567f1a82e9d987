package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;

/** Points spread over a B-spline surface, from the nearest few of which a search for a foot starts. */
final class SeedGrid {
    private static final int FEWEST = 8;
    private static final int MOST = 400;
    private static final int MOST_POINTS = 4000;
    private static final int TRIES = 4;

    /** A foot nearer than this share of the distance to its seed is not bettered by another seed. */
    private static final double CONVINCING = 1e-3;

    private final double[] us;
    private final double[] vs;
    private final double[] points;

    SeedGrid(BSplineSurface surface) {
        vs = middles(
                surface.vKnots(),
                Math.max(FEWEST, Math.min(MOST, MOST_POINTS / surface.uKnots().count())));
        us = middles(surface.uKnots(), Math.min(MOST, MOST_POINTS / vs.length));
        points = new double[3 * us.length * vs.length];
        for (int i = 0; i < us.length * vs.length; i++) {
            surface.point(us[i / vs.length], vs[i % vs.length]).copyTo(points, 3 * i);
        }
    }

    /** Seeds avoid the border, where a pole would leave the search without a direction. */
    private static double[] middles(Knots knots, int most) {
        int spans = knots.samples(1).length - 1;
        double[] cuts = knots.samples(knots.degree() == 1 ? 2 : Math.max(1, (FEWEST + spans - 1) / spans));
        double[] middles = new double[Math.min(most, cuts.length - 1)];
        for (int i = 0; i < middles.length; i++) {
            int cut = (int) ((i + 0.5) * (cuts.length - 1) / middles.length);
            middles[i] = (cuts[cut] + cuts[cut + 1]) / 2;
        }
        return middles;
    }

    Uv project(Surface surface, Vec3 target) {
        Uv best = new Uv(us[0], vs[0]);
        double least = Double.POSITIVE_INFINITY;
        double tried = -1;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            int seed = 0;
            double nearest = Double.POSITIVE_INFINITY;
            for (int i = 0; 3 * i < points.length; i++) {
                double distance = Vec3.at(points, 3 * i).distanceSquared(target);
                if (distance < nearest && distance > tried) {
                    nearest = distance;
                    seed = i;
                }
            }
            tried = nearest;
            Uv foot = SurfaceProjection.refine(surface, target, new Uv(us[seed / vs.length], vs[seed % vs.length]));
            double distance = surface.point(foot.u(), foot.v()).distanceSquared(target);
            if (distance < least) {
                least = distance;
                best = foot;
            }
            if (least <= CONVINCING * CONVINCING * nearest) {
                break;
            }
        }
        return best;
    }
}
