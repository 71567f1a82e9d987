package io.swarf.analysis.route;

import io.swarf.analysis.model.Vectors;
import io.swarf.analysis.order.Directions;
import io.swarf.analysis.shop.Rate;
import io.swarf.analysis.stock.StandardBlank;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.SectionResult;
import io.swarf.schema.Setup;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The steps for a part from a block, a bar, a profile or a casting: sawing, a clamping for each set-up that lies square,
 * then one for all that a rotary axis indexes, and one for all that are tilted.
 *
 * <p>The first clamping faces the blank and cuts its sides, and the held side is faced from the opposite direction, in a
 * step of its own if no set-up comes from there. A lathe is taken to have live tools along its axis.
 */
final class SolidRoute {
    /** Millimetres: the bar that passes through a common lathe's spindle, so that the part can be parted off. */
    private static final double THICKEST_FED_BAR = 52;

    /** A part that stands out of the chuck by more diameters than this needs the tailstock. */
    private static final double LONGEST_OVERHUNG = 4;

    /** Millimetres of a blank's sides that one clamping cuts; taller ones are cut half from each end. */
    private static final double TALLEST_SIDE = 80;

    /** A common vice opens to this many millimetres, and bows a plate that is more thicknesses wide than this. */
    private static final double WIDEST_IN_VICE = 200;

    private static final double THINNEST_IN_VICE = 20;

    private final Work work;
    private final Steps steps;
    private final Directions directions;
    private final Facing facing;
    private final WorkZeros zeros;
    private final boolean lathe;
    private final boolean solid;

    SolidRoute(Work work, Steps steps, Directions directions) {
        this.work = work;
        this.steps = steps;
        this.directions = directions;
        facing = new Facing(work);
        zeros = new WorkZeros(work);
        lathe = work.chosen().aag().process().type().isTurned();
        solid = work.blank().kind() == StandardBlank.Kind.SOLID;
    }

    /** The direction of the first clamping. */
    static Vec3 first(List<Setup> setups, Directions directions) {
        Vec3 first = setups.isEmpty()
                ? directions.primary()
                : Vectors.of(setups.get(0).getDirection());
        return directions.holding(first) == Directions.Holding.SQUARE ? first : directions.primary();
    }

    void plan() {
        List<Setup> square = held(Directions.Holding.SQUARE);
        Vec3 first = first(work.result().getSetups(), directions);
        Vec3 back = first.negated();
        boolean flipped = square.stream().anyMatch(setup -> isFrom(setup, back));
        boolean partedOff = lathe
                && solid
                && !flipped
                && work.blank().placed().size(0) <= THICKEST_FED_BAR
                && !facing.demandOn(back, true).isFine();
        if (!partedOff) {
            saw();
        }
        double sides = !lathe && work.blank().tight().extent(first).length() > TALLEST_SIDE ? 0.5 : 1;
        Step step = clamp(first, firstHold(partedOff), square.isEmpty() ? null : square.get(0), !solid);
        if (solid) {
            step.addOnBlank(facing.end(first, lathe));
            step.addOnBlank(facing.sides(first, lathe, sides));
            step.addOnBlank(residue());
        }
        if (partedOff) {
            step.addOnBlank(List.of(facing.partOff()));
        } else if (solid && !flipped) {
            finishHeldSide(
                    clamp(
                            back,
                            (lathe ? "Turn it round" : "Turn it over") + ", and face the side that was held",
                            null,
                            true),
                    back,
                    sides);
        }
        for (Setup setup : square.subList(Math.min(1, square.size()), square.size())) {
            boolean flip = isFrom(setup, back);
            String hold = !flip ? "Stand it on another side" : lathe ? "Turn it round, in soft jaws" : "Turn it over";
            Step next = clamp(Vectors.of(setup.getDirection()), hold, setup, true);
            if (flip && solid) {
                finishHeldSide(next, back, sides);
            }
        }
        index(held(Directions.Holding.INDEXED), "Hold it on a rotary axis, and index");
        index(held(Directions.Holding.TILTED), "Hold it in a tilted fixture, or on a table that tilts and turns");
        work.result().getSetups().forEach(this::bend);
    }

    private void bend(Setup setup) {
        List<String> bends = new ArrayList<>(setup.getFeatures());
        bends.removeIf(id -> !work.chosen().named(id).is(Trait.PRESSED));
        if (!bends.isEmpty()) {
            Step step = steps.open(
                    Step.Machine.PRESS_BRAKE, "Bend it, on a tube bender", zeros.onEnd(directions.primary()));
            step.begin(setup.getId());
            Cutter die = Cutter.of(Cutter.Kind.PUNCH_AND_DIE, "to its radius");
            Pass pass = new Pass(Pass.Kind.BEND, die, 0, work.shop().rate(Rate.BEND_SECONDS), "the bends");
            bends.forEach(id -> step.add(id, List.of(pass)));
        }
    }

