package io.swarf.kernel.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.fixture.Bodies;
import io.swarf.kernel.geometry.BSplineCurve;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Extrusion;
import io.swarf.kernel.geometry.Line;
import io.swarf.kernel.geometry.Offset;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Revolution;
import io.swarf.kernel.geometry.Sphere;
import io.swarf.kernel.geometry.Surface;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Uv;
import io.swarf.kernel.math.Vec3;
import java.util.List;
import java.util.Objects;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class RecoveryTest {
    private static final Tolerance TOLERANCE = Tolerance.of(0, 100);

    private static Surface recovered(Surface surface, Vec3... boundary) {
        SurfaceRecovery.Recovered found =
                Objects.requireNonNull(SurfaceRecovery.of(surface, List.of(boundary), TOLERANCE));
        Uv foot = found.surface().project(surface.point(0.3, 0.4));
        assertThat(found.surface().normal(foot.u(), foot.v()).dot(surface.normal(0.3, 0.4)))
                .isCloseTo(found.sameNormal() ? 1 : -1, within(1e-9));
        return found.surface();
    }

    private static BSplineCurve segment(double fromRadius, double toRadius, double height) {
        return Bodies.bezier(null, new Vec3(fromRadius, 0, 0), new Vec3(toRadius, 0, height));
    }

    @Property(tries = 40, seed = "1")
    void rationalSplinesGiveTheirAnalyticSurfaces(@ForAll long seed, @ForAll @DoubleRange(min = 1, max = 40) double r) {
        Frame pose = Bodies.pose(seed);
        assertThat(recovered(Bodies.splineRevolution(pose, segment(1, 1 + r, 0), 1)))
                .isInstanceOf(Plane.class);
        Cylinder cylinder = (Cylinder) recovered(Bodies.splineRevolution(pose, segment(r, r, -7), 1));
        assertThat(cylinder.radius()).isCloseTo(r, within(1e-8));
        assertThat(TOLERANCE.parallel(cylinder.frame().z(), pose.z())).isTrue();
        Cone cone = (Cone) recovered(Bodies.splineRevolution(pose, segment(r, 0, 7), 1));
        assertThat(cone.halfAngle()).isCloseTo(Math.atan(r / 7), within(1e-8));
        assertThat(cone.apex().distance(pose.toWorld(0, 0, 7))).isLessThan(1e-7);
        Sphere sphere = (Sphere) recovered(Bodies.splineRevolution(pose, Bodies.meridian(r), 1));
        assertThat(sphere.radius()).isCloseTo(r, within(1e-8));
        BSplineCurve blend = Bodies.bezier(
                new double[] {1, Bodies.ROOT_HALF, 1}, new Vec3(r, 0, 2), new Vec3(r, 0, 0), new Vec3(r + 2, 0, 0));
        Torus torus = (Torus) recovered(Bodies.splineRevolution(pose, blend, 1));
        assertThat(torus.majorRadius()).isCloseTo(r + 2, within(1e-7));
        assertThat(torus.minorRadius()).isCloseTo(2, within(1e-7));
    }

    @Property(tries = 20, seed = "2")
    void sweepsAndOffsetsGiveTheirAnalyticSurfaces(@ForAll long seed) {
        Frame pose = Bodies.pose(seed);
        Vec3[] boundary = {pose.toWorld(3, 0, 0), pose.toWorld(3, 0, 5)};
        assertThat(recovered(new Extrusion(Bodies.splineCircle(pose, 3), pose.z()), boundary))
                .isInstanceOf(Cylinder.class);
        Line ruling = Line.through(pose.toWorld(3, 0, 0), pose.toWorld(4, 0, 5));
        assertThat(recovered(new Revolution(ruling, pose.origin(), pose.z()), boundary))
                .isInstanceOf(Cone.class);
        assertThat(((Cylinder) recovered(new Offset(new Cylinder(pose, 2), 1), boundary)).radius())
                .isCloseTo(3, within(1e-8));
    }

    @Test
    void aSlightlyOvalTubeIsNotACylinder() {
        assertThat(SurfaceRecovery.of(
                        Bodies.splineRevolution(Frame.WORLD, segment(5, 5, 9), 1.001), List.of(), TOLERANCE))
                .isNull();
    }

    @Property(tries = 40, seed = "3")
    void splinesGiveTheirArcs(@ForAll long seed, @ForAll @DoubleRange(min = 0.1, max = 4) double end) {
        BSplineCurve spline = Bodies.splineCircle(Bodies.pose(seed), 6);
        CurveRecovery.Recovered arc = Objects.requireNonNull(CurveRecovery.of(spline, new Interval(0, end), TOLERANCE));
        assertThat(((Circle) arc.curve()).radius()).isCloseTo(6, within(1e-8));
        assertThat(arc.curve().point(arc.range().max()).distance(spline.point(end)))
                .isLessThan(1e-8);
        assertThat(arc.curve().tangent(arc.range().min()).dot(spline.tangent(0)))
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void aStraightSplineIsALineAndAParabolaIsNeither() {
        Interval all = new Interval(0, 1);
        assertThat(CurveRecovery.of(Bodies.bezier(null, Vec3.ZERO, Vec3.X, Vec3.X.times(5)), all, TOLERANCE))
                .isEqualTo(new CurveRecovery.Recovered(new Line(Vec3.ZERO, Vec3.X), new Interval(0, 5)));
        assertThat(CurveRecovery.of(Bodies.bezier(null, Vec3.X, Vec3.ZERO, Vec3.Y), all, TOLERANCE))
                .isNull();
    }
}
