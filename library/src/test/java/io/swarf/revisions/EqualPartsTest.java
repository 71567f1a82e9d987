package io.swarf.revisions;

import static io.swarf.revisions.RevisionParts.compare;
import static io.swarf.revisions.RevisionParts.disguised;
import static io.swarf.revisions.RevisionParts.read;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.schema.FeatureChange;
import io.swarf.schema.PartComparison;
import io.swarf.schema.format.ComparisonReport;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every feature test part, many of them symmetric, against a copy whose faces are divided and which lies elsewhere. */
class EqualPartsTest {
    private static final Path FOLDER = Path.of("src", "test", "resources", "parts", "features");
    private static final String SPLIT = ".split.step.gz";

    static Stream<String> parts() {
        return Stream.of(FOLDER.toFile().list())
                .filter(file -> file.endsWith(SPLIT))
                .map(file -> file.replace(SPLIT, ""))
                .sorted();
    }

    @ParameterizedTest
    @MethodSource("parts")
    void giveAnEmptyReport(String part) {
        PartComparison comparison = compare(
                read(FOLDER.resolve(part + ".step.gz")),
                disguised(read(FOLDER.resolve(part + SPLIT)), 2L * part.hashCode() + 1));

        assertThat(ComparisonReport.of(comparison)).isEqualTo("old -> new\n  No differences.\n");
        assertThat(comparison.getBodies().get(0).getFeatures())
                .extracting(FeatureChange::getChange)
                .isSubsetOf("SAME");
        assertThat(comparison.getBodies().get(0).getAlignment().getMoved()).isTrue();
    }
}
