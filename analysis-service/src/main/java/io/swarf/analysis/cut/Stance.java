package io.swarf.analysis.cut;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;

/** How a surface stands to the direction of a tool. */
enum Stance {
    /** Runs along it. */
    WALL,
    /** A flat that faces the tool. */
    FLOOR,
    /** A flat that faces away. */
    CEILING,
    /** Faces the tool with one section all along it: draft, a chamfer or a blend on a level edge. */
    SLOPE,
    OTHER;

    /** A fitted surface is a wall while its normals are within this sine of square to the direction. */
    private static final double FITTED_LEAN = 2e-3;

    static Stance of(Solid solid, Node node, Vec3 direction) {
        Tolerance tolerance = solid.tolerance();
        if (node.isPlanar()) {
            Vec3 normal = node.planeNormal();
            if (tolerance.perpendicular(normal, direction)) {
                return WALL;
            }
            boolean level = tolerance.parallel(normal, direction);
            return normal.dot(direction) > 0 ? (level ? FLOOR : SLOPE) : (level ? CEILING : OTHER);
        }
        boolean even = node.surface() instanceof Sphere;
        if (!even && node.surface() instanceof Axial axial) {
            boolean along = tolerance.parallel(axial.frame().z(), direction);
            if (axial instanceof Cylinder && along) {
                return WALL;
            }
            even = axial instanceof Cylinder
                    ? tolerance.perpendicular(axial.frame().z(), direction)
                    : along;
            if (!even) {
                return OTHER;
            }
        }
        Interval rise = Interval.EMPTY;
        for (int face : node.faces()) {
            for (Vec3 sample : solid.samples(face)) {
                rise = rise.including(solid.normalAt(face, sample).dot(direction));
            }
        }
        if (even) {
            return rise.min() > 0 ? SLOPE : OTHER;
        }
        return Math.max(rise.max(), -rise.min()) <= FITTED_LEAN ? WALL : OTHER;
    }
}
