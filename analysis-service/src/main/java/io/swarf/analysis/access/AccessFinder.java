package io.swarf.analysis.access;

import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Finds each feature's own ways in: those of its recognizer's trial directions that are clear.
 *
 * <p>Where none is, it tries turning, then the stock's axes and the normals of the flats in and beside the feature and
 * its mean normal. A feature that is made with a form tool also gets that tool's directions. The work for one feature is
 * bounded.
 */
public final class AccessFinder {
    private static final int MOST_DIRECTIONS = 12;

    /** Faces whose mean normal is longer than this look one way, so that way is worth trying. */
    private static final double ONE_SIDED = 0.5;

    /** The rays that try a bore lie this share of its least radius from its axis. */
    private static final double WITHIN_BORE = 0.9;

    private static final int RAYS_ROUND_BORE = 6;

    /** The cosine of the most that a face is taken to be tilted by draft. */
    private static final double LEAST_UPRIGHT = Math.cos(Math.toRadians(7.5));

    private final ChosenFeatures chosen;
    private final ToolAccess tools;

    private AccessFinder(ChosenFeatures chosen, ToolAccess tools) {
        this.chosen = chosen;
        this.tools = tools;
    }

    /** One for each feature, in their order. */
    public static List<Access> of(ChosenFeatures chosen, ToolAccess tools) {
        AccessFinder finder = new AccessFinder(chosen, tools);
        List<Access> all = new ArrayList<>(chosen.all().size());
        for (ChosenFeature feature : chosen.all()) {
            all.add(finder.find(feature));
        }
        return all;
    }

    private Access find(ChosenFeature feature) {
        CutEnds ends = new CutEnds(chosen, feature, tools.probes.standOff());
        List<ToolApproach> approaches = approaches(feature, ends);
        List<Vec3> own = feature.candidate().directions();
        List<ToolApproach> intended =
                approaches.isEmpty() && !own.isEmpty() ? List.of(ends.along(own.get(0))) : approaches;
        if (feature.isHole() && approaches.isEmpty()) {
            return recessedBore(feature, ends, intended);
        }
        boolean plain = feature.is(Trait.REVOLVED) && !approaches.isEmpty();
        return new Access(
                approaches, List.of(), feature.is(Trait.FORM_TOOL) && !plain ? formed(feature) : List.of(), intended);
    }

    /** A bore that widens at both ends is cut from both. What neither end sees is left to a recessing tool. */
    private Access recessedBore(ChosenFeature hole, CutEnds ends, List<ToolApproach> intended) {
        List<Vec3> open = new ArrayList<>();
        for (Vec3 end : List.of(hole.candidate().axis(), hole.candidate().axis().negated())) {
            if (isBoreOpen(hole, end)) {
                open.add(end);
            }
        }
        List<Vec3> parts = open.size() == 2 ? tools.together(hole, open, 1, Double.POSITIVE_INFINITY) : List.of();
        if (parts.size() == 2) {
            return new Access(List.of(), parts, List.of(), intended);
        }
        if (!open.isEmpty() && hasRelief(hole)) {
            List<ToolApproach> approaches = open.stream().map(ends::along).toList();
            return new Access(approaches, List.of(), List.of(), approaches);
        }
        open.removeIf(end -> !tools.reachesFromSide(hole, end));
        return new Access(List.of(), List.of(), open, intended);
    }

