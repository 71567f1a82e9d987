package io.swarf.analysis.route;

import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.tolerance.Demand;
import io.swarf.kernel.math.Figures;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The passes that mill a feature from one direction: roughing, then finishing its floors, walls, corners and slopes. */
final class Milling {
    /** A mill that just fills a corner or a slot chatters, so it is at most this share of the room. */
    static final double SLACK = 0.9;

    /** The diameters of reach for which a mill is chosen, where there is room. */
    static final double WANTED_REACH = 4;

    /** Millimetres: the usual roughing mill, and the least that is chosen without need. */
    private static final double USUAL_MILL = 16;

    private static final double SMALL_MILL = 3;

    /** Cubic millimetres above which a cut is roughed with the smallest face mill, given this many diameters of room. */
    private static final double HOGGED_VOLUME = 250_000;

    private static final double ROOM_TO_RAMP = 2;

    /** Strips of a finishing cut, as shares of the diameter: on a floor, on a wall, and with a ball. */
    static final double FLOOR_STRIP = 0.6;

    static final double WALL_STRIP = 1;
    private static final double BALL_STRIP = 0.06;

    /** Millimetres of slope that a chamfer mill or a corner rounder cuts in one go. */
    private static final double TALLEST_FORM = 10;

    /** The diameter at which a chamfer mill, a rounder or an engraver is taken to cut. */
    private static final double FORM_DIAMETER = 6;

    private final Task task;
    private final Crib crib;
    private final Speeds speeds;
    private final Slopes slopes;
    private final double reach;
    private final List<Pass> passes = new ArrayList<>();

    private Milling(Task task) {
        this.task = task;
        crib = task.work().crib();
        speeds = task.work().speeds();
        slopes = new Slopes(task.work().chosen(), task.feature(), task.direction());
        reach = task.reach();
    }

    static List<Pass> of(Task task) {
        Milling milling = new Milling(task);
        milling.plan();
        return milling.passes;
    }

    /** The diameter that suits a body's size and a reach, where nothing is in the way. */
    static double usualDiameter(Work work, double reach) {
        double forSize = Math.min(USUAL_MILL, work.blank().tight().size(1) / 3);
        return Math.max(Math.max(SMALL_MILL, forSize), reach / WANTED_REACH);
    }

    private void plan() {
        ChosenFeature feature = task.feature();
        if (feature.is(Trait.LETTERING) && !feature.is(Trait.PROTRUSION)) {
            double strokes = task.area() / (2 * task.size(Dimension.DEPTH));
            add(
                    Pass.Kind.ENGRAVE,
                    Cutter.of(Cutter.Kind.ENGRAVER, ""),
                    speeds.following(strokes, 1, 0),
                    "the lettering");
            return;
        }
        if (isOpenFlat()) {
            Cutter mill = crib.faceMill(task.size(Dimension.WIDTH));
            add(
                    Pass.Kind.FACE,
                    mill,
                    Facing.seconds(speeds, mill, task.area(), task.volume() / task.area()),
                    "an open flat");
        } else if (!(feature.isEdgeFinish() && formSlopes())) {
            millShape();
        }
        task.addGrinding(passes, task.demand(), task.area());
    }

    private boolean isOpenFlat() {
        return task.feature().is(Trait.FACING)
                && slopes.floors() > 0
                && task.size(Dimension.WIDTH) > USUAL_MILL
                && !task.demand().isFine()
                && task.feature().borders().stream().allMatch(Border::convex);
    }

