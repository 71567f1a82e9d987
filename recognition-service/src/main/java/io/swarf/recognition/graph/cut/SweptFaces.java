package io.swarf.recognition.graph.cut;

import io.swarf.kernel.aag.Aag;
import io.swarf.kernel.aag.Arc;
import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.Point2;
import io.swarf.recognition.graph.section.Side;
import io.swarf.recognition.graph.section.Sweep;
import io.swarf.recognition.graph.section.WallProjection;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Faces that one sweep could have left: walls along its axis, and at most one floor with its fillets.
 *
 * @param low the least level of the walls, and {@code high} their greatest
 */
public record SweptFaces(
        List<Node> nodes, List<Side> walls, @Nullable Floor floor, double low, double high) {

    /**
     * Where a sweep stops.
     *
     * @param sign 1 where the floor faces along the axis, -1 against it
     * @param radius of the fillets between floor and walls, or 0
     * @param points its boundary in the plane of the section
     */
    public record Floor(int surface, int sign, double level, double radius, List<Point2> points) {}

    /** The fragment as a piece of a cut along {@code sweep}, or null where one of them cannot be that. */
    public static @Nullable SweptFaces of(Fragment fragment, Sweep sweep, Material material) {
        List<Node> nodes = fragment.nodes();
        Aag aag = material.aag();
        List<Node> walls = new ArrayList<>();
        List<Node> fillets = new ArrayList<>();
        List<Node> floors = new ArrayList<>();
        for (Node node : nodes) {
            if (WallProjection.isWall(aag.solid(), node, sweep.axis())) {
                walls.add(node);
            } else if (!node.isPlanar()) {
                fillets.add(node);
            } else if (sweep.tolerance().parallel(node.planeNormal(), sweep.axis())
                    && (floors.isEmpty() || floors.get(0).group() == node.group())) {
                floors.add(node);
            } else {
                return null;
            }
        }
        if (!fillets.isEmpty()
                && (floors.isEmpty()
                        || walls.isEmpty()
                        || !blendFloor(aag, fillets, floors.get(0).group()))) {
            return null;
        }
        List<Side> sides = new ArrayList<>();
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Node wall : walls) {
            List<Vec3> boundary = fragment.boundary(wall, material);
            if (boundary.isEmpty()) {
                return null;
            }
            WallProjection.addSides(aag.solid(), wall, boundary, sweep, sides);
            for (Vec3 point : boundary) {
                low = Math.min(low, sweep.level(point));
                high = Math.max(high, sweep.level(point));
            }
        }
        Floor floor = floors.isEmpty() ? null : floor(fragment, floors, Blends.leastRadius(fillets), sweep, material);
        return new SweptFaces(nodes, sides, floor, low, high);
    }

    /** Whether each node rounds the floor's edge, or is the ball in the corner between such fillets. */
    private static boolean blendFloor(Aag aag, List<Node> fillets, int floor) {
        for (Node fillet : fillets) {
            int tangents = 0;
            boolean onFloor = false;
            int otherFillets = 0;
            for (Arc arc : aag.arcsOf(fillet)) {
                if (arc.convexity().isTangent()) {
                    Node other = aag.across(arc, fillet);
                    tangents++;
                    onFloor |= other.group() == floor;
                    otherFillets += fillets.contains(other) ? 1 : 0;
                }
            }
            if (tangents < 2 || !(onFloor || otherFillets >= 2)) {
                return false;
            }
        }
        return true;
    }

    private static Floor floor(Fragment fragment, List<Node> floors, double radius, Sweep sweep, Material material) {
        List<Point2> points = new ArrayList<>();
        for (Node floor : floors) {
            for (Vec3 point : fragment.boundary(floor, material)) {
                points.add(sweep.project(point));
            }
        }
        Node first = floors.get(0);
        int sign = first.planeNormal().dot(sweep.axis()) > 0 ? 1 : -1;
        return new Floor(first.group(), sign, sweep.level(first.surface().point(0, 0)), radius, points);
    }

    /** Whether it has a floor, and each wall ends where another starts. */
    public boolean isWholePocket(double slack) {
        for (Side wall : walls) {
            boolean continued = false;
            for (int i = 0; i < walls.size() && !continued; i++) {
                continued = wall.end().distance(walls.get(i).start()) <= slack;
            }
            if (!continued) {
                return false;
            }
        }
        return floor != null;
    }

    /** Whether the two have no more than one floor, and no wall that reaches below it. */
    public boolean sharesFloorWith(SweptFaces other, double slack) {
        if (floor != null && other.floor != null && floor.surface() != other.floor.surface()) {
            return false;
        }
        return (floor != null || staysAbove(other.floor, slack))
                && (other.floor != null || other.staysAbove(floor, slack));
    }

    private boolean staysAbove(@Nullable Floor bottom, double slack) {
        return bottom == null || (bottom.sign() > 0 ? low >= bottom.level() - slack : high <= bottom.level() + slack);
    }

    public SweptFaces plus(SweptFaces other) {
        List<Node> allNodes = new ArrayList<>(nodes);
        for (Node node : other.nodes) {
            if (!nodes.contains(node)) {
                allNodes.add(node);
            }
        }
        Floor both = floor == null ? other.floor : floor;
        if (floor != null && other.floor != null) {
            both = new Floor(
                    floor.surface(),
                    floor.sign(),
                    floor.level(),
                    Math.max(floor.radius(), other.floor.radius()),
                    concat(floor.points(), other.floor.points()));
        }
        return new SweptFaces(
                allNodes, concat(walls, other.walls), both, Math.min(low, other.low), Math.max(high, other.high));
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    /** The least level of the space between the walls: the floor's, where that lies below them. */
    public double bottom() {
        return floor != null && floor.sign() > 0 ? floor.level() + floor.radius() : low;
    }

    public double top() {
        return floor != null && floor.sign() < 0 ? floor.level() - floor.radius() : high;
    }
}
