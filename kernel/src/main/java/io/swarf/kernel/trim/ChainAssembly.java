package io.swarf.kernel.trim;

import io.swarf.kernel.geometry.Chart;
import io.swarf.kernel.math.Interval;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a face's loops into chains that close in the parameter plane and, summed over all periods, wind once round
 * each point of the face. Loops that go round the surface are joined to each other, or to a pole, by cuts; every cut is
 * travelled both ways, so it may cross holes freely. On a closed surface the loops alone fit both a region and its
 * complement, and the sense decides.
 */
final class ChainAssembly {
    /** Less than this share of a closed surface is a sliver, whichever way it is wound. */
    private static final double SLIVER = 1e-7;

    private final Chart chart;
    private final int sense;

    /** The area of the whole chart where the surface is closed, else infinity. */
    private final double whole;

    ChainAssembly(Chart chart, int sense) {
        this.chart = chart;
        this.sense = sense;
        this.whole =
                isClosed(chart) ? chart.u().range().length() * chart.v().range().length() : Double.POSITIVE_INFINITY;
    }

    static boolean isClosed(Chart chart) {
        return (chart.u().closed() && hasNoBorder(chart.v())) || (chart.v().closed() && hasNoBorder(chart.u()));
    }

    private static boolean hasNoBorder(Chart.Span span) {
        return span.closed() || (span.poleAtMin() && span.poleAtMax());
    }

    /** The chains, the largest first; none where the loops cannot bound a region. */
    List<Chain> chains(List<Path> paths) {
        List<Chain> chains = new ArrayList<>(paths.size() + 1);
        List<Path> wrapping = new ArrayList<>(0);
        for (Path path : paths) {
            if (path.wraps()) {
                wrapping.add(path);
            } else {
                chains.add(new Chain(path.pieces()));
            }
        }
        if (wrapping.isEmpty()) {
            for (int i = 1; i < chains.size(); i++) {
                if (Math.abs(chains.get(i).area) > Math.abs(chains.get(0).area)) {
                    Collections.swap(chains, 0, i);
                }
            }
        } else {
            Chain band = band(wrapping);
            if (band == null) {
                return List.of();
            }
            chains.add(0, band);
        }
        if (Double.isFinite(whole)) {
            completeClosedSurface(chains);
        }
        if (chart.u().closed() || chart.v().closed()) {
            gatherRoundFirst(chains);
        }
        return chains;
    }

    private void completeClosedSurface(List<Chain> chains) {
        double area = 0;
        for (Chain chain : chains) {
            area += sense * chain.area;
        }
        if (chains.isEmpty() || area < -SLIVER * whole) {
            chains.add(0, rectangle(sense));
        } else if (area > whole * (1 + SLIVER)) {
            chains.add(rectangle(-sense));
        }
    }

    /** Moves holes into the period of the first chain, which keeps the region's bounds tight. */
    private void gatherRoundFirst(List<Chain> chains) {
        for (int i = 1; i < chains.size(); i++) {
            double[] box = chains.get(0).box();
            Path hole = new Path(chains.get(i).pieces, 0, 0);
            chains.set(
                    i,
                    new Chain(hole.near(chart, (box[0] + box[3]) / 2, (box[1] + box[4]) / 2)
                            .pieces()));
        }
    }

    private Chain rectangle(int direction) {
        Interval u = chart.u().range();
        Interval v = chart.v().range();
        double first = direction > 0 ? v.min() : v.max();
        double second = direction > 0 ? v.max() : v.min();
        return new Chain(List.of(
                new StraightPiece(u.min(), first, u.max(), first, true),
                new StraightPiece(u.max(), first, u.max(), second, true),
                new StraightPiece(u.max(), second, u.min(), second, true),
                new StraightPiece(u.min(), second, u.min(), first, true)));
    }

    private @Nullable Chain band(List<Path> wrapping) {
        int lapsU = 0;
        int lapsV = 0;
        for (Path path : wrapping) {
            lapsU += path.lapsU();
            lapsV += path.lapsV();
        }
        Piece start = wrapping.get(0).first();
        if (lapsU == 0 && lapsV == 0) {
            Chain band = join(wrapping, start.u0, start.v0, 0);
            boolean ring = chart.u().closed() && chart.v().closed();
            if (!ring || sense * band.area > 0) {
                return band;
            }
            Chain other = join(wrapping, start.u0, start.v0, 1);
            return sense * other.area > 0 ? other : join(wrapping, start.u0, start.v0, -1);
        }
        if (Math.abs(lapsU) + Math.abs(lapsV) > 1) {
            return null;
        }
        Chart.Span across = lapsU != 0 ? chart.v() : chart.u();
        if (!across.hasPole()) {
            return null;
        }
        boolean leftIsMax = sense * (lapsU - lapsV) > 0;
        boolean atMax = across.poleAtMax() && (leftIsMax || !across.poleAtMin());
        double pole = atMax ? across.range().max() : across.range().min();
        return lapsU != 0 ? join(wrapping, start.u0, pole, 0) : join(wrapping, pole, start.v0, 0);
    }

    /** Visits each path from a base point that moves on with its laps; the last is first moved periods sideways. */
    private Chain join(List<Path> paths, double baseU, double baseV, int sideways) {
        List<Piece> pieces = new ArrayList<>();
        double u = baseU;
        double v = baseV;
        for (int i = 0; i < paths.size(); i++) {
            Path path = paths.get(i).near(chart, u, v);
            if (sideways != 0 && i == paths.size() - 1) {
                path = path.lapsU() != 0
                        ? path.shifted(0, sideways * chart.v().period())
                        : path.shifted(sideways * chart.u().period(), 0);
            }
            pieces.add(new StraightPiece(u, v, path.first().u0, path.first().v0, true));
            pieces.addAll(path.pieces());
            u += path.lapsU() * chart.u().period();
            v += path.lapsV() * chart.v().period();
            pieces.add(new StraightPiece(path.last().u1, path.last().v1, u, v, true));
        }
        pieces.add(new StraightPiece(u, v, baseU, baseV, true));
        return new Chain(pieces);
    }
}
