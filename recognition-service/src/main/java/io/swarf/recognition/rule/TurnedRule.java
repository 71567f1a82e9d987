package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.AxialProfile;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgeBreaks;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a lathe cuts outside: {@code EXTERNAL_CYLINDER}, {@code EXTERNAL_CONE} and {@code GROOVE}.
 *
 * <p>The bands must surround their axis without running on into other walls, so that a corner radius or the end of a lug
 * never counts. A short stack that stands on a larger body is left to {@link BossRule}.
 */
final class TurnedRule implements Rule {
    static final String RULE = "turned-profile";

    /** A shank's diameter is at least this share of the stock's middle side. */
    private static final double SHANK_SHARE = 0.5;

    @Override
    public void apply(PartShapes part) {
        for (AxialProfile profile : part.profiles()) {
            boolean barAxis = part.stock.isBarAxis(profile.axis());
            for (List<Band> run : profile.runs(band -> isTurned(part, band, barAxis))) {
                List<Grooves.Groove> grooves = Grooves.of(run, part.tolerance);
                if (barAxis || isLatheAxis(part, profile.axis()) || !grooves.isEmpty() || !isBoss(part, run)) {
                    propose(part, run, grooves);
                }
            }
        }
    }

    /** A turned part with a key or a lug may have a block as its smallest stock. */
    private static boolean isLatheAxis(PartShapes part, Axis axis) {
        Line lathe = part.aag.process().axis();
        return part.aag.process().type().isTurned()
                && lathe != null
                && part.tolerance.parallel(lathe.direction(), axis.direction())
                && part.tolerance.same(axis.radius(lathe.origin()), 0);
    }

    private static boolean isTurned(PartShapes part, Band band, boolean barAxis) {
        if (!part.isFree(band)) {
            return false;
        }
        return band.kind() == Band.Kind.FLAT
                || (band.facing() == Band.Facing.OUTWARD
                        && (band.isRingOrRemnant() || (barAxis && band.first().onStock()))
                        && (barAxis || band.cover().surroundsAxis()));
    }

    /** Whether every wall is a boss, and the stack is neither a stepped shaft nor alone at the end of a bar. */
    private static boolean isBoss(PartShapes part, List<Band> run) {
        int walls = 0;
        Interval heights = Interval.EMPTY;
        double radius = 0;
        for (Band band : run) {
            heights = heights.union(band.heights());
            radius = Math.max(radius, band.radii().max());
            if (Bore.isWall(band) && band.kind() != Band.Kind.SPHERE) {
                RoundBoss boss = RoundBoss.of(part, band);
                if (boss == null || isAloneAtEndOfBar(part, boss) || isShank(part, boss)) {
                    return false;
                }
                walls++;
            }
        }
        return walls == 1 || heights.length() <= 2 * radius;
    }

    /** A long cylinder that nearly fills a block's section is the shank of a fork or of a square head, unless a web holds it. */
    private static boolean isShank(PartShapes part, RoundBoss boss) {
        Vec3 size = part.aag.stock().size();
        double diameter = 2 * boss.wall().radii().max();
        double middleSide = size.x()
                + size.y()
                + size.z()
                - Math.max(size.x(), Math.max(size.y(), size.z()))
                - Math.min(size.x(), Math.min(size.y(), size.z()));
        return !boss.eye() && Ties.exceeds(boss.heights().length(), diameter) && diameter >= SHANK_SHARE * middleSide;
    }

    private static boolean isAloneAtEndOfBar(PartShapes part, RoundBoss boss) {
        if (!part.stock.isAlongBar(boss.wall().axis()) || boss.top().isEmpty()) {
            return false;
        }
        Node top = boss.top().get(0);
        return top.onStock() && part.aag.groupOf(top).size() == boss.top().size();
    }

