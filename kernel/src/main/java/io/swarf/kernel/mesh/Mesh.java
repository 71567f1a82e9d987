package io.swarf.kernel.mesh;

import io.swarf.kernel.math.Vec3;

/** Triangles that share their corners, counter-clockwise seen from the air. The arrays are not copied: do not change them. */
public final class Mesh {
    private final double[] positions;
    private final int[] triangles;
    private final int[] triangleFaces;
    private final int[][] edgePolylines;

    Mesh(double[] positions, int[] triangles, int[] triangleFaces, int[][] edgePolylines) {
        this.positions = positions;
        this.triangles = triangles;
        this.triangleFaces = triangleFaces;
        this.edgePolylines = edgePolylines;
    }

    /** Three coordinates for each position. */
    public double[] positions() {
        return positions;
    }

    public Vec3 position(int index) {
        return Vec3.at(positions, 3 * index);
    }

    /** Three position indexes for each triangle. */
    public int[] triangles() {
        return triangles;
    }

    public int triangleCount() {
        return triangleFaces.length;
    }

    /** The index of each triangle's face, in rising order. */
    public int[] triangleFaces() {
        return triangleFaces;
    }

    /** For each edge of the body, the position indexes along it. */
    public int[][] edgePolylines() {
        return edgePolylines;
    }
}
