package io.swarf.parser;

import static io.swarf.parser.Outcomes.assertRefused;
import static io.swarf.parser.Outcomes.assertVolumes;
import static io.swarf.parser.StepWriter.list;
import static java.lang.Math.PI;

import io.swarf.parser.StepWriter.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each curve closes an outline of known area, as an edge and as the profile of an extrusion 10 high. */
class CurveFormsTest {
    /** The area under y = 2 - x * x / 2, from x = 2 to x = -2. */
    private static final double PARABOLIC = 16.0 / 3;

    private final StepWriter step = new StepWriter();

    /** The curve runs from (2, 0) over the x axis to (-2, 0), or the other way. */
    private void assertArch(double area, boolean sameSense, DoubleFunction<String> curve) {
        assertVolumes(
                step.parseSolid(step.prism(0, 10, new Side(2, 0, curve, sameSense), step.straight(-2, 0, 2, 0))),
                10 * area);
    }

    private String points(double z, double... coordinates) {
        List<String> points = new ArrayList<>();
        for (int i = 0; i < coordinates.length; i += 2) {
            points.add(step.point(coordinates[i], coordinates[i + 1], z));
        }
        return list(points);
    }

    private String circle(double z) {
        return step.add("CIRCLE('',%s,2.)", step.placement(0, 0, z));
    }

    private String openingDownwards(double y, double z) {
        return step.add("AXIS2_PLACEMENT_3D('',%s,$,%s)", step.point(0, y, z), step.direction(0, -1, 0));
    }

    private String parabola(double z) {
        return step.add("PARABOLA('',%s,0.5)", openingDownwards(2, z));
    }

    private String hyperbola(double z) {
        return step.add("HYPERBOLA('',%s,2.,2.)", openingDownwards(Math.sqrt(8), z));
    }

    private static double hyperbolic() {
        return 4 * (Math.sqrt(2) - Math.log(1 + Math.sqrt(2)));
    }

    private String trimmed(String basis, double from, double to, boolean sameSense) {
        return step.add(
                "TRIMMED_CURVE('',%s,(PARAMETER_VALUE(%s)),(PARAMETER_VALUE(%s)),%s,.PARAMETER.)",
                basis, from, to, StepWriter.flag(sameSense));
    }

    private String segment(String curve, boolean sameSense) {
        return step.add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,%s,%s)", StepWriter.flag(sameSense), curve);
    }

    private String composite(String... segments) {
        return step.add("COMPOSITE_CURVE('',%s,.F.)", list(List.of(segments)));
    }

    @Test
    void aCircle() {
        assertArch(2 * PI, true, this::circle);
    }

    @Test
    void anEllipse() {
        assertArch(3 * PI, true, z -> step.add("ELLIPSE('',%s,2.,3.)", step.placement(0, 0, z)));
    }

    @Test
    void aParabola() {
        assertArch(PARABOLIC, false, this::parabola);
    }

    @Test
    void aHyperbola() {
        assertArch(hyperbolic(), false, this::hyperbola);
    }

    @Test
    void aPolyline() {
        assertArch(9, true, z -> step.add("POLYLINE('',%s)", points(z, 2, 0, 1, 3, -1, 3, -2, 0)));
    }

    @Test
    void aCurveTrimmedAgainstItsBasis() {
        assertArch(2 * PI, false, z -> trimmed(circle(z), PI, 0, false));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE"})
    void curvesOnSurfacesNeedOnlyTheirSpaceCurve(String type) {
        assertArch(2 * PI, true, z -> step.add("%s('',%s,(#9998,#9999),.PCURVE_S1.)", type, circle(z)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "B_SPLINE_CURVE_WITH_KNOTS('',2,%s,.UNSPECIFIED.,.F.,.U.,(3,3),(-1.,7.),.UNSPECIFIED.)",
                "BEZIER_CURVE('',2,%s,.UNSPECIFIED.,.F.,.F.)",
                "QUASI_UNIFORM_CURVE('',2,%s,.UNSPECIFIED.,.F.,.F.)"
            })
    void clampedSplines(String form) {
        assertArch(PARABOLIC, true, z -> step.add(form, points(z, 2, 0, 0, 4, -2, 0)));
    }

    @Test
    void aUniformSplineDoesNotReachItsEndPoints() {
        assertArch(
                PARABOLIC,
                true,
                z -> step.add("UNIFORM_CURVE('',2,%s,.UNSPECIFIED.,.F.,.F.)", points(z, 4, -4, 0, 4, -4, -4)));
    }

    private String rationalHalfCircle(double z) {
        return step.add(
                "(BEZIER_CURVE()BOUNDED_CURVE()B_SPLINE_CURVE(2,%s,.CIRCULAR_ARC.,.F.,.F.)CURVE()GEOMETRIC_REPRESENTATION_ITEM()"
                        + "RATIONAL_B_SPLINE_CURVE((1.,%2$s,1.,%2$s,1.))REPRESENTATION_ITEM(''))",
                points(z, 2, 0, 2, 2, 0, 2, -2, 2, -2, 0), Math.sqrt(0.5));
    }

    @Test
    void rationalBezierArcs() {
        assertArch(2 * PI, true, this::rationalHalfCircle);
    }

    @Test
    void aCompositeOfAnArcAndAReversedLine() {
        assertArch(
                PI + 2,
                true,
                z -> composite(
                        segment(trimmed(circle(z), 0, PI / 2, true), true),
                        segment(trimmed(step.line(-2, 0, z, 1, 1, 0), 0, 2, true), false)));
    }

    @Test
    void aCompositeOfPiecesOfSplinesAndConics() {
        assertArch(
                PI + PARABOLIC / 2,
                true,
                z -> composite(
                        segment(trimmed(rationalHalfCircle(z), 0, 0.5, true), true),
                        segment(trimmed(circle(z), PI / 2, PI / 4, false), false),
                        segment(
                                step.add(
                                        "TRIMMED_CURVE('',%s,(%s),(%s,PARAMETER_VALUE(99.)),.F.,.CARTESIAN.)",
                                        parabola(z), step.point(0, 2, z), step.point(-2, 0, z)),
                                true)));
    }

    @Test
    void aCompositeOfAHyperbola() {
        double end = Math.log(1 + Math.sqrt(2));
        assertArch(hyperbolic(), true, z -> composite(segment(trimmed(hyperbola(z), -end, end, true), false)));
    }

    @Test
    void knotsThatDoNotFitAreRefused() {
        String curve = step.add(
                "B_SPLINE_CURVE_WITH_KNOTS('',2,%s,.UNSPECIFIED.,.F.,.F.,(3,2000000000),(0.,1.),.UNSPECIFIED.)",
                points(0, 2, 0, 0, 4, -2, 0));
        String shell = step.prism(0, 1, new Side(2, 0, z -> curve, true), step.straight(-2, 0, 2, 0));
        step.product("part", step.millimetreContext(), step.solid("", shell));
        assertRefused(step.text(), ErrorCode.INVALID_GEOMETRY, curve + " (B_SPLINE", "knots");
    }
}
