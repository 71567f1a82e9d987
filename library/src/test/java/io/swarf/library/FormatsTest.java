package io.swarf.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.Swarf;
import io.swarf.schema.Annotation;
import io.swarf.schema.Feature;
import io.swarf.schema.PartResult;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.format.ResultFormat;
import io.swarf.schema.json.PlainJson;
import io.swarf.schema.outcome.PartResults;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The formats belong to the schemas module, but real results exist only from here on. */
class FormatsTest {
    private static final Path MOUNT = Path.of("../examples/motor-mount.step");

    private final PartResult mount = Swarf.create().recognize(MOUNT);

    @ParameterizedTest
    @EnumSource(names = {"JSON", "JSONL"})
    void jsonHoldsTheWholeRecord(ResultFormat format) {
        assertThat(PlainJson.read(format.render(mount), PartResult.class)).isEqualTo(mount);
    }

    @ParameterizedTest
    @EnumSource
    void aResultPrintsTheSameAfterAvro(ResultFormat format) throws IOException {
        assertThat(print(format, PartResult.fromByteBuffer(mount.toByteBuffer())))
                .isEqualTo(print(format, mount));
    }

    @Test
    void jsonHasNoNumberThatAParserRefuses() {
        mount.getBodies().get(0).setVolume(Double.NaN);
        mount.getBodies().get(0).setArea(-0.0);

        assertThat(print(ResultFormat.JSONL, mount)).contains("\"volume\":null,\"area\":0.0,");
    }

    @Test
    void theReportGivesWhatAPlannerNeeds() {
        List<Integer> hole = mount.getBodies().get(0).getFeatures().stream()
                .filter(feature -> feature.getType().equals("BLIND_HOLE"))
                .findFirst()
                .map(Feature::getFaces)
                .orElseThrow();
        Annotation size = Annotation.newBuilder()
                .setKind("DIAMETER")
                .setFaces(hole.subList(0, 1))
                .setValue(6.0)
                .setUpper(0.012)
                .setLower(0.0)
                .build();
        PlanningInput input =
                PlanningInput.newBuilder().setAnnotations(List.of(size)).build();

        assertThat(print(ResultFormat.TEXT, Swarf.create().withPlanning(input).recognize(MOUNT)))
                .containsSubsequence(
                        "BLOCK 140 x 80 x 20", "Delta volume", "tool from +Z", "POCKET", "4 x THROUGH_HOLE", "GRID")
                .containsPattern("BLIND_HOLE +diameter 6, depth 10, tipAngle 118 +89, 40, 20")
                .containsPattern("DIAMETER +6 \\+0.012/0 +on #" + hole.get(0))
                .contains("tool up to 10", "perhaps M5 tap drill");
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "CSV", "PARTS", "OPERATIONS"})
    void namesCannotDriveATerminal(ResultFormat format) {
        mount.getBodies().get(0).setName("a\u001b[2J\n\u009b\u202eb");

        assertThat(print(format, mount)).contains("a\\u001b[2J\\u000a\\u009b\\u202eb");
    }

    @Test
    void csvHasARowForEachFeatureAndForARejection() {
        List<String> rows = print(ResultFormat.CSV, mount).lines().toList();
        List<String> rejected = print(ResultFormat.CSV, PartResults.rejected("a", "NOT_STEP", "b"))
                .lines()
                .toList();
        int columns = rows.get(0).split(",", -1).length;

        assertThat(rows).hasSize(1 + mount.getBodies().get(0).getFeatures().size());
        assertThat(rows).allSatisfy(row -> assertThat(row.split(",", -1)).hasSize(columns));
        assertThat(rejected.get(1).split(",", -1)).hasSize(columns).startsWith("a", "REJECTED", "NOT_STEP", "b");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "=1+1|'=1+1",
                "` @SUM(A1)`|' @SUM(A1)",
                "-2|'-2",
                "+a,\"b\"|\"'+a,\"\"b\"\"\"",
                "a;=1|\"a;'=1\"",
                "a-b|a-b"
            })
    void noCellBecomesAFormula(String name, String cell) {
        assertThat(new String(ResultFormat.CSV.entry(PartResults.rejected(name, "NOT_STEP", "")), UTF_8))
                .startsWith(cell + ",REJECTED");
    }

    @Test
    void theManualNamesEveryFieldAndColumn() throws IOException {
        Set<String> names = new TreeSet<>();
        for (ResultFormat format : List.of(ResultFormat.CSV, ResultFormat.PARTS, ResultFormat.OPERATIONS)) {
            names.addAll(List.of(new String(format.opening(), UTF_8).strip().split(",", -1)));
        }
        addFields(PartResult.getClassSchema(), names);

        assertThat(Files.readString(Path.of("../docs/result.md")))
                .contains(names.stream().map(name -> "`" + name + "`").toList());
    }

    private static void addFields(Schema schema, Set<String> names) {
        switch (schema.getType()) {
            case ARRAY -> addFields(schema.getElementType(), names);
            case UNION -> schema.getTypes().forEach(branch -> addFields(branch, names));
            case RECORD ->
                schema.getFields().forEach(field -> {
                    names.add(field.name());
                    addFields(field.schema(), names);
                });
            default -> {}
        }
    }

    private static String print(ResultFormat format, PartResult result) {
        return new String(format.render(result), UTF_8);
    }
}
