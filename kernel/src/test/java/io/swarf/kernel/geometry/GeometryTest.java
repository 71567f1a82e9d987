package io.swarf.kernel.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.brep.GeometryMapping;
import io.swarf.kernel.fixture.Bodies;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class GeometryTest {
    private static final double STEP = 1e-5;

    private static BSplineCurve unclamped(Frame pose) {
        return new BSplineCurve(
                new Knots(3, new double[] {-3, -2, -1, 0, 0.7, 2, 3, 4, 5}),
                List.of(
                        pose.toWorld(2, 0, 0),
                        pose.toWorld(3, 0, 2),
                        pose.toWorld(5, 0, 4),
                        pose.toWorld(4, 0, 7),
                        pose.toWorld(5, 0, 9)),
                new double[] {1, 2, 1, 0.5, 1});
    }

    private static List<Curve> curves(Frame pose) {
        return List.of(
                new Line(pose.origin(), pose.x()),
                new Circle(pose, 3),
                new Ellipse(pose, 5, 2),
                new Hyperbola(pose, 2, 3),
                new Parabola(pose, 2),
                Bodies.splineCircle(pose, 4),
                unclamped(pose));
    }

    private static List<Surface> surfaces(Frame pose) {
        Surface spheroid = Bodies.splineRevolution(pose, Bodies.meridian(3), 2);
        return List.of(
                new Plane(pose),
                new Cylinder(pose, 3),
                new Cone(pose, 2, 0.4),
                new Sphere(pose, 3),
                new Torus(pose, 5, 2),
                new Torus(pose, 1, 2),
                spheroid,
                new Offset(spheroid, 0.5),
                new Extrusion(unclamped(pose), pose.y()),
                new Revolution(unclamped(pose), pose.origin(), pose.z()));
    }

    @Property(tries = 60, seed = "1")
    void curvesInvertAndDifferentiate(@ForAll long seed, @ForAll @DoubleRange(min = 0.05, max = 1.95) double rough) {
        double t = rough + 0.003;
        for (Curve curve : curves(Bodies.pose(seed))) {
            assertThat(curve.parameter(curve.point(t))).as("%s", curve).isCloseTo(t, within(1e-8));
            Vec3 difference = curve.point(t + STEP).minus(curve.point(t - STEP)).times(0.5 / STEP);
            assertThat(curve.derivative(t).distance(difference)).as("%s", curve).isLessThan(1e-6);
        }
    }

    @Property(tries = 60, seed = "2")
    void surfacesProjectAlongTheirNormalsAndDifferentiate(@ForAll long seed) {
        Random random = new Random(seed);
        double u = 0.05 + 1.9 * random.nextDouble();
        double v = 0.05 + 1.4 * random.nextDouble();
        for (Surface surface : surfaces(Bodies.pose(seed))) {
            Vec3 point = surface.point(u, v);
            Uv foot = surface.project(point.plus(surface.normal(u, v), 0.01));
            assertThat(surface.point(foot.u(), foot.v()).distance(point))
                    .as("%s", surface)
                    .isLessThan(1e-6);
            double[] at = new double[9];
            surface.evaluate(u, v, at);
            Vec3 alongU =
                    surface.point(u + STEP, v).minus(surface.point(u - STEP, v)).times(0.5 / STEP);
            Vec3 alongV =
                    surface.point(u, v + STEP).minus(surface.point(u, v - STEP)).times(0.5 / STEP);
            assertThat(Vec3.at(at, 3).distance(alongU) + Vec3.at(at, 6).distance(alongV))
                    .as("%s", surface)
                    .isLessThan(1e-5);
            assertThat(alongU.cross(alongV).unit().distance(surface.normal(u, v)))
                    .isLessThan(1e-6);
        }
    }

    @Property(tries = 100, seed = "4")
    void aPointOnAFineThreadFindsItsOwnTurn(@ForAll long seed) {
        int columns = 60;
        List<Vec3> points = new ArrayList<>();
        for (int i = 0; i < 2 * columns; i++) {
            double radius = i < columns ? 10 : 10.3;
            points.add(new Vec3(
                    radius * Math.cos(0.7 * (i % columns)),
                    radius * Math.sin(0.7 * (i % columns)),
                    0.1 * (i % columns)));
        }
        double[] knots = new double[columns + 4];
        Arrays.setAll(knots, i -> i);
        Surface flank = new BSplineSurface(new Knots(1, new double[] {0, 0, 1, 1}), new Knots(3, knots), points, null);
        Random random = new Random(seed);
        assertThat(flank.distance(flank.point(random.nextDouble(), 3 + 57 * random.nextDouble())))
                .isLessThan(1e-6);
    }

    @Test
    void everyKindComesBackFromAvro() {
        for (Curve curve : curves(Bodies.pose(3))) {
            assertThat(GeometryMapping.curve(GeometryMapping.toAvro(curve))).isEqualTo(curve);
        }
        for (Surface surface : surfaces(Bodies.pose(3))) {
            assertThat(GeometryMapping.surface(GeometryMapping.toAvro(surface))).isEqualTo(surface);
        }
    }

    @Test
    void malformedSplinesAreRefusedByCause() {
        Knots linear = new Knots(1, new double[] {0, 0, 1, 1});
        assertThatThrownBy(() -> new Knots(1, new double[] {0, 2, 1, 3})).hasMessageContaining("rising");
        assertThatThrownBy(() -> new BSplineCurve(linear, List.of(Vec3.X), null))
                .hasMessageContaining("call for 2");
        assertThatThrownBy(() -> new BSplineCurve(linear, List.of(Vec3.X, Vec3.Y), new double[] {1, 0}))
                .hasMessageContaining("positive weights");
    }
}
