package io.swarf.analysis.cut;

import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * Traces where a function is zero on a face's surface, by marching squares over the face's parameter range. The curves
 * are not trimmed to the face, and a loop smaller than a cell is missed.
 */
final class LevelCurves {
    private static final int FEWEST_CELLS = 4;
    private static final int MOST_CELLS = 96;
    private static final int MOST_STEPS = 24;
    private static final double SETTLED = 1e-5;
    private static final int MOST_REFINEMENTS = 6;

    private final Surface surface;
    private final DoubleBinaryOperator function;
    private final double sag;
    private final List<List<Vec3>> curves = new ArrayList<>();

    private LevelCurves(Surface surface, DoubleBinaryOperator function, double sag) {
        this.surface = surface;
        this.function = function;
        this.sag = sag;
    }

    /** Short polylines whose chords keep within {@code sag} of the curves. */
    static List<List<Vec3>> of(Solid solid, int face, DoubleBinaryOperator function, double sag) {
        Surface surface = solid.face(face).surface();
        LevelCurves tracer = new LevelCurves(surface, function, sag);
        boolean flat = surface instanceof Plane;
        double[] us = stations(solid.uRange(face), flat ? 1 : cells(surface.uBreaks(solid.uRange(face))));
        boolean ruled = flat || surface instanceof Cylinder || surface instanceof Cone;
        double[] vs = stations(solid.vRange(face), ruled ? 1 : cells(surface.vBreaks(solid.vRange(face))));
        boolean[][] above = new boolean[us.length][vs.length];
        for (int i = 0; i < us.length; i++) {
            for (int j = 0; j < vs.length; j++) {
                above[i][j] = function.applyAsDouble(us[i], vs[j]) > 0;
                if (i > 0 && j > 0) {
                    tracer.crossCell(
                            new Uv[] {
                                new Uv(us[i - 1], vs[j - 1]),
                                new Uv(us[i], vs[j - 1]),
                                new Uv(us[i], vs[j]),
                                new Uv(us[i - 1], vs[j])
                            },
                            new boolean[] {above[i - 1][j - 1], above[i][j - 1], above[i][j], above[i - 1][j]});
                }
            }
        }
        return tracer.curves;
    }

    private static int cells(double[] breaks) {
        return Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, 2 * (breaks.length - 1)));
    }

    private static double[] stations(Interval range, int cells) {
        double[] stations = new double[cells + 1];
        Arrays.setAll(stations, i -> range.at((double) i / cells));
        return stations;
    }

    private void crossCell(Uv[] corners, boolean[] above) {
        Uv entry = null;
        for (int i = 0; i < 4; i++) {
            int next = (i + 1) % 4;
            if (above[i] == above[next]) {
                continue;
            }
            Uv crossing = above[i] ? root(corners[i], corners[next]) : root(corners[next], corners[i]);
            if (entry != null) {
                List<Vec3> curve = new ArrayList<>(List.of(point(entry)));
                refine(
                        entry,
                        crossing,
                        (corners[2].u() - corners[0].u()) / (corners[2].v() - corners[0].v()),
                        0,
                        curve);
                curves.add(curve);
            }
            entry = entry == null ? crossing : null;
        }
    }

    /** Adds points up to the end, each found across the middle of a chord. {@code aspect} is a cell's u over its v. */
    private void refine(Uv from, Uv to, double aspect, int depth, List<Vec3> curve) {
        double du = -(to.v() - from.v()) * aspect / 2;
        double dv = (to.u() - from.u()) / aspect / 2;
        Uv left = new Uv((from.u() + to.u()) / 2 + du, (from.v() + to.v()) / 2 + dv);
        Uv right = new Uv(left.u() - 2 * du, left.v() - 2 * dv);
        if (depth < MOST_REFINEMENTS && !(surface instanceof Plane) && isAbove(left) != isAbove(right)) {
            Uv middle = isAbove(left) ? root(left, right) : root(right, left);
            Vec3 start = point(from);
            if (point(middle).minus(start).across(point(to).minus(start).unit()).length() > sag) {
                refine(from, middle, aspect, depth + 1, curve);
                refine(middle, to, aspect, depth + 1, curve);
                return;
            }
        }
        curve.add(point(to));
    }

    private Uv root(Uv above, Uv below) {
        Uv high = above;
        Uv low = below;
        double over = function.applyAsDouble(high.u(), high.v());
        double under = function.applyAsDouble(low.u(), low.v());
        Uv at = high;
        // False position, with the end that stays put halved in weight.
        for (int i = 0; i < MOST_STEPS; i++) {
            double share = over / (over - under);
            Uv next = new Uv(high.u() + share * (low.u() - high.u()), high.v() + share * (low.v() - high.v()));
            double value = function.applyAsDouble(next.u(), next.v());
            boolean settled = Math.abs(next.u() - at.u()) + Math.abs(next.v() - at.v())
                    <= SETTLED * (Math.abs(above.u() - below.u()) + Math.abs(above.v() - below.v()));
            at = next;
            if (value == 0 || (settled && i > 0)) {
                break;
            }
            high = value > 0 ? next : high;
            low = value > 0 ? low : next;
            over = value > 0 ? value : i > 1 ? over / 2 : over;
            under = value > 0 ? (i > 1 ? under / 2 : under) : value;
        }
        return at;
    }

    private boolean isAbove(Uv at) {
        return function.applyAsDouble(at.u(), at.v()) > 0;
    }

    private Vec3 point(Uv at) {
        return surface.point(at.u(), at.v());
    }
}
