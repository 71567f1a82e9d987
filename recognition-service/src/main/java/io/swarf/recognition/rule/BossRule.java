package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.AxialProfile;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.ContourShape;
import io.swarf.recognition.shape.Footprint;
import io.swarf.recognition.shape.LoopContour;
import io.swarf.recognition.shape.NodeLoop;
import io.swarf.recognition.shape.SlotPath;
import io.swarf.recognition.shape.Walls;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code BOSS} and {@code ISLAND}: the walls and top of a protrusion. An island's base is itself enclosed by walls.
 *
 * <p>A round one is found on its axis. Any other is found from a concave inner rim of a flat: its walls rise from that
 * rim, perhaps over a fillet, and its top is the highest flat that they reach, perhaps over a chamfer or a round.
 */
final class BossRule implements Rule {
    static final String RULE = "protrusion";

    /** The share of a rim that must be concave: round a boss, and round the floor that an island stands on. */
    private static final double FOOT_SHARE = 0.9;

    private static final double FLOOR_SHARE = 0.75;

    /** Walls with draft the wrong way may cover this many times their foot. */
    private static final double OVERHANG = 1.2;

    @Override
    public void apply(PartShapes part) {
        Map<Node, Boolean> enclosed = new HashMap<>();
        for (AxialProfile profile : part.profiles()) {
            for (Band band : profile.bands()) {
                RoundBoss boss = part.isFree(band) ? RoundBoss.of(part, band) : null;
                if (boss != null) {
                    proposeRound(part, boss, enclosed);
                }
            }
        }
        for (Node base : part.aag.nodes()) {
            if (!base.isPlanar() || base.onStock() || !NodeLoop.mayHaveSeveral(part.solid, base)) {
                continue;
            }
            List<NodeLoop> rims = NodeLoop.of(part.aag, base);
            for (NodeLoop rim : rims) {
                if (rim.area() < 0 && rim.concaveShare(part.solid) >= FOOT_SHARE && !isCore(part, rim, rims)) {
                    proposeWalled(part, rim, enclosed);
                }
            }
        }
    }

    /** What a groove of one width runs round is no island. */
    private static boolean isCore(PartShapes part, NodeLoop foot, List<NodeLoop> rims) {
        NodeLoop outer = NodeLoop.outer(rims);
        Frame plane = Frame.of(Vec3.ZERO, foot.node().planeNormal());
        return rims.size() == 2
                && outer != null
                && outer.concaveShare(part.solid) >= FOOT_SHARE
                && SlotPath.round(LoopContour.of(part.solid, outer, plane), LoopContour.of(part.solid, foot, plane))
                        != null;
    }

    private static Proposal standingOn(PartShapes part, @Nullable Node base, Map<Node, Boolean> enclosed) {
        if (base != null && enclosed.computeIfAbsent(base, floor -> isEnclosed(part, floor))) {
            return new Proposal(FeatureType.ISLAND, RULE, "Walls and a top that rise from a pocket's floor.")
                    .within(Proposal.facesOf(List.of(base)));
        }
        return new Proposal(FeatureType.BOSS, RULE, "Walls and a top that rise from the face around them.");
    }

    private static boolean isEnclosed(PartShapes part, Node floor) {
        NodeLoop outer = NodeLoop.outer(NodeLoop.of(part.aag, floor));
        return outer != null && outer.concaveShare(part.solid) >= FLOOR_SHARE;
    }

    private static void proposeRound(PartShapes part, RoundBoss boss, Map<Node, Boolean> enclosed) {
        Band wall = boss.wall();
        Vec3 up = boss.up() ? wall.axis().direction() : wall.axis().direction().negated();
        Proposal proposal = standingOn(part, boss.base(), enclosed)
                .profile("CIRCULAR")
                .nodes(wall.nodes())
                .nodes(boss.top())
                .at(
                        wall.axis()
                                .at(
                                        boss.up()
                                                ? boss.heights().max()
                                                : boss.heights().min()),
                        up)
                .size(Dimension.DIAMETER, 2 * wall.radii().max())
                .size(Dimension.HEIGHT, boss.heights().length())
                .from(up);
        // Flats that were milled on it leave it round.
        boolean certain = wall.cover().isFull() || (wall.isRingOrRemnant() && boss.base() != null);
        part.propose(proposal, certain ? Cost.PROVED : Cost.PLAIN + Cost.SLIGHT);
    }

