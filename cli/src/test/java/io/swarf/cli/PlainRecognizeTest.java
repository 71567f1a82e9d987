package io.swarf.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.schema.format.ResultFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainRecognizeTest {
    @Test
    void optionsMayStandAmongThePaths() {
        assertThat(PlainRecognize.parse("recognize", "a", "--format", "JSON", "b", "--jobs", "3"))
                .isEqualTo(new PlainRecognize(ResultFormat.JSON, 3, List.of("a", "b")));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "export a",
                "recognize",
                "recognize a --help",
                "recognize -- a",
                "recognize --format=csv a",
                "recognize --format xml a",
                "recognize --format csv --format csv a",
                "recognize a --jobs",
                "recognize --jobs 0 a",
                "recognize --jobs 99999999999 a",
                "recognize --allowance 1 a"
            })
    void everythingElseIsLeftToPicocli(String line) {
        assertThat(PlainRecognize.parse(line.split(" ", -1))).isNull();
    }

    @Test
    void bothWaysPrintTheSame() {
        CommandRun plain = CommandRun.jsonl("../examples", "missing.step");

        assertThat(plain.status()).isEqualTo(ExitStatus.REJECTED);
        assertThat(CommandRun.jsonl("--no-progress", "../examples", "missing.step"))
                .isEqualTo(plain);
    }
}
