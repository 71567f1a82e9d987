package io.swarf.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.schema.BlankFile;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Rejection;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GivenBlankTest {
    private static BlankFile.Builder file(Path path) throws IOException {
        return BlankFile.newBuilder().setContent(ByteBuffer.wrap(Files.readAllBytes(path)));
    }

    private static PlanningInput.Builder from(String blank) throws IOException {
        return PlanningInput.newBuilder().setBlankBuilder(file(MadeParts.path(blank)));
    }

    private static Rejection refusal(BlankFile.Builder blank) {
        return MadeParts.result("cover", PlanningInput.newBuilder().setBlankBuilder(blank))
                .getError();
    }

    @Test
    void onlyWhatDiffersFromTheCastingIsAFeature() throws IOException {
        BodyResult body = MadeParts.body("cover", from("casting"));

        assertThat(body.getBlank().getForm()).isEqualTo("GIVEN");
        assertThat(MadeParts.types(body))
                .containsExactlyInAnyOrder("PLANAR_FACE", "PLANAR_FACE", "THROUGH_HOLE", "BLIND_HOLE", "BLIND_HOLE");
        assertThat(body.getVerified()).isTrue();
        assertThat(body.getFeatures().stream()
                        .mapToDouble(Feature::getNetVolume)
                        .sum())
                .isCloseTo(MadeParts.body("casting").getVolume() - body.getVolume(), within(1e-3));
        assertThat(body.getStock()).isEqualTo(MadeParts.body("cover").getStock());
    }

    @Test
    void aPartThatIsItsOwnBlankHasNoFeatures() throws IOException {
        assertThat(MadeParts.body("motor-mount", from("motor-mount")).getFeatures())
                .isEmpty();
    }

    @Test
    void aLugOnAFaceMakesThatFaceAFeature() throws IOException {
        BodyResult body = MadeParts.body("block", from("block-with-lug"));

        assertThat(MadeParts.types(body)).containsExactly("PLANAR_FACE");
        assertThat(body.getFeatures().get(0).getNetVolume()).isCloseTo(2 * 2 * 3, within(1e-3));
    }

    @Test
    void aBlankThatIsTooSmallIsRefusedSayingWhere() throws IOException {
        Rejection error = MadeParts.result("casting", from("cover")).getError();

        assertThat(error.getCode()).isEqualTo("BLANK_TOO_SMALL");
        assertThat(error.getMessage()).containsPattern("faces #\\d+ .* outside it, as at \\(");
    }

    @Test
    void aCoredHoleThroughTheBodyIsFoundThoughItsEndsLieOutside() throws IOException {
        assertThat(MadeParts.result("block", from("cored-block")).getError().getCode())
                .isEqualTo("BLANK_TOO_SMALL");
    }

    @Test
    void aBlankThatCannotBeUsedIsRefusedWithItsCause() throws IOException {
        assertThat(refusal(file(Path.of("pom.xml"))).getMessage()).startsWith("The blank cannot be read. NOT_STEP");
        assertThat(refusal(file(Path.of("src/test/resources/parts/two-plates.step")))
                        .getMessage())
                .contains("has 2");
        assertThat(refusal(file(MadeParts.path("casting")).setSha256("00")).getMessage())
                .contains("SHA-256");
        assertThat(refusal(BlankFile.newBuilder().setUri("casting.step")).getCode())
                .isEqualTo("INVALID_BLANK");
    }
}
