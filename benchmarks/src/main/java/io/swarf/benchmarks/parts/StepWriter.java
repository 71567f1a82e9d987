package io.swarf.benchmarks.parts;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.swarf.kernel.math.Vec3;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;

/** Numbers and collects the entities of an AP214 file in millimetres. Each method gives a reference such as #17. */
final class StepWriter {
    private final StringBuilder data = new StringBuilder();
    private final String application;
    private final String context;
    private int entities;

    StepWriter() {
        application = add("APPLICATION_CONTEXT", "'automotive design'");
        String length = instance("(LENGTH_UNIT() NAMED_UNIT(*) SI_UNIT(.MILLI.,.METRE.))");
        String angle = instance("(NAMED_UNIT(*) PLANE_ANGLE_UNIT() SI_UNIT($,.RADIAN.))");
        String uncertainty = add("UNCERTAINTY_MEASURE_WITH_UNIT", "LENGTH_MEASURE(1.E-07)", length, "''", "''");
        context = instance("(GEOMETRIC_REPRESENTATION_CONTEXT(3) GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((" + uncertainty
                + ")) GLOBAL_UNIT_ASSIGNED_CONTEXT((" + length + "," + angle + ")) REPRESENTATION_CONTEXT('',''))");
    }

    /** A product whose shape holds these items; gives its definition. */
    String product(String name, String representation, List<String> items) {
        String quoted = "'" + name + "'";
        String product =
                add("PRODUCT", quoted, quoted, "''", list(List.of(named("PRODUCT_CONTEXT", application, "''"))));
        String definition = add(
                "PRODUCT_DEFINITION",
                "'design'",
                "''",
                named("PRODUCT_DEFINITION_FORMATION", "''", product),
                named("PRODUCT_DEFINITION_CONTEXT", application, "'design'"));
        add(
                "SHAPE_DEFINITION_REPRESENTATION",
                named("PRODUCT_DEFINITION_SHAPE", "''", definition),
                named(representation, list(items), context));
        return definition;
    }

    String point(Vec3 point) {
        return named("CARTESIAN_POINT", coordinates(point));
    }

    String direction(Vec3 direction) {
        return named("DIRECTION", coordinates(direction));
    }

    String placement(Vec3 origin, Vec3 z, Vec3 x) {
        return named("AXIS2_PLACEMENT_3D", point(origin), direction(z), direction(x));
    }

    /** An entity whose first attribute is an empty name. */
    String named(String type, String... attributes) {
        return add(type, "''", String.join(",", attributes));
    }

    byte[] toBytes() {
        return ("ISO-10303-21;\nHEADER;\nFILE_DESCRIPTION((''),'2;1');\nFILE_NAME('','',(''),(''),'','','');\n"
                        + "FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));\nENDSEC;\nDATA;\n" + data
                        + "ENDSEC;\nEND-ISO-10303-21;\n")
                .getBytes(US_ASCII);
    }

    int size() {
        return data.length();
    }

    static String list(List<String> items) {
        return "(" + String.join(",", items) + ")";
    }

    static String real(double value) {
        return BigDecimal.valueOf(value).toString();
    }

    private static String coordinates(Vec3 v) {
        return new StringJoiner(",", "(", ")")
                .add(real(v.x()))
                .add(real(v.y()))
                .add(real(v.z()))
                .toString();
    }

    private String add(String type, String... attributes) {
        return instance(type + "(" + String.join(",", attributes) + ")");
    }

    private String instance(String text) {
        String reference = "#" + ++entities;
        data.append(reference).append(" = ").append(text).append(";\n");
        return reference;
    }
}
