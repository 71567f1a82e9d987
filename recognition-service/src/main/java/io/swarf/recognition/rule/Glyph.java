package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.Footprint;
import io.swarf.recognition.shape.NodeLoop;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A shape sunk into a face or raised from it: one floor or top, and walls that all run from it to that face.
 *
 * @param depth negative where it is raised
 * @param counters the bits of the face that it encloses, as an "A" does
 */
record Glyph(Node floor, List<Node> walls, List<Node> counters, double depth, double perimeter) {
    /** Its outline's length squared is at least this many times its area: a bar five times as long as it is wide. */
    private static final double STROKE = 29;

    /** Strokes that bend or branch fill less than this share of the rectangle round them. */
    private static final double FILL = 0.8;

    /** A letter is at most this share of its size deep, and this share of the body's size long. */
    private static final double DEPTH = 0.5;

    private static final double LARGEST = 0.25;

    private static final int MOST_WALLS = 400;

    /** The glyph that a rim of a face surrounds, if it is one. */
    static @Nullable Glyph within(PartShapes part, NodeLoop rim) {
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
        return new Glyph(floor, List.copyOf(walls), List.copyOf(counters), sunk ? depth : -depth, perimeter);
    }

    /** Whether it is made of thin strokes that bend or branch, unlike a dot, a dash or a plain pocket. */
    boolean isLetter(PartShapes part) {
        if (walls.size() < 2 || perimeter * perimeter < STROKE * floor.area()) {
            return false;
        }
        Footprint footprint = Footprint.of(part.solid, List.of(floor), part.normalOn(floor));
        return floor.area() < FILL * footprint.length() * footprint.width()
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
