package io.swarf.recognition.shape;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Edge;
import io.swarf.kernel.geometry.BSplineCurve;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Links the bands of one axis where they meet in circles, and makes bands of the flats that they meet.
 *
 * <p>A face lies left of its boundary, so a circle that it runs along counter-clockwise is its start, and one that it
 * runs along clockwise its end. Whole rings are linked first, so that they win a flat which a mere arc also touches.
 */
final class BandLinker {
    private final Aag aag;
    private final Solid solid;
    private final Axis axis;
    private final Tolerance tolerance;
    private final Map<Node, Band> bandOf = new HashMap<>();

    private BandLinker(Aag aag, Axis axis, Tolerance tolerance) {
        this.aag = aag;
        this.axis = axis;
        this.tolerance = tolerance;
        solid = aag.solid();
    }

    static void link(Aag aag, Axis axis, List<Band> bands, Tolerance tolerance) {
        BandLinker linker = new BandLinker(aag, axis, tolerance);
        for (Band band : bands) {
            for (Node node : band.nodes) {
                linker.bandOf.put(node, band);
            }
        }
        List<Band> ordered = new ArrayList<>(bands);
        ordered.sort(Comparator.comparing((Band band) -> !band.cover.isFull())
                .thenComparing(band -> !band.isRingOrRemnant())
                .thenComparingLong(band -> Ties.rank(band.radii.mid())));
        for (Band band : ordered) {
            for (Node node : band.nodes) {
                linker.linkNode(band, node);
            }
        }
    }

    private void linkNode(Band band, Node node) {
        List<Arc> arcs = new ArrayList<>(aag.arcsOf(node));
        if (arcs.size() > 2) {
            // Where several faces end a band in one circle, any scrap of a bore's floor decides, and else the longest.
            boolean hollow = band.facing == Band.Facing.INWARD;
            arcs.sort(Comparator.comparing(
                            (Arc arc) -> !(hollow && arc.convexity().isConcave()))
                    .thenComparingLong(arc -> -Ties.rank(EdgePoint.length(solid, arc))));
        }
        for (Arc arc : arcs) {
            Node other = aag.across(arc, node);
            if (!other.isPlanar() && !bandOf.containsKey(other)) {
                continue;
            }
            for (int edge : arc.edges()) {
                if (isRing(edge, band.bulge)) {
                    linkAcross(band, node, arc, edge);
                }
            }
        }
    }

    private void linkAcross(Band band, Node node, Arc arc, int edge) {
        EdgePoint joint = EdgePoint.at(aag, node, edge, 0.5);
        boolean forward = axis.radial(joint.point()).cross(joint.along()).dot(axis.direction()) < 0;
        double height = axis.height(joint.point());
        if (band.isStraight()) {
            boolean top = forward == (band.facing == Band.Facing.OUTWARD);
            if (!tolerance.same(height, top ? band.heights.max() : band.heights.min())) {
                return;
            }
        }
        Node other = aag.across(arc, node);
        Band linked = band.neighbour(forward);
        if (linked != null) {
            if (other.isPlanar()
                    && linked.first().group() == other.group()
                    && bandOf.putIfAbsent(other, linked) == null) {
                linked.nodes.add(other);
            }
            return;
        }
        Band neighbour = bandOf.get(other);
        if (other.isPlanar() && (neighbour == null || neighbour.link(!forward) != null)) {
            neighbour = flat(other, height);
        }
        if (neighbour != null && !neighbour.equals(band) && neighbour.link(!forward) == null) {
            join(forward ? band : neighbour, forward ? neighbour : band, arc, axis.radius(joint.point()), height);
        }
    }

    private Band flat(Node node, double height) {
        Band flat = new Band(Band.Kind.FLAT, axis);
        flat.nodes.add(node);
        flat.heights = new Interval(height, height);
        bandOf.putIfAbsent(node, flat);
        return flat;
    }

    private static void join(Band before, Band after, Arc arc, double radius, double height) {
        before.next = new Band.Link(after, arc.convexity(), arc.angle(), radius, height);
        after.previous = new Band.Link(before, arc.convexity(), arc.angle(), radius, height);
        for (Band band : List.of(before, after)) {
            if (band.kind() == Band.Kind.FLAT) {
                band.radii = band.radii.including(radius);
            }
        }
    }

    /** Whether an edge is a circle about the axis, or a piece of one. */
    private boolean isRing(int index, double bulge) {
        Edge edge = solid.edge(index);
        if (edge.curve() instanceof Circle circle) {
            return tolerance.parallel(circle.frame().z(), axis.direction())
                    && tolerance.same(axis.radius(circle.frame().origin()), 0);
        }
        if (!(edge.curve() instanceof BSplineCurve)) {
            return false;
        }
        Vec3 first = edge.pointAt(0);
        for (double share : new double[] {0.3, 0.55, 0.85, 1}) {
            Vec3 point = edge.pointAt(share);
            if (!tolerance.same(axis.height(point), axis.height(first))
                    || Math.abs(axis.radius(point) - axis.radius(first)) > tolerance.linear() + bulge) {
                return false;
            }
        }
        return true;
    }
}
