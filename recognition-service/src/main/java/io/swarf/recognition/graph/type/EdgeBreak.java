package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.recognition.Proposal;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@code CHAMFER} on an edge of another cut: a narrow strip at 45° to both its neighbours, on an outside edge or in an
 * inside corner. The cut is recognized as if the edge were still sharp.
 */
public record EdgeBreak(Node strip, Node first, Node second, double length, boolean inside) {
    /** Where a neighbour could as well be the chamfer, as around an octagon, it must be this many times as large. */
    private static final double CLEARLY_LARGER = 1.5;

    public static @Nullable EdgeBreak of(Aag aag, Node node) {
        EdgeBreak found = candidate(aag, node);
        if (found == null) {
            return null;
        }
        for (Node flank : List.of(found.first, found.second)) {
            if (flank.area() < CLEARLY_LARGER * node.area() && candidate(aag, flank) != null) {
                return null;
            }
        }
        return found;
    }

    private static @Nullable EdgeBreak candidate(Aag aag, Node node) {
        if (!node.isPlanar() && !(node.surface() instanceof Cone)) {
            return null;
        }
        EdgeBreak outside = between(aag, node, 1.25 * Math.PI);
        return outside != null ? outside : between(aag, node, 0.75 * Math.PI);
    }

    private static @Nullable EdgeBreak between(Aag aag, Node node, double angle) {
        Solid solid = aag.solid();
        List<Arc> flanks = new ArrayList<>(2);
        for (Arc arc : aag.arcsOf(node)) {
            if (Math.abs(arc.angle() - angle) <= 2 * solid.tolerance().angular()) {
                flanks.add(arc);
            }
        }
        if (flanks.size() != 2) {
            return null;
        }
        Node first = aag.across(flanks.get(0), node);
        Node second = aag.across(flanks.get(1), node);
        if (first.isPlanar()
                && second.isPlanar()
                && !solid.tolerance().perpendicular(first.planeNormal(), second.planeNormal())) {
            return null;
        }
        double length = (lengthOf(solid, flanks.get(0)) + lengthOf(solid, flanks.get(1))) / 2;
        // It is longer than wide, and took less of a neighbour than it left.
        boolean narrow =
                node.area() < length * length && node.area() / Math.sqrt(2) <= Math.max(first.area(), second.area());
        return narrow ? new EdgeBreak(node, first, second, length, angle < Math.PI) : null;
    }

    private static double lengthOf(Solid solid, Arc arc) {
        double length = 0;
        for (int edge : arc.edges()) {
            length += solid.length(edge);
        }
        return length;
    }

    public Proposal measure(Aag aag) {
        Solid solid = aag.solid();
        int face = strip.faces()[0];
        Vec3 point = solid.samples(face).get(0);
        double leg = strip.area() / length / Math.sqrt(2);
        if (strip.isPlanar() && first.isPlanar()) {
            leg = solid.extent(face, first.planeNormal()).length();
        }
        Proposal shape = new Proposal(
                        FeatureType.CHAMFER,
                        "cut-edge-chamfer",
                        inside
                                ? "A narrow strip at 45° across an inside corner"
                                : "A narrow strip at 45° on the edge of another cut")
                .size(Dimension.LENGTH, length)
                .size(Dimension.WIDTH, leg)
                .size(Dimension.DEPTH, leg)
                .angle(Dimension.ANGLE, Math.PI / 4)
                .mouth(point, solid.normalAt(face, point));
        for (Node flank : List.of(first, second)) {
            if (flank.isPlanar()) {
                shape.from(flank.planeNormal());
            }
        }
        return shape;
    }
}
