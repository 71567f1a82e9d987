package io.swarf.kernel.brep;

import io.swarf.kernel.math.BoxTree;
import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Joins edges that faces wrote separately, as surface models and faceted bodies do, and drops edges of no length. Only
 * edges with one face are touched, so a shell that is already closed costs one pass.
 */
final class Sewing {
    /** Separately written edges are matched across this many tolerances. */
    static final double REACH = 10;

    private final Draft draft;
    private final double reach;

    private Sewing(Draft draft, Tolerance tolerance) {
        this.draft = draft;
        this.reach = REACH * tolerance.linear();
    }

    /**
     * Closes the draft's shells and leaves no unused edge.
     *
     * @throws InvalidBodyException if free edges remain
     */
    static void close(Draft draft, Tolerance tolerance) {
        int[] uses = draft.edgeUses();
        int[] free = freeEdges(uses);
        if (free.length > 0) {
            new Sewing(draft, tolerance).sew(free);
            uses = draft.edgeUses();
            free = freeEdges(uses);
        }
        if (free.length > 0) {
            throw new InvalidBodyException(
                    InvalidBodyException.Reason.OPEN_SHELL,
                    "the shell is open: it has " + free.length
                            + (free.length == 1 ? " free edge, #" : " free edges, such as #")
                            + draft.edges.get(free[0]).id());
        }
        dropUnused(draft, uses);
    }

    private static int[] freeEdges(int[] uses) {
        IntList free = new IntList();
        for (int edge = 0; edge < uses.length; edge++) {
            if (uses[edge] % 2 == 1) {
                free.add(edge);
            }
        }
        return free.toArray();
    }

    static void dropUnused(Draft draft, int[] uses) {
        int used = 0;
        while (used < uses.length && uses[used] > 0) {
            used++;
        }
        if (used == uses.length) {
            return;
        }
        List<Edge> kept = new ArrayList<>(uses.length);
        @Nullable Coedge[] replacements = new Coedge[uses.length];
        for (int edge = 0; edge < uses.length; edge++) {
            if (uses[edge] > 0) {
                replacements[edge] = new Coedge(kept.size(), true);
                kept.add(draft.edges.get(edge));
            }
        }
        draft.replaceCoedges(replacements);
        draft.edges.clear();
        draft.edges.addAll(kept);
    }

    private void sew(int[] free) {
        @Nullable Coedge[] replacements = new Coedge[draft.edges.size()];
        for (int edge = 0; edge < replacements.length; edge++) {
            replacements[edge] = new Coedge(edge, true);
        }
        Welds welds = new Welds(draft);
        double[] boxes = BoxTree.emptyBoxes(free.length);
        for (int i = 0; i < free.length; i++) {
            BoxTree.include(boxes, i, startOf(free[i]).midpoint(endOf(free[i])), reach);
        }
        BoxTree tree = new BoxTree(boxes);
        boolean[] done = new boolean[free.length];
        for (int i = 0; i < free.length; i++) {
            Edge edge = draft.edges.get(free[i]);
            Vec3 middle = startOf(free[i]).midpoint(endOf(free[i]));
            int[] near = done[i] ? new int[0] : tree.overlapping(middle, middle);
            for (int k = 0; k < near.length && !done[i]; k++) {
                int j = near[k];
                Edge twin = draft.edges.get(free[j]);
                int direction = j == i || done[j] ? 0 : direction(edge, twin);
                if (direction != 0) {
                    replacements[free[j]] = new Coedge(free[i], direction > 0);
                    welds.join(edge.start(), direction > 0 ? twin.start() : twin.end());
                    welds.join(edge.end(), direction > 0 ? twin.end() : twin.start());
                    done[i] = true;
                    done[j] = true;
                }
            }
            if (!done[i]
                    && edge.pointAt(0.5).distance(startOf(free[i])) <= reach
                    && middle.distance(startOf(free[i])) <= reach) {
                replacements[free[i]] = null;
                welds.join(edge.start(), edge.end());
                done[i] = true;
            }
        }
        welds.apply();
        draft.replaceCoedges(replacements);
    }

    /** 1 where two edges coincide and run the same way, -1 where they run opposite ways, else 0. */
    private int direction(Edge edge, Edge twin) {
        Vec3 probe = twin.pointAt(1.0 / 3);
        double t = edge.curve().parameter(probe);
        if (edge.curve().isClosed() && t < edge.range().min()) {
            t += edge.curve().domain().length();
        }
        if (!edge.range().contains(t) || edge.curve().point(t).distance(probe) > reach) {
            return 0;
        }
        boolean same =
                edge.curve().tangent(t).dot(twin.curve().tangent(twin.range().at(1.0 / 3))) > 0;
        Vec3 twinStart = draft.vertices.get(same ? twin.start() : twin.end());
        return draft.vertices.get(edge.start()).distance(twinStart) > reach ? 0 : same ? 1 : -1;
    }

    private Vec3 startOf(int edge) {
        return draft.vertices.get(draft.edges.get(edge).start());
    }

    private Vec3 endOf(int edge) {
        return draft.vertices.get(draft.edges.get(edge).end());
    }
}
