package io.swarf.analysis.route;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.kernel.math.Figures;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.List;

/** The passes of tools that have their cut's own shape. They are named by the sizes that the cut gives them. */
final class Forming {
    /** Such a tool is taken to remove stock as fast as an end mill of this diameter, in millimetres. */
    private static final double LIKE_END_MILL = 5;

    private Forming() {}

    static List<Pass> of(Task task) {
        ChosenFeature feature = task.feature();
        Crib crib = task.work().crib();
        Speeds speeds = task.work().speeds();
        double reach = task.reach();
        double volume = task.volume();
        List<Pass> passes = new ArrayList<>();
        if (feature.is(Trait.FORM_TOOL) && feature.is(Trait.MILLED_INSIDE)) {
            // The shank needs a slot to run in, which is about half of the cut.
            volume /= 2;
            Cutter mill = crib.endMill(
                    Math.min(Milling.usualDiameter(task.work(), reach), task.size(Dimension.WIDTH)), reach);
            passes.add(new Pass(
                    Pass.Kind.ROUGH,
                    mill,
                    reach,
                    speeds.roughing(volume, mill, reach),
                    "the slot for the form tool's shank"));
        }
        Cutter like = Cutter.of(Cutter.Kind.END_MILL, crib.size(LIKE_END_MILL));
        double seconds = speeds.roughing(volume, like, 0) + speeds.sweeping(task.area(), like, 0, Milling.WALL_STRIP);
        if (feature.is(Trait.TOOTHED)) {
            Cutter cutter = Cutter.of(Cutter.Kind.GEAR_CUTTER, Figures.text(task.size(Dimension.TEETH)) + " teeth");
            passes.add(new Pass(Pass.Kind.GEAR_CUT, cutter, 0, seconds, "the teeth, by hobbing, shaping or indexing"));
        } else if (feature.is(Trait.BROACHED)) {
            passes.add(new Pass(
                    Pass.Kind.BROACH,
                    Cutter.of(Cutter.Kind.BROACH, wide(task, Dimension.WIDTH)),
                    reach,
                    seconds,
                    "square corners along a bore"));
        } else {
            passes.add(new Pass(Pass.Kind.FORM, cutter(task), reach, seconds, "no straight tool reaches it from here"));
        }
        task.addGrinding(passes, task.demand(), task.area());
        return passes;
    }

    private static Cutter cutter(Task task) {
        ChosenFeature feature = task.feature();
        Crib crib = task.work().crib();
        if (feature.is(Trait.SAWN)) {
            return Cutter.of(Cutter.Kind.SLITTING_SAW, wide(task, Dimension.WIDTH));
        }
        if (feature.is(Trait.DOVETAILED)) {
            return Cutter.of(Cutter.Kind.DOVETAIL_CUTTER, Figures.text(task.size(Dimension.ANGLE), 1) + " degrees");
        }
        if (!feature.is(Trait.FORM_TOOL) || (feature.is(Trait.REVOLVED) && feature.is(Trait.MILLED_INSIDE))) {
            return Cutter.of(Cutter.Kind.UNDERCUT_MILL, "");
        }
        return feature.is(Trait.CHANNEL)
                ? Cutter.of(Cutter.Kind.T_SLOT_CUTTER, crib.size(task.size(Dimension.HEAD_WIDTH)))
                        .withDetail(wide(task, Dimension.HEAD_HEIGHT))
                : Cutter.of(Cutter.Kind.T_SLOT_CUTTER, wide(task, Dimension.WIDTH));
    }

    private static String wide(Task task, Dimension dimension) {
        return task.work().crib().size(task.size(dimension)).text() + " wide";
    }
}
