package io.swarf.kernel.profile;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Six flats round an axis that hold the whole body between them, so that it can be made from hexagon bar.
 *
 * @param flats the nodes that lie on the bar's sides
 */
public record HexagonBar(double acrossFlats, List<Node> flats) {
    private static final int SIDES = 6;

    /** Null if the body has no such flats. */
    public static @Nullable HexagonBar about(Aag aag, Line axis) {
        Tolerance tolerance = aag.solid().tolerance();
        List<Node> along = aag.nodes().stream()
                .filter(node -> node.isPlanar()
                        && tolerance.perpendicular(node.planeNormal(), axis.direction())
                        && distance(aag, node, axis) > 0)
                .toList();
        if (along.size() < SIDES) {
            return null;
        }
        Node outermost = Collections.max(along, Comparator.comparingDouble(node -> distance(aag, node, axis)));
        double apothem = distance(aag, outermost, axis);
        double slack = 2 * tolerance.linear() + apothem * tolerance.angular();
        List<Node> flats = new ArrayList<>();
        for (int side = 0; side < SIDES; side++) {
            Vec3 normal = outermost.planeNormal().rotated(axis.direction(), side * 2 * Math.PI / SIDES);
            List<Node> onSide = along.stream()
                    .filter(node -> tolerance.sameDirection(node.planeNormal(), normal)
                            && apothem - distance(aag, node, axis) <= slack)
                    .toList();
            if (onSide.isEmpty()
                    || aag.solid().extent(normal).max() - axis.origin().dot(normal) > apothem + slack) {
                return null;
            }
            flats.addAll(onSide);
        }
        return new HexagonBar(2 * apothem, flats);
    }

    private static double distance(Aag aag, Node flat, Line axis) {
        return aag.samples().of(flat).get(0).point().heightAbove(axis.origin(), flat.planeNormal());
    }
}
