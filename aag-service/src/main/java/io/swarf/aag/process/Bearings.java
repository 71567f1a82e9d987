package io.swarf.aag.process;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import java.util.BitSet;
import java.util.Collection;

/** How far round their common axis some surfaces of revolution go. Pieces that lie behind each other count once. */
final class Bearings {
    /** Five degrees each. */
    private static final int SECTORS = 72;

    private Bearings() {}

    /** The share of a whole turn about a frame's z that the nodes cover. */
    static double covered(Aag aag, Collection<Node> nodes, Frame frame) {
        BitSet sectors = new BitSet(SECTORS);
        for (Node node : nodes) {
            for (int face : node.faces()) {
                Interval angles = aag.solid().uRange(face);
                double height = aag.solid().vRange(face).mid();
                int steps = 1 + (int) (angles.length() / Math.PI * SECTORS);
                for (int i = 0; i < steps; i++) {
                    Vec3 point = aag.solid().face(face).surface().point(angles.at((i + 0.5) / steps), height);
                    sectors.set((int) (Axial.angle(frame.toLocal(point)) / (2 * Math.PI) * SECTORS) % SECTORS);
                }
            }
        }
        return (double) sectors.cardinality() / SECTORS;
    }
}
