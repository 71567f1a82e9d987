package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the passages in a fragment that is no single cut: rings of walls, tied by straight ties that all run one way,
 * with no floor across them. They are what crossing passages of one height, or a window flush with a floor, leave.
 */
final class Tunnels {
    private static final int LEAST_WALLS = 3;

    private final Aag aag;
    private final ConcaveTies ties;
    private final Tolerance tolerance;

    Tunnels(Aag aag, ConcaveTies ties) {
        this.aag = aag;
        this.ties = ties;
        tolerance = aag.solid().tolerance();
    }

    List<List<Node>> find(List<Node> nodes) {
        List<List<Node>> tunnels = new ArrayList<>();
        Set<Arc> seen = new HashSet<>();
        for (Node node : nodes) {
            for (Arc arc : aag.arcsOf(node)) {
                Vec3 axis = seen.contains(arc) ? null : direction(arc);
                if (axis != null) {
                    int before = seen.size();
                    Set<Node> walls = follow(node, axis, seen);
                    boolean ring = walls.size() >= LEAST_WALLS && seen.size() - before >= walls.size();
                    if (ring && !hasFloor(walls)) {
                        tunnels.add(new ArrayList<>(walls));
                    }
                }
            }
        }
        return tunnels;
    }

    private @Nullable Vec3 direction(Arc arc) {
        return ties.ties(arc) && aag.solid().edge(arc.edges()[0]).curve() instanceof Line line
                ? line.direction()
                : null;
    }

    private Set<Node> follow(Node seed, Vec3 axis, Set<Arc> seen) {
        Set<Node> walls = new LinkedHashSet<>(List.of(seed));
        List<Node> queue = new ArrayList<>(walls);
        for (int i = 0; i < queue.size(); i++) {
            for (Arc arc : aag.arcsOf(queue.get(i))) {
                Vec3 direction = direction(arc);
                if (direction != null && tolerance.parallel(direction, axis)) {
                    seen.add(arc);
                    if (walls.add(aag.across(arc, queue.get(i)))) {
                        queue.add(aag.across(arc, queue.get(i)));
                    }
                }
            }
        }
        return walls;
    }

    /** The wall of a crossing passage is tied to two of the ring's walls at most; a floor, or its fillets, to more. */
    private boolean hasFloor(Set<Node> walls) {
        int floored = 0;
        for (Node wall : walls) {
            for (Arc arc : aag.arcsOf(wall)) {
                if (ties.ties(arc) && !walls.contains(aag.across(arc, wall))) {
                    floored++;
                    break;
                }
            }
        }
        return floored >= LEAST_WALLS;
    }
}
