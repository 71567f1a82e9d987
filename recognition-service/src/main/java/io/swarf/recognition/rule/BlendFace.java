package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Ties;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgeBreaks;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.Walls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node that has the shape of a rolling ball's track.
 *
 * <p>It leaves its supports tangentially along its tangent edges, and curves across them more tightly than they do, or the
 * other way. A cylinder in a corner of the stock counts without tangent edges, since later cuts may have taken both. A ring whose
 * arc is longer than the radius at which it is turned is a dome.
 *
 * @param tangentEdges how many such arcs it has
 */
record BlendFace(Node node, double radius, boolean convex, int tangentEdges, double length, boolean inStockCorner) {
    /** A blend curves at least this many times as tightly as its support. */
    private static final double TIGHTER = 1.2;

    /** Across a tangent edge, an analytic blend's curvature is that of its radius to within this factor. */
    private static final double ANALYTIC_SPREAD = 1.1;

    /** The radius of any other blend may vary by this factor. */
    private static final double FREE_SPREAD = 2.5;

    /** A ball's track is at most half its circumference wide, and this much more for a radius that varies. */
    private static final double WIDEST = 1.15 * Math.PI;

    /** A patch that turns through less than this is gently curved, and no blend. */
    private static final double LEAST_TURN = Math.toRadians(8);

    /** A spline with a radius above this share of the body's size is a shaped face. */
    private static final double LARGEST_FREE = 0.1;

    /** An arc that is this many times wider than it is long, or turns further than this, is a contour's. */
    private static final double CONTOUR_ASPECT = 2;

    private static final double CONTOUR_TURN = Math.toRadians(135);

    /** A turned arc that is tangent to nothing is a blend up to this share of the turned radius, then a contour. */
    private static final double TURNED_RADIUS = 0.5;

    /** A cylinder is a wall where more than this share of its tangent edges runs into tighter curves the other way. */
    private static final double ROUNDED_SHARE = 0.55;

    static @Nullable BlendFace of(PartShapes part, Node node) {
        if (node.surface() instanceof Sphere
                || (node.surface() instanceof Cone cone && cone.halfAngle() > Walls.DRAFT)) {
            return null;
        }
        List<Arc> arcs = new ArrayList<>();
        List<Double> curvatures = new ArrayList<>();

        double rounded = 0;
        for (Arc arc : part.aag.arcsOf(node)) {
            if (arc.convexity().isTangent()) {
                EdgePoint joint = EdgePoint.middle(part.aag, node, arc);
                double own = joint.curvatureAcross(part.solid);
                double support = joint.opposite().curvatureAcross(part.solid) * Math.signum(own);
                if (node.surface() instanceof Cylinder cylinder
                        && Math.abs(own) * cylinder.radius() > 1 / ANALYTIC_SPREAD
                        && -support > TIGHTER * Math.abs(own)) {
                    rounded += EdgePoint.length(part.solid, arc);
                }
                if (Math.abs(own) > TIGHTER * support) {
                    arcs.add(arc);
                    curvatures.add(own);
                }
            }
        }
        double exact = exactRadius(node.surface());
        double nominal = exact > 0 ? (node.sameSense() ? 1 : -1) / exact : tightest(part, arcs, curvatures);
        double spread = exact > 0 ? ANALYTIC_SPREAD : FREE_SPREAD;
        int tangentEdges = 0;
        double tangentLength = 0;
        double radii = 0;
        for (int i = 0; i < arcs.size(); i++) {
            double ratio = curvatures.get(i) / nominal;
            if (ratio > 1 / spread && ratio < spread) {
                double length = EdgePoint.length(part.solid, arcs.get(i));
                tangentEdges++;
                tangentLength += length;
                radii += length / Math.abs(curvatures.get(i));
            }
        }
        // A wall whose own edges were rounded meets those rounds smoothly too.
        if (rounded > ROUNDED_SHARE * tangentLength) {
            return null;
        }
        return exact > 0
                ? analytic(part, node, exact, tangentEdges)
                : free(part, node, radii / tangentLength, nominal > 0, tangentEdges, tangentLength);
    }

