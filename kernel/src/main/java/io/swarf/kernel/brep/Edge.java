package io.swarf.kernel.brep;

import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;

/**
 * A piece of a curve, which runs from vertex {@code start} at the range's minimum to vertex {@code end} at its maximum.
 *
 * @param id the STEP entity number
 */
public record Edge(int id, Curve curve, Interval range, int start, int end) {
    /** The point a given fraction of the way through the range. */
    public Vec3 pointAt(double fraction) {
        return curve.point(range.at(fraction));
    }
}
