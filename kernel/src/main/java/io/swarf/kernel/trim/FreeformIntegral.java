package io.swarf.kernel.trim;

import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Gauss;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import java.util.List;

/**
 * Measures a region of any surface by Green's theorem: Gauss quadrature along the boundary, and from each of its nodes
 * across to one side of the region, span by span, in the direction that has fewer spans.
 */
final class FreeformIntegral {
    /** A piece that covers less than this share of the region's width adds nothing. */
    private static final double NEGLIGIBLE = 1e-9;

    private static final int MOST_STEPS = 2048;

    private final Surface surface;
    private final boolean acrossV;
    private final double[] acrossBreaks;
    private final double[] alongBreaks;
    private final double depth;
    private final double width;
    private final Vec3 origin;
    private final double[] at = new double[9];
    private final double[] sums = new double[5];

    private FreeformIntegral(Surface surface, Interval us, Interval vs) {
        double[] uBreaks = surface.uBreaks(us);
        double[] vBreaks = surface.vBreaks(vs);
        this.surface = surface;
        this.acrossV = vBreaks.length <= uBreaks.length;
        this.acrossBreaks = acrossV ? vBreaks : uBreaks;
        this.alongBreaks = acrossV ? uBreaks : vBreaks;
        this.depth = (acrossV ? vs : us).length();
        this.width = (acrossV ? us : vs).length();
        this.origin = surface.point(us.mid(), vs.mid());
    }

    static Measures of(Surface surface, List<Chain> chains, int sense, Interval us, Interval vs) {
        FreeformIntegral integral = new FreeformIntegral(surface, us, vs);
        for (Chain chain : chains) {
            for (Piece piece : chain.pieces) {
                integral.add(piece);
            }
        }
        double[] sums = integral.sums;
        return new Measures(sense * sums[0], Vec3.at(sums, 2), sums[1], integral.origin);
    }

    /** The number of Gauss points for a stretch that is the given share of the region. */
    private static int pointsFor(double share) {
        return share > 0.6 ? 10 : share > 0.2 ? 7 : share > 0.05 ? 5 : share > 1e-3 ? 4 : share > 1e-5 ? 2 : 1;
    }

    private void add(Piece piece) {
        double from = acrossV ? piece.u0 : piece.v0;
        double to = acrossV ? piece.u1 : piece.v1;
        double bend = acrossV ? piece.bendU : piece.bendV;
        double share = (Math.abs(to - from) + bend) / width;
        if (!(share > NEGLIGIBLE)) {
            return;
        }
        double rise = Math.abs(acrossV ? piece.v1 - piece.v0 : piece.u1 - piece.u0) / depth;
        // A bent piece needs enough points for its own slope, however little of the width it covers.
        int fewest = piece instanceof StraightPiece ? (rise > share ? 3 : 1) : 5;
        double done = 0;
        int steps = 0;
        for (int i = 0; i < alongBreaks.length && steps < MOST_STEPS; i++) {
            double s = (alongBreaks[to > from ? i : alongBreaks.length - 1 - i] - from) / (to - from);
            if (s > done + NEGLIGIBLE && s < 1 - NEGLIGIBLE) {
                add(piece, done, s, Math.max(fewest, pointsFor(share * (s - done))));
                done = s;
                steps++;
            }
        }
        add(piece, done, 1, Math.max(fewest, pointsFor(share * (1 - done))));
    }

    private void add(Piece piece, double from, double to, int points) {
        Gauss rule = Gauss.of(points);
        for (int i = 0; i < points; i++) {
            double s = from + (to - from) * rule.node(i);
            double weight = (to - from) * rule.weight(i);
            if (acrossV) {
                addStrip(piece.u(s), piece.v(s), -weight * piece.du(s));
            } else {
                addStrip(piece.v(s), piece.u(s), weight * piece.dv(s));
            }
        }
    }

    private void addStrip(double along, double end, double weight) {
        for (int span = 1; span < acrossBreaks.length && acrossBreaks[span - 1] < end; span++) {
            double start = acrossBreaks[span - 1];
            double length = Math.min(end, acrossBreaks[span]) - start;
            Gauss rule = Gauss.of(pointsFor(length / depth));
            for (int i = 0; i < rule.count(); i++) {
                double across = start + length * rule.node(i);
                surface.evaluate(acrossV ? along : across, acrossV ? across : along, at);
                addElement(weight * length * rule.weight(i));
            }
        }
    }

    private void addElement(double weight) {
        double x = at[4] * at[8] - at[5] * at[7];
        double y = at[5] * at[6] - at[3] * at[8];
        double z = at[3] * at[7] - at[4] * at[6];
        sums[0] += weight * Math.sqrt(x * x + y * y + z * z);
        sums[1] += weight * (x * (at[0] - origin.x()) + y * (at[1] - origin.y()) + z * (at[2] - origin.z()));
        sums[2] += weight * x;
        sums[3] += weight * y;
        sums[4] += weight * z;
    }
}
