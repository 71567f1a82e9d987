package io.swarf.planning;

import static io.swarf.planning.Parts.body;
import static io.swarf.planning.Parts.one;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.Swarf;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.Finding;
import io.swarf.schema.Operation;
import io.swarf.schema.Setup;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetupsTest {
    @Test
    void facetsAndBlendsAreCutFromADirectionThatIsInUse() {
        BodyResult body = body("faceted-cover");

        assertThat(body.getSetups()).map(Setup::getDirection).containsExactly(Parts.UP);
        assertThat(body.getUnreachable()).isEmpty();
    }

    @Test
    void aLongSlotIsCutFromAboveThoughItsEndIsInASetUp() {
        BodyResult rail = body("rail");
        String slot = one(rail, "SLOT", "width", 8).getId();

        assertThat(rail.getSetups())
                .filteredOn(setup -> setup.getFeatures().contains(slot))
                .map(Setup::getDirection)
                .containsExactly(List.of(0.0, 1.0, 0.0));
    }

    @Test
    void anApproachNeedsRoomForAToolThatIsThickEnoughForItsLength() {
        Feature groove = one(body("rail"), "SLOT", "width", 1);

        assertThat(groove.getApproaches())
                .map(approach -> approach.getDirection())
                .containsExactly(Parts.UP);
    }

    @ParameterizedTest
    @CsvSource({
        "t-slots,T_SLOT,T-slot cutter",
        "dovetails,DOVETAIL,dovetail cutter",
        "undercut,UNDERCUT,T-slot cutter",
        "gear,GEAR_TEETH,gear cutter"
    })
    void whatAFormToolReachesIsInASetUp(String name, String type, String tool) {
        BodyResult body = Swarf.create()
                .recognize(Path.of("src/test/resources/parts/features", name + ".step.gz"))
                .getBodies()
                .get(0);

        assertThat(body.getUnreachable()).isEmpty();
        assertThat(body.getFeatures())
                .filteredOn(feature -> feature.getType().equals(type))
                .isNotEmpty()
                .allSatisfy(
                        feature -> assertThat(RouteTest.tools(body, feature)).contains(tool));
    }

    @Test
    void aBlindBoreWithAReliefIsReachedAndGrooved() {
        BodyResult cap = body("relieved-cap");

        assertThat(one(cap, "BLIND_HOLE", "diameter", 20).getApproaches()).hasSize(1);
        assertThat(RouteTest.tools(cap, one(cap, "UNDERCUT", "diameter", 23)))
                .startsWith("GROOVE grooving tool, 3 mm wide, inside 20 mm");
        assertThat(cap.getFindings()).map(Finding::getCode).contains("FORM_TOOL");
    }

    @ParameterizedTest
    @CsvSource({
        "THIN_WALL,0.5",
        "THIN_FLOOR,0.4",
        "SLOPED_ENTRY,30",
        "SLOPED_EXIT,30",
        "NON_STANDARD_DRILL,4.33",
        "LONG_REACH,",
        "PARTIAL_HOLE,",
        "MULTI_AXIS,",
        "SEALED_VOID,"
    })
    void eachDifficultyIsFound(String code, Double value) {
        List<Finding> found = body("awkward").getFindings().stream()
                .filter(finding -> finding.getCode().equals(code))
                .toList();

        assertThat(found).isNotEmpty();
        if (value != null) {
            assertThat(Parts.rounded(found.stream().map(Finding::getValue).toList()))
                    .containsOnly(value);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bent-tube,SAW BEND",
        "square-tube,SAW ROUGH FINISH FINISH",
        "bracket,CUT CUT ROUGH SPOT DRILL FINISH COUNTERSINK CHAMFER BEND BEND",
        "hex-bar-standoff,SAW FACE TURN FINISH FACE SPOT DRILL COUNTERBORE"
    })
    void whatTheBlankHasOrAPressFormsIsNotMilled(String name, String kinds) {
        BodyResult body = Swarf.create()
                .recognize(Path.of("src/test/resources/parts/process", name + ".step.gz"))
                .getBodies()
                .get(0);

        assertThat(body.getRoute().stream()
                        .flatMap(step -> step.getOperations().stream())
                        .map(Operation::getKind))
                .containsExactly(kinds.split(" "));
    }

    @Test
    void onlyALongTurnedPartIsSlender() {
        assertThat(body("push-rod").getFindings()).map(Finding::getCode).containsExactly("SLENDER_PART");
        assertThat(body("stud").getFindings()).isEmpty();
    }
}
