package io.swarf.parser;

import static io.swarf.parser.Outcomes.assertRefused;
import static io.swarf.parser.Outcomes.warningCodes;
import static org.assertj.core.api.Assertions.assertThat;

import io.swarf.kernel.brep.BrepMapping;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Vec3;
import io.swarf.parser.StepWriter.Product;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AssemblyTest {
    private final StepWriter step = new StepWriter();
    private final String context = step.millimetreContext();

    private String cube(String name) {
        return step.solid(name, step.box(0, 1, 1, 1));
    }

    private void use(Product assembly, Product component, int times) {
        for (int i = 0; i < times; i++) {
            step.add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',%s,%s,$)", assembly.definition(), component.definition());
        }
    }

    private String mapped(String representation, String target) {
        return step.add(
                "MAPPED_ITEM('',%s,%s)",
                step.add("REPRESENTATION_MAP(%s,%s)", step.placement(0, 0, 0), representation), target);
    }

    private String mapped(String representation) {
        return mapped(representation, step.placement(5, 0, 0));
    }

    private List<String> bill() {
        return step.parse().bodies().stream()
                .map(parsed -> parsed.body().quantity() + " " + parsed.body().name())
                .toList();
    }

    @Test
    void quantitiesMultiplyDownTheTreeAndAddAcrossIt() {
        Product nut = step.product("nut", context, cube("Chamfer1"));
        Product plate = step.product("plate", context);
        step.add(
                "SHAPE_REPRESENTATION_RELATIONSHIP('','',%s,%s)",
                step.representation(context, cube("")), plate.representation());
        Product clamp = step.product("clamp", context);
        Product fixture = step.product("fixture", context);
        use(clamp, nut, 3);
        use(fixture, clamp, 2);
        use(fixture, nut, 1);
        use(fixture, plate, 2);
        assertThat(bill()).containsExactly("7 nut", "2 plate");
    }

    @Test
    void mappedItemsCountWhereThereAreNoUsages() {
        Product pin = step.product("pin", context, cube(""));
        String pair = step.representation(context, mapped(pin.representation()), mapped(pin.representation()));
        step.product("comb", context, mapped(pair), mapped(pair), mapped(pair));
        assertThat(bill()).containsExactly("6 pin");
    }

    @Test
    void placementsFollowMappedItemsDownTheTree() {
        Product pin = step.product("pin", context, cube(""));
        String pair = step.representation(
                context, mapped(pin.representation()), mapped(pin.representation(), step.placement(0, 7, 0)));
        step.product("comb", context, mapped(pair, step.placement(0, 0, 100)));

        assertThat(placements()).extracting(Frame::origin).containsExactly(new Vec3(5, 0, 100), new Vec3(0, 7, 100));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aUsageTurnsAndMovesItsComponentWhicheverIsWrittenFirst(boolean assemblyFirst) {
        Product pin = step.product("pin", context, cube(""));
        Product comb = step.product("comb", context);
        String own = step.placement(1, 0, 0);
        String turned =
                step.add("AXIS2_PLACEMENT_3D('',%s,$,%s)", step.point(10, 0, 0), step.add("DIRECTION('',(0.,1.,0.))"));
        String usage =
                step.add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',%s,%s,$)", comb.definition(), pin.definition());
        String relationship = step.add(
                "(REPRESENTATION_RELATIONSHIP('','',%s,%s)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(%s)"
                        + "SHAPE_REPRESENTATION_RELATIONSHIP())",
                (assemblyFirst ? comb : pin).representation(),
                (assemblyFirst ? pin : comb).representation(),
                step.add(
                        "ITEM_DEFINED_TRANSFORMATION('','',%s,%s)",
                        assemblyFirst ? turned : own, assemblyFirst ? own : turned));
        step.add(
                "CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(%s,%s)",
                relationship, step.add("PRODUCT_DEFINITION_SHAPE('','',%s)", usage));

        assertThat(placements())
                .singleElement()
                .satisfies(frame -> assertThat(frame.toWorld(3, 0, 1).distance(new Vec3(10, 2, 1)))
                        .isLessThan(1e-12));
    }

    @Test
    void occurrencesThatAreOnlyCountedHaveNoPlacements() {
        use(step.product("comb", context), step.product("pin", context, cube("")), 2);

        assertThat(placements()).isEmpty();
    }

    private List<Frame> placements() {
        return BrepMapping.fromAvro(
                        BrepMapping.toAvro(step.parse().bodies().get(0).body()))
                .placements();
    }

    @Test
    void anOccurrenceWrittenBothWaysCountsOnce() {
        Product pin = step.product("pin", context, cube(""));
        use(step.product("comb", context, mapped(pin.representation()), mapped(pin.representation())), pin, 2);
        assertThat(bill()).containsExactly("2 pin");
    }

    @Test
    void aUsageMayStateItsQuantity() {
        Product rivet = step.product("rivet", context, cube(""));
        String count =
                step.add("MEASURE_WITH_UNIT(COUNT_MEASURE(40.),%s)", step.add("CONTEXT_DEPENDENT_UNIT($,'each')"));
        step.add(
                "QUANTIFIED_ASSEMBLY_COMPONENT_USAGE('','','',%s,%s,$,%s)",
                step.product("panel", context).definition(), rivet.definition(), count);
        assertThat(bill()).containsExactly("40 rivet");
    }

    @Test
    void severalSolidsOfAProductKeepTheirOwnNames() {
        step.product("vice", context, cube("jaw"), cube("NONE"));
        assertThat(bill()).containsExactly("1 jaw", "1 vice");
        step.product("handle", context, cube(""));
        assertThat(bill()).containsExactly("1 vice / jaw", "1 vice", "1 handle");
    }

    @Test
    void aBillionOccurrencesAreCountedWithoutVisitingThem() {
        Product component = step.product("ball", context, cube(""));
        for (int level = 0; level < 30; level++) {
            Product assembly = step.product("", context);
            use(assembly, component, 2);
            component = assembly;
        }
        assertThat(bill()).containsExactly((1 << 30) + " ball");
        use(step.product("", context), component, 2);
        assertRefused(step.text(), ErrorCode.TOO_COMPLEX, "occurs more than");
    }

    @Test
    void anAssemblyThatContainsItselfIsRefused() {
        Product part = step.product("part", context, cube(""));
        Product assembly = step.product("assembly", context);
        use(assembly, part, 1);
        use(part, assembly, 1);
        assertRefused(step.text(), ErrorCode.CIRCULAR_REFERENCE, part.definition(), assembly.definition());
    }

    @Test
    void aBrokenUsageIsReported() {
        step.add(
                "NEXT_ASSEMBLY_USAGE_OCCURRENCE('','','',#9999,%s,$)",
                step.product("part", context, cube("")).definition());
        assertThat(bill()).containsExactly("1 part");
        assertThat(warningCodes(step.parse())).containsExactly("STRUCTURE_UNREADABLE");
    }

    @Test
    void aScaledInstanceIsReported() {
        String twice = step.add("CARTESIAN_TRANSFORMATION_OPERATOR_3D('','',$,$,$,%s,2.,$)", step.point(0, 0, 0));
        step.product("model", context, mapped(step.representation(context, cube("")), twice));
        assertThat(bill()).containsExactly("1 model");
        assertThat(warningCodes(step.parse())).containsExactly("SCALED_INSTANCE");
    }
}