    private static void proposeWalled(PartShapes part, NodeLoop foot, Map<Node, Boolean> enclosed) {
        Vec3 up = foot.node().planeNormal();
        Set<Node> walls = new LinkedHashSet<>();
        for (Node neighbour : foot.neighbours(part.aag)) {
            if (Walls.isWall(part.solid, neighbour, up, Walls.DRAFT) || isRamp(part, neighbour, foot)) {
                walls.add(neighbour);
                continue;
            }
            for (Arc arc : part.aag.arcsOf(neighbour)) {
                Node above = part.aag.across(arc, neighbour);
                if (arc.convexity() != Convexity.CONVEX && Walls.isWall(part.solid, above, up, Walls.DRAFT)) {
                    walls.add(above);
                }
            }
        }
        for (Node wall : walls) {
            if (!part.isFree(wall)) {
                return;
            }
        }
        double base = part.solid.edge(foot.edges().get(0).edge()).pointAt(0).dot(up);
        List<Node> top = top(part, walls, up, base);
        if (top.isEmpty()) {
            return;
        }
        Footprint footprint = Footprint.of(part.solid, walls, up);
        double height = part.aag.extent(top, up).max();
        Frame plane = Frame.of(up.times(base), up);
        ContourShape shape = ContourShape.of(LoopContour.of(part.solid, foot, plane), part.solid.tolerance());
        // A wall that runs on beyond the foot is another shape's, and does not measure this one.
        if (footprint.length() * footprint.width() > OVERHANG * shape.length() * shape.width()) {
            Vec3 centre = plane.toWorld(
                    shape.centre().x(), shape.centre().y(), footprint.heights().max() - base);
            footprint = new Footprint(centre, shape.length(), shape.width(), footprint.heights());
        }
        Proposal proposal = standingOn(part, foot.node(), enclosed)
                .profile(shape.profile())
                .nodes(walls)
                .nodes(top)
                .at(footprint.centre().plus(up, height - footprint.heights().max()), up)
                .size(Dimension.LENGTH, footprint.length())
                .size(Dimension.WIDTH, footprint.width())
                .size(Dimension.HEIGHT, height - base)
                .from(up);
        part.propose(proposal, Cost.PLAIN);
    }

    /** A sloping side, unlike a chamfer at the foot, has no inside edge but the one that it stands on. */
    private static boolean isRamp(PartShapes part, Node side, NodeLoop foot) {
        for (Arc arc : part.aag.arcsOf(side)) {
            boolean onBase = part.aag.across(arc, side).equals(foot.node());
            if (onBase ? arc.convexity() != Convexity.CONCAVE : arc.convexity().isConcave()) {
                return false;
            }
        }
        return true;
    }

    private static List<Node> top(PartShapes part, Set<Node> walls, Vec3 up, double base) {
        Set<Node> flats = new LinkedHashSet<>();
        for (Node wall : walls) {
            for (Arc arc : part.aag.arcsOf(wall)) {
                Node next = part.aag.across(arc, wall);
                if (!arc.convexity().isConvex() || walls.contains(next) || !part.isFree(next)) {
                    continue;
                }
                if (faces(part, next, up)) {
                    flats.add(next);
                    continue;
                }
                for (Arc further : part.aag.arcsOf(next)) {
                    Node beyond = part.aag.across(further, next);
                    if (further.convexity().isConvex() && part.isFree(beyond) && faces(part, beyond, up)) {
                        flats.add(beyond);
                    }
                }
            }
        }
        double highest = Math.max(
                base + part.tolerance.linear(), part.aag.extent(walls, up).max());
        List<Node> top = new ArrayList<>();
        for (Node flat : flats) {
            if (part.aag.extent(List.of(flat), up).max() >= highest - part.tolerance.linear()) {
                top.add(flat);
            }
        }
        return top;
    }

    private static boolean faces(PartShapes part, Node node, Vec3 up) {
        return node.isPlanar() && part.tolerance.sameDirection(node.planeNormal(), up);
    }
}
