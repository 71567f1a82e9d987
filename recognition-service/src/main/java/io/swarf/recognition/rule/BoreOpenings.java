package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.Walls;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The {@code KEYWAY}s and {@code SLIT}s of a bore: gaps in its wall between two flats that run along it and face each
 * other, with the axis between their planes. A keyway is closed behind; a slit parts the wall.
 */
final class BoreOpenings {
    /** The widest keyway, in diameters. Standard keys take about a quarter, and up to 0.4 in the smallest shafts. */
    private static final double WIDEST_KEYWAY = 0.42;

    /** A hub takes about half of a key's height, which is at most its width. A deeper gap is a saw's. */
    private static final double DEEPEST_KEYWAY = 0.8;

    /** The widest slit, in diameters. A wider gap is the throat of an open seat. */
    private static final double WIDEST_SLIT = 1.0 / 3;

    /** A keyway's back is a flat or an arc, perhaps between two corner radii. */
    private static final int MOST_BACKS = 3;

    /** Bounds the search for pairs; a bore with more flanks is a spline. */
    private static final int MOST_FLANKS = 32;

    /** A flat that meets the wall along a line, on the side of the axis to which {@code out} points. */
    private record Flank(Node node, Vec3 out, double offset) {}

    /** @param reach from the axis to its far end */
    private record Gap(Flank first, Flank second, List<Node> backs, double reach, boolean key) {
        List<Node> nodes() {
            List<Node> nodes = new ArrayList<>(List.of(first.node, second.node));
            nodes.addAll(backs);
            return nodes;
        }

        boolean isOpposite(Gap other) {
            return first.out.dot(other.first.out) < 0
                    && Set.of(first.node.group(), second.node.group())
                            .equals(Set.of(other.first.node.group(), other.second.node.group()));
        }
    }

    private final PartShapes part;
    private final Axis axis;
    private final double radius;

    private BoreOpenings(PartShapes part, Band wall) {
        this.part = part;
        axis = wall.axis();
        radius = wall.radii().max();
    }

    static List<Proposal> of(PartShapes part, Bore bore) {
        List<Band> walls = bore.walls();
        walls.removeIf(wall -> wall.kind() != Band.Kind.CYLINDER || wall.cover().isFull());
        walls.sort(Comparator.comparingLong(wall -> Ties.rank(wall.radii().max())));
        List<Proposal> openings = new ArrayList<>(0);
        Set<Node> used = new HashSet<>();
        for (Band wall : walls) {
            new BoreOpenings(part, wall).propose(wall, used, openings);
        }
        return openings;
    }

    /** A slit that runs on beyond the bore, so that the clamp can flex, is still one cut. */
    private void propose(Band wall, Set<Node> used, List<Proposal> openings) {
        List<Gap> gaps = gaps(wall, used);
        gaps.sort(Comparator.comparing(Gap::key)
                .thenComparing(gap -> !gap.backs.isEmpty())
                .thenComparingLong(gap -> -Ties.rank(gap.reach)));
        while (!gaps.isEmpty()) {
            Gap gap = gaps.remove(0);
            Gap beyond = gap.key
                    ? null
                    : gaps.stream().filter(gap::isOpposite).findFirst().orElse(null);
            gaps.remove(beyond);
            openings.add(describe(gap, beyond));
        }
    }

    private List<Gap> gaps(Band wall, Set<Node> used) {
        List<Flank> flanks = flanks(wall);
        List<Gap> gaps = new ArrayList<>(0);
        for (Flank first : flanks.size() <= MOST_FLANKS ? flanks : List.<Flank>of()) {
            for (Flank second : flanks) {
                boolean facing = !used.contains(first.node)
                        && !used.contains(second.node)
                        && first.out.dot(second.out) > 0
                        && part.tolerance.sameDirection(
                                first.node.planeNormal(),
                                second.node.planeNormal().negated());
                Gap gap = facing ? between(first, second) : null;
                if (gap != null) {
                    used.addAll(gap.nodes());
                    gaps.add(gap);
                }
            }
        }
        return gaps;
    }

