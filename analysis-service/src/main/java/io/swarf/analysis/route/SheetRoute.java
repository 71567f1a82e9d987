package io.swarf.analysis.route;

import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.Vectors;
import io.swarf.analysis.shop.Rate;
import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.process.ProcessType;
import io.swarf.schema.BendLine;
import io.swarf.schema.Setup;
import io.swarf.schema.SheetResult;
import io.swarf.schema.WorkZero;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/**
 * The steps for a flat or bent sheet: the profile cutter, a mill for what a beam cannot make, and the press brake.
 * Bends are listed in the order of the flat pattern; whether the flanges clear the tools in that order is not checked.
 */
final class SheetRoute {
    private static final Cutter BEAM = new Cutter(Cutter.Kind.BEAM, 0, 0, "laser, plasma or water jet");

    /** Air bending takes a V die of about this many thicknesses. */
    private static final double DIE_OPENING = 8;

    /** Radians by which a cut edge may lean, as it does where it runs across a bend. */
    private static final double OFF_SQUARE = 0.2;

    private final Work work;
    private final Steps steps;
    private final SheetResult sheet;
    private final Vec3 normal;
    private final boolean bent;
    private final Set<String> taken = new HashSet<>();

    SheetRoute(Work work, Steps steps, SheetResult sheet, Vec3 normal) {
        this.work = work;
        this.steps = steps;
        this.sheet = sheet;
        this.normal = normal;
        bent = work.chosen().aag().process().type() == ProcessType.BENT_SHEET;
    }

    void plan() {
        WorkZeros zeros = new WorkZeros(work);
        WorkZero pattern = zeros.onPattern(sheet, normal);
        List<Setup> setups = work.result().getSetups();
        List<ChosenFeature> pressed = new ArrayList<>(work.chosen().all());
        pressed.removeIf(
                feature -> !bent || !feature.is(Trait.UNCUT) || feature.isEdgeFinish() || feature.is(Trait.HELICAL));
        pressed.forEach(feature -> taken.add(feature.id()));
        cut(steps.open(Step.Machine.PROFILE_CUTTER, "Cut it from the sheet", pattern), setups);
        Facing facing = new Facing(work);
        List<Vec3> unfaced = new ArrayList<>(facing.spare(normal) > 0 ? List.of(normal, normal.negated()) : List.of());
        for (Setup setup : setups) {
            if (!taken.containsAll(setup.getFeatures())) {
                Vec3 direction = Vectors.of(setup.getDirection());
                Step step = steps.open(
                        Step.Machine.MILL,
                        "Clamp it flat",
                        bent ? pattern : zeros.onTop(direction, datum -> taken.containsAll(datum.getFeatures())));
                if (unfaced.removeIf(side -> work.chosen().solid().tolerance().sameDirection(side, direction))) {
                    step.addOnBlank(facing.end(direction, false));
                }
                steps.machine(step, setup, feature -> !taken.contains(feature.id()));
            }
        }
        for (Vec3 side : unfaced) {
            steps.open(Step.Machine.MILL, "Clamp it flat, and face it", zeros.onTop(side, datum -> false))
                    .addOnBlank(facing.end(side, false));
        }
        if (bent) {
            bend(steps.open(Step.Machine.PRESS_BRAKE, "Bend it", pattern), setups, pressed);
        }
    }

    /** Cutouts come first, while the sheet still holds the part. */
    private void cut(Step step, List<Setup> setups) {
        double thickness = sheet.getThickness();
        List<String> edges = new ArrayList<>();
        for (Setup setup : setups) {
            List<ChosenFeature> own = setup.getFeatures().stream()
                    .map(work.chosen()::named)
                    .filter(this::isBeamCut)
                    .toList();
            if (!own.isEmpty()) {
                step.begin(setup.getId());
            }
            for (ChosenFeature feature : own) {
                if (!taken.add(feature.id())) {
                    continue;
                }
                if (feature.isHole() || feature.is(Trait.MILLED_INSIDE)) {
                    step.add(feature.id(), List.of(beam(length(feature), "the cutouts")));
                    if (feature.isHole() && !bent) {
                        step.addHole(WorkZeros.row(
                                step.zero(),
                                new Task(work, feature, Vectors.of(step.zero().getAxis()), 1, true, false)));
                    }
                } else {
                    edges.add(feature.id());
                }
            }
        }
        double around = sheet.getLoops().isEmpty()
                ? (work.result().getArea() - 2 * work.result().getVolume() / thickness) / thickness
                : Contour.ofVertices(sheet.getLoops().get(0)).length();
        Pass whole = beam(around, "the outline");
        for (String id : edges) {
            step.add(id, List.of(new Pass(whole.kind(), BEAM, 0, whole.seconds() / edges.size(), whole.reason())));
        }
        if (edges.isEmpty()) {
            step.addOnBlank(List.of(whole));
        }
    }

