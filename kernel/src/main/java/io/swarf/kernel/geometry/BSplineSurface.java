package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A B-spline surface, rational or not. Closed directions and sides that shrink to a point are found from its shape. */
public final class BSplineSurface implements Surface {
    private static final int PROBES = 5;

    private final Knots uKnots;
    private final Knots vKnots;
    private final List<Vec3> points;
    private final double @Nullable [] weights;
    private final double[] packed;

    // Caches of immutable values: a race between threads only repeats the work.
    private @Nullable Chart chart;
    private @Nullable SeedGrid seeds;

    /**
     * Makes a surface from points and weights listed row by row, v running fastest, as STEP lists them.
     *
     * @throws IllegalArgumentException if knots, points and weights do not fit together
     */
    public BSplineSurface(Knots uKnots, Knots vKnots, List<Vec3> points, double @Nullable [] weights) {
        this.uKnots = uKnots;
        this.vKnots = vKnots;
        this.points = List.copyOf(points);
        this.weights = weights == null ? null : weights.clone();
        this.packed = ControlPoints.homogeneous(points, weights, (long) uKnots.count() * vKnots.count());
    }

    public Knots uKnots() {
        return uKnots;
    }

    public Knots vKnots() {
        return vKnots;
    }

    public List<Vec3> points() {
        return points;
    }

    public double @Nullable [] weights() {
        return weights == null ? null : weights.clone();
    }

    /** The extent of the control points along a direction, which holds that of the surface. */
    public Interval hullExtent(Vec3 direction) {
        double min = Double.POSITIVE_INFINITY;
        double max = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < points.size(); i++) {
            double height = points.get(i).dot(direction);
            min = height < min ? height : min;
            max = height > max ? height : max;
        }
        return new Interval(min, max);
    }

    @Override
    public Vec3 point(double u, double v) {
        double[] out = new double[9];
        evaluate(u, v, out);
        return Vec3.at(out, 0);
    }

    @Override
    public void evaluate(double u, double v, double[] out) {
        evaluateInDomain(
                uKnots.domain().contains(u) ? u : chart().u().inRange(u),
                vKnots.domain().contains(v) ? v : chart().v().inRange(v),
                out);
    }

    private void evaluateInDomain(double u, double v, double[] out) {
        int uOrder = uKnots.degree() + 1;
        int vOrder = vKnots.degree() + 1;
        int uSpan = uKnots.span(u);
        int vSpan = vKnots.span(v);
        double[] uBasis = uKnots.basis(uSpan, u);
        double[] vBasis = vKnots.basis(vSpan, v);
        int stride = 4 * vKnots.count();
        int corner = (uSpan - uOrder + 1) * stride + 4 * (vSpan - vOrder + 1);
        double[] net = packed;
        double x = 0;
        double y = 0;
        double z = 0;
        double w = 0;
        double xu = 0;
        double yu = 0;
        double zu = 0;
        double wu = 0;
        double xv = 0;
        double yv = 0;
        double zv = 0;
        double wv = 0;
        for (int i = 0; i < uOrder; i++) {
            double rowX = 0;
            double rowY = 0;
            double rowZ = 0;
            double rowW = 0;
            double slopeX = 0;
            double slopeY = 0;
            double slopeZ = 0;
            double slopeW = 0;
            for (int j = 0, at = corner + i * stride; j < vOrder; j++, at += 4) {
                double share = vBasis[j];
                double slope = vBasis[vOrder + j];
                rowX += share * net[at];
                slopeX += slope * net[at];
                rowY += share * net[at + 1];
                slopeY += slope * net[at + 1];
                rowZ += share * net[at + 2];
                slopeZ += slope * net[at + 2];
                rowW += share * net[at + 3];
                slopeW += slope * net[at + 3];
            }
            double share = uBasis[i];
            double slope = uBasis[uOrder + i];
            x += share * rowX;
            y += share * rowY;
            z += share * rowZ;
            w += share * rowW;
            xu += slope * rowX;
            yu += slope * rowY;
            zu += slope * rowZ;
            wu += slope * rowW;
            xv += share * slopeX;
            yv += share * slopeY;
            zv += share * slopeZ;
            wv += share * slopeW;
        }
        double scale = 1 / w;
        x *= scale;
        y *= scale;
        z *= scale;
        out[0] = x;
        out[1] = y;
        out[2] = z;
        out[3] = (xu - x * wu) * scale;
        out[4] = (yu - y * wu) * scale;
        out[5] = (zu - z * wu) * scale;
        out[6] = (xv - x * wv) * scale;
        out[7] = (yv - y * wv) * scale;
        out[8] = (zv - z * wv) * scale;
    }

    @Override
    public Uv project(Vec3 point) {
        SeedGrid grid = seeds;
        if (grid == null) {
            grid = new SeedGrid(this);
            seeds = grid;
        }
        return grid.project(this, point);
    }

    @Override
    public Uv project(Vec3 point, Uv guess) {
        return SurfaceProjection.refine(this, point, guess);
    }

    @Override
    public Chart chart() {
        Chart known = chart;
        if (known == null) {
            known = probeChart();
            chart = known;
        }
        return known;
    }

    private Chart probeChart() {
        Vec3[] probes = new Vec3[PROBES * PROBES];
        double[] out = new double[9];
        for (int i = 0; i < PROBES; i++) {
            for (int j = 0; j < PROBES; j++) {
                evaluateInDomain(
                        uKnots.domain().at(i / (PROBES - 1.0)), vKnots.domain().at(j / (PROBES - 1.0)), out);
                probes[i * PROBES + j] = Vec3.at(out, 0);
            }
        }
        return new Chart(span(uKnots, probes, PROBES, 1), span(vKnots, probes, 1, PROBES));
    }

    /** Reads one direction off the probes; {@code along} steps in that direction and {@code across} in the other. */
    private static Chart.Span span(Knots knots, Vec3[] probes, int along, int across) {
        int last = PROBES - 1;
        double longest = 0;
        double widest = 0;
        double gap = 0;
        for (int i = 0; i < PROBES; i++) {
            longest = Math.max(longest, length(probes, i * across, along));
            widest = Math.max(widest, length(probes, i * along, across));
            gap = Math.max(gap, probes[i * across].distance(probes[i * across + last * along]));
        }
        boolean poleAtMin = length(probes, 0, across) < ControlPoints.CLOSED_SHARE * widest;
        boolean poleAtMax = length(probes, last * along, across) < ControlPoints.CLOSED_SHARE * widest;
        boolean closed = !poleAtMin && gap < ControlPoints.CLOSED_SHARE * longest;
        return new Chart.Span(knots.domain(), closed, poleAtMin, poleAtMax);
    }

    private static double length(Vec3[] probes, int first, int step) {
        double length = 0;
        for (int i = 1; i < PROBES; i++) {
            length += probes[first + i * step].distance(probes[first + (i - 1) * step]);
        }
        return length;
    }

    @Override
    public double[] uBreaks(Interval range) {
        return uKnots.breaks(range, chart().u().closed());
    }

    @Override
    public double[] vBreaks(Interval range) {
        return vKnots.breaks(range, chart().v().closed());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BSplineSurface that
                && uKnots.equals(that.uKnots)
                && vKnots.equals(that.vKnots)
                && points.equals(that.points)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        return 31 * uKnots.hashCode() + points.hashCode();
    }

    @Override
    public String toString() {
        return "BSplineSurface[" + uKnots.count() + " x " + vKnots.count() + " points]";
    }
}
