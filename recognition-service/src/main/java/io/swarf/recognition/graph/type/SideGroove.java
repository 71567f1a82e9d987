package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.aag.NodeSamples;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.Footprint;
import io.swarf.recognition.shape.Walls;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * {@code SIDE_GROOVE}: two flats that face each other across back walls, which run round a corner or lie where no tool
 * can come at them squarely. A T cutter makes it.
 */
public final class SideGroove {
    /** A wider gap, in depths of the groove, is a cavity of its own. */
    private static final double WIDEST = 8;

    /** A groove is at least this many times as long as it is deep, and as it is wide. */
    private static final double SHORTEST = 3;

    private SideGroove() {}

    /** The groove of which a flat is the larger flank, or null. */
    public static @Nullable Proposal on(Aag aag, Node flank) {
        Vec3 up = flank.planeNormal();
        Set<Node> backs = new LinkedHashSet<>();
        Set<Node> roofs = new LinkedHashSet<>();
        double length = 0;
        for (Arc arc : aag.arcsOf(flank)) {
            Node back = aag.across(arc, flank);
            if (!arc.convexity().isConcave()) {
                continue;
            }
            Node roof = Walls.isWall(aag.solid(), back, up, Walls.DRAFT) ? roofOver(aag, back, up) : null;
            if (roof == null
                    || (!roofs.isEmpty() && roofs.iterator().next().group() != roof.group())
                    || Ties.exceeds(roof.area(), flank.area())) {
                return null;
            }
            backs.add(back);
            roofs.add(roof);
            length += aag.length(arc);
        }
        if (backs.isEmpty() || (backs.stream().allMatch(Node::isPlanar) && isReachedSquarely(aag, backs))) {
            return null;
        }
        Node roof = roofs.iterator().next();
        double width = aag.extent(roof, up).mid() - aag.extent(flank, up).mid();
        double depth = depth(aag, roof, backs);
        if (!(depth > 0)
                || width <= 0
                || width > WIDEST * depth
                || length < SHORTEST * Math.max(depth, width)
                || (backs.size() == 1
                        && !backs.iterator().next().isPlanar()
                        && aag.arcsOf(flank).size() <= 2)) {
            return null;
        }
        Footprint footprint = Footprint.of(aag.solid(), backs, up);
        return new Proposal(FeatureType.SIDE_GROOVE, "side-groove", "Two flanks that face each other along a wall")
                .nodes(backs)
                .nodes(roofs)
                .nodes(List.of(flank))
                .size(Dimension.WIDTH, width)
                .size(Dimension.DEPTH, depth)
                .size(Dimension.LENGTH, length)
                .at(footprint.centre().plus(up, -width / 2), up)
                .fromBothEnds(up);
    }

    private static @Nullable Node roofOver(Aag aag, Node back, Vec3 up) {
        for (Arc arc : aag.arcsOf(back)) {
            Node other = aag.across(arc, back);
            if (arc.convexity() == Convexity.CONCAVE
                    && other.isPlanar()
                    && aag.solid().tolerance().sameDirection(other.planeNormal(), up.negated())) {
                return other;
            }
        }
        return null;
    }

    /** Whether one back wall is in plain view, and the others only end it: then it is a slot or a pocket. */
    private static boolean isReachedSquarely(Aag aag, Set<Node> backs) {
        Node largest = Collections.max(backs, Comparator.comparingLong(back -> Ties.rank(back.area())));
        for (Node back : backs) {
            if (back.planeNormal().dot(largest.planeNormal())
                    < -aag.solid().tolerance().angular()) {
                return false;
            }
        }
        NodeSamples.Sample sample = aag.samples().of(largest).get(0);
        return aag.solid().firstHit(sample.point(), sample.normal(), Double.POSITIVE_INFINITY) == null;
    }

    /** From the largest back wall to the nearest outside edge of the narrower flank that lies before it. */
    private static double depth(Aag aag, Node roof, Set<Node> backs) {
        Node back = Collections.max(backs, Comparator.comparingLong(node -> Ties.rank(node.area())));
        double depth = Double.NaN;
        for (Arc foot : aag.arcsOf(roof)) {
            if (!aag.across(foot, roof).equals(back)) {
                continue;
            }
            EdgePoint start = EdgePoint.middle(aag, roof, foot);
            for (Arc lip : aag.arcsOf(roof)) {
                Vec3 step =
                        EdgePoint.nearest(aag, roof, lip, start.point()).point().minus(start.point());
                if (lip.convexity().isConvex()
                        && step.angle(start.inward(aag.solid())) < Walls.DRAFT
                        && !(step.length() >= depth)) {
                    depth = step.length();
                }
            }
        }
        return depth;
    }
}
