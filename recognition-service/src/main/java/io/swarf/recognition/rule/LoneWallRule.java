package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Strength;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.math.Vec3;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An {@code OUTLINE} of one bulging wall that hangs from no flat, such as the back of a half shell. A cutter must be able
 * to slide along it from one end.
 */
final class LoneWallRule implements Rule {
    /** The probe runs this share of the wall's size clear of it. */
    private static final double CLEARANCE = 0.01;

    @Override
    public void apply(Survey survey) {
        for (Node wall : survey.aag.nodes()) {
            Vec3 along = survey.isFree(wall) && !wall.onStock() ? sweep(wall) : null;
            if (along == null) {
                continue;
            }
            Vec3 beside = survey.pointOn(wall).plus(survey.normalOn(wall), CLEARANCE * Math.sqrt(wall.area()));
            double reach = survey.aag.stock().size().length();
            Vec3 out = survey.stock.outwardSense(along, beside);
            for (Vec3 up : List.of(out, out.negated())) {
                if (survey.isFree(wall) && survey.isClear(beside, beside.plus(up, reach))) {
                    survey.propose(OutlineRule.describe(survey, List.of(wall), up), Strength.FALLBACK);
                }
            }
        }
    }

    private static @Nullable Vec3 sweep(Node wall) {
        if (wall.surface() instanceof Cylinder cylinder && wall.sameSense()) {
            return cylinder.frame().z();
        }
        return wall.surface() instanceof Extrusion extrusion ? extrusion.direction() : null;
    }
}
