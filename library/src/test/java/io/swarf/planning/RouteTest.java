package io.swarf.planning;

import static io.swarf.planning.Parts.body;
import static io.swarf.planning.Parts.one;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import io.swarf.schema.Annotation;
import io.swarf.schema.BodyResult;
import io.swarf.schema.Feature;
import io.swarf.schema.Finding;
import io.swarf.schema.Operation;
import io.swarf.schema.PlanningInput;
import io.swarf.schema.Requirement;
import io.swarf.schema.RouteStep;
import io.swarf.schema.Shop;
import io.swarf.schema.ShopSizes;
import io.swarf.schema.StepHole;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RouteTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            motor-mount    | Plate 25 mm, 144 x 84 mm        | SAW MILL MILL
            drive-shaft    | Round bar 35 mm, 144 mm long    | SAW LATHE LATHE MILL
            valve-manifold | Plate 60 mm, 94 x 64 mm         | SAW MILL MILL MILL MILL MILL
            stud           | Round bar 18 mm, 44 mm long     | LATHE
            inch-block     | Plate 1 in, 4-3/16 x 2-11/16 in | SAW MILL MILL
            gusset         | Sheet 5 mm, 110 x 70 mm         | PROFILE_CUTTER
            """)
    void theRouteStartsFromAStandardBlankAndCutsEveryFeature(String name, String blank, String machines) {
        BodyResult body = body(name);

        assertThat(body.getBlank().getDesignation()).isEqualTo(blank);
        assertThat(body.getRoute()).map(RouteStep::getMachine).containsExactly(machines.split(" "));
        assertThat(operations(body).stream().flatMap(operation -> operation.getFeatures().stream()))
                .containsAll(Parts.order(body));
        for (RouteStep step : body.getRoute()) {
            assertThat(step.getOperations()).map(Operation::getTool).hasSameElementsAs(step.getTools());
            assertThat(step.getSeconds())
                    .isGreaterThan(step.getOperations().stream()
                            .mapToDouble(Operation::getSeconds)
                            .sum());
        }
    }

    @Test
    void theHeldSideIsFacedInAStepOfItsOwnAndKeepsWhatThePlateHasToSpare() {
        RouteStep flip = body("inch-block").getRoute().get(2);

        assertThat(flip.getSetups()).isEmpty();
        assertThat(flip.getWorkZero().getAxis()).containsExactly(0.0, 0.0, -1.0);
        assertThat(flip.getOperations())
                .extracting(Operation::getKind, Operation::getReason)
                .containsExactly(tuple("FACE", "takes 5.35 mm off the blank"));
    }

    @Test
    void toolsFitTheCornersReachTheDepthAndAreOfThePartsUnits() {
        BodyResult block = body("inch-block");
        List<Operation> pocket = on(block, one(block, "POCKET", "depth", 12.7));

        assertThat(pocket.get(pocket.size() - 1).getTool().getDesignation()).isEqualTo("3/16 in end mill");
        assertThat(pocket)
                .allSatisfy(each -> assertThat(each.getTool().getReach()).isGreaterThanOrEqualTo(12.7));
        assertThat(tools(block, one(block, "THROUGH_HOLE", "diameter", 5.1054))).endsWith("DRILL 0.201 in drill");
    }

    @Test
    void onABoltCircleXPointsAtAHole() {
        assertThat(body("bearing-flange").getRoute().get(1).getHoles())
                .map(StepHole::getPosition)
                .contains(List.of(49.0, 0.0, -16.0));
    }

    @Test
    void theHoleTableIsInTheStepsOwnCoordinates() {
        BodyResult mount = body("motor-mount");
        String pin = one(mount, "BLIND_HOLE", "diameter", 6).getId();

        assertThat(mount.getRoute().get(1).getHoles())
                .hasSize(8)
                .contains(new StepHole(pin, List.of(89.0, 40.0, 0.0), Parts.UP, 6.0, 10.0, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6    | DIAMETER  | H7  |      | DRILL 5.8 mm drill, REAM 6 mm reamer
            6    | DIAMETER  | H11 |      | DRILL 6 mm drill
            6    | ROUGHNESS |     | 0.2  | DRILL 5.8 mm drill, REAM 6 mm reamer, GRIND hone
            6    | POSITION  |     | 0.02 | DRILL 5.4 mm drill, BORE boring bar for 6 mm
            38.2 | DIAMETER  | H7  |      | BORE boring bar for 38.2 mm
            """)
    void aToleranceChangesHowAHoleIsMade(double diameter, String kind, String fit, Double value, String last) {
        Feature hole = one(body("motor-mount"), diameter == 6 ? "BLIND_HOLE" : "THROUGH_HOLE", "diameter", diameter);
        BodyResult mount = annotated(note(kind, hole).setFit(fit).setValue(value));

        assertThat(tools(mount, hole)).endsWith(last);
    }

    @Test
    void aFitGetsItsLimitsAndIsTheReasonForItsOperation() {
        Feature hole = one(body("motor-mount"), "BLIND_HOLE", "diameter", 6);
        BodyResult mount = annotated(note("DIAMETER", hole).setFit("H7"));

        assertThat(mount.getRequirements())
                .extracting(Requirement::getValue, Requirement::getLower, Requirement::getUpper)
                .containsExactly(tuple(6.0, 0.0, 0.012));
        assertThat(on(mount, hole)).last().extracting(Operation::getReason).isEqualTo("for H7");
    }

    @Test
    void aFineFinishAddsALightCutAndACalloutATap() {
        BodyResult plain = body("motor-mount");
        Feature pocket = one(plain, "POCKET", "depth", 5);
        Feature hole = Parts.all(plain, "THROUGH_HOLE", "diameter", 4.2).get(0);
        BodyResult mount = annotated(
                note("ROUGHNESS", pocket).setValue(0.8), note("NOTE", hole).setText("M5"));

        assertThat(on(mount, pocket))
                .hasSize(on(plain, pocket).size() + 1)
                .last()
                .extracting(Operation::getReason)
                .asString()
                .endsWith("for Ra 0.8");
        assertThat(tools(mount, hole)).endsWith("DRILL 4.2 mm drill, TAP M5 tap");
    }

    @ParameterizedTest
    @CsvSource({
        "THROUGH_HOLE,38.2,FLATNESS,,INAPPLICABLE_REQUIREMENT",
        "THROUGH_HOLE,38.2,DIAMETER,h6,INAPPLICABLE_REQUIREMENT",
        "THROUGH_HOLE,38.2,DIAMETER,W7,UNKNOWN_FIT",
        "SLOT,,CYLINDRICITY,,INAPPLICABLE_REQUIREMENT"
    })
    void anAnnotationThatCannotApplyIsAFindingAndChangesNothing(
            String type, Double diameter, String kind, String fit, String code) {
        BodyResult plain = body("motor-mount");
        Feature feature = diameter == null ? one(plain, type, "width", 8) : one(plain, type, "diameter", diameter);
        BodyResult mount = annotated(note(kind, feature).setFit(fit).setValue(fit == null ? 0.01 : null));

        assertThat(mount.getFindings())
                .extracting(Finding::getCode, Finding::getFeature)
                .containsExactly(tuple(code, feature.getId()));
        assertThat(mount.getRoute()).isEqualTo(plain.getRoute());
    }

    @Test
    void theZeroGoesOnDatumsOnceTheyAreMade() {
        Feature bore = one(body("motor-mount"), "THROUGH_HOLE", "diameter", 38.2);
        List<RouteStep> route = annotated(note("DATUM", bore).setText("B")).getRoute();

        assertThat(route.get(1).getWorkZero().getOrigin()).containsExactly(0.0, 0.0, 20.0);
        assertThat(route.get(2).getWorkZero().getOrigin()).containsExactly(40.0, 40.0, 0.0);
        assertThat(route.get(2).getWorkZero().getDescription()).startsWith("X and Y on datum B");
    }

    @Test
    void theMaterialGivesTheMassesAndChangesTheTime() {
        BodyResult unknown =
                annotated(Annotation.newBuilder().setKind("MATERIAL").setText("Unobtainium"));
        BodyResult aluminium =
                annotated(Annotation.newBuilder().setKind("MATERIAL").setText("6082-T6"));

        assertThat(unknown.getMass()).isNull();
        assertThat(unknown.getBlank().getMass()).isNull();
        assertThat(aluminium.getMass()).isCloseTo(2.7e-6 * aluminium.getVolume(), within(1e-6));
        assertThat(aluminium.getBlank().getMass()).isCloseTo(2.7e-6 * 144 * 84 * 25, within(1e-6));
        assertThat(aluminium.getSeconds()).isLessThan(0.8 * unknown.getSeconds());
    }

    @Test
    void aShopsOwnToolsStockAndRatesAreUsed() {
        Shop shop = new Shop(
                List.of(),
                List.of(new ShopSizes("END_MILL", List.of(4.0, 7.0), List.of())),
                List.of(new ShopSizes("PLATE", List.of(22.0), List.of())),
                Map.of("allowance", 0.5));
        BodyResult mount =
                body("motor-mount", PlanningInput.newBuilder().setShop(shop).build());

        assertThat(mount.getBlank().getSize()).containsExactly(142.0, 82.0, 22.0);
        assertThat(operations(mount))
                .map(Operation::getTool)
                .filteredOn(tool -> tool.getKind().equals("END_MILL"))
                .extracting("diameter")
                .containsOnly(7.0);
    }

    private static Annotation.Builder note(String kind, Feature feature) {
        return Annotation.newBuilder().setKind(kind).setFaces(feature.getFaces());
    }

    private static BodyResult annotated(Annotation.Builder... annotations) {
        List<Annotation> built =
                List.of(annotations).stream().map(Annotation.Builder::build).toList();
        return body(
                "motor-mount", PlanningInput.newBuilder().setAnnotations(built).build());
    }

    private static List<Operation> operations(BodyResult body) {
        return body.getRoute().stream()
                .flatMap(step -> step.getOperations().stream())
                .toList();
    }

    private static List<Operation> on(BodyResult body, Feature feature) {
        return operations(body).stream()
                .filter(operation -> operation.getFeatures().contains(feature.getId()))
                .toList();
    }

    static String tools(BodyResult body, Feature feature) {
        return on(body, feature).stream()
                .map(operation ->
                        operation.getKind() + " " + operation.getTool().getDesignation())
                .collect(Collectors.joining(", "));
    }
}
