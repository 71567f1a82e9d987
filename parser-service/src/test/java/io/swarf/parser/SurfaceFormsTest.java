package io.swarf.parser;

import static io.swarf.parser.Outcomes.assertVolumes;
import static io.swarf.parser.Outcomes.onlyBody;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.kernel.geometry.Cone;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each surface bounds a body of known volume. */
class SurfaceFormsTest {
    private final StepWriter step = new StepWriter();

    private String cylinder(double radius) {
        return step.add("CYLINDRICAL_SURFACE('',%s,%s)", step.placement(0, 0, 0), radius);
    }

    private String revolved(String profile) {
        return step.add(
                "SURFACE_OF_REVOLUTION('',%s,%s)", profile, step.add("AXIS1_PLACEMENT('',%s,$)", step.point(0, 0, 0)));
    }

    private ParsedPart whole(String surface, String... bounds) {
        return step.parseSolid(step.shell(List.of(step.face(surface, true, bounds))));
    }

    @Test
    void aCylinderWithoutASeam() {
        assertVolumes(step.parseSolid(step.turned(cylinder(5), true, 5, 5, 10)), 250 * PI);
    }

    @Test
    void aConeOfZeroRadiusWithAVertexLoop() {
        String placement = step.add("AXIS2_PLACEMENT_3D('',%s,%s,$)", step.point(0, 0, 3), step.direction(0, 0, -1));
        String cone = step.add("CONICAL_SURFACE('',%s,0.,%s)", placement, PI / 4);
        String rim = step.ring(3, 0);
        String side = step.face(cone, true, step.bound(rim), step.vertexBound(0, 0, 3));
        assertVolumes(
                step.parseSolid(step.shell(List.of(side, step.face(step.level(0), false, step.bound("-" + rim))))),
                9 * PI);
    }

    @Test
    void aConeClosedByACircleOfNoSize() {
        String cone = step.add("CONICAL_SURFACE('',%s,3.,%s)", step.placement(0, 0, 0), -PI / 4);
        String rim = step.ring(3, 0);
        String side = step.face(cone, true, step.bound(rim), step.bound("-" + step.ring(0, 3)));
        assertVolumes(
                step.parseSolid(step.shell(List.of(side, step.face(step.level(0), false, step.bound("-" + rim))))),
                9 * PI);
    }

    @Test
    void aWholeSphereWithAnEmptyLoop() {
        assertVolumes(whole(step.add("SPHERICAL_SURFACE('',%s,3.)", step.placement(0, 0, 0)), step.bound()), 36 * PI);
    }

    @Test
    void aWholeSphereBoundedByAVertex() {
        assertVolumes(
                whole(step.add("SPHERICAL_SURFACE('',%s,3.)", step.placement(0, 0, 0)), step.vertexBound(0, 0, 3)),
                36 * PI);
    }

    @Test
    void aWholeTorusWithoutBounds() {
        assertVolumes(whole(step.add("TOROIDAL_SURFACE('',%s,5.,2.)", step.placement(0, 0, 0))), 40 * PI * PI);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void eitherPartOfADegenerateTorus(boolean outer) {
        String torus = step.add(
                "DEGENERATE_TOROIDAL_SURFACE('',%s,1.,5.,%s)", step.placement(0, 0, 0), StepWriter.flag(outer));
        double centre = outer ? 1 : -1;
        // The integral of (centre + sqrt(25 - z * z))^2 from 0 to 3.
        double integral = 3 + 66 + centre * (12 + 25 * Math.asin(0.6));
        assertVolumes(step.parseSolid(step.turned(torus, true, centre + 5, centre + 4, 3)), PI * integral);
    }

    @Test
    void aRevolvedLineIsACone() {
        ParsedPart part = step.parseSolid(step.turned(revolved(step.line(6, 0, 0, -3, 0, 4)), true, 6, 3, 4));
        assertVolumes(part, 84 * PI);
        assertThat(onlyBody(part).faces().get(2).surface()).isInstanceOf(Cone.class);
    }

    @Test
    void aRevolvedSpline() {
        String profile = step.add(
                "BEZIER_CURVE('',2,(%s,%s,%s),.UNSPECIFIED.,.F.,.F.)",
                step.point(1, 0, 0), step.point(1, 0, 0.5), step.point(2, 0, 1));
        assertVolumes(step.parseSolid(step.turned(revolved(profile), true, 1, 2, 1)), PI * 28 / 15);
    }

    @Test
    void offsetsOfASurfaceTrimmedAgainstItsBasis() {
        String inwards = step.add("RECTANGULAR_TRIMMED_SURFACE('',%s,0.,6.3,10.,0.,.T.,.F.)", cylinder(8));
        String offset = step.add("OFFSET_SURFACE('',%s,1.,.F.)", step.add("OFFSET_SURFACE('',%s,2.,.F.)", inwards));
        ParsedPart part = step.parseSolid(step.turned(offset, false, 5, 5, 10));
        assertVolumes(part, 250 * PI);
        assertThat(onlyBody(part).faces().get(2).surface()).isInstanceOf(Cylinder.class);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "B_SPLINE_SURFACE_WITH_KNOTS('',1,1,%s,.UNSPECIFIED.,.F.,.F.,.F.,(2,2),(2,2),(0.,1.),(3.,9.),.UNSPECIFIED.)",
                "BEZIER_SURFACE('',1,1,%s,.UNSPECIFIED.,.F.,.F.,.F.)",
                "UNIFORM_SURFACE('',1,1,%s,.UNSPECIFIED.,.F.,.F.,.F.)",
                "QUASI_UNIFORM_SURFACE('',1,1,%s,.UNSPECIFIED.,.F.,.F.,.F.)",
                "(BOUNDED_SURFACE()B_SPLINE_SURFACE(1,1,%s,.UNSPECIFIED.,.F.,.F.,.F.)GEOMETRIC_REPRESENTATION_ITEM()"
                        + "QUASI_UNIFORM_SURFACE()RATIONAL_B_SPLINE_SURFACE(((1.,2.),(1.,2.)))REPRESENTATION_ITEM('')SURFACE())"
            })
    void aFlatSplineOfAnyFormIsAPlane(String form) {
        String net = "((%s,%s),(%s,%s))"
                .formatted(step.point(-6, -6, 10), step.point(-6, 6, 10), step.point(6, -6, 10), step.point(6, 6, 10));
        String spline = step.add(form, net);
        String bottom = step.ring(5, 0);
        String top = step.ring(5, 10);
        ParsedPart part = step.parseSolid(step.shell(List.of(
                step.face(spline, true, step.bound(top)),
                step.face(step.level(0), false, step.bound("-" + bottom)),
                step.face(cylinder(5), true, step.bound(bottom), step.bound("-" + top)))));
        assertVolumes(part, 250 * PI);
        assertThat(onlyBody(part).faces().get(0).surface()).isInstanceOf(Plane.class);
    }
}
