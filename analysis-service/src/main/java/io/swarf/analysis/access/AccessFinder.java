package io.swarf.analysis.access;

import io.swarf.analysis.model.Border;
import io.swarf.analysis.model.Site;
import io.swarf.analysis.model.Sites;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;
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

    private final Sites sites;
    private final Probes probes;
    private final Clearance clearance;

    private AccessFinder(Sites sites) {
        this.sites = sites;
        probes = new Probes(sites.aag());
        clearance = new Clearance(sites, probes);
    }

    /** One for each feature, in their order. */
    public static List<Access> of(Sites sites) {
        AccessFinder finder = new AccessFinder(sites);
        List<Access> all = new ArrayList<>(sites.all().size());
        for (Site site : sites.all()) {
            all.add(finder.find(site));
        }
        return all;
    }

    private Access find(Site site) {
        CutEnds ends = new CutEnds(sites, site, probes.standOff());
        List<Vec3> tried = new ArrayList<>();
        for (Vec3 direction : site.candidate().directions()) {
            addNew(tried, direction);
        }
        if (site.candidate().type().equals("PLANAR_FACE")) {
            addSideMilling(site.candidate().axis(), tried);
        }
        if (!site.isHole() && !tried.isEmpty()) {
            addUntilted(tried);
        }
        List<Way> ways = clearWays(site, tried, ends);
        if (ways.size() == 2 && isOtherEndBetter(ways.get(0), ways.get(1))) {
            Collections.reverse(ways);
        }
        if (!ways.isEmpty() || (site.isHole() && !tried.isEmpty())) {
            return ways.isEmpty() ? blocked(site, tried, ends) : Access.by(ways);
        }
        Way turning = Turning.of(sites, site, probes, clearance);
        if (turning != null && !tried.isEmpty()) {
            return Access.by(List.of(turning));
        }
        int given = tried.size();
        addOthers(site, tried);
        ways = clearWays(site, tried.subList(given, tried.size()), ends);
        if (ways.isEmpty() && turning != null) {
            ways.add(turning);
        }
        if (ways.isEmpty() && site.dimension("pitch") > 0) {
            addTapping(site, ends, ways);
        }
        return ways.isEmpty() ? blocked(site, tried, ends) : Access.by(ways);
    }

    private Access blocked(Site site, List<Vec3> tried, CutEnds ends) {
        List<Vec3> own = site.candidate().directions();
        return new Access(
                List.of(), together(site, tried), own.isEmpty() ? List.of() : List.of(ends.along(own.get(0))));
    }

    /** A face that is tilted only by its draft needs no set-up of its own if the stock's side next to it is clear. */
    private void addUntilted(List<Vec3> directions) {
        for (int side = 0; side < Stock.ROUND_SIDE; side++) {
            Stock stock = sites.aag().stock();
            if ((side >= 4 || stock.shape() == Stock.Shape.BLOCK)
                    && stock.normal(side).dot(directions.get(0)) > LEAST_UPRIGHT) {
                addNew(directions, stock.normal(side));
            }
        }
    }

    /** A flat that faces no side of the stock may be cut with a tool's flank, as the flats of a hexagon are. */
    private void addSideMilling(Vec3 normal, List<Vec3> directions) {
        Stock stock = sites.aag().stock();
        Tolerance tolerance = sites.solid().tolerance();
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
    private boolean isOtherEndBetter(Way first, Way second) {
        return sites.solid().tolerance().parallel(first.direction(), second.direction())
                && !startsInDepression(first)
                && startsInDepression(second);
    }

    private boolean startsInDepression(Way way) {
        for (int face : way.startingFrom()) {
            int[] owners = sites.ownersOf(face);
            if (owners.length > 0
                    && sites.planeNormal(face) != null
                    && sites.get(owners[0]).isDepression()) {
                return true;
            }
        }
        return false;
    }

    private List<Way> clearWays(Site site, List<Vec3> directions, CutEnds ends) {
        List<Way> ways = new ArrayList<>(directions.size());
        for (Vec3 direction : directions) {
            if (clearance.isClear(site, direction)) {
                ways.add(ends.along(direction));
            }
        }
        return ways;
    }

    /** A tap screws in behind the flanks, so only the thread's axis has to be open. */
    private void addTapping(Site site, CutEnds ends, List<Way> ways) {
        Vec3 axis = site.candidate().axis();
        Vec3 origin = site.candidate().origin();
        Vec3 middle = origin.plus(axis, site.range(axis).mid() - origin.dot(axis));
        for (Vec3 direction : List.of(axis, axis.negated())) {
            if (sites.solid()
                    .hits(middle, direction, sites.aag().stock().size().length())
                    .isEmpty()) {
                ways.add(ends.along(direction));
            }
        }
    }

    private void addOthers(Site site, List<Vec3> directions) {
        addNew(directions, site.candidate().axis());
        for (int side : new int[] {4, 5, 2, 3, 0, 1}) {
            addNew(directions, sites.aag().stock().normal(side));
        }
        addNew(directions, site.candidate().axis().negated());
        List<Integer> near = new ArrayList<>(site.faces());
        for (Border border : site.borders()) {
            near.add(border.outside());
        }
        for (int i = 0; i < near.size() && directions.size() < MOST_DIRECTIONS; i++) {
            Vec3 normal = sites.planeNormal(near.get(i));
            if (normal != null) {
                addNew(directions, normal);
            }
        }
        Vec3 facing = Vec3.ZERO;
        double area = 0;
        for (int face : site.faces()) {
            facing = facing.plus(sites.solid().vectorArea(face));
            area += sites.solid().area(face);
        }
        if (facing.length() > ONE_SIDED * area) {
            addNew(directions, facing.unit());
        }
    }

    private void addNew(List<Vec3> directions, Vec3 direction) {
        for (Vec3 known : directions) {
            if (sites.solid().tolerance().sameDirection(known, direction)) {
                return;
            }
        }
        if (direction.isFinite() && !direction.equals(Vec3.ZERO)) {
            directions.add(direction);
        }
    }

    /** Few directions that see every probe between them, chosen greedily; none if some probe is seen from none. */
    private List<Vec3> together(Site site, List<Vec3> directions) {
        List<Probe> left = probes.of(site, PARTIAL_PROBES);
        List<Vec3> chosen = new ArrayList<>();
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
                chosen.add(best);
            }
            left = unseen;
        }
        // One direction alone was found blocked by the closer test.
        return chosen.size() > 1 ? chosen : List.of();
    }
}
