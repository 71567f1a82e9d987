package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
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
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Offers a {@code BOSS} for a pad, a lug or a rib that has no closed foot in one flat: it lies at an edge, against a
 * wall, over several floors or on a curved face.
 *
 * <p>At an inside edge, the clearly larger face is a base and the other stands on it. A pad is a set of faces that are no
 * bases, hang together over outside edges, and stand on bases along much of their rim. Faces that are flush with it stay
 * with their own features. Its own stay free, since the cuts around it may explain them better.
 */
final class PadRule implements Rule {
    /** A base has this many times the area of what stands on it. */
    private static final double BASE = 2;

    /** The share of its rim along which it stands; a pad with a flush side or top has about half. */
    private static final double FOOTING = 0.3;

    /** Fewer faces are the walls of steps, and more a shape of their own. */
    private static final Interval FACES = new Interval(3, 24);

    /** A pad covers at most this share of the stock, seen from above. */
    private static final double LARGEST = 0.25;

    /** A rib is at most this many times as high as it is thick. */
    private static final double SLENDER = 20;

    @Override
    public void apply(PartShapes part) {
        Set<Node> standing = new LinkedHashSet<>();
        for (Node node : part.aag.nodes()) {
            if (!node.onStock() && (part.isFree(node) || isEdgeFinish(part, node)) && !isBase(part, node)) {
                standing.add(node);
            }
        }
        Set<Arc> mouths = new HashSet<>();
        for (Node node : standing) {
            if (node.isPlanar() && NodeLoop.mayHaveSeveral(part.solid, node)) {
                NodeLoop.of(part.aag, node).stream()
                        .filter(rim -> rim.area() < 0)
                        .forEach(rim -> mouths.addAll(rim.arcs()));
            }
        }
        boolean[] seen = part.noneSeen();
        for (Node seed : standing) {
            if (!seen[seed.index()]) {
                List<Node> lump = part.flood(
                        seed,
                        seen,
                        (from, arc, to) ->
                                arc.convexity().isConvex() && standing.contains(to) && !mouths.contains(arc));
                List<Node> own = lump.stream().filter(part::isFree).toList();
                if (FACES.contains(own.size())) {
                    offer(part, new HashSet<>(lump), own, mouths);
                }
            }
        }
    }

    private static boolean isEdgeFinish(PartShapes part, Node node) {
        return part.isTakenBy(node, ChamferRule.RULE) || (part.isTakenBy(node, BlendRule.RULE) && isRound(part, node));
    }

    private static boolean isRound(PartShapes part, Node node) {
        BlendFace blend = part.blend(node);
        return blend == null ? node.sameSense() : blend.convex();
    }

    private static boolean isBase(PartShapes part, Node node) {
        return part.aag.arcsOf(node).stream()
                .anyMatch(arc -> arc.convexity() == Convexity.CONCAVE
                        && !Ties.exceeds(BASE * part.aag.across(arc, node).area(), node.area())
                        && part.isFree(part.aag.across(arc, node)));
    }

    private static void offer(PartShapes part, Set<Node> lump, List<Node> own, Set<Arc> mouths) {
        double rim = 0;
        double footing = 0;
        Vec3 rising = Vec3.ZERO;
        List<Node> flats = new ArrayList<>(own);
        for (Node node :
                lump.stream().sorted(Comparator.comparingInt(Node::index)).toList()) {
            for (Arc arc : part.aag.arcsOf(node)) {
                Node other = part.aag.across(arc, node);
                if (lump.contains(other) && arc.convexity().isConcave()) {
                    return;
                }
                if (lump.contains(other) || mouths.contains(arc)) {
                    continue;
                }
                flats.add(other);
                rim += part.aag.length(arc);
                for (int edge : arc.convexity().isConcave() ? arc.edges() : new int[0]) {
                    footing += part.solid.length(edge);
                    rising = rising.plus(
                            EdgePoint.at(part.aag, other, edge, 0.5).normal(part.solid), part.solid.length(edge));
                }
            }
        }
        flats.removeIf(flat -> !flat.isPlanar());
        if (Ties.exceeds(FOOTING * rim, footing) || Ties.exceeds(footing / 2, rising.length()) || flats.isEmpty()) {
            return;
        }
        Vec3 mean = rising.unit();
        Vec3 up = Collections.max(
                        flats,
                        Comparator.comparingLong(
                                flat -> Math.round(1e6 * flat.planeNormal().dot(mean))))
                .planeNormal();
        if (up.dot(mean) < Math.cos(Math.PI / 4) - part.tolerance.angular()) {
            up = mean;
        }
        Footprint footprint = Footprint.of(part.solid, lump, up);
        if (isPad(part, own, footprint, up)) {
            part.offer(
                    new Proposal(FeatureType.BOSS, "pad", "Faces that bulge from the larger ones on which they stand.")
                            .profile(profile(part, own, up))
                            .nodes(own)
                            .mouth(footprint.centre(), up)
                            .size(Dimension.LENGTH, footprint.length())
                            .size(Dimension.WIDTH, footprint.width())
                            .size(Dimension.HEIGHT, footprint.heights().length()),
                    Cost.PLAIN + Cost.IRREGULAR);
        }
    }

    /** Small beside the stock, not too slender, and with every face turned away from the middle of its foot. */
    private static boolean isPad(PartShapes part, List<Node> own, Footprint footprint, Vec3 up) {
        Vec3 size = part.aag.stock().size();
        double stockArea =
                size.x() * size.y() * size.z() / part.solid.extent(up).length();
        double height = footprint.heights().length();
        Vec3 foot = footprint.centre().plus(up, -height);
        return footprint.length() * footprint.width() <= LARGEST * stockArea
                && height <= SLENDER * footprint.width()
                && own.stream()
                        .allMatch(
                                node -> part.pointOn(node).minus(foot).dot(part.normalOn(node)) > part.aag.flatness());
    }

    /** That of its top, where it has one flat top over upright walls. */
    private static String profile(PartShapes part, List<Node> own, Vec3 up) {
        Set<Node> tops = new LinkedHashSet<>();
        for (Node node : own) {
            boolean wall = Walls.isWall(part.solid, node, up, Walls.DRAFT);
            if (!wall && !faces(part, node, up)) {
                return ContourShape.GENERAL;
            }
            for (Arc arc : wall ? part.aag.arcsOf(node) : List.<Arc>of()) {
                if (arc.convexity().isConvex() && faces(part, part.aag.across(arc, node), up)) {
                    tops.add(part.aag.across(arc, node));
                }
            }
        }
        NodeLoop rim = tops.size() == 1
                ? NodeLoop.outer(NodeLoop.of(part.aag, tops.iterator().next()))
                : null;
        return rim == null
                ? ContourShape.GENERAL
                : ContourShape.of(LoopContour.of(part.solid, rim, Frame.of(Vec3.ZERO, up)), part.solid.tolerance())
                        .profile();
    }

    private static boolean faces(PartShapes part, Node node, Vec3 up) {
        return node.isPlanar() && part.tolerance.sameDirection(node.planeNormal(), up);
    }
}
