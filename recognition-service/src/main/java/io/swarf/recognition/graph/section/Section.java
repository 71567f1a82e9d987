package io.swarf.recognition.graph.section;

import io.swarf.kernel.plane.Point2;
import java.util.ArrayList;
import java.util.List;

/**
 * The profile of a swept cut: walls in order around the air, as a closed ring or an open chain.
 *
 * @param walls all of them, corner radii included
 * @param sides the same with sharp corners in place of corner radii; patterns are matched against these
 * @param convex whether every wall lies in front of every other
 * @param bridged whether other cuts took a corner, so that some walls meet only when extended
 * @param cornerRadius the least, or 0
 */
public record Section(
        List<Side> walls, List<Side> sides, boolean closed, boolean convex, boolean bridged, double cornerRadius) {

    static Section of(List<Side> walls, boolean closed, boolean convex, double slack) {
        List<Side> sides = new ArrayList<>(walls.size());
        double cornerRadius = Double.POSITIVE_INFINITY;
        boolean bridged = false;
        int count = walls.size();
        for (int i = 0; i < count; i++) {
            Side wall = walls.get(i);
            boolean first = !closed && i == 0;
            boolean last = !closed && i == count - 1;
            Side before = walls.get((i + count - 1) % count);
            Side after = walls.get((i + 1) % count);
            bridged |= !last && wall.end().distance(after.start()) > slack;
            boolean rounds = count > 2
                    && wall.isArc()
                    && wall.span() < Math.PI - Corner.TANGENT_ANGLE
                    && (first || (before.isFlat() && Corner.between(before, wall) == Corner.TANGENT))
                    && (last || (after.isFlat() && Corner.between(wall, after) == Corner.TANGENT))
                    && (!(first || last) || wall.span() < Math.PI / 2 + Corner.TANGENT_ANGLE);
            if (!rounds) {
                sides.add(wall);
                continue;
            }
            cornerRadius = Math.min(cornerRadius, wall.radius());
            if (first || last) {
                sides.add(wallConsumedBy(
                        wall, first ? after.entry().right() : before.exit().left()));
            }
        }
        return new Section(walls, sides, closed, convex, bridged, Double.isFinite(cornerRadius) ? cornerRadius : 0);
    }

    /** A corner radius as large as the cut is deep leaves nothing of the flat wall that it leads to. */
    private static Side wallConsumedBy(Side arc, Point2 direction) {
        Point2 foot = arc.centre().plus(direction.right().times(arc.radius()));
        return Side.flat(Side.INFERRED, foot, foot, direction);
    }

    public int jointCount() {
        return closed ? sides.size() : sides.size() - 1;
    }

    /** The joint between a side and the next. */
    public Corner joint(int index) {
        return Corner.between(sides.get(index), sides.get((index + 1) % sides.size()));
    }

    public List<Point2> points() {
        return pointsOf(walls);
    }

    public static List<Point2> pointsOf(List<Side> walls) {
        List<Point2> points = new ArrayList<>();
        for (Side wall : walls) {
            points.addAll(wall.points());
        }
        return points;
    }
}
