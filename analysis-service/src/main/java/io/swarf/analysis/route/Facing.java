package io.swarf.analysis.route;

import io.swarf.analysis.tolerance.Demand;
import io.swarf.kernel.math.Figures;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;
import java.util.ArrayList;
import java.util.List;

/** The passes that take a blank down to the least stock: facing an end, and cutting round the sides. */
final class Facing {
    /** Millimetres that a face mill takes at once. */
    private static final double LAYER = 3;

    /** Millimetres: the width of a parting blade. */
    private static final double BLADE = 3;

    private final Work work;
    private final Stock blank;
    private final Stock tight;
    private final double slack;

    Facing(Work work) {
        this.work = work;
        blank = work.blank().placed();
        tight = work.blank().tight();
        slack = work.chosen().aag().flatness();
    }

    static double seconds(Speeds speeds, Cutter mill, double area, double depth) {
        return speeds.sweeping(area * Math.max(1, Math.ceil(depth / LAYER)), mill, 0, Milling.FLOOR_STRIP);
    }

    /** How much the blank has to spare on the side that looks along a direction. */
    double spare(Vec3 direction) {
        double spare = blank.extent(direction).max() - tight.extent(direction).max();
        return spare > slack ? spare : 0;
    }

    /** The area that the saw cuts for one piece: a bar's end, or two sides of a plate. */
    Pass saw() {
        double area = blank.shape() == Stock.Shape.BAR
                ? section(blank, blank.axis(2))
                : (blank.size(0) + blank.size(1)) * blank.size(2);
        return new Pass(
                Pass.Kind.SAW,
                Cutter.of(Cutter.Kind.BAND_SAW, ""),
                0,
                work.speeds().sawing(area),
                "the blank");
    }

    List<Pass> end(Vec3 direction, boolean lathe) {
        List<Pass> passes = new ArrayList<>();
        double depth = spare(direction);
        if (depth == 0) {
            return passes;
        }
        double area = section(blank, direction);
        Cutter tool = lathe ? Turning.ROUGHER : work.crib().faceMill(Math.sqrt(area));
        double seconds = lathe
                ? work.speeds().roughTurning(area * depth, blank.size(0))
                        + work.speeds().finishTurning(area, blank.size(0))
                : seconds(work.speeds(), tool, area, depth);
        passes.add(new Pass(Pass.Kind.FACE, tool, 0, seconds, "takes " + Figures.text(depth, 2) + " mm off the blank"));
        addFineCut(passes, demandOn(direction, true), lathe ? Turning.FINISHER : tool, 0, seconds, area);
        return passes;
    }

    /** Cuts a share of the height of the sides that run along a direction. */
    List<Pass> sides(Vec3 direction, boolean lathe, double share) {
        List<Pass> passes = new ArrayList<>();
        double height = share * tight.extent(direction).length();
        double volume = (section(blank, direction) - section(tight, direction)) * height;
        double area = 4 * Math.sqrt(section(tight, direction)) * height;
        if (volume <= slack * area) {
            return passes;
        }
        Speeds speeds = work.speeds();
        Cutter rougher = lathe ? Turning.ROUGHER : work.crib().endMill(Milling.usualDiameter(work, height), height);
        Cutter finisher = lathe ? Turning.FINISHER : rougher;
        double reach = lathe ? 0 : height;
        double rough = lathe ? speeds.roughTurning(volume, blank.size(0)) : speeds.roughing(volume, rougher, reach);
        double finish = lathe
                ? speeds.finishTurning(area, tight.size(0))
                : speeds.sweeping(area, finisher, reach, Milling.WALL_STRIP);
        String what = lathe && tight.shape() == Stock.Shape.BAR
                ? "the bar, to " + Figures.text(tight.size(0)) + " mm"
                : "the blank's sides";
        passes.add(new Pass(lathe ? Pass.Kind.TURN : Pass.Kind.ROUGH, rougher, reach, rough, what));
        if (!facesOnStock(direction, false).isEmpty()) {
            passes.add(new Pass(Pass.Kind.FINISH, finisher, reach, finish, lathe ? Turning.CONTOUR : what));
            addFineCut(passes, demandOn(direction, false), finisher, reach, finish, area);
        }
        return passes;
    }

    Pass partOff() {
        Cutter blade =
                Cutter.of(Cutter.Kind.PARTING_TOOL, work.crib().size(BLADE).text() + " wide");
        double seconds = work.speeds().plunging(section(tight, tight.axis(2)), tight.size(0));
        return new Pass(Pass.Kind.PART_OFF, blade, tight.size(0) / 2, seconds, "which leaves the far end finished");
    }

    /** What is asked of the body's faces on the end that looks along a direction, or else on the sides beside it. */
    Demand demandOn(Vec3 direction, boolean end) {
        return work.tolerances().on(facesOnStock(direction, end));
    }

    private void addFineCut(List<Pass> passes, Demand demand, Cutter tool, double reach, double seconds, double area) {
        if (demand.isFine()) {
            passes.add(new Pass(
                    Pass.Kind.FINISH, tool, reach, seconds, "a light cut on the outside, for " + demand.cause()));
        }
        if (demand.grade() == Demand.Grade.GROUND) {
            Cutter wheel = Cutter.of(Cutter.Kind.GRINDING_WHEEL, "");
            passes.add(new Pass(
                    Pass.Kind.GRIND,
                    wheel,
                    0,
                    work.speeds().grinding(area),
                    "for " + demand.cause() + ", on a machine of its own"));
        }
    }

    private List<Integer> facesOnStock(Vec3 direction, boolean end) {
        List<Integer> faces = new ArrayList<>();
        for (int face = 0; face < work.chosen().solid().body().faces().size(); face++) {
            boolean onEnd = work.chosen().looksAlong(face, direction);
            if (work.chosen().aag().nodeOf(face).onStock()
                    && (end ? onEnd : !onEnd && !work.chosen().looksAlong(face, direction.negated()))) {
                faces.add(face);
            }
        }
        return faces;
    }

    private static double section(Stock stock, Vec3 direction) {
        return stock.volume() / stock.extent(direction).length();
    }
}
