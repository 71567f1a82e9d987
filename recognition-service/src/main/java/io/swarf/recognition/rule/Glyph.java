package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.Footprint;
import io.swarf.recognition.shape.NodeLoop;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A shape sunk into a face or raised from it: one floor or top, and walls that all run from it to that face; or strokes
 * that a V cutter carved, which have no floor.
 *
 * @param nodes its floor and walls, and the bits of the face that it encloses, as an "A" does
 * @param shown the nodes that are seen from above
 * @param depth negative where it is raised
 * @param area as seen from above
 */
record Glyph(List<Node> nodes, List<Node> shown, Vec3 up, double depth, double perimeter, double area) {
    /** Its outline's length squared is at least this many times its area: a bar five times as long as it is wide. */
    private static final double STROKE = 29;

    /** Strokes that bend or branch fill less than this share of the rectangle round them. */
    private static final double FILL = 0.8;

    /** A letter is at most this share of its size deep, and this share of the body's size long. */
    private static final double DEPTH = 0.5;

    private static final double LARGEST = 0.25;

    private static final int MOST_WALLS = 400;

    /** The flanks of V cutters from 30° to 150° face up by these cosines. */
    private static final Interval FLANK = new Interval(0.25, 0.97);

    /** The glyph that a rim of a face surrounds, if it is one. */
    static @Nullable Glyph within(PartShapes part, NodeLoop rim) {
        Glyph floored = floored(part, rim);
        return floored != null ? floored : carved(part, rim);
    }

    Vec3 centre(PartShapes part) {
        return shown.stream()
                .map(node -> Orbit.centre(part, node))
                .reduce(Vec3.ZERO, Vec3::plus)
                .times(1.0 / shown.size());
    }

    private static @Nullable Glyph carved(PartShapes part, NodeLoop rim) {
        Node base = rim.node();
        if (!base.isPlanar() || rim.concaveShare(part.solid) > 0) {
            return null;
        }
        Vec3 up = base.planeNormal();
        List<Node> flanks = new ArrayList<>(rim.neighbours(part.aag));
        Set<Node> nodes = new LinkedHashSet<>(flanks);
        double perimeter = 0;
        double area = 0;
        for (int i = 0; i < flanks.size(); i++) {
            Node flank = flanks.get(i);
            double facing = part.normalOn(flank).dot(up);
            if (flanks.size() > MOST_WALLS || !part.isFree(flank) || !FLANK.contains(facing)) {
                return null;
            }
            area += flank.area() * facing;
            for (Arc arc : part.aag.arcsOf(flank)) {
                Node other = part.aag.across(arc, flank);
                if (other.group() != base.group()) {
                    if (nodes.add(other)) {
                        flanks.add(other);
                    }
                    continue;
                }
                perimeter += part.aag.length(arc);
                if (!other.equals(base) && !other.onStock()) {
                    nodes.add(other);
                }
            }
        }
        return new Glyph(
                List.copyOf(nodes), flanks, up, part.aag.extent(flanks, up).length(), perimeter, area);
    }

    private static @Nullable Glyph floored(PartShapes part, NodeLoop rim) {
        Node base = rim.node();
        boolean sunk = rim.arcs().get(0).convexity() == Convexity.CONVEX;
        Node floor = floorBeyond(part, part.aag.across(rim.arcs().get(0), base), rim);
        if (floor == null || !part.isFree(floor) || part.aag.arcsOf(floor).size() > MOST_WALLS) {
            return null;
        }
        Set<Node> walls = new LinkedHashSet<>();
        Set<Node> counters = new LinkedHashSet<>();
        double perimeter = 0;
        for (Arc arc : part.aag.arcsOf(floor)) {
            Node wall = part.aag.across(arc, floor);
            Node land = landBeside(part, wall, base);
            if (land == null
                    || !part.isFree(wall)
                    || arc.convexity() != (sunk ? Convexity.CONCAVE : Convexity.CONVEX)) {
                return null;
            }
            walls.add(wall);
            if (!land.equals(base) && !land.onStock()) {
                counters.add(land);
            }
            perimeter += EdgePoint.length(part.solid, arc);
        }
        if (!walls.containsAll(rim.neighbours(part.aag))) {
            return null;
        }
        double depth = base.surface()
                .distance(
                        EdgePoint.middle(part.aag, floor, part.aag.arcsOf(floor).get(0))
                                .point());
        List<Node> nodes = new ArrayList<>(List.of(floor));
        nodes.addAll(walls);
        nodes.addAll(counters);
        return new Glyph(nodes, List.of(floor), part.normalOn(floor), sunk ? depth : -depth, perimeter, floor.area());
    }

    /** Whether it is made of thin strokes that bend or branch, unlike a dot, a dash or a plain pocket. */
    boolean isLetter(PartShapes part) {
        if (nodes.size() < 3 || perimeter * perimeter < STROKE * area) {
            return false;
        }
        Footprint footprint = Footprint.of(part.solid, shown, up);
        return area < FILL * footprint.length() * footprint.width()
                && Math.abs(depth) <= DEPTH * footprint.length()
                && footprint.length() <= LARGEST * part.aag.stock().size().length();
    }

    /** The wall's neighbour that faces the same way as the base, across the wall from it. */
    private static @Nullable Node floorBeyond(PartShapes part, Node wall, NodeLoop rim) {
        if (part.aag.arcsOf(wall).size() > MOST_WALLS) {
            return null;
        }
        Vec3 up = EdgePoint.middle(part.aag, rim.node(), rim.arcs().get(0)).normal(part.solid);
        for (Arc arc : part.aag.arcsOf(wall)) {
            Node other = part.aag.across(arc, wall);
            if (other.group() != rim.node().group()
                    && EdgePoint.middle(part.aag, other, arc).normal(part.solid).angle(up) < Math.PI / 6) {
                return other;
            }
        }
        return null;
    }

    private static @Nullable Node landBeside(PartShapes part, Node wall, Node base) {
        for (Arc arc : part.aag.arcsOf(wall)) {
            Node other = part.aag.across(arc, wall);
            if (other.group() == base.group()) {
                return other;
            }
        }
        return null;
    }
}
