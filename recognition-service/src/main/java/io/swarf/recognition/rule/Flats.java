package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.NodeLoop;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** Tells a flat that is faced on its own from the floor or wall of a cut. */
final class Flats {
    /** Two flats make an inside corner when they meet at less than this angle, and neither dwarfs the other. */
    private static final double INSIDE_CORNER = Math.toRadians(130);

    private static final double PEER = 0.2;

    /** Shallower inside edges make a flat the side of a dent when they take this share of its rim. */
    private static final double DENT_SHARE = 0.5;

    /** Two walls face each other across a floor when they are at least this far from parallel in the same sense. */
    private static final double FACING = Math.toRadians(150);

    /** Walls make a flat their floor when they take this share of its outer rim. */
    private static final double WALLED_SHARE = 0.1;

    /** This many walls are compared, which bounds the cost. */
    private static final int MOST_WALLS = 64;

    private Flats() {}

    /** Whether it is milled along a shaft or a round boss: that wall is what it meets on both sides. */
    static boolean isOnRound(PartShapes part, Node flat) {
        boolean left = false;
        boolean right = false;
        for (Arc arc : part.aag.arcsOf(flat)) {
            Node other = part.aag.across(arc, flat);
            Band band = part.bandOf(other);
            if (arc.convexity() == Convexity.CONVEX
                    && band != null
                    && (part.isTakenBy(other, TurnedRule.RULE) || part.isTakenBy(other, BossRule.RULE))
                    && part.tolerance.perpendicular(band.axis().direction(), flat.planeNormal())) {
                Vec3 across = band.axis().direction().cross(flat.planeNormal());
                double middle = band.axis().at(0).dot(across);
                for (int edge : arc.edges()) {
                    Interval reach = part.solid.edgeExtent(edge, across);
                    left |= reach.min() < middle;
                    right |= reach.max() > middle;
                }
            }
        }
        return left && right;
    }

    /** Only the outer rim counts: what stands inside a flat is a protrusion, and the flat is the land around it. */
    static boolean belongsToCut(PartShapes part, Node flat) {
        NodeLoop rim = NodeLoop.outer(NodeLoop.of(part.aag, flat));
        if (rim == null) {
            return false;
        }
        boolean open = false;
        for (Arc arc : part.aag.arcsOf(flat)) {
            open |= !arc.convexity().isConcave();
        }
        return !open || (!isOnRound(part, flat) && (isInCorner(part, rim) || isBetweenWalls(part, rim)));
    }

    private static boolean isInCorner(PartShapes part, NodeLoop rim) {
        Node flat = rim.node();
        double folded = 0;
        for (Arc arc : new LinkedHashSet<>(rim.arcs())) {
            Node other = part.aag.across(arc, flat);
            if (arc.convexity() == Convexity.CONCAVE
                    && other.isPlanar()
                    && part.isFree(other)
                    && other.area() > PEER * flat.area()
                    && !isOnRound(part, other)) {
                if (arc.angle() < INSIDE_CORNER) {
                    return true;
                }
                folded += EdgePoint.length(part.solid, arc);
            }
        }
        return folded > DENT_SHARE * rim.length(part.solid);
    }

    /** A hollow wall, or two that face each other, bound a cut. A bulging wall is a hub's, and the flat its web. */
    private static boolean isBetweenWalls(PartShapes part, NodeLoop rim) {
        List<EdgePoint> feet = new ArrayList<>();
        double walled = 0;
        boolean hollow = false;
        for (Arc arc : new LinkedHashSet<>(rim.arcs())) {
            Node wall = part.aag.across(arc, rim.node());
            boolean bulges = !wall.isPlanar() && (wall.sameSense() || !(wall.surface() instanceof Cylinder));
            boolean filleted = arc.convexity() == Convexity.TANGENT_CONCAVE;
            if ((filleted || arc.angle() < INSIDE_CORNER)
                    && !bulges
                    && !part.isTakenBy(wall, BossRule.RULE)
                    && feet.size() < MOST_WALLS) {
                feet.add(EdgePoint.middle(part.aag, rim.node(), arc));
                walled += EdgePoint.length(part.solid, arc);
                hollow |= !wall.isPlanar() && !filleted;
            }
        }
        if (walled < WALLED_SHARE * rim.length(part.solid)) {
            return false;
        }
        if (hollow) {
            return true;
        }
        for (EdgePoint foot : feet) {
            for (EdgePoint other : feet) {
                if (foot.along().angle(other.along()) >= FACING
                        && other.point().minus(foot.point()).dot(foot.inward(part.solid)) > 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
