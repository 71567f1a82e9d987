package io.swarf.analysis.route;

import io.swarf.analysis.shop.Rate;
import io.swarf.analysis.shop.Workshop;
import io.swarf.schema.ShopMaterial;

/**
 * Estimates cutting times, in seconds, from the textbook relations between speed, feed and the amount cut. The constants
 * are round starting values for carbide mills and inserts and for HSS drills. Nothing here was measured on a machine.
 */
final class Speeds {
    /** Getting to a feature and away again. */
    private static final double MOVE_SECONDS = 2;

    /** A mill has three teeth, or one for so many millimetres of its diameter. */
    private static final double TEETH = 3;

    private static final double DIAMETER_PER_TOOTH = 12;

    /** The feed for each tooth, as a share of the diameter and at most in millimetres. */
    private static final double CHIP_SHARE = 1.0 / 150;

    private static final double THICKEST_CHIP = 0.15;

    /** The section of a roughing cut, as a share of the diameter's square. */
    private static final double ROUGHING_SECTION = 0.25;

    /** Beyond this many diameters of reach, the feed falls in proportion. */
    private static final double STIFF_REACH = 4;

    /** A drill clears its chips by itself down to this many diameters, and takes a fifth longer for each further one. */
    private static final double UNPECKED_DEPTH = 3;

    /** Millimetres for each turn, and of depth. */
    private static final double ROUGH_TURNING_FEED = 0.25;

    private static final double ROUGH_TURNING_DEPTH = 1.5;
    private static final double FINISH_TURNING_FEED = 0.1;
    private static final double PLUNGE_FEED = 0.05;
    private static final double THREADING_PASSES = 8;

    /** Square millimetres a minute. */
    private static final double GRINDING_RATE = 1500;

    /** Millimetres a minute; the cutter's axes go no faster, however thin the sheet. */
    private static final double FASTEST_BEAM = 15_000;

    private final Workshop shop;
    private final ShopMaterial material;

    Speeds(Workshop shop, ShopMaterial material) {
        this.shop = shop;
        this.material = material;
    }

    double roughing(double volume, Cutter mill, double reach) {
        double section = ROUGHING_SECTION * mill.diameter() * mill.diameter();
        return seconds(volume / withinPower(feed(mill.diameter(), reach) * section));
    }

    /** Milling an area in strips that are a share of the diameter wide. */
    double sweeping(double area, Cutter mill, double reach, double stripShare) {
        return following(area / (stripShare * mill.diameter()), mill.diameter(), reach);
    }

    double following(double length, double diameter, double reach) {
        return seconds(length / feed(diameter, reach));
    }

    double drilling(double depth, double diameter) {
        double pecking = 1 + Math.max(0, depth / diameter - UNPECKED_DEPTH) / 5;
        return seconds(pecking * depth / (turns(diameter, 0.25, Rate.SPINDLE_SPEED) * Math.min(0.3, diameter / 60)));
    }

    /** A reamer runs at a third of a drill's speed and twice its feed, and is fed out again. */
    double reaming(double depth, double diameter) {
        return seconds(2 * depth / (turns(diameter, 0.08, Rate.SPINDLE_SPEED) * Math.min(0.6, diameter / 30)));
    }

    double tapping(double length, double diameter, double pitch) {
        return seconds(2 * length / (turns(diameter, 0.06, Rate.SPINDLE_SPEED) * pitch));
    }

    double threading(double length, double diameter, double pitch) {
        return seconds(2 * THREADING_PASSES * length / (turns(diameter, 0.5, Rate.LATHE_SPEED) * pitch));
    }

    double roughTurning(double volume, double diameter) {
        return seconds(volume / withinPower(surfaceSpeed(diameter, 1) * ROUGH_TURNING_FEED * ROUGH_TURNING_DEPTH));
    }

    double finishTurning(double area, double diameter) {
        return seconds(area / (surfaceSpeed(diameter, 1) * FINISH_TURNING_FEED));
    }

    /** Grooving or parting; the area is the volume over the blade's width. */
    double plunging(double area, double diameter) {
        return seconds(area / (surfaceSpeed(diameter, 0.5) * PLUNGE_FEED));
    }

    double grinding(double area) {
        return seconds(area / GRINDING_RATE);
    }

    double sawing(double area) {
        return seconds(area
                * material.getSpecificEnergy()
                / shop.assumedMaterial().getSpecificEnergy()
                / shop.rate(Rate.SAW_RATE));
    }

    double profiling(double length, double thickness) {
        return seconds(length / Math.min(FASTEST_BEAM, shop.rate(Rate.SHEET_RATE) / thickness));
    }

    /** Millimetres a minute. */
    private double feed(double diameter, double reach) {
        double chip = Math.min(THICKEST_CHIP, CHIP_SHARE * diameter);
        return turns(diameter, 1, Rate.SPINDLE_SPEED)
                * Math.max(TEETH, diameter / DIAMETER_PER_TOOTH)
                * chip
                / Math.max(1, reach / (STIFF_REACH * diameter));
    }

    private double surfaceSpeed(double diameter, double share) {
        return Math.PI * diameter * turns(diameter, share, Rate.LATHE_SPEED);
    }

    /** Turns a minute at a share of the material's speed for carbide. */
    private double turns(double diameter, double share, Rate limit) {
        return Math.min(shop.rate(limit), 1000 * share * material.getCuttingSpeed() / (Math.PI * diameter));
    }

    /** Cubic millimetres a minute; a kilowatt is 60,000 joules a minute. */
    private double withinPower(double rate) {
        return Math.min(rate, 60_000 * shop.rate(Rate.SPINDLE_POWER) / material.getSpecificEnergy());
    }

    private static double seconds(double minutes) {
        return MOVE_SECONDS + (Double.isFinite(minutes) ? 60 * Math.max(0, minutes) : 0);
    }
}
