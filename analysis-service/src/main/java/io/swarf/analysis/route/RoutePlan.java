package io.swarf.analysis.route;

import io.swarf.analysis.access.ToolRoom;
import io.swarf.analysis.machinability.Limits;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.analysis.order.Directions;
import io.swarf.analysis.shop.DesignUnits;
import io.swarf.analysis.shop.Workshop;
import io.swarf.analysis.stock.StandardBlank;
import io.swarf.analysis.tolerance.Tolerances;
import io.swarf.kernel.math.Figures;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Finding;
import io.swarf.schema.RouteStep;
import io.swarf.schema.SheetResult;
import io.swarf.schema.ShopMaterial;
import io.swarf.schema.type.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Plans how a shop would make a body: its blank and masses, its steps and their times. Near linear in features. */
public final class RoutePlan {
    /** A density in grams per cubic centimetre, times this, is kilograms per cubic millimetre. */
    private static final double KILOGRAMS = 1e-6;

    private static final List<Dimension> DRAWN_SIZES =
            List.of(Dimension.DIAMETER, Dimension.WIDTH, Dimension.DEPTH, Dimension.RADIUS);

    private RoutePlan() {}

    /** Adds to a result that is otherwise complete. Its fits get their limits, and its blank a standard size. */
    public static void addTo(
            BodyResult result,
            ChosenFeatures chosen,
            ToolRoom room,
            Directions directions,
            Workshop shop,
            Limits limits) {
        Tolerances tolerances = new Tolerances(chosen, result.getRequirements());
        List<Finding> findings = new ArrayList<>(result.getFindings());
        findings.addAll(tolerances.findings());
        result.setFindings(findings);
        boolean inch = DesignUnits.isInch(drawnSizes(result, chosen));
        StandardBlank blank = new StandardBlank(
                result, chosen.aag().givenBlank(), shop, inch, SolidRoute.first(result.getSetups(), directions));
        ShopMaterial material = shop.material(result.getMaterial());
        if (material != null) {
            result.setKnownMaterial(material.getName());
            result.setMass(Figures.rounded(KILOGRAMS * material.getDensity() * result.getVolume()));
            double bought = KILOGRAMS * material.getDensity() * blank.volume();
            Objects.requireNonNull(result.getBlank()).setMass(Double.isNaN(bought) ? null : Figures.rounded(bought));
        }
        Speeds speeds = new Speeds(shop, material != null ? material : shop.assumedMaterial());
        Work work = new Work(result, chosen, room, tolerances, blank, shop, new Crib(shop, inch), speeds);
        Steps steps = new Steps(work, new RouteFindings(findings, limits, directions));
        SheetResult sheet = result.getSheet();
        if (sheet != null && blank.kind() == StandardBlank.Kind.SHEET) {
            new SheetRoute(work, steps, sheet, directions.primary()).plan();
        } else {
            new SolidRoute(work, steps, directions).plan();
        }
        result.setRoute(steps.finish());
        result.setSeconds(Step.tenths(
                result.getRoute().stream().mapToDouble(RouteStep::getSeconds).sum()));
    }

    private static List<Double> drawnSizes(BodyResult result, ChosenFeatures chosen) {
        List<Double> sizes = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            sizes.add(chosen.aag().stock().size(axis));
        }
        if (result.getSheet() != null) {
            sizes.add(result.getSheet().getThickness());
        }
        for (ChosenFeature feature : chosen.all()) {
            for (Dimension dimension : DRAWN_SIZES) {
                feature.size(dimension).ifPresent(sizes::add);
            }
        }
        return sizes;
    }
}
