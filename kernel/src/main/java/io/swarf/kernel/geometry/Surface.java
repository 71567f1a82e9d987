package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;

/** A parametric surface. Its natural normal is along the cross product of its u and v derivatives. */
public sealed interface Surface permits Plane, Axial, BSplineSurface, Extrusion, Revolution, Offset {
    Vec3 point(double u, double v);

    /** The natural unit normal. */
    default Vec3 normal(double u, double v) {
        return SurfaceProjection.normal(this, u, v);
    }

    /** Writes nine numbers: the point, its derivative in u and its derivative in v. */
    void evaluate(double u, double v, double[] out);

    /** The parameters of the surface's point nearest to the given one. */
    Uv project(Vec3 point);

    /** As {@link #project(Vec3)}, but free to return the local foot that is found by starting from a guess. */
    default Uv project(Vec3 point, Uv guess) {
        return project(point);
    }

    /** The natural unit normal at the surface's point nearest to the given one. */
    default Vec3 normalNear(Vec3 point) {
        Uv foot = project(point);
        return normal(foot.u(), foot.v());
    }

    default double distance(Vec3 point) {
        Uv foot = project(point);
        return point(foot.u(), foot.v()).distance(point);
    }

    Chart chart();

    /** Rising values of u, both ends included, that cut a range into smooth strips which each turn only a little. */
    double[] uBreaks(Interval range);

    /** As {@link #uBreaks}, for v. */
    double[] vBreaks(Interval range);
}
