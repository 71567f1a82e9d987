package io.swarf.recognition.graph;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.process.ProcessType;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.ContourShape;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.Footprint;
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
 * Reads walls that have the air outside them as one contouring pass: an {@code OUTLINE}, or a {@code BOSS} where they
 * close round something that stands on a flat.
 *
 * <p>Along each direction, walls that meet form runs, and runs that meet over the stock's sides form a contour. It costs
 * a little more than its pieces would as plain features, so it wins where one of them is not plain, or where they are
 * many. The edge of a flat part is always one outline.
 */
final class Contours {
    /** More plain cuts than this seldom overlap in one run of walls; such a run is one shape. */
    static final int MOST_OVERLAPPING = 3;

    /** Likewise for the notches round a plate. */
    private static final int MOST_NOTCHES = 6;

    /** Walls no deeper than this share of their contour's width are the edge of a plate. */
    private static final double PLATE = 0.25;

    private static final int MOST_DIRECTIONS = 9;

    /** A hollow wall that goes further round than this is a bore, into which the contour only breaks. */
    private static final double BORE = Math.toRadians(200);

    /** The share of a wall that a tool must see: just under a half, which symmetry would leave to rounding. */
    private static final double MOSTLY = 0.45;

    private final Aag aag;
    private final ConcaveTies ties;
    private final Vec3 along;
    private final Predicate<Node> irregular;
    private final List<Reading> readings;

    private Contours(Aag aag, ConcaveTies ties, Vec3 along, Predicate<Node> irregular, List<Reading> readings) {
        this.aag = aag;
        this.ties = ties;
        this.along = along;
        this.irregular = irregular;
        this.readings = readings;
    }

    static List<Reading> of(Aag aag, ConcaveTies ties, Protrusions protrusions, Predicate<Node> irregular) {
        List<Reading> readings = new ArrayList<>();
        for (Vec3 direction : directions(aag, irregular)) {
            new Contours(aag, ties, direction, irregular, readings).read(protrusions);
        }
        return readings;
    }

    /** The length along which a wall stands on a floor that faces a direction or, if {@code either}, against it. */
    static double footing(Aag aag, Node wall, Vec3 up, boolean either) {
        double length = 0;
        for (Arc arc : aag.arcsOf(wall)) {
            Node other = aag.across(arc, wall);
            if (arc.convexity().isConcave() && !Walls.isWall(aag.solid(), other, up, Walls.DRAFT)) {
                EdgePoint foot = EdgePoint.middle(aag, wall, arc);
                double facing = foot.inward(aag.solid()).dot(up);
                length += either || facing > 0 ? aag.length(arc) : 0;
            }
        }
        return length;
    }

    /** The stock's axes, and those of the largest curved walls that are left. */
    private static List<Vec3> directions(Aag aag, Predicate<Node> irregular) {
        List<Vec3> found = new ArrayList<>();
        Line axis = aag.process().axis();
        if (aag.process().type() == ProcessType.FLAT && axis != null) {
            return List.of(axis.direction());
        }
        List<Vec3> offered = new ArrayList<>(
                List.of(aag.stock().axis(2), aag.stock().axis(1), aag.stock().axis(0)));
        for (Node node : aag.nodes()) {
            if (irregular.test(node)
                    && node.surface() instanceof Cylinder cylinder
                    && (node.sameSense() || !aag.isAllConvex(node))) {
                offered.add(cylinder.frame().z());
            } else if (irregular.test(node) && node.surface() instanceof Extrusion extrusion) {
                offered.add(extrusion.direction());
            }
        }
        for (Vec3 direction : offered) {
            if (found.size() < MOST_DIRECTIONS
                    && found.stream().noneMatch(known -> aag.solid().tolerance().parallel(known, direction))) {
                found.add(direction);
            }
        }
        return found;
    }

    private void read(Protrusions protrusions) {
        Set<Node> hanging = new LinkedHashSet<>();
        Set<Node> standing = new LinkedHashSet<>();
        for (Node node : aag.nodes()) {
            if (!aag.inBlank(node) && Walls.isWall(aag.solid(), node, along, Walls.DRAFT)) {
                double footing = node.onStock() ? 0 : footing(aag, node, along, true);
                if (footing == 0 || footing < run(node) / 2) {
                    hanging.add(node);
                } else if (irregular.test(node)) {
                    standing.add(node);
                }
            }
        }
        for (List<Node> ring : aag.connectedSets(hanging)) {
            readContour(ring);
        }
        for (List<Node> ring : aag.connectedSets(standing)) {
            if (ring.size() > 1 && isClosed(ring) && hasAirOutside(ring)) {
                readBoss(ring);
            } else if (ring.stream().anyMatch(wall -> protrusions.isWall(wall) || !wall.isPlanar())) {
                addOutline(
                        ring,
                        ring,
                        Cost.PLAIN * Math.min(MOST_OVERLAPPING, pieces(ring)) + Cost.OBSTRUCTED + Cost.IRREGULAR);
            }
        }
    }