    private void bend(Step step, List<Setup> setups, List<ChosenFeature> pressed) {
        if (!setups.isEmpty()) {
            step.begin(setups.get(0).getId());
        }
        double seconds = work.shop().rate(Rate.BEND_SECONDS);
        Set<String> done = new HashSet<>();
        for (BendLine line : sheet.getBendLines()) {
            String way = Figures.text(line.getAngle(), 1) + " degrees "
                    + line.getDirection().toLowerCase(Locale.ROOT);
            Pass pass = new Pass(Pass.Kind.BEND, punch(line.getRadius()), 0, seconds, way);
            if (line.getFeature() == null) {
                step.addOnBlank(List.of(pass));
            } else {
                done.add(line.getFeature());
                step.add(line.getFeature(), List.of(pass));
            }
        }
        for (ChosenFeature feature : pressed) {
            if (!done.contains(feature.id())) {
                String how = feature.is(Trait.PRESSED) ? "formed in the sheet" : "pressed in, or else welded on";
                step.add(
                        feature.id(),
                        List.of(new Pass(
                                Pass.Kind.FORM,
                                Cutter.of(Cutter.Kind.PUNCH_AND_DIE, "to its shape"),
                                0,
                                seconds,
                                how)));
            }
        }
    }

    private Cutter punch(double radius) {
        String die =
                work.crib().size(DIE_OPENING * sheet.getThickness()).roundedUp().text();
        return new Cutter(
                Cutter.Kind.PUNCH_AND_DIE,
                0,
                radius,
                "punch of radius " + work.crib().size(radius).text() + ", V die near " + die);
    }

    /** A beam cuts square through, to no fine tolerance, and no hole that is narrower than the sheet is thick. */
    private boolean isBeamCut(ChosenFeature feature) {
        if (taken.contains(feature.id())
                || feature.is(Trait.LETTERING)
                || feature.is(Trait.HELICAL)
                || feature.is(Trait.TOOTHED)
                || work.tolerances().on(feature.faces()).isFine()) {
            return false;
        }
        if (feature.isHole()) {
            boolean plain = feature.candidate().segments().stream()
                    .noneMatch(stretch -> stretch.diameter()
                            > Drilling.leastDiameter(feature)
                                    + work.chosen().aag().flatness());
            return plain
                    && work.chosen().isThrough(feature)
                    && work.result().getFeatures().get(feature.index()).getThread() == null
                    && feature.size(Dimension.DIAMETER).orElseThrow()
                            >= sheet.getThickness() - work.chosen().aag().flatness();
        }
        if (bent) {
            return feature.is(Trait.CONTOURED_OUTSIDE) || isSquareToSheet(feature);
        }
        Slopes slopes = new Slopes(work.chosen(), feature, normal);
        return slopes.floors() + slopes.slopes() == 0
                && feature.range(normal.negated()).length() > sheet.getThickness() / 2;
    }

    /** Whether each face meets a side of the sheet at a right angle, as a floor or a bevel does not. */
    private boolean isSquareToSheet(ChosenFeature feature) {
        Aag aag = work.chosen().aag();
        Set<Integer> square = new HashSet<>();
        for (Border border : feature.borders()) {
            Arc arc = aag.arcOf(border.edge());
            int[] owners = work.chosen().ownersOf(border.outside());
            boolean side = aag.inBlank(aag.nodeOf(border.outside()))
                    || (owners.length > 0 && work.chosen().get(owners[0]).is(Trait.PRESSED));
            if (side && arc != null && Math.abs(arc.angle() - 1.5 * Math.PI) < OFF_SQUARE) {
                square.add(aag.nodeOf(border.inside()).index());
            }
        }
        return feature.faces().stream()
                .allMatch(face -> square.contains(aag.nodeOf(face).index()));
    }

    private double length(ChosenFeature feature) {
        return feature.faces().stream().mapToDouble(work.chosen().solid()::area).sum() / sheet.getThickness();
    }

    private Pass beam(double length, String reason) {
        return new Pass(Pass.Kind.CUT, BEAM, 0, work.speeds().profiling(length, sheet.getThickness()), reason);
    }
}
