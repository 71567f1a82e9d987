package io.swarf.kernel.brep;

import io.swarf.kernel.math.Tolerance;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts the coedges of each loop head to tail, where a file lists them backwards, out of order or wrongly directed. */
final class LoopOrder {
    /** Distinct vertices this many tolerances apart still join two edges. */
    static final double REACH = 100;

    /** Reordering compares every pair, so longer loops must come in order. */
    private static final int LONGEST_SHUFFLED = 5000;

    private final Draft draft;
    private final double reach;

    private LoopOrder(Draft draft, Tolerance tolerance) {
        this.draft = draft;
        this.reach = REACH * tolerance.linear();
    }

    static void repair(Draft draft, Tolerance tolerance) {
        LoopOrder order = new LoopOrder(draft, tolerance);
        for (int f = 0; f < draft.faces.size(); f++) {
            Face face = draft.faces.get(f);
            List<Loop> loops = null;
            for (int i = 0; i < face.loops().size(); i++) {
                List<Coedge> coedges = face.loops().get(i).coedges();
                if (!order.isChained(coedges)) {
                    loops = loops == null ? new ArrayList<>(face.loops()) : loops;
                    List<Loop> rings = order.rings(coedges, face.id());
                    loops.set(i, rings.get(0));
                    loops.addAll(rings.subList(1, rings.size()));
                }
            }
            if (loops != null) {
                draft.faces.set(f, face.withLoops(loops));
            }
        }
        weldJoints(draft);
    }

    /** Makes one vertex of the two wherever an edge ends beside, not at, the start of the next. */
    private static void weldJoints(Draft draft) {
        Welds welds = new Welds(draft);
        for (Face face : draft.faces) {
            for (Loop loop : face.loops()) {
                List<Coedge> coedges = loop.coedges();
                for (int i = 0; i < coedges.size(); i++) {
                    welds.join(draft.endOf(coedges.get(i)), draft.startOf(coedges.get((i + 1) % coedges.size())));
                }
            }
        }
        welds.apply();
    }

    private boolean isChained(List<Coedge> coedges) {
        for (int i = 0; i < coedges.size(); i++) {
            if (!meet(draft.endOf(coedges.get(i)), draft.startOf(coedges.get((i + 1) % coedges.size())))) {
                return false;
            }
        }
        return true;
    }

    private boolean meet(int a, int b) {
        return a == b || draft.vertices.get(a).distance(draft.vertices.get(b)) <= reach;
    }

    /** The closed rings that the coedges make; some exporters put both ends of a cylinder in one loop. */
    private List<Loop> rings(List<Coedge> coedges, int faceId) {
        if (coedges.size() > LONGEST_SHUFFLED) {
            throw Draft.badTopology(
                    "a loop of face #" + faceId + " has " + coedges.size() + " edges that are not in order");
        }
        List<Coedge> left = new ArrayList<>(coedges);
        List<Loop> rings = new ArrayList<>();
        while (!left.isEmpty()) {
            List<Coedge> ring = new ArrayList<>();
            ring.add(left.remove(0));
            int first = draft.startOf(ring.get(0));
            for (int at = draft.endOf(ring.get(0)); at != first; at = draft.endOf(ring.get(ring.size() - 1))) {
                Coedge next = takeFrom(at, left);
                if (next != null) {
                    ring.add(next);
                } else if (meet(at, first)) {
                    break;
                } else {
                    throw Draft.badTopology("a loop of face #" + faceId + " does not close after edge #"
                            + draft.edges.get(ring.get(ring.size() - 1).edge()).id());
                }
            }
            rings.add(Loop.of(ring));
        }
        return rings;
    }

    private @Nullable Coedge takeFrom(int vertex, List<Coedge> left) {
        for (int i = 0; i < left.size(); i++) {
            if (meet(vertex, draft.startOf(left.get(i)))) {
                return left.remove(i);
            }
        }
        for (int i = 0; i < left.size(); i++) {
            if (meet(vertex, draft.endOf(left.get(i)))) {
                return left.remove(i).reversed();
            }
        }
        return null;
    }
}
