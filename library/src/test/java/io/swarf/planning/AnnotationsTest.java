package io.swarf.planning;

import static io.swarf.planning.Parts.body;
import static io.swarf.planning.Parts.one;
import static io.swarf.planning.Parts.order;
import static io.swarf.planning.Parts.result;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.kernel.annotation.AnnotationFile;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Rejection;
import io.swarf.schema.StockResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnnotationsTest {
    private static final BodyResult BLOCK = body("block");
    private static final Feature DEEP = one(BLOCK, "BLIND_HOLE", "diameter", 4);
    private static final Feature WIDE = one(BLOCK, "BLIND_HOLE", "diameter", 10);

    @Test
    void aDatumIsCutBeforeWhatIsTolerancedToIt() {
        BodyResult body = body("block", annotated("""
                {'kind': 'DATUM', 'text': 'A', 'faces': [DEEP]},
                {'kind': 'POSITION', 'value': 0.1, 'datums': ['A'], 'faces': [WIDE], 'wholeFeature': true},
                {'kind': 'MATERIAL', 'text': '6082-T6'}"""));

        assertThat(body.getMaterial()).isEqualTo("6082-T6");
        assertThat(body.getRequirements()).singleElement().satisfies(position -> {
            assertThat(position.getFaces()).isEqualTo(WIDE.getFaces());
            assertThat(position.getFeatures()).containsExactly(WIDE.getId());
        });
        assertThat(order(BLOCK)).containsSubsequence(WIDE.getId(), DEEP.getId());
        assertThat(order(body)).containsSubsequence(DEEP.getId(), WIDE.getId());
    }

    @Test
    void datumsThatContradictTheShapeMakeNoCycle() {
        Feature pocket = one(BLOCK, "POCKET", "length", 40);
        Feature inPocket = one(BLOCK, "BLIND_HOLE", "diameter", 6);
        BodyResult body = body("block", annotated("""
                {'kind': 'DATUM', 'text': 'A', 'faces': [%d]}, {'kind': 'DATUM', 'text': 'B', 'faces': [DEEP]},
                {'kind': 'POSITION', 'value': 0.1, 'datums': ['A'], 'faces': [DEEP]},
                {'kind': 'POSITION', 'value': 0.1, 'datums': ['B'], 'faces': [%d]}""".formatted(
                        inPocket.getFaces().get(0), pocket.getFaces().get(0))));

        assertThat(body.getPrecedence()).hasSize(2);
        assertThat(order(body)).containsSubsequence(pocket.getId(), inPocket.getId(), DEEP.getId());
    }

    @Test
    void smoothSidesBecomeTheReferences() {
        String two = """
                {'kind': 'STOCK_CONDITION', 'text': 'ROLLED', 'stockSide': '+Z'},
                {'kind': 'STOCK_CONDITION', 'text': 'MACHINED', 'stockSide': '+Y'}""";
        StockResult some = body("block", annotated(two)).getStock();
        StockResult every = body("block", annotated(two + ", {'kind': 'STOCK_CONDITION', 'text': 'ROLLED'}"))
                .getStock();

        assertThat(some.getHasReferenceSides()).isFalse();
        assertThat(some.getReferenceSides()).containsExactly("+Z", "+Y", "-X");
        assertThat(some.getSidesToSquare()).containsExactly("-X");
        assertThat(every.getHasReferenceSides()).isTrue();
        assertThat(every.getReferenceSides()).contains("+Y");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'kind': 'FLATNESS', 'value': 0.1, 'faces': [999999]}                  | face #999999
            {'kind': 'FLATNESS', 'value': 0.1, 'faces': [DEEP, 999999]}            | face #999999
            {'kind': 'MATERIAL', 'text': 'steel', 'bodyId': 999999}                | body #999999
            {'kind': 'POSITION', 'value': 0.1, 'datums': ['Q'], 'faces': [DEEP]}   | datum Q, which is not defined
            {'kind': 'FLATNESS', 'value': 0.1, 'datums': ['A'], 'faces': [DEEP]}   | takes no datum
            {'kind': 'PARALLELISM', 'value': 0.1, 'faces': [DEEP]}                 | needs a datum
            {'kind': 'FLATNESS', 'value': -1, 'faces': [DEEP]}                     | above zero
            {'kind': 'DIAMETER', 'lower': 0.1, 'upper': 0, 'faces': [DEEP]}        | lower deviation above
            {'kind': 'DIAMETER', 'fit': 'snug', 'faces': [DEEP]}                   | no class such as H7
            {'kind': 'SHINY'}                                                      | unknown kind
            {'kind': 'STOCK_CONDITION', 'text': 'ROLLED', 'stockSide': 'ROUND'}    | a BLOCK does not have
            """)
    void aWrongAnnotationIsRefusedWithTheReason(String annotation, String reason) {
        Rejection error = result("block", annotated(annotation)).getError();

        assertThat(error.getCode()).isEqualTo("INVALID_ANNOTATION");
        assertThat(error.getMessage()).contains(reason);
    }

    private static PlanningInput annotated(String items) {
        String json = items.replace('\'', '"')
                .replace("DEEP", DEEP.getFaces().get(0).toString())
                .replace("WIDE", WIDE.getFaces().get(0).toString());
        return PlanningInput.newBuilder()
                .setAnnotations(AnnotationFile.read(("[" + json + "]").getBytes(UTF_8)))
                .build();
    }
}
