package io.swarf.kernel.solid;

import io.swarf.kernel.geometry.Chart;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.trim.TrimmedSurface;
import java.util.ArrayList;
import java.util.List;

/**
 * A freeform face cut into nearly flat cells, from which Newton's method finds ray crossings and extreme points. A
 * feature smaller than a cell can be missed only where a surface has more spans than the grid has cells.
 */
final class PatchGrid {
    private static final int FEWEST_CELLS = 6;
    private static final int MOST_CELLS = 1024;
    private static final int MOST_CELLS_IN_ALL = 8192;
    private static final int NEWTON_STEPS = 12;
    private static final int MOST_PEAKS = 16;

    /** Newton's method ends within this share of the tolerance. */
    private static final double CONVERGED = 1e-3;

    /** A ray that meets a cell at a smaller sine than this may cross it twice. */
    private static final double SHALLOW = 0.35;

    /** The step of the differences that give second derivatives, as a share of a cell. */
    private static final double DIFFERENCE = 1e-4;

    private final TrimmedSurface region;
    private final Surface surface;
    private final double tolerance;
    private final double[] us;
    private final double[] vs;
    private final Vec3[] nodes;
    private final BoxTree cells;
    private final double[] at = new double[9];
    private double sag;

    PatchGrid(TrimmedSurface region, Tolerance tolerance) {
        this.region = region;
        this.surface = region.surface();
        this.tolerance = tolerance.linear();
        double[] vBreaks = surface.vBreaks(region.vRange());
        us = lines(surface.uBreaks(region.uRange()), vBreaks.length > MOST_CELLS / 8 ? 2 * FEWEST_CELLS : MOST_CELLS);
        vs = lines(vBreaks, Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, MOST_CELLS_IN_ALL / us.length)));
        nodes = new Vec3[us.length * vs.length];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = surface.point(us[i / vs.length], vs[i % vs.length]);
        }
        double[] boxes = BoxTree.emptyBoxes((us.length - 1) * (vs.length - 1));
        for (int cell = 0; 6 * cell < boxes.length; cell++) {
            int i = cell / (vs.length - 1);
            int j = cell % (vs.length - 1);
            double margin = this.tolerance + bulge(i, j);
            sag = Math.max(sag, margin);
            for (int corner = 0; corner < 4; corner++) {
                BoxTree.include(boxes, cell, node(i + corner / 2, j + corner % 2), margin);
            }
        }
        cells = new BoxTree(boxes);
    }

    private static double[] lines(double[] breaks, int most) {
        int spans = breaks.length - 1;
        int cells = Math.min(most, spans * ((FEWEST_CELLS + spans - 1) / spans));
        double[] lines = new double[cells + 1];
        for (int i = 0; i <= cells; i++) {
            double place = (double) i * spans / cells;
            int span = Math.min(spans - 1, (int) place);
            lines[i] = breaks[span] + (place - span) * (breaks[span + 1] - breaks[span]);
        }
        return lines;
    }

    private Vec3 node(int i, int j) {
        return nodes[i * vs.length + j];
    }

    /** Twice how far the middles of two sides of a cell stray from their chords. */
    private double bulge(int i, int j) {
        Vec3 alongU = surface.point((us[i] + us[i + 1]) / 2, vs[j + 1]);
        Vec3 alongV = surface.point(us[i], (vs[j] + vs[j + 1]) / 2);
        return 2
                * (alongU.distance(node(i, j + 1).midpoint(node(i + 1, j + 1)))
                        + alongV.distance(node(i, j).midpoint(node(i, j + 1))));
    }

    BoxTree cells() {
        return cells;
    }

    /** The distance, u and v of each crossing of a ray with the gridded surface; one may be listed more than once. */
    List<Vec3> crossings(Vec3 origin, Vec3 direction, double reach) {
        List<Vec3> found = new ArrayList<>();
        cells.alongRay(origin, direction, reach, (cell, left) -> {
            int i = cell / (vs.length - 1);
            int j = cell % (vs.length - 1);
            if (passesBeside(i, j, origin, direction.cross(node(i + 1, j).minus(node(i, j))))
                    || passesBeside(i, j, origin, direction.cross(node(i, j + 1).minus(node(i, j))))) {
                return left;
            }
            Interval u = new Interval(us[i], us[i + 1]);
            Interval v = new Interval(vs[j], vs[j + 1]);
            Vec3 normal =
                    node(i + 1, j + 1).minus(node(i, j)).cross(node(i, j + 1).minus(node(i + 1, j)));
            if (Math.abs(normal.unit().dot(direction)) > SHALLOW) {
                solve(origin, direction, u, v, 0.5, 0.5, found);
            } else {
                solve(origin, direction, u, v, 0.1, 0.1, found);
                solve(origin, direction, u, v, 0.9, 0.1, found);
                solve(origin, direction, u, v, 0.1, 0.9, found);
                solve(origin, direction, u, v, 0.9, 0.9, found);
            }
            return left;
        });
        return found;
    }

    /** Whether a cell lies wholly to one side of a plane through the ray; its box says little if it is oblique. */
    private boolean passesBeside(int i, int j, Vec3 origin, Vec3 side) {
        double margin = sag * side.length();
        int beyond = 0;
        for (int corner = 0; corner < 4; corner++) {
            double height = node(i + corner / 2, j + corner % 2).heightAbove(origin, side);
            beyond += height > margin ? 1 : height < -margin ? -1 : 0;
        }
        return Math.abs(beyond) == 4;
    }

    private void solve(
            Vec3 origin,
            Vec3 direction,
            Interval cellU,
            Interval cellV,
            double shareU,
            double shareV,
            List<Vec3> found) {
        Chart chart = surface.chart();
        double u = cellU.at(shareU);
        double v = cellV.at(shareV);
        for (int step = 0; step < NEWTON_STEPS; step++) {
            surface.evaluate(u, v, at);
            Vec3 arm = Vec3.at(at, 0).minus(origin);
            if (arm.across(direction).length() < CONVERGED * tolerance) {
                found.add(new Vec3(arm.dot(direction), u, v));
                return;
            }
            Vec3 sideU = Vec3.at(at, 3).cross(direction);
            Vec3 sideV = Vec3.at(at, 6).cross(direction);
            double determinant = Vec3.at(at, 3).dot(sideV);
            double nextU = u - arm.dot(sideV) / determinant;
            double nextV = v + arm.dot(sideU) / determinant;
            double wander = Math.max(
                    Math.abs(nextU - cellU.mid()) / cellU.length(), Math.abs(nextV - cellV.mid()) / cellV.length());
            if (!(wander < 2)) {
                return;
            }
            double lastU = u;
            double lastV = v;
            u = chart.u().closed() ? nextU : chart.u().inRange(nextU);
            v = chart.v().closed() ? nextV : chart.v().inRange(nextV);
            if (u == lastU && v == lastV) {
                return;
            }
        }
    }

    /** The greatest height along a direction of a peak inside the face, if that is above {@code known}; else that. */
    double highest(Vec3 direction, double known) {
        double margin = sag * direction.length();
        double[] heights = new double[nodes.length];
        for (int i = 0; i < nodes.length; i++) {
            heights[i] = nodes[i].dot(direction);
        }
        List<Integer> peaks = new ArrayList<>();
        for (int i = 0; i < nodes.length; i++) {
            if (heights[i] + margin > known && isPeak(heights, i / vs.length, i % vs.length)) {
                peaks.add(i);
            }
        }
        peaks.sort((a, b) -> Double.compare(heights[b], heights[a]));
        double highest = known;
        for (int peak : peaks.subList(0, Math.min(MOST_PEAKS, peaks.size()))) {
            if (heights[peak] + margin > highest) {
                Uv top = climb(peak / vs.length, peak % vs.length, direction);
                double height = surface.point(top.u(), top.v()).dot(direction);
                highest = height > highest && region.contains(top.u(), top.v()) ? height : highest;
            }
        }
        return highest;
    }

    private boolean isPeak(double[] heights, int i, int j) {
        int here = i * vs.length + j;
        return (i == 0 || heights[here - vs.length] <= heights[here])
                && (i == us.length - 1 || heights[here + vs.length] <= heights[here])
                && (j == 0 || heights[here - 1] <= heights[here])
                && (j == vs.length - 1 || heights[here + 1] <= heights[here]);
    }

    /** Damped Newton steps uphill from a node, in units of cells. */
    private Uv climb(int i, int j, Vec3 direction) {
        double cellU = i == 0 ? us[1] - us[0] : us[i] - us[i - 1];
        double cellV = j == 0 ? vs[1] - vs[0] : vs[j] - vs[j - 1];
        Chart chart = surface.chart();
        double u = us[i];
        double v = vs[j];
        double caution = 1;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            Vec3 here = slopes(u, v, cellU, cellV, direction);
            double hu = u > us[0] ? -DIFFERENCE : DIFFERENCE;
            double hv = v > vs[0] ? -DIFFERENCE : DIFFERENCE;
            Vec3 byU = here.minus(slopes(u + hu * cellU, v, cellU, cellV, direction))
                    .times(1 / hu);
            Vec3 byV = here.minus(slopes(u, v + hv * cellV, cellU, cellV, direction))
                    .times(1 / hv);
            double mixed = (byU.y() + byV.x()) / 2;
            double half = (byU.x() - byV.y()) / 2;
            double weakest = (byU.x() + byV.y()) / 2 - Math.sqrt(half * half + mixed * mixed);
            double damping = Math.max(0, -weakest) + caution * (Math.abs(here.x()) + Math.abs(here.y()));
            double determinant = (byU.x() + damping) * (byV.y() + damping) - mixed * mixed;
            double nextU =
                    chart.u().inRange(u + cellU * (here.x() * (byV.y() + damping) - here.y() * mixed) / determinant);
            double nextV =
                    chart.v().inRange(v + cellV * (here.y() * (byU.x() + damping) - here.x() * mixed) / determinant);
            double gain =
                    Double.isFinite(nextU + nextV) ? surface.point(nextU, nextV).dot(direction) - here.z() : 0;
            if (gain > 0) {
                u = nextU;
                v = nextV;
            }
            if (Math.abs(gain) < CONVERGED * tolerance) {
                break;
            }
            caution *= gain > 0 ? 0.5 : 8;
        }
        return new Uv(u, v);
    }

    /** The slopes of the height per cell in u and in v, and the height. */
    private Vec3 slopes(double u, double v, double cellU, double cellV, Vec3 direction) {
        surface.evaluate(u, v, at);
        return new Vec3(
                cellU * Vec3.at(at, 3).dot(direction),
                cellV * Vec3.at(at, 6).dot(direction),
                Vec3.at(at, 0).dot(direction));
    }
}