    private boolean hasRelief(ChosenFeature hole) {
        for (Border border : hole.borders()) {
            for (int owner : chosen.ownersOf(border.outside())) {
                if (chosen.get(owner).is(Trait.FORM_TOOL) && chosen.isChild(chosen.get(owner), hole)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isBoreOpen(ChosenFeature hole, Vec3 end) {
        Frame frame = chosen.frameAlong(end);
        Vec3 mouth = hole.candidate().origin();
        double depth = hole.size(Dimension.DEPTH).orElseThrow();
        Vec3 middle = mouth.plus(hole.candidate().axis(), -depth / 2);
        double radius = WITHIN_BORE * hole.size(Dimension.DIAMETER).orElseThrow() / 2;
        for (int i = 0; i < RAYS_ROUND_BORE; i++) {
            Vec3 start = middle.plus(frame.x().rotated(end, 2 * Math.PI * i / RAYS_ROUND_BORE), radius);
            if (!tools.clearance.isOpen(start, end)) {
                return false;
            }
        }
        return true;
    }

    /** A form tool's spindle stands square to the sides of its cut, or else along the feature's axis. */
    private List<Vec3> formed(ChosenFeature feature) {
        Vec3 axis = feature.candidate().axis();
        List<Vec3> tried = new ArrayList<>();
        if (feature.is(Trait.BROACHED)) {
            return tried;
        }
        Vec3 side = feature.is(Trait.CHANNEL) || feature.is(Trait.REVOLVED) ? null : largestFlat(feature);
        addNew(tried, side == null ? axis : side);
        if (!feature.is(Trait.CHANNEL)) {
            addNew(tried, side == null ? axis.negated() : side.negated());
        }
        tried.removeIf(spindle -> !tools.reachesFromSide(feature, spindle));
        return tried;
    }

    /** The normal of the largest flat that another of the feature's flats faces. */
    private @Nullable Vec3 largestFlat(ChosenFeature feature) {
        List<Integer> flats = new ArrayList<>(feature.faces());
        flats.removeIf(face -> chosen.planeNormal(face) == null);
        flats.sort(Comparator.comparingDouble(face -> -chosen.solid().area(face)));
        for (int face : flats.subList(0, Math.min(MOST_DIRECTIONS, flats.size()))) {
            Vec3 normal = Objects.requireNonNull(chosen.planeNormal(face));
            if (flats.stream().anyMatch(other -> chosen.looksAlong(other, normal.negated()))) {
                return normal;
            }
        }
        return null;
    }

    private List<ToolApproach> approaches(ChosenFeature feature, CutEnds ends) {
        List<Vec3> tried = new ArrayList<>();
        for (Vec3 direction : feature.candidate().directions()) {
            addNew(tried, direction);
        }
        if (feature.isHole() && tried.isEmpty()) {
            addNew(tried, feature.candidate().axis());
        }
        if (feature.is(Trait.FACING)) {
            addSideMilling(feature.candidate().axis(), tried);
        }
        if (!feature.isHole() && !tried.isEmpty()) {
            addUntilted(tried);
        }
        List<ToolApproach> approaches = clearApproaches(feature, tried, ends);
        if (approaches.size() == 2 && isOtherEndBetter(approaches.get(0), approaches.get(1))) {
            Collections.reverse(approaches);
        }
        if (!approaches.isEmpty() || feature.isHole()) {
            return approaches;
        }
        ToolApproach turning = Turning.of(chosen, feature, tools.probes, tools.clearance);
        if (turning != null
                && (!tried.isEmpty() || chosen.aag().process().type().isTurned())) {
            return List.of(turning);
        }
        int given = tried.size();
        addOthers(feature, tried);
        approaches = clearApproaches(feature, tried.subList(given, tried.size()), ends);
        if (approaches.isEmpty() && turning != null) {
            approaches.add(turning);
        }
        if (approaches.isEmpty() && feature.is(Trait.HELICAL)) {
            addTapping(feature, ends, approaches);
        }
        return approaches;
    }

    /** A face that is tilted only by its draft needs no set-up of its own if the stock's side next to it is clear. */
    private void addUntilted(List<Vec3> directions) {
        for (int side = 0; side < Stock.ROUND_SIDE; side++) {
            Stock stock = chosen.aag().stock();
            if ((side >= 4 || stock.shape() == Stock.Shape.BLOCK)
                    && stock.normal(side).dot(directions.get(0)) > LEAST_UPRIGHT) {
                addNew(directions, stock.normal(side));
            }
        }
    }

    /** A flat that faces no side of the stock may be cut with a tool's flank, as the flats of a hexagon are. */
    private void addSideMilling(Vec3 normal, List<Vec3> directions) {
        Stock stock = chosen.aag().stock();
        Tolerance tolerance = chosen.solid().tolerance();
        int first = stock.shape() == Stock.Shape.BAR ? 2 : 0;
        for (int i = first; i < 3; i++) {
            if (tolerance.parallel(normal, stock.axis(i))) {
                return;
            }
        }
        for (int side = 2 * first; side < Stock.ROUND_SIDE; side++) {
            if (tolerance.perpendicular(normal, stock.normal(side))) {
                addNew(directions, stock.normal(side));
            }
        }
    }

    /** A passage from the floor of a pocket or step to the outside is begun on that floor. */
    private boolean isOtherEndBetter(ToolApproach first, ToolApproach second) {
        return chosen.solid().tolerance().parallel(first.direction(), second.direction())
                && !startsInDepression(first)
                && startsInDepression(second);
    }

    private boolean startsInDepression(ToolApproach approach) {
        for (int face : approach.startingFrom()) {
            int[] owners = chosen.ownersOf(face);
            if (owners.length > 0
                    && chosen.planeNormal(face) != null
                    && chosen.get(owners[0]).isDepression()) {
                return true;
            }
        }
        return false;
    }

    private List<ToolApproach> clearApproaches(ChosenFeature feature, List<Vec3> directions, CutEnds ends) {
        List<ToolApproach> approaches = new ArrayList<>(directions.size());
        for (Vec3 direction : directions) {
            if (tools.isClear(feature, direction)) {
                approaches.add(ends.along(direction));
            }
        }
        return approaches;
    }

    /** A tap screws in behind the flanks, so only the thread's axis has to be open. */
    private void addTapping(ChosenFeature feature, CutEnds ends, List<ToolApproach> approaches) {
        Vec3 axis = feature.candidate().axis();
        Vec3 origin = feature.candidate().origin();
        Vec3 middle = origin.plus(axis, feature.range(axis).mid() - origin.dot(axis));
        for (Vec3 direction : List.of(axis, axis.negated())) {
            if (chosen.solid()
                    .hits(middle, direction, chosen.aag().stock().size().length())
                    .isEmpty()) {
                approaches.add(ends.along(direction));
            }
        }
    }

    private void addOthers(ChosenFeature feature, List<Vec3> directions) {
        addNew(directions, feature.candidate().axis());
        for (int side : new int[] {4, 5, 2, 3, 0, 1}) {
            addNew(directions, chosen.aag().stock().normal(side));
        }
        addNew(directions, feature.candidate().axis().negated());
        List<Integer> near = new ArrayList<>(feature.faces());
        for (Border border : feature.borders()) {
            near.add(border.outside());
        }
        for (int i = 0; i < near.size() && directions.size() < MOST_DIRECTIONS; i++) {
            Vec3 normal = chosen.planeNormal(near.get(i));
            if (normal != null) {
                addNew(directions, normal);
            }
        }
        Vec3 facing = Vec3.ZERO;
        double area = 0;
        for (int face : feature.faces()) {
            facing = facing.plus(chosen.solid().vectorArea(face));
            area += chosen.solid().area(face);
        }
        if (facing.length() > ONE_SIDED * area) {
            addNew(directions, facing.unit());
        }
    }

    private void addNew(List<Vec3> directions, Vec3 direction) {
        for (Vec3 known : directions) {
            if (chosen.solid().tolerance().sameDirection(known, direction)) {
                return;
            }
        }
        if (direction.isFinite() && !direction.equals(Vec3.ZERO)) {
            directions.add(direction);
        }
    }
}
