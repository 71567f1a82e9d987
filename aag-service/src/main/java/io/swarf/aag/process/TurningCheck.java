package io.swarf.aag.process;

import io.swarf.aag.process.Verdict.Fit;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.KeyedGrouping;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.aag.NodeSamples;
import io.swarf.kernel.aag.SurfaceMatch;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.kernel.profile.HexagonBar;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Judges whether a body starts on a lathe, and about which axis. The axes tried are those that most round area shares,
 * and the smallest stock's if that is a bar. A body is turned and milled if its outline round the axis is a circle, a
 * hexagon or a ring of teeth, or if it is a shaft: turned on the outside for most of its length.
 */
final class TurningCheck {
    private static final int AXES_TRIED = 3;

    /** The outline is gauged in this many directions, 15 degrees apart. */
    private static final int GAUGES = 24;

    /** The least over the greatest reach of the outline: just under a hexagon's 0.866. */
    private static final double HEXAGON = 0.86;

    /** The same for an outline that needs no turned face to count as round: above an octagon's 0.924. */
    private static final double CIRCLE = 0.93;

    /** A shaft is turned for this share of its length, and an outline with flats for this share of its way round. */
    private static final double MOSTLY = 0.5;

    /** With this share of its length turned, a body may be a shaft. */
    private static final double PARTLY = 0.3;

    /** The sine of the lead angle up to which a freeform flank is a thread's. Fastening threads stay under 6 degrees. */
    private static final double STEEPEST_LEAD = 0.2;

    private final Aag aag;
    private final Frame frame;
    private final SurfaceMatch match;
    private final List<Node> outside = new ArrayList<>();
    private double roundArea;
    private boolean whollyRound = true;
    private boolean anyCoaxial;

    private TurningCheck(Aag aag, SurfaceMatch match, Frame frame) {
        this.aag = aag;
        this.match = match;
        this.frame = frame;
        for (Node node : aag.nodes()) {
            if (isCoaxial(node)) {
                roundArea += node.area();
                anyCoaxial = true;
                if (isOutside(node)) {
                    outside.add(node);
                }
            } else if (node.isPlanar() && aag.solid().tolerance().parallel(node.planeNormal(), frame.z())) {
                roundArea += node.area();
            } else {
                whollyRound = whollyRound && isThreadFlank(node);
            }
        }
    }

    static Verdict judge(Aag aag) {
        SurfaceMatch match = new SurfaceMatch(aag.solid().tolerance(), aag.stock());
        Verdict best = null;
        for (Frame axis : axes(aag, match)) {
            Verdict verdict = new TurningCheck(aag, match, axis).judge();
            if (best == null || verdict.fit().compareTo(best.fit()) > 0) {
                best = verdict;
            }
            if (best.fit() == Fit.GOOD) {
                break;
            }
        }
        return best != null
                ? best
                : new Verdict(ProcessType.TURNED_MILLED, Fit.NONE, "", longestAxis(aag.stock()), List.of());
    }

    private static Line longestAxis(Stock stock) {
        int longest = 0;
        for (int i = 1; i < 3; i++) {
            longest = stock.size(i) > stock.size(longest) ? i : longest;
        }
        return new Line(stock.frame().origin(), stock.axis(longest));
    }

    private static List<Frame> axes(Aag aag, SurfaceMatch match) {
        List<Frame> frames = new ArrayList<>();
        List<Node> round = new ArrayList<>();
        for (Node node : aag.nodes()) {
            Frame frame = axisOf(node.surface());
            if (frame != null) {
                frames.add(frame);
                round.add(node);
            }
        }
        double[] keys = frames.stream().mapToDouble(match::axisKey).toArray();
        int[][] groups = KeyedGrouping.members(
                KeyedGrouping.groups(keys, match.keyWindow(), (a, b) -> match.coaxial(frames.get(a), frames.get(b))));
        List<Frame> axes = Arrays.stream(groups)
                .sorted(Comparator.comparingDouble(group -> -Arrays.stream(group)
                        .mapToDouble(i -> round.get(i).area())
                        .sum()))
                .limit(AXES_TRIED)
                .map(group -> frames.get(group[0]))
                .collect(Collectors.toCollection(ArrayList::new));
        if (aag.stock().shape() == Stock.Shape.BAR) {
            axes.add(aag.stock().frame());
        }
        return axes;
    }

    /** A sphere's own axis says nothing about the body, so it has none here. */
    private static @Nullable Frame axisOf(Surface surface) {
        if (surface instanceof Revolution revolution) {
            return Frame.of(revolution.origin(), revolution.axis());
        }
        return surface instanceof Axial axial && !(axial instanceof Sphere) ? axial.frame() : null;
    }

