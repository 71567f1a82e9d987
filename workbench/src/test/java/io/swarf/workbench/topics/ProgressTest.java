package io.swarf.workbench.topics;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.workbench.topics.ReleaseSummary.StageProgress;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A stage's state is written as its initial, in the order parser, aag, rule, graph, analysis. */
class ProgressTest {
    @ParameterizedTest
    @CsvSource({
        "'', RWWWW",
        "parser, DRWWW",
        "parser aag, DDRRW",
        "parser aag graph, DDRDW",
        "parser aag graph rule join, DDDDR",
        "parser parser aag rule graph, DRWWW",
        "rule, DDDRW"
    })
    void followsTheStepsThatItHasSeen(String steps, String expected) {
        Progress progress = new Progress();
        Stream.of(steps.split(" ", 0)).forEach(progress::finished);

        assertThat(initials(progress.pending())).isEqualTo(expected);
    }

    @Test
    void marksTheStageThatFailed() {
        assertThat(initials(Progress.failedIn("parser"))).isEqualTo("FWWWW");
        assertThat(initials(Progress.failedIn("graph"))).isEqualTo("DDWFW");
        assertThat(initials(Progress.failedIn("join"))).isEqualTo("DDDDF");
    }

    private static String initials(List<StageProgress> stages) {
        return stages.stream()
                .map(stage -> stage.state().name().substring(0, 1))
                .collect(Collectors.joining());
    }
}
