package io.swarf.parser;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds {@link ReaderFuzzer}'s promise on what fuzzing has found, and on seeded damage that keeps the syntax valid. */
class DamagedFilesTest {
    private static final Path FUZZ = Path.of("src/test/resources/fuzz");
    private static final int MUTANTS_OF_A_SEED = 100;
    private static final Pattern VALUE = Pattern.compile("(?<=[(,])(#\\d+|-?\\d[\\d.E-]*|\\.[TF]\\.)");
    private static final List<String> NUMBERS =
            List.of("0.", "-1.", "1.", "2.", "7.5", "1.E-9", "1.E9", "1.E-300", "1.E300");

    private static List<Path> filesOf(String folder) throws IOException {
        try (Stream<Path> files = Files.list(FUZZ.resolve(folder))) {
            return files.sorted().toList();
        }
    }

    static List<Path> seeds() throws IOException {
        return filesOf("seeds");
    }

    static List<Path> findings() throws IOException {
        return filesOf("findings");
    }

    /** Changes one value: a flag to its opposite, a number to an awkward one, a reference to another. */
    static String damaged(String text, Random random) {
        List<MatchResult> values = VALUE.matcher(text).results().toList();
        MatchResult value = values.get(random.nextInt(values.size()));
        String replacement = switch (value.group().charAt(0)) {
            case '.' -> StepWriter.flag(value.group().equals(".F."));
            case '#' -> "#" + (1 + random.nextInt((int) text.lines().count()));
            default -> NUMBERS.get(random.nextInt(NUMBERS.size()));
        };
        return text.substring(0, value.start()) + replacement + text.substring(value.end());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void damageIsRefusedOrHarmless(Path seed) throws IOException {
        assertThat(ReaderFuzzer.readsCleanly(Files.readAllBytes(seed))).isTrue();
        String text = Files.readString(seed, ISO_8859_1);
        Random random = new Random(21);
        for (int i = 0; i < MUTANTS_OF_A_SEED; i++) {
            String mutant = damaged(text, random);
            assertThatCode(() -> ReaderFuzzer.readsCleanly(mutant.getBytes(ISO_8859_1)))
                    .as("%s", mutant)
                    .doesNotThrowAnyException();
        }
    }

    @ParameterizedTest
    @MethodSource("findings")
    void whatFuzzingFoundIsRefusedOrReported(Path finding) throws IOException {
        assertThat(ReaderFuzzer.readsCleanly(Files.readAllBytes(finding))).isFalse();
    }
}
