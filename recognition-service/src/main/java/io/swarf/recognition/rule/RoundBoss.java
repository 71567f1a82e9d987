package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgeBreaks;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.Walls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A round wall that rises from a base, or is held from the side, and ends in a top.
 *
 * @param up whether it rises along its axis' direction
 * @param heights from the base to the top, over its blends and chamfers
 * @param top the flat or dome that lies within the wall, at both ends of an eye; empty where other cuts left none
 * @param base the flat that it stands on, if it stands on one
 * @param eye whether it is held from the side, so that no lathe can turn it
 */
record RoundBoss(
        Band wall,
        boolean up,
        Interval heights,
        List<Node> top,
        @Nullable Node base,
        boolean eye) {
    /** Ribs may hide the wall, but no one of them more than this much of it. */
    private static final double WIDEST_RIB = Math.PI / 2;

    /** A ball up to this many times as wide as the wall is its top, though a rounded size left a crease. */
    private static final double FLUSH_CAP = 1.02;

    static @Nullable RoundBoss of(PartShapes part, Band wall) {
        boolean round = wall.cover().isFull()
                || ((wall.hasConcaveSide() || wall.hasTangentSide())
                        ? wall.cover().widestGap() < WIDEST_RIB
                        : wall.cover().surroundsAxis());
        if (!round || !wall.isStraight() || wall.facing() != Band.Facing.OUTWARD || wall.halfAngle() > Walls.DRAFT) {
            return null;
        }
        boolean up = standsAt(part, wall, false);
        boolean eye = up == standsAt(part, wall, true);
        if (eye) {
            if (up || !isHeldFromSide(part, wall) || (isFlush(part, wall, true) && isFlush(part, wall, false))) {
                return null;
            }
            Vec3 along = wall.axis().direction();
            up = part.stock
                            .outwardSense(along, wall.axis().at(wall.heights().mid()))
                            .dot(along)
                    > 0;
        }
        Interval heights = wall.heights();
        List<Node> top = new ArrayList<>();
        for (boolean end : eye ? List.of(up, !up) : List.of(up)) {
            Band cap = pastBreak(wall, end);
            if (cap != null && (cap.kind() == Band.Kind.FLAT || cap.kind() == Band.Kind.SPHERE)) {
                heights = heights.union(cap.heights());
                if (part.isFree(cap)
                        && Floors.liesWithin(
                                part,
                                cap.nodes(),
                                wall.axis(),
                                new Interval(0, wall.radii().max()))) {
                    top.addAll(cap.nodes());
                }
            }
        }
        Band base = pastBreak(wall, !up);
        if (base != null && base.kind() == Band.Kind.FLAT && standsAt(part, wall, !up)) {
            return new RoundBoss(wall, up, heights.union(base.heights()), top, base.first(), eye);
        }
        return new RoundBoss(wall, up, heights, top, null, eye);
    }

    /** As the eye of a lever is, by its web. */
    private static boolean isHeldFromSide(PartShapes part, Band wall) {
        for (Node node : wall.nodes()) {
            for (Arc arc : part.aag.arcsOf(node)) {
                if (arc.convexity().isConcave()) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether the wall ends in a flat that runs on beyond it, as an arc in a plate's outline does. */
    private static boolean isFlush(PartShapes part, Band wall, boolean top) {
        Band end = pastBreak(wall, top);
        return end != null
                && end.kind() == Band.Kind.FLAT
                && !Floors.liesWithin(
                        part,
                        end.nodes(),
                        wall.axis(),
                        new Interval(0, wall.radii().max()));
    }

    private static @Nullable Band pastBreak(Band wall, boolean forward) {
        Band next = wall.neighbour(forward);
        return next != null && EdgeBreaks.isBreak(next) ? next.neighbour(forward) : next;
    }

    /** Whether the wall meets a base at one end: in a concave circle or, on a curved base, in any concave edge. */
    private static boolean standsAt(PartShapes part, Band wall, boolean top) {
        Band.Link link = wall.link(top);
        if (link != null) {
            boolean cap = link.band().kind() == Band.Kind.SPHERE
                    && link.band().radii().max() <= FLUSH_CAP * link.radius();
            return link.convexity().isConcave() && !cap;
        }
        Vec3 towards = top ? wall.axis().direction() : wall.axis().direction().negated();
        for (Node node : wall.nodes()) {
            for (Arc arc : part.aag.arcsOf(node)) {
                if (arc.convexity().isConcave()
                        && EdgePoint.middle(part.aag, node, arc)
                                        .inward(part.solid)
                                        .dot(towards)
                                < -0.5) {
                    return true;
                }
            }
        }
        return false;
    }
}
