package io.swarf.kernel.thread;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadCalloutTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4X M6x1-6H           | M6          | 6     | 1     | 6H
            4xM8 x 1,0 - 6G LH   | M8x1        | 8     | 1     | 6G
            M2.5X0.45            | M2.5        | 2.5   | 0.45  |
            TAP M10x20 DEEP      | M10         | 10    | 1.5   |
            1/4-20 UNC-2B THRU   | 1/4-20 UNC  | 6.35  | 1.27  | 2B
            6X 10-32 UNF         | #10-32 UNF  | 4.826 | 0.794 |
            .250-28 UNJF-3B      | .250-28 UNJF| 6.35  | 0.907 | 3B
            1-8 UNC              | 1-8 UNC     | 25.4  | 3.175 |
            G 1/4                | G1/4        | 13.157| 1.337 |
            1/8 NPT              | 1/8-27 NPT  | 10.287| 0.941 |
            """)
    void readsTheSizeAndClass(String text, String designation, double diameter, double pitch, String fit) {
        ThreadCallout callout = ThreadCallout.in(text);

        assertThat(callout.size().designation()).isEqualTo(designation);
        assertThat(callout.size().diameter()).isCloseTo(diameter, within(1e-3));
        assertThat(callout.size().pitch()).isCloseTo(pitch, within(1e-3));
        assertThat(callout.fit()).isEqualTo(fit);
        assertThat(callout.leftHand()).isEqualTo(text.endsWith("LH"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ITEM 6", "DIM6", "BREAK EDGES 0.2-0.5", "M", "ASTM 36", "FIG 1", "M0x0"})
    void otherTextIsNoThread(String text) {
        assertThat(ThreadCallout.in(text)).isNull();
    }

    @ParameterizedTest
    @CsvSource({
        "5, 6, M6",
        "4.917, 6, M6",
        "7, 8, M8x1",
        "6.8, 8, M8",
        "5.105, 6.35, 1/4-20 UNC",
        "5.9, 6,",
        "5, 6.5,",
        "3, 6,"
    })
    void twoDiametersGiveTheStandardThreadBetweenThem(double hole, double major, String designation) {
        ThreadSize size = ThreadSize.between(hole, major);

        assertThat(size == null ? null : size.designation()).isEqualTo(designation);
    }
}
