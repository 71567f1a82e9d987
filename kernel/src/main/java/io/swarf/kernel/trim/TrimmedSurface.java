package io.swarf.kernel.trim;

import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Chart;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The region of a surface that a face's loops enclose. Seams are optional, poles and apexes need no edge, and gaps
 * between edges are bridged. Tracing is linear in the boundary; locating a point is logarithmic in the number of holes.
 * Safe to share between threads: a race on a cache only repeats the work.
 */
public final class TrimmedSurface {
    private static final int INDEXED_FROM = 16;

    /** Probes move by this share of the tolerance, so that none lies exactly on a cut and is counted twice. */
    private static final double JITTER = 0.00137;

    private static final int MOST_LAPS = 1000;

    private final Surface surface;
    private final Chart chart;
    private final int sense;
    private final Tolerance tolerance;
    private final List<Path> paths;
    private final List<Chain> chains;
    private final double gap;

    private @Nullable Measures measures;
    private @Nullable BoxTree index;
    private @Nullable Bounds bounds;

    private record Bounds(Interval us, Interval vs) {}

    /** Traces loops that have the face on their left, seen from the side that {@code sameSense} names. */
    public TrimmedSurface(Surface surface, boolean sameSense, List<List<Rim>> loops, Tolerance tolerance) {
        this.surface = surface;
        this.chart = surface.chart();
        this.sense = sameSense ? 1 : -1;
        this.tolerance = tolerance;
        this.paths = new ArrayList<>(loops.size());
        RimTracer tracer = new RimTracer(surface, chart, tolerance);
        for (List<Rim> loop : loops) {
            paths.add(Path.of(loop, tracer, chart, sense));
        }
        this.chains = new ChainAssembly(chart, sense).chains(paths);
        this.gap = tracer.gap();
    }

    /** About how far the loops lie off the surface; gaps of a few tolerances may go unnoticed. */
    public double gap() {
        return gap;
    }

    public Surface surface() {
        return surface;
    }

    /** Whether the loops enclose anything; if not, only {@link #strayLoops} may be asked. */
    public boolean isBounded() {
        return !chains.isEmpty();
    }

    /** Whether the surface has no border, so that the same loops also bound the rest of it. */
    public boolean isOnClosedSurface() {
        return ChainAssembly.isClosed(chart);
    }

    /** Whether the loops go round the surface with nothing but a pole on one side, as round a cone without its apex. */
    public boolean surroundsPole() {
        int laps = 0;
        for (Path path : paths) {
            laps += path.lapsU() + path.lapsV();
        }
        return laps != 0 && isBounded();
    }

    /** Whether all chains but the largest are holes. */
    public boolean isOnePiece() {
        for (int i = 1; i < chains.size(); i++) {
            if (chains.get(i).area * chains.get(0).area > 0) {
                return false;
            }
        }
        return true;
    }

    /** The signed area of each loop in the parameter plane; 0 for one that goes round the surface. */
    public double loopArea(int loop) {
        return paths.get(loop).wraps() ? 0 : new Chain(paths.get(loop).pieces()).area;
    }

    /** The loops that run the wrong way for the others: holes wound like the outer loop, or two like ends of a band. */
    public int[] strayLoops() {
        IntList stray = new IntList();
        if (!isBounded()) {
            for (int i = paths.size() - 1; i > 0 && stray.isEmpty(); i--) {
                if (paths.get(i).wraps()) {
                    stray.add(i);
                }
            }
            return stray.toArray();
        }
        Chain outer = chains.get(0);
        for (int i = 0; i < paths.size() && !isOnClosedSurface(); i++) {
            double area = loopArea(i);
            if (area * outer.area > 0 && Math.abs(area) < Math.abs(outer.area) && liesInOthers(paths.get(i), area)) {
                stray.add(i);
            }
        }
        return stray.toArray();
    }

    /** Whether the side of a loop that should be void is covered by the other loops. */
    private boolean liesInOthers(Path path, double area) {
        Piece piece = path.first();
        Chain.Probe on = probe(piece.u(0.5), piece.v(0.5));
        double x = piece.du(0.5) / on.slackU();
        double y = piece.dv(0.5) / on.slackV();
        double step = Math.copySign(4, area) / Math.sqrt(x * x + y * y);
        int winding = winding(probe(on.u() + y * step * on.slackU(), on.v() - x * step * on.slackV()));
        return winding != 0 && winding != Chain.ON;
    }

    public Measures measures() {
        Measures known = measures;
        if (known == null) {
            known = integrate();
            measures = known;
        }
        return known;
    }

    private Measures integrate() {
        if (surface instanceof Plane plane) {
            double area = 0;
            for (Chain chain : chains) {
                area += chain.area;
            }
            return new Measures(
                    sense * area,
                    plane.frame().z().times(area),
                    0,
                    plane.frame().origin());
        }
        if (surface instanceof Axial axial) {
            return AxialIntegral.of(axial, chains, sense);
        }
        return FreeformIntegral.of(surface, chains, sense, bounds(0), bounds(1));
    }

