package io.swarf.planning;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.Swarf;
import io.swarf.schema.Annotation;
import io.swarf.schema.Feature;
import io.swarf.schema.PartResult;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.TappedThread;
import io.swarf.schema.format.ResultFormat;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ThreadsTest {
    private static final Path MOUNT = Path.of("..", "examples", "motor-mount.step");

    @Test
    void aNoteTapsTheHolesThatItsThreadFits() {
        List<Feature> features =
                Swarf.create().recognize(MOUNT).getBodies().get(0).getFeatures();
        List<Integer> faces =
                features.stream().map(feature -> feature.getFaces().get(0)).toList();
        Annotation note = Annotation.newBuilder()
                .setKind("NOTE")
                .setText("4X M5-6H")
                .setFaces(faces)
                .setWholeFeature(true)
                .build();

        PartResult result = Swarf.create()
                .withPlanning(new PlanningInput(0.0, null, null, List.of(note)))
                .recognize(MOUNT);

        assertThat(features).allMatch(feature -> feature.getThread() == null);
        assertThat(result.getBodies().get(0).getFeatures())
                .filteredOn(feature -> feature.getThread() != null)
                .hasSize(4)
                .allSatisfy(hole -> {
                    assertThat(hole.getDimensions()).containsEntry("diameter", 4.2);
                    assertThat(hole.getThread())
                            .isEqualTo(new TappedThread(
                                    "M5", 5.0, 0.8, null, "6H", false, hole.getFaces(), "CALLOUT", null));
                });
        assertThat(new String(ResultFormat.TEXT.render(result), UTF_8)).contains("tapped M5");
    }
}
