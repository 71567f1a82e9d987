package io.swarf.analysis.process;

import io.swarf.analysis.machinability.Limits;
import io.swarf.kernel.annotation.RefusedInputException;
import io.swarf.kernel.sheet.SheetShape;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Thresholds;
import java.util.Objects;

/**
 * The K factor and the thresholds in force for sheet; {@link Thresholds} gives their meaning. The defaults are the rules
 * of thumb for air bending and laser cutting mild steel, in thicknesses.
 */
record SheetRules(
        double kFactor, double minFlange, double minBendRadius, double holeToBend, double holeToEdge, double minHole) {
    private static final SheetRules DEFAULTS = new SheetRules(SheetShape.DEFAULT_K_FACTOR, 4, 0.5, 2, 1, 1);

    static SheetRules of(PlanningInput input) {
        Double kFactor = input.getKFactor();
        if (kFactor != null && !(kFactor >= 0 && kFactor <= 1)) {
            throw new RefusedInputException(
                    RefusedInputException.INVALID_PLANNING_INPUT,
                    "The kFactor must be from 0 to 1, not " + kFactor + ".");
        }
        Thresholds given = Objects.requireNonNullElseGet(input.getThresholds(), Thresholds::new);
        return new SheetRules(
                kFactor == null ? DEFAULTS.kFactor : kFactor,
                Limits.checked("minFlangeRatio", given.getMinFlangeRatio(), DEFAULTS.minFlange),
                Limits.checked("minBendRadiusRatio", given.getMinBendRadiusRatio(), DEFAULTS.minBendRadius),
                Limits.checked("holeToBendRatio", given.getHoleToBendRatio(), DEFAULTS.holeToBend),
                Limits.checked("holeToEdgeRatio", given.getHoleToEdgeRatio(), DEFAULTS.holeToEdge),
                Limits.checked("minHoleRatio", given.getMinHoleRatio(), DEFAULTS.minHole));
    }
}
