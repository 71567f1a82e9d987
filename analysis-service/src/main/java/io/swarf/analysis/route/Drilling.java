package io.swarf.analysis.route;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.tolerance.Demand;
import io.swarf.kernel.feature.Segment;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.TappedThread;
import io.swarf.schema.type.Dimension;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The passes that make a round hole from one end. Its least diameter is drilled, in the first set-up that holds it, and
 * each wider stretch that this end sees is opened out from that.
 */
final class Drilling {
    /** Millimetres; below this a boring bar is too frail, and a lathe uses drills and mills instead. */
    static final double SMALLEST_TURNED_BORE = 6;

    /** Millimetres on the diameter that a drill leaves for a reamer, and for a boring bar or a mill. */
    private static final double REAMING_STOCK = 0.2;

    private static final double BORING_STOCK = 1;

    /** Millimetres: one spot drill of this size starts all but the finest drills. */
    private static final double USUAL_SPOT = 6;

    /** A cone of at least this included angle, in degrees, is a countersink's. */
    private static final double LEAST_SINK = 59;

    /** An end mill opens a hole out by helical paths down to this many of the hole's diameters. */
    private static final double DEEPEST_MILLED = 3;

    private final Task task;
    private final Crib crib;
    private final Speeds speeds;
    private final ChosenFeature hole;
    private final double slack;
    private final double least;
    private final List<Pass> passes = new ArrayList<>();

    /** How far the mouth lies under the holder. */
    private final double sunk;

    private Drilling(Task task) {
        this.task = task;
        crib = task.work().crib();
        speeds = task.work().speeds();
        hole = task.feature();
        slack = task.work().chosen().aag().flatness();
        least = leastDiameter(hole);
        sunk = Math.max(0, task.reach() - hole.range(task.direction()).length());
    }

    static List<Pass> of(Task task) {
        Drilling drilling = new Drilling(task);
        drilling.plan();
        return drilling.passes;
    }

    static double leastDiameter(ChosenFeature hole) {
        return hole.size(Dimension.SMALL_DIAMETER)
                .orElse(hole.size(Dimension.DIAMETER).orElseThrow());
    }

    private void plan() {
        List<Segment> stretches = fromThisEnd();
        double depth = task.size(Dimension.DEPTH);
        // A cone that ends in a point has nothing to drill.
        if (task.first() && least > slack) {
            makeLeast(depth);
        }
        double open = Double.POSITIVE_INFINITY;
        double reached = 0;
        for (Segment stretch : stretches) {
            reached += stretch.depth();
            double widest = Math.max(stretch.diameter(), stretch.endDiameter());
            if (widest > open + slack || stretch.endDiameter() > stretch.diameter() + slack) {
                backSpotFace(stretch, reached);
            } else if (widest > least + slack) {
                openOut(stretch, reached);
            }
            open = Math.min(open, Math.min(stretch.diameter(), stretch.endDiameter()));
        }
        TappedThread thread = task.published().getThread();
        if (thread != null && task.first()) {
            double length = thread.getDepth() == null ? depth : thread.getDepth();
            String name = thread.getDesignation()
                    + (thread.getFit() == null ? "" : "-" + thread.getFit())
                    + (thread.getLeftHand() ? " LH" : "");
            passes.add(Threading.inside(task, name, thread.getDiameter(), thread.getPitch(), length, sunk + length));
        }
    }

    private List<Segment> fromThisEnd() {
        List<Segment> stretches = new ArrayList<>(hole.candidate().segments());
        if (hole.candidate().axis().dot(task.direction()) < 0) {
            Collections.reverse(stretches);
            stretches.replaceAll(stretch -> new Segment(stretch.endDiameter(), stretch.diameter(), stretch.depth()));
        }
        return stretches;
    }

