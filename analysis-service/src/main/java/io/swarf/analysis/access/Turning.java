package io.swarf.analysis.access;

import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.type.Dimension;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reaches what no fixed direction does by spinning the part: a groove, a neck or a thread on a shaft. */
final class Turning {
    private static final int MOST_PROBES = 48;

    /** Probes go round an axis when the mean of their unit radii is shorter than this; on a half turn it is 0.64. */
    private static final double ALL_ROUND = 0.5;

    private Turning() {}

    /** The radial approach to a feature that goes round an axis with nothing outside it, else null. */
    static @Nullable ToolApproach of(ChosenFeatures chosen, ChosenFeature feature, Probes probes, Clearance clearance) {
        Line axis = axisOf(chosen, feature);
        if (axis == null) {
            return null;
        }
        List<Probe> points = probes.of(feature, MOST_PROBES);
        Vec3 sum = Vec3.ZERO;
        for (Probe probe : points) {
            Vec3 radial = radial(axis, probe.point());
            if (radial.equals(Vec3.ZERO) || !isFedTo(probe, radial, axis.direction(), clearance)) {
                return null;
            }
            sum = sum.plus(radial);
        }
        if (sum.length() >= ALL_ROUND * points.size()) {
            return null;
        }
        List<Integer> entry = new ArrayList<>();
        for (Border border : feature.borders()) {
            if (border.convex() && chosen.planeNormal(border.outside()) == null) {
                entry.add(border.outside());
            }
        }
        List<Integer> bottom = new ArrayList<>();
        for (int face : feature.faces()) {
            if (chosen.solid().face(face).surface() instanceof Cylinder) {
                bottom.add(face);
            }
        }
        Vec3 direction = Frame.of(
                        Vec3.ZERO, axis.direction(), chosen.aag().stock().axis(0))
                .x();
        return new ToolApproach(direction, entry, bottom, axis.direction());
    }

    /** A relief or a neck may lean, and so may the tool that feeds into it. */
    private static boolean isFedTo(Probe probe, Vec3 radial, Vec3 axis, Clearance clearance) {
        return clearance.sees(probe, radial)
                || clearance.sees(probe, radial.plus(axis).unit())
                || clearance.sees(probe, radial.minus(axis).unit());
    }

    private static Vec3 radial(Line axis, Vec3 point) {
        return point.minus(axis.origin()).across(axis.direction()).unit();
    }

    private static @Nullable Line axisOf(ChosenFeatures chosen, ChosenFeature feature) {
        if (chosen.isTurned(feature)) {
            return chosen.aag().process().axis();
        }
        if (feature.size(Dimension.DIAMETER).isPresent()) {
            return new Line(feature.candidate().origin(), feature.candidate().axis());
        }
        Tolerance tolerance = chosen.solid().tolerance();
        Line axis = null;
        for (int face : feature.faces()) {
            Surface surface = chosen.solid().face(face).surface();
            Line own;
            if (surface instanceof Sphere sphere) {
                own = new Line(
                        sphere.frame().origin(),
                        axis == null ? chosen.aag().stock().axis(2) : axis.direction());
            } else if (surface instanceof Axial axial) {
                own = new Line(axial.frame().origin(), axial.frame().z());
            } else if (surface instanceof Revolution revolution) {
                own = new Line(revolution.origin(), revolution.axis());
            } else if (surface instanceof Plane) {
                continue;
            } else {
                return null;
            }
            if (axis == null) {
                axis = own;
            } else if (!tolerance.parallel(axis.direction(), own.direction())
                    || axis.distance(own.origin()) > tolerance.linear()) {
                return null;
            }
        }
        return axis;
    }
}
