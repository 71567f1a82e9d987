package io.swarf.analysis.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.schema.StandardSize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StandardSizesTest {
    @ParameterizedTest
    @CsvSource({
        "4.2,false,M5,TAP_DRILL",
        "6.6,false,M6,NORMAL_CLEARANCE",
        "14,false,M16,TAP_DRILL",
        "17.5,true,M16,NORMAL_CLEARANCE",
        "17.5,false,M20,TAP_DRILL",
        "9,false,M8,NORMAL_CLEARANCE",
        "4.917,false,M6,MINOR_DIAMETER",
        "5.1054,false,1/4-20 UNC,TAP_DRILL",
        "4.0386,false,#10-32 UNF,TAP_DRILL"
    })
    void theLikeliestSizeComesFirst(double diameter, boolean takesHead, String thread, String use) {
        assertThat(StandardSizes.of(diameter, takesHead).get(0))
                .extracting(StandardSize::getThread, StandardSize::getUse)
                .containsExactly(thread, use);
    }

    @Test
    void anOddDiameterMatchesNothing() {
        assertThat(StandardSizes.of(4.25, false)).isEmpty();
    }
}
