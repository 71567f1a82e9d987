package io.swarf.workbench.shape;

import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Contour;
import io.swarf.kernel.plane.Overlay;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.plane.Region;
import io.swarf.schema.BendLine;
import io.swarf.schema.SheetResult;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A flat pattern in panels that can be bent up again. Each bend's strip is cut into slices, and what lies between the
 * strips is a flange. The largest flange stays in place, and the others hang on it through the strips. Coordinates are
 * the pattern's, with the sheet between z = 0 and minus its thickness.
 */
final class Folding {
    /** Degrees for each slice of a bend. */
    private static final double SLICE = 15;

    /** How many places along a bend are tried for the flanges beside it, since windows may interrupt it. */
    private static final int PROBES = 41;

    /** A bend line, and the unit direction in which it leads away from the flange that stays. */
    record Hinge(int bend, Point2 middle, Point2 away) {}

    /**
     * A flange or a slice.
     *
     * @param hinges those between it and the flange that stays, the nearest first
     * @param bend the index of the bend line that it is a slice of, or -1
     */
    record Panel(Region region, List<Hinge> hinges, int bend) {}

    private final SheetResult sheet;
    private final List<BendLine> lines;
    private final Region pattern;
    private final double tolerance;
    private final List<Panel> panels = new ArrayList<>();

    Folding(SheetResult sheet, double tolerance) {
        this.sheet = sheet;
        this.tolerance = tolerance;
        lines = sheet.getBendLines();
        pattern = Region.of(sheet.getLoops().stream().map(Contour::ofVertices).toList());
        List<Region> strips = lines.stream().map(line -> slice(line, 0, 1)).toList();
        Overlay overlay = new Overlay(tolerance).add(pattern.spans());
        strips.forEach(strip -> overlay.add(strip.spans()));
        List<Region> flanges = new ArrayList<>(overlay.select(
                point -> pattern.contains(point) && strips.stream().noneMatch(strip -> strip.contains(point))));
        flanges.sort(Comparator.comparingDouble(Region::area).reversed());
        List<Integer> open =
                new ArrayList<>(IntStream.range(0, lines.size()).boxed().toList());
        if (!flanges.isEmpty()) {
            panels.add(new Panel(flanges.remove(0), List.of(), WorkpieceShape.NONE));
        }
        for (int i = 0; i < panels.size(); i++) {
            Panel near = panels.get(i);
            open.removeIf(bend -> hang(bend, near, flanges));
        }
        if (!open.isEmpty() || flanges.stream().anyMatch(left -> left.area() > Math.pow(4 * sheet.getThickness(), 2))) {
            // Bending only some of it would show a shape that is never made.
            panels.clear();
            panels.add(new Panel(pattern, List.of(), WorkpieceShape.NONE));
        }
    }

    List<Panel> panels() {
        return panels;
    }

    /** Where a point of a panel comes to lie when some of the bends are made. */
    Vec3 folded(Vec3 flat, Panel panel, IntPredicate made) {
        Vec3 point = flat;
        for (Hinge hinge : panel.hinges()) {
            if (made.test(hinge.bend())) {
                point = bent(point, hinge, hinge.bend() == panel.bend());
            }
        }
        return point;
    }

    private Vec3 bent(Vec3 point, Hinge hinge, boolean inStrip) {
        BendLine line = lines.get(hinge.bend());
        boolean up = line.getDirection().equals("UP");
        Vec3 away = new Vec3(hinge.away().x(), hinge.away().y(), 0);
        Vec3 centre = new Vec3(
                        hinge.middle().x(),
                        hinge.middle().y(),
                        up ? line.getRadius() : -sheet.getThickness() - line.getRadius())
                .plus(away, -line.getAllowance() / 2);
        double share = inStrip ? point.heightAbove(centre, away) / line.getAllowance() : 1;
        return point.minus(centre)
                .plus(away, -share * line.getAllowance())
                .rotated(away.cross(Vec3.Z), Math.toRadians(line.getAngle()) * share * (up ? 1 : -1))
                .plus(centre);
    }

    /** Adds a bend's slices and the flanges beyond it, if it starts from this panel. */
    private boolean hang(int bend, Panel near, List<Region> flanges) {
        BendLine line = lines.get(bend);
        Point2 away = awayFrom(near.region(), line);
        if (away == null) {
            return false;
        }
        List<Hinge> hinges = new ArrayList<>(List.of(new Hinge(bend, point(line.getStart()), away)));
        hinges.addAll(near.hinges());
        int slices = (int) Math.ceil(line.getAngle() / SLICE);
        for (int i = 0; i < slices && line.getAllowance() > 0; i++) {
            Overlay.intersection(pattern, slice(line, (double) i / slices, (i + 1.0) / slices), tolerance)
                    .forEach(piece -> panels.add(new Panel(piece, hinges, bend)));
        }
        for (Region flange : List.copyOf(flanges)) {
            if (touches(flange, line, away)) {
                flanges.remove(flange);
                panels.add(new Panel(flange, hinges, WorkpieceShape.NONE));
            }
        }
        return true;
    }

    private @Nullable Point2 awayFrom(Region region, BendLine line) {
        Point2 left = along(line).left();
        return touches(region, line, left) ? left.times(-1) : touches(region, line, left.times(-1)) ? left : null;
    }

    private boolean touches(Region region, BendLine line, Point2 side) {
        Point2 start = point(line.getStart()).plus(side, line.getAllowance() / 2 + 4 * tolerance);
        Point2 run = point(line.getEnd()).minus(point(line.getStart()));
        return IntStream.range(0, PROBES).anyMatch(i -> region.contains(start.plus(run, (i + 0.5) / PROBES)));
    }

    /** A share of a strip's width. It runs a little past the line's ends, to part flanges whose edge is slanted there. */
    private Region slice(BendLine line, double from, double to) {
        Point2 along = along(line);
        double width = Math.max(line.getAllowance(), 4 * tolerance);
        Point2 start = point(line.getStart()).plus(along, -overrun(line, point(line.getStart()), along.times(-1)));
        Point2 end = point(line.getEnd()).plus(along, overrun(line, point(line.getEnd()), along));
        return Region.of(Contour.polygon(List.of(
                start.plus(along.left(), (from - 0.5) * width),
                end.plus(along.left(), (from - 0.5) * width),
                end.plus(along.left(), (to - 0.5) * width),
                start.plus(along.left(), (to - 0.5) * width))));
    }

    /** As far as the strip's width, but not across a relief and into the flange beyond it. */
    private double overrun(BendLine line, Point2 end, Point2 outward) {
        double overrun = line.getAllowance();
        while (overrun > 4 * tolerance && pattern.contains(end.plus(outward, overrun))) {
            overrun /= 2;
        }
        return overrun;
    }

    private static Point2 along(BendLine line) {
        return point(line.getEnd()).minus(point(line.getStart())).unit();
    }

    private static Point2 point(List<Double> xy) {
        return new Point2(xy.get(0), xy.get(1));
    }
}
