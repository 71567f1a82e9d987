package io.swarf.parser;

import static io.swarf.parser.Outcomes.assertVolumes;
import static io.swarf.parser.Outcomes.onlyBody;
import static io.swarf.parser.Outcomes.warningCodes;
import static io.swarf.parser.StepWriter.id;
import static io.swarf.parser.StepWriter.list;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TopologyFormsTest {
    private final StepWriter step = new StepWriter();

    private ParsedPart parse(String... items) {
        step.product("part", step.millimetreContext(), items);
        return step.parse();
    }

    private String surfaceModel(String... shells) {
        return step.add("SHELL_BASED_SURFACE_MODEL('',%s)", list(List.of(shells)));
    }

    private String sheet(List<String> faces) {
        return step.add("OPEN_SHELL('',%s)", list(faces));
    }

    @Test
    void aSeamIsAnEdgeTwiceInALoop() {
        String low = step.vertex(5, 0, 0);
        String high = step.vertex(5, 0, 10);
        String bottom = step.edge(low, low, step.add("CIRCLE('',%s,5.)", step.placement(0, 0, 0)), true);
        String top = step.edge(high, high, step.add("CIRCLE('',%s,5.)", step.placement(0, 0, 10)), false);
        String seam = step.edge(low, high, step.line(5, 0, 0, 0, 0, -1), false);
        String cylinder = step.add("CYLINDRICAL_SURFACE('',%s,5.)", step.placement(0, 0, 0));
        String reversedBound = step.add("FACE_OUTER_BOUND('',%s,.F.)", step.add("EDGE_LOOP('',(%s))", bottom));
        String shell = step.shell(List.of(
                step.face(cylinder, true, step.bound(bottom, seam, top, "-" + seam)),
                step.face(step.level(0), false, reversedBound),
                step.face(step.level(10), true, step.bound("-" + top))));
        assertVolumes(step.parseSolid(shell), 250 * PI);
    }

    @Test
    void everyBoundMayClaimToBeOuter() {
        step.parseSolid(
                step.turned(step.add("CYLINDRICAL_SURFACE('',%s,5.)", step.placement(0, 0, 0)), true, 5, 5, 10));
        assertVolumes(StepWriter.parse(step.text().replace("FACE_BOUND", "FACE_OUTER_BOUND")), 250 * PI);
    }

    @Test
    void orientedFacesTurnAShellInsideOut() {
        step.box(0, 1, 2, 3);
        List<String> turned = step.faces.stream()
                .map(face -> step.add("ORIENTED_FACE('',*,%s,.F.)", face))
                .toList();
        ParsedPart part = step.parseSolid(step.shell(turned));
        assertVolumes(part, 6);
        assertThat(onlyBody(part).faces().get(0).id()).isEqualTo(id(step.faces.get(0)));
    }

    @ParameterizedTest
    @ValueSource(strings = {".T.", ".F."})
    void voidsAreSubtractedWhicheverWayTheyPoint(String orientation) {
        String cavity = step.add("ORIENTED_CLOSED_SHELL('',*,%s,%s)", step.box(1, 2, 2, 2), orientation);
        assertVolumes(parse(step.add("BREP_WITH_VOIDS('',%s,(%s))", step.box(0, 10, 10, 10), cavity)), 992);
    }

    @Test
    void aFacetedSolidNeedsNeitherEdgesNorSurfaces() {
        double[][] corners = {{0, 0, 0}, {6, 0, 0}, {0, 6, 0}, {0, 0, 6}};
        List<String> faces = new ArrayList<>();
        for (int[] triangle : new int[][] {{0, 2, 1}, {0, 1, 3}, {1, 2, 3, 1}, {2, 0, 3}}) {
            List<String> points = Arrays.stream(triangle)
                    .mapToObj(i -> step.point(corners[i][0], corners[i][1], corners[i][2]))
                    .toList();
            faces.add(step.add(
                    "FACE('',(%s))", step.add("FACE_BOUND('',%s,.T.)", step.add("POLY_LOOP('',%s)", list(points)))));
        }
        ParsedPart part = parse(step.add("FACETED_BREP('',%s)", step.shell(faces)));
        assertVolumes(part, 36);
        assertThat(onlyBody(part).edges()).hasSize(6);
    }

    @Test
    void aSurfaceModelThatClosesIsABody() {
        step.box(0, 1, 2, 3);
        String model = surfaceModel(sheet(step.faces));
        ParsedPart part = parse(model);
        assertVolumes(part, 6);
        assertThat(onlyBody(part).id()).isEqualTo(id(model));
    }

    @Test
    void sheetsThatCloseTogetherAreOneBody() {
        step.box(0, 1, 2, 3);
        ParsedPart part = parse(surfaceModel(sheet(step.faces.subList(0, 3)), sheet(step.faces.subList(3, 6))));
        assertVolumes(part, 6);
        assertThat(part.warnings()).isEmpty();
    }

    @Test
    void nestedShellsOfASurfaceModelAlternateBetweenBodyAndCavity() {
        String model = surfaceModel(
                step.box(0, 10, 10, 10), step.box(2, 1, 1, 1), step.box(1, 4, 4, 4), step.box(20, 2, 2, 2));
        assertVolumes(parse(model), 1000 - 64, 1, 8);
    }

    @Test
    void whatLiesBesideASolidIsReported() {
        step.box(20, 1, 1, 1);
        String sheet = surfaceModel(sheet(step.faces.subList(0, 1)));
        String shell = step.box(0, 1, 2, 3);
        step.add("DOCUMENT_FILE('other.step','','',$,'',$)");
        ParsedPart part = parse(
                sheet,
                surfaceModel(shell),
                step.line(0, 0, 0, 1, 0, 0),
                step.add("TESSELLATED_SHELL('',(),$)"),
                step.solid("", shell));
        assertVolumes(part, 6);
        assertThat(warningCodes(part))
                .containsExactly(
                        "OPEN_SHEET_IGNORED", "CONSTRUCTION_GEOMETRY_IGNORED", "MESH_IGNORED", "EXTERNAL_REFERENCES");
    }

    @Test
    void aSolidAmongConstructionGeometryIsNoBody() {
        step.add(
                "CONSTRUCTIVE_GEOMETRY_REPRESENTATION('',(%s),%s)",
                step.solid("", step.box(0, 9, 9, 9)), step.millimetreContext());
        ParsedPart part = step.parseSolid(step.box(0, 1, 2, 3));
        assertVolumes(part, 6);
        assertThat(warningCodes(part)).containsExactly("CONSTRUCTION_GEOMETRY_IGNORED");
    }
}
