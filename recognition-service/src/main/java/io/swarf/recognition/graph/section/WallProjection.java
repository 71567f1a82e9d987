package io.swarf.recognition.graph.section;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.brep.Coedge;
import io.swarf.kernel.brep.Loop;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Projects a node that runs along a sweep onto the plane of the sections. */
public final class WallProjection {
    /** A spline wall leans by no more than this sine and still runs along the sweep. */
    private static final double SPLINE_LEAN = 2e-3;

    private WallProjection() {}

    /** Whether a node's surface is swept along an axis. */
    public static boolean isWall(Solid solid, Node node, Vec3 axis) {
        if (node.isPlanar()) {
            return solid.tolerance().perpendicular(node.planeNormal(), axis);
        }
        if (node.surface() instanceof Cylinder cylinder) {
            return solid.tolerance().parallel(cylinder.frame().z(), axis);
        }
        if (node.surface() instanceof Cone || node.surface() instanceof Sphere || node.surface() instanceof Torus) {
            return false;
        }
        for (int face : node.faces()) {
            for (Vec3 sample : solid.samples(face)) {
                if (Math.abs(solid.normalAt(face, sample).dot(axis)) > SPLINE_LEAN) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds the sides of a wall: one for a plane or a hollow cylinder, one for each upper edge of anything else. */
    public static void addSides(Solid solid, Node wall, List<Vec3> boundary, Sweep sweep, List<Side> sides) {
        if (wall.isPlanar()) {
            sides.add(flat(wall, boundary, sweep));
        } else if (wall.surface() instanceof Cylinder cylinder && !wall.sameSense()) {
            sides.add(arc(solid, wall, cylinder, sweep));
        } else {
            for (int face : wall.faces()) {
                addUpperEdges(solid, face, wall.group(), sweep, sides);
            }
        }
    }

    private static Side flat(Node wall, List<Vec3> boundary, Sweep sweep) {
        Point2 direction = sweep.projectDirection(wall.planeNormal()).unit().right();
        Point2 start = sweep.project(boundary.get(0));
        Point2 end = start;
        for (Vec3 corner : boundary) {
            Point2 point = sweep.project(corner);
            start = point.dot(direction) < start.dot(direction) ? point : start;
            end = point.dot(direction) > end.dot(direction) ? point : end;
        }
        return Side.flat(wall.group(), start, end, direction);
    }

    /** The arc is the circle less the widest stretch over which no edge passes. */
    private static Side arc(Solid solid, Node wall, Cylinder cylinder, Sweep sweep) {
        Point2 centre = sweep.project(cylinder.frame().origin());
        List<Interval> covered = new ArrayList<>();
        for (int face : wall.faces()) {
            for (int edge : solid.edgesOf(face)) {
                addAngles(solid.edgePoints(edge), centre, sweep, covered);
            }
        }
        covered.sort(Comparator.comparingDouble(Interval::min));
        double reached = Double.NEGATIVE_INFINITY;
        for (Interval angles : covered) {
            reached = Math.max(reached, angles.max() - Side.TURN);
        }
        double widest = 0;
        double start = 0;
        for (Interval angles : covered) {
            if (angles.min() - reached > widest) {
                widest = angles.min() - reached;
                start = angles.min();
            }
            reached = Math.max(reached, angles.max());
        }
        return Side.arc(wall.group(), centre, cylinder.radius(), start, Side.TURN - widest);
    }

    private static void addAngles(List<Vec3> edge, Point2 centre, Sweep sweep, List<Interval> covered) {
        Point2 previous = sweep.project(edge.get(0)).minus(centre);
        double angle = previous.angle();
        double min = angle;
        double max = angle;
        for (int i = 1; i < edge.size(); i++) {
            Point2 point = sweep.project(edge.get(i)).minus(centre);
            angle += previous.turnTo(point);
            min = Math.min(min, angle);
            max = Math.max(max, angle);
            previous = point;
        }
        covered.add(new Interval(Side.wrap(min), Side.wrap(min) + max - min));
    }

    /** Seen along the sweep, a wall's upper edges have the air on their left. */
    private static void addUpperEdges(Solid solid, int face, int surface, Sweep sweep, List<Side> sides) {
        for (Loop loop : solid.body().faces().get(face).loops()) {
            for (Coedge coedge : loop.coedges()) {
                List<Vec3> edge = new ArrayList<>(solid.edgePoints(coedge.edge()));
                if (!coedge.forward()) {
                    Collections.reverse(edge);
                }
                int middle = (edge.size() - 1) / 2;
                Point2 step = sweep.projectDirection(edge.get(middle + 1).minus(edge.get(middle)));
                Point2 air = sweep.projectDirection(solid.normalAt(face, edge.get(middle)));
                if (step.cross(air) > sweep.slack()) {
                    List<Point2> points = new ArrayList<>(edge.size());
                    for (Vec3 point : edge) {
                        points.add(sweep.project(point));
                    }
                    sides.add(Side.free(surface, points));
                }
            }
        }
    }
}
