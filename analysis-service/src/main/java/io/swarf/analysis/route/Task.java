package io.swarf.analysis.route;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.Vectors;
import io.swarf.analysis.tolerance.Demand;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.schema.Feature;
import io.swarf.schema.type.Dimension;
import java.util.List;

/**
 * One feature in one set-up.
 *
 * @param direction towards the spindle, or out of the chuck
 * @param share of its volume and area; less than one where it is cut in parts
 * @param first whether no earlier set-up holds it
 * @param spun whether a lathe spins it about its own axis
 */
record Task(Work work, ChosenFeature feature, Vec3 direction, double share, boolean first, boolean spun) {
    Feature published() {
        return work.result().getFeatures().get(feature.index());
    }

    double volume() {
        return share * published().getNetVolume();
    }

    double area() {
        double area = 0;
        for (int face : feature.faces()) {
            area += work.chosen().solid().area(face);
        }
        return share * area;
    }

    /** A dimension that the feature's type always has. */
    double size(Dimension dimension) {
        return feature.size(dimension).orElseGet(() -> Math.sqrt(area()));
    }

    double reach() {
        // A sheet is milled while flat, when no flange stands in the holder's way.
        boolean unfolded = work.chosen().aag().process().type() == ProcessType.BENT_SHEET;
        return unfolded ? feature.range(direction).length() : work.room().reach(feature, direction);
    }

    Demand demand() {
        return work.tolerances().on(feature.faces());
    }

    /** Whether a form tool cuts it from this direction. */
    boolean isFormed() {
        for (List<Double> spindle : published().getFormToolDirections()) {
            if (work.chosen().solid().tolerance().sameDirection(Vectors.of(spindle), direction)) {
                return true;
            }
        }
        return false;
    }

    /** Adds the grinding that its tolerances ask for, if any. */
    void addGrinding(List<Pass> passes, Demand demand, double area) {
        if (demand.grade() == Demand.Grade.GROUND) {
            Cutter tool = Cutter.of(feature.isHole() ? Cutter.Kind.HONE : Cutter.Kind.GRINDING_WHEEL, "");
            passes.add(new Pass(
                    Pass.Kind.GRIND,
                    tool,
                    0,
                    work.speeds().grinding(area),
                    "for " + demand.cause() + ", on a machine of its own"));
        }
    }
}
