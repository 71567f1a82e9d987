package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.stock.Stock;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.graph.type.Basin;
import io.swarf.recognition.graph.type.Level;
import io.swarf.recognition.graph.type.SideGroove;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.Footprint;
import io.swarf.recognition.shape.NodeLoop;
import io.swarf.recognition.shape.Walls;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Reads each floor that has no plain reading as a level: the floor with the faces that rise from it.
 *
 * <p>Any flat of a cavity could be its floor, so the cost says how good a volume that would be to cut. It rises with
 * what a tool cannot see of the floor, with a depth beyond the stock's thickness, and as the direction serves less of
 * the part.
 */
final class Levels {
    private static final int RAYS_ROUND = 8;

    /** An open level costs more than any one pattern of its faces, and than two that share its floor. */
    private static final double OPEN = Cost.PLAIN + Cost.ASSUMED - Cost.UNUSUAL;

    private static final int MOST_RUNS_COUNTED = 4;

    /** Walls with more than this many times the area that stands over the floor belong to some other cut. */
    private static final double MOST_OVERREACH = 3;

    private record OpenLevel(Basin basin, Level level, double doubt) {}

    private final Aag aag;
    private final ConcaveTies ties;
    private final List<Reading> readings = new ArrayList<>();
    /** The open levels of each plane. */
    private final Map<Integer, List<OpenLevel>> open = new LinkedHashMap<>();
    /** The area of the flats that look out of each of the stock's sides. */
    private final double[] facing = new double[Stock.ROUND_SIDE];

    private Levels(Aag aag, ConcaveTies ties) {
        this.aag = aag;
        this.ties = ties;
    }

    static List<Reading> of(Aag aag, ConcaveTies ties, Protrusions protrusions, Predicate<Node> irregular) {
        Levels levels = new Levels(aag, ties);
        NodeSplitting rising = new NodeSplitting(aag, ties);
        Map<Basin, Double> seen = new LinkedHashMap<>();
        for (List<Node> coplanar : aag.groups()) {
            boolean wanted = coplanar.get(0).isPlanar()
                    && coplanar.stream()
                            .anyMatch(floor -> ties.takesPart(floor)
                                    && (irregular.test(floor)
                                            || !protrusions.standingOn(floor).isEmpty()));
            for (Node floor : wanted ? coplanar : List.<Node>of()) {
                Basin basin = ties.takesPart(floor) && !aag.isAllConvex(floor) ? rising.basinOf(floor) : null;
                if (basin != null) {
                    seen.put(basin, Sight.share(aag, floor, floor.planeNormal()));
                    levels.tally(floor, seen.getOrDefault(basin, 0.0));
                }
            }
        }
        seen.forEach((basin, share) -> levels.read(basin, share, irregular.test(basin.floor())));
        levels.open.values().forEach(levels::readTogether);
        for (Node floor : aag.nodes()) {
            Proposal groove = floor.isPlanar() && ties.takesPart(floor) ? SideGroove.on(aag, floor) : null;
            if (groove != null) {
                levels.readings.add(new Reading(groove, Cost.PLAIN + Cost.SLIGHT));
            }
            if (floor.isPlanar() && ties.takesPart(floor) && irregular.test(floor)) {
                levels.readAlone(floor);
            }
        }
        return levels.readings;
    }

    private void tally(Node floor, double seen) {
        int side = sideOf(floor);
        if (side >= 0) {
            facing[side] += seen * floor.area();
        }
    }

    private void read(Basin basin, double seen, boolean irregular) {
        Level level = seen > 0 || basin.closed() ? new Level(aag, basin) : null;
        if (level == null || !level.hasContour() || !(level.depth() > aag.flatness())) {
            return;
        }
        Set<Node> shared = Set.copyOf(basin.risers());
        Proposal path = level.asPath(this::wallsOn);
        double doubt = doubt(basin, level, seen);
        if (path != null) {
            readings.add(new Reading(List.copyOf(path.nodes()), shared, Cost.PLAIN + doubt - Cost.UNUSUAL, () -> path));
            return;
        }
        boolean enclosed = basin.closed() || isEnclosed(basin.floor(), level.depth());
        if (!enclosed) {
            doubt += Cost.PLAIN * Math.log(Math.max(1, level.overreach() / MOST_OVERREACH));
            open.computeIfAbsent(basin.floor().group(), unused -> new ArrayList<>())
                    .add(new OpenLevel(basin, level, doubt));
        }
        if (irregular) {
            double cost = enclosed ? Cost.PLAIN + Cost.IRREGULAR : openCost(level.runs());
            readings.add(new Reading(basin.nodes(), shared, cost + doubt, () -> level.asLevel(enclosed)));
        }
    }

    private double doubt(Basin basin, Level level, double seen) {
        if (basin.closed() && seen > 0) {
            return 0;
        }
        Vec3 size = aag.stock().size();
        double thickness = Math.min(size.x(), Math.min(size.y(), size.z()));
        int side = sideOf(basin.floor());
        double served = side < 0
                ? 0
                : facing[side] / Math.max(Arrays.stream(facing).max().orElseThrow(), Double.MIN_NORMAL);
        return Cost.UNEXPLAINED * (1 - seen) * (1 - seen)
                + Cost.ASSUMED * Math.log(Math.max(1, level.depth() / thickness))
                + Cost.IRREGULAR * (1 - served)
                + (side < 0 ? Cost.UNUSUAL : 0)
                + Cost.SLIGHT * level.depth() / size.length();
    }

