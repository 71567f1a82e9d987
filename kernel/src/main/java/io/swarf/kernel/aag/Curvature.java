package io.swarf.kernel.aag;

import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;

/** Normal curvature of a face, from how its normal turns over a short step. It holds for every kind of surface. */
public final class Curvature {
    /** The step, as a share of the square root of the face's area. */
    private static final double STEP = 2e-3;

    private Curvature() {}

    /**
     * One over the radius of the face's section along a unit tangent: positive on a shaft, negative in a bore.
     *
     * @param normal the face's outward normal at the point
     */
    public static double along(Solid solid, int face, Vec3 point, Vec3 normal, Vec3 tangent) {
        if (solid.body().faces().get(face).surface() instanceof Plane) {
            return 0;
        }
        double step =
                Math.max(STEP * Math.sqrt(solid.area(face)), solid.tolerance().linear());
        return solid.normalAt(face, point.plus(tangent.times(step)))
                        .minus(normal)
                        .dot(tangent)
                / step;
    }
}
