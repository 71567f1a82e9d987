package io.swarf.analysis.access;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Hit;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells whether a form tool reaches under an overhang: its shank comes down in the open, and its head stands out
 * sideways from there, as that of a T cutter, a saw, a grooving bar or a back spot facer does.
 *
 * <p>From each of a few points of the feature it goes sideways through the air, in several bearings, and looks for a
 * place that is open towards the spindle. The head's thickness and the shank's are not tried.
 */
final class SideEntry {
    private static final int PROBES = 12;

    /** Probes in the tips of corners may fail where the tool would not. */
    private static final double ENOUGH = 0.8;

    /** Millimetres that a head stands out from its shank, at most: that of a large side-and-face cutter. */
    private static final double LONGEST_OVERHANG = 60;

    private static final double[] STOPS = {0.5, 0.25, 0.6, 0.1, 0.04};

    /** The head has to come down too, so the way must be open on to this many times the distance at which it was found. */
    private static final double WIDE_ENOUGH = 1.5;

    private static final int BEARINGS = 8;

    private final ChosenFeatures chosen;
    private final Probes probes;
    private final Clearance clearance;

    SideEntry(ChosenFeatures chosen, Probes probes, Clearance clearance) {
        this.chosen = chosen;
        this.probes = probes;
        this.clearance = clearance;
    }

    boolean reaches(ChosenFeature feature, Vec3 spindle) {
        List<Probe> all = probes.of(feature, PROBES);
        Frame frame = chosen.frameAlong(spindle);
        int missed = 0;
        for (Probe probe : all) {
            if (!reaches(probe, frame, feature) && ++missed > (1 - ENOUGH) * all.size()) {
                return false;
            }
        }
        return true;
    }

    private boolean reaches(Probe probe, Frame frame, ChosenFeature feature) {
        if (clearance.sees(probe, frame.z())) {
            return true;
        }
        // A T cutter runs in from a slot's end, and a back spot facer folds out.
        boolean runsIn = feature.isHole() || feature.is(Trait.FORM_TOOL);
        for (Vec3 bearing : bearings(probe, frame, feature)) {
            if (bearing.dot(probe.normal()) < -Clearance.FACING_AWAY) {
                continue;
            }
            Hit hit = chosen.solid().firstHit(probe.point(), bearing, LONGEST_OVERHANG);
            double free = hit == null ? LONGEST_OVERHANG : hit.entering() ? hit.distance() : 0;
            for (int i = 0; i < STOPS.length && free > probes.standOff(); i++) {
                double stop = STOPS[i] * free;
                if (clearance.isOpen(probe.point().plus(bearing, stop), frame.z())
                        && (runsIn || clearance.isOpen(probe.point().plus(bearing, WIDE_ENOUGH * stop), frame.z()))) {
                    return true;
                }
            }
        }
        return false;
    }

    private List<Vec3> bearings(Probe probe, Frame frame, ChosenFeature feature) {
        List<Vec3> bearings = new ArrayList<>();
        Line turned = chosen.aag().process().type().isTurned()
                ? chosen.aag().process().axis()
                : null;
        Vec3 centre = turned == null ? feature.candidate().origin() : turned.origin();
        for (Vec3 likely : List.of(
                probe.normal(), centre.minus(probe.point()), probe.point().minus(centre))) {
            if (!chosen.solid().tolerance().parallel(likely, frame.z())) {
                bearings.add(likely.across(frame.z()).unit());
            }
        }
        for (int i = 0; i < BEARINGS; i++) {
            bearings.add(frame.x().rotated(frame.z(), 2 * Math.PI * i / BEARINGS));
        }
        return bearings;
    }
}
