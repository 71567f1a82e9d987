package io.swarf.revisions;

import static io.swarf.revisions.RevisionParts.changes;
import static io.swarf.revisions.RevisionParts.compare;
import static io.swarf.revisions.RevisionParts.disguised;
import static io.swarf.revisions.RevisionParts.onlyBody;
import static io.swarf.revisions.RevisionParts.step;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.swarf.Swarf;
import io.swarf.schema.BodyComparison;
import io.swarf.schema.FaceResult;
import io.swarf.schema.Operation;
import io.swarf.schema.RequirementChange;
import io.swarf.schema.ValueChange;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What a comparison says of stock, tolerances and bodies. */
class WholePartsTest {
    @Test
    void aBossChangesTheStockAndTheBlank() {
        BodyComparison body = onlyBody(step("block"), step("block.boss"));

        assertThat(body.getValues()).extracting(ValueChange::getName).contains("volume", "blank", "stock.size");
        assertThat(body.getValues())
                .contains(new ValueChange("stock.size", List.of(100.0, 70.0, 30.0), List.of(100.0, 70.0, 40.0)));
    }

    @Test
    void aWiderHoleTouchesItsOperationsAndTakesAnotherDrill() {
        BodyComparison body = onlyBody(step("block.through-hole"), step("block.through-hole.resized"));

        assertThat(body.getNewWork().getOperations())
                .allMatch(
                        each -> each.getFeatures().contains(changes(body).get(0).getNew$()))
                .extracting(Operation::getKind)
                .contains("DRILL");
        assertThat(body.getNewWork().getOwnTools()).anyMatch(tool -> tool.contains("9.5"));
        assertThat(body.getOldWork().getOwnTools())
                .anyMatch(tool -> tool.contains("8"))
                .noneMatch(tool -> tool.contains("9.5"));
    }

    @Test
    void aCrossHoleChangesTheProcess() {
        assertThat(onlyBody(step("shaft"), step("shaft.cross-hole")).getValues())
                .contains(new ValueChange("process", "TURNED", "TURNED_MILLED"));
    }

    @Test
    void aHoleThatBreaksThroughIsTheSameHoleOfAnotherType() {
        assertThat(changes(onlyBody(step("block.blind-hole"), step("block.through-hole"))))
                .singleElement()
                .satisfies(hole -> assertThat(hole.getValues())
                        .contains(
                                new ValueChange("type", "BLIND_HOLE", "THROUGH_HOLE"),
                                new ValueChange("depth", 12.0, 30.0)));
    }

    @Test
    void aMirrorImageIsAnotherPart() {
        String part = step("block.pocket");

        assertThat(compare(part, step("block.pocket.mirrored")).getSame()).isFalse();
    }

    @Test
    void aToleranceIsComparedOnItsFacesEvenWhereTheyMoved() {
        BodyComparison tighter = onlyBody(toleranced("block.through-hole", 0.2), toleranced("block.through-hole", 0.1));
        BodyComparison moved =
                onlyBody(toleranced("block.through-hole", 0.2), toleranced("block.through-hole.shifted", 0.2));

        assertThat(tighter.getRequirements())
                .extracting(
                        RequirementChange::getChange,
                        each -> each.getOld().getValue(),
                        each -> each.getNew$().getValue())
                .containsExactly(tuple("CHANGED", 0.2, 0.1));
        assertThat(changes(tighter)).isEmpty();
        assertThat(tighter.getNewWork().getSetups()).hasSize(1);
        assertThat(moved.getRequirements()).isEmpty();
    }

    @Test
    void bodiesArePairedByTheirShapesAndTheRestAddedOrRemoved() throws IOException {
        String plates = Files.readString(Path.of("src", "test", "resources", "parts", "two-plates.step"));

        assertThat(compare(plates, disguised(plates, 1)).getBodies())
                .extracting(BodyComparison::getChange)
                .containsExactly("SAME", "SAME");
        assertThat(compare(plates, step("shaft")).getBodies())
                .extracting(BodyComparison::getChange)
                .containsExactly("ADDED", "REMOVED", "REMOVED");
    }

    @Test
    void aRejectedFileIsNamed() {
        assertThat(compare(step("block"), "solid").getError().getMessage()).startsWith("new: Not a STEP file");
    }

    /** With a cylindricity on the largest bore. */
    private static String toleranced(String name, double zone) {
        String step = step(name);
        int face = Swarf.create().recognize(name, step.getBytes(UTF_8)).getBodies().get(0).getFaces().stream()
                .filter(each -> each.getSurface().equals("CYLINDER"))
                .max(Comparator.comparing(FaceResult::getArea))
                .orElseThrow()
                .getId();
        String added = """
                #9001=SHAPE_ASPECT('','',#4,.T.);
                #9002=GEOMETRIC_ITEM_SPECIFIC_USAGE('','',#9001,#10,#%d);
                #9003=(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(.MILLI.,.METRE.));
                #9004=LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(%s),#9003);
                #9005=CYLINDRICITY_TOLERANCE('','',#9004,#9001);
                """.formatted(face, zone);
        int end = step.lastIndexOf("ENDSEC;");
        return step.substring(0, end) + added + step.substring(end);
    }
}
