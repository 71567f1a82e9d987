package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.graph.cut.Blends;
import io.swarf.recognition.graph.cut.Extents;
import io.swarf.recognition.graph.section.WallProjection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a disc cutter leaves when it is sunk in sideways, such as a Woodruff keyseat: an arc, or a flat between arcs,
 * between two facing planes. It is a {@code BLIND_CURVED_SLOT} that is stopped at both ends.
 *
 * @param across the cutter's axis
 * @param mouth the unit direction out of the cut
 * @param bottom the faces that the cutter's rim made
 */
public record Keyseat(List<Node> nodes, List<Node> bottom, Vec3 across, Vec3 mouth) {
    /** A bottom that is not yet as deep as the cutter's centre turns by no more than this sine past upright. */
    private static final double OVERHANG = 0.01;

    /** The nodes as a keyseat, or null where they are none. */
    public static @Nullable Keyseat of(Aag aag, List<Node> nodes) {
        for (Node node : nodes) {
            if (node.surface() instanceof Cylinder cylinder && !node.sameSense()) {
                return along(aag, nodes, cylinder.frame().z());
            }
        }
        return null;
    }

    private static @Nullable Keyseat along(Aag aag, List<Node> nodes, Vec3 across) {
        Tolerance tolerance = aag.solid().tolerance();
        Interval reach = Extents.of(aag, nodes, across);
        List<Node> bottom = new ArrayList<>();
        int sidesSeen = 0;
        for (Node node : nodes) {
            if (node.isPlanar() && tolerance.parallel(node.planeNormal(), across)) {
                boolean low = node.planeNormal().dot(across) > 0;
                if (!tolerance.same(node.surface().point(0, 0).dot(across), low ? reach.min() : reach.max())) {
                    return null;
                }
                sidesSeen |= low ? 1 : 2;
            } else if ((node.isPlanar() || (node.surface() instanceof Cylinder && !node.sameSense()))
                    && WallProjection.isWall(aag.solid(), node, across)) {
                bottom.add(node);
            } else {
                return null;
            }
        }
        Vec3 mouth = sidesSeen == 3 ? mouthOf(aag, bottom, across) : null;
        return mouth == null ? null : new Keyseat(nodes, bottom, across, mouth);
    }

    /** Midway between the bottom's outermost normals; null where no one direction sees all of it. */
    private static @Nullable Vec3 mouthOf(Aag aag, List<Node> bottom, Vec3 across) {
        List<Vec3> normals = new ArrayList<>();
        Vec3 sum = Vec3.ZERO;
        for (Node node : bottom) {
            for (int face : node.faces()) {
                for (int edge : aag.solid().edgesOf(face)) {
                    for (Vec3 point : aag.solid().edgePoints(edge)) {
                        normals.add(aag.solid().normalAt(face, point));
                        sum = sum.plus(normals.get(normals.size() - 1));
                    }
                }
            }
        }
        double least = 0;
        double most = 0;
        for (Vec3 normal : normals) {
            double turn = Math.atan2(sum.cross(normal).dot(across), sum.dot(normal));
            least = Math.min(least, turn);
            most = Math.max(most, turn);
        }
        if (most - least > Math.PI + OVERHANG || sum.length() == 0) {
            return null;
        }
        double middle = (least + most) / 2;
        return sum.times(Math.cos(middle))
                .plus(across.cross(sum), Math.sin(middle))
                .unit();
    }

    public Shape measure(Aag aag) {
        Vec3 lengthwise = across.cross(mouth);
        Interval length = Extents.of(aag, nodes, across);
        Interval width = Extents.of(aag, nodes, lengthwise);
        Interval depth = Extents.of(aag, nodes, mouth);
        double sides = 0;
        for (Node node : nodes) {
            sides += bottom.contains(node) ? 0 : node.area();
        }
        return new Shape(
                        "BLIND_CURVED_SLOT",
                        "keyseat",
                        "An arc in section between two end walls, as a disc cutter leaves")
                .profile("CIRCULAR")
                .size("length", length.length())
                .size("width", width.length())
                .size("depth", depth.length())
                .size("radius", Blends.leastRadius(bottom))
                .at(across.times(length.mid()).plus(lengthwise, width.mid()).plus(mouth, depth.max()), mouth)
                .removing(sides / 2 * length.length());
    }
}
