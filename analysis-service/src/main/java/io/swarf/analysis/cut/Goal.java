package io.swarf.analysis.cut;

import io.swarf.analysis.proof.SkinPoints;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.IntList;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.type.Trait;
import io.swarf.schema.type.Traits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Faces that a cut is to make.
 *
 * @param nodes those that it is shaped after
 * @param shared those of them that reach on into other features, and so do not tell its size
 * @param standing neighbours that have no cuts of their own, such as a fillet or a boss, which it should make as well
 * @param ends points that it should span, such as the centre of a mouth beyond a chamfer
 * @param open the points of the skin that are still to be made
 */
record Goal(Traits type, List<Node> nodes, Set<Node> shared, List<Node> standing, List<Vec3> ends, OpenPoints open) {
    boolean is(Trait trait) {
        return type.is(trait);
    }

    /** The same goal for some of its nodes alone. */
    Goal only(List<Node> some) {
        return new Goal(
                type,
                some,
                shared,
                some.size() == nodes.size() ? standing : List.of(),
                some.size() == nodes.size() ? ends : List.of(),
                open);
    }

    /** The nodes that tell its size. */
    List<Node> outline() {
        List<Node> own = new ArrayList<>(nodes);
        own.removeIf(shared::contains);
        return own.isEmpty() ? nodes : own;
    }

    /** The open points of some nodes. */
    IntList pointsOn(List<Node> some, SkinPoints skin) {
        IntList points = new IntList();
        for (Node node : some) {
            for (int face : node.faces()) {
                open.forEach(skin.first(face), skin.first(face + 1), point -> {
                    if (!skin.isWitness(point)) {
                        points.add(point);
                    }
                });
            }
        }
        return points;
    }
}
