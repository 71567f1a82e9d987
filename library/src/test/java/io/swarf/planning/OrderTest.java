package io.swarf.planning;

import static io.swarf.planning.Parts.UP;
import static io.swarf.planning.Parts.all;
import static io.swarf.planning.Parts.body;
import static io.swarf.planning.Parts.one;
import static io.swarf.planning.Parts.order;
import static io.swarf.planning.Parts.report;
import static io.swarf.planning.Parts.result;
import static io.swarf.planning.Parts.rounded;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.schema.Approach;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Precedence;
import io.swarf.schema.Relation;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderTest {
    @Test
    void aHoleInAPocketsFloorComesAfterThePocket() {
        BodyResult block = body("block");
        String pocket = one(block, "POCKET", "length", 40).getId();
        String hole = one(block, "BLIND_HOLE", "diameter", 6).getId();

        assertThat(block.getRelations())
                .contains(new Relation(hole, "STARTS_FROM", pocket), new Relation(hole, "LIES_IN", pocket));
        assertThat(block.getPrecedence()).containsExactly(new Precedence(pocket, hole, "LIES_IN"));
        assertThat(order(block)).containsSubsequence(pocket, hole);
    }

    @Test
    void slotsCrossAndAGalleryOpensIntoItsCavity() {
        BodyResult block = body("block");
        BodyResult manifold = body("valve-manifold");
        String cavity = one(manifold, "STEPPED_HOLE", "diameter", 12.7).getId();

        assertThat(block.getRelations())
                .filteredOn(relation -> relation.getKind().equals("CROSSES"))
                .singleElement()
                .satisfies(crossing -> assertThat(List.of(crossing.getFeature(), crossing.getOther()))
                        .containsExactlyInAnyOrder(
                                one(block, "SLOT", "width", 8).getId(),
                                one(block, "SLOT", "width", 10).getId()));
        assertThat(all(manifold, "STEPPED_HOLE", "diameter", 8))
                .hasSize(2)
                .allSatisfy(port ->
                        assertThat(manifold.getRelations()).contains(new Relation(port.getId(), "OPENS_INTO", cavity)));
    }

    @Test
    void aLandDoesNotStartFromTheHolesInIt() {
        BodyResult flange = body("bearing-flange");
        Feature land = one(flange, "PLANAR_FACE", "length", 120);

        assertThat(land.getApproaches())
                .singleElement()
                .satisfies(way -> assertThat(way.getStartingFrom()).isEmpty());
        assertThat(flange.getRelations())
                .noneMatch(relation -> relation.getFeature().equals(land.getId()));
    }

    @Test
    void aThroughHoleIsBegunInThePocketAboveIt() {
        BodyResult mount = body("motor-mount");
        Feature bore = one(mount, "THROUGH_HOLE", "diameter", 38.2);

        assertThat(bore.getApproaches()).hasSize(2);
        assertThat(rounded(bore.getApproaches().get(0).getDirection())).isEqualTo(UP);
        assertThat(report(result("motor-mount", PlanningInput.newBuilder().build())))
                .containsPattern("diameter 38.2, depth 15 +40, 40, 15 .*starts from F");
    }

    @ParameterizedTest
    @CsvSource({
        "block,2",
        "flange,1",
        "nut,1",
        "d-shaft,1",
        "motor-mount,2",
        "bearing-flange,2",
        "drive-shaft,3",
        "valve-manifold,4"
    })
    void theFewestSetUpsHoldEachReachableFeatureInOrder(String name, int setups) {
        BodyResult body = body(name);
        List<String> order = order(body);

        assertThat(body.getSetups()).hasSize(setups);
        assertThat(body.getSetupsMinimal()).isTrue();
        assertThat(Stream.concat(order.stream(), body.getUnreachable().stream()))
                .containsExactlyInAnyOrderElementsOf(
                        body.getFeatures().stream().map(Feature::getId).toList());
        for (Precedence arc : body.getPrecedence()) {
            if (order.contains(arc.getBefore()) && order.contains(arc.getAfter())) {
                assertThat(order).containsSubsequence(arc.getBefore(), arc.getAfter());
            }
        }
    }

    @Test
    void noStraightToolReachesAHoleUnderAJaw() {
        BodyResult clamp = body("clamp");
        Feature hole = one(clamp, "BLIND_HOLE", "diameter", 6);

        assertThat(hole.getApproaches()).isEmpty();
        assertThat(clamp.getUnreachable()).containsExactly(hole.getId());
        assertThat(clamp.getRelations())
                .contains(new Relation(
                        hole.getId(), "LIES_IN", one(clamp, "SLOT", "width", 20).getId()));
    }

    @Test
    void aSlantedFaceBesideAHoleDoesNotBlockIt() {
        assertThat(body("hole-beside-a-slant").getFeatures())
                .hasSize(5)
                .noneMatch(feature -> feature.getApproaches().isEmpty());
    }

    @Test
    void aGrooveOnAShaftIsTurned() {
        assertThat(one(body("drive-shaft"), "GROOVE", "width", 1.3).getApproaches())
                .singleElement()
                .matches(Approach::getTurning);
    }
}
