package io.swarf.kernel.mesh;

import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A face's boundary as straight segments in its window, cut where they leave one side and come in at the other. */
final class Outline {
    /** A point this many tolerances from a pole is at it, and one as far from its foot may have a better foot. */
    private static final double NEAR = 10;

    /** An end of a segment, in cells, and the mesh position that it stands for. */
    record End(double x, double y, int position) {}

    /** Two ends for each segment, which has the face on its left in the window. */
    final List<End> ends = new ArrayList<>();

    /** The positions of grid nodes by their key; at first only of the poles that the boundary reaches. */
    final Map<Long, Integer> positions = new HashMap<>();

    private final Map<Integer, Uv> corners = new HashMap<>();
    private final Surface surface;
    private final FaceGrid grid;
    private final MeshParts parts;
    private final double near;

    Outline(Surface surface, FaceGrid grid, MeshParts parts, Tolerance tolerance) {
        this.surface = surface;
        this.grid = grid;
        this.parts = parts;
        this.near = NEAR * tolerance.linear();
    }

    void add(int[] polyline) {
        Uv from = corner(polyline[0]);
        for (int i = 1; i < polyline.length; i++) {
            Uv to = i == polyline.length - 1 ? corner(polyline[i]) : foot(parts.position(polyline[i]), from);
            addSegment(
                    towards(from, polyline[i - 1], to), polyline[i - 1], towards(to, polyline[i], from), polyline[i]);
            from = to;
        }
    }

    /** Both edges at a vertex must use the very same foot, or the outline would leak there. */
    private Uv corner(int vertex) {
        return corners.computeIfAbsent(vertex, position -> surface.project(parts.position(position)));
    }

    private Uv foot(Vec3 point, Uv guess) {
        Uv foot = surface.project(point, guess);
        if (surface instanceof Plane || surface instanceof Axial) {
            return foot;
        }
        double gap = surface.point(foot.u(), foot.v()).distance(point);
        Uv other = gap > near ? surface.project(point) : foot;
        return gap > near && surface.point(other.u(), other.v()).distance(point) < gap ? other : foot;
    }

    /** A pole is a whole side of the window; a segment meets it straight across from its other end. */
    private Uv towards(Uv foot, int position, Uv other) {
        for (int side = 0; side < 2; side++) {
            int i = side * grid.u.cells();
            int j = side * grid.v.cells();
            if (grid.v.isPole(j) && grid.point(0, j).distance(parts.position(position)) <= near) {
                positions.putIfAbsent(grid.key(0, j), position);
                return new Uv(other.u(), grid.v.parameter(j));
            }
            if (grid.u.isPole(i) && grid.point(i, 0).distance(parts.position(position)) <= near) {
                positions.putIfAbsent(grid.key(i, 0), position);
                return new Uv(grid.u.parameter(i), other.v());
            }
        }
        return foot;
    }

    private void addSegment(Uv from, int fromPosition, Uv to, int toPosition) {
        Uv start = new Uv(grid.u.fold(from.u()), grid.v.fold(from.v()));
        Uv end = new Uv(grid.u.fold(to.u()), grid.v.fold(to.v()));
        double du = (grid.u.wraps ? grid.u.span.near(end.u(), start.u()) : end.u()) - start.u();
        double dv = (grid.v.wraps ? grid.v.span.near(end.v(), start.v()) : end.v()) - start.v();
        double leavesU = leaves(grid.u, start.u(), du);
        double leavesV = leaves(grid.v, start.v(), dv);
        ends.add(end(start.u(), start.v(), fromPosition));
        double shiftU = 0;
        double shiftV = 0;
        while (Math.min(leavesU, leavesV) < 1) {
            double share = Math.min(leavesU, leavesV);
            // The crossing is not a point of the neighbouring face, so it stands for the nearer end.
            int position = share < 0.5 ? fromPosition : toPosition;
            ends.add(end(start.u() + share * du + shiftU, start.v() + share * dv + shiftV, position));
            if (leavesU <= leavesV) {
                shiftU = -Math.copySign(grid.u.span.period(), du);
                leavesU = 1;
            } else {
                shiftV = -Math.copySign(grid.v.span.period(), dv);
                leavesV = 1;
            }
            ends.add(end(start.u() + share * du + shiftU, start.v() + share * dv + shiftV, position));
        }
        ends.add(end(end.u(), end.v(), toPosition));
    }

    /** The share of a step at which it leaves the window, or 1. */
    private static double leaves(GridAxis axis, double from, double step) {
        boolean stays = !axis.wraps || axis.window.contains(from + step);
        return stays ? 1 : (axis.window.clamp(from + step) - from) / step;
    }

    private End end(double u, double v, int position) {
        return new End(grid.u.toCells(u), grid.v.toCells(v), position);
    }
}
