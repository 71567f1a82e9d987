package io.swarf.recognition.rule;

import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.recognition.shape.Axis;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An edge that winds round an axis at a constant radius and lead.
 *
 * @param lead the rise of one turn: positive for a right-hand helix
 * @param phase the height at which it passes angle 0, give or take whole leads
 */
record Helix(int edge, double radius, double lead, double phase, Interval heights) {
    private static final double LEAST_SWEEP = Math.toRadians(45);

    /** A steeper helix is a helical tooth or a flute. */
    private static final double STEEPEST = Math.toRadians(30);

    /** The points keep to the radius, and to the rise, within this share of the lead. */
    private static final double FIT = 0.03;

    static @Nullable Helix of(Solid solid, int edge, Axis axis) {
        List<Vec3> points = solid.edgePoints(edge);
        Vec3 first = points.get(0);
        Vec3 last = points.get(points.size() - 1);
        double[] sweeps = new double[points.size()];
        Interval radii = Interval.EMPTY.including(axis.radius(first));
        for (int i = 1; i < sweeps.length; i++) {
            Vec3 from = axis.radial(points.get(i - 1));
            Vec3 to = axis.radial(points.get(i));
            sweeps[i] = sweeps[i - 1] + Math.atan2(from.cross(to).dot(axis.direction()), from.dot(to));
            radii = radii.including(to.length());
        }
        double sweep = sweeps[sweeps.length - 1];
        double rise = (axis.height(last) - axis.height(first)) / sweep;
        double lead = 2 * Math.PI * rise;
        double slack = FIT * Math.abs(lead);
        if (Math.abs(sweep) < LEAST_SWEEP
                || slack <= solid.tolerance().linear()
                || radii.length() > 2 * slack
                || Math.abs(rise) > radii.mid() * Math.tan(STEEPEST)) {
            return null;
        }
        for (int i = 1; i < sweeps.length; i++) {
            if (Math.abs(axis.height(points.get(i)) - axis.height(first) - rise * sweeps[i])
                    > slack * Math.min(1, Math.abs(sweep) / (2 * Math.PI))) {
                return null;
            }
        }
        Interval heights = Interval.EMPTY.including(axis.height(first)).including(axis.height(last));
        return new Helix(edge, radii.mid(), lead, axis.height(first) - rise * axis.angle(first), heights);
    }

    boolean hasLeadOf(Helix other) {
        return Math.abs(lead - other.lead) <= FIT * Math.abs(lead);
    }

    /** Whether this helix, moved along the axis, would lie on the other. */
    boolean meets(Helix other, double shift) {
        double slack = FIT * Math.abs(lead);
        return Math.abs(radius - other.radius) <= slack
                && Math.abs(Math.IEEEremainder(phase + shift - other.phase, lead)) <= slack;
    }
}
