package io.swarf.kernel.stock;

import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;

/**
 * A block or a round bar, placed in a body's coordinates.
 *
 * @param frame its origin is the centre; a bar runs along z
 * @param size a block's sides along x, y and z; a bar's diameter, diameter and length
 */
public record Stock(Shape shape, Frame frame, Vec3 size) {
    /** The form in which material is bought. */
    public enum Shape {
        BLOCK,
        BAR
    }

    /** What {@link #sideOf} gives for a face that lies within the stock. */
    public static final int NO_SIDE = -1;

    /** A bar's round side. The flat sides are 0 to 5: +x, -x, +y, -y, +z, -z. */
    public static final int ROUND_SIDE = 6;

    public double volume() {
        double box = size.x() * size.y() * size.z();
        return shape == Shape.BAR ? box * Math.PI / 4 : box;
    }

    /** The frame's x, y or z, for 0, 1 or 2. */
    public Vec3 axis(int index) {
        return index == 0 ? frame.x() : index == 1 ? frame.y() : frame.z();
    }

    /** The size along {@link #axis}. */
    public double size(int index) {
        return index == 0 ? size.x() : index == 1 ? size.y() : size.z();
    }

    /** The outward normal of a flat side. */
    public Vec3 normal(int side) {
        return side % 2 == 0 ? axis(side / 2) : axis(side / 2).negated();
    }

    /** The range that the stock covers along a unit vector. */
    public Interval extent(Vec3 direction) {
        Vec3 local = frame.directionToLocal(direction);
        double across = shape == Shape.BAR
                ? size.x() * Math.sqrt(local.x() * local.x() + local.y() * local.y())
                : size.x() * Math.abs(local.x()) + size.y() * Math.abs(local.y());
        double half = (across + size.z() * Math.abs(local.z())) / 2;
        double centre = frame.origin().dot(direction);
        return new Interval(centre - half, centre + half);
    }

    /** Whether a whole face lies on the stock's surface. */
    public boolean onBoundary(Solid solid, int face) {
        return sideOf(solid, face) != NO_SIDE;
    }

    /** The side on which a whole face lies, or {@link #NO_SIDE}. */
    public int sideOf(Solid solid, int face) {
        Face shell = solid.face(face);
        Tolerance tolerance = solid.tolerance();
        if (shell.surface() instanceof Plane plane) {
            Vec3 normal =
                    shell.sameSense() ? plane.frame().z() : plane.frame().z().negated();
            for (int i = shape == Shape.BAR ? 2 : 0; i < 3; i++) {
                if (tolerance.parallel(normal, axis(i))) {
                    int side = normal.dot(axis(i)) > 0 ? 2 * i : 2 * i + 1;
                    double height = pointOf(solid, shell, plane.frame())
                            .minus(frame.origin())
                            .dot(normal(side));
                    // A face that is parallel only within the tolerance touches the side with one corner.
                    double tilt = normal.cross(axis(i)).length() * size.length();
                    return size(i) / 2 - height <= 2 * tolerance.linear() + tilt ? side : NO_SIDE;
                }
            }
        } else if (shape == Shape.BAR && shell.sameSense() && shell.surface() instanceof Cylinder cylinder) {
            // A cylinder as wide as the bar that holds it can only be the bar's own, unless little of it is left.
            Vec3 offset = cylinder.frame()
                    .origin()
                    .minus(frame.origin())
                    .across(cylinder.frame().z());
            if (tolerance.parallel(cylinder.frame().z(), frame.z())
                    && offset.length() + Math.abs(cylinder.radius() - size.x() / 2) <= 2 * tolerance.linear()) {
                return ROUND_SIDE;
            }
        }
        return NO_SIDE;
    }

    /** A plane's own origin may be so far from its face that a rounded normal would shift it. */
    private static Vec3 pointOf(Solid solid, Face face, Frame plane) {
        if (face.loops().isEmpty() || face.loops().get(0).coedges().isEmpty()) {
            return plane.origin();
        }
        Vec3 vertex = solid.vertex(
                solid.edge(face.loops().get(0).coedges().get(0).edge()).start());
        return plane.origin().plus(vertex.minus(plane.origin()).across(plane.z()));
    }
}
