package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.ContourShape;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.Footprint;
import io.swarf.recognition.shape.LoopContour;
import io.swarf.recognition.shape.NodeLoop;
import io.swarf.recognition.shape.Walls;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Offers a {@code BOSS} for a pad, a lug or a rib that has no closed foot in one flat: it lies at an edge, against a
 * wall, over several floors or on a curved face.
 *
 * <p>It is found from its top, a flat from which walls fall on most sides. A wall is the pad's own where it stands on
 * something and reaches no further than the top; others are flush with it, and stay with their own features. Its faces
 * stay free, since the cuts around it may explain them better.
 */
final class PadRule implements Rule {
    /** The share of the top's rim from which its own walls fall, as on two sides of a pad in a corner. */
    private static final double OWN_SHARE = 0.45;

    /** Its own walls turn a corner of about this much; one wall, or two opposite ones, are those of steps. */
    private static final Interval CORNER = new Interval(Math.toRadians(55), Math.toRadians(125));

    /** A wall stands along this share of its length. */
    private static final double FOOTING = 0.6;

    /** A wall stands on an edge from which it rises at least this steeply, as a sine. */
    private static final double RISES = 0.5;

    /** A top with more neighbours is a main face of the part. */
    private static final int MOST_ARCS = 48;

    /** A pad covers at most this share of the stock, seen from above. */
    private static final double LARGEST = 0.25;

    /** A rib is at most this many times as high as it is thick; anything higher is a thin pad seen from its edge. */
    private static final double SLENDER = 20;

    @Override
    public void apply(PartShapes part) {
        for (Node top : part.aag.nodes()) {
            if (top.isPlanar() && part.isFree(top) && part.aag.arcsOf(top).size() <= MOST_ARCS) {
                NodeLoop rim = NodeLoop.outer(NodeLoop.of(part.aag, top));
                if (rim != null && rim.concaveShare(part.solid) <= 1 - OWN_SHARE) {
                    offer(part, rim);
                }
            }
        }
    }

    private static void offer(PartShapes part, NodeLoop rim) {
        Node top = rim.node();
        Vec3 up = top.planeNormal();
        Set<Node> walls = new LinkedHashSet<>();
        List<Vec3> facings = new ArrayList<>();
        double own = 0;
        for (int i = 0; i < rim.edges().size(); i++) {
            Arc arc = rim.arcs().get(i);
            Node wall = arc.convexity().isConvex() ? ownWall(part, top, part.aag.across(arc, top)) : null;
            if (wall != null) {
                int edge = rim.edges().get(i).edge();
                walls.add(wall);
                own += part.solid.length(edge);
                for (double share : new double[] {0.1, 0.9}) {
                    facings.add(EdgePoint.at(part.aag, top, edge, share).along());
                }
            }
        }
        if (own < OWN_SHARE * rim.length(part.solid)
                || facings.stream()
                        .noneMatch(one -> facings.stream().anyMatch(two -> CORNER.contains(one.angle(two))))) {
            return;
        }
        List<Node> nodes = new ArrayList<>(walls);
        nodes.add(top);
        Footprint footprint = Footprint.of(part.solid, nodes, up);
        Vec3 size = part.aag.stock().size();
        double stockArea =
                size.x() * size.y() * size.z() / part.solid.extent(up).length();
        ContourShape shape = ContourShape.of(
                LoopContour.of(part.solid, rim, Frame.of(footprint.centre(), up)), part.solid.tolerance());
        double height = footprint.heights().length();
        if (footprint.length() * footprint.width() > LARGEST * stockArea || height > SLENDER * footprint.width() || !bulges(part, walls, footprint)) {
            return;
        }
        part.offer(
                new Proposal(FeatureType.BOSS, "pad", "A top with walls of its own that stand on the faces around it.")
                        .profile(shape.profile())
                        .nodes(top.onStock() ? walls : nodes)
                        .mouth(footprint.centre(), up)
                        .size(Dimension.LENGTH, footprint.length())
                        .size(Dimension.WIDTH, footprint.width())
                        .size(Dimension.HEIGHT, height),
                // Of the sides that could be its top, the one from which it looks lowest.
                Cost.PLAIN + Cost.UNUSUAL + Cost.SLIGHT * height / (height + footprint.width()));
    }

    /** The wall that falls from the top, straight away or past a chamfer or a round, if it is the pad's own. */
    private static @Nullable Node ownWall(PartShapes part, Node top, Node next) {
        if (part.isFree(next) || Walls.isWall(part.solid, next, top.planeNormal(), Walls.DRAFT)) {
            return isOwn(part, top, next, 0) ? next : null;
        }
        if (!part.isTakenBy(next, ChamferRule.RULE) && !part.isTakenBy(next, BlendRule.RULE)) {
            return null;
        }
        double drop = part.aag.extent(next, top.planeNormal()).length();
        for (Arc arc : part.aag.arcsOf(next)) {
            Node wall = part.aag.across(arc, next);
            if (arc.convexity().isConvex() && !wall.equals(top) && isOwn(part, top, wall, 2 * drop)) {
                return wall;
            }
        }
        return null;
    }

    private static boolean isOwn(PartShapes part, Node top, Node wall, double edgeBreak) {
        Vec3 up = top.planeNormal();
        if (wall.onStock()
                || !(part.isFree(wall) || part.isTakenBy(wall, BlendRule.RULE))
                || !Walls.isWall(part.solid, wall, up, Walls.DRAFT)) {
            return false;
        }
        Interval heights = part.aag.extent(wall, up);
        Vec3 along = up.cross(part.normalOn(wall)).unit();
        Interval allowed = part.aag
                .extent(top, along)
                .grown(edgeBreak + heights.length() * Math.tan(Walls.DRAFT) + part.tolerance.linear());
        Interval reach = part.aag.extent(wall, along);
        if (heights.max() > part.aag.extent(top, up).max() + part.tolerance.linear()
                || !allowed.contains(reach.min())
                || !allowed.contains(reach.max())) {
            return false;
        }
        double footing = 0;
        for (Arc arc : part.aag.arcsOf(wall)) {
            for (int edge : arc.convexity().isConcave() ? arc.edges() : new int[0]) {
                if (EdgePoint.at(part.aag, wall, edge, 0.5).inward(part.solid).dot(up) > RISES) {
                    footing += part.solid.edgeExtent(edge, along).length();
                }
            }
        }
        return footing >= FOOTING * reach.length();
    }

    /** The walls of a cavity in the top's edge face its middle instead. */
    private static boolean bulges(PartShapes part, Set<Node> walls, Footprint footprint) {
        return walls.stream()
                .allMatch(wall -> part.pointOn(wall).minus(footprint.centre()).dot(part.normalOn(wall)) > 0);
    }
}
