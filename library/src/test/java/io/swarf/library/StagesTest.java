package io.swarf.library;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.parser.ReadLimits;
import io.swarf.recognition.Recognizer;
import io.swarf.schema.BodyResult;
import io.swarf.schema.PartResult;
import io.swarf.schema.Status;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class StagesTest {
    private static final Path TWO_PLATES = Path.of("src/test/resources/parts/two-plates.step");

    @Test
    void aStageThatThrowsOnOneBodyLosesThatBodyAlone() {
        Stages.Outcome outcome = run(aag -> {
            if (aag.solid().body().name().equals("plate 1")) {
                throw new IllegalStateException("no floor");
            }
            return List.of();
        });
        PartResult result = outcome.result();

        assertThat(result.getStatus()).isEqualTo(Status.RECOGNIZED);
        assertThat(result.getBodies()).extracting(BodyResult::getName).containsExactly("plate 2");
        assertThat(outcome.graphs()).hasSize(1);
        assertThat(result.getWarnings()).singleElement().satisfies(warning -> {
            assertThat(warning.getCode()).isEqualTo("INTERNAL");
            assertThat(warning.getMessage()).contains("'plate 1'", "no floor", "StagesTest.java");
        });
    }

    @Test
    void aStageThatThrowsOnEveryBodyRejectsTheFile() {
        PartResult result = run(aag -> {
                    throw new StackOverflowError();
                })
                .result();

        assertThat(result.getStatus()).isEqualTo(Status.REJECTED);
        assertThat(result.getError().getCode()).isEqualTo("INTERNAL");
    }

    @Test
    void aFullHeapIsNoBug() {
        PartResult result = run(aag -> {
                    throw new OutOfMemoryError();
                })
                .result();

        assertThat(result.getError().getCode()).isEqualTo("OUT_OF_MEMORY");
    }

    private static Stages.Outcome run(Recognizer recognizer) {
        return new Stages(ReadLimits.DEFAULT, null, List.of(recognizer), true).run("two", TWO_PLATES);
    }
}
