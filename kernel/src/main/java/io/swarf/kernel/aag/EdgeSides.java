package io.swarf.kernel.aag;

import io.swarf.kernel.brep.Body;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Loop;
import java.util.Arrays;

/** The face on each side of each edge, seen from the air and looking along the edge's own direction. */
public final class EdgeSides {
    private static final int NONE = -1;

    private final int[] left;
    private final int[] right;

    public EdgeSides(Body body) {
        left = new int[body.edges().size()];
        right = new int[left.length];
        Arrays.fill(left, NONE);
        Arrays.fill(right, NONE);
        for (int face = 0; face < body.faces().size(); face++) {
            for (Loop loop : body.faces().get(face).loops()) {
                for (Coedge coedge : loop.coedges()) {
                    (coedge.forward() ? left : right)[coedge.edge()] = face;
                }
            }
        }
    }

    public int left(int edge) {
        return left[edge];
    }

    public int right(int edge) {
        return right[edge];
    }

    /** Whether an edge divides two different faces, unlike a seam. */
    public boolean divides(int edge) {
        return left[edge] != NONE && right[edge] != NONE && left[edge] != right[edge];
    }
}
