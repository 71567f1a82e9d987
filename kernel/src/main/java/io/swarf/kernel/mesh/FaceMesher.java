package io.swarf.kernel.mesh;

import io.swarf.kernel.math.IntList;
import java.util.Arrays;
import java.util.BitSet;

/** Triangulates one face in its window, from its outline and the nodes of its grid that are clear of the outline. */
final class FaceMesher {
    /** Nodes nearer to the outline than this many cells would make slivers. */
    private static final double CLEARANCE = 0.4;

    /** Points go in by rounds, each this many times denser, which keeps both walks and flips short. */
    private static final int ROUND = 8;

    private static final int ORDER_BITS = 16;

    private final FaceGrid grid;
    private final Outline outline;
    private final MeshParts parts;
    private final double scaleX;
    private final double scaleY;
    private final IntList xs = new IntList();
    private final IntList ys = new IntList();

    /** The i and j of each point after the outline's ends; the window's four corners come first. */
    private final IntList nodes = new IntList();

    FaceMesher(FaceGrid grid, Outline outline, MeshParts parts) {
        this.grid = grid;
        this.outline = outline;
        this.parts = parts;
        // A whole scale puts the window's border on whole numbers, so that a segment which ends there cannot round
        // away.
        double scale = (Triangulation.SIZE - 1) / Math.max(grid.u.cells() + 2, grid.aspect() * (grid.v.cells() + 2));
        this.scaleX = scale > 1 ? Math.floor(scale) : scale;
        this.scaleY = scaleX * grid.aspect();
    }

    /** Three positions for each triangle, anticlockwise in the window; their rim is reported to the seal. */
    int[] triangulate(Seal seal) {
        int endCount = outline.ends.size();
        for (Outline.End end : outline.ends) {
            addPoint(end.x(), end.y());
        }
        addNodes();
        Triangulation mesh = new Triangulation(xs.size());
        int[] vertices = insertAll(mesh);
        Constraints constraints = new Constraints(mesh);
        for (int corner = 0; corner < 4; corner++) {
            constraints.add(vertices[endCount + corner], vertices[endCount + (corner + 1) % 4], false);
        }
        for (int i = 0; i < endCount; i += 2) {
            constraints.add(vertices[i], vertices[i + 1], true);
        }
        int[] points = new int[xs.size() + Triangulation.CORNERS];
        for (int point = vertices.length - 1; point >= 0; point--) {
            points[vertices[point]] = point;
        }
        boolean[] enclosed = constraints.enclosed();
        IntList triangles = new IntList();
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            if (enclosed[edge / 3]) {
                int from = position(points[mesh.origin(edge)]);
                triangles.add(from);
                if (!enclosed[mesh.twin(edge) / 3]) {
                    seal.supply(from, position(points[mesh.origin(Triangulation.next(edge))]));
                }
            }
        }
        return triangles.toArray();
    }

    private int position(int point) {
        int node = point - outline.ends.size();
        if (node < 0) {
            return outline.ends.get(point).position();
        }
        int i = nodes.get(2 * node);
        int j = nodes.get(2 * node + 1);
        return outline.positions.computeIfAbsent(grid.key(i, j), key -> parts.add(grid.point(i, j)));
    }

    private void addPoint(double x, double y) {
        xs.add((int) Math.rint((x + 1) * scaleX));
        ys.add((int) Math.rint((y + 1) * scaleY));
    }

    private void addNode(int i, int j) {
        addPoint(i, j);
        nodes.add(i);
        nodes.add(j);
    }

    private void addNodes() {
        GridAxis u = grid.u;
        GridAxis v = grid.v;
        addNode(u.low(), v.low());
        addNode(u.high(), v.low());
        addNode(u.high(), v.high());
        addNode(u.low(), v.high());
        BitSet crowded = crowdedNodes();
        for (int i = u.low() == 0 ? 0 : 1; i < u.high() + (u.high() == u.cells() ? 1 : -1); i++) {
            for (int j = v.low() == 0 ? 0 : 1; j < v.high() + (v.high() == v.cells() ? 1 : -1); j++) {
                if (!crowded.get(flag(i, j))) {
                    addNode(i, j);
                }
            }
        }
    }

    private int flag(int i, int j) {
        return (grid.u.canonical(i) + 1) * (grid.v.cells() + 3) + grid.v.canonical(j) + 1;
    }

    private BitSet crowdedNodes() {
        BitSet crowded = new BitSet();
        for (int end = 0; end < outline.ends.size(); end += 2) {
            Outline.End from = outline.ends.get(end);
            Outline.End to = outline.ends.get(end + 1);
            int steps = 1 + (int) (2 * (Math.abs(to.x() - from.x()) + Math.abs(to.y() - from.y())) / CLEARANCE);
            for (int step = 0; step <= steps; step++) {
                double x = from.x() + (to.x() - from.x()) * step / steps;
                double y = from.y() + (to.y() - from.y()) * step / steps;
                if (Math.abs(x - Math.rint(x)) < CLEARANCE && Math.abs(y - Math.rint(y)) < CLEARANCE) {
                    crowded.set(flag((int) Math.rint(x), (int) Math.rint(y)));
                }
            }
        }
        return crowded;
    }

    /** Inserts the points along a Z-order curve, and returns the vertex of each. */
    private int[] insertAll(Triangulation mesh) {
        long[] order = new long[xs.size()];
        int dropped = Integer.numberOfTrailingZeros(Triangulation.SIZE) - ORDER_BITS;
        for (int point = 0; point < order.length; point++) {
            long key = 0;
            for (int bit = dropped + ORDER_BITS - 1; bit >= dropped; bit--) {
                key = (key << 2) | (((xs.get(point) >> bit) & 1L) << 1) | ((ys.get(point) >> bit) & 1L);
            }
            order[point] = (key << (Integer.SIZE - 1)) | point;
        }
        Arrays.sort(order);
        int[] vertices = new int[order.length];
        for (int stride = Integer.highestOneBit(order.length);
                stride > 0;
                stride = stride == 1 ? 0 : Math.max(1, stride / ROUND)) {
            for (int i = 0; i < order.length; i += stride) {
                int point = (int) (order[i] & Integer.MAX_VALUE);
                if (vertices[point] == 0) {
                    vertices[point] = mesh.insert(xs.get(point), ys.get(point));
                }
            }
        }
        return vertices;
    }
}
