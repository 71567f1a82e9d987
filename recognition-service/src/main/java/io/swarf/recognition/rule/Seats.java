package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Interval;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.NodeLoop;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds counterbores that other cuts have opened: a wider wall with a shoulder round a whole bore, which runs out to an
 * edge between two flats, or whose shoulder is level with the floor of another cavity.
 */
final class Seats {
    /** A spot face for a washer is at most this many times its bore. */
    private static final double WIDEST = 3;

    /** A seat that runs out further than this many of its radii is a slot with a hole in it. */
    private static final double RUN_OUT = 2;

    /** The wall holds about half of the screw's head. */
    private static final double WIDEST_GAP = Math.toRadians(200);

    /** A shoulder, a wall and two flats, with their fillets and some to spare. */
    private static final int MOST_NODES = 12;

    /** The share of a shoulder's rim that may be walled, and it still be open. */
    private static final double OPEN = 0.95;

    /**
     * @param bands from the shoulder out to the wall
     * @param nodes all that the seat alone has
     */
    record Seat(List<Band> bands, Set<Node> nodes) {}

    private Seats() {}

    /** The seat beyond one end of a bore's run, or null. */
    static @Nullable Seat beyond(PartShapes part, Band last, boolean forward) {
        Band.Link mouth = last.link(forward);
        if (mouth == null || !last.cover().isFull() || !mouth.convexity().isConvex()) {
            return null;
        }
        Band shoulder = mouth.band();
        List<Band> bands = new ArrayList<>(List.of(shoulder));
        Band.Link link = shoulder.kind() == Band.Kind.FLAT ? shoulder.link(forward) : null;
        if (link != null && link.convexity().isConcave() && link.band().kind() == Band.Kind.TORUS) {
            bands.add(link.band());
            link = link.band().link(forward);
        }
        if (link == null || !link.convexity().isConcave()) {
            return null;
        }
        Band wall = link.band();
        bands.add(wall);
        if (wall.kind() != Band.Kind.CYLINDER
                || wall.facing() != Band.Facing.INWARD
                || wall.cover().widestGap() > WIDEST_GAP
                || wall.radii().max() > WIDEST * last.radii().min()
                || !bands.stream().allMatch(part::isFree)) {
            return null;
        }
        List<Node> cavity = cavity(part, shoulder.first());
        NodeLoop rim = NodeLoop.outer(NodeLoop.of(part.aag, shoulder.first()));
        if (cavity.size() <= MOST_NODES
                && rim != null
                && rim.concaveShare(part.solid) < OPEN
                && Floors.liesWithin(
                        part,
                        cavity,
                        wall.axis(),
                        new Interval(0, RUN_OUT * wall.radii().max()))) {
            Set<Node> nodes = new LinkedHashSet<>(cavity);
            nodes.addAll(wall.nodes());
            return new Seat(bands, nodes);
        }
        return wall.isRingOrRemnant() && wall.cover().surroundsAxis()
                ? new Seat(bands, new LinkedHashSet<>(wall.nodes()))
                : null;
    }

    /** What inside edges tie to the shoulder; the search stops once that is too much. */
    private static List<Node> cavity(PartShapes part, Node shoulder) {
        List<Node> cavity = new ArrayList<>(List.of(shoulder));
        for (int i = 0; i < cavity.size() && cavity.size() <= MOST_NODES; i++) {
            for (Arc arc : part.aag.arcsOf(cavity.get(i))) {
                Node other = part.aag.across(arc, cavity.get(i));
                if (arc.convexity().isConcave() && !cavity.contains(other)) {
                    cavity.add(other);
                }
            }
        }
        return cavity;
    }
}