    private void makeLeast(double depth) {
        TappedThread thread = task.published().getThread();
        if (thread != null && thread.getDiameter() - least < 2 * thread.getPitch()) {
            // The model may show a tapped hole at its major or minor diameter, and the drill is neither.
            double wanted = thread.getDiameter() - thread.getPitch();
            Cutter drill = least < wanted + thread.getPitch() / 4 ? crib.drill(least) : null;
            drill = drill != null ? drill : crib.drillUpTo(wanted + thread.getPitch() / 20);
            if (drill != null && wanted <= crib.largestDrill()) {
                drill(drill, depth, "for the thread");
                return;
            }
        }
        Demand demand = demandAt(least);
        Cutter exact = crib.drill(least);
        Cutter near = exact != null ? exact : crib.drillNear(least);
        Cutter reamer = demand.located() ? null : crib.reamer(least);
        if (demand.isFine() && reamer != null && !isFlatBottomed()) {
            drill(
                    orSpecial(crib.drillUpTo(least - Math.min(REAMING_STOCK, least / 20))),
                    depth,
                    "leaves stock to ream");
            add(Pass.Kind.REAM, reamer, depth, speeds.reaming(depth, least), "for " + demand.cause());
        } else if (demand.isFine()) {
            pilot(depth);
            bore(least, depth, depth, "for " + demand.cause());
        } else if (near != null || !canOpenOut(least, depth)) {
            drill(
                    orSpecial(near),
                    depth,
                    exact != null || near == null ? "to size" : "the nearest to " + Figures.text(least) + " mm");
            if (isFlatBottomed()) {
                Cutter mill = crib.endMill(least, sunk + depth);
                add(
                        Pass.Kind.COUNTERBORE,
                        mill,
                        depth,
                        speeds.drilling(least / 3, mill.diameter()),
                        "flattens the bottom");
            }
        } else {
            pilot(depth);
            bore(
                    least,
                    depth,
                    depth,
                    least > crib.largestDrill() ? "wider than the largest drill" : "no drill has this size");
        }
        task.addGrinding(passes, demand, Math.PI * least * depth);
    }

    /** Drills, and roughs out what the largest drill leaves. */
    private void pilot(double depth) {
        double wanted = least - Math.min(BORING_STOCK, least / 10);
        Cutter drill = orSpecial(crib.drillUpTo(wanted));
        boolean shallow = !task.spun() && depth < drill.diameter() / 2;
        if (!shallow) {
            drill(drill, depth, "a pilot");
        }
        if (shallow || drill.diameter() < wanted - BORING_STOCK) {
            rough(shallow ? 0 : drill.diameter(), least, depth, depth, "opens the bore out");
        }
    }

    private void drill(Cutter drill, double depth, String reason) {
        Cutter spot = crib.spotDrill(Math.min(USUAL_SPOT, 2 * drill.diameter()));
        add(Pass.Kind.SPOT, spot, 1, speeds.drilling(1, spot.diameter()), "starts the drills true");
        add(
                Pass.Kind.DRILL,
                drill,
                depth + drill.diameter() / 3,
                speeds.drilling(depth + drill.diameter() / 3, drill.diameter()),
                reason);
    }

    private void openOut(Segment stretch, double reached) {
        double diameter = stretch.diameter();
        double narrowing = diameter - stretch.endDiameter();
        if (narrowing <= slack) {
            Demand demand = demandAt(diameter);
            rough(least, diameter, stretch.depth(), reached, "the wider diameter");
            if (demand.isFine()) {
                bore(diameter, stretch.depth(), reached, "for " + demand.cause());
                task.addGrinding(passes, demand, Math.PI * diameter * stretch.depth());
            }
            return;
        }
        double angle = 2 * Math.toDegrees(Math.atan2(narrowing / 2, stretch.depth()));
        String degrees = Figures.text(angle, 1) + " degrees";
        if (turnsInside()) {
            bore(diameter, stretch.depth() + narrowing / 2, reached, "a cone");
        } else if (angle >= LEAST_SINK) {
            add(
                    Pass.Kind.COUNTERSINK,
                    Cutter.of(Cutter.Kind.COUNTERSINK, degrees),
                    reached,
                    speeds.reaming(stretch.depth(), diameter),
                    "a cone");
        } else {
            add(
                    Pass.Kind.REAM,
                    Cutter.of(Cutter.Kind.TAPER_REAMER, degrees),
                    reached,
                    speeds.reaming(stretch.depth(), diameter),
                    "a taper");
        }
    }

