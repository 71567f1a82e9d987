package io.swarf.kernel.trim;

import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.BSplineCurve;
import io.swarf.kernel.geometry.Chart;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the path of a boundary curve in its surface's parameter plane. Lines and circles on planes, rulings and
 * parallels are exact. Anything else is projected at seven nodes and halved until the polynomial through them is
 * within tolerance, so the curves that a file gives in the parameter plane are never needed or trusted.
 */
final class RimTracer {
    private static final int NODES = PolynomialPiece.DEGREE + 1;
    private static final int DEEPEST = 18;

    /** Halving stops after this many tries for each span of the curve, however rough it is. */
    private static final int TRIES_PER_SPAN = 4;

    private static final int SPARE_TRIES = 120;
    private static final int SPANS_PER_PIECE = 8;
    private static final int CONIC_SPANS_PER_PIECE = 2;

    /** Nodes nearer to their chord than this share of the tolerance make a straight piece. */
    private static final double STRAIGHT = 0.01;

    /** A point this many tolerances from a pole is at it, and one as far from a foot may have a better foot. */
    private static final double NEAR = 10;

    private final Surface surface;
    private final Chart chart;
    private final Tolerance tolerance;
    private final double[] at = new double[9];

    /** The widest gap between boundary and surface that a search of the whole surface has confirmed. */
    private double knownGap;

    /** The widest gap of a rim that was traced exactly. */
    private double exactGap;

    private int triesLeft;

    RimTracer(Surface surface, Chart chart, Tolerance tolerance) {
        this.surface = surface;
        this.chart = chart;
        this.tolerance = tolerance;
    }

    /** Appends the rim's pieces; they run on from each other without wrapping round. */
    void trace(Rim rim, @Nullable Uv near, List<Piece> out) {
        Piece exact = exact(rim);
        if (exact != null) {
            exactGap = Math.max(exactGap, gapAtStart(rim, exact));
            out.add(exact);
            return;
        }
        boolean rising = rim.from() <= rim.to();
        double[] breaks =
                rim.curve().breaks(new Interval(Math.min(rim.from(), rim.to()), Math.max(rim.from(), rim.to())));
        int spans = breaks.length - 1;

        triesLeft = SPARE_TRIES + TRIES_PER_SPAN * spans;
        int perPiece = rim.curve() instanceof BSplineCurve ? SPANS_PER_PIECE : CONIC_SPANS_PER_PIECE;
        int pieces = (spans + perPiece - 1) / perPiece;
        Vec3 first = rim.curve().point(rim.from());
        Uv start = foot(first, near == null ? surface.project(first) : near);
        for (int i = 0; i < pieces; i++) {
            long step = rising ? i : pieces - i;
            double from = breaks[(int) (step * spans / pieces)];
            double to = breaks[(int) ((rising ? step + 1 : step - 1) * spans / pieces)];
            start = fit(rim.curve(), breaks, from, to, start, 0, out);
        }
    }

    /** How far the rims so far lie from the surface, where that is more than a few tolerances. */
    double gap() {
        return Math.max(knownGap, exactGap);
    }

    private double gapAtStart(Rim rim, Piece piece) {
        if (surface instanceof Plane plane && rim.curve() instanceof Line) {
            return Math.abs(rim.start()
                    .heightAbove(plane.frame().origin(), plane.frame().z()));
        }
        return surface.point(piece.u0, piece.v0).distance(rim.start());
    }

    private @Nullable Piece exact(Rim rim) {
        if (surface instanceof Plane plane) {
            if (rim.curve() instanceof Line) {
                return straight(plane.project(rim.start()), plane.project(rim.end()));
            }
            return rim.curve() instanceof Circle circle ? arc(plane, circle, rim) : null;
        }
        if (!(surface instanceof Axial axial)) {
            return null;
        }
        if (rim.curve() instanceof Circle circle) {
            return parallel(axial, circle, rim);
        }
        if (rim.curve() instanceof Line && surface instanceof Cylinder cylinder) {
            Uv from = cylinder.project(rim.start());
            Uv to = cylinder.project(rim.end());
            return straight(from, new Uv(chart.u().near(to.u(), from.u()), to.v()));
        }
        return null;
    }

    private @Nullable Piece arc(Plane plane, Circle circle, Rim rim) {
        if (!tolerance.parallel(plane.frame().z(), circle.frame().z())) {
            return null;
        }
        double turn = Math.signum(plane.frame().z().dot(circle.frame().z()));
        double zero = Axial.angle(plane.frame().directionToLocal(circle.frame().x()));
        Uv centre = plane.project(circle.frame().origin());
        return new CircularPiece(centre, circle.radius(), zero + turn * rim.from(), turn * (rim.to() - rim.from()));
    }

    /** A circle about the surface's own axis. */
    private @Nullable Piece parallel(Axial axial, Circle circle, Rim rim) {
        Vec3 centre = axial.frame().toLocal(circle.frame().origin());
        Vec3 axis = axial.frame().directionToLocal(circle.frame().z());
        double offAxis = centre.across(Vec3.Z).length() + axis.across(Vec3.Z).length() * circle.radius();
        if (offAxis > Math.min(tolerance.linear(), tolerance.angular() * circle.radius())) {
            return null;
        }
        double turn = Math.signum(axis.z());
        double u = Axial.angle(axial.frame().directionToLocal(circle.frame().x())) + turn * rim.from();
        double v = axial.profileParameter(circle.radius(), centre.z());
        return new StraightPiece(u, v, u + turn * (rim.to() - rim.from()), v, false);
    }

    private static Piece straight(Uv from, Uv to) {
        return new StraightPiece(from.u(), from.v(), to.u(), to.v(), false);
    }

