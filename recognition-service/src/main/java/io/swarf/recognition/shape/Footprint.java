package io.swarf.recognition.shape;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.plane.ConvexHull;
import io.swarf.kernel.plane.Point2;
import io.swarf.kernel.solid.Solid;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * The smallest rectangle round some nodes, seen along a direction.
 *
 * @param centre level with the highest point of the nodes along that direction
 * @param heights the nodes' extent along that direction
 */
public record Footprint(Vec3 centre, double length, double width, Interval heights) {
    /** The least rectangle round the nodes' edge points gives the directions, along which they are measured exactly. */
    public static Footprint of(Solid solid, Collection<Node> nodes, Vec3 direction) {
        Frame frame = Frame.of(Vec3.ZERO, direction);
        List<Point2> points = new ArrayList<>();
        for (Node node : nodes) {
            for (int face : node.faces()) {
                for (int edge : solid.edgesOf(face)) {
                    for (Vec3 point : solid.edgePoints(edge)) {
                        Vec3 local = frame.directionToLocal(point);
                        points.add(new Point2(local.x(), local.y()));
                    }
                }
            }
        }
        Point2 side = points.isEmpty()
                ? new Point2(1, 0)
                : ConvexHull.of(points).leastRectangle().along();
        Vec3 along = frame.direction(side.x(), side.y(), 0);
        Vec3 across = direction.cross(along);
        Interval first = extent(solid, nodes, along);
        Interval second = extent(solid, nodes, across);
        Interval heights = extent(solid, nodes, direction);
        Vec3 centre = along.times(first.mid()).plus(across, second.mid()).plus(direction, heights.max());
        return new Footprint(
                centre, Math.max(first.length(), second.length()), Math.min(first.length(), second.length()), heights);
    }

    public static Interval extent(Solid solid, Collection<Node> nodes, Vec3 direction) {
        Interval extent = Interval.EMPTY;
        for (Node node : nodes) {
            for (int face : node.faces()) {
                extent = extent.union(solid.extent(face, direction));
            }
        }
        return extent;
    }
}
