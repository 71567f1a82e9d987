package io.swarf.analysis.route;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.tolerance.Demand;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The passes of a lathe on a feature that lies round its axis, other than a drilled hole or a thread. */
final class Turning {
    static final Cutter ROUGHER = new Cutter(Cutter.Kind.TURNING_TOOL, 0, 0.8, "roughing tool");
    static final Cutter FINISHER = new Cutter(Cutter.Kind.TURNING_TOOL, 0, 0.4, "finishing tool");
    static final Cutter FINE_NOSE = new Cutter(Cutter.Kind.TURNING_TOOL, 0, 0.2, "finishing tool, fine nose");
    static final String CONTOUR = "the contour";

    /** Millimetres: a wider groove is cut with several plunges of this blade. */
    private static final double WIDEST_BLADE = 3;

    /** The bores that a carbide boring bar reaches. */
    private static final double LONGEST_BAR = 6;

    private Turning() {}

    static List<Pass> of(Task task) {
        ChosenFeature feature = task.feature();
        Solid solid = task.work().chosen().solid();
        Line axis = Objects.requireNonNull(task.work().chosen().aag().process().axis());
        double widest = 0;
        double narrowest = Double.POSITIVE_INFINITY;
        double outward = 0;
        for (int face : feature.faces()) {
            Vec3 point = solid.samples(face).get(0);
            Vec3 radial = point.minus(axis.origin()).across(axis.direction());
            widest = Math.max(widest, 2 * radial.length());
            narrowest = Math.min(narrowest, 2 * radial.length());
            outward += solid.area(face) * solid.normalAt(face, point).dot(radial.unit());
        }
        ChosenFeature parent = task.work().chosen().parentOf(feature);
        boolean inBore = parent != null && parent.isHole();
        boolean inside = inBore || outward < -task.area() * solid.tolerance().angular();
        double bore = parent != null && inBore
                ? parent.size(Dimension.DIAMETER).orElseThrow()
                : Math.max(narrowest, widest / 2);
        List<Pass> passes = new ArrayList<>();
        if (feature.is(Trait.FORM_TOOL) || task.isFormed()) {
            passes.add(groove(task, widest, inside && !feature.is(Trait.MILLED_INSIDE) ? bore : 0));
        } else if (inBore && feature.is(Trait.BEVEL) && bore < Drilling.SMALLEST_TURNED_BORE) {
            return Milling.of(task);
        } else {
            contour(task, widest, inside ? latheBar(task, bore) : null, passes);
        }
        task.addGrinding(passes, task.demand(), task.area());
        return passes;
    }

    static Cutter boringBar(Crib crib, double bore) {
        return new Cutter(
                Cutter.Kind.BORING_BAR,
                bore,
                0,
                "boring bar for " + crib.size(bore).text());
    }

    /** A lathe's bar starts from a drilled hole, so it is no thicker than the largest drill unless its reach demands. */
    static Cutter latheBar(Task task, double bore) {
        double reach = task.work().room().depthInStock(task.feature(), task.direction());
        double enough = Math.max(task.work().crib().largestDrill(), Math.ceil(reach / LONGEST_BAR));
        return boringBar(task.work().crib(), Math.min(bore, enough));
    }

    private static void contour(Task task, double diameter, @Nullable Cutter bar, List<Pass> passes) {
        Speeds speeds = task.work().speeds();
        double reach = bar == null ? 0 : task.work().room().depthInStock(task.feature(), task.direction());
        if (task.volume() > 0 && !task.feature().isEdgeFinish()) {
            double seconds = speeds.roughTurning(task.volume(), diameter);
            passes.add(new Pass(
                    bar == null ? Pass.Kind.TURN : Pass.Kind.COUNTERBORE,
                    bar == null ? ROUGHER : bar,
                    reach,
                    seconds,
                    "the bulk"));
        }
        boolean tight = task.feature().is(Trait.UNCUT)
                && task.feature().size(Dimension.RADIUS).orElse(1) < FINISHER.cornerRadius();
        Cutter finisher = bar != null ? bar : tight ? FINE_NOSE : FINISHER;
        Pass.Kind kind = bar == null ? Pass.Kind.FINISH : Pass.Kind.BORE;
        double seconds = speeds.finishTurning(task.area(), diameter);
        passes.add(new Pass(kind, finisher, reach, seconds, CONTOUR));
        Demand demand = task.demand();
        if (demand.isFine()) {
            passes.add(new Pass(
                    kind, finisher, reach, 2 * seconds, "a light cut at half the feed, for " + demand.cause()));
        }
    }

    /** {@code bore} is what an inside tool must pass through; 0 for one that works outside or on a face. */
    private static Pass groove(Task task, double diameter, double bore) {
        Crib crib = task.work().crib();
        double width =
                Math.min(WIDEST_BLADE, task.feature().size(Dimension.WIDTH).orElse(WIDEST_BLADE));
        String place = bore > 0
                ? "inside " + crib.size(bore).text()
                : task.feature().is(Trait.MILLED_INSIDE) ? "for a face" : "outside";
        Cutter blade = new Cutter(
                Cutter.Kind.GROOVING_TOOL,
                bore,
                0,
                "grooving tool, " + crib.size(width).text() + " wide, " + place);
        double reach = bore > 0 ? task.work().room().depthInStock(task.feature(), task.direction()) : 0;
        double seconds = task.work().speeds().plunging(task.volume() / width + task.area() / 2, diameter);
        return new Pass(Pass.Kind.GROOVE, blade, reach, seconds, task.isFormed() ? "an undercut" : "a groove");
    }
}
