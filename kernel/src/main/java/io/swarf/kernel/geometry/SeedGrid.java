package io.swarf.kernel.geometry;

import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;

/**
 * Cells of a B-spline surface, from the nearest few of which a search for a foot starts. Nearness is judged to a cell's
 * tangent parallelogram and not to its middle, because the next turn of a thread is nearer than the next middle is.
 */
final class SeedGrid {
    private static final int FEWEST = 4;
    private static final int MOST = 2000;
    private static final int MOST_CELLS = 8000;
    private static final int TRIES = 6;

    /** A foot nearer than this share of its cell's size is not bettered from another cell. */
    private static final double CONVINCING = 1e-3;

    /** A cell is taken to stray from its parallelogram by at most this share of its size. */
    private static final double BULGE = 0.5;

    private final double[] us;
    private final double[] vs;

    /** For each cell its middle, and the vectors from there to its sides in u and in v. */
    private final double[] cells;

    SeedGrid(BSplineSurface surface) {
        vs = cuts(
                surface.vKnots(),
                Math.max(FEWEST, Math.min(MOST, MOST_CELLS / surface.uKnots().count())));
        us = cuts(surface.uKnots(), Math.min(MOST, MOST_CELLS / (vs.length - 1)));
        cells = new double[9 * (us.length - 1) * (vs.length - 1)];
        double[] at = new double[9];
        for (int cell = 0; 9 * cell < cells.length; cell++) {
            int i = cell / (vs.length - 1);
            int j = cell % (vs.length - 1);
            surface.evaluate((us[i] + us[i + 1]) / 2, (vs[j] + vs[j + 1]) / 2, at);
            for (int k = 0; k < 3; k++) {
                cells[9 * cell + k] = at[k];
                cells[9 * cell + 3 + k] = at[3 + k] * (us[i + 1] - us[i]) / 2;
                cells[9 * cell + 6 + k] = at[6 + k] * (vs[j + 1] - vs[j]) / 2;
            }
        }
    }

    private static double[] cuts(Knots knots, int most) {
        int spans = knots.samples(1).length - 1;
        double[] all = knots.samples(Math.max(knots.degree() > 3 ? 2 : 1, (FEWEST + spans - 1) / spans));
        double[] cuts = new double[Math.min(most + 1, all.length)];
        for (int i = 0; i < cuts.length; i++) {
            cuts[i] = all[(int) ((long) i * (all.length - 1) / (cuts.length - 1))];
        }
        return cuts;
    }

    Uv project(Surface surface, Vec3 target) {
        double[] distances = new double[cells.length / 9];
        for (int cell = 0; cell < distances.length; cell++) {
            distances[cell] = distanceSquared(cell, target);
        }
        Uv best = middle(0);
        double least = Double.POSITIVE_INFINITY;
        for (int attempt = 0; attempt < TRIES; attempt++) {
            int cell = 0;
            for (int other = 1; other < distances.length; other++) {
                cell = distances[other] < distances[cell] ? other : cell;
            }
            double size = Vec3.at(cells, 9 * cell + 3).length()
                    + Vec3.at(cells, 9 * cell + 6).length();
            if (least <= CONVINCING * size || Math.sqrt(distances[cell]) - BULGE * size > least) {
                break;
            }
            distances[cell] = Double.POSITIVE_INFINITY;
            Uv foot = SurfaceProjection.refine(surface, target, middle(cell));
            double distance = surface.point(foot.u(), foot.v()).distance(target);
            if (distance < least) {
                least = distance;
                best = foot;
            }
        }
        return best;
    }

    /** Searches start from middles, because on the border a pole could leave them without a direction. */
    private Uv middle(int cell) {
        int i = cell / (vs.length - 1);
        int j = cell % (vs.length - 1);
        return new Uv((us[i] + us[i + 1]) / 2, (vs[j] + vs[j + 1]) / 2);
    }

    /** About the squared distance to a cell's parallelogram. */
    private double distanceSquared(int cell, Vec3 target) {
        double x = target.x() - cells[9 * cell];
        double y = target.y() - cells[9 * cell + 1];
        double z = target.z() - cells[9 * cell + 2];
        for (int at = 9 * cell + 3; at < 9 * cell + 9; at += 3) {
            double along = x * cells[at] + y * cells[at + 1] + z * cells[at + 2];
            double full = cells[at] * cells[at] + cells[at + 1] * cells[at + 1] + cells[at + 2] * cells[at + 2];
            double share = along >= full ? 1 : along <= -full ? -1 : along / full;
            x -= share * cells[at];
            y -= share * cells[at + 1];
            z -= share * cells[at + 2];
        }
        return x * x + y * y + z * z;
    }
}
