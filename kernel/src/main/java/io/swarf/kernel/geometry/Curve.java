package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;

/** A parametric curve in space. Edges bound it. */
public sealed interface Curve permits Line, Circle, Ellipse, Hyperbola, Parabola, BSplineCurve {
    Vec3 point(double t);

    /** The first derivative, at its natural length. */
    Vec3 derivative(double t);

    /** The unit direction of travel. */
    default Vec3 tangent(double t) {
        return derivative(t).unit();
    }

    /** The parameter, within {@link #domain}, of the curve's point nearest to the given one. */
    double parameter(Vec3 point);

    default Interval domain() {
        return Interval.ALL;
    }

    /** Whether the curve closes on itself; its parameter may then run past the domain and wraps round. */
    default boolean isClosed() {
        return false;
    }

    /** Rising parameters, both ends included, that cut a range into smooth pieces which each turn only a little. */
    double[] breaks(Interval range);
}
