package io.swarf.kernel.trim;

import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pieces that close in the parameter plane, with the winding number of points about them. */
final class Chain {
    /** Stands for the winding number of a point on the boundary. */
    static final int ON = Integer.MIN_VALUE;

    private static final int INDEXED_FROM = 48;
    private static final int DEEPEST = 24;

    /** A stretch that strays from its chord by less than this share of the tolerance is its chord. */
    private static final double FLAT = 0.05;

    final List<Piece> pieces;
    final double area;

    private double @Nullable [] box;
    private @Nullable BoxTree index;

    /** A point, and the steps in u and v that each make one tolerance there. */
    record Probe(double u, double v, double slackU, double slackV) {}

    Chain(List<Piece> pieces) {
        this.pieces = pieces;
        double level = pieces.get(0).v0;
        double sum = 0;
        for (int i = 0; i < pieces.size(); i++) {
            sum += pieces.get(i).area(level);
        }
        this.area = sum;
    }

    /** The least corner and the greatest, as in a {@link BoxTree}. */
    double[] box() {
        double[] known = box;
        if (known == null) {
            known = BoxTree.emptyBoxes(1);
            for (Piece piece : pieces) {
                piece.addTo(known, 0);
            }
            box = known;
        }
        return known;
    }

    /** Counts the crossings of a ray towards greater v, so an anticlockwise chain gives 1 inside. */
    int winding(Probe probe) {
        double[] bounds = box();
        if (probe.u + probe.slackU < bounds[0]
                || probe.u - probe.slackU > bounds[3]
                || probe.v + probe.slackV < bounds[1]
                || probe.v - probe.slackV > bounds[4]) {
            return 0;
        }
        int[] near = pieces.size() < INDEXED_FROM ? null : piecesAbove(probe);
        int winding = 0;
        for (int i = 0, count = near == null ? pieces.size() : near.length; i < count; i++) {
            Piece piece = pieces.get(near == null ? i : near[i]);
            double reach = piece.bendU + probe.slackU;
            if (piece.u0 < piece.u1
                    ? probe.u < piece.u0 - reach || probe.u > piece.u1 + reach
                    : probe.u < piece.u1 - reach || probe.u > piece.u0 + reach) {
                continue;
            }
            int crossings = crossings(piece, probe, 0, 1, piece.u0, piece.v0, piece.u1, piece.v1, 0);
            if (crossings == ON) {
                return ON;
            }
            winding += crossings;
        }
        return winding;
    }

    private int[] piecesAbove(Probe probe) {
        BoxTree tree = index;
        if (tree == null) {
            double[] boxes = BoxTree.emptyBoxes(pieces.size());
            for (int i = 0; i < pieces.size(); i++) {
                pieces.get(i).addTo(boxes, i);
            }
            tree = new BoxTree(boxes);
            index = tree;
        }
        return tree.overlapping(
                new Vec3(probe.u - probe.slackU, probe.v - probe.slackV, 0),
                new Vec3(probe.u + probe.slackU, Double.POSITIVE_INFINITY, 0));
    }

    /** The crossings of the stretch from s0 to s1, which is halved for as long as the probe is close to it. */
    private static int crossings(
            Piece piece, Probe probe, double s0, double s1, double u0, double v0, double u1, double v1, int depth) {
        double share = (s1 - s0) * (s1 - s0);
        double reachU = piece.bendU * share + probe.slackU;
        if ((u0 < probe.u - reachU && u1 < probe.u - reachU) || (u0 > probe.u + reachU && u1 > probe.u + reachU)) {
            return 0;
        }
        double reachV = piece.bendV * share + probe.slackV;
        if (v0 < probe.v - reachV && v1 < probe.v - reachV) {
            return 0;
        }
        if (v0 > probe.v + reachV && v1 > probe.v + reachV) {
            return (u0 > probe.u) == (u1 > probe.u) ? 0 : u0 > probe.u ? 1 : -1;
        }
        double x0 = (u0 - probe.u) / probe.slackU;
        double y0 = (v0 - probe.v) / probe.slackV;
        double x1 = (u1 - probe.u) / probe.slackU;
        double y1 = (v1 - probe.v) / probe.slackV;
        double stray = (piece.bendU / probe.slackU + piece.bendV / probe.slackV) * share;
        if (!piece.isCut() && chordDistanceSquared(x0, y0, x1, y1) <= (1 + stray) * (1 + stray)) {
            if (stray < FLAT || depth == DEEPEST) {
                return ON;
            }
            double s = (s0 + s1) / 2;
            double u = piece.u(s);
            double v = piece.v(s);
            int first = crossings(piece, probe, s0, s, u0, v0, u, v, depth + 1);
            int second = first == ON ? ON : crossings(piece, probe, s, s1, u, v, u1, v1, depth + 1);
            return second == ON ? ON : first + second;
        }
        if ((x0 > 0) == (x1 > 0) || y0 + (y1 - y0) * x0 / (x0 - x1) < 0) {
            return 0;
        }
        return x0 > 0 ? 1 : -1;
    }

    private static double chordDistanceSquared(double x0, double y0, double x1, double y1) {
        double dx = x1 - x0;
        double dy = y1 - y0;
        double ahead = -(x0 * dx + y0 * dy);
        double lengthSquared = dx * dx + dy * dy;
        double along = ahead <= 0 ? 0 : ahead >= lengthSquared ? 1 : ahead / lengthSquared;
        double x = x0 + along * dx;
        double y = y0 + along * dy;
        return x * x + y * y;
    }
}
