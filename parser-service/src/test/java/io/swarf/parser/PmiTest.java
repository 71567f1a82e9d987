package io.swarf.parser;

import static io.swarf.parser.Outcomes.assertVolumes;
import static io.swarf.parser.Outcomes.onlyBody;
import static io.swarf.parser.Outcomes.warningCodes;
import static io.swarf.parser.StepWriter.id;
import static io.swarf.parser.StepWriter.list;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.swarf.parser.StepWriter.Product;
import io.swarf.schema.Datum;
import io.swarf.schema.Pmi;
import io.swarf.schema.Requirement;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Annotations on a pin 10 across and 20 long. */
class PmiTest {
    private final StepWriter step = new StepWriter();
    private final String context = step.millimetreContext();
    private final String solid = step.solid(
            "", step.turned(step.add("CYLINDRICAL_SURFACE('',%s,5.)", step.placement(0, 0, 0)), true, 5, 5, 20));
    private final String bottom = step.faces.get(0);
    private final String top = step.faces.get(1);
    private final String side = step.faces.get(2);
    private final Product pin = step.product("pin", context, solid);

    private Pmi pmi() {
        return step.parse().bodies().get(0).pmi();
    }

    private Requirement only() {
        assertThat(pmi().getRequirements()).hasSize(1);
        return pmi().getRequirements().get(0);
    }

    private String aspect(String type, String... items) {
        String aspect = step.add("%s('','',%s,.T.)", type, pin.shape());
        for (String item : items) {
            step.add("GEOMETRIC_ITEM_SPECIFIC_USAGE('','',%s,%s,%s)", aspect, pin.representation(), item);
        }
        return aspect;
    }

    private String on(String... items) {
        return aspect("SHAPE_ASPECT", items);
    }

    private void relate(String relating, String related) {
        step.add("SHAPE_ASPECT_RELATIONSHIP('','',%s,%s)", relating, related);
    }

    private String datum(String label, String feature) {
        String datum = step.add("DATUM('','',%s,.F.,'%s')", pin.shape(), label);
        relate(feature, datum);
        return datum;
    }

