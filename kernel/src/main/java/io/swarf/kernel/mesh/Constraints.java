package io.swarf.kernel.mesh;

import io.swarf.kernel.math.IntList;

/**
 * Forces segments into a triangulation by flipping the edges that cross them (Sloan's method), then tells which
 * triangles the boundary encloses. Where chords of nearly touching edges cross, the later one goes round the end of the
 * earlier, and each enclosed area is kept or dropped by the vote of the boundary round it.
 */
final class Constraints {
    private static final int MOST_DETOURS = 16;

    private final Triangulation mesh;

    /** The ends of each boundary edge as it was realised. */
    private final IntList boundary = new IntList();

    private boolean flipped;

    Constraints(Triangulation mesh) {
        this.mesh = mesh;
    }

    /** Adds a segment that has the face on its left if it {@code bounds}, and otherwise only parts two areas. */
    void add(int from, int to, boolean bounds) {
        IntList targets = new IntList();
        targets.add(to);
        int at = from;
        int detours = 0;
        while (!targets.isEmpty()) {
            int target = targets.get(targets.size() - 1);
            if (target == at) {
                targets.removeLast();
                continue;
            }
            int reached = advance(at, target);
            if (reached >= 0) {
                mesh.fix(mesh.find(at, reached));
                if (bounds) {
                    boundary.add(at);
                    boundary.add(reached);
                }
                at = reached;
            } else if (++detours <= MOST_DETOURS) {
                targets.add(-1 - reached);
            } else {
                return;
            }
        }
    }

    /** Makes an edge from a towards b and returns the vertex that it reaches, or -1 - v if it must first go to v. */
    private int advance(int a, int b) {
        int edge = mesh.leaving(a);
        while (true) {
            int right = mesh.origin(Triangulation.next(edge));
            if (mesh.side(a, b, right) == 0 && mesh.ahead(a, b, right) > 0) {
                return right;
            }
            if (mesh.side(a, b, right) < 0 && mesh.side(a, b, mesh.origin(Triangulation.previous(edge))) > 0) {
                break;
            }
            edge = mesh.twin(Triangulation.previous(edge));
        }
        IntList crossing = new IntList();
        for (edge = Triangulation.next(edge); ; ) {
            int right = mesh.origin(edge);
            int left = mesh.origin(Triangulation.next(edge));
            if (mesh.isFixed(edge)) {
                return -1 - (-mesh.side(a, b, right) < mesh.side(a, b, left) ? right : left);
            }
            crossing.add(right);
            crossing.add(left);
            int twin = mesh.twin(edge);
            int apex = mesh.origin(Triangulation.previous(twin));
            double side = mesh.side(a, b, apex);
            if (side == 0) {
                clear(a, apex, crossing);
                return apex;
            }
            edge = side > 0 ? Triangulation.next(twin) : Triangulation.previous(twin);
        }
    }

    private void clear(int a, int b, IntList crossing) {
        flipped = true;
        for (IntList waiting = crossing; !waiting.isEmpty(); ) {
            IntList still = new IntList();
            for (int i = 0; i < waiting.size(); i += 2) {
                // Vertices are found from the greater index, which is never a corner.
                int edge = mesh.find(
                        Math.max(waiting.get(i), waiting.get(i + 1)), Math.min(waiting.get(i), waiting.get(i + 1)));
                edge = mesh.canFlip(edge) ? mesh.flip(edge) : edge;
                int p = mesh.origin(edge);
                int q = mesh.origin(Triangulation.next(edge));
                if (mesh.side(a, b, p) * mesh.side(a, b, q) < 0) {
                    still.add(p);
                    still.add(q);
                }
            }
            waiting = still;
        }
    }

    /** For each triangle, whether it is in the face. Without any boundary that is all within the other segments. */
    boolean[] enclosed() {
        if (flipped) {
            mesh.relax();
        }
        int[] areas = areas();
        double[] votes = new double[areas.length + 1];
        for (int i = 0; i < boundary.size(); i += 2) {
            int edge = mesh.find(boundary.get(i), boundary.get(i + 1));
            double length = Math.sqrt(mesh.ahead(boundary.get(i), boundary.get(i + 1), boundary.get(i + 1)));
            votes[areas[edge / 3]] += length;
            votes[areas[mesh.twin(edge) / 3]] -= length;
        }
        int outside = areas[mesh.leaving(0) / 3];
        boolean[] enclosed = new boolean[areas.length];
        for (int triangle = 0; triangle < areas.length; triangle++) {
            enclosed[triangle] = areas[triangle] != outside && (boundary.isEmpty() || votes[areas[triangle]] > 0);
        }
        return enclosed;
    }

    /** Numbers the sets of triangles that fixed edges part from each other. */
    private int[] areas() {
        int[] areas = new int[mesh.edgeCount() / 3];
        IntList open = new IntList();
        for (int seed = 0; seed < areas.length; seed++) {
            if (areas[seed] == 0) {
                areas[seed] = seed + 1;
                open.add(seed);
            }
            while (!open.isEmpty()) {
                int first = 3 * open.removeLast();
                for (int edge = first; edge < first + 3; edge++) {
                    int twin = mesh.twin(edge);
                    if (twin >= 0 && !mesh.isFixed(edge) && areas[twin / 3] == 0) {
                        areas[twin / 3] = seed + 1;
                        open.add(twin / 3);
                    }
                }
            }
        }
        return areas;
    }
}