    private int sideOf(Node floor) {
        for (int side = 0; side < facing.length; side++) {
            if (aag.solid()
                    .tolerance()
                    .sameDirection(floor.planeNormal(), aag.stock().normal(side))) {
                return side;
            }
        }
        return -1;
    }

    /** Whether level rays from just above a floor meet the part all round. */
    private boolean isEnclosed(Node floor, double depth) {
        Vec3 up = floor.planeNormal();
        Vec3 side = Frame.of(
                        Vec3.ZERO,
                        up,
                        aag.stock().axis(Math.abs(up.dot(aag.stock().axis(0))) < 0.8 ? 0 : 1))
                .x();
        Vec3 middle = EdgePoint.centroid(aag.solid(), aag.arcsOf(floor));
        Vec3 point = aag.solid().contains(floor.faces()[0], middle)
                ? middle
                : aag.samples().of(floor).get(0).point();
        int escaped = 0;
        for (int i = 0; i < RAYS_ROUND; i++) {
            Vec3 towards = side.rotated(up, 2 * Math.PI * i / RAYS_ROUND);
            escaped +=
                    aag.solid().firstHit(point.plus(up, depth * Cost.SLIGHT), towards, Double.POSITIVE_INFINITY) == null
                            ? 1
                            : 0;
        }
        return escaped == 0;
    }

    /** The faces that rise from an inner loop of a floor, over a fillet if there is one. */
    private List<Node> wallsOn(NodeLoop loop) {
        Set<Node> walls = new LinkedHashSet<>(loop.neighbours(aag));
        for (Node foot : loop.neighbours(aag)) {
            if (!Walls.isWall(aag.solid(), foot, loop.node().planeNormal(), Walls.DRAFT)) {
                aag.arcsOf(foot).stream()
                        .filter(arc -> arc.convexity().isTangent())
                        .forEach(arc -> walls.add(aag.across(arc, foot)));
            }
        }
        walls.removeIf(node -> !ties.takesPart(node));
        return List.copyOf(walls);
    }

    private static double openCost(int runs) {
        return Cost.PLAIN + Cost.UNUSUAL * Math.min(runs, MOST_RUNS_COUNTED) + OPEN;
    }

    /** The bays of one floor, which ribs or corners part, are one level where their walls run on into each other. */
    private void readTogether(List<OpenLevel> bays) {
        Set<Node> nodes = new LinkedHashSet<>();
        bays.forEach(bay -> nodes.addAll(bay.basin().nodes()));
        Vec3 up = bays.get(0).basin().floor().planeNormal();
        for (Node wall : bays.size() > 1 ? List.copyOf(nodes) : List.<Node>of()) {
            for (Arc arc : aag.arcsOf(wall)) {
                Node crest = aag.across(arc, wall);
                if (!nodes.contains(crest) && isCrest(crest, up, nodes)) {
                    nodes.add(crest);
                }
            }
        }
        for (List<Node> joined : bays.size() > 1 ? aag.connectedSets(nodes) : List.<List<Node>>of()) {
            Set<Node> members = new HashSet<>(joined);
            List<OpenLevel> together = bays.stream()
                    .filter(bay -> members.contains(bay.basin().floor()))
                    .toList();
            if (together.size() > 1) {
                double doubt = together.stream()
                        .mapToDouble(OpenLevel::doubt)
                        .average()
                        .orElseThrow();
                readings.add(new Reading(
                        joined,
                        Set.of(),
                        openCost(MOST_RUNS_COUNTED) + doubt,
                        () -> Level.together(
                                together.stream().map(OpenLevel::level).toList())));
            }
        }
    }

    /** The sloping or upright front of a rib: it meets walls of the level in outside edges on both sides. */
    private boolean isCrest(Node node, Vec3 up, Set<Node> walls) {
        return ties.takesPart(node)
                && aag.arcsOf(node).stream()
                                .filter(arc -> arc.convexity().isConvex() && walls.contains(aag.across(arc, node)))
                                .count()
                        >= 2
                && aag.extent(node, up).length() > aag.flatness()
                && (node.isPlanar() || Walls.isWall(aag.solid(), node, up, Walls.DRAFT))
                && aag.samples()
                        .all(
                                node,
                                sample -> sample.normal().dot(up)
                                        > -aag.solid().tolerance().angular())
                && aag.extent(node, up).length() > aag.run(node, up);
    }

    /** A flat that faces a side of the stock in plain view can always be faced, whatever stands beside it. */
    private void readAlone(Node flat) {
        Vec3 up = flat.planeNormal();
        if (sideOf(flat) >= 0 && !aag.isAllConvex(flat) && Sight.share(aag, flat, up) == 1) {
            Footprint footprint = Footprint.of(aag.solid(), List.of(flat), up);
            Proposal face = new Proposal(
                            FeatureType.PLANAR_FACE,
                            "lone-floor",
                            "A flat in plain view whose walls belong to other features")
                    .nodes(List.of(flat))
                    .mouth(footprint.centre(), up)
                    .size(Dimension.LENGTH, footprint.length())
                    .size(Dimension.WIDTH, footprint.width());
            readings.add(new Reading(face, Cost.UNEXPLAINED - Cost.IRREGULAR));
        }
    }
}
