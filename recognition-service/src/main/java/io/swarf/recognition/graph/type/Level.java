package io.swarf.recognition.graph.type;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Span;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.cut.Blends;
import io.swarf.recognition.graph.cut.CutReach;
import io.swarf.recognition.shape.ContourShape;
import io.swarf.recognition.shape.Footprint;
import io.swarf.recognition.shape.LoopContour;
import io.swarf.recognition.shape.NodeLoop;
import io.swarf.recognition.shape.SlotPath;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Names and measures a floor with whatever walls rise from it: a {@code POCKET} where they surround air, a {@code
 * PATH_SLOT} where they keep one distance, and a {@code STEP} where they only stand beside it. It is measured at the floor,
 * as if its fillets were sharp corners.
 */
public final class Level {
    /** Walls that turn less than this on the whole surround neither air nor material. */
    private static final double CLEAR_TURN = Math.toRadians(60);

    private final Aag aag;
    private final Basin basin;
    private final Frame frame;
    private final List<NodeLoop> loops;
    private final NodeLoop outer;
    private final Contour contour;
    /** The stretches of the floor's edge along which walls rise. */
    private final List<List<Span>> feet = new ArrayList<>();

    public Level(Aag aag, Basin basin) {
        this.aag = aag;
        this.basin = basin;
        Vec3 up = basin.floor().planeNormal();
        frame = Frame.of(
                up.times(aag.extent(basin.floor(), up).mid()),
                up,
                aag.stock().axis(Math.abs(up.dot(aag.stock().axis(0))) < 0.8 ? 0 : 1));
        loops = NodeLoop.of(aag, basin.floor());
        outer = Objects.requireNonNull(NodeLoop.outer(loops));
        contour = LoopContour.of(aag.solid(), outer, frame);
        if (!basin.closed()) {
            findFeet();
        }
    }

    public boolean hasContour() {
        return contour.area() > 0;
    }

    /** From the floor to the rim. */
    public double depth() {
        return CutReach.rim(aag, basin.risers(), frame.z()) - frame.origin().dot(frame.z());
    }

    /** The area of its walls, over that of upright ones along the whole of their foot. */
    public double overreach() {
        double foot =
                feet.stream().mapToDouble(spans -> new Contour(spans).length()).sum();
        return basin.risers().stream().mapToDouble(Node::area).sum() / (foot * depth());
    }

    /** How many separate runs of wall rise from it. */
    public int runs() {
        return Math.max(1, feet.size());
    }

    /** The slot along a path that it is, with the walls of its core if it has one; else null. */
    public @Nullable Proposal asPath(Function<NodeLoop, List<Node>> wallsOn) {
        SlotPath path = basin.closed()
                ? SlotPath.within(contour)
                : feet.size() == 2 ? SlotPath.between(feet.get(0), feet.get(1)) : null;
        List<Node> core = List.of();
        for (NodeLoop loop : path == null && basin.closed() && loops.size() == 2 ? loops : List.<NodeLoop>of()) {
            if (loop.area() < 0 && loop.concaveShare(aag.solid()) > 0.5) {
                path = SlotPath.round(contour, LoopContour.of(aag.solid(), loop, frame));
                core = wallsOn.apply(loop);
            }
        }
        return path == null
                ? null
                : placed(
                        path.proposal(setBack()).nodes(core),
                        ContourShape.of(contour, aag.solid().tolerance()));
    }

    /** {@code enclosed} says that walls stand all round it, if not all on it. */
    public Proposal asLevel(boolean enclosed) {
        ContourShape shape = ContourShape.of(contour, aag.solid().tolerance());
        if (basin.closed()) {
            return placed(
                    shape.describe(
                            new Proposal(
                                    FeatureType.POCKET, "floor-contour", "A floor with walls that rise all around it"),
                            setBack()),
                    shape);
        }
        List<Span> foot = feet.size() == 1 ? feet.get(0) : List.of();
        if (foot.size() == 3 && isRoundEnd(foot)) {
            Point2 outward = foot.get(2).tangentAt(0);
            double length = contour.extent(outward).length() + setBack();
            if (length > depth()) {
                return placed(CurvedSlot.roundEnded(length, 2 * (foot.get(1).radius() + setBack())), shape);
            }
        }
        Proposal proposal = enclosed
                ? new Proposal(FeatureType.POCKET, "level", "A floor within the walls of a deeper cavity")
                : surroundsAir()
                        ? new Proposal(FeatureType.POCKET, "open-pocket", "A floor with walls around part of it")
                        : new Proposal(
                                FeatureType.STEP, "contoured-step", "A floor beside a wall that follows a contour");
        List<Node> bottom = new ArrayList<>(basin.slopes());
        bottom.removeIf(Node::isPlanar);
        bottom.add(basin.floor());
        double first = aag.extent(
                        bottom, frame.direction(shape.along().x(), shape.along().y(), 0))
                .length();
        double second = aag.extent(
                        bottom,
                        frame.direction(-shape.along().y(), shape.along().x(), 0))
                .length();
        List<Node> hollow = new ArrayList<>(basin.walls());
        hollow.removeIf(wall -> wall.sameSense() || !(wall.surface() instanceof Cylinder));
        proposal.profile(ContourShape.GENERAL)
                .size(Dimension.LENGTH, Math.max(first, second))
                .size(Dimension.WIDTH, Math.min(first, second))
                .optional(Dimension.CORNER_RADIUS, Blends.leastRadius(hollow));
        return placed(proposal, shape);
    }

