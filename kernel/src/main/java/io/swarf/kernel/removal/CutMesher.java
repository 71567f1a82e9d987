package io.swarf.kernel.removal;

import io.swarf.kernel.cut.Cut;
import io.swarf.kernel.cut.PrismCut;
import io.swarf.kernel.cut.RevolvedCut;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Point2;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LinearRing;

/**
 * Meshes a cut as closed triangles that face outward and meet in equal corners.
 *
 * <p>A prism is a stack of sections, each its region inset as the wall says. Equal sections are joined by upright
 * strips, and others by triangulating the band between them, so that a section may split, merge or vanish on the way.
 * Where it does, the step is halved a few times, and what is left of the change becomes a small terrace.
 */
public final class CutMesher {
    private static final int MOST_HALVINGS = 6;

    /** In deflections. A band no wider than this is too narrow to show a terrace. */
    private static final double NARROW_BAND = 8;

    private final double deflection;
    private final Rings region;
    private final List<Facet> triangles = new ArrayList<>();
    private final Map<Double, Rings> sections = new HashMap<>();

    private CutMesher(Cut cut, double deflection) {
        this.deflection = deflection;
        region = Rings.of(cut.region(), deflection);
    }

    /** {@code deflection} is how far a triangle may lie from the true surface. */
    public static List<Facet> triangles(Cut cut, double deflection) {
        CutMesher mesher = new CutMesher(cut, deflection);
        if (cut instanceof PrismCut prism) {
            mesher.sweep(prism);
        } else if (cut instanceof RevolvedCut revolved) {
            mesher.revolve(revolved);
        }
        return mesher.triangles;
    }

    private void revolve(RevolvedCut cut) {
        int steps = Rings.chords(cut.region().xs().max(), cut.angle(), deflection);
        Function<Integer, Function<Coordinate, Vec3>> station = step -> corner -> cut.at(
                new Point2(corner.x < deflection / 100 ? 0 : corner.x, corner.y),
                cut.isWhole() && step == steps ? 0 : cut.angle() * step / steps);
        for (int step = 0; step < steps; step++) {
            join(region, station.apply(step + 1), station.apply(step));
        }
        if (!cut.isWhole()) {
            fill(region, station.apply(0), true);
            fill(region, station.apply(steps), false);
        }
    }

    private void sweep(PrismCut cut) {
        List<Point2> levels = levels(cut);
        Point2 top = levels.get(levels.size() - 1);
        fill(section(cut, levels.get(0)), at(cut, levels.get(0)), false);
        for (int i = 1; i < levels.size(); i++) {
            rise(cut, levels.get(i - 1), levels.get(i), MOST_HALVINGS);
        }
        fill(section(cut, top), at(cut, top), true);
    }

    /** The wall as insets and heights. Insets that hardly differ are made one, or their sections might cross. */
    private List<Point2> levels(PrismCut cut) {
        if (cut.wall().isEmpty()) {
            return List.of(new Point2(0, 0), new Point2(0, cut.height()));
        }
        double grain = deflection / 8;
        return Rings.along(cut.wall(), deflection).stream()
                .map(level -> new Point2(Math.round(level.x() / grain) * grain, level.y()))
                .toList();
    }

    private void rise(PrismCut cut, Point2 low, Point2 high, int halvings) {
        Rings below = section(cut, low);
        Rings above = section(cut, high);
        if (low.x() == high.x()) {
            join(below, at(cut, low), at(cut, high));
        } else if (halvings > 0
                && below.cornerCount() != above.cornerCount()
                && low.y() != high.y()
                && Math.abs(high.x() - low.x()) > NARROW_BAND * deflection) {
            rise(cut, low, low.midpoint(high), halvings - 1);
            rise(cut, low.midpoint(high), high, halvings - 1);
        } else {
            Set<Coordinate> lower = new HashSet<>();
            below.all().forEach(ring -> lower.addAll(List.of(ring.getCoordinates())));
            boolean narrowing = high.x() > low.x();
            fill(
                    narrowing ? below.without(above) : above.without(below),
                    corner -> at(cut, lower.contains(corner) ? low : high).apply(corner),
                    narrowing);
        }
    }

    private Rings section(PrismCut cut, Point2 level) {
        double widest = Math.max(cut.insets().max(), -cut.insets().min());
        return sections.computeIfAbsent(
                level.x(), inset -> region.inset(inset, Rings.chords(widest, Math.PI / 2, deflection)));
    }

    private static Function<Coordinate, Vec3> at(PrismCut cut, Point2 level) {
        return corner -> cut.frame().toWorld(corner.x, corner.y, level.y());
    }

    /** A strip along the rings, between two of their places. */
    private void join(Rings rings, Function<Coordinate, Vec3> from, Function<Coordinate, Vec3> to) {
        for (LinearRing ring : rings.all()) {
            Coordinate[] corners = ring.getCoordinates();
            for (int i = 1; i < corners.length; i++) {
                add(from.apply(corners[i - 1]), from.apply(corners[i]), to.apply(corners[i]));
                add(from.apply(corners[i - 1]), to.apply(corners[i]), to.apply(corners[i - 1]));
            }
        }
    }

    private void fill(Rings rings, Function<Coordinate, Vec3> place, boolean anticlockwise) {
        for (List<Coordinate> corners : rings.triangles()) {
            add(
                    place.apply(corners.get(anticlockwise ? 0 : 2)),
                    place.apply(corners.get(1)),
                    place.apply(corners.get(anticlockwise ? 2 : 0)));
        }
    }

    /** A triangle with a side on the axis has no area. */
    private void add(Vec3 a, Vec3 b, Vec3 c) {
        if (!a.equals(b) && !b.equals(c) && !c.equals(a)) {
            triangles.add(new Facet(List.of(a, b, c)));
        }
    }
}
