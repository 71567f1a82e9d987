package io.swarf.analysis.route;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.kernel.math.Figures;
import io.swarf.schema.type.Dimension;
import java.util.List;

/** The pass that cuts a thread, whether it is modelled or only called out. */
final class Threading {
    /** Millimetres; a larger tap needs more torque than a small machine has. */
    private static final double LARGEST_TAP = 24.5;

    private Threading() {}

    static List<Pass> modelled(Task task) {
        ChosenFeature parent = task.work().chosen().parentOf(task.feature());
        double diameter = task.size(Dimension.DIAMETER);
        double pitch = task.size(Dimension.PITCH);
        double length = task.size(Dimension.LENGTH);
        String hand = task.feature().size(Dimension.LEFT_HANDED).orElse(0) > 0 ? " LH" : "";
        String name = Figures.text(diameter, 2) + " x " + Figures.text(pitch) + " mm" + hand;
        if (parent == null || !parent.isHole()) {
            return List.of(singlePoint(task, name, diameter, pitch, length, task.spun() ? 0 : task.reach()));
        }
        boolean calledOut =
                task.work().result().getFeatures().get(parent.index()).getThread() != null;
        return calledOut ? List.of() : List.of(inside(task, name, diameter, pitch, length, task.reach()));
    }

    static Pass inside(Task task, String name, double diameter, double pitch, double length, double reach) {
        if (diameter > LARGEST_TAP) {
            return singlePoint(task, name, diameter, pitch, length, reach);
        }
        Cutter tap = new Cutter(Cutter.Kind.TAP, diameter, 0, name + " tap");
        return new Pass(Pass.Kind.TAP, tap, reach, task.work().speeds().tapping(length, diameter, pitch), "the thread");
    }

    private static Pass singlePoint(
            Task task, String name, double diameter, double pitch, double length, double reach) {
        Cutter tool = Cutter.of(task.spun() ? Cutter.Kind.THREADING_TOOL : Cutter.Kind.THREAD_MILL, name);
        return new Pass(
                Pass.Kind.THREAD, tool, reach, task.work().speeds().threading(length, diameter, pitch), "the thread");
    }
}
