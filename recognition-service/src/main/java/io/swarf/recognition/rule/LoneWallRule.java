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
    public void apply(PartShapes part) {
        for (Node wall : part.aag.nodes()) {
            Vec3 along = part.isFree(wall) && !wall.onStock() ? sweep(wall) : null;
            if (along == null) {
                continue;
            }
            Vec3 beside = part.pointOn(wall).plus(part.normalOn(wall), CLEARANCE * Math.sqrt(wall.area()));
            double reach = part.aag.stock().size().length();
            Vec3 out = part.stock.outwardSense(along, beside);
            for (Vec3 up : List.of(out, out.negated())) {
                if (part.isFree(wall) && part.isClear(beside, beside.plus(up, reach))) {
                    part.propose(OutlineRule.describe(part, List.of(wall), up), Strength.FALLBACK);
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