    private void millShape() {
        double usual = usualDiameter(task.work(), reach);
        double room = SLACK * task.work().room().gap(task.feature(), task.direction(), usual / SLACK);
        double largest = Objects.requireNonNullElse(task.published().getLargestTool(), Double.POSITIVE_INFINITY);
        double corner = 2 * slopes.cornerRadius();
        // Where the corners set the largest tool, a thicker one still clears the middle.
        boolean cornersLimit = corner <= largest / SLACK && task.size(Dimension.WIDTH) > 2 * corner;
        double wide = cornersLimit
                ? Math.min(room, task.size(Dimension.WIDTH) / 2)
                : Math.min(room, SLACK * Math.min(largest, corner));
        Cutter rougher = crib.endMill(wide, reach);
        Cutter hogger = crib.faceMill(0);
        double open = ROOM_TO_RAMP * hogger.diameter();
        if (task.volume() > HOGGED_VOLUME && task.work().room().gap(task.feature(), task.direction(), open) >= open) {
            add(Pass.Kind.ROUGH, hogger, speeds.roughing(task.volume(), hogger, reach), "the bulk");
        } else if (task.volume() > 0) {
            add(Pass.Kind.ROUGH, rougher, speeds.roughing(task.volume(), rougher, reach), "the bulk");
        }
        double tight = Math.min(wide, SLACK * Math.min(largest, corner));
        if (slopes.isSharp()) {
            tight = Math.min(tight, Math.max(SMALL_MILL, reach / WANTED_REACH));
        }
        Cutter finisher = crib.endMill(tight, reach);
        double floorRadius = task.feature().size(Dimension.FLOOR_RADIUS).orElse(0);
        boolean bullNose = floorRadius > 0
                && floorRadius <= slopes.hollowRadius() / SLACK
                && slopes.hollowRadius() * SLACK <= floorRadius
                && 2 * floorRadius < finisher.diameter()
                && slopes.walls() > 0;
        if (bullNose) {
            finish(finisher.withCornerRadius(crib.size(floorRadius)), "walls and floor, with the floor's radius");
        } else if (finisher.diameter() < rougher.diameter() / 2) {
            finish(rougher, "walls and floors");
            double area = Math.max(
                    slopes.corners(),
                    4
                            * rougher.diameter()
                            * task.feature().range(task.direction()).length());
            double layers = rougher.diameter() / finisher.diameter();
            add(
                    Pass.Kind.FINISH,
                    finisher,
                    speeds.sweeping(task.share() * area * layers, finisher, reach, WALL_STRIP),
                    corners(finisher));
        } else {
            finish(finisher, slopes.isSharp() ? "walls and floors, " + sharpCorners(finisher) : "walls and floors");
        }
        if (slopes.slopes() > 0 && !bullNose && !formSlopes()) {
            Cutter ball = crib.ballMill(Math.min(Math.min(room, largest), 2 * slopes.hollowRadius()), reach);
            double strip = task.demand().isFine() ? BALL_STRIP / 2 : BALL_STRIP;
            add(
                    Pass.Kind.FINISH,
                    ball,
                    speeds.sweeping(task.share() * slopes.slopes(), ball, reach, strip),
                    "slopes and curves");
        }
    }

    private String corners(Cutter finisher) {
        return slopes.isSharp() ? "the corners, " + sharpCorners(finisher) : "the corners";
    }

    private static String sharpCorners(Cutter finisher) {
        return "leaving a radius of " + Figures.text(finisher.diameter() / 2) + " mm where the model is sharp";
    }

    private void finish(Cutter mill, String reason) {
        double area = task.share() * (slopes.floors() / FLOOR_STRIP + slopes.walls() / WALL_STRIP);
        if (area == 0) {
            return;
        }
        double seconds = speeds.sweeping(area, mill, reach, 1);
        add(Pass.Kind.FINISH, mill, seconds, reason);
        Demand demand = task.demand();
        if (demand.isFine()) {
            add(Pass.Kind.FINISH, mill, 2 * seconds, "a light cut at half the feed, for " + demand.cause());
        }
    }

    /** Adds the pass of a chamfer mill or a corner rounder, if one makes all the slopes along a level path. */
    private boolean formSlopes() {
        ChosenFeature feature = task.feature();
        double height = feature.range(task.direction()).length();
        if (slopes.slopes() == 0
                || height > TALLEST_FORM
                || task.share() < 1
                || (feature.isEdgeFinish() && slopes.walls() > 0)) {
            return false;
        }
        double angle = slopes.pointAngle();
        double seconds = speeds.following(slopes.slopes() / height, FORM_DIAMETER, 0);
        if (Math.abs(angle - 90) < 1 || Math.abs(angle - 60) < 1 || Math.abs(angle - 120) < 1) {
            Cutter mill = Cutter.of(Cutter.Kind.CHAMFER_MILL, Math.round(angle / 30) * 30 + " degrees");
            add(Pass.Kind.CHAMFER, mill, seconds, feature.isEdgeFinish() ? "the edges" : "the sloping flanks");
            return true;
        }
        double radius = feature.size(Dimension.RADIUS).orElse(0);
        if (feature.isEdgeFinish() && !feature.is(Trait.UNCUT) && Math.abs(height - radius) < (1 - SLACK) * radius) {
            add(
                    Pass.Kind.CHAMFER,
                    Cutter.of(Cutter.Kind.CORNER_ROUNDER, "").withCornerRadius(crib.size(radius)),
                    seconds,
                    "the edges");
            return true;
        }
        return false;
    }

    private void add(Pass.Kind kind, Cutter cutter, double seconds, String reason) {
        passes.add(new Pass(kind, cutter, reach, seconds, reason));
    }
}
