package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Strength;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.Footprint;
import io.swarf.recognition.shape.NodeLoop;
import io.swarf.recognition.shape.Walls;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code OUTLINE}: outer walls swept along one direction, which one contouring pass cuts.
 *
 * <p>The walls hang from the outer rim of a flat, directly or beyond a chamfer or a round, and there are at least two
 * or a curved one. Flats with more such walls go first. On a plate the corner radii are part of the contour; on a deep
 * body, and at the sides of the stock, they stay blends.
 */
final class OutlineRule implements Rule {
    private static final String RULE = "outer-contour";
    private static final double DRAFT = Math.toRadians(5.5);

    /** Walls no deeper than this share of the contour's width are the edge of a plate. */
    private static final double PLATE = 0.5;

    /** The share of the rim that must be a convex edge with a wall below it. */
    private static final double WALLED_SHARE = 0.5;

    /** A flat is broad when it is wider than this share of its depth. */
    private static final double BROAD = 0.25;

    /** A sheet's side is at least this many times its thickness, both ways. */
    private static final double SHEET = 8;

    private record Contour(Node cap, List<Node> walls, double area) {}

    @Override
    public void apply(PartShapes part) {
        List<Contour> contours = new ArrayList<>();
        for (Node cap : part.aag.nodes()) {
            Contour contour = cap.isPlanar() && hasFreeNeighbour(part, cap) ? contour(part, cap) : null;
            if (contour != null) {
                contours.add(contour);
            }
        }
        contours.sort(
                Comparator.comparingInt((Contour contour) -> -contour.walls().size())
                        .thenComparingLong(contour -> -Ties.rank(contour.area())));
        Map<Node, List<Contour>> contoursOfWall = new HashMap<>();
        for (Contour contour : contours) {
            for (Node wall : contour.walls()) {
                contoursOfWall.computeIfAbsent(wall, key -> new ArrayList<>(2)).add(contour);
            }
        }
        Set<Integer> capGroups = new HashSet<>();
        Set<Node> joined = new HashSet<>();
        for (Contour contour : contours) {
            if (!part.isTakenBy(contour.cap(), RULE) && joined.add(contour.cap())) {
                propose(part, levels(part, contour, contoursOfWall, joined), capGroups);
            }
        }
    }

    /** Parallel flats that share a wall, as a plate's two sides do, have one contour between them. */
    private static List<Contour> levels(
            PartShapes part, Contour first, Map<Node, List<Contour>> contoursOfWall, Set<Node> joined) {
        List<Contour> levels = new ArrayList<>(List.of(first));
        Set<Node> passed = new HashSet<>();
        for (int i = 0; i < levels.size(); i++) {
            for (Node wall : levels.get(i).walls()) {
                for (Contour other :
                        passed.add(wall) ? contoursOfWall.getOrDefault(wall, List.of()) : List.<Contour>of()) {
                    if (part.tolerance.parallel(
                                    first.cap().planeNormal(), other.cap().planeNormal())
                            && !part.isTakenBy(other.cap(), RULE)
                            && joined.add(other.cap())) {
                        levels.add(other);
                    }
                }
            }
        }
        return levels;
    }

    private static boolean hasFreeNeighbour(PartShapes part, Node cap) {
        for (Arc arc : part.aag.arcsOf(cap)) {
            if (arc.convexity().isConvex() && !part.aag.across(arc, cap).onStock()) {
                return true;
            }
        }
        return false;
    }

    private static @Nullable Contour contour(PartShapes part, Node cap) {
        NodeLoop rim = NodeLoop.outer(NodeLoop.of(part.aag, cap));
        if (rim == null) {
            return null;
        }
        Set<Node> walls = new LinkedHashSet<>();
        double walled = 0;
        for (int i = 0; i < rim.arcs().size(); i++) {
            Arc arc = rim.arcs().get(i);
            if (arc.convexity().isConvex() && addWalls(part, cap, part.aag.across(arc, cap), walls)) {
                walled += part.solid.length(rim.edges().get(i).edge());
            }
        }
        List<Node> free = new ArrayList<>();
        for (Node wall : walls) {
            if (!wall.onStock() && part.isFree(wall)) {
                free.add(wall);
            }
        }
        return free.isEmpty() || walled < WALLED_SHARE * rim.length(part.solid)
                ? null
                : new Contour(cap, free, rim.area());
    }

    private static boolean addWalls(PartShapes part, Node cap, Node next, Set<Node> walls) {
        Vec3 up = cap.planeNormal();
        if (Walls.isWall(part.solid, next, up, DRAFT)) {
            walls.add(next);
            return true;
        }
        if (part.blend(next) == null && !part.isTakenBy(next, ChamferRule.RULE)) {
            return false;
        }
        boolean found = false;
        for (Arc arc : part.aag.arcsOf(next)) {
            Node below = part.aag.across(arc, next);
            if (arc.convexity().isConvex()
                    && Walls.isWall(part.solid, below, up, DRAFT)
                    && Math.abs(EdgePoint.middle(part.aag, next, arc).along().dot(up)) <= Math.sin(DRAFT)) {
                walls.add(below);
                found = true;
            }
        }
        return found;
    }