    private void rough(double from, double to, double length, double reached, String reason) {
        double volume = Math.PI / 4 * (to * to - from * from) * length;
        if (turnsInside()) {
            add(
                    Pass.Kind.COUNTERBORE,
                    bar(),
                    reached,
                    speeds.roughTurning(volume, to) + speeds.finishTurning(Math.PI * to * length, to),
                    reason);
        } else {
            Cutter mill = millFor(to, reached);
            double seconds = speeds.roughing(volume, mill, sunk + reached)
                    + speeds.sweeping(Math.PI * to * length, mill, sunk + reached, Milling.WALL_STRIP);
            add(Pass.Kind.COUNTERBORE, mill, reached, seconds, reason);
        }
    }

    /** A tolerance takes a boring bar; an odd size alone is milled. */
    private void bore(double diameter, double length, double reached, String reason) {
        double area = Math.PI * diameter * length;
        boolean fine = demandAt(diameter).isFine();
        if (turnsInside() || (diameter >= SMALLEST_TURNED_BORE && (fine || length > DEEPEST_MILLED * diameter))) {
            add(
                    Pass.Kind.BORE,
                    turnsInside() ? bar() : Turning.boringBar(crib, diameter),
                    reached,
                    speeds.finishTurning(area, diameter),
                    reason);
        } else if (fine && length > DEEPEST_MILLED * diameter) {
            add(
                    Pass.Kind.REAM,
                    crib.special(Cutter.Kind.REAMER, diameter),
                    reached,
                    speeds.reaming(length, diameter),
                    reason);
        } else {
            Cutter mill = millFor(diameter, reached);
            add(
                    Pass.Kind.BORE,
                    mill,
                    reached,
                    speeds.sweeping(area, mill, sunk + reached, Milling.WALL_STRIP / 2),
                    reason);
        }
    }

    /** A stretch that this end does not see is the other end's, or a relief's, unless a form tool has to reach it. */
    private void backSpotFace(Segment stretch, double reached) {
        if (task.isFormed() && task.first()) {
            double diameter = Math.max(stretch.diameter(), stretch.endDiameter());
            Cutter tool = turnsInside() ? bar() : Cutter.of(Cutter.Kind.BACK_SPOT_FACER, crib.size(diameter));
            add(
                    Pass.Kind.FORM,
                    tool,
                    reached,
                    speeds.reaming(stretch.depth(), diameter),
                    "a stretch that is wider than the way to it");
        }
    }

    private Cutter millFor(double diameter, double reached) {
        return crib.endMill(
                Math.min(Milling.usualDiameter(task.work(), sunk + reached), Milling.SLACK * Milling.SLACK * diameter),
                sunk + reached);
    }

    private Cutter bar() {
        return Turning.latheBar(task, least);
    }

    private boolean turnsInside() {
        return task.spun() && least >= SMALLEST_TURNED_BORE;
    }

    private boolean canOpenOut(double diameter, double depth) {
        return diameter >= SMALLEST_TURNED_BORE || (depth <= DEEPEST_MILLED * diameter && diameter > BORING_STOCK);
    }

    private Cutter orSpecial(@Nullable Cutter drill) {
        return drill != null ? drill : crib.special(Cutter.Kind.DRILL, least);
    }

    private boolean isFlatBottomed() {
        Vec3 axis = hole.candidate().axis();
        for (int face : hole.faces()) {
            if (task.work().chosen().looksAlong(face, axis)
                    && task.work().chosen().cornerOf(face).dot(axis)
                            <= hole.range(axis).min() + slack) {
                return true;
            }
        }
        return false;
    }

    private Demand demandAt(double diameter) {
        List<Integer> walls = new ArrayList<>(hole.faces());
        walls.removeIf(face -> !(task.work().chosen().solid().face(face).surface() instanceof Cylinder wall)
                || Math.abs(2 * wall.radius() - diameter) > slack);
        return walls.isEmpty() ? Demand.NONE : task.work().tolerances().on(walls);
    }

    private void add(Pass.Kind kind, Cutter cutter, double depth, double seconds, String reason) {
        passes.add(new Pass(kind, cutter, sunk + depth, seconds, reason));
    }
}
