package io.swarf.kernel.mesh;

import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** A new mesh on the positions of a body's mesh, made of given triangles and of regions of planes and cylinders. */
public final class Patchwork {
    private final MeshParts parts = new MeshParts();
    private final Tolerance tolerance;

    /** The sides of the given triangles, and the positions at which regions have avoided them. */
    private final Set<Long> sides = new HashSet<>();

    private final Map<Long, Integer> midpoints = new HashMap<>();

    /** The base's positions keep their indexes. Its triangles are not taken. */
    public Patchwork(Mesh base, Tolerance tolerance) {
        this.tolerance = tolerance;
        for (int i = 0; i < base.positions().length / 3; i++) {
            parts.add(base.position(i));
        }
    }

    public int add(Vec3 position) {
        return parts.add(position);
    }

    public Vec3 position(int index) {
        return parts.position(index);
    }

    /** Adds a triangle as it is. All of these come before the regions. */
    public void addTriangle(int a, int b, int c) {
        parts.addTriangle(0, a, b, c);
        sides.add(key(a, b));
        sides.add(key(b, c));
        sides.add(key(c, a));
    }

    /**
     * Triangulates the region on the left of some segments, as seen against the surface's normal. The triangles' rim
     * runs along those segments, which must form rings.
     *
     * @param segments two positions for each, all within the ranges of u and v
     */
    public void fill(Surface surface, Interval u, Interval v, int[] segments, double deflection) {
        if (segments.length == 0) {
            return;
        }
        FaceGrid grid = new FaceGrid(surface, u, v, surface.project(position(segments[0])), deflection);
        Outline outline = new Outline(surface, grid, parts, tolerance);
        Seal seal = new Seal();
        for (int i = 0; i < segments.length; i += 2) {
            outline.add(new int[] {segments[i], segments[i + 1]});
            seal.require(segments[i], segments[i + 1]);
        }
        addTriangles(new FaceMesher(grid, outline, parts).triangulate(seal));
        addTriangles(seal.patches());
    }

    /** The mesh so far. It has no edges, and all its triangles are of face 0. */
    public Mesh finish() {
        return parts.finish(new int[0][]);
    }

    private void addTriangles(int[] corners) {
        for (int i = 0; i < corners.length; i += 3) {
            addApart(corners[i], corners[i + 1], corners[i + 2]);
        }
    }

    /** Where a ridge of given triangles touches a region, the region's edge along it is halved, or it would have four. */
    private void addApart(int... corners) {
        for (int i = 0; i < 3; i++) {
            int from = corners[i];
            int to = corners[(i + 1) % 3];
            if (sides.contains(key(from, to)) && sides.contains(key(to, from))) {
                int middle = midpoints.computeIfAbsent(
                        key(Math.min(from, to), Math.max(from, to)),
                        unused -> add(position(from).midpoint(position(to))));
                addApart(from, middle, corners[(i + 2) % 3]);
                addApart(middle, to, corners[(i + 2) % 3]);
                return;
            }
        }
        parts.addTriangle(0, corners[0], corners[1], corners[2]);
    }

    /** A plain pair of halves would hash neighbouring positions alike. */
    private static long key(int from, int to) {
        return (long) from * Integer.MAX_VALUE + to;
    }
}
