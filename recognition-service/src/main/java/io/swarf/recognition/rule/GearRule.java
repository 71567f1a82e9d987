package io.swarf.recognition.rule;

import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Convexity;
import io.swarf.kernel.aag.KeyedGrouping;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.aag.SurfaceMatch;
import io.swarf.kernel.feature.Cost;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Ties;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Location;
import io.swarf.recognition.Proposal;
import io.swarf.recognition.shape.AngularCover;
import io.swarf.recognition.shape.Axis;
import io.swarf.recognition.shape.Band;
import io.swarf.recognition.shape.EdgePoint;
import io.swarf.recognition.shape.Walls;
import io.swarf.schema.type.Dimension;
import io.swarf.schema.type.FeatureType;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * {@code GEAR_TEETH}: eight or more like teeth in a ring, as on a gear, a spline, a timing pulley or a straight knurl.
 *
 * <p>Nodes of equal area that stand at equal steps round an axis give the axis and the count. The teeth are all small
 * nodes that hang together with them within the same radii. They must close the ring, with tip or root cylinders alone
 * between them, so that a circle of holes or windows in a web never counts.
 */
final class GearRule implements Rule {
    /** Areas within this share of each other are equal. */
    private static final double SAME_AREA = 5e-3;

    /** Teeth are at most this share of the radius deep, and this many circular pitches; deeper ones are blades. */
    private static final double DEPTH_IN_RADII = 0.5;

    private static final double DEPTH_IN_PITCHES = 1.5;

    /** A face of one tooth spans at most this many steps; a helical one winds further than a straight one. */
    private static final double SPAN_IN_STEPS = 4;

    /** A tooth and its gap are about alike. With more of a step than this between two flanks, they are slots or ribs. */
    private static final double WIDEST_LAND = 0.75;

    /** The core is sought this share of the teeth's depth behind them. */
    private static final double BEHIND = 0.05;

    @Override
    public void apply(PartShapes part) {
        List<Node> nodes = part.aag.nodes();
        if (nodes.size() < 2 * Orbit.FEWEST) {
            return;
        }
        double[] keys = new double[nodes.size()];
        for (Node node : nodes) {
            keys[node.index()] = isClosedRing(part, node) ? Double.NaN : Math.log(node.area());
        }
        int[] classOf = KeyedGrouping.groups(
                keys,
                SAME_AREA,
                (a, b) -> nodes.get(a).surface().getClass()
                        == nodes.get(b).surface().getClass());
        List<Orbit> orbits = new ArrayList<>();
        int[][] classes = KeyedGrouping.members(classOf);
        boolean[] repeated = part.noneSeen();
        for (int[] members : classes) {
            if (members.length >= Orbit.FEWEST) {
                List<Node> like = new ArrayList<>(members.length);
                for (int member : members) {
                    like.add(nodes.get(member));
                    repeated[member] = true;
                }
                Orbit orbit = Orbit.of(part, like);
                if (orbit != null) {
                    orbits.add(orbit);
                }
            }
        }
        orbits.sort(Comparator.comparingInt(Orbit::count)
                .thenComparingLong(orbit -> -Ties.rank(orbit.nodes().get(0).area())));
        for (Orbit orbit : orbits) {
            if (part.isFree(orbit.nodes().get(0))) {
                propose(part, orbit, repeated);
            }
        }
    }

    private static boolean isClosedRing(PartShapes part, Node node) {
        Band band = part.bandOf(node);
        return band != null && band.nodes().size() == 1 && band.cover().isFull();
    }

    private static void propose(PartShapes part, Orbit orbit, boolean[] repeated) {
        Axis axis = orbit.axis();
        boolean[] seen = part.noneSeen();
        Set<Node> teeth = new LinkedHashSet<>();
        int pieces = 0;
        for (Node seed : orbit.nodes()) {
            if (!seen[seed.index()]) {
                teeth.addAll(part.flood(seed, seen, (from, arc, to) -> repeated[to.index()] && part.isFree(to)));
                pieces++;
            }
        }
        Interval radii = Interval.EMPTY;
        for (Node node : teeth) {
            radii = radii.union(axis.radii(part.solid, node));
        }
        double pitch = 2 * Math.PI * radii.max() / orbit.count();
        if (radii.length() > Math.min(DEPTH_IN_RADII * radii.max(), DEPTH_IN_PITCHES * pitch)
                || !goesInAndOut(part, teeth, axis)
                || widestLand(part, teeth, axis) > WIDEST_LAND * 2 * Math.PI / orbit.count()
                || (pieces > orbit.count() / 2 && !standOnOneDiameter(part, teeth, orbit))
                || (areShrouded(part, teeth, axis) && !haveCore(part, teeth, axis, radii))) {
            return;
        }
        addDamaged(part, teeth, axis, radii, pitch);
        Interval heights = axis.heights(part.aag.extent(teeth, axis.direction()));
        Vec3 out = part.stock.outwardSense(axis.direction(), axis.at(heights.mid()));
        part.propose(
                new Proposal(FeatureType.GEAR_TEETH, "tooth-ring", "Like teeth at equal steps in a closed ring.")
                        .profile("GENERAL")
                        .nodes(teeth)
                        .at(axis.at(out.dot(axis.direction()) > 0 ? heights.max() : heights.min()), out)
                        .size(Dimension.TEETH, orbit.count())
                        .size(Dimension.DIAMETER, 2 * radii.max())
                        .size(Dimension.SMALL_DIAMETER, 2 * radii.min())
                        .size(Dimension.WIDTH, heights.length())
                        .fromBothEnds(out),
                Cost.PROVED);
    }

