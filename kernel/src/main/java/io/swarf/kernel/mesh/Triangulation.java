package io.swarf.kernel.mesh;

import io.swarf.kernel.math.IntList;
import java.util.Arrays;

/**
 * A Delaunay triangulation of points in a square, built by insertion and Lawson's flips, as half-edges: those of
 * triangle t are 3t, 3t + 1 and 3t + 2. Coordinates are whole numbers below {@link #SIZE}, so that orientation tests
 * are exact in doubles. Vertices 0 to 3 are the corners of a larger square round them all.
 */
final class Triangulation {
    static final int SIZE = 1 << 25;
    static final int CORNERS = 4;

    /** Points count as cocircular within this share of the test's terms, so that rounding cannot flip for ever. */
    private static final double COCIRCULAR = 1e-12;

    private final double[] x;
    private final double[] y;
    private final int[] origins;
    private final int[] twins;
    private final boolean[] fixed;
    private final int[] leaving;
    private final IntList suspects = new IntList();
    private int vertexCount;
    private int edgeCount;
    private int lastEdge;
    private int turn;

    Triangulation(int capacity) {
        x = new double[capacity + CORNERS];
        y = new double[x.length];
        leaving = new int[x.length];
        origins = new int[6 * x.length];
        twins = new int[origins.length];
        fixed = new boolean[origins.length];
        for (int corner = 0; corner < CORNERS; corner++) {
            x[corner] = (corner == 1 || corner == 2 ? 1.5 : -0.5) * SIZE;
            y[corner] = (corner >= 2 ? 1.5 : -0.5) * SIZE;
        }
        vertexCount = CORNERS;
        edgeCount = 6;
        Arrays.fill(twins, 0, edgeCount, -1);
        setTriangle(0, 0, 1, 2);
        setTriangle(3, 0, 2, 3);
        link(2, 3);
    }

    static int next(int edge) {
        return edge % 3 == 2 ? edge - 2 : edge + 1;
    }

    static int previous(int edge) {
        return edge % 3 == 0 ? edge + 2 : edge - 1;
    }

    int edgeCount() {
        return edgeCount;
    }

    int origin(int edge) {
        return origins[edge];
    }

    /** The same edge in the neighbouring triangle, or -1 on the outer square. */
    int twin(int edge) {
        return twins[edge];
    }

    int leaving(int vertex) {
        return leaving[vertex];
    }

    boolean isFixed(int edge) {
        return fixed[edge];
    }

    void fix(int edge) {
        fixed[edge] = true;
        fixed[twins[edge]] = true;
    }

    /** Positive where c lies to the left of the line from a to b. */
    double side(int a, int b, int c) {
        return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
    }

    /** Positive where b and c lie the same way from a. */
    double ahead(int a, int b, int c) {
        return (x[b] - x[a]) * (x[c] - x[a]) + (y[b] - y[a]) * (y[c] - y[a]);
    }

    /** The half-edge from a to b, or -1; a must not be a corner. */
    int find(int a, int b) {
        int edge = leaving[a];
        do {
            if (origins[next(edge)] == b) {
                return edge;
            }
            edge = twins[previous(edge)];
        } while (edge != leaving[a]);
        return -1;
    }

    /** Adds a point and returns its vertex, which is an earlier one if that is at the same place. */
    int insert(int atX, int atY) {
        int p = vertexCount;
        x[p] = atX;
        y[p] = atY;
        int ab = locate(p);
        for (int edge = ab; edge < ab + 3; edge++) {
            if (x[origins[edge]] == atX && y[origins[edge]] == atY) {
                return origins[edge];
            }
        }
        vertexCount++;
        int[] corners = {origins[ab], origins[ab + 1], origins[ab + 2]};
        int[] outer = {twins[ab], twins[ab + 1], twins[ab + 2]};
        int[] bases = {ab, edgeCount, edgeCount + 3};
        edgeCount += 6;
        for (int i = 0; i < 3; i++) {
            setTriangle(bases[i], corners[i], corners[(i + 1) % 3], p);
            link(bases[i], outer[i]);
            link(bases[i] + 1, bases[(i + 1) % 3] + 2);
            suspects.add(bases[i]);
        }
        for (int i = 0; i < 3; i++) {
            if (side(corners[i], corners[(i + 1) % 3], p) == 0) {
                flipAndSuspect(bases[i]);
            }
        }
        settle();
        lastEdge = leaving[p];
        return p;
    }

    /** Walks towards a vertex's place; the first side that is tried varies, or the walk could circle. */
    private int locate(int p) {
        int first = lastEdge - lastEdge % 3;
        for (int tried = 0; tried < 3; ) {
            int edge = first + ((turn >>> 16) + tried) % 3;
            if (side(origins[edge], origins[next(edge)], p) < 0) {
                first = twins[edge] - twins[edge] % 3;
                turn = turn * 1103515245 + 12345;
                tried = 0;
            } else {
                tried++;
            }
        }
        return first;
    }

    /** Makes every edge that is not fixed Delaunay again. */
    void relax() {
        for (int edge = 0; edge < edgeCount; edge++) {
            if (twins[edge] > edge) {
                suspects.add(edge);
                settle();
            }
        }
    }

    private void settle() {
        while (!suspects.isEmpty()) {
            int edge = suspects.removeLast();
            if (twins[edge] >= 0 && !fixed[edge] && isEncroached(edge) && canFlip(edge)) {
                flipAndSuspect(edge);
            }
        }
    }

    private void flipAndSuspect(int edge) {
        int diagonal = flip(edge);
        suspects.add(next(diagonal));
        suspects.add(previous(diagonal));
        suspects.add(next(twins[diagonal]));
        suspects.add(previous(twins[diagonal]));
    }

    /** Whether the two angles that face an edge sum to more than half a turn. */
    private boolean isEncroached(int edge) {
        int a = origins[edge];
        int b = origins[next(edge)];
        int c = origins[previous(edge)];
        int d = origins[previous(twins[edge])];
        double first = side(a, b, c) * ahead(d, a, b);
        double second = side(b, a, d) * ahead(c, a, b);
        return first + second < -COCIRCULAR * (Math.abs(first) + Math.abs(second));
    }

    boolean canFlip(int edge) {
        int c = origins[previous(edge)];
        int d = origins[previous(twins[edge])];
        return side(c, origins[edge], d) > 0 && side(d, origins[next(edge)], c) > 0;
    }

    /** Replaces an edge by the other diagonal of its two triangles, and returns that. */
    int flip(int edge) {
        int twin = twins[edge];
        int a = origins[edge];
        int b = origins[twin];
        int c = origins[previous(edge)];
        int d = origins[previous(twin)];
        int ca = twins[previous(edge)];
        int bc = twins[next(edge)];
        int ad = twins[next(twin)];
        int db = twins[previous(twin)];
        int first = edge - edge % 3;
        int second = twin - twin % 3;
        setTriangle(first, c, a, d);
        setTriangle(second, d, b, c);
        link(first, ca);
        link(first + 1, ad);
        link(second, db);
        link(second + 1, bc);
        fixed[second + 2] = false;
        link(first + 2, second + 2);
        return first + 2;
    }

    private void setTriangle(int first, int a, int b, int c) {
        origins[first] = a;
        origins[first + 1] = b;
        origins[first + 2] = c;
        leaving[a] = first;
        leaving[b] = first + 1;
        leaving[c] = first + 2;
    }

    private void link(int edge, int twin) {
        twins[edge] = twin;
        fixed[edge] = twin >= 0 && fixed[twin];
        if (twin >= 0) {
            twins[twin] = edge;
        }
    }
}
