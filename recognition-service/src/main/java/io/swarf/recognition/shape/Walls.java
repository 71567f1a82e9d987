package io.swarf.recognition.shape;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;

/** Tells whether a node is a wall along a direction: a surface that the side of an end mill can cut. */
public final class Walls {
    /** The most that a wall may lean and still have draft, rather than be a slope: a casting's, with room for rounding. */
    public static final double DRAFT = Math.toRadians(12.01);

    private Walls() {}

    /** Whether the node leans from the direction by at most an angle, everywhere that it is sampled. */
    public static boolean isWall(Solid solid, Node node, Vec3 direction, double lean) {
        double limit = Math.sin(lean);
        if (node.isPlanar()) {
            return Math.abs(node.planeNormal().dot(direction)) <= limit;
        }
        if (node.surface() instanceof Cylinder cylinder) {
            return cylinder.frame().z().cross(direction).length() <= limit;
        }
        if (node.surface() instanceof Extrusion extrusion) {
            return extrusion.direction().cross(direction).length() <= limit;
        }
        if (node.surface() instanceof Cone cone) {
            return Math.asin(Math.min(1, cone.frame().z().cross(direction).length())) + cone.halfAngle() <= lean;
        }
        if (node.surface() instanceof Axial) {
            return false;
        }
        for (int face : node.faces()) {
            for (int edge : solid.edgesOf(face)) {
                if (Math.abs(solid.normalAt(face, solid.edge(edge).pointAt(0.5)).dot(direction)) > limit) {
                    return false;
                }
            }
            for (Vec3 sample : solid.samples(face)) {
                if (Math.abs(solid.normalAt(face, sample).dot(direction)) > limit) {
                    return false;
                }
            }
        }
        return true;
    }
}
