package io.swarf.analysis.access;

import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;
import io.swarf.schema.type.Trait;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds each feature's approaches: those of its recognizer's trial directions that are clear.
 *
 * <p>Where none is, it tries turning, then the stock's axes and the normals of the flats in and beside the feature and
 * its mean normal, and last whether some of those reach the feature together. The work for one feature is bounded.
 */
public final class AccessFinder {
    private static final int MOST_DIRECTIONS = 12;
    private static final int PARTIAL_PROBES = 32;

    /** Faces whose mean normal is longer than this look one way, so that way is worth trying. */
    private static final double ONE_SIDED = 0.5;

    /** The cosine of the most that a face is taken to be tilted by draft. */
    private static final double LEAST_UPRIGHT = Math.cos(Math.toRadians(7.5));

    private final ChosenFeatures chosen;
    private final Probes probes;
    private final Clearance clearance;

    private AccessFinder(ChosenFeatures chosen) {
        this.chosen = chosen;
        probes = new Probes(chosen.aag());
        clearance = new Clearance(chosen, probes);
    }

    /** One for each feature, in their order. */
    public static List<Access> of(ChosenFeatures chosen) {
        AccessFinder finder = new AccessFinder(chosen);
        List<Access> all = new ArrayList<>(chosen.all().size());
        for (ChosenFeature feature : chosen.all()) {
            all.add(finder.find(feature));
        }
        return all;
    }

    private Access find(ChosenFeature feature) {
        CutEnds ends = new CutEnds(chosen, feature, probes.standOff());
        List<Vec3> tried = new ArrayList<>();
        for (Vec3 direction : feature.candidate().directions()) {
            addNew(tried, direction);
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
        if (!approaches.isEmpty() || (feature.isHole() && !tried.isEmpty())) {
            return approaches.isEmpty() ? blocked(feature, tried, ends) : Access.by(approaches);
        }
        ToolApproach turning = Turning.of(chosen, feature, probes, clearance);
        if (turning != null && !tried.isEmpty()) {
            return Access.by(List.of(turning));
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
        return approaches.isEmpty() ? blocked(feature, tried, ends) : Access.by(approaches);
    }

    private Access blocked(ChosenFeature feature, List<Vec3> tried, CutEnds ends) {
        List<Vec3> own = feature.candidate().directions();
        return new Access(
                List.of(), together(feature, tried), own.isEmpty() ? List.of() : List.of(ends.along(own.get(0))));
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
            if (clearance.isClear(feature, direction)) {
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

    /** Few directions that see every probe between them, chosen greedily; none if some probe is seen from none. */
    private List<Vec3> together(ChosenFeature feature, List<Vec3> directions) {
        List<Probe> left = probes.of(feature, PARTIAL_PROBES);
        List<Vec3> picked = new ArrayList<>();
        List<Vec3> unused = new ArrayList<>(directions);
        while (!left.isEmpty()) {
            Vec3 best = null;
            int most = 0;
            for (Vec3 direction : unused) {
                int facing = 0;
                for (Probe probe : left) {
                    facing += probe.normal().dot(direction) >= -Clearance.FACING_AWAY ? 1 : 0;
                }
                best = facing > most ? direction : best;
                most = Math.max(most, facing);
            }
            if (best == null) {
                return List.of();
            }
            unused.remove(best);
            List<Probe> unseen = new ArrayList<>();
            for (Probe probe : left) {
                if (!clearance.sees(probe, best)) {
                    unseen.add(probe);
                }
            }
            if (unseen.size() < left.size()) {
                picked.add(best);
            }
            left = unseen;
        }
        // One direction alone was found blocked by the closer test.
        return picked.size() > 1 ? picked : List.of();
    }
}
