package io.swarf.kernel.brep;

import io.swarf.kernel.geometry.BSplineCurve;
import io.swarf.kernel.geometry.BSplineSurface;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Curve;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Ellipse;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.geometry.Hyperbola;
import io.swarf.kernel.geometry.Knots;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Offset;
import io.swarf.kernel.geometry.Parabola;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.schema.stage.BrepGeometry;
import io.swarf.schema.stage.BrepKnots;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Maps curves and surfaces to and from their Avro record, bit for bit. */
public final class GeometryMapping {
    private GeometryMapping() {}

    public static BrepGeometry toAvro(Curve curve) {
        if (curve instanceof Line line) {
            return record("LINE", List.of(line.origin(), line.direction()), null);
        }
        if (curve instanceof Circle circle) {
            return placed("CIRCLE", circle.frame(), circle.radius());
        }
        if (curve instanceof Ellipse ellipse) {
            return placed("ELLIPSE", ellipse.frame(), ellipse.xRadius(), ellipse.yRadius());
        }
        if (curve instanceof Hyperbola hyperbola) {
            return placed("HYPERBOLA", hyperbola.frame(), hyperbola.semiAxis(), hyperbola.semiImaginaryAxis());
        }
        if (curve instanceof Parabola parabola) {
            return placed("PARABOLA", parabola.frame(), parabola.focalDistance());
        }
        BSplineCurve spline = (BSplineCurve) curve;
        return spline("BSPLINE_CURVE", spline.points(), spline.weights(), spline.knots());
    }

    public static BrepGeometry toAvro(Surface surface) {
        if (surface instanceof Plane plane) {
            return placed("PLANE", plane.frame());
        }
        if (surface instanceof Cylinder cylinder) {
            return placed("CYLINDER", cylinder.frame(), cylinder.radius());
        }
        if (surface instanceof Cone cone) {
            return placed("CONE", cone.frame(), cone.radius(), cone.halfAngle());
        }
        if (surface instanceof Sphere sphere) {
            return placed("SPHERE", sphere.frame(), sphere.radius());
        }
        if (surface instanceof Torus torus) {
            return placed("TORUS", torus.frame(), torus.majorRadius(), torus.minorRadius());
        }
        if (surface instanceof Extrusion extrusion) {
            return record("EXTRUSION", List.of(extrusion.direction()), toAvro(extrusion.curve()));
        }
        if (surface instanceof Revolution revolution) {
            return record("REVOLUTION", List.of(revolution.origin(), revolution.axis()), toAvro(revolution.curve()));
        }
        if (surface instanceof Offset offset) {
            return record("OFFSET", List.of(), toAvro(offset.basis()), offset.distance());
        }
        BSplineSurface spline = (BSplineSurface) surface;
        return spline("BSPLINE_SURFACE", spline.points(), spline.weights(), spline.uKnots(), spline.vKnots());
    }

    private static BrepGeometry placed(String kind, Frame frame, double... scalars) {
        return record(kind, List.of(frame.origin(), frame.x(), frame.y(), frame.z()), null, scalars);
    }

    private static BrepGeometry record(
            String kind, List<Vec3> vectors, @Nullable BrepGeometry basis, double... scalars) {
        return new BrepGeometry(kind, flatten(vectors), boxed(scalars), new ArrayList<>(0), basis);
    }

    private static BrepGeometry spline(
            String kind, List<Vec3> points, double @Nullable [] weights, Knots... directions) {
        BrepGeometry record = record(kind, points, null, weights == null ? new double[0] : weights);
        for (Knots knots : directions) {
            record.getKnots().add(new BrepKnots(knots.degree(), boxed(knots.values())));
        }
        return record;
    }

    public static Curve curve(BrepGeometry record) {
        List<Vec3> vectors = vectors(record.getVectors());
        double[] scalars = unboxed(record.getScalars());
        return switch (record.getKind()) {
            case "LINE" -> new Line(vectors.get(0), vectors.get(1));
            case "CIRCLE" -> new Circle(frame(vectors), scalars[0]);
            case "ELLIPSE" -> new Ellipse(frame(vectors), scalars[0], scalars[1]);
            case "HYPERBOLA" -> new Hyperbola(frame(vectors), scalars[0], scalars[1]);
            case "PARABOLA" -> new Parabola(frame(vectors), scalars[0]);
            case "BSPLINE_CURVE" -> new BSplineCurve(knots(record, 0), vectors, scalars.length == 0 ? null : scalars);
            default -> throw new IllegalArgumentException("unknown kind of curve: " + record.getKind());
        };
    }

    public static Surface surface(BrepGeometry record) {
        List<Vec3> vectors = vectors(record.getVectors());
        double[] scalars = unboxed(record.getScalars());
        return switch (record.getKind()) {
            case "PLANE" -> new Plane(frame(vectors));
            case "CYLINDER" -> new Cylinder(frame(vectors), scalars[0]);
            case "CONE" -> new Cone(frame(vectors), scalars[0], scalars[1]);
            case "SPHERE" -> new Sphere(frame(vectors), scalars[0]);
            case "TORUS" -> new Torus(frame(vectors), scalars[0], scalars[1]);
            case "EXTRUSION" -> new Extrusion(curve(record.getBasis()), vectors.get(0));
            case "REVOLUTION" -> new Revolution(curve(record.getBasis()), vectors.get(0), vectors.get(1));
            case "OFFSET" -> new Offset(surface(record.getBasis()), scalars[0]);
            case "BSPLINE_SURFACE" ->
                new BSplineSurface(knots(record, 0), knots(record, 1), vectors, scalars.length == 0 ? null : scalars);
            default -> throw new IllegalArgumentException("unknown kind of surface: " + record.getKind());
        };
    }

    private static Frame frame(List<Vec3> vectors) {
        return new Frame(vectors.get(0), vectors.get(1), vectors.get(2), vectors.get(3));
    }

    private static Knots knots(BrepGeometry record, int direction) {
        BrepKnots knots = record.getKnots().get(direction);
        return new Knots(knots.getDegree(), unboxed(knots.getValues()));
    }

    /** The x, y and z of each vector in turn. */
    public static List<Double> flatten(List<Vec3> vectors) {
        List<Double> numbers = new ArrayList<>(3 * vectors.size());
        for (Vec3 vector : vectors) {
            numbers.add(vector.x());
            numbers.add(vector.y());
            numbers.add(vector.z());
        }
        return numbers;
    }

    /** The reverse of {@link #flatten}. */
    public static List<Vec3> vectors(List<Double> numbers) {
        List<Vec3> vectors = new ArrayList<>(numbers.size() / 3);
        for (int i = 0; i + 2 < numbers.size(); i += 3) {
            vectors.add(new Vec3(numbers.get(i), numbers.get(i + 1), numbers.get(i + 2)));
        }
        return vectors;
    }

    private static List<Double> boxed(double[] values) {
        List<Double> numbers = new ArrayList<>(values.length);
        for (double value : values) {
            numbers.add(value);
        }
        return numbers;
    }

    private static double[] unboxed(List<Double> numbers) {
        double[] values = new double[numbers.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = numbers.get(i);
        }
        return values;
    }
}
