package io.swarf.analysis.tolerance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.math.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Iso286Test {
    /** The ends of the standard's ranges of size, without the small ones at which its tables leave its formulas. */
    private static final double[] FINE_RANGES = {
        30, 40, 50, 65, 80, 100, 120, 140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500
    };

    private static final double[] MAIN_RANGES = {10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500};

    @ParameterizedTest
    @CsvSource({
        "H7,10,0,15", "H7,10.01,0,18", "H7,50,0,25", "s6,50,43,59", "g6,25,-20,-7", "h6,20,-13,0", "k6,25,2,15",
        "k8,25,0,33", "js6,8,-4.5,4.5", "j6,40,-5,11", "p6,12,18,29", "c11,40,-280,-120", "F8,30,20,53", "D10,8,40,98",
        "J7,52,-12,18", "K7,47,-18,7", "K7,3,-10,0", "M7,72,-30,0", "M6,300,-41,-9", "N7,20,-28,-7", "N9,6,-30,0",
        "N9,3,-29,-4", "P7,20,-35,-14", "P9,8,-51,-15", "S7,60,-72,-42", "H13,9,0,220", "h7,1000,-90,0"
    })
    void commonClassesHaveTheirLimits(String fit, double size, double lower, double upper) {
        assertThat(Iso286.deviations(fit, size)).isEqualTo(new Interval(lower / 1000, upper / 1000));
    }

    @ParameterizedTest
    @CsvSource({"W7,10", "H19,10", "H7,4000", "t6,20", "j9,20", "Js7,20", "a11,1", "s6,600"})
    void whatTheTablesLackHasNoLimits(String fit, double size) {
        assertThat(Iso286.deviations(fit, size)).isNull();
    }

    /** The tables are the standard's formulas, rounded, so a mistyped value stands out against those. */
    @ParameterizedTest
    @CsvSource({"t,7,0.63", "u,7,1", "v,7,1.25", "x,7,1.6", "y,7,2", "z,7,2.5", "za,8,3.15", "zb,9,4", "zc,10,5"})
    void interferencesFollowTheirFormulas(String letter, int grade, double factor) {
        for (int i = 1; i < FINE_RANGES.length; i++) {
            double size = FINE_RANGES[i];
            double formula = Iso286.deviations("h" + grade, size).length()
                    + factor * Math.sqrt(size * FINE_RANGES[i - 1]) / 1000;

            assertThat(Iso286.deviations(letter + 6, size).min() / formula)
                    .as("%s", size)
                    .isCloseTo(1, within(0.04));
        }
    }

    @ParameterizedTest
    @CsvSource({"6,10", "7,16", "8,25", "9,40", "10,64", "11,100", "14,400"})
    void gradesFollowTheirFormula(int grade, double units) {
        for (int i = 1; i < MAIN_RANGES.length; i++) {
            double mean = Math.sqrt(MAIN_RANGES[i] * MAIN_RANGES[i - 1]);
            double formula = units * (0.45 * Math.cbrt(mean) + 0.001 * mean) / 1000;

            assertThat(Iso286.deviations("H" + grade, MAIN_RANGES[i]).length() / formula)
                    .isCloseTo(1, within(0.05));
        }
    }

    @Test
    void aWidthHasTheFinestGradeThatHoldsIt() {
        assertThat(Iso286.grade(0.021, 20)).isEqualTo(7);
        assertThat(Iso286.grade(0.022, 20)).isEqualTo(8);
    }
}
