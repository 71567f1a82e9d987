package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgeBreaks;
import io.swarf.recognition.shape.EdgePoint;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * How a bore ends.
 *
 * @param floor the nodes that close it and lie within it; or the ledge under a lip; empty where it shares
 *     its floor with a larger cut, or ends in a dome
 */
record BoreEnd(boolean closed, Set<Node> floor) {
    private static final BoreEnd OPEN = new BoreEnd(false, Set.of());

    /** An edge from which the wall leads no further back along the axis than this sine is a side, not an end. */
    private static final double SIDE = 0.1;

    /** A lip leaves this share of the radius open, which is more than half of the area. */
    private static final double LEFT_OPEN = 0.75;

    /** The end that lies beyond the last band of a run: the lower one going forward, else the upper. */
    static BoreEnd beyond(PartShapes part, Band last, boolean forward) {
        if (part.tolerance.same(last.radii().min(), 0)) {
            boolean hollow = last.kind() != Band.Kind.CONE || last.slope() > 0 == forward;
            Band.Link link = last.link(forward);
            if (hollow && link == null && (last.kind() == Band.Kind.CONE || last.link(!forward) != null)) {
                return new BoreEnd(true, Set.of());
            }
        }
        Band.Link link = last.link(forward);
        if (link == null) {
            return unlinked(part, last, forward);
        }
        if (!link.convexity().isConcave()) {
            return OPEN;
        }
        Band floor = link.band();
        Interval radii = new Interval(0, link.radius());
        if (isLip(part, last, forward, link)) {
            return new BoreEnd(
                    false,
                    part.isFree(floor) && floor.kind() == Band.Kind.FLAT
                            ? new LinkedHashSet<>(floor.nodes())
                            : Set.of());
        }
        if (!part.isFree(floor)
                || EdgeBreaks.isDome(floor)
                || !Floors.liesWithin(part, floor.nodes(), last.axis(), radii)) {
            return new BoreEnd(true, Set.of());
        }
        boolean flat = floor.kind() == Band.Kind.FLAT;
        return new BoreEnd(true, flat ? Floors.withPieces(part, floor, radii) : new LinkedHashSet<>(floor.nodes()));
    }

    /** Whether only a bead or a fillet overhangs the end, and leaves most of it open. */
    private static boolean isLip(PartShapes part, Band last, boolean forward, Band.Link link) {
        Band bead = link.band().kind() == Band.Kind.FLAT ? link.band().neighbour(forward) : link.band();
        if (bead == null || bead.kind() != Band.Kind.TORUS || !bead.first().sameSense()) {
            return false;
        }
        Axis axis = last.axis();
        double beyond = forward ? bead.heights().min() : bead.heights().max();
        return bead.radii().min() >= LEFT_OPEN * link.radius()
                && part.isClear(axis.at(last.heights().mid()), axis.at(beyond));
    }

    /** An end without a circle is closed by a slanting or curved floor where a concave edge reaches it. */
    private static BoreEnd unlinked(PartShapes part, Band last, boolean forward) {
        Axis axis = last.axis();
        Vec3 onward = forward ? axis.direction().negated() : axis.direction();
        double end = forward ? last.heights().min() : last.heights().max();
        Set<Node> floor = new LinkedHashSet<>();
        boolean closed = false;
        for (Node node : last.nodes()) {
            for (Arc arc : part.aag.arcsOf(node)) {
                if (!arc.convexity().isConcave() || !reaches(part, arc, axis, end)) {
                    continue;
                }
                Node other = part.aag.across(arc, node);
                EdgePoint joint = EdgePoint.middle(part.aag, other, arc);
                if (joint.inward(part.solid).dot(axis.radial(joint.point()).unit()) > SIDE
                        || joint.opposite().inward(part.solid).dot(onward) > -SIDE) {
                    continue;
                }
                closed = true;
                if (part.isFree(other)
                        && Floors.liesWithin(
                                part,
                                List.of(other),
                                axis,
                                new Interval(0, last.radii().max()))) {
                    floor.add(other);
                }
            }
        }
        if (!closed || !isStopped(part, last, onward)) {
            return OPEN;
        }
        return new BoreEnd(true, isFreeDome(part, last, floor) ? Set.of() : withMiddle(part, last, floor));
    }

    /** Whether the floor is a free curve that runs on from the wall, too long for a fillet. */
    private static boolean isFreeDome(PartShapes part, Band last, Set<Node> floor) {
        Interval radii = Interval.EMPTY;
        for (Node node : floor) {
            if (node.isPlanar()
                    || part.aag.arcsOf(node).stream()
                            .anyMatch(arc -> !arc.convexity().isTangent())) {
                return false;
            }
            radii = radii.union(last.axis().radii(part.solid, node));
        }
        return !floor.isEmpty()
                && EdgeBreaks.isDome(radii, part.aag.extent(floor, last.axis().direction()));
    }

    /** A floor's rim may be a free curve that runs smoothly into the rest of it. */
    private static Set<Node> withMiddle(PartShapes part, Band last, Set<Node> rim) {
        Set<Node> floor = new LinkedHashSet<>(rim);
        for (Node node : rim) {
            for (Arc arc : part.aag.arcsOf(node)) {
                Node other = part.aag.across(arc, node);
                if (arc.convexity() == Convexity.TANGENT_CONCAVE
                        && other.isPlanar()
                        && part.isFree(other)
                        && Floors.liesWithin(
                                part,
                                List.of(other),
                                last.axis(),
                                new Interval(0, last.radii().max()))) {
                    floor.add(other);
                }
            }
        }
        return floor;
    }

    private static boolean reaches(PartShapes part, Arc arc, Axis axis, double height) {
        for (int edge : arc.edges()) {
            Interval heights = axis.heights(part.solid.edgeExtent(edge, axis.direction()));
            if (part.tolerance.same(heights.clamp(height), height)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the axis meets material within a diameter of the band's end. */
    private static boolean isStopped(PartShapes part, Band last, Vec3 onward) {
        Vec3 middle = last.axis().at(last.heights().mid());
        return !part.isClear(
                middle,
                middle.plus(
                        onward, last.heights().length() / 2 + 2 * last.radii().max()));
    }
}
