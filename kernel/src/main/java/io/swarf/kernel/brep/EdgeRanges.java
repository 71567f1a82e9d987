package io.swarf.kernel.brep;

import io.swarf.kernel.geometry.BSplineCurve;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;

/** Finds the stretch of its curve that an edge covers, from its vertices. */
final class EdgeRanges {
    /** Distinct vertices nearer than this share of the tolerance close a closed curve, rather than cut a speck of it. */
    private static final double COINCIDENT = 0.01;

    /** An edge within tolerance of a point, which rounding turned back by less than this share of a lap, is not a lap. */
    private static final double SPECK = 0.01;

    private EdgeRanges() {}

    /**
     * The range from one point to the other; it falls where the edge turns out to run against its curve.
     *
     * @param alone whether the edge is a whole loop, so that it closes even if its vertices differ
     */
    static Interval of(Curve curve, Vec3 start, Vec3 end, boolean alone, Tolerance tolerance) {
        Interval domain = curve.domain();
        boolean spline = curve instanceof BSplineCurve;
        double from =
                spline && tolerance.same(start, curve.point(domain.min())) ? domain.min() : curve.parameter(start);
        boolean closes = start.distance(end) <= (alone ? LoopOrder.REACH : COINCIDENT) * tolerance.linear();
        if (closes && curve.isClosed()) {
            return new Interval(from, from + domain.length());
        }
        double to = spline && tolerance.same(end, curve.point(domain.max())) ? domain.max() : curve.parameter(end);
        if (closes && spline && nearlyCloses(curve, start)) {
            return domain;
        }
        boolean speck = from - to < SPECK * domain.length() && tolerance.same(start, end);
        if (curve.isClosed() && to <= from && !speck) {
            return from == domain.max() ? new Interval(domain.min(), to) : new Interval(from, to + domain.length());
        }
        return new Interval(from, to);
    }

    /** Whether both ends of an open spline are much nearer to a point than its middle is. */
    private static boolean nearlyCloses(Curve curve, Vec3 point) {
        Interval domain = curve.domain();
        double ends = curve.point(domain.min()).distance(point)
                + curve.point(domain.max()).distance(point);
        return ends < COINCIDENT * curve.point(domain.mid()).distance(point);
    }
}
