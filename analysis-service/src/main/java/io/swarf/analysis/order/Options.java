package io.swarf.analysis.order;

import io.swarf.analysis.access.Access;
import io.swarf.analysis.access.ToolAccess;
import io.swarf.analysis.access.ToolApproach;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The directions from which a shop would be willing to cut one feature whole. A direction is left out where it needs a
 * long tool and another needs a much shorter one.
 */
final class Options {
    /** Millimetres; thicker end mills are rare on a small machine. */
    private static final double THICKEST_END_MILL = 20;

    /** The diameters that an end mill reaches without slowing down. */
    private static final double EASY_REACH = 4;

    /** The same for a long-series drill. */
    private static final double EASY_DRILL_REACH = 10;

    /** How deep in the stock the flank of an ordinary end mill cuts, in millimetres. */
    static final double LONGEST_FLANK = EASY_REACH * THICKEST_END_MILL;

    /** A tool up to this many times as long as the shortest that would do is no worse. */
    private static final double NO_WORSE = 1.5;

    /** A passage waits for the set-up at its other end only if its tool would else be this many times as long. */
    private static final double FAR_WORSE = 2.5;

    private final ChosenFeatures chosen;
    private final ToolAccess tools;
    private final Directions directions;
    private final ChosenFeature feature;
    private final List<Integer> own = new ArrayList<>();
    private final Map<Integer, ToolApproach> further = new LinkedHashMap<>();
    private final BitSet tried = new BitSet();
    private double shortest = Double.POSITIVE_INFINITY;
    private Access access;
    private boolean spun;

    Options(ChosenFeatures chosen, ToolAccess tools, Directions directions, ChosenFeature feature, Access access) {
        this.chosen = chosen;
        this.tools = tools;
        this.directions = directions;
        this.feature = feature;
        this.access = access;
        List<Integer> straight = new ArrayList<>();
        for (ToolApproach approach : access.approaches()) {
            Vec3 axis = approach.spinAxis();
            if (axis == null) {
                straight.add(directions.numberOf(approach.direction()));
            } else if (chosen.aag().process().type().isTurned() && Directions.isPrimary(directions.numberOf(axis))) {
                spun = true;
                own.addAll(depth(0) <= depth(1) ? List.of(0, 1) : List.of(1, 0));
            }
        }
        for (Vec3 spindle : access.formed()) {
            own.add(directions.numberOf(spindle));
        }
        own.forEach(tried::set);
        boolean anyMain = straight.stream().anyMatch(number -> number < Directions.MAIN);
        for (int number : straight) {
            shortest = own.isEmpty() && (!anyMain || number < Directions.MAIN)
                    ? Math.min(shortest, depth(number))
                    : shortest;
        }
        for (int number : straight) {
            if (!tried.get(number) && isShortEnough(number)) {
                own.add(number);
            }
            tried.set(number);
        }
        // An oblique approach sets no standard for the main directions.
        shortest = anyMain ? shortest : Double.POSITIVE_INFINITY;
        if (chosen.isTurned(feature) && own.stream().anyMatch(Directions::isPrimary)) {
            own.removeIf(number -> !Directions.isPrimary(number));
        }
    }

    ChosenFeature feature() {
        return feature;
    }

    Access access() {
        return access;
    }

    /** Its own approaches and its form tool's directions, best first. */
    List<Integer> own() {
        return own;
    }

    /** Whether it has no shape that asks for one direction: a blend, a facet, a skin or an outside wall. */
    boolean isPliant() {
        return feature.isEdgeFinish()
                || feature.is(Trait.FACING)
                || feature.is(Trait.CATCH_ALL)
                || feature.is(Trait.TURNED_OUTSIDE)
                || feature.is(Trait.CONTOURED_OUTSIDE)
                || (feature.is(Trait.PROTRUSION) && !feature.is(Trait.LETTERING));
    }

    /** Those of some directions that would do, its own first. */
    List<Integer> among(List<Integer> numbers) {
        List<Integer> found = new ArrayList<>(own);
        found.retainAll(numbers);
        if (feature.isHole() || feature.is(Trait.HELICAL) || !found.isEmpty()) {
            return found;
        }
        for (int number : numbers) {
            if (!tried.get(number) && (!chosen.isTurned(feature) || Directions.isPrimary(number))) {
                tried.set(number);
                ToolApproach approach = tools.approach(feature, directions.get(number));
                if (approach != null && isShortEnough(number)) {
                    further.put(number, approach);
                }
            }
            if (further.containsKey(number)) {
                found.add(number);
            }
        }
        return found;
    }

    /** The best of some directions that would do, with its opposite where that is as good, like a hole's other end. */
    int[] settle(List<Integer> numbers) {
        int first = numbers.get(0);
        for (int other : numbers.subList(1, spun ? 1 : numbers.size())) {
            if (chosen.solid().tolerance().parallel(directions.get(first), directions.get(other))) {
                return depth(other) > FAR_WORSE * depth(first)
                        ? new int[] {first}
                        : depth(first) > FAR_WORSE * depth(other) ? new int[] {other} : new int[] {first, other};
            }
        }
        return new int[] {first};
    }

    /** Records the direction of its set-up as an approach, if it is not one of its own. */
    void cutFrom(int number) {
        ToolApproach approach = further.get(number);
        if (approach != null) {
            access = access.with(approach);
        }
    }

    void cutInParts(List<Vec3> parts) {
        access = access.inParts(parts);
    }

    void formFrom(List<Vec3> spindles) {
        access = access.formedFrom(spindles);
    }

    private boolean isShortEnough(int number) {
        double depth = depth(number);
        if (Double.isFinite(shortest)
                && depth <= NO_WORSE * shortest + chosen.aag().flatness()) {
            return true;
        }
        if (feature.isHole()) {
            return depth <= EASY_DRILL_REACH * feature.size(Dimension.DIAMETER).orElseThrow();
        }
        Vec3 direction = directions.get(number);
        return (depth <= LONGEST_FLANK && depth <= EASY_REACH * tools.room().gap(feature, direction, THICKEST_END_MILL))
                || (isPliant() && feature.range(direction).length() <= LONGEST_FLANK && facesTool(direction));
    }

    /** What lies deep in the open is reached by the holder too, and needs no long flank. */
    private boolean facesTool(Vec3 direction) {
        return feature.isEdgeFinish() || tools.room().reach(feature, direction) <= LONGEST_FLANK;
    }

    private double depth(int number) {
        return tools.room().depthInStock(feature, directions.get(number));
    }
}
