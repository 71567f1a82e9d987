package io.swarf.kernel.trim;

import io.swarf.kernel.geometry.Chart;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Uv;
import java.util.ArrayList;
import java.util.List;

/**
 * One loop in the parameter plane, without gaps. It ends where it starts, or whole periods from there.
 *
 * @param lapsU how often it goes round the surface in u, with sign
 */
record Path(List<Piece> pieces, int lapsU, int lapsV) {
    /** How near to a pole counts as on it, and how much of a period counts as no jump at all. */
    private static final double POLE_SHARE = 1e-6;

    /** Traces a loop; {@code sense} is 1 where the face lies to its left in the parameter plane, else -1. */
    static Path of(List<Rim> rims, RimTracer tracer, Chart chart, int sense) {
        List<Piece> traced = new ArrayList<>(rims.size());
        Uv near = null;
        for (Rim rim : rims) {
            tracer.trace(rim, near, traced);
            Piece last = traced.get(traced.size() - 1);
            near = new Uv(last.u1, last.v1);
        }
        Path path = joined(traced, chart, sense);
        // A wrong sense sends the path the wrong way along a pole, and so round twice.
        return Math.abs(path.lapsU + path.lapsV) > 1 ? joined(traced, chart, -sense) : path;
    }

    /** Moves each piece to the period where the one before it ends, and bridges the gaps. */
    private static Path joined(List<Piece> traced, Chart chart, int sense) {
        List<Piece> pieces = new ArrayList<>(traced.size() + 2);
        Piece first = traced.get(0);
        Piece previous = first;
        pieces.add(first);
        for (int i = 1; ; i++) {
            Piece next = traced.get(i % traced.size());
            int lapsU = laps(chart.u(), previous.u1, next.u0, sense * poleSide(chart.v(), previous.v1, next.v0));
            int lapsV = laps(chart.v(), previous.v1, next.v0, -sense * poleSide(chart.u(), previous.u1, next.u0));
            if (lapsU != 0 || lapsV != 0) {
                next = next.shifted(
                        lapsU * chart.u().period(), lapsV * chart.v().period());
            }
            if (previous.u1 != next.u0 || previous.v1 != next.v0) {
                pieces.add(new StraightPiece(previous.u1, previous.v1, next.u0, next.v0, false));
            }
            if (i == traced.size()) {
                return new Path(pieces, lapsU, lapsV);
            }
            pieces.add(next);
            previous = next;
        }
    }

    /** 1 where both values are at the least pole, -1 at the greatest, else 0. */
    private static int poleSide(Chart.Span span, double a, double b) {
        if (!span.hasPole()) {
            return 0;
        }
        Interval range = span.range();
        double near = POLE_SHARE * (range.isBounded() ? range.length() : 1);
        if (span.poleAtMin() && Math.max(a, b) < range.min() + near) {
            return 1;
        }
        return span.poleAtMax() && Math.min(a, b) > range.max() - near ? -1 : 0;
    }

    /** The periods to add to {@code to}: those that bring it nearest, or, along a pole, ahead in the given direction. */
    private static int laps(Chart.Span span, double from, double to, int direction) {
        return span.closed() ? (int) Math.rint((from - to) / span.period() + direction * (0.5 + POLE_SHARE)) : 0;
    }

    boolean wraps() {
        return lapsU != 0 || lapsV != 0;
    }

    Piece first() {
        return pieces.get(0);
    }

    Piece last() {
        return pieces.get(pieces.size() - 1);
    }

    /** This path moved by whole periods, so that its start lies nearest to a point. */
    Path near(Chart chart, double u, double v) {
        return shifted(chart.u().near(first().u0, u) - first().u0, chart.v().near(first().v0, v) - first().v0);
    }

    Path shifted(double du, double dv) {
        if (du == 0 && dv == 0) {
            return this;
        }
        List<Piece> moved = new ArrayList<>(pieces.size());
        for (Piece piece : pieces) {
            moved.add(piece.shifted(du, dv));
        }
        return new Path(moved, lapsU, lapsV);
    }
}
