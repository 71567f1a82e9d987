package io.swarf.parser.pmi;

import io.swarf.kernel.fit.CurveRecovery;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.parser.RejectedFileException;
import io.swarf.parser.part21.Entity;
import io.swarf.parser.part21.EntityType;
import io.swarf.parser.shape.CurveReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Circles about one axis, a centre line along it, or both: how CAD systems draw a cosmetic thread or a hole's axis.
 *
 * @param line the heights along the axis that its centre line covers
 * @param levels those of its circles
 * @param radii of its circles
 */
record AxisSketch(Line axis, Interval line, Interval levels, List<Double> radii) {
    /** Grouping compares each curve with each axis, and is charged for that. */
    private static final int COST_OF_A_COMPARISON = 4;

    /** Such geometry is sketched, less exactly than the body's own edges are computed. */
    static final double TOLERANCES_OFF = 10;

    /** The sketches among these items and the members of those that are sets. */
    static List<AxisSketch> in(List<Entity> items, CurveReader curves, Tolerance tolerance) {
        List<AxisSketch> sketches = new ArrayList<>();
        for (Entity item : membersOf(items)) {
            AxisSketch piece = of(item, curves, tolerance);
            if (piece == null) {
                continue;
            }
            item.file().charge((long) sketches.size() * COST_OF_A_COMPARISON);
            int same = 0;
            while (same < sketches.size() && !sketches.get(same).isAbout(piece.axis, tolerance)) {
                same++;
            }
            if (same < sketches.size()) {
                sketches.set(same, sketches.get(same).with(piece, tolerance));
            } else {
                sketches.add(piece);
            }
        }
        return sketches;
    }

    static List<Entity> membersOf(List<Entity> items) {
        List<Entity> members = new ArrayList<>();
        for (Entity item : items) {
            if (item.isAny(EntityType.GEOMETRIC_CURVE_SET, EntityType.GEOMETRIC_SET)) {
                members.addAll(item.attributes(EntityType.GEOMETRIC_SET, 1).references());
            } else {
                members.add(item);
            }
        }
        return members;
    }

    /** A single circle may as well be an area on a face. */
    boolean isClearlyAnAxis() {
        return hasCentreLine() || levels.length() > 0;
    }

    /**
     * The faces of the one cylinder that it stands for: of the coaxial ones beside it, that nearest to its circles or,
     * for a bare centre line, that along most of it.
     */
    List<Integer> cylinderIn(Solid solid) {
        double slack = TOLERANCES_OFF * solid.tolerance().linear();
        SortedMap<Long, List<Integer>> byRadius = new TreeMap<>();
        for (int face : facesBeside(solid)) {
            if (solid.face(face).surface() instanceof Cylinder cylinder
                    && isAbout(
                            new Line(cylinder.frame().origin(), cylinder.frame().z()), solid.tolerance())
                    // A single circle at a hole's mouth may stand above a countersink.
                    && overlap(solid, face) > (span().length() > slack ? slack : -cylinder.radius())) {
                byRadius.computeIfAbsent(Math.round(cylinder.radius() / slack), key -> new ArrayList<>())
                        .add(face);
            }
        }
        return byRadius.values().stream()
                .min(Comparator.comparingDouble(faces -> misfit(solid, faces.get(0))))
                .orElse(List.of());
    }

    private int[] facesBeside(Solid solid) {
        if (radii.isEmpty() || !span().isBounded()) {
            return IntStream.range(0, solid.body().faces().size()).toArray();
        }
        Vec3 middle = axis.point(span().mid());
        double reach = span().length() / 2 + 2 * Collections.max(radii);
        Vec3 corner = new Vec3(reach, reach, reach);
        return solid.facesNear(middle.minus(corner), middle.plus(corner));
    }

    private double misfit(Solid solid, int face) {
        double radius = ((Cylinder) solid.face(face).surface()).radius();
        return radii.stream()
                .mapToDouble(circle -> Math.abs(circle - radius))
                .min()
                .orElse(-overlap(solid, face));
    }

    private double overlap(Solid solid, int face) {
        Interval heights = solid.extent(face, axis.direction());
        double base = axis.origin().dot(axis.direction());
        return Math.min(heights.max() - base, span().max()) - Math.max(heights.min() - base, span().min());
    }

    private boolean isAbout(Line other, Tolerance tolerance) {
        return tolerance.parallel(axis.direction(), other.direction())
                && other.distance(axis.origin()) <= TOLERANCES_OFF * tolerance.linear();
    }

    /** Centre lines overshoot, so circles at several levels give the span on their own. */
    Interval span() {
        return levels.length() > 0 || !hasCentreLine() ? levels : line;
    }

    private boolean hasCentreLine() {
        return line.length() > 0;
    }

    private AxisSketch with(AxisSketch piece, Tolerance tolerance) {
        if (piece.radii.isEmpty()) {
            Interval along = piece.line.isBounded()
                    ? line.including(axis.parameter(piece.axis.point(piece.line.min())))
                            .including(axis.parameter(piece.axis.point(piece.line.max())))
                    : Interval.ALL;
            return new AxisSketch(axis, along, levels, radii);
        }
        double level = axis.parameter(piece.axis.origin());
        boolean isNew = radii.isEmpty() || Math.abs(level - levels.clamp(level)) > TOLERANCES_OFF * tolerance.linear();
        List<Double> all =
                Stream.concat(radii.stream(), piece.radii.stream()).distinct().toList();
        return new AxisSketch(axis, line, isNew ? levels.including(level) : levels, all);
    }

    private static @Nullable AxisSketch of(Entity item, CurveReader curves, Tolerance tolerance) {
        try {
            if (item.is(EntityType.LINE) && curves.whole(item) instanceof Line endless) {
                return new AxisSketch(endless, Interval.ALL, Interval.EMPTY, List.of());
            }
            Curve drawn = curves.bounded(item);
            CurveRecovery.Recovered plain = CurveRecovery.of(drawn, drawn.domain(), tolerance);
            if (plain != null && plain.curve() instanceof Circle circle) {
                Line axis = new Line(circle.frame().origin(), circle.frame().z());
                return new AxisSketch(axis, Interval.EMPTY, new Interval(0, 0), List.of(circle.radius()));
            }
            return plain != null && plain.curve() instanceof Line straight
                    ? new AxisSketch(straight, plain.range(), Interval.EMPTY, List.of())
                    : null;
        } catch (RejectedFileException noCurve) {
            if (noCurve.isFatal()) {
                throw noCurve;
            }
            return null;
        }
    }
}