    private void readContour(List<Node> ring) {
        List<Node> walls = new ArrayList<>(ring);
        walls.removeIf(node -> node.onStock() || isBore(node));
        boolean outer = ring.stream().anyMatch(Node::onStock) || (isClosed(ring) && hasAirOutside(ring));
        if (walls.isEmpty() || (!outer && isClosed(ring))) {
            return;
        }
        if (aag.process().type() == ProcessType.FLAT) {
            addOutline(
                    walls,
                    ring,
                    outer ? Cost.PROVED : Cost.PLAIN * Math.min(MOST_OVERLAPPING, pieces(walls)) + Cost.OBSTRUCTED);
            return;
        }
        double across = acrossFlats(ring);
        if (across > 0) {
            addOutline(walls, ring, Cost.PLAIN);
            return;
        }
        if (walls.size() <= MOST_NOTCHES && walls.stream().noneMatch(irregular)) {
            return;
        }
        List<List<Node>> runs = aag.connectedSets(new LinkedHashSet<>(walls));
        double fixed = Cost.ASSUMED + Cost.IRREGULAR;
        int pieces = 0;
        for (List<Node> run : runs) {
            pieces += Math.min(MOST_OVERLAPPING, pieces(run));
            addOutline(run, run, fixed + Cost.PLAIN * Math.min(MOST_OVERLAPPING, pieces(run)));
        }
        if (runs.size() > 1) {
            Footprint footprint = Footprint.of(aag.solid(), ring, along);
            boolean plate = aag.extent(walls, along).length() <= PLATE * footprint.width() + aag.flatness();
            addOutline(
                    walls,
                    ring,
                    fixed
                            + (plate
                                    ? (Cost.PLAIN - Cost.SLIGHT) * Math.min(MOST_NOTCHES, pieces)
                                    : (Cost.PLAIN + Cost.SLIGHT) * pieces));
        }
    }

    private void addOutline(List<Node> all, List<Node> ring, double cost) {
        Vec3 up = along;
        List<Node> walls = seenFrom(up, all);
        List<Node> fromBelow = walls.size() == all.size() ? List.of() : seenFrom(up.negated(), all);
        if (fromBelow.size() > walls.size()) {
            walls = fromBelow;
            up = up.negated();
        }
        if (walls.isEmpty() || (walls.size() == 1 && walls.get(0).isPlanar() && cost > Cost.PROVED)) {
            return;
        }
        Footprint footprint = Footprint.of(aag.solid(), walls, up);
        double across = acrossFlats(ring);
        Proposal outline = new Proposal(
                        FeatureType.OUTLINE, "outer-contour", "Outer walls that are swept along one direction")
                .profile(across > 0 ? "HEXAGONAL" : ContourShape.GENERAL)
                .nodes(walls)
                .at(footprint.centre(), up)
                .size(Dimension.LENGTH, walls.stream().mapToDouble(this::run).sum())
                .optional(Dimension.WIDTH, across)
                .size(Dimension.DEPTH, footprint.heights().length())
                .fromBothEnds(up);
        double reach = footprint.heights().length() / thickness();
        double slender = footprint.heights().length()
                / walls.stream().mapToDouble(this::run).sum();
        if (reach > 1 + Cost.SLIGHT
                && walls.stream().noneMatch(wall -> wall.isPlanar() || wall.surface() instanceof Axial)) {
            // A long free skin is surfaced from its broad side, with a short tool.
            return;
        }
        readings.add(new Reading(
                outline,
                cost == Cost.PROVED
                        ? cost
                        : cost
                                + (leansInPart(walls) ? Cost.OBSTRUCTED : 0)
                                + Cost.ASSUMED * Math.log(Math.max(1, reach) * Math.max(1, slender))));
    }

