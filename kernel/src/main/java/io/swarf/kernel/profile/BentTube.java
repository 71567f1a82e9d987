package io.swarf.kernel.profile;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A round tube that is bent: straights and arcs with one outer and one inner radius.
 *
 * @param straights the inner and outer cylinders, the largest first
 */
public record BentTube(
        double diameter, double wall, double length, List<Node> straights, List<Elbow> elbows, List<End> ends) {
    /** The tube's two sides make up at least this share of the surface; the rest is ends and holes. */
    private static final double LEAST_SIDES = 0.85;

    /**
     * One bend, with both sides.
     *
     * @param frame at the centre of the arc, with z square to its plane
     * @param radius of the centre line
     */
    public record Elbow(List<Node> nodes, Frame frame, double radius, double angle) {}

    /** A sawn end, with its angle off square. */
    public record End(Node face, double angle) {}

    /** Null for any other body. The cost is linear in faces. */
    public static @Nullable BentTube of(Aag aag) {
        Node outer = largestTorus(aag, true);
        Node inner = largestTorus(aag, false);
        if (outer == null || inner == null || radiusOf(inner) >= radiusOf(outer)) {
            return null;
        }
        List<Node> sides = aag.nodes().stream()
                .filter(node ->
                        aag.solid().tolerance().same(radiusOf(node), radiusOf(node.sameSense() ? outer : inner)))
                .toList();
        List<Node> straights = sides.stream()
                .filter(node -> node.surface() instanceof Cylinder)
                .sorted(Comparator.comparingDouble(node -> -node.area()))
                .toList();
        if (straights.isEmpty()
                || sides.stream().mapToDouble(Node::area).sum()
                        < LEAST_SIDES * aag.solid().area()) {
            return null;
        }
        List<Elbow> elbows = new ArrayList<>();
        double length = 0;
        for (Node node : sides) {
            if (node.sameSense() && node.surface() instanceof Torus torus) {
                elbows.add(elbow(aag, node, torus, sides));
                length += torus.majorRadius() * elbows.get(elbows.size() - 1).angle;
            } else if (node.sameSense() && node.surface() instanceof Cylinder cylinder) {
                length += aag.extent(node, cylinder.frame().z()).length();
            }
        }
        return new BentTube(
                2 * radiusOf(outer),
                radiusOf(outer) - radiusOf(inner),
                length,
                straights,
                elbows,
                ends(aag, straights));
    }

    /** Along the longest straight. */
    public Frame frame() {
        return ((Cylinder) straights.get(0).surface()).frame();
    }

    public Region outline() {
        Point2 centre = new Point2(0, 0);
        return Region.of(List.of(Contour.circle(centre, diameter / 2), Contour.circle(centre, diameter / 2 - wall)));
    }

    public StandardSection section() {
        return StandardSection.of(outline());
    }

    private static @Nullable Node largestTorus(Aag aag, boolean convex) {
        return aag.nodes().stream()
                .filter(node -> node.surface() instanceof Torus && node.sameSense() == convex)
                .max(Comparator.comparingDouble(Node::area))
                .orElse(null);
    }

    private static double radiusOf(Node node) {
        return node.surface() instanceof Torus torus
                ? torus.minorRadius()
                : node.surface() instanceof Cylinder cylinder ? cylinder.radius() : Double.NaN;
    }

    /** By Pappus, a tube's area is its girth times the length of its centre line; faces that split it do not matter. */
    private static Elbow elbow(Aag aag, Node outside, Torus torus, List<Node> sides) {
        List<Node> nodes = sides.stream()
                .filter(node -> node.equals(outside)
                        || (!node.sameSense()
                                && node.surface() instanceof Torus other
                                && other.frame().origin().distance(torus.frame().origin()) <= aag.flatness()
                                && aag.solid()
                                        .tolerance()
                                        .parallel(
                                                other.frame().z(), torus.frame().z())))
                .toList();
        double angle = outside.area() / (2 * Math.PI * torus.minorRadius() * torus.majorRadius());
        return new Elbow(nodes, torus.frame(), torus.majorRadius(), angle);
    }

    /** The flats that join an outer straight to an inner one and face along it. */
    private static List<End> ends(Aag aag, List<Node> straights) {
        List<End> ends = new ArrayList<>();
        for (Node node : aag.nodes()) {
            List<Node> beside =
                    aag.arcsOf(node).stream().map(arc -> aag.across(arc, node)).toList();
            if (node.isPlanar() && beside.size() == 2 && straights.containsAll(beside)) {
                Vec3 along = ((Cylinder) beside.get(0).surface()).frame().z();
                ends.add(new End(
                        node,
                        Math.min(
                                node.planeNormal().angle(along),
                                node.planeNormal().angle(along.negated()))));
            }
        }
        return ends;
    }
}
