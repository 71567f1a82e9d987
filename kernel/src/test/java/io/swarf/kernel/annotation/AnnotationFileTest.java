package io.swarf.kernel.annotation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.swarf.schema.Annotation;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AnnotationFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16", "UTF-16LE", "UTF-32"})
    void readsWhatPeopleWrite(String encoding) {
        String text = """
                // From the drawing
                [{"kind": "datum", "text": "A", "faces": [1,]}, /* the base */
                 {"kind": "Total runout", "value": .05, "zone": "cylindrical"},
                 {"kind": "stock_condition", "text": "rolled", "stockSide": "-z"},
                 {"kind": "note", "text": "\u00d85 \u00b1 0,1 \u2013 ma\u00dfhaltig"}, # last
                ]""";

        assertThat(AnnotationFile.read(text.getBytes(Charset.forName(encoding))))
                .extracting(Annotation::getKind, Annotation::getText, Annotation::getZone, Annotation::getStockSide)
                .containsExactly(
                        tuple("DATUM", "A", null, null),
                        tuple("TOTAL_RUNOUT", null, "CYLINDRICAL", null),
                        tuple("STOCK_CONDITION", "ROLLED", null, "-Z"),
                        tuple("NOTE", "\u00d85 \u00b1 0,1 \u2013 ma\u00dfhaltig", null, null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {"kind": "NOTE" "text": "a"}]   | a comma is missing
            {"kind" "NOTE"}]                | a colon is missing
            {kind: "NOTE"}]                 | straight double quotes
            {"kind": \u201cNOTE\u201d}]     | straight double quotes
            {"kind": "A", "value": 0,1}]    | decimal point
            {"kind": "A", "kind": "B"}]     | is given twice
            {"kind": "NOTE"]                | brackets do not match
            {"kind": "NOTE                  | the file ends before
            {"kind": "A", "face": [1]}]     | the annotation has no field "face"
            {"kind": "A", "value": "0.1"}]  | value must be a number
            {"text": "a"}]                  | kind is missing
            {"kind": "A"}] []               | more after
            """)
    void namesTheLineAndTheCause(String thirdLine, String cause) {
        assertThatThrownBy(() -> AnnotationFile.read(("[\n{\"kind\": \"NOTE\"},\n" + thirdLine).getBytes(UTF_8)))
                .isInstanceOf(RefusedInputException.class)
                .hasMessageStartingWith("line 3: ")
                .hasMessageContaining(cause);
    }
}