    private static void propose(PartShapes part, List<Band> run, List<Grooves.Groove> grooves) {
        Set<Band> grooved = new HashSet<>();
        for (Grooves.Groove groove : grooves) {
            grooved.addAll(groove.bands());
        }
        List<Band> pieces = new ArrayList<>();
        for (Band band : run) {
            if (!Bore.isWall(band) || grooved.contains(band)) {
                continue;
            }
            if (!pieces.isEmpty()
                    && pieces.get(0).first().group() != band.first().group()) {
                proposeWall(part, pieces);
                pieces = new ArrayList<>();
            }
            pieces.add(band);
        }
        if (!pieces.isEmpty()) {
            proposeWall(part, pieces);
        }
        for (Grooves.Groove groove : grooves) {
            proposeGroove(part, groove);
        }
    }

    private static void proposeWall(PartShapes part, List<Band> pieces) {
        Band first = pieces.get(0);
        Band last = pieces.get(pieces.size() - 1);
        if (!first.isStraight()) {
            return;
        }
        Interval heights = first.heights().union(last.heights());
        Interval radii = first.radii().union(last.radii());
        Proposal wall;
        if (first.kind() == Band.Kind.CYLINDER) {
            heights = withBreak(withBreak(heights, first.neighbour(false)), last.neighbour(true));
            wall = new Proposal(FeatureType.EXTERNAL_CYLINDER, RULE, "An outside diameter that surrounds its axis.")
                    .size(Dimension.DIAMETER, 2 * radii.max())
                    .size(Dimension.LENGTH, heights.length())
                    .size(Dimension.AXIS_OFFSET, part.stock.offsetFromBar(first.axis()));
        } else {
            wall = new Proposal(FeatureType.EXTERNAL_CONE, RULE, "An outside cone that is too long for a chamfer.")
                    .size(Dimension.DIAMETER, 2 * radii.max())
                    .size(Dimension.SMALL_DIAMETER, 2 * radii.min())
                    .size(Dimension.LENGTH, heights.length())
                    .angle(Dimension.ANGLE, 2 * first.halfAngle());
        }
        Axis axis = first.axis();
        Vec3 out = part.stock.outwardSense(axis.direction(), axis.at(heights.mid()));
        wall.profile("CIRCULAR")
                .bands(pieces)
                .at(axis.at(out.dot(axis.direction()) > 0 ? heights.max() : heights.min()), out)
                .fromBothEnds(out);
        boolean certain = first.cover().isFull() || part.stock.isBarAxis(axis);
        part.propose(wall, certain ? Cost.PROVED : Cost.PLAIN + Cost.SLIGHT);
        List<Integer> faces = Proposal.facesOf(wall.nodes());
        for (Band piece : pieces) {
            adoptBreak(part, piece.neighbour(false), faces);
            adoptBreak(part, piece.neighbour(true), faces);
        }
    }

    /** A diameter's length runs from shoulder to shoulder, over its chamfers and blends. */
    private static Interval withBreak(Interval heights, @Nullable Band neighbour) {
        boolean edgeBreak = neighbour != null
                && EdgeBreaks.isBreak(neighbour)
                && (isFlat(neighbour.neighbour(true)) || isFlat(neighbour.neighbour(false)));
        return neighbour != null && edgeBreak ? heights.union(neighbour.heights()) : heights;
    }

    private static boolean isFlat(@Nullable Band band) {
        return band != null && band.kind() == Band.Kind.FLAT;
    }

    private static void adoptBreak(PartShapes part, @Nullable Band band, List<Integer> faces) {
        if (band != null && EdgeBreaks.isBreak(band)) {
            part.adopt(band.nodes(), faces);
        }
    }

    private static void proposeGroove(PartShapes part, Grooves.Groove groove) {
        Axis axis = groove.bands().get(0).axis();
        Vec3 middle = axis.at(groove.heights().mid());
        Proposal proposal = new Proposal(
                        FeatureType.GROOVE, RULE, "A narrow stretch where the turned radius falls and rises again.")
                .profile("CIRCULAR")
                .bands(groove.bands())
                .at(middle, part.stock.outwardSense(axis.direction(), middle))
                .size(Dimension.DIAMETER, 2 * groove.floorRadius())
                .size(Dimension.WIDTH, groove.heights().length())
                .size(Dimension.DEPTH, groove.rimRadius() - groove.floorRadius());
        part.propose(proposal, Cost.PROVED);
    }
}