    /** Appends the pieces between two parameters of the curve and returns where they end. */
    private Uv fit(Curve curve, double[] breaks, double from, double to, Uv start, int depth, List<Piece> out) {
        double[] u = new double[NODES];
        double[] v = new double[NODES];
        double[] speedU = new double[NODES];
        double[] speedV = new double[NODES];
        for (int i = 0; i < NODES; i++) {
            Uv foot = start;
            if (i == 0) {
                surface.evaluate(start.u(), start.v(), at);
            } else {
                Vec3 point = curve.point(from + (to - from) * PolynomialPiece.node(i));
                foot = foot(point, new Uv(ahead(u, i), ahead(v, i)));
            }
            u[i] = i == 0 ? foot.u() : chart.u().near(foot.u(), u[i - 1]);
            v[i] = i == 0 ? foot.v() : chart.v().near(foot.v(), v[i - 1]);
            speedU[i] = Vec3.at(at, 3).length();
            speedV[i] = Vec3.at(at, 6).length();
        }
        double scaleU = settlePoles(u, speedU, chart.u(), chart.v());
        double scaleV = settlePoles(v, speedV, chart.v(), chart.u());
        double error = PolynomialPiece.tail(u) * scaleU + PolynomialPiece.tail(v) * scaleV;
        if (isStraight(u, v, scaleU, scaleV)) {
            out.add(new StraightPiece(u[0], v[0], u[NODES - 1], v[NODES - 1], false));
        } else if (error <= Math.max(tolerance.linear(), knownGap / NEAR)) {
            out.add(PolynomialPiece.through(u, v));
        } else if (depth == DEEPEST || --triesLeft < 0 || !Double.isFinite(error)) {
            // Chords cannot swing wide, as a polynomial through rough nodes would.
            for (int i = 1; i < NODES; i++) {
                out.add(new StraightPiece(u[i - 1], v[i - 1], u[i], v[i], false));
            }
        } else {
            double middle = splitPoint(breaks, from, to);
            Uv reached = fit(curve, breaks, from, middle, start, depth + 1, out);
            return fit(curve, breaks, middle, to, reached, depth + 1, out);
        }
        return new Uv(u[NODES - 1], v[NODES - 1]);
    }

    /** A guess at the next node's value, from the two before it. */
    private static double ahead(double[] values, int index) {
        if (index < 2) {
            return values[0];
        }
        double last = PolynomialPiece.node(index - 1);
        double ratio = (PolynomialPiece.node(index) - last) / (last - PolynomialPiece.node(index - 2));
        return values[index - 1] + ratio * (values[index - 1] - values[index - 2]);
    }

    /** The break nearest the middle, since a curve is least smooth at its knots; else the middle itself. */
    private static double splitPoint(double[] breaks, double from, double to) {
        double middle = (from + to) / 2;
        double best = middle;
        double least = Double.POSITIVE_INFINITY;
        int above = Math.abs(Arrays.binarySearch(breaks, middle) + 1);
        for (int i = Math.max(0, above - 1); i <= above && i < breaks.length; i++) {
            double knot = breaks[i];
            if ((knot - from) * (to - knot) > 0 && Math.abs(knot - middle) < least) {
                least = Math.abs(knot - middle);
                best = knot;
            }
        }
        return best;
    }

    /** The foot of a point; leaves the surface's derivatives there in {@link #at}. */
    private Uv foot(Vec3 point, Uv guess) {
        Uv foot = surface.project(point, guess);
        surface.evaluate(foot.u(), foot.v(), at);
        double gap = Vec3.at(at, 0).distance(point);
        if (gap <= Math.max(NEAR * tolerance.linear(), 2 * knownGap)) {
            return foot;
        }
        Uv other = surface.project(point);
        double otherGap = surface.point(other.u(), other.v()).distance(point);
        knownGap = Math.max(knownGap, Math.min(gap, otherGap));
        if (otherGap > gap / 2) {
            return foot;
        }
        surface.evaluate(other.u(), other.v(), at);
        return other;
    }

    /**
     * At a pole one parameter means nothing, so an end node there takes the value that its neighbours lead to. Returns
     * the greatest length on the surface of one unit of that parameter.
     */
    private double settlePoles(double[] values, double[] speeds, Chart.Span span, Chart.Span other) {
        if (other.hasPole()) {
            double ratio = PolynomialPiece.node(1) / (PolynomialPiece.node(2) - PolynomialPiece.node(1));
            double still = NEAR * tolerance.linear() / span.range().length();
            int last = NODES - 1;
            if (speeds[0] < still) {
                values[0] = values[1] + ratio * (values[1] - values[2]);
                values[0] = span.closed() ? values[0] : span.inRange(values[0]);
            }
            if (speeds[last] < still) {
                values[last] = values[last - 1] + ratio * (values[last - 1] - values[last - 2]);
                values[last] = span.closed() ? values[last] : span.inRange(values[last]);
            }
        }
        double fastest = 0;
        for (double speed : speeds) {
            fastest = Math.max(fastest, speed);
        }
        return fastest;
    }

    private boolean isStraight(double[] u, double[] v, double scaleU, double scaleV) {
        double x = (u[NODES - 1] - u[0]) * scaleU;
        double y = (v[NODES - 1] - v[0]) * scaleV;
        double allowed = STRAIGHT * tolerance.linear() * Math.sqrt(x * x + y * y);
        for (int i = 1; i < NODES - 1; i++) {
            if (!(Math.abs((u[i] - u[0]) * scaleU * y - (v[i] - v[0]) * scaleV * x) < allowed)) {
                return false;
            }
        }
        return true;
    }
}
