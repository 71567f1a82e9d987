package io.swarf.analysis.access;

import io.swarf.analysis.model.ChosenFeature;
import io.swarf.analysis.model.ChosenFeatures;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Hit;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.List;

/**
 * How thick and how long a tool can and must be to cut a feature from a direction.
 *
 * <p>Thickness is tried at a few points of the walls: the tool must fit across the gap there, and its axis and its far
 * side must be clear to the outside. Length runs from the feature's bottom to the top of whatever stands within a
 * holder's radius of it. Each call casts a bounded number of rays, or looks at the faces nearby.
 */
public final class ToolRoom {
    /** Millimetres; a collet chuck for tools up to 20 mm is about 50 across. */
    private static final double HOLDER_RADIUS = 25;

    /** A face is a wall where its normal has less than this along the tool. */
    private static final double WALL = 0.2;

    private static final int MOST_WALLS = 6;
    private static final int MOST_EDGES = 64;

    private final ChosenFeatures chosen;
    private final Solid solid;
    private final Probes probes;
    private final Clearance clearance;

    ToolRoom(ChosenFeatures chosen, Probes probes, Clearance clearance) {
        this.chosen = chosen;
        this.probes = probes;
        this.clearance = clearance;
        solid = chosen.solid();
    }

    /** How far a feature's bottom lies under the top of the stock. No tool need be longer. */
    public double depthInStock(ChosenFeature feature, Vec3 direction) {
        Interval range = feature.range(direction);
        return range.isBounded()
                ? Math.max(0, chosen.aag().stock().extent(direction).max() - range.min())
                : 0;
    }

    /** How far a tool must stand out of a holder that clears the finished part. */
    public double reach(ChosenFeature feature, Vec3 direction) {
        Interval own = feature.range(direction);
        double most = depthInStock(feature, direction);
        if (!own.isBounded() || most <= own.length() + probes.standOff()) {
            return most;
        }
        Frame frame = chosen.frameAlong(direction);
        Interval x = feature.range(frame.x()).grown(HOLDER_RADIUS);
        Interval y = feature.range(frame.y()).grown(HOLDER_RADIUS);
        Vec3 centre = frame.direction(x.mid(), y.mid(), own.min() + most / 2);
        double radius = new Vec3(x.length() / 2, y.length() / 2, most / 2).length();
        Vec3 half = new Vec3(radius, radius, radius);
        double top = own.max();
        for (int face : solid.facesNear(centre.minus(half), centre.plus(half))) {
            Vec3 flat = chosen.planeNormal(face);
            // A level face may have thousands of edges, and each is also an edge of a wall.
            int[] edges =
                    flat != null && solid.tolerance().parallel(flat, direction) ? new int[0] : solid.edgesOf(face);
            for (int at = 0; at < edges.length; at += 1 + edges.length / MOST_EDGES) {
                List<Vec3> points = solid.edgePoints(edges[at]);
                for (int i = 1; i < points.size(); i++) {
                    top = higher(top, points.get(i - 1), points.get(i), frame, x, y);
                }
            }
            for (Vec3 point : flat == null ? solid.samples(face) : List.<Vec3>of()) {
                top = higher(top, point, point, frame, x, y);
            }
            if (top >= own.min() + most - probes.standOff()) {
                break;
            }
        }
        return top - own.min();
    }

    /** The narrowest gap, up to {@code most}, between a feature's walls and what faces them. */
    public double gap(ChosenFeature feature, Vec3 direction, double most) {
        double gap = most;
        for (Probe wall : walls(feature, direction)) {
            Hit hit = solid.firstHit(wall.point(), wall.normal(), gap);
            // A ray that runs into a corner meets the next wall at a slant, and the tool is not caught there.
            if (hit != null && hit.entering() && facesBack(hit, wall.normal())) {
                gap = Math.min(gap, hit.distance() + probes.standOff());
            }
        }
        return gap;
    }

    /** Whether a tool of a diameter gets to most of a feature's walls. */
    public boolean admits(ChosenFeature feature, Vec3 direction, double diameter) {
        List<Probe> walls = walls(feature, direction);
        int blocked = 0;
        for (Probe wall : walls) {
            double across = diameter - 2 * probes.standOff();
            Hit hit = across > 0 ? solid.firstHit(wall.point(), wall.normal(), across) : null;
            if (hit != null) {
                blocked += hit.entering() && facesBack(hit, wall.normal()) ? 1 : 0;
            } else if (!clearance.isOpen(wall.point().plus(wall.normal(), across), direction)
                    || !clearance.isOpen(wall.point().plus(wall.normal(), across / 2), direction)) {
                blocked++;
            }
        }
        return 2 * blocked < Math.max(1, walls.size());
    }

    private boolean facesBack(Hit hit, Vec3 direction) {
        return solid.normalAt(hit.face(), hit.point()).dot(direction) < -Clearance.FACING_BACK;
    }

    /** A point within each of a few walls, with its normal made square to the tool. */
    private List<Probe> walls(ChosenFeature feature, Vec3 direction) {
        List<Probe> walls = new ArrayList<>();
        List<Integer> faces = feature.faces();
        for (int i = 0; i < faces.size() && walls.size() < MOST_WALLS; i += 1 + faces.size() / (4 * MOST_WALLS)) {
            Vec3 flat = chosen.planeNormal(faces.get(i));
            if ((flat == null || Math.abs(flat.dot(direction)) < WALL) && !chosen.isShared(faces.get(i))) {
                Probe probe = probes.within(faces.get(i));
                if (Math.abs(probe.normal().dot(direction)) < WALL) {
                    walls.add(new Probe(
                            probe.face(),
                            probe.point(),
                            probe.normal().across(direction).unit()));
                }
            }
        }
        return walls;
    }

    /** The greater of a height and the top of that stretch of a line which lies under the holder. */
    private static double higher(double height, Vec3 from, Vec3 to, Frame frame, Interval x, Interval y) {
        if (Math.max(from.dot(frame.z()), to.dot(frame.z())) <= height) {
            return height;
        }
        Vec3 start = frame.directionToLocal(from);
        Vec3 step = frame.directionToLocal(to).minus(start);
        Interval inX = sharesWithin(start.x(), step.x(), x);
        Interval inY = sharesWithin(start.y(), step.y(), y);
        double first = Math.max(0, Math.max(inX.min(), inY.min()));
        double last = Math.min(1, Math.min(inX.max(), inY.max()));
        return first > last ? height : Math.max(height, start.z() + step.z() * (step.z() > 0 ? last : first));
    }

    private static Interval sharesWithin(double start, double step, Interval range) {
        if (step == 0) {
            return range.contains(start) ? Interval.ALL : Interval.EMPTY;
        }
        return Interval.EMPTY.including((range.min() - start) / step).including((range.max() - start) / step);
    }
}
