package io.swarf.parser.part21;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class LexerTest {
    private static double read(String number) {
        return new Lexer((number + ")").getBytes(US_ASCII), 0).number();
    }

    @Property(seed = "21", tries = 2000)
    void numbersAreRoundedAsTheJdkRoundsThem(
            @ForAll long digits,
            @ForAll @IntRange(max = 20) int decimals,
            @ForAll @IntRange(min = -40, max = 20) int exponent) {
        double value = digits * Math.pow(10, exponent);
        for (String format : new String[] {"%." + decimals + "E", "%." + decimals + "f"}) {
            String written = String.format(Locale.ROOT, format, value);
            assertThat(read(written)).as(written).isEqualTo(Double.parseDouble(written));
        }
    }

    @Example
    void malformedNumbersAreNotNumbers() {
        for (String written : new String[] {"", "-", ".", "1.2.3", "1.E", "1.E+", "--1", "E5"}) {
            assertThat(read(written)).as(written).isNaN();
        }
    }

    @Example
    void everyTypeIsFoundByItsNameInEitherCase() {
        for (EntityType type : EntityType.values()) {
            Lexer lexer = new Lexer(type.name().toLowerCase(Locale.ROOT).getBytes(US_ASCII), 0);
            assertThat(EntityType.ofHash(lexer.keyword())).isEqualTo(type);
        }
    }
}
