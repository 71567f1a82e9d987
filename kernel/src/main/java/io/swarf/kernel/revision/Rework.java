package io.swarf.kernel.revision;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Location;
import io.swarf.kernel.solid.Solid;
import java.util.function.Predicate;

/**
 * Whether the new body can be cut from the old one as they are aligned. It can where no new face stands in the old air
 * and no old face is buried in the new material. Both are tested at points of the changed faces and edges, so a bump
 * that is small beside its face and lies between them can be missed.
 */
final class Rework {
    private Rework() {}

    static boolean isPossible(FaceMatch faces) {
        return !reaches(faces.now, faces.old, Location.OUTSIDE, faces.resolution())
                && !reaches(faces.old, faces.now, Location.INSIDE, faces.resolution());
    }

    private static boolean reaches(FaceMatch.Side side, FaceMatch.Side other, Location forbidden, double resolution) {
        Solid solid = side.aag.solid();
        Solid target = other.aag.solid();
        Predicate<Vec3> trespasses = own -> {
            Vec3 point = side.motion.point(own);
            return !Skin.isNear(target, point, resolution) && target.classify(point) == forbidden;
        };
        for (Node node : side.aag.nodes()) {
            for (int face : side.isUnchanged(node) ? new int[0] : node.faces()) {
                if (Skin.pointsIn(solid, face).stream().anyMatch(trespasses)) {
                    return true;
                }
            }
        }
        for (Arc arc : side.aag.arcs()) {
            boolean kept = side.hasTwin(arc)
                    || side.isUnchanged(side.aag.nodes().get(arc.a()))
                    || side.isUnchanged(side.aag.nodes().get(arc.b()));
            for (int edge : kept ? new int[0] : arc.edges()) {
                if (Skin.pointsAlong(solid.edge(edge)).stream().anyMatch(trespasses)) {
                    return true;
                }
            }
        }
        return false;
    }
}
