package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.Blends;
import io.swarf.recognition.graph.section.WallProjection;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A bottom that is swept between two facing planes. With an arc in it, it is what a disc cutter leaves when it is sunk in
 * sideways, such as a Woodruff keyseat: a {@code BLIND_CURVED_SLOT} that is stopped at both ends. With flats alone it is
 * a {@code POCKET} whose floor slopes or is a V, such as a nut trap.
 *
 * @param across the cutter's axis
 * @param mouth the unit direction out of the cut
 * @param bottom the faces that the cutter's rim made
 */
public record SweptBottom(List<Node> nodes, List<Node> bottom, Vec3 across, Vec3 mouth) {
    /** A bottom that is not yet as deep as the cutter's centre turns by no more than this sine past upright. */
    private static final double OVERHANG = 0.01;

    /** Four walls and a floor of up to three facets. */
    private static final int MOST_FLATS = 7;

    /** The nodes as such a cut, or null where they are none. */
    public static @Nullable SweptBottom of(Aag aag, List<Node> nodes) {
        for (Node node : nodes) {
            if (node.surface() instanceof Cylinder cylinder && !node.sameSense()) {
                return along(aag, nodes, cylinder.frame().z());
            }
        }
        for (int i = 0; i < nodes.size() && nodes.size() <= MOST_FLATS; i++) {
            SweptBottom found =
                    nodes.get(i).isPlanar() ? along(aag, nodes, nodes.get(i).planeNormal()) : null;
            if (found != null && found.isWalledAllRound(aag.solid().tolerance())) {
                return found;
            }
        }
        return null;
    }

    private boolean isWalledAllRound(Tolerance tolerance) {
        int upright = 0;
        for (Node node : bottom) {
            upright += tolerance.perpendicular(node.planeNormal(), mouth) ? 1 : 0;
        }
        return upright == 2 && bottom.size() > upright && nodes.size() == bottom.size() + 2;
    }

    private static @Nullable SweptBottom along(Aag aag, List<Node> nodes, Vec3 across) {
        Tolerance tolerance = aag.solid().tolerance();
        Interval reach = aag.extent(nodes, across);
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
        return mouth == null ? null : new SweptBottom(nodes, bottom, across, mouth);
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

    public Proposal measure(Aag aag) {
        Vec3 lengthwise = across.cross(mouth);
        Interval length = aag.extent(nodes, across);
        Interval width = aag.extent(nodes, lengthwise);
        Interval depth = aag.extent(nodes, mouth);

        double radius = Blends.leastRadius(bottom);
        Proposal shape = radius > 0
                ? new Proposal(
                                FeatureType.BLIND_CURVED_SLOT,
                                "keyseat",
                                "An arc in section between two end walls, as a disc cutter leaves")
                        .profile("CIRCULAR")
                        .size(Dimension.LENGTH, length.length())
                        .size(Dimension.WIDTH, width.length())
                        .size(Dimension.RADIUS, radius)
                : new Proposal(
                                FeatureType.POCKET,
                                "sloped-floor",
                                "Four walls around a floor that slopes, measured at its deepest")
                        .profile("RECTANGULAR")
                        .size(Dimension.LENGTH, Math.max(length.length(), width.length()))
                        .size(Dimension.WIDTH, Math.min(length.length(), width.length()))
                        .size(Dimension.SIDES, 4);
        return shape.size(Dimension.DEPTH, depth.length())
                .mouth(across.times(length.mid()).plus(lengthwise, width.mid()).plus(mouth, depth.max()), mouth);
    }
}
