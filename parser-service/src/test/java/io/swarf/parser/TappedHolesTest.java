package io.swarf.parser;

import static io.swarf.parser.StepWriter.list;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.swarf.kernel.brep.Face;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.schema.Pmi;
import io.swarf.schema.Requirement;
import io.swarf.schema.TappedThread;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The motor mount has holes of 4.2 from z = 15 down to 0, and a blind one of 6. */
class TappedHolesTest {
    private static final double X = 16.429773960448;
    private static final double Y = 63.570226039552;

    private final String mount;
    private final List<String> added = new ArrayList<>();

    TappedHolesTest() throws IOException {
        mount = Files.readString(Path.of("..", "examples", "motor-mount.step"));
    }

    @Test
    void aToleranceOnACosmeticThreadIsTiedToItsHoleWhichIsTapped() {
        position(aspect(
                "", add("GEOMETRIC_CURVE_SET('',%s)", list(List.of(circle(2.5, 15), circle(2.5, 5), centreLine())))));

        ParsedPart part = parse();
        Pmi pmi = part.bodies().get(0).pmi();

        assertThat(Outcomes.warningCodes(part)).doesNotContain("PMI_UNATTACHED");
        assertThat(pmi.getRequirements().get(0).getFaces()).isEqualTo(wall());
        assertThat(pmi.getThreads())
                .extracting(
                        TappedThread::getDesignation,
                        TappedThread::getPitch,
                        TappedThread::getDepth,
                        TappedThread::getFaces)
                .containsExactly(tuple("M5", 0.8, 10.0, wall()));
    }

    @Test
    void aCentreLineOrACoaxialCircleStandsForItsCylinderButIsNoThread() {
        position(aspect("", centreLine()));
        position(aspect("", add("LINE('',%s,%s)", point(40), add("VECTOR('',%s,1.)", up()))));
        position(aspect("", circle(2.5, 15)));

        Pmi pmi = parse().bodies().get(0).pmi();

        assertThat(pmi.getRequirements()).extracting(Requirement::getFaces).containsExactly(wall(), wall(), wall());
        assertThat(pmi.getThreads()).isEmpty();
    }

    @Test
    void circlesOfNoThreadsSizeOrBesideTheHoleAreNoThread() {
        add("GEOMETRIC_CURVE_SET('',%s)", list(List.of(circle(2.7, 15), circle(2.7, 5))));
        add("GEOMETRIC_CURVE_SET('',%s)", list(List.of(circle(2.5, 30), circle(2.5, 40))));

        assertThat(parse().bodies().get(0).pmi().getThreads()).isEmpty();
    }

    @Test
    void aCalloutCountsOnAHoleThatTheThreadFits() {
        String face = "#" + wall().get(0);
        note("M5x0.8-6H", aspect("", face));
        note("clearance for M4", aspect("", face));
        aspect("M5 tapped hole", face);

        assertThat(parse().bodies().get(0).pmi().getThreads())
                .extracting(TappedThread::getDesignation, TappedThread::getFit, TappedThread::getFaces)
                .containsExactly(tuple("M5", "6H", wall()), tuple("M5", null, wall()));
    }

    private List<Integer> wall() {
        return StepWriter.parse(mount).bodies().get(0).body().faces().stream()
                .filter(face -> face.surface() instanceof Cylinder cylinder
                        && Math.hypot(
                                        cylinder.frame().origin().x() - X,
                                        cylinder.frame().origin().y() - Y)
                                < 1e-3
                        && cylinder.radius() < 3)
                .map(Face::id)
                .toList();
    }

    private ParsedPart parse() {
        int end = mount.lastIndexOf("ENDSEC;");
        return StepWriter.parse(mount.substring(0, end) + String.join("\n", added) + mount.substring(end));
    }

    @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
    private String add(String format, Object... arguments) {
        String name = "#" + (100_000 + added.size());
        added.add(name + "=" + format.formatted(arguments) + ";");
        return name;
    }

    private String first(String type) {
        return Pattern.compile("(#\\d+) = " + type + "\\(")
                .matcher(mount)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    private String aspect(String name, String item) {
        String aspect = add("SHAPE_ASPECT('%s','',%s,.T.)", name, first("PRODUCT_DEFINITION_SHAPE"));
        add("GEOMETRIC_ITEM_SPECIFIC_USAGE('','',%s,%s,%s)", aspect, first("ADVANCED_BREP_SHAPE_REPRESENTATION"), item);
        return aspect;
    }

    private void position(String aspect) {
        String unit = add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.))");
        add("POSITION_TOLERANCE('','',%s,%s)", add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(0.2),%s)", unit), aspect);
    }

    private void note(String text, String aspect) {
        add(
                "PROPERTY_DEFINITION_REPRESENTATION(%s,%s)",
                add("PROPERTY_DEFINITION('semantic text','',%s)", aspect),
                add("REPRESENTATION('',(%s),$)", add("DESCRIPTIVE_REPRESENTATION_ITEM('','%s')", text)));
    }

    private String circle(double radius, double z) {
        return add("CIRCLE('',%s,%s)", add("AXIS2_PLACEMENT_3D('',%s,%s,$)", point(z), up()), radius);
    }

    private String centreLine() {
        return add("POLYLINE('',(%s,%s))", point(17), point(3));
    }

    private String point(double z) {
        return add("CARTESIAN_POINT('',(%s,%s,%s))", X, Y, z);
    }

    private String up() {
        return add("DIRECTION('',(0.,0.,1.))");
    }
}
