package io.swarf.workbench.shape;

import io.swarf.kernel.aag.Node;
import io.swarf.kernel.geometry.Axial;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * The true geometry under a face's triangles or an edge's polyline, for measuring.
 *
 * @param kind PLANE, CYLINDER, SPHERE, REVOLUTION (a cone or a torus), LINE or CIRCLE
 * @param origin its centre, or a point on its plane, line or axis
 * @param axis its normal, direction or axis
 * @param radius 0 where it has no single one
 */
@SuppressWarnings("ArrayRecordComponent") // Only written out as JSON.
public record ExactShape(String kind, double[] origin, double[] axis, double radius) {
    static @Nullable ExactShape of(Node node) {
        if (node.surface() instanceof Plane plane) {
            return of("PLANE", plane.frame().origin(), node.planeNormal(), 0);
        } else if (node.surface() instanceof Cylinder cylinder) {
            return of("CYLINDER", cylinder.frame(), cylinder.radius());
        } else if (node.surface() instanceof Sphere sphere) {
            return of("SPHERE", sphere.frame(), sphere.radius());
        }
        return node.surface() instanceof Axial axial ? of("REVOLUTION", axial.frame(), 0) : null;
    }

    static @Nullable ExactShape of(Curve curve) {
        if (curve instanceof Line line) {
            return of("LINE", line.origin(), line.direction(), 0);
        }
        return curve instanceof Circle circle ? of("CIRCLE", circle.frame(), circle.radius()) : null;
    }

    private static ExactShape of(String kind, Frame frame, double radius) {
        return of(kind, frame.origin(), frame.z(), radius);
    }

    private static ExactShape of(String kind, Vec3 origin, Vec3 axis, double radius) {
        return new ExactShape(
                kind,
                new double[] {origin.x(), origin.y(), origin.z()},
                new double[] {axis.x(), axis.y(), axis.z()},
                radius);
    }
}
