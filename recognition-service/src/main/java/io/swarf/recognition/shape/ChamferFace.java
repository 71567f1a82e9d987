package io.swarf.recognition.shape;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node that has the shape of an edge break: a narrow strip, straight across, that meets a support on either side in
 * an outside edge. Both recognizers find their chamfers here.
 *
 * @param supportArea of the larger support
 * @param narrow whether a support is clearly wider; if not, the strip counts only where a chain runs on into it
 * @param inside whether it fills an inside corner instead
 */
public record ChamferFace(
        Node node, Chamfer size, double supportArea, List<Node> supports, boolean narrow, boolean inside) {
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
    public static ChamferFace ofRing(Band cone) {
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
                cone.first(),
                new Chamfer(across, first, second, length, true),
                Double.POSITIVE_INFINITY,
                List.of(),
                true,
                false);
    }

    /** A strip across an outside edge, or null. */
    public static @Nullable ChamferFace outside(Aag aag, Node node) {
        return ofStrip(aag, node, Convexity.CONVEX);
    }

    /** A strip across an inside corner, or null. */
    public static @Nullable ChamferFace inside(Aag aag, Node node) {
        return ofStrip(aag, node, Convexity.CONCAVE);
    }

    public double across() {
        return size.across();
    }

    private static @Nullable ChamferFace ofStrip(Aag aag, Node node, Convexity edge) {
        List<Arc> arcs = aag.arcsOf(node);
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
        sides.sort(Comparator.comparingLong(arc -> -Ties.rank(EdgePoint.length(aag.solid(), arc))));
        ChamferFace best = null;
        for (int i = 0; i < Math.min(sides.size() - 1, 2); i++) {
            for (Arc second : sides.subList(i + 1, sides.size())) {
                ChamferFace strip = between(aag, node, sides.get(i), second, sides);
                if (strip != null
                        && (best == null
                                || (strip.narrow == best.narrow
                                        ? strip.across()
                                                < best.across()
                                                        - aag.solid()
                                                                .tolerance()
                                                                .linear()
                                        : strip.narrow))) {
                    best = strip;
                }
            }
        }
        return best;
    }

    /** Measures from the middle of the shorter side, since that has the longer opposite it even where ends are mitred. */
    private static @Nullable ChamferFace between(Aag aag, Node node, Arc longer, Arc shorter, List<Arc> sides) {
        Solid solid = aag.solid();
        boolean even = node.isPlanar() || node.surface() instanceof Cone;
        EdgePoint near = even ? EdgePoint.middle(aag, node, shorter) : EdgePoint.central(aag, node, shorter);
        EdgePoint far = EdgePoint.nearest(aag, node, longer, near.point());
        Vec3 span = far.point().minus(near.point());
        double across = span.length();
        if (across <= aag.solid().tolerance().linear()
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
        List<Node> supports = List.of(aag.across(longer, node), aag.across(shorter, node));
        double length = node.area() / across;
        if (length * (1 - EVEN_WIDTH) > sideLength(aag, sides) / 2) {
            return null;
        }
        Node larger = supports.get(supports.get(0).area() >= supports.get(1).area() ? 0 : 1);
        boolean narrow = isWider(aag, near.opposite(), across) || isWider(aag, far.opposite(), across);
        ChamferFace strip = new ChamferFace(
                node,
                new Chamfer(across, first, second, length, even),
                larger.area(),
                supports,
                narrow,
                longer.convexity() == Convexity.CONCAVE);
        return strip.inside || !strip.hasTriangularFloor(aag) ? strip : null;
    }

    private static double sideLength(Aag aag, List<Arc> sides) {
        double length = 0;
        for (Arc side : sides) {
            length += EdgePoint.length(aag.solid(), side);
        }
        return length;
    }

    private static boolean isWider(Aag aag, EdgePoint onSupport, double across) {
        Vec3 away = onSupport.inward(aag.solid());
        Node support = aag.nodeOf(onSupport.face());
        double reach =
                aag.extent(List.of(support), away).max() - onSupport.point().dot(away);
        return reach >= NARROWER * across;
    }

    /** A slanted wall that ends on a flat no larger than the section that it cut is a blind step. */
    private boolean hasTriangularFloor(Aag aag) {
        for (Arc arc : aag.arcsOf(node)) {
            Node end = aag.across(arc, node);
            if (arc.convexity() == Convexity.CONCAVE
                    && end.isPlanar()
                    && aag.solid().tolerance().sameAngle(arc.angle(), Math.PI / 2)
                    && end.area() <= size.section() * (1 + EVEN_WIDTH)) {
                return true;
            }
        }
        return false;
    }
}