    private List<Flank> flanks(Band wall) {
        List<Flank> flanks = new ArrayList<>();
        for (Node node : wall.nodes()) {
            for (Arc arc : part.aag.arcsOf(node)) {
                Node flat = part.aag.across(arc, node);
                if (arc.convexity() != Convexity.CONVEX
                        || !flat.isPlanar()
                        || flat.onStock()
                        || !part.isFree(flat)
                        || !part.tolerance.perpendicular(flat.planeNormal(), axis.direction())) {
                    continue;
                }
                Vec3 toEdge = axis.radial(EdgePoint.middle(part.aag, node, arc).point());
                double offset = -toEdge.dot(flat.planeNormal());
                if (offset > -part.tolerance.linear() && offset < radius - part.tolerance.linear()) {
                    flanks.add(new Flank(flat, toEdge.across(flat.planeNormal()).unit(), offset));
                }
            }
        }
        return flanks;
    }

    private @Nullable Gap between(Flank first, Flank second) {
        double width = first.offset + second.offset;
        if (width <= part.tolerance.linear() || width > 2 * radius * WIDEST_KEYWAY) {
            return null;
        }
        List<Node> backs = backs(first.node, second.node);
        List<Node> nodes = new ArrayList<>(List.of(first.node, second.node));
        nodes.addAll(backs);
        double reach = part.aag.extent(nodes, first.out).max() - axis.at(0).dot(first.out);
        boolean key = !backs.isEmpty() && reach - radius <= DEEPEST_KEYWAY * width;
        boolean sound = backs.isEmpty()
                ? isFree(first.node) && isFree(second.node)
                : part.tolerance.same(first.offset, second.offset);
        return sound && (key || width <= 2 * radius * WIDEST_SLIT) ? new Gap(first, second, backs, reach, key) : null;
    }

    private Proposal describe(Gap gap, @Nullable Gap beyond) {
        List<Node> nodes = gap.nodes();
        nodes.addAll(beyond == null ? List.of() : beyond.nodes());
        Interval along = axis.heights(part.aag.extent(nodes, axis.direction()));
        Vec3 out = gap.first.out;
        Vec3 middle =
                axis.at(along.mid()).plus(gap.first.node.planeNormal(), (gap.second.offset - gap.first.offset) / 2);
        Vec3 end = part.stock.outwardSense(axis.direction(), middle);
        Proposal opening = gap.key
                ? new Proposal(FeatureType.KEYWAY, "keyway", "Two flanks and a back along a bore.")
                        .nodes(ends(nodes))
                        .at(middle.plus(out, (radius + gap.reach) / 2).plus(end, along.length() / 2), end)
                : new Proposal(FeatureType.SLIT, "slit", "Two flats, close together, that part the wall of a bore.")
                        .mouth(middle.plus(out, gap.reach), out);
        return opening.profile("RECTANGULAR")
                .nodes(nodes)
                .fromBothEnds(end)
                .size(Dimension.LENGTH, along.length())
                .size(Dimension.WIDTH, gap.first.offset + gap.second.offset)
                .size(Dimension.DEPTH, gap.reach + (beyond == null ? -radius : beyond.reach));
    }

    /** The walls that lead over inside edges from one flank to the other; none where they do not. */
    private List<Node> backs(Node from, Node to) {
        List<Node> backs = new ArrayList<>();
        for (Node at = from; at != null && backs.size() <= MOST_BACKS; ) {
            Node next = null;
            for (Arc arc : part.aag.arcsOf(at)) {
                Node other = part.aag.across(arc, at);
                if (!arc.convexity().isConcave() || other.equals(from) || backs.contains(other)) {
                    continue;
                }
                if (other.equals(to)) {
                    return backs;
                }
                // A taper key's back rises by one in a hundred.
                if (part.isFree(other) && Walls.isWall(part.solid, other, axis.direction(), Walls.DRAFT)) {
                    next = other;
                }
            }
            if (next != null) {
                backs.add(next);
            }
            at = next;
        }
        return List.of();
    }

    /** The faces that stop a keyway short and bound nothing else. */
    private List<Node> ends(List<Node> walls) {
        List<Node> ends = new ArrayList<>();
        for (Arc arc : part.aag.arcsOf(walls.get(0))) {
            Node end = part.aag.across(arc, walls.get(0));
            if (arc.convexity().isConcave()
                    && part.isFree(end)
                    && part.aag.arcsOf(end).stream()
                            .allMatch(rim -> rim.convexity().isConvex() || walls.contains(part.aag.across(rim, end)))) {
                ends.add(end);
            }
        }
        return ends;
    }

    /** Whether nothing rises from a flank: else it is the wall of a slot that the bore happens to cross. */
    private boolean isFree(Node flank) {
        return part.aag.arcsOf(flank).stream().noneMatch(arc -> arc.convexity().isConcave());
    }
}