    /** Open levels on one plane as one, measured round all their floors. */
    public static Proposal together(List<Level> bays) {
        Level first = bays.get(0);
        Vec3 up = first.frame.z();
        Footprint footprint = Footprint.of(
                first.aag.solid(), bays.stream().map(bay -> bay.basin.floor()).toList(), up);
        double depth = bays.stream().mapToDouble(Level::depth).max().orElseThrow();
        return new Proposal(
                        FeatureType.STEP,
                        "contoured-step",
                        "A floor in several bays, beside a wall that follows a contour")
                .profile(ContourShape.GENERAL)
                .size(Dimension.LENGTH, footprint.length())
                .size(Dimension.WIDTH, footprint.width())
                .size(Dimension.DEPTH, depth)
                .mouth(footprint.centre().plus(up, depth), up);
    }

    private Proposal placed(Proposal proposal, ContourShape shape) {
        double depth = depth();
        return proposal.nodes(basin.nodes())
                .size(Dimension.DEPTH, depth)
                .optional(Dimension.FLOOR_RADIUS, Blends.leastRadius(basin.slopes()))
                .optional(
                        Dimension.DRAFT_ANGLE,
                        draft() > aag.solid().tolerance().angular() ? Math.toDegrees(draft()) : 0)
                .mouth(frame.toWorld(shape.centre().x(), shape.centre().y(), depth), frame.z());
    }

    private static boolean isRoundEnd(List<Span> foot) {
        return !foot.get(0).isArc()
                && !foot.get(2).isArc()
                && Math.abs(foot.get(1).sweep() - Math.PI) < ContourShape.TANGENT
                && Math.abs(foot.get(1).tangentAt(1).turnTo(foot.get(2).tangentAt(0))) < ContourShape.TANGENT
                && Math.abs(foot.get(0).tangentAt(1).turnTo(foot.get(1).tangentAt(0))) < ContourShape.TANGENT;
    }

    private void findFeet() {
        Set<Node> risers = Set.copyOf(basin.risers());
        int count = outer.edges().size();
        IntPredicate rises = i -> outer.arcs().get(i % count).convexity().isConcave()
                && risers.contains(aag.across(outer.arcs().get(i % count), basin.floor()));
        int start = 0;
        while (start < count && rises.test(start)) {
            start++;
        }
        List<Coedge> run = new ArrayList<>();
        for (int i = start; i <= start + count; i++) {
            if (i < start + count && rises.test(i)) {
                run.add(outer.edges().get(i % count));
            } else if (!run.isEmpty()) {
                feet.add(Contour.merged(
                        LoopContour.spans(aag.solid(), run, frame),
                        4 * aag.solid().tolerance().linear()));
                run = new ArrayList<>();
            }
        }
    }

    /** Whether the foot of the walls turns towards the floor on the whole, or two walls face each other across it. */
    private boolean surroundsAir() {
        double turn = 0;
        for (List<Span> foot : feet) {
            for (int i = 0; i < foot.size(); i++) {
                turn += foot.get(i).sweep()
                        + (i > 0
                                ? foot.get(i - 1)
                                        .tangentAt(1)
                                        .turnTo(foot.get(i).tangentAt(0))
                                : 0);
            }
        }
        if (Math.abs(turn) >= CLEAR_TURN) {
            return turn > 0;
        }
        for (List<Span> foot : feet) {
            for (List<Span> other : feet) {
                Point2 chord = foot.get(foot.size() - 1)
                        .end()
                        .minus(foot.get(0).start())
                        .unit();
                if (chord.dot(other.get(other.size() - 1)
                                        .end()
                                        .minus(other.get(0).start())
                                        .unit())
                                < -Math.cos(CLEAR_TURN)
                        && chord.cross(other.get(0).start().minus(foot.get(0).start())) > 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** How far the floor's edge lies from the corner that its fillets took. */
    private double setBack() {
        return Blends.leastRadius(basin.slopes()) * Math.tan((Math.PI / 2 - draft()) / 2);
    }

    /** The least lean of the flat walls. */
    private double draft() {
        double least = Double.POSITIVE_INFINITY;
        for (Node wall : basin.walls().isEmpty() ? basin.slopes() : basin.walls()) {
            least = wall.isPlanar()
                    ? Math.min(least, Math.asin(Math.abs(wall.planeNormal().dot(frame.z()))))
                    : least;
        }
        return Double.isFinite(least) ? least : 0;
    }
}