    private Verdict judge() {
        Interval heights = aag.solid().extent(frame.z());
        Vec3 centre =
                frame.origin().plus(frame.z(), heights.mid() - frame.origin().dot(frame.z()));
        // The stock's axes are the same in every pose of the body, and the sense of a face's axis is not.
        Vec3 pointer = aag.stock().frame().direction(1, 2, 4);
        Line axis = new Line(centre, frame.z().dot(pointer) < 0 ? frame.z().negated() : frame.z());
        if (whollyRound) {
            return new Verdict(ProcessType.TURNED, Fit.GOOD, "Every face is round about one axis.", axis, List.of());
        }
        if (outside.isEmpty() && aag.stock().shape() != Stock.Shape.BAR && !hasSixFlats()) {
            return new Verdict(ProcessType.TURNED_MILLED, Fit.NONE, "", axis, List.of());
        }
        double[] reaches = reaches();
        double radius = Arrays.stream(reaches).max().orElse(0);
        double evenness = Arrays.stream(reaches).min().orElse(0) / radius;
        double turnedLength = turnedLength() / heights.length();
        boolean roundOutline = evenness >= CIRCLE
                || (evenness >= HEXAGON && (!outside.isEmpty() || (anyCoaxial && hasSixFlats())))
                || turnAt(radius) >= MOSTLY;
        boolean shaft = turnedLength >= MOSTLY && heights.length() >= 2 * radius * Math.sqrt(MOSTLY);
        String reason = (roundOutline
                ? "Its outline is round about one axis, and %s of its surface can be turned."
                        .formatted(Verdict.percent(roundArea / aag.solid().area()))
                : "It is round about one axis for %s of its length.".formatted(Verdict.percent(turnedLength)));
        Fit fit = Fit.of(roundOutline || shaft, turnedLength >= PARTLY && heights.length() >= radius);
        return new Verdict(ProcessType.TURNED_MILLED, fit, reason, axis, List.of());
    }

    private Vec3 radial(Vec3 point) {
        return point.minus(frame.origin()).across(frame.z());
    }

    /** Whether a turning tool comes at most of a face from outside; at the island of a ring groove it does not. */
    private boolean isOutside(Node node) {
        List<NodeSamples.Sample> samples = aag.samples().of(node);
        double reach = aag.stock().size().length();
        long open = samples.stream()
                .filter(sample -> sample.normal().dot(radial(sample.point())) > 0
                        && aag.solid()
                                        .firstHit(
                                                sample.point(),
                                                radial(sample.point()).unit(),
                                                reach)
                                == null)
                .count();
        return open > MOSTLY * samples.size();
    }

    private boolean isCoaxial(Node node) {
        if (node.surface() instanceof Sphere sphere) {
            return radial(sphere.frame().origin()).length()
                    <= 2 * aag.solid().tolerance().linear();
        }
        Frame own = axisOf(node.surface());
        return own != null && match.coaxial(own, frame);
    }

    /** Also true of a spline that is round but was not exact enough to be recovered as such. */
    private boolean isThreadFlank(Node node) {
        return !node.isPlanar()
                && !(node.surface() instanceof Axial)
                && aag.samples()
                        .all(
                                node,
                                sample -> Math.abs(sample.normal()
                                                .dot(frame.z()
                                                        .cross(radial(sample.point()))
                                                        .unit()))
                                        <= STEEPEST_LEAD);
    }

    private boolean hasSixFlats() {
        return HexagonBar.about(aag, new Line(frame.origin(), frame.z())) != null;
    }

    /** How far the body reaches from the axis in directions all round it, starting from one of the stock's. */
    private double[] reaches() {
        Stock stock = aag.stock();
        Vec3 first = Math.abs(stock.axis(0).dot(frame.z())) < MOSTLY ? stock.axis(0) : stock.axis(1);
        first = first.across(frame.z()).unit();
        double[] reaches = new double[GAUGES];
        for (int i = 0; i < GAUGES / 2; i++) {
            Vec3 direction = first.rotated(frame.z(), 2 * Math.PI * i / GAUGES);
            Interval extent = aag.solid().extent(direction);
            reaches[i] = extent.max() - frame.origin().dot(direction);
            reaches[i + GAUGES / 2] = frame.origin().dot(direction) - extent.min();
        }
        return reaches;
    }

    /** The share of a turn over which the body's outermost radius is a turned face. */
    private double turnAt(double radius) {
        double slack = radius * (1 - Math.cos(Math.PI / GAUGES));
        return Bearings.covered(
                aag,
                outside.stream()
                        .filter(node ->
                                node.surface() instanceof Cylinder cylinder && cylinder.radius() >= radius - slack)
                        .toList(),
                frame);
    }

    /** The length along the axis over which the outside is turned most of the way round. */
    private double turnedLength() {
        List<Interval> spans = outside.stream()
                .filter(node -> Bearings.covered(aag, aag.groupOf(node), frame) > 1 - PARTLY)
                .map(node -> aag.extent(node, frame.z()))
                .sorted(Comparator.comparingDouble(Interval::min))
                .toList();
        double length = 0;
        double reached = Double.NEGATIVE_INFINITY;
        for (Interval span : spans) {
            length += Math.max(0, span.max() - Math.max(reached, span.min()));
            reached = Math.max(reached, span.max());
        }
        return length;
    }
}
