package io.swarf.analysis.access;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Solid;
import java.util.List;

/**
 * Tells whether anything of the body is in a tool's way.
 *
 * <p>A direction is clear when none of the feature's faces looks away from it and no ray from them meets the body. Rays
 * are cast only when the spatial index finds a face that may overhang the feature: then from the feature's probes
 * outwards, and from those faces' probes back, which catches a narrow bridge. {@link ToolRoom} gives the tool a diameter.
 */
final class Clearance {
    /** A curved face looks away when its normal's part along the direction is below minus this. */
    static final double FACING_AWAY = 0.01;

    /** A face looks back along a ray when its normal has more than this against it. */
    static final double FACING_BACK = 0.9;

    private static final int MOST_PROBES = 256;
    private static final int MOST_OVERHANGS_PROBED = 48;

    private final ChosenFeatures chosen;
    private final Solid solid;
    private final Probes probes;
    private final double reach;

    Clearance(ChosenFeatures chosen, Probes probes) {
        this.chosen = chosen;
        this.probes = probes;
        solid = chosen.solid();
        reach = 2 * chosen.aag().stock().size().length();
    }

    boolean isClear(ChosenFeature feature, Vec3 direction) {
        for (int face : feature.faces()) {
            if (looksAway(face, direction)) {
                return false;
            }
        }
        Column column = new Column(chosen, feature, direction, probes.standOff());
        List<Integer> overhangs = column.overhangs();
        if (overhangs.isEmpty()) {
            return true;
        }
        for (Probe probe : probes.of(feature, MOST_PROBES)) {
            if ((!chosen.isShared(probe.face()) || column.covers(probe.point())) && isBlocked(probe, direction)) {
                return false;
            }
        }
        if (feature.isHole() && !isOpen(feature.candidate().origin(), direction)) {
            return false;
        }
        return !isShaded(feature, direction, column, overhangs);
    }

    /** Whether a tool along a direction can touch the face at a probe. */
    boolean sees(Probe probe, Vec3 direction) {
        return probe.normal().dot(direction) >= -FACING_AWAY && !isBlocked(probe, direction);
    }

    /** A probe in an acute corner may lie in material; its ray starts by leaving, and tells nothing. */
    boolean isOpen(Vec3 point, Vec3 direction) {
        Hit hit = solid.firstHit(point, direction, reach);
        return hit == null || !hit.entering();
    }

    private boolean looksAway(int face, Vec3 direction) {
        Tolerance tolerance = solid.tolerance();
        Vec3 normal = chosen.planeNormal(face);
        if (normal != null) {
            return normal.dot(direction) < -2 * tolerance.angular();
        }
        if (solid.face(face).surface() instanceof Cylinder cylinder
                && tolerance.parallel(cylinder.frame().z(), direction)) {
            return false;
        }
        if (solid.face(face).surface() instanceof Cone cone
                && tolerance.parallel(cone.frame().z(), direction)) {
            return solid.face(face).sameSense() == cone.frame().z().dot(direction) > 0;
        }
        for (Probe probe : probes.of(face)) {
            if (probe.normal().dot(direction) < -FACING_AWAY) {
                return true;
            }
        }
        return false;
    }

    private boolean isShaded(ChosenFeature feature, Vec3 direction, Column column, List<Integer> overhangs) {
        Vec3 back = direction.negated();
        int probed = 0;
        for (int face : overhangs) {
            Surface surface = solid.face(face).surface();
            if (chosen.holds(feature.index(), face) || !(surface instanceof Plane || surface instanceof Axial)) {
                continue;
            }
            if (probed++ == MOST_OVERHANGS_PROBED) {
                break;
            }
            for (Probe probe : probes.over(face, column)) {
                if (probe.normal().dot(back) > FACING_AWAY && column.covers(probe.point())) {
                    Hit hit = solid.firstHit(probe.point(), back, reach);
                    if (hit != null
                            && hit.entering()
                            && chosen.holds(feature.index(), hit.face())
                            && isUnderMaterial(hit, direction)) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    /** A probe beside a slanted face may lie clear of it, so a shadow is confirmed from below. */
    private boolean isUnderMaterial(Hit hit, Vec3 direction) {
        Vec3 normal = solid.normalAt(hit.face(), hit.point());
        return normal.dot(direction) > FACING_AWAY && !isOpen(hit.point().plus(normal, probes.standOff()), direction);
    }

    /** A probe in the narrow tip of a face may have missed the face. */
    private boolean isBlocked(Probe probe, Vec3 direction) {
        return !isOpen(probe.point(), direction) && solid.contains(probe.face(), probe.point());
    }
}
