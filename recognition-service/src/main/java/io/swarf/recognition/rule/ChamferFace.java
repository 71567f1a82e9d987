package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgePoint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node that has the shape of an edge break: a narrow strip, straight across, that meets a support on either side in
 * an outside edge.
 *
 * @param across its own width, from support to support
 * @param firstTurn the angle between its normal and one support's, in radians
 * @param supportArea of the larger support
 * @param narrow whether a support is clearly wider; if not, the strip counts only where a chain runs on into it
 * @param inside whether it fills an inside corner instead
 */
record ChamferFace(
        Node node,
        double across,
        double firstTurn,
        double secondTurn,
        double length,
        double supportArea,
        List<Node> supports,
        boolean narrow,
        boolean inside) {
    private static final Interval TURN = new Interval(Math.toRadians(14), Math.toRadians(76));

    /** The edge that it replaces had faces between these angles apart, in radians. */
    private static final Interval EDGE = new Interval(Math.toRadians(44), Math.toRadians(136));

    /** How far the normals may leave one plane, and the strip its straight section, in radians. */
    private static final double SKEW = Math.toRadians(6);

    /** Its area is that of a strip of constant width to within this share. */
    private static final double EVEN_WIDTH = 0.3;

    /** One support is at least this many times as wide as the strip. */
    private static final double NARROWER = 1.5;

    /** A face with more neighbours is no mere strip. */
    private static final int MOST_ARCS = 64;

    /** A cone that {@link EdgeBreaks} has judged. An end without a circle is taken to be square to the other. */
    static ChamferFace ofRing(Band cone) {
        Band.Link before = cone.previous();
        Band.Link after = cone.next();
        double first = before == null ? Double.NaN : before.angle() - Math.PI;
        double second = after == null ? Double.NaN : after.angle() - Math.PI;
        if (!(first > 0)) {
            first = second > 0 && second < Math.PI / 2 ? Math.PI / 2 - second : cone.halfAngle();
        }
        if (!(second > 0)) {
            second = first < Math.PI / 2 ? Math.PI / 2 - first : cone.halfAngle();
        }
        double across = Math.hypot(cone.radii().length(), cone.heights().length());
        double length = (2 * Math.PI - cone.cover().widestGap()) * cone.radii().mid();
        return new ChamferFace(
                cone.first(), across, first, second, length, Double.POSITIVE_INFINITY, List.of(), true, false);
    }

    /** Inside corners are looked at only along a smooth chain: a lone flat there is as likely a wall of its own. */
    static @Nullable ChamferFace ofStrip(PartShapes part, Node node) {
        ChamferFace outside = ofStrip(part, node, Convexity.CONVEX);
        if (outside != null) {
            return outside;
        }
        for (Arc arc : part.aag.arcsOf(node)) {
            if (arc.convexity().isTangent()
                    && (node.surface() instanceof Cone
                            || part.aag.across(arc, node).surface() instanceof Cone)) {
                return ofStrip(part, node, Convexity.CONCAVE);
            }
        }
        return null;
    }

    private static @Nullable ChamferFace ofStrip(PartShapes part, Node node, Convexity edge) {
        List<Arc> arcs = part.aag.arcsOf(node);
        if (arcs.size() > MOST_ARCS) {
            return null;
        }
        List<Arc> sides = new ArrayList<>(2);
        for (Arc arc : arcs) {
            if (arc.convexity() == edge && TURN.contains(Math.abs(arc.angle() - Math.PI))) {
                sides.add(arc);
            }
        }
        if (sides.size() < 2) {
            return null;
        }
        sides.sort(Comparator.comparingLong(arc -> -Ties.rank(EdgePoint.length(part.solid, arc))));
        ChamferFace best = null;
        for (int i = 0; i < Math.min(sides.size() - 1, 2); i++) {
            for (Arc second : sides.subList(i + 1, sides.size())) {
                ChamferFace strip = between(part, node, sides.get(i), second, sides);
                if (strip != null
                        && (best == null
                                || (strip.narrow == best.narrow
                                        ? strip.across < best.across - part.tolerance.linear()
                                        : strip.narrow))) {
                    best = strip;
                }
            }
        }
        return best;
    }

    /** To the support from which it takes the longer leg, in radians. */
    double angle() {
        return Math.min(firstTurn, secondTurn);
    }

    double longLeg() {
        return across * Math.sin(Math.max(firstTurn, secondTurn)) / Math.sin(firstTurn + secondTurn);
    }

    double shortLeg() {
        return across * Math.sin(Math.min(firstTurn, secondTurn)) / Math.sin(firstTurn + secondTurn);
    }

    /** The area of the triangle that the chamfer cuts from the edge. */
    double section() {
        return longLeg() * shortLeg() * Math.sin(firstTurn + secondTurn) / 2;
    }

    /** Measures from the middle of the shorter side, since that has the longer opposite it even where ends are mitred. */
    private static @Nullable ChamferFace between(PartShapes part, Node node, Arc longer, Arc shorter, List<Arc> sides) {
        Solid solid = part.solid;
        boolean even = node.isPlanar() || node.surface() instanceof Cone;
        EdgePoint near = even ? EdgePoint.middle(part.aag, node, shorter) : EdgePoint.central(part.aag, node, shorter);
        EdgePoint far = EdgePoint.nearest(part.aag, node, longer, near.point());
        Vec3 span = far.point().minus(near.point());
        double across = span.length();
        if (across <= part.tolerance.linear()
                || near.along().angle(far.along().negated()) > SKEW
                || span.angle(near.inward(solid)) > SKEW
                || near.normal(solid).angle(far.normal(solid)) > SKEW) {
            return null;
        }
        Vec3 nearSupport = near.opposite().normal(solid);
        Vec3 farSupport = far.opposite().normal(solid);
        double first = near.normal(solid).angle(nearSupport);
        double second = far.normal(solid).angle(farSupport);
        if (!EDGE.contains(first + second) || Math.abs(nearSupport.angle(farSupport) - first - second) > SKEW) {
            return null;
        }
        List<Node> supports = List.of(part.aag.across(longer, node), part.aag.across(shorter, node));
        double length = node.area() / across;
        if (length * (1 - EVEN_WIDTH) > sideLength(part, sides) / 2) {
            return null;
        }
        Node larger = supports.get(supports.get(0).area() >= supports.get(1).area() ? 0 : 1);
        boolean narrow = isWider(part, near.opposite(), across) || isWider(part, far.opposite(), across);
        ChamferFace strip = new ChamferFace(
                node,
                across,
                first,
                second,
                length,
                larger.area(),
                supports,
                narrow,
                longer.convexity() == Convexity.CONCAVE);
        return strip.inside || !strip.hasTriangularFloor(part) ? strip : null;
    }

    private static double sideLength(PartShapes part, List<Arc> sides) {
        double length = 0;
        for (Arc side : sides) {
            length += EdgePoint.length(part.solid, side);
        }
        return length;
    }

    private static boolean isWider(PartShapes part, EdgePoint onSupport, double across) {
        Vec3 away = onSupport.inward(part.solid);
        Node support = part.aag.nodeOf(onSupport.face());
        double reach = part.aag.extent(List.of(support), away).max()
                - onSupport.point().dot(away);
        return reach >= NARROWER * across;
    }

    /** A slanted wall that ends on a flat no larger than the section that it cut is a blind step. */
    private boolean hasTriangularFloor(PartShapes part) {
        for (Arc arc : part.aag.arcsOf(node)) {
            Node end = part.aag.across(arc, node);
            if (arc.convexity() == Convexity.CONCAVE
                    && end.isPlanar()
                    && part.tolerance.sameAngle(arc.angle(), Math.PI / 2)
                    && end.area() <= section() * (1 + EVEN_WIDTH)) {
                return true;
            }
        }
        return false;
    }
}
