package io.swarf.features;

import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.schema.Feature;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class FeatureDocsTest {
    private final List<Feature> features = TestPart.all().stream()
            .flatMap(part -> part.result().getFeatures().stream())
            .toList();

    @Test
    void everyTypeRuleAndDimensionIsDocumented() throws IOException {
        String page = page();
        for (Feature feature : features) {
            String picture = FeaturePictures.pictureOf(feature.getType());
            assertThat(FeaturePictures.DOCS.resolve(picture)).exists();
            assertThat(page)
                    .contains(
                            "(" + picture + ")",
                            "`" + feature.getType() + "`",
                            "`" + feature.getEvidence().getRule() + "`");
            feature.getDimensions().keySet().forEach(name -> assertThat(page).contains("`" + name + "`"));
        }
    }

    @Test
    void everyDocumentedTypeHasATestPart() throws IOException {
        List<String> shown = Pattern.compile("images/features/[a-z-]+\\.png")
                .matcher(page())
                .results()
                .map(picture -> picture.group())
                .toList();

        assertThat(features)
                .extracting(feature -> FeaturePictures.pictureOf(feature.getType()))
                .hasSameElementsAs(shown);
    }

    private static String page() throws IOException {
        return Files.readString(FeaturePictures.DOCS.resolve("features.md"));
    }
}