    /** The widest angle in which no flank lies. */
    private static double widestLand(PartShapes part, Set<Node> teeth, Axis axis) {
        AngularCover cover = new AngularCover();
        for (Node node : teeth) {
            boolean level = node.isPlanar() && part.tolerance.parallel(node.planeNormal(), axis.direction());
            if (!level && !isCoaxial(part, node, axis)) {
                for (int face : node.faces()) {
                    cover.addBoundary(part.solid, face, axis);
                }
            }
        }
        return cover.widestGap();
    }

    /** A polygon turns only one way; teeth have both outside and inside corners or curves. */
    private static boolean goesInAndOut(PartShapes part, Set<Node> teeth, Axis axis) {
        boolean convex = false;
        boolean concave = false;
        for (Node node : teeth) {
            concave |= SurfaceMatch.isHollow(node.surface(), node.sameSense()) && !isCoaxial(part, node, axis);
            for (Arc arc : part.aag.arcsOf(node)) {
                Node other = part.aag.across(arc, node);
                if (teeth.contains(other) || (isCoaxial(part, other, axis) && other.surface() instanceof Cylinder)) {
                    convex |= arc.convexity().isConvex();
                    concave |= arc.convexity().isConcave();
                }
            }
        }
        return convex && concave;
    }

    /** Separate teeth or gaps count where they are cut into one cylinder, from its end, and not through its wall. */
    private static boolean standOnOneDiameter(PartShapes part, Set<Node> teeth, Orbit orbit) {
        Axis axis = orbit.axis();
        double shared = 0;
        Set<Integer> cylinders = new HashSet<>();
        boolean reachesEnd = false;
        for (Node node : teeth) {
            for (Arc arc : part.aag.arcsOf(node)) {
                Node other = part.aag.across(arc, node);
                if (teeth.contains(other)) {
                    continue;
                }
                if (other.surface() instanceof Cylinder && isCoaxial(part, other, axis)) {
                    cylinders.add(other.group());
                    shared += EdgePoint.length(part.solid, arc);
                } else {
                    reachesEnd = true;
                }
            }
        }
        double width = part.aag.extent(teeth, axis.direction()).length();
        return cylinders.size() == 1 && reachesEnd && shared >= orbit.count() * width;
    }

    /** Blades and windows end against a flat at both ends. */
    private static boolean areShrouded(PartShapes part, Set<Node> teeth, Axis axis) {
        boolean floor = false;
        boolean roof = false;
        for (Node node : teeth) {
            for (Arc arc : part.aag.arcsOf(node)) {
                if (arc.convexity() == Convexity.CONCAVE) {
                    double facing = EdgePoint.middle(part.aag, node, arc)
                            .opposite()
                            .normal(part.solid)
                            .dot(axis.direction());
                    floor |= facing > Math.cos(Math.PI / 4);
                    roof |= facing < -Math.cos(Math.PI / 4);
                }
            }
        }
        return floor && roof;
    }

    /** Teeth between two flanges still have material behind them, inside or outside; blades have air on both sides. */
    private static boolean haveCore(PartShapes part, Set<Node> teeth, Axis axis, Interval radii) {
        double height = axis.heights(part.aag.extent(teeth, axis.direction())).mid();
        double angle = axis.angle(Orbit.centre(part, teeth.iterator().next()));
        for (double radius : new double[] {radii.at(-BEHIND), radii.at(1 + BEHIND)}) {
            if (part.solid.classify(axis.at(height, radius, angle)) == Location.INSIDE) {
                return true;
            }
        }
        return false;
    }

    /** Takes in the faces of teeth that another cut, such as a set screw's hole, has made unlike the rest. */
    private static void addDamaged(PartShapes part, Set<Node> teeth, Axis axis, Interval radii, double pitch) {
        double slack = SAME_AREA * radii.max();
        double height = part.aag.extent(teeth, axis.direction()).length();
        List<Node> queue = new ArrayList<>(teeth);
        for (int i = 0; i < queue.size(); i++) {
            for (Arc arc : part.aag.arcsOf(queue.get(i))) {
                Node other = part.aag.across(arc, queue.get(i));
                if (teeth.contains(other)
                        || !part.isFree(other)
                        || isClosedRing(part, other)
                        || !Walls.isWall(part.solid, other, axis.direction(), Walls.DRAFT)
                        || other.area() > SPAN_IN_STEPS * pitch * height) {
                    continue;
                }
                Interval own = axis.radii(part.solid, other);
                if (own.min() >= radii.min() - slack && own.max() <= radii.max() + slack) {
                    teeth.add(other);
                    queue.add(other);
                }
            }
        }
    }

    private static boolean isCoaxial(PartShapes part, Node node, Axis axis) {
        Band band = part.bandOf(node);
        return band != null
                && band.axis().angle(axis) < SAME_AREA
                && band.axis().radius(axis.at(0)) < SAME_AREA * band.radii().max();
    }
}