    private void saw() {
        SectionResult section = work.result().getSection();
        if (solid && !work.result().getStock().getSource().equals("ACTUAL")) {
            steps.open(Step.Machine.SAW, "Saw the blank", zeros.onBlank()).addOnBlank(List.of(facing.saw()));
        } else if (work.blank().kind() == StandardBlank.Kind.PROFILE && section != null) {
            boolean mitred =
                    section.getEnds().stream().anyMatch(end -> Objects.requireNonNullElse(end.getAngle(), 0.0) > 0);
            double seconds = (mitred ? 2 : 1) * work.speeds().sawing(section.getArea());
            Pass cut = new Pass(
                    Pass.Kind.SAW,
                    Cutter.of(Cutter.Kind.BAND_SAW, ""),
                    0,
                    seconds,
                    mitred ? "to length, mitred" : "to length");
            steps.open(Step.Machine.SAW, "Saw the profile", zeros.onEnd(directions.primary()))
                    .addOnBlank(List.of(cut));
        }
    }

    private String firstHold(boolean partedOff) {
        Stock tight = work.blank().tight();
        if (!lathe) {
            boolean fitsVice = tight.size(1) <= WIDEST_IN_VICE && tight.size(1) <= THINNEST_IN_VICE * tight.size(2);
            return !solid ? "Hold it in a fixture" : fitsVice ? "Hold the blank in a vice" : "Clamp the blank flat";
        }
        boolean slender = tight.extent(directions.primary()).length() > LONGEST_OVERHUNG * tight.size(1);
        return (partedOff ? "Feed the bar through the chuck" : "Chuck the blank")
                + (slender ? ", with the tailstock or a steady" : "");
    }

    private Step clamp(Vec3 direction, String hold, @Nullable Setup setup, boolean onDatums) {
        Step step = lathe
                ? steps.open(
                        Step.Machine.LATHE,
                        hold + (needsLiveTools(setup) ? "; live tools" : ""),
                        zeros.onEnd(direction))
                : steps.open(Step.Machine.MILL, hold, zeros.onTop(direction, datum -> onDatums && steps.isMade(datum)));
        if (setup != null) {
            steps.machine(step, setup, feature -> true);
        }
        return step;
    }

    private void finishHeldSide(Step step, Vec3 back, double sidesDone) {
        step.addOnBlank(facing.end(back, lathe));
        if (sidesDone < 1) {
            step.addOnBlank(facing.sides(back, lathe, 1 - sidesDone));
        }
    }

    private void index(List<Setup> setups, String hold) {
        if (setups.isEmpty()) {
            return;
        }
        Vec3 direction = Vectors.of(setups.get(0).getDirection());
        boolean rotary = directions.holding(direction) == Directions.Holding.INDEXED;
        String text = rotary && setups.size() == 1 ? "Lay it in a vice or a V-block" : hold;
        Step step = steps.open(
                Step.Machine.MILL,
                text,
                rotary
                        ? zeros.onRotaryAxis(directions.primary(), direction)
                        : zeros.onTop(directions.primary(), steps::isMade));
        setups.forEach(setup -> steps.machine(step, setup, feature -> true));
    }

    /** What no cut describes has to be removed all the same. */
    private List<Pass> residue() {
        double volume = Objects.requireNonNullElse(work.result().getResidualVolume(), 0.0);
        if (work.result().getVerified() || volume <= 0) {
            return List.of();
        }
        Cutter mill = lathe ? Turning.ROUGHER : work.crib().endMill(Milling.usualDiameter(work, 0), 0);
        double seconds = lathe
                ? work.speeds().roughTurning(volume, work.blank().tight().size(0))
                : work.speeds().roughing(volume, mill, 0);
        return List.of(new Pass(
                lathe ? Pass.Kind.TURN : Pass.Kind.ROUGH,
                mill,
                0,
                seconds,
                "stock that no feature's cut describes, wherever it lies"));
    }

    private boolean needsLiveTools(@Nullable Setup setup) {
        return setup != null
                && !setup.getFeatures().stream()
                        .map(work.chosen()::named)
                        .allMatch(feature -> work.chosen().isTurned(feature) || steps.isInHexagon(feature));
    }

    private boolean isFrom(Setup setup, Vec3 direction) {
        return work.chosen().solid().tolerance().sameDirection(Vectors.of(setup.getDirection()), direction);
    }

    private List<Setup> held(Directions.Holding holding) {
        List<Setup> setups = new ArrayList<>(work.result().getSetups());
        setups.removeIf(setup -> directions.holding(Vectors.of(setup.getDirection())) != holding);
        return setups;
    }
}
