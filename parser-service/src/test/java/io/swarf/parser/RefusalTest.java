package io.swarf.parser;

import static io.swarf.parser.Outcomes.assertRefused;
import static io.swarf.parser.Outcomes.assertVolumes;
import static io.swarf.parser.Outcomes.warningCodes;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.swarf.parser.StepWriter.Side;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefusalTest {
    private static final String BLOCK = StepWriter.block("block");

    private final StepWriter step = new StepWriter();

    private String fileOf(String... items) {
        step.product("part", step.millimetreContext(), items);
        return step.text();
    }

    @Test
    void aFileCutAnywhereInItsDataIsCutShort() {
        for (int length = "ISO-10303-21".length(); length < BLOCK.lastIndexOf("ENDSEC") + 5; length += 3) {
            assertRefused(BLOCK.substring(0, length), ErrorCode.CUT_SHORT, "ends on line");
        }
    }

    @Test
    void aMissingTrailerIsOnlyAWarning() {
        ParsedPart part = StepWriter.parse(BLOCK.replace("END-ISO-10303-21;", "END-IS"));
        assertVolumes(part, 6000);
        assertThat(warningCodes(part)).containsExactly("MISSING_TRAILER");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r", "\r\n"})
    void syntaxErrorsGiveTheLine(String lineEnd) {
        String text = BLOCK.replace("\n", lineEnd);
        assertRefused(text.replace("#2=", "2="), ErrorCode.SYNTAX_ERROR, "Line 9");
        assertRefused(text.replace("#1);", "#1)"), ErrorCode.SYNTAX_ERROR, "Line 9", "#2", "semicolon");
        assertRefused(text.replace("#2=", "#99999999999="), ErrorCode.SYNTAX_ERROR, "Line 9", "entity number");
        assertRefused(text.replaceFirst("0\\.0", "NaN"), ErrorCode.SYNTAX_ERROR, "#1 (CARTESIAN_POINT, line 8)");
        assertRefused(text.replaceFirst("0\\.0", "1.E999"), ErrorCode.SYNTAX_ERROR, "finite number");
    }

    @Test
    void aMalformedStatementCostsOnlyWhatNeedsIt() {
        String text = fileOf(step.solid("", step.box(0, 1, 1, 1)), step.solid("", step.box(0, 1, 2, 3)));
        ParsedPart part =
                StepWriter.parse(text.replace("#2=", "#2 ").replace(StepWriter.TRAILER, "#999=;" + StepWriter.TRAILER));
        assertVolumes(part, 6);
        assertThat(warningCodes(part)).containsExactly("STATEMENT_SKIPPED", "STATEMENT_SKIPPED", "BODY_SKIPPED");
        assertRefused(
                text.replace(StepWriter.TRAILER, "#999=;".repeat(21) + StepWriter.TRAILER),
                ErrorCode.SYNTAX_ERROR,
                "#999");
    }

    @Test
    void danglingReferencesNameBothEntities() {
        assertRefused(
                BLOCK.replaceFirst("#1=.*", ""),
                ErrorCode.DANGLING_REFERENCE,
                "#2 (VERTEX_POINT, line 9) refers to #1,");
        assertRefused(fileOf("#777"), ErrorCode.DANGLING_REFERENCE, "#777");
    }

    @Test
    void aStringThatRunsOnIsBlamedForWhatItSwallows() {
        assertRefused(
                BLOCK.replaceFirst("VERTEX_POINT\\(''", "VERTEX_POINT('"),
                ErrorCode.SYNTAX_ERROR,
                "Line 9",
                "#2",
                "unclosed string");
    }

    @Test
    void decimalCommasAreNotTakenForSeparators() {
        String text = fileOf(step.solid(
                "",
                step.turned(
                        step.add("CYLINDRICAL_SURFACE('',%s,5.001)", step.placement(0, 0, 0)),
                        true,
                        5.001,
                        5.001,
                        10.5)));
        assertRefused(text.replace("10.5)", "10,5)"), ErrorCode.SYNTAX_ERROR, "CARTESIAN_POINT", "Decimal commas");
        assertRefused(text.replace("5.001)", "5,001)"), ErrorCode.SYNTAX_ERROR, "CIRCLE", "Decimal commas");
        assertRefused(text.replaceFirst("(SURFACE.*5)\\.", "$1,"), ErrorCode.SYNTAX_ERROR, "SURFACE", "Decimal commas");
    }

    @Test
    void aSecondFileAfterTheEndIsReported() {
        assertThat(warningCodes(StepWriter.parse(BLOCK + BLOCK))).containsExactly("TRAILING_FILE");
        assertThat(warningCodes(StepWriter.parse(BLOCK + "Sent from my phone"))).isEmpty();
    }

    @Test
    void aSenseThatTheGeometryContradictsIsOverruledAndReported() {
        ParsedPart part = StepWriter.parse(BLOCK.replaceFirst("(ADVANCED_FACE.*)\\.T\\.", "$1.F."));
        assertVolumes(part, 6000);
        assertThat(warningCodes(part)).containsExactly("SENSE_REPAIRED");
    }

    @Test
    void aNumberWithTwoMeaningsIsRefused() {
        String twice = BLOCK.replace(StepWriter.TRAILER, "#1=CARTESIAN_POINT('',(1.,0.,0.));" + StepWriter.TRAILER);
        assertRefused(twice, ErrorCode.DUPLICATE_ENTITY, "#1 is defined twice, on lines 8 and");
    }

    @Test
    void circularReferencesShowTheCycle() {
        step.add("OFFSET_SURFACE('',#2,1.,.F.)");
        step.add("OFFSET_SURFACE('',#1,1.,.F.)");
        assertRefused(
                fileOf(step.solid("", step.turned("#1", true, 5, 5, 10))),
                ErrorCode.CIRCULAR_REFERENCE,
                "#1 -> #2 -> #1");
    }

    @Test
    void anOpenShellCountsItsFreeEdges() {
        step.box(0, 1, 2, 3);
        assertRefused(
                fileOf(step.solid("", step.shell(step.faces.subList(1, 6)))), ErrorCode.OPEN_SHELL, "4 free edges");
    }

    @Test
    void aMeshIsNotASolid() {
        assertRefused(fileOf(step.add("TESSELLATED_SOLID('',(),$)")), ErrorCode.MESH_ONLY, "#1");
    }

    @Test
    void externalFilesAreNamed() {
        step.add("DOCUMENT_FILE('shaft.STP','','',$,'',$)");
        step.add("DOCUMENT_FILE('drawing.pdf','','',$,'',$)");
        assertRefused(fileOf(step.placement(0, 0, 0)), ErrorCode.EXTERNAL_REFERENCES, "files: shaft.STP.");
    }

    @Test
    void curvesAloneAreNoSolid() {
        assertRefused(fileOf(step.add("GEOMETRIC_CURVE_SET('',())")), ErrorCode.NO_SOLID, "GEOMETRIC_CURVE_SET");
        assertRefused(StepWriter.HEADER + StepWriter.TRAILER, ErrorCode.NO_SOLID, "0 entities");
    }

    @Test
    void theOperandOfAConstructedSolidIsNotTakenForTheBody() {
        String operand = step.solid("", step.box(0, 1, 2, 3));
        String cut = step.add("BOOLEAN_RESULT('',.DIFFERENCE.,%s,%s)", operand, step.add("SPHERE('',1.,#1)"));
        assertRefused(fileOf(step.add("CSG_SOLID('',%s)", cut)), ErrorCode.UNSUPPORTED_ENTITY, "CSG_SOLID");
    }

    @Test
    void impossibleGeometryNamesItsEntity() {
        String surface = step.add("CYLINDRICAL_SURFACE('',%s,0.)", step.placement(0, 0, 0));
        String text = fileOf(step.solid("", step.turned(surface, true, 5, 5, 10)));
        assertRefused(text, ErrorCode.INVALID_GEOMETRY, surface + " (CYLINDRICAL_SURFACE");
        assertRefused(
                text.replace("CYLINDRICAL_SURFACE", "DUPIN_CYCLIDE_SURFACE"), ErrorCode.UNSUPPORTED_ENTITY, "DUPIN");
        assertRefused(BLOCK.replace("(0.0,0.0,1.0)", "(0.,0.,0.)"), ErrorCode.INVALID_GEOMETRY, "DIRECTION");
    }

    @Test
    void facesThatMissTheirEdgesAreFlaggedOrRefused() {
        String surface = step.add("CYLINDRICAL_SURFACE('',%s,5.03)", step.placement(0, 0, 0));
        String text = fileOf(step.solid("", step.turned(surface, true, 5, 5, 10)));
        assertThat(warningCodes(StepWriter.parse(text))).containsExactly("LOOSE_GEOMETRY");
        assertRefused(
                text.replace("5.03", "6."),
                ErrorCode.INVALID_GEOMETRY,
                "1.00 mm off the surface of face " + step.faces.get(2));
    }

    @Test
    void aVoidOutsideItsBodyIsRefused() {
        String solid = step.add("BREP_WITH_VOIDS('',%s,(%s))", step.box(0, 5, 5, 5), step.box(8, 1, 1, 1));
        assertRefused(fileOf(solid), ErrorCode.INVALID_TOPOLOGY, "void");
    }

    @Test
    void oneBadBodyDoesNotLoseTheOthers() {
        String bad = step.solid("", step.shell(List.of("#9999")));
        ParsedPart part = StepWriter.parse(fileOf(bad, step.solid("", step.box(0, 1, 2, 3))));
        assertVolumes(part, 6);
        assertThat(warningCodes(part)).containsExactly("BODY_SKIPPED");
        assertThat(part.warnings().get(0).getMessage()).contains("DANGLING_REFERENCE", "#9999", "body " + bad);
    }

    @Test
    void warningsOfOneKindAreCounted() {
        List<String> items = new ArrayList<>(List.of(step.solid("", step.box(0, 1, 2, 3))));
        for (int i = 0; i < 130; i++) {
            items.add(step.solid("", "#9999"));
        }
        ParsedPart part = StepWriter.parse(fileOf(items.toArray(String[]::new)));
        assertThat(part.warnings()).hasSize(101);
        assertThat(part.warnings().get(100).getMessage()).startsWith("30 more");
    }

    @Test
    void theEntityLimitIsExact() {
        int count = (int) BLOCK.lines().filter(line -> line.startsWith("#")).count();
        assertVolumes(StepParser.parse(BLOCK.getBytes(UTF_8), new ReadLimits(1 << 20, count, 10)), 6000);
        assertRefused(
                BLOCK.getBytes(UTF_8),
                new ReadLimits(1 << 20, count - 1, 10),
                ErrorCode.TOO_MANY_ENTITIES,
                "" + (count - 1));
    }

    @Test
    void deepListsAndDefinitionsAreRefused() {
        String lists = "(".repeat(100_000) + ")".repeat(100_000);
        assertRefused(BLOCK.replaceFirst("POINT\\(''", "POINT(" + lists), ErrorCode.NESTING_TOO_DEEP, "limit of 100");
        String surface = step.add("CYLINDRICAL_SURFACE('',%s,5.)", step.placement(0, 0, 0));
        for (int i = 0; i < 10_000; i++) {
            surface = step.add("OFFSET_SURFACE('',%s,0.,.F.)", surface);
        }
        byte[] file =
                fileOf(step.solid("", step.turned(surface, true, 5, 5, 10))).getBytes(UTF_8);
        assertRefused(
                file, new ReadLimits(1 << 20, 100_000, ReadLimits.DEEPEST_NESTING), ErrorCode.NESTING_TOO_DEEP, "512");
    }

    @Test
    void definitionsThatDoubleAtEachLevelAreRefused() {
        String curve = step.add("POLYLINE('',(%s,%s))", step.point(0, 0, 0), step.point(1, 0, 0));
        for (int i = 0; i < 60; i++) {
            String segment = step.add("COMPOSITE_CURVE_SEGMENT(.CONTINUOUS.,.T.,%s)", curve);
            curve = step.add("COMPOSITE_CURVE('',(%s,%s),.F.)", segment, segment);
        }
        String huge = curve;
        String shell = step.prism(0, 1, new Side(0, 0, z -> huge, true), step.straight(1, 0, 0, 0));
        assertRefused(fileOf(step.solid("", shell)), ErrorCode.TOO_COMPLEX, "refer to each other");
    }

    @Test
    void limitsMustBeUsable() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ReadLimits(1L << 32, 1, 1))
                .withMessageContaining("size");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ReadLimits(1, 0, 1))
                .withMessageContaining("entity");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new ReadLimits(1, 1, 9999))
                .withMessageContaining("nesting");
    }
}
