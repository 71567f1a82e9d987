package io.swarf.kernel.trim;

import io.swarf.kernel.geometry.Chart;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Uv;
import java.util.ArrayList;
import java.util.List;

/**
 * Picks points inside a face by stepping inwards from evenly spread places on its boundary, by about the face's area
 * over its perimeter. They follow the boundary, not the parameter axes, so they move with the body.
 */
final class InteriorSamples {
    private static final int WANTED = 6;
    private static final int MOST_HALVINGS = 8;

    /** Shares that are not simple fractions keep samples off the symmetry planes where other edges tend to lie. */
    private static final double INWARD = 0.87;

    private static final double ALONG = 0.47;

    private InteriorSamples() {}

    static List<Uv> of(TrimmedSurface face, List<Chain> chains, int sense, Tolerance tolerance) {
        List<Piece> pieces = new ArrayList<>();
        for (Chain chain : chains) {
            pieces.addAll(chain.pieces);
        }
        double[] lengths = new double[pieces.size()];
        double perimeter = 0;
        for (int i = 0; i < lengths.length; i++) {
            lengths[i] = pieces.get(i).isCut() ? 0 : speed(pieces.get(i), 0.5, face);
            perimeter += lengths[i];
        }
        List<Uv> samples = new ArrayList<>(WANTED + 2);
        double depth = INWARD * face.measures().area() / perimeter / tolerance.linear() / tolerance.linear();
        double small = 0;
        for (int i = 0; i < lengths.length && perimeter > 0; i++) {
            double share = WANTED * lengths[i] / perimeter;
            int count = (int) (share + 1 - ALONG);
            if (count == 0) {
                small += share;
                count = (int) small;
                small -= count;
            }
            for (int k = 0; k < count; k++) {
                stepIn(face, pieces.get(i), (k + ALONG) / count, sense * depth, samples);
            }
        }
        if (samples.isEmpty() || face.isOnClosedSurface()) {
            addFromGrid(face, samples);
        }
        if (samples.isEmpty()) {
            samples.add(new Uv(pieces.get(0).u(0.5), pieces.get(0).v(0.5)));
        }
        return samples;
    }

    /** The piece's speed on the surface, in tolerances. */
    private static double speed(Piece piece, double s, TrimmedSurface face) {
        Chain.Probe probe = face.probe(piece.u(s), piece.v(s));
        double x = piece.du(s) / probe.slackU();
        double y = piece.dv(s) / probe.slackV();
        return Math.sqrt(x * x + y * y);
    }

    /** Steps to the left by a depth in tolerances, or by less where that leaves the face. */
    private static void stepIn(TrimmedSurface face, Piece piece, double s, double depth, List<Uv> samples) {
        Chain.Probe from = face.probe(piece.u(s), piece.v(s));
        Chart chart = face.surface().chart();
        double step = depth / speed(piece, s, face);
        double du = -piece.dv(s) / from.slackV() * from.slackU();
        double dv = piece.du(s) / from.slackU() * from.slackV();
        for (int i = 0; i < MOST_HALVINGS; i++, step /= 2) {
            double u = piece.u(s) + step * du;
            double v = piece.v(s) + step * dv;
            if (face.locate(u, v) == Containment.INTERIOR) {
                samples.add(new Uv(chart.u().inRange(u), chart.v().inRange(v)));
                return;
            }
        }
    }

    /** Covers faces with little or no boundary, such as a whole sphere. */
    private static void addFromGrid(TrimmedSurface face, List<Uv> samples) {
        for (int i = 0; i < WANTED && samples.size() < WANTED; i++) {
            double u = face.uRange().at((i + ALONG) / WANTED);
            double v = face.vRange().at((i * (WANTED / 2 + 1) % (WANTED + 1) + ALONG) / (WANTED + 1));
            if (face.locate(u, v) == Containment.INTERIOR) {
                samples.add(new Uv(u, v));
            }
        }
    }
}
