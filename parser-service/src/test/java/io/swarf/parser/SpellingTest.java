package io.swarf.parser;

import static io.swarf.parser.Outcomes.assertVolumes;
import static io.swarf.parser.Outcomes.onlyBody;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** However a file is encoded or laid out, it gives what the clean one does. */
class SpellingTest {
    private static final String CLEAN = StepWriter.block("a block; it''s /* no comment */ = fine");
    private static final ParsedPart EXPECTED = StepWriter.parse(CLEAN);

    private static void assertSame(String variant) {
        assertThat(variant).isNotEqualTo(CLEAN);
        assertThat(StepWriter.parse(variant)).isEqualTo(EXPECTED);
    }

    @Test
    void theCleanFileIsTheBlock() {
        assertVolumes(EXPECTED, 6000);
        assertThat(onlyBody(EXPECTED).name()).isEqualTo("a block; it's /* no comment */ = fine");
        assertThat(EXPECTED.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeEncodingsWithAndWithoutAMark(String charset) {
        for (String mark : List.of("", "\uFEFF", "\uFEFF\r\n")) {
            byte[] file = (mark + CLEAN).getBytes(Charset.forName(charset));
            assertThat(StepParser.parse(file, ReadLimits.DEFAULT)).isEqualTo(EXPECTED);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r", "\r\n", "\r\r\n", "", " \t\n\n", "/* a ; b ' c */"})
    void anySeparatorBetweenStatements(String separator) {
        assertSame(separator + CLEAN.replace("\n", separator));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 72, 80})
    void linesBrokenAtAnyColumn(int width) {
        assertSame(CLEAN.replace("\n", "").replaceAll("(.{" + width + "})", "$1\r\n"));
    }

    @Test
    void blanksAndCommentsBetweenTokens() {
        assertSame(CLEAN.replaceAll("([(),])", " /* ') */ $1 ").replaceAll("(#\\d+)=", "$1 = "));
    }

    @Test
    void lowerCaseKeywords() {
        assertSame(CLEAN.toLowerCase(Locale.ROOT));
    }

    @Test
    void otherSpellingsOfNumbers() {
        assertSame(CLEAN.replace("(10.0", "(+1.D1").replace("20.0", "20").replace("30.0", ".3e+002"));
    }

    @Test
    void entitiesInAnyOrderAndInSeveralSections() {
        List<String> entities = new ArrayList<>(
                CLEAN.lines().filter(line -> line.startsWith("#")).toList());
        Collections.shuffle(entities, new Random(1));
        entities.add(entities.size() / 2, "ENDSEC;DATA('second',('SCHEMA'));");
        assertSame(StepWriter.HEADER + String.join("\n", entities) + StepWriter.TRAILER);
    }

    @Test
    void unusedEntitiesMayBeUnknownRepeatedOrDangling() {
        String extras = "#900=!VENDOR_THING(#12345);#900=COLOUR();#1=CARTESIAN_POINT('',(0.0,0.0,0.0));\n";
        assertSame(CLEAN.replace(StepWriter.TRAILER, extras + StepWriter.TRAILER));
    }

    @Test
    void malformedHeadersAnchorsAndTrailingBytes() {
        assertSame(CLEAN.replace("'a test part'", "'the shop's 3' bar"));
        assertSame(CLEAN.replace("DATA;", "ANCHOR;<a/*'>=#1;ENDSEC;DATA;"));
        assertSame(CLEAN + "\032\0\0 SIGNATURE 'x");
    }

    @Test
    void sparseEntityNumbers() {
        ParsedPart part = StepWriter.parse(CLEAN.replaceAll("#(\\d+)", "#$1000007"));
        assertVolumes(part, 6000);
        assertThat(onlyBody(part).id()).isEqualTo(onlyBody(EXPECTED).id() * 1_000_000 + 7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            S\\X\\F3lido                     | Sólido
            \\X2\\96F64EF6\\X0\\ 1           | 零件 1
            \\X2\\D83DDD29\\X0\\             | 🔩
            \\X4\\0001F529\\X0\\             | 🔩
            Geh\\S\\duse                     | Gehäuse
            \\PE\\\\S\\2\\S\\P\\S\\[         | Вал
            \\S\\' 5                         | § 5
            C:\\parts\\X2\\new\\\\a          | C:\\parts\\X2\\new\\a
            the shop's 2'' bar               | the shop's 2' bar
            bell\\X\\07\\X2\\D800\\X0\\      | bell �
            """)
    void escapesInNames(String written, String meant) {
        assertThat(onlyBody(StepWriter.parse(StepWriter.block(written))).name()).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, Größe 零件",
        "ISO-8859-1, Fläche verschieben1",
        "ISO-8859-1, Größe Ø20",
        "ISO-8859-1, Congé1",
        "windows-1252, Welle – Ausführung",
        "windows-1251, Вал редуктора",
        "GBK, 切除-拉伸1",
        "GBK, 电机安装板",
        "Big5, 填料-伸長5",
        "Big5, 上蓋",
        "Shift_JIS, ソリッド表面",
        "EUC-KR, 보스-돌출1"
    })
    void rawBytesInNames(String charset, String name) {
        byte[] file = StepWriter.block(name).getBytes(Charset.forName(charset));
        ParsedPart part = StepParser.parse(file, ReadLimits.DEFAULT);
        assertThat(onlyBody(part).name()).isEqualTo(name);
        assertVolumes(part, 6000);
    }
}
