package io.swarf.aag.process;

import io.swarf.aag.process.Verdict.Fit;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * Judges whether a body is a plate that a laser, a water jet or a router cuts out: every face is one of its two sides, a
 * wall square to them, a countersink, an edge break or the floor of lettering.
 */
final class PlateCheck {
    /** A plate is no thicker than this share of its width. */
    private static final double THICKEST = 0.25;

    /** A slope that is wider than this many thicknesses is a face of its own and no edge break. */
    private static final double WIDEST_BREAK = 1;

    /** An edge break leaves most of the wall: it takes at most this share of the thickness. */
    private static final double DEEPEST_BREAK = 0.5;

    /** Lettering is engraved up to a sixteenth of an inch deep, and never through more than this share of the plate. */
    private static final double DEEPEST_LETTERING = 1.6;

    private static final double DEEPEST_LETTERING_SHARE = 0.5;

    /** The half angle of the sharpest countersink, 60 degrees, less a margin. A steeper cone is a taper. */
    private static final double SHARPEST_COUNTERSINK = Math.toRadians(29);

    /** A letter's stroke is at most this share of the plate's width; a wider floor is a pocket's. */
    private static final double WIDEST_STROKE = 0.03;

    /** With no more than this share of the surface milled, the outline may still be cut from plate first. */
    private static final double LITTLE_MILLING = 0.05;

    /** The sine of the slope up to which a spline wall counts as square. */
    private static final double SQUARE = 2e-3;

    private final Aag aag;
    private final Vec3 normal;
    private final Interval heights;
    private final double width;
    private final double slack;

    private PlateCheck(Aag aag, Vec3 normal) {
        this.aag = aag;
        this.normal = normal;
        heights = aag.solid().extent(normal);
        Vec3 size = aag.stock().size();
        double[] sides = {size.x(), size.y(), size.z()};
        Arrays.sort(sides);
        width = sides[1];
        slack = aag.flatness();
    }

    /** @param round whether the body is wholly round about one axis */
    static Verdict judge(Aag aag, boolean round) {
        Node largest = null;
        for (Node node : aag.nodes()) {
            if (node.isPlanar() && (largest == null || node.area() > largest.area())) {
                largest = node;
            }
        }
        return largest == null
                ? Verdict.none(ProcessType.FLAT)
                : new PlateCheck(aag, largest.planeNormal()).judge(largest, round);
    }

    private Verdict judge(Node largest, boolean round) {
        List<Node> sides = aag.nodes().stream().filter(this::isSide).toList();
        // The smaller side has the countersinks and the lettering, and so lies on top.
        Node top = sides.stream()
                .filter(side -> side.planeNormal().dot(normal) < 0 && side.area() < largest.area() - slack * width)
                .max(Comparator.comparingDouble(Node::area))
                .orElse(largest);
        Line axis = new Line(aag.samples().of(top).get(0).point(), top.planeNormal());
        boolean thin = heights.length() <= THICKEST * width + slack
                && sides.stream().anyMatch(side -> side.planeNormal().dot(normal) < 0)
                && sides.contains(largest);
        if (!thin) {
            return new Verdict(ProcessType.FLAT, Fit.NONE, "", axis, sides);
        }
        double milled = 0;
        for (Node node : aag.nodes()) {
            if (!isSide(node) && !isWall(node) && !isCountersink(node) && !isEdgeBreak(node) && !isLettering(node)) {
                milled += node.area();
            }
        }
        String reason = "It is a plate, %s thick, that is %scut square through."
                .formatted(Figures.text(heights.length()), milled == 0 ? "only " : "mostly ");
        Fit fit = Fit.of(
                milled == 0 && (!round || isWasher()),
                milled <= LITTLE_MILLING * aag.solid().area());
        return new Verdict(ProcessType.FLAT, fit, reason, axis, sides);
    }

    /** A plain ring that is wider than thick is punched or cut out; a chamfered or a narrow one is parted off a bar. */
    private boolean isWasher() {
        double walls = aag.nodes().stream()
                .filter(this::isWall)
                .mapToDouble(Node::area)
                .sum();
        return aag.nodes().stream().allMatch(node -> isSide(node) || isWall(node))
                && 2 * aag.solid().volume() >= heights.length() * walls;
    }

    private boolean isLevel(Node node) {
        return node.isPlanar() && aag.solid().tolerance().parallel(node.planeNormal(), normal);
    }

    private boolean isSide(Node node) {
        return isLevel(node) && depth(node) <= slack;
    }

    /** How far a level face lies below the side that faces the same way. */
    private double depth(Node node) {
        double height = aag.extent(node, normal).mid();
        return node.planeNormal().dot(normal) > 0 ? heights.max() - height : height - heights.min();
    }

    private boolean isWall(Node node) {
        return node.isPlanar()
                ? Math.abs(node.planeNormal().dot(normal)) <= SQUARE
                : aag.samples().all(node, sample -> Math.abs(sample.normal().dot(normal)) <= SQUARE);
    }

    /** A hollow cone with an opening at its small end; the point of a blind hole has none. */
    private boolean isCountersink(Node node) {
        return node.surface() instanceof Cone cone
                && !node.sameSense()
                && cone.halfAngle() >= SHARPEST_COUNTERSINK
                && aag.solid().tolerance().parallel(cone.frame().z(), normal)
                && aag.arcsOf(node).stream().anyMatch(arc -> arc.convexity().isConvex())
                && aag.extent(node, cone.frame().z()).min()
                        > cone.apex().dot(cone.frame().z()) + slack;
    }

    private boolean isEdgeBreak(Node node) {
        if (isLevel(node)) {
            return false;
        }
        Interval own = aag.extent(node, normal);
        double rim = aag.arcsOf(node).stream().mapToDouble(aag::length).sum();
        boolean atSide = own.min() <= heights.min() + slack || own.max() >= heights.max() - slack;
        return atSide
                && own.length() <= DEEPEST_BREAK * heights.length() + slack
                && 2 * node.area() <= WIDEST_BREAK * heights.length() * rim
                && aag.arcsOf(node).stream()
                        .anyMatch(arc -> !arc.convexity().isConcave() && isWall(aag.across(arc, node)))
                && (node.isPlanar() || node.sameSense() || !(node.surface() instanceof Cylinder));
    }

    private boolean isLettering(Node node) {
        if (!isLevel(node)) {
            return false;
        }
        double rim = 0;
        for (Arc arc : aag.arcsOf(node)) {
            if (!arc.convexity().isConcave()) {
                return false;
            }
            rim += aag.length(arc);
        }
        return depth(node) <= Math.min(DEEPEST_LETTERING, DEEPEST_LETTERING_SHARE * heights.length()) + slack
                && 2 * node.area() <= WIDEST_STROKE * width * rim;
    }
}
