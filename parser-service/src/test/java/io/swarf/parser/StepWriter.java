package io.swarf.parser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** Writes small STEP files entity by entity. Methods return references such as "#12". */
final class StepWriter {
    static final String HEADER = """
            ISO-10303-21;
            HEADER;
            FILE_DESCRIPTION(('a test part'),'2;1');
            FILE_NAME('part.stp','2026-01-01T00:00:00',(''),(''),'','','');
            FILE_SCHEMA(('AP242_MANAGED_MODEL_BASED_3D_ENGINEERING_MIM_LF'));
            ENDSEC;
            DATA;
            """;
    static final String TRAILER = "ENDSEC;\nEND-ISO-10303-21;\n";

    /** A side of a prism's outline, from (x, y) to the next side's start, along a curve at the given height. */
    record Side(double x, double y, DoubleFunction<String> curve, boolean sameSense) {}

    /** A product definition, its shape and the representation of that. */
    record Product(String definition, String shape, String representation) {}

    private final List<String> entities = new ArrayList<>();
    private final Map<String, String> units = new HashMap<>();

    /** The faces of the last prism or box: bottom, top, then the sides. */
    List<String> faces = List.of();

    @SuppressWarnings("AnnotateFormatMethod")
    String add(String format, Object... arguments) {
        entities.add("#" + (entities.size() + 1) + "=" + format.formatted(arguments) + ";");
        return "#" + entities.size();
    }

    static int id(String reference) {
        return Integer.parseInt(reference.substring(1));
    }

    static String list(List<String> references) {
        return "(" + String.join(",", references) + ")";
    }

    static String flag(boolean value) {
        return value ? ".T." : ".F.";
    }

    String text() {
        return HEADER + String.join("\n", entities) + "\n" + TRAILER;
    }

    ParsedPart parse() {
        return parse(text());
    }

    static ParsedPart parse(String text) {
        return StepParser.parse(text.getBytes(ISO_8859_1), ReadLimits.DEFAULT);
    }

    /** A whole file of one 10 x 20 x 30 mm block. */
    static String block(String name) {
        StepWriter step = new StepWriter();
        String solid = step.solid("", step.box(0, 10, 20, 30));
        step.product(name, step.millimetreContext(), solid);
        return step.text();
    }

    String point(double x, double y, double z) {
        return add("CARTESIAN_POINT('',(%s,%s,%s))", x, y, z);
    }

    String direction(double x, double y, double z) {
        return add("DIRECTION('',(%s,%s,%s))", x, y, z);
    }

    /** A placement along z, with both directions unset. */
    String placement(double x, double y, double z) {
        return add("AXIS2_PLACEMENT_3D('',%s,$,$)", point(x, y, z));
    }

    String line(double x, double y, double z, double dx, double dy, double dz) {
        double length = Math.sqrt(dx * dx + dy * dy + dz * dz);
        return add("LINE('',%s,%s)", point(x, y, z), add("VECTOR('',%s,%s)", direction(dx, dy, dz), length));
    }

    String vertex(double x, double y, double z) {
        return add("VERTEX_POINT('',%s)", point(x, y, z));
    }

    String edge(String start, String end, String curve, boolean sameSense) {
        return add("EDGE_CURVE('',%s,%s,%s,%s)", start, end, curve, flag(sameSense));
    }

    /** A bound of the given edges, of which those with a leading minus sign run backwards. */
    String bound(String... edges) {
        List<String> coedges = new ArrayList<>();
        for (String edge : edges) {
            coedges.add(add("ORIENTED_EDGE('',*,*,%s,%s)", edge.replace("-", ""), flag(!edge.startsWith("-"))));
        }
        return add("FACE_BOUND('',%s,.T.)", add("EDGE_LOOP('',%s)", list(coedges)));
    }

    String vertexBound(double x, double y, double z) {
        return add("FACE_BOUND('',%s,.T.)", add("VERTEX_LOOP('',%s)", vertex(x, y, z)));
    }

    String face(String surface, boolean sameSense, String... bounds) {
        return add("ADVANCED_FACE('',%s,%s,%s)", list(List.of(bounds)), surface, flag(sameSense));
    }

    String shell(List<String> ofFaces) {
        return add("CLOSED_SHELL('',%s)", list(ofFaces));
    }

    String solid(String name, String shell) {
        return add("MANIFOLD_SOLID_BREP('%s',%s)", name, shell);
    }

    String level(double z) {
        return add("PLANE('',%s)", placement(0, 0, z));
    }

    /** A whole circle about z, as one edge. */
    String ring(double radius, double z) {
        String vertex = vertex(radius, 0, z);
        return edge(vertex, vertex, add("CIRCLE('',%s,%s)", placement(0, 0, z), radius), true);
    }

