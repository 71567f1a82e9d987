package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Packs a B-spline's control points for evaluation. */
final class ControlPoints {
    /** Ends closer than this share of the length between them coincide. */
    static final double CLOSED_SHARE = 1e-4;

    private ControlPoints() {}

    /** Four numbers a point: its coordinates times its weight, then the weight. */
    static double[] homogeneous(List<Vec3> points, double @Nullable [] weights, long expected) {
        if (points.size() != expected) {
            throw new IllegalArgumentException(
                    "a B-spline has " + points.size() + " control points where its knots call for " + expected);
        }
        if (weights != null && weights.length != expected) {
            throw new IllegalArgumentException("a B-spline's weights do not match its control points");
        }
        double[] packed = new double[4 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            double weight = weights == null ? 1 : weights[i];
            Vec3 weighted = points.get(i).times(weight);
            if (!(weight > 0) || !weighted.isFinite()) {
                throw new IllegalArgumentException("a B-spline needs finite control points with positive weights");
            }
            weighted.copyTo(packed, 4 * i);
            packed[4 * i + 3] = weight;
        }
        return packed;
    }
}