    private void readBoss(List<Node> walls) {
        for (Vec3 up : List.of(along, along.negated())) {
            if (walls.stream().allMatch(wall -> footing(aag, wall, up.negated(), false) == 0)) {
                Footprint footprint = Footprint.of(aag.solid(), walls, up);
                Proposal boss = new Proposal(
                                FeatureType.BOSS,
                                "standing-ring",
                                "A ring of walls that rises from the floors around it")
                        .profile(acrossFlats(walls) > 0 ? "HEXAGONAL" : ContourShape.GENERAL)
                        .nodes(walls)
                        .mouth(footprint.centre(), up)
                        .size(Dimension.LENGTH, footprint.length())
                        .size(Dimension.WIDTH, footprint.width())
                        .size(Dimension.HEIGHT, footprint.heights().length());
                readings.add(new Reading(boss, Cost.PLAIN + Cost.ASSUMED));
            }
        }
    }

    private List<Node> seenFrom(Vec3 direction, List<Node> walls) {
        List<Node> seen = new ArrayList<>(walls);
        seen.removeIf(wall -> Sight.share(aag, wall, direction) < MOSTLY);
        return seen;
    }

    /** The size across the flats of a ring that is a regular hexagon, whatever rounds its corners; else 0. */
    private double acrossFlats(List<Node> ring) {
        Map<Integer, Node> flats = new LinkedHashMap<>();
        ring.stream().filter(Node::isPlanar).forEach(flat -> flats.putIfAbsent(flat.group(), flat));
        if (flats.size() != 6) {
            return 0;
        }
        Vec3 first = flats.values().iterator().next().planeNormal();
        Interval sizes = Interval.EMPTY;
        Set<Long> steps = new HashSet<>();
        for (Node flat : flats.values()) {
            Vec3 normal = flat.planeNormal();
            double step = Math.atan2(first.cross(normal).dot(along), first.dot(normal)) / (Math.PI / 3);
            Interval reach = aag.extent(ring, normal);
            if (Math.abs(step - Math.rint(step)) > 2 * aag.solid().tolerance().angular()
                    || reach.max() > aag.extent(flat, normal).max() + aag.flatness()) {
                return 0;
            }
            steps.add(Math.floorMod(Math.round(step), 6L));
            sizes = sizes.including(reach.length());
        }
        return steps.size() == 6 && sizes.length() <= aag.flatness() ? sizes.mid() : 0;
    }

    /** Whether walls close on themselves: each meets others at both ends, or goes all round. */
    private boolean isClosed(List<Node> ring) {
        Set<Node> members = new HashSet<>(ring);
        for (Node wall : ring) {
            int ends = 0;
            for (Arc arc : aag.arcsOf(wall)) {
                ends += members.contains(aag.across(arc, wall)) ? arc.edges().length : 0;
            }
            if (ends < 2 && (ring.size() > 1 || vectorArea(wall).across(along).length() > wall.area() / 10)) {
                return false;
            }
        }
        return true;
    }

    /** By the divergence theorem, walls round material enclose a positive volume. */
    private boolean hasAirOutside(List<Node> ring) {
        Vec3 centre = Footprint.of(aag.solid(), ring, along).centre();
        return Proposal.facesOf(ring).stream()
                        .mapToDouble(face -> aag.solid().volumeFrom(face, centre))
                        .sum()
                > 0;
    }

    private Vec3 vectorArea(Node node) {
        return Arrays.stream(node.faces()).mapToObj(aag.solid()::vectorArea).reduce(Vec3.ZERO, Vec3::plus);
    }

    private boolean isBore(Node node) {
        return !node.sameSense()
                && node.surface() instanceof Cylinder cylinder
                && run(node) > BORE * cylinder.radius()
                && aag.arcsOf(node).stream().noneMatch(arc -> arc.convexity().isConcave());
    }

    /** How many cuts walls would take apart. Through a plate, walls that run on smoothly are cut in one pass. */
    private int pieces(List<Node> walls) {
        boolean thin = aag.extent(walls, along).length() <= thickness() + aag.flatness();
        return ties.components(
                        walls, arc -> ties.ties(arc) || (thin && arc.convexity().isTangent()))
                .size();
    }

    private double thickness() {
        Vec3 size = aag.stock().size();
        return Math.min(size.x(), Math.min(size.y(), size.z()));
    }

    /** A wall's length along the contour. */
    private double run(Node wall) {
        return aag.run(wall, along);
    }

    /** Draft goes all along a contour; flats that lean beside upright ones were cut some other way. */
    private boolean leansInPart(List<Node> walls) {
        return walls.stream()
                        .filter(Node::isPlanar)
                        .map(flat -> aag.solid().tolerance().perpendicular(flat.planeNormal(), along))
                        .distinct()
                        .count()
                > 1;
    }
}