    /** A saddle, where a round runs into a fillet, curves both ways alike: its longer tangent edges say which it is. */
    private static double tightest(PartShapes part, List<Arc> arcs, List<Double> curvatures) {
        double convex = 0;
        double concave = 0;
        double convexLength = 0;
        double concaveLength = 0;
        for (int i = 0; i < arcs.size(); i++) {
            double curvature = curvatures.get(i);
            double length = EdgePoint.length(part.solid, arcs.get(i));
            convex = Math.max(convex, curvature);
            concave = Math.max(concave, -curvature);
            convexLength += curvature > 0 ? length : 0;
            concaveLength += curvature < 0 ? length : 0;
        }
        boolean alike = Math.max(convex, concave) <= TIGHTER * Math.min(convex, concave);
        return (alike ? Ties.exceeds(concaveLength, convexLength) : concave > convex) ? -concave : convex;
    }

    /** Whether it shapes the body more than it softens an edge. */
    boolean isContour() {
        double width = node.area() / length;
        return !inStockCorner && (width > CONTOUR_ASPECT * length || width > CONTOUR_TURN * radius);
    }

    /** The radius of a cylinder, or of a torus' tube; 0 for any other surface. */
    private static double exactRadius(Surface surface) {
        if (surface instanceof Cylinder cylinder) {
            return cylinder.radius();
        }
        return surface instanceof Torus torus ? torus.minorRadius() : 0;
    }

    private static @Nullable BlendFace analytic(PartShapes part, Node node, double radius, int tangentEdges) {
        Band band = part.bandOf(node);
        if (band == null) {
            return null;
        }
        if (node.surface() instanceof Cylinder cylinder) {
            boolean corner = node.sameSense() && isRounding(part, node, cylinder);
            boolean open = 2 * Math.PI - band.cover().widestGap() <= WIDEST;
            double length = part.aag.extent(List.of(node), cylinder.frame().z()).length();
            return corner || (open && tangentEdges > 0)
                    ? new BlendFace(node, radius, node.sameSense(), tangentEdges, length, corner)
                    : null;
        }
        double turn = 0;
        for (int face : node.faces()) {
            turn = Math.max(turn, part.solid.vRange(face).length());
        }
        boolean turnedArc = band.cover().surroundsAxis() && band.isRingOrRemnant();
        boolean small = radius <= TURNED_RADIUS * band.radii().max();

        if ((tangentEdges == 0 && !(turnedArc && small)) || turn > WIDEST || EdgeBreaks.isDome(band)) {
            return null;
        }
        return new BlendFace(
                node, radius, node.sameSense(), turnedArc ? 2 : tangentEdges, node.area() / (radius * turn), false);
    }

    /** Whether a cylinder in a corner of the stock keeps to the quarter that faces that corner. */
    private static boolean isRounding(PartShapes part, Node node, Cylinder cylinder) {
        if (!part.stock.isInCorner(cylinder)) {
            return false;
        }
        double length = part.aag.extent(List.of(node), cylinder.frame().z()).length();
        return node.area() <= (length + part.tolerance.linear()) * cylinder.radius() * Math.PI / 2;
    }

    private static @Nullable BlendFace free(
            PartShapes part, Node node, double radius, boolean convex, int tangentEdges, double tangentLength) {
        if (tangentEdges == 0) {
            return null;
        }
        double length = tangentEdges > 1 ? tangentLength / 2 : tangentLength;
        double width = node.area() / length;
        Band band = part.bandOf(node);
        boolean small = (band != null && Band.arcRadius(node.surface()) > 0)
                ? !EdgeBreaks.isDome(band)
                : radius <= LARGEST_FREE * part.aag.stock().size().length();
        boolean bends = width > LEAST_TURN * radius && small;
        boolean track = width <= WIDEST * radius && (tangentEdges > 1 || length >= width);
        return track && bends ? new BlendFace(node, radius, convex, tangentEdges, length, false) : null;
    }
}
