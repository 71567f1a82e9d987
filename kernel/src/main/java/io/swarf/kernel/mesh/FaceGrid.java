package io.swarf.kernel.mesh;

import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.trim.TrimmedSurface;
import java.util.ArrayList;
import java.util.List;

/** The window of a face's parameter plane, ruled into cells that each lie within the deflection of the surface. */
final class FaceGrid {
    private static final int PROBES = 5;
    private static final int MOST_LINES = 4000;
    private static final int MOST_NODES = 200_000;
    private static final int MOST_TWIST_PARTS = 32;

    final GridAxis u;
    final GridAxis v;

    private final Surface surface;

    FaceGrid(TrimmedSurface region, Uv vertex, double deflection) {
        this(region.surface(), region.uRange(), region.vRange(), vertex, deflection);
    }

    FaceGrid(Surface surface, Interval uRange, Interval vRange, Uv vertex, double deflection) {
        this.surface = surface;
        u = new GridAxis(surface.chart().u(), uRange, vertex.u());
        v = new GridAxis(surface.chart().v(), vRange, vertex.v());
        if (surface instanceof Axial axial) {
            ruleAxial(axial, deflection);
        } else if (!(surface instanceof Plane)) {
            ruleFreeform(deflection / 2);
        }
    }

    private void ruleAxial(Axial axial, double deflection) {
        boolean round = axial instanceof Sphere || axial instanceof Torus;
        double widest = 0;
        for (int i = 0; i < PROBES; i++) {
            widest = Math.max(widest, axial.radiusAt(v.window.at(i / (PROBES - 1.0))));
        }
        // A cell's diagonal sags by the sum of what its sides do.
        u.cut(Subdivision.ofArc(u.window, widest, round ? deflection / 2 : deflection));
        if (round) {
            v.cut(Subdivision.ofArc(v.window, axial.heightSlope(0), deflection / 2));
        }
    }

    private void ruleFreeform(double deflection) {
        List<Subdivision.Path> alongU = new ArrayList<>();
        List<Subdivision.Path> alongV = new ArrayList<>();
        for (int i = 0; i < PROBES; i++) {
            double atU = u.window.at(i / (PROBES - 1.0));
            double atV = v.window.at(i / (PROBES - 1.0));
            alongU.add(t -> surface.point(t, atV));
            alongV.add(t -> surface.point(atU, t));
        }
        u.cut(Subdivision.of(surface.uBreaks(u.window), alongU, deflection, 2, MOST_LINES));
        v.cut(Subdivision.of(
                surface.vBreaks(v.window), alongV, deflection, 2, Math.min(MOST_LINES, MOST_NODES / u.cells())));
        double room = Math.sqrt((double) MOST_NODES / (u.cells() * v.cells()));
        int parts = (int) Math.min(Math.min(MOST_TWIST_PARTS, room), Math.ceil(Math.sqrt(twist() / deflection)));
        if (parts > 1) {
            u.cut(Subdivision.refined(u.lines(), parts));
            v.cut(Subdivision.refined(v.lines(), parts));
        }
    }

    /** How far a diagonal of a cell strays, at most, because the cell's corners are not in one plane. */
    private double twist() {
        double twist = 0;
        for (int i = 0; i < u.cells(); i += 1 + u.cells() / (2 * PROBES)) {
            for (int j = 0; j < v.cells(); j += 1 + v.cells() / (2 * PROBES)) {
                Vec3 normal = point(i + 1, j + 1)
                        .minus(point(i, j))
                        .cross(point(i, j + 1).minus(point(i + 1, j)));
                twist = Math.max(
                        twist, Math.abs(point(i + 1, j).minus(point(i, j)).dot(normal.unit())) / 2);
            }
        }
        return twist;
    }

    Vec3 point(int i, int j) {
        return surface.point(u.parameter(i), v.parameter(j));
    }

    /** One number for all the nodes that are the same point of the surface. */
    long key(int i, int j) {
        return (long) (v.isPole(j) ? 0 : u.canonical(i)) * (v.cells() + 3) + (u.isPole(i) ? 0 : v.canonical(j));
    }

    /** The length of a cell in v, for the triangulation, where one in u has length 1. */
    double aspect() {
        if (surface instanceof Plane) {
            return u.window.length() > 0 && v.window.length() > 0 ? v.window.length() / u.window.length() : 1;
        }
        // Squashing a ruled surface makes its triangles follow the rulings.
        return surface instanceof Cylinder || surface instanceof Cone ? 0.25 : 1;
    }
}