    /** The shell of a turned body whose side, on the given surface, has no seam. */
    String turned(String surface, boolean sameSense, double bottomRadius, double topRadius, double height) {
        String bottom = ring(bottomRadius, 0);
        String top = ring(topRadius, height);
        faces = List.of(
                face(level(0), false, bound("-" + bottom)),
                face(level(height), true, bound(top)),
                face(surface, sameSense, bound(bottom), bound("-" + top)));
        return shell(faces);
    }

    Side straight(double x, double y, double toX, double toY) {
        return new Side(x, y, z -> line(x, y, z, toX - x, toY - y, 0), true);
    }

    /** The shell of a box whose least corner is at {@code corner} on all three axes. */
    String box(double corner, double length, double width, double height) {
        double x = corner + length;
        double y = corner + width;
        return prism(
                corner,
                corner + height,
                straight(corner, corner, x, corner),
                straight(x, corner, x, y),
                straight(x, y, corner, y),
                straight(corner, y, corner, corner));
    }

    /** The shell of an anticlockwise outline swept along z; its sides are surfaces of extrusion. */
    String prism(double bottom, double top, Side... sides) {
        int count = sides.length;
        String[] low = new String[count];
        String[] high = new String[count];
        String[] uprights = new String[count];
        for (int i = 0; i < count; i++) {
            low[i] = vertex(sides[i].x(), sides[i].y(), bottom);
            high[i] = vertex(sides[i].x(), sides[i].y(), top);
            uprights[i] = edge(low[i], high[i], line(sides[i].x(), sides[i].y(), bottom, 0, 0, 1), true);
        }
        String up = add("VECTOR('',%s,1.)", direction(0, 0, 1));
        String[] floor = new String[count];
        String[] roof = new String[count];
        List<String> all = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int next = (i + 1) % count;
            String curve = sides[i].curve().apply(bottom);
            String lower = edge(low[i], low[next], curve, sides[i].sameSense());
            roof[i] = edge(high[i], high[next], sides[i].curve().apply(top), sides[i].sameSense());
            floor[count - 1 - i] = "-" + lower;
            String surface = add("SURFACE_OF_LINEAR_EXTRUSION('',%s,%s)", curve, up);
            all.add(face(
                    surface, sides[i].sameSense(), bound(lower, uprights[next], "-" + roof[i], "-" + uprights[i])));
        }
        all.addAll(0, List.of(face(level(bottom), false, bound(floor)), face(level(top), true, bound(roof))));
        faces = all;
        return shell(all);
    }

    /** The prefix is written as in a file: ".MILLI." or "$". */
    String metres(String prefix) {
        return units.computeIfAbsent(prefix, key -> add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(%s,.METRE.))", prefix));
    }

    String millimetres() {
        return metres(".MILLI.");
    }

    String inches() {
        String factor = add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(2.54),%s)", metres(".CENTI."));
        return add("(CONVERSION_BASED_UNIT('INCH',%s)LENGTH_UNIT()NAMED_UNIT(*))", factor);
    }

    String radians() {
        return add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))");
    }

    String degrees() {
        String factor = add("PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.01745),%s)", radians());
        return add("(CONVERSION_BASED_UNIT('DEGREE',%s)NAMED_UNIT(*)PLANE_ANGLE_UNIT())", factor);
    }

    String context(String length, String angle) {
        return add(
                "(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNCERTAINTY_ASSIGNED_CONTEXT((%s))"
                        + "GLOBAL_UNIT_ASSIGNED_CONTEXT((%s,%s))REPRESENTATION_CONTEXT('',''))",
                add("UNCERTAINTY_MEASURE_WITH_UNIT(LENGTH_MEASURE(1.E-07),%s,'','')", length), length, angle);
    }

    String millimetreContext() {
        return context(millimetres(), radians());
    }

    String representation(String context, String... items) {
        return add("SHAPE_REPRESENTATION('',%s,%s)", list(List.of(items)), context);
    }

    Product product(String name, String context, String... items) {
        String formation = add("PRODUCT_DEFINITION_FORMATION('','',%s)", add("PRODUCT('','%s','',())", name));
        String definition = add("PRODUCT_DEFINITION('design','',%s,$)", formation);
        String shape = add("PRODUCT_DEFINITION_SHAPE('','',%s)", definition);
        String representation = representation(context, items);
        add("SHAPE_DEFINITION_REPRESENTATION(%s,%s)", shape, representation);
        return new Product(definition, shape, representation);
    }

    /** Parses the file with the shell as its one solid, in millimetres and radians. */
    ParsedPart parseSolid(String shell) {
        product("part", millimetreContext(), solid("", shell));
        return parse();
    }
}
