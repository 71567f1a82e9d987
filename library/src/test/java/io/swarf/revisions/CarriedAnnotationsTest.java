package io.swarf.revisions;

import static io.swarf.revisions.RevisionParts.step;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.swarf.Swarf;
import io.swarf.features.Disguise;
import io.swarf.kernel.annotation.AnnotationFile;
import io.swarf.kernel.revision.Comparisons;
import io.swarf.schema.Annotation;
import io.swarf.schema.AnnotationOutcome;
import io.swarf.schema.BodyComparison;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.PartComparison;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Requirement;
import io.swarf.schema.RequirementChange;
import io.swarf.schema.format.ComparisonReport;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The block has a drilled hole in its side, and each variant one more feature. */
class CarriedAnnotationsTest {
    private static final String OLD = step("block.through-hole");
    private static final BodyResult BODY = recognized(OLD, List.of());
    private static final int SIDE_HOLE = cylinderOf(BODY, 5);
    private static final int THROUGH_HOLE = cylinderOf(BODY, 8);
    private static final int FAR_END = faceWithArea(BODY, 70 * 30);
    private static final int LONG_SIDE = faceWithArea(BODY, 100 * 30);

    private static final String ANNOTATIONS = """
            [{"id": "a", "kind": "DATUM", "text": "A", "faces": [%d]},
             {"id": "b", "kind": "DATUM", "text": "B", "faces": [%d]},
             {"id": "square", "kind": "PERPENDICULARITY", "value": 0.1, "datums": ["A"], "faces": [%d]},
             {"id": "from-b", "kind": "POSITION", "value": 0.2, "datums": ["A", "B"], "faces": [%3$d]},
             {"kind": "ROUGHNESS", "value": 0.8, "faces": [%d], "wholeFeature": true},
             {"id": "steel", "kind": "MATERIAL", "text": "C45"}]""".formatted(FAR_END, THROUGH_HOLE, LONG_SIDE, SIDE_HOLE);

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void allFollowTheirFacesIntoAnotherExportOfThePart(long seed) {
        Disguise disguise = new Disguise(OLD, seed).moved().inOtherUnits().shuffled();

        PartComparison comparison = compare(disguise.step());

        assertThat(comparison.getSame()).isTrue();
        assertThat(comparison.getAnnotations()).hasSize(6).allSatisfy(each -> {
            assertThat(each.getOutcome()).isEqualTo("CARRIED");
            assertThat(each.getNew$().getCarriedFrom()).isEqualTo("old");
            assertThat(each.getNew$().getFaces())
                    .isEqualTo(each.getOld().getFaces().stream()
                            .map(face -> (int) disguise.numberOf(face))
                            .toList());
        });
        BodyResult annotated = recognized(disguise.step(), Comparisons.carried(comparison));
        assertThat(annotated.getRequirements())
                .extracting(Requirement::getAnnotation)
                .containsExactlyInAnyOrder("square", "from-b", "ROUGHNESS:" + disguise.numberOf(SIDE_HOLE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"block.through-hole.shifted", "block.through-hole.resized", "block"})
    void thoseOnAChangedHoleAndThoseThatDependOnItAreForReview(String revision) {
        String step = RevisionParts.disguised(step(revision), 5);

        PartComparison comparison = compare(step);

        assertThat(comparison.getAnnotations())
                .filteredOn(each -> each.getOutcome().equals("REVIEW"))
                .extracting(each -> each.getOld().getId())
                .containsExactly("b", "from-b");
        Annotation suggested = comparison.getAnnotations().get(1).getNew$();
        assertThat(suggested == null ? List.of() : suggested.getFaces())
                .isEqualTo(
                        revision.equals("block")
                                ? List.of()
                                : List.of(cylinderOf(
                                        recognized(step, List.of()), revision.endsWith("resized") ? 9.5 : 8)));
        assertThat(comparison.getBodies().get(0).getRequirements())
                .extracting(RequirementChange::getChange, each -> each.getOld().getAnnotation())
                .containsExactlyInAnyOrder(tuple("REMOVED", "b"), tuple("REMOVED", "from-b"));
        assertThat(ComparisonReport.of(comparison)).contains("Its datum B was not carried over");
    }

    @Test
    void noneIsGuessedWhereASymmetricPartWasMovedAndChanged() {
        String plain = step("plain");
        List<Annotation> notes = List.of(roughness(faceWithArea(recognized(plain, List.of()), 70 * 30)));
        Function<Long, AnnotationOutcome> outcome = seed -> swarf(notes)
                .compare(
                        "old",
                        plain.getBytes(UTF_8),
                        "new",
                        RevisionParts.disguised(step("plain.through-hole"), seed)
                                .getBytes(UTF_8))
                .getAnnotations()
                .get(0);

        assertThat(outcome.apply(1L).getReason()).contains("fits in several ways");
        assertThat(outcome.apply(2L).getOutcome()).as("where it lies as it lay").isEqualTo("CARRIED");
    }

    @Test
    void allAreForReviewWhereThePartsHaveNothingInCommon() {
        PartComparison comparison = compare(step("shaft"));

        assertThat(comparison.getBodies()).extracting(BodyComparison::getChange).containsExactly("UNRELATED");
        assertThat(comparison.getAnnotations())
                .hasSize(6)
                .allMatch(each -> each.getOutcome().equals("REVIEW") && each.getNew$() == null);
    }

    private static Annotation roughness(int face) {
        return Annotation.newBuilder()
                .setKind("ROUGHNESS")
                .setValue(1.6)
                .setFaces(List.of(face))
                .build();
    }

    private static PartComparison compare(String step) {
        return swarf(AnnotationFile.read(ANNOTATIONS.getBytes(UTF_8)))
                .compare("old", OLD.getBytes(UTF_8), "new", step.getBytes(UTF_8));
    }

    private static Swarf swarf(List<Annotation> annotations) {
        return Swarf.create()
                .withPlanning(
                        PlanningInput.newBuilder().setAnnotations(annotations).build());
    }

    private static BodyResult recognized(String step, List<Annotation> annotations) {
        return swarf(annotations)
                .recognize("part", step.getBytes(UTF_8))
                .getBodies()
                .get(0);
    }

    private static int cylinderOf(BodyResult body, double diameter) {
        Feature round = body.getFeatures().stream()
                .filter(feature -> Math.abs(feature.getDimensions().getOrDefault("diameter", 0.0) - diameter) < 1e-6)
                .findFirst()
                .orElseThrow();
        return body.getFaces().stream()
                .filter(face ->
                        face.getSurface().equals("CYLINDER") && round.getFaces().contains(face.getId()))
                .findFirst()
                .orElseThrow()
                .getId();
    }

    private static int faceWithArea(BodyResult body, double area) {
        return body.getFaces().stream()
                .filter(face -> Math.abs(face.getArea() - area) < 1e-6)
                .findFirst()
                .orElseThrow()
                .getId();
    }
}