    private String length(double millimetres) {
        return step.add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(%s),%s)", millimetres, step.millimetres());
    }

    private String value(String name, double value, String unit) {
        return step.add(
                "(MEASURE_REPRESENTATION_ITEM()MEASURE_WITH_UNIT(LENGTH_MEASURE(%s),%s)REPRESENTATION_ITEM('%s'))",
                value, unit, name);
    }

    private String text(String name, String text) {
        return step.add("DESCRIPTIVE_REPRESENTATION_ITEM('%s','%s')", name, text);
    }

    private String dimensioned(String dimension, String... items) {
        String representation = step.add("SHAPE_DIMENSION_REPRESENTATION('',%s,%s)", list(List.of(items)), context);
        step.add("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION(%s,%s)", dimension, representation);
        return dimension;
    }

    private String diameter(String... items) {
        return dimensioned(step.add("DIMENSIONAL_SIZE(%s,'diameter')", on(side)), items);
    }

    private void property(String name, String description, String owner, String... items) {
        step.add(
                "PROPERTY_DEFINITION_REPRESENTATION(%s,%s)",
                step.add("PROPERTY_DEFINITION('%s','%s',%s)", name, description, owner),
                step.add("REPRESENTATION('',%s,%s)", list(List.of(items)), context));
    }

    private String reference(String type, String base, String modifiers) {
        return step.add("DATUM_REFERENCE_%s('',$,%s,.F.,%s,%s)", type, pin.shape(), base, modifiers);
    }

    @Test
    void aPositionWithItsDatumsModifiersAndZone() {
        String a = datum("A", aspect("DATUM_FEATURE", bottom));
        String b = datum("B", aspect("DATUM_FEATURE", top));
        String common =
                "COMMON_DATUM_LIST((%s,%s))".formatted(reference("ELEMENT", a, "$"), reference("ELEMENT", b, "$"));
        String second = reference("COMPARTMENT", common, "$");
        String first = reference("COMPARTMENT", b, "(SIMPLE_DATUM_REFERENCE_MODIFIER(.LEAST_MATERIAL_REQUIREMENT.))");
        String tolerance = step.add(
                "(GEOMETRIC_TOLERANCE('frame 1','',%s,%s)GEOMETRIC_TOLERANCE_WITH_DATUM_REFERENCE((%s))"
                        + "GEOMETRIC_TOLERANCE_WITH_MAXIMUM_TOLERANCE(%s)"
                        + "GEOMETRIC_TOLERANCE_WITH_MODIFIERS((.MAXIMUM_MATERIAL_REQUIREMENT.))POSITION_TOLERANCE())",
                value("", 0.005, step.inches()),
                diameter(),
                step.add("DATUM_SYSTEM('','',%s,.F.,(%s,%s))", pin.shape(), first, second),
                length(0.2));
        String form = step.add("TOLERANCE_ZONE_FORM('cylindrical or circular')");
        String zone = step.add("TOLERANCE_ZONE('','',%s,.F.,(%s),%s)", pin.shape(), tolerance, form);
        step.add("PROJECTED_ZONE_DEFINITION(%s,(),%s,%s)", zone, on(top), length(12));

        Requirement position = pmi().getRequirements().get(1);
        assertThat(position.getSource()).isEqualTo(id(tolerance));
        assertThat(position.getKind()).isEqualTo("POSITION");
        assertThat(position.getValue()).isEqualTo(0.127);
        assertThat(position.getFaces()).containsExactly(id(side));
        assertThat(position.getDatums()).containsExactly("B", "A-B");
        assertThat(position.getDatumModifiers()).containsExactly(List.of("LEAST_MATERIAL_REQUIREMENT"), List.of());
        assertThat(position.getModifiers()).containsExactly("MAXIMUM_MATERIAL_REQUIREMENT", "PROJECTED");
        assertThat(position.getParameters()).isEqualTo(Map.of("maximumValue", 0.2, "projectedLength", 12.0));
        assertThat(position.getZone()).isEqualTo("CYLINDRICAL");
        assertThat(pmi().getDatums())
                .extracting(Datum::getLabel, Datum::getFaces)
                .containsExactly(tuple("A", List.of(id(bottom))), tuple("B", List.of(id(top))));
    }

    @Test
    void olderFilesRankDatumsByPrecedence() {
        String second = step.add("REFERENCED_MODIFIED_DATUM(2,%s,.MAXIMUM_MATERIAL_CONDITION.)", datum("A", on(side)));
        String first = step.add("DATUM_REFERENCE(1,%s)", datum("B", on(bottom)));
        step.add("TOTAL_RUNOUT_TOLERANCE('','',%s,%s,(%s,%s))", length(0.02), on(top), second, first);
        assertThat(only().getKind()).isEqualTo("TOTAL_RUNOUT");
        assertThat(only().getDatums()).containsExactly("B", "A");
        assertThat(only().getDatumModifiers()).containsExactly(List.of(), List.of("MAXIMUM_MATERIAL_REQUIREMENT"));
    }

    @Test
    void olderFilesNameFacesThroughAProperty() {
        String aspect = on();
        property("", "", aspect, top);
        step.add("FLATNESS_TOLERANCE('','',%s,%s)", length(0.1), aspect);
        assertThat(only().getFaces()).containsExactly(id(top));
    }

    @Test
    void aCompositeFrameOnAGroupThatContainsItself() {
        String group = aspect("ALL_AROUND_SHAPE_ASPECT");
        relate(group, on(top));
        relate(group, on(side));
        relate(group, group);
        String upper = step.add("SURFACE_PROFILE_TOLERANCE('','',%s,%s)", length(0.5), group);
        String lower = step.add("SURFACE_PROFILE_TOLERANCE('','',%s,%s)", length(0.1), group);
        step.add("GEOMETRIC_TOLERANCE_RELATIONSHIP('composite tolerance','',%s,%s)", upper, lower);
        List<Integer> faces = List.of(id(top), id(side));
        assertThat(pmi().getRequirements())
                .extracting(
                        Requirement::getValue,
                        Requirement::getRefines,
                        Requirement::getFaces,
                        Requirement::getModifiers)
                .containsExactly(
                        tuple(0.5, null, faces, List.of("ALL_AROUND")),
                        tuple(0.1, id(upper), faces, List.of("ALL_AROUND")));
    }

    @Test
    void aToleranceOnTheSolidAppliesAllOver() {
        step.add("SURFACE_PROFILE_TOLERANCE('','',%s,%s)", length(0.5), on(solid));
        assertThat(only().getFaces()).containsExactly(id(bottom), id(top), id(side));
        assertThat(only().getModifiers()).containsExactly("ALL_OVER");
    }

    @Test
    void aSizeWithDeviationsAndAFit() {
        String size = diameter(value("nominal value", 10, step.millimetres()));
        step.add(
                "PLUS_MINUS_TOLERANCE(%s,%s)",
                step.add("TOLERANCE_VALUE(%s,%s)", length(-0.014), length(-0.005)), size);
        step.add("PLUS_MINUS_TOLERANCE(%s,%s)", step.add("LIMITS_AND_FITS('G','shaft','6','')"), size);
        assertThat(only())
                .extracting(
                        Requirement::getKind,
                        Requirement::getValue,
                        Requirement::getLower,
                        Requirement::getUpper,
                        Requirement::getFit)
                .containsExactly("DIAMETER", 10.0, -0.014, -0.005, "g6");
    }

    @Test
    void limitsAloneAreGivenFromTheirMiddle() {
        diameter(value("upper limit", 10.1, step.millimetres()), value("lower limit", 9.7, step.millimetres()));
        assertThat(only())
                .extracting(
                        Requirement::getValue, Requirement::getLower, Requirement::getUpper, Requirement::getModifiers)
                .containsExactly(9.9, -0.2, 0.2, List.of("LIMITS"));
    }

    @Test
    void locationsKnowWhereTheyStart() {
        dimensioned(
                step.add("DIMENSIONAL_LOCATION('linear distance','',%s,%s)", on(top), on(bottom)),
                value("nominal value", 20, step.millimetres()),
                text("dimensional note", "theoretical"));
        dimensioned(
                step.add("ANGULAR_LOCATION('','',%s,%s,.EQUAL.)", on(bottom), on(side)), value("", 90, step.degrees()));
        assertThat(pmi().getRequirements())
                .extracting(
                        Requirement::getKind,
                        Requirement::getValue,
                        Requirement::getFaces,
                        Requirement::getFromFaces,
                        Requirement::getModifiers)
                .containsExactly(
                        tuple("DISTANCE", 20.0, List.of(id(bottom), id(top)), List.of(id(top)), List.of("BASIC")),
                        tuple("ANGLE", 90.0, List.of(id(bottom), id(side)), List.of(id(bottom)), List.of()));
    }

    @Test
    void aDiameterOnAnEdgeBelongsToTheRoundFace() {
        String rim = "#" + onlyBody(step.parse()).edges().get(0).id();
        dimensioned(step.add("DIMENSIONAL_SIZE(%s,'diameter')", on(rim)), value("", 10, step.millimetres()));
        assertThat(only().getFaces()).containsExactly(id(side));
    }

    @Test
    void datumTargetsFindTheFacesUnderThem() {
        String point = step.add("PLACED_DATUM_TARGET_FEATURE('','point',%s,.T.,'1')", pin.shape());
        property("", "", point, step.placement(1, 1, 20));
        String line = step.add("DATUM_TARGET('','line',%s,.T.,'C2')", pin.shape());
        String drawn = step.add("POLYLINE('',(%s,%s))", step.point(0, 5, 2), step.point(0, 5, 9));
        step.add("FEATURE_FOR_DATUM_TARGET_RELATIONSHIP('','',%s,%s)", on(drawn), line);
        datum("C", point);
        datum("C", line);
        assertThat(pmi().getDatums())
                .extracting(Datum::getLabel, Datum::getTargets, Datum::getFaces)
                .containsExactly(tuple("C", List.of("C1", "C2"), List.of(id(top), id(side))));
    }

    @Test
    void materialFinishAndNotes() {
        property("Material", "", pin.definition(), text("", "steel"));
        assertThat(pmi().getMaterial()).isEqualTo("steel");
        property("material property", "material name", pin.definition(), text("1.7225", "42CrMo4"));
        String finished = on(side);
        property("surface texture", "", finished, text("material removal condition", "material removal required"));
        property(
                "surface_condition",
                "",
                finished,
                text("measuring method", "Ra"),
                value("evaluation length", 4, step.millimetres()),
                value("characteristic value", 0.8, step.metres(".MICRO.")));
        property("semantic text", "", pin.definition(), text("", "Break sharp\\X\\0A edges"));
        assertThat(pmi().getMaterial()).isEqualTo("1.7225");
        assertThat(pmi().getRequirements())
                .extracting(
                        Requirement::getKind,
                        Requirement::getValue,
                        Requirement::getText,
                        Requirement::getFaces,
                        Requirement::getModifiers)
                .containsExactly(
                        tuple("ROUGHNESS", 0.8, "Ra", List.of(id(side)), List.of("MATERIAL_REMOVAL_REQUIRED")),
                        tuple("NOTE", null, "Break sharp edges", List.of(), List.of()));
    }

    @Test
    void eachBodyGetsOnlyItsOwn() {
        step.product("block", context, step.solid("", step.box(0, 1, 1, 1)));
        step.add("FLATNESS_TOLERANCE('','',%s,%s)", length(0.1), on(top));
        step.add("MATERIAL_DESIGNATION('brass',(%s))", pin.definition());
        assertThat(pmi().getMaterial()).isEqualTo("brass");
        assertThat(only().getKind()).isEqualTo("FLATNESS");
        assertThat(step.parse().bodies().get(1).pmi()).isEqualTo(new Pmi(List.of(), List.of(), null));
    }

    @Test
    void faultyAnnotationsAreReportedAndCostNothingElse() {
        step.add("FLATNESS_TOLERANCE('','',#9999,%s)", on(top));
        step.add("STRAIGHTNESS_TOLERANCE('','',%s,%s)", length(0.1), on(step.point(50, 0, 0)));
        assertVolumes(step.parse(), 500 * PI);
        assertThat(only().getKind()).isEqualTo("STRAIGHTNESS");
        assertThat(only().getFaces()).isEmpty();
        assertThat(warningCodes(step.parse())).containsExactly("PMI_UNREADABLE", "PMI_UNATTACHED");
    }
}