    /** On a deep body a broad flat is faced, not contoured; so is a flat on a shaft, or one that a protrusion stands on. */
    private static boolean isFaced(PartShapes part, Node wall, Vec3 up, boolean plate) {
        if (!wall.isPlanar()) {
            return false;
        }
        if (Flats.isOnRound(part, wall)) {
            return true;
        }
        if (!plate) {
            double depth = Footprint.extent(part.solid, List.of(wall), up).length();
            if (wall.area() > BROAD * depth * depth && part.stock.isSquare(wall.planeNormal())) {
                return true;
            }
        }
        for (NodeLoop rim :
                NodeLoop.mayHaveSeveral(part.solid, wall) ? NodeLoop.of(part.aag, wall) : List.<NodeLoop>of()) {
            if (rim.area() < 0 && rim.concaveShare(part.solid) > WALLED_SHARE) {
                return true;
            }
        }
        return false;
    }

    /** The thin edge of a bent sheet is a flat too, but the broad sides that hang from it are no contour. */
    private static boolean isSideOfSheet(PartShapes part, Node wall, Vec3 up, double thickness) {
        double run = run(part, wall, up);
        return wall.isPlanar() && Math.min(run, wall.area() / run) > SHEET * thickness;
    }

    /** A corner radius that starts from a side of the stock breaks that side's edge. */
    private static boolean leavesStock(PartShapes part, Node radius, Vec3 up) {
        for (Arc arc : part.aag.arcsOf(radius)) {
            Node side = part.aag.across(arc, radius);
            if (arc.convexity().isTangent()
                    && side.onStock()
                    && side.isPlanar()
                    && Walls.isWall(part.solid, side, up, DRAFT)) {
                return true;
            }
        }
        return false;
    }

    /** A wall that stands on a floor, and is hollow or in an inside corner as well, bounds a pocket or a slot. */
    private static boolean isInCut(PartShapes part, Node wall, Vec3 up) {
        double floored = 0;
        boolean cornered = wall.surface() instanceof Cylinder && !wall.sameSense();
        for (Arc arc : part.aag.arcsOf(wall)) {
            if (arc.convexity() == Convexity.CONCAVE) {
                double rise =
                        Math.abs(EdgePoint.middle(part.aag, wall, arc).along().dot(up));
                boolean upright = rise > Math.sin(Math.PI / 4);
                floored += upright ? 0 : EdgePoint.length(part.solid, arc);
                cornered |= upright;
            }
        }
        return cornered && floored > 0 && floored >= WALLED_SHARE * run(part, wall, up);
    }

    /** A wall's length along the contour. */
    private static double run(PartShapes part, Node wall, Vec3 up) {
        return wall.area() / Footprint.extent(part.solid, List.of(wall), up).length();
    }

    private static void propose(PartShapes part, List<Contour> levels, Set<Integer> capGroups) {
        Set<Node> walls = new LinkedHashSet<>();
        for (Contour level : levels) {
            addContoured(part, level, capGroups, walls);
        }
        boolean curved = false;
        boolean plain = false;
        for (Node wall : walls) {
            BlendFace blend = part.blend(wall);
            curved |= !wall.isPlanar();
            plain |= blend == null || blend.isContour();
        }
        if (plain && (walls.size() > 1 || curved)) {
            part.propose(describe(part, List.copyOf(walls), levels.get(0).cap().planeNormal()), Strength.FALLBACK);
            for (Contour level : levels) {
                capGroups.add(level.cap().group());
            }
        }
    }

    private static void addContoured(PartShapes part, Contour contour, Set<Integer> capGroups, Set<Node> walls) {
        List<Node> free = new ArrayList<>();
        for (Node wall : contour.walls()) {
            if (part.isFree(wall) && !capGroups.contains(wall.group()) && !walls.contains(wall)) {
                free.add(wall);
            }
        }
        if (free.isEmpty()) {
            return;
        }
        Node cap = contour.cap();
        Vec3 up = cap.planeNormal();
        double plateDepth = PLATE * Footprint.of(part.solid, List.of(cap), up).width() + part.tolerance.linear();
        double rim = 0;
        for (Arc arc : part.aag.arcsOf(cap)) {
            rim += EdgePoint.length(part.solid, arc);
        }
        for (Node wall : free) {
            boolean plate = Footprint.extent(part.solid, List.of(wall), up).length() <= plateDepth;
            BlendFace blend = part.blend(wall);
            if ((blend == null
                            || blend.isContour()
                            || (plate && !blend.inStockCorner() && !leavesStock(part, wall, up)))
                    && !isFaced(part, wall, up, plate)
                    && !isSideOfSheet(part, wall, up, 2 * cap.area() / rim)
                    && !isInCut(part, wall, up)) {
                walls.add(wall);
            }
        }
    }

    static Proposal describe(PartShapes part, List<Node> walls, Vec3 up) {
        double length = 0;
        for (Node wall : walls) {
            length += run(part, wall, up);
        }
        Footprint footprint = Footprint.of(part.solid, walls, up);
        return new Proposal(FeatureType.OUTLINE, RULE, "Outer walls that are swept along one direction.")
                .profile("GENERAL")
                .nodes(walls)
                .at(footprint.centre(), up)
                .size(Dimension.LENGTH, length)
                .size(Dimension.DEPTH, footprint.heights().length())
                .fromBothEnds(up);
    }
}