    /** The values of u that the face covers; at most one period, but possibly past the chart's range. */
    public Interval uRange() {
        return limited(bounds(0), chart.u());
    }

    /** As {@link #uRange}, for v. */
    public Interval vRange() {
        return limited(bounds(1), chart.v());
    }

    private static Interval limited(Interval range, Chart.Span span) {
        if (span.closed()) {
            return range.length() > span.period() ? new Interval(range.min(), range.min() + span.period()) : range;
        }
        return new Interval(span.inRange(range.min()), span.inRange(range.max()));
    }

    private Interval bounds(int axis) {
        Bounds known = bounds;
        if (known == null) {
            Interval us = Interval.EMPTY;
            Interval vs = Interval.EMPTY;
            for (Chain chain : chains) {
                double[] box = chain.box();
                us = us.including(box[0]).including(box[3]);
                vs = vs.including(box[1]).including(box[4]);
            }
            known = new Bounds(us, vs);
            bounds = known;
        }
        return axis == 0 ? known.us() : known.vs();
    }

    /** Where a point of the surface lies; within tolerance of an edge it is on the boundary. */
    public Containment locate(double u, double v) {
        int winding = winding(probe(u, v));
        return winding == Chain.ON
                ? Containment.BOUNDARY
                : winding * sense > 0 ? Containment.INTERIOR : Containment.EXTERIOR;
    }

    public boolean contains(double u, double v) {
        return locate(u, v) != Containment.EXTERIOR;
    }

    /** The steps in u and in v that each move one tolerance on the surface. */
    Chain.Probe probe(double u, double v) {
        double slack = tolerance.linear();
        if (surface instanceof Plane) {
            return new Chain.Probe(u + JITTER * slack, v + JITTER * slack, slack, slack);
        }
        double speedU;
        double speedV;
        if (surface instanceof Axial axial) {
            double outward = axial.radiusSlope(v);
            double upward = axial.heightSlope(v);
            speedU = Math.abs(axial.radiusAt(v));
            speedV = Math.sqrt(outward * outward + upward * upward);
        } else {
            double[] at = new double[9];
            surface.evaluate(u, v, at);
            speedU = Vec3.at(at, 3).length();
            speedV = Vec3.at(at, 6).length();
        }
        double slackU = Math.min(slack / speedU, chart.u().range().length() / 2);
        double slackV = Math.min(slack / speedV, chart.v().range().length() / 2);
        return new Chain.Probe(jittered(u, slackU, chart.u()), jittered(v, slackV, chart.v()), slackU, slackV);
    }

    private static double jittered(double value, double slack, Chart.Span span) {
        double moved = value + JITTER * slack;
        return span.closed() || moved < span.range().max() ? moved : value - JITTER * slack;
    }

    private int winding(Chain.Probe probe) {
        if (!chart.u().closed() && !chart.v().closed()) {
            return windingInPlane(probe);
        }
        int winding = 0;
        double[] vs = images(probe.v(), probe.slackV(), chart.v(), 1);
        for (double u : images(probe.u(), probe.slackU(), chart.u(), 0)) {
            for (double v : vs) {
                int here = windingInPlane(new Chain.Probe(u, v, probe.slackU(), probe.slackV()));
                if (here == Chain.ON) {
                    return here;
                }
                winding += here;
            }
        }
        return winding;
    }

    /** The values, whole periods from the given one, that fall within the chains' bounds. */
    private double[] images(double value, double slack, Chart.Span span, int axis) {
        if (!span.closed()) {
            return new double[] {value};
        }
        Interval bounds = bounds(axis);
        double first = Math.ceil((bounds.min() - slack - value) / span.period());
        double last = Math.floor((bounds.max() + slack - value) / span.period());
        double[] images = new double[(int) Math.max(0, Math.min(MOST_LAPS, last - first + 1))];
        for (int i = 0; i < images.length; i++) {
            images[i] = value + (first + i) * span.period();
        }
        return images;
    }

    private int windingInPlane(Chain.Probe probe) {
        int[] near = chains.size() < INDEXED_FROM
                ? null
                : index().overlapping(
                                new Vec3(probe.u() - probe.slackU(), probe.v() - probe.slackV(), 0),
                                new Vec3(probe.u() + probe.slackU(), probe.v() + probe.slackV(), 0));
        int winding = 0;
        for (int i = 0, count = near == null ? chains.size() : near.length; i < count; i++) {
            int here = chains.get(near == null ? i : near[i]).winding(probe);
            if (here == Chain.ON) {
                return here;
            }
            winding += here;
        }
        return winding;
    }

    private BoxTree index() {
        BoxTree tree = index;
        if (tree == null) {
            double[] boxes = new double[6 * chains.size()];
            for (int i = 0; i < chains.size(); i++) {
                System.arraycopy(chains.get(i).box(), 0, boxes, 6 * i, 6);
            }
            tree = new BoxTree(boxes);
            index = tree;
        }
        return tree;
    }

    /** A few interior points, spread round the face; at least one, which is on the boundary only for a sliver. */
    public List<Uv> samples() {
        return InteriorSamples.of(this, chains, sense, tolerance);
    }
}
