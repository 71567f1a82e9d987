package io.swarf.parser;

import static io.swarf.parser.Outcomes.assertRefused;
import static io.swarf.parser.Outcomes.assertVolumes;
import static io.swarf.parser.Outcomes.onlyBody;
import static io.swarf.parser.Outcomes.warningCodes;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.brep.Body;
import java.util.List;
import org.junit.jupiter.api.Test;

class UnitsTest {
    private final StepWriter step = new StepWriter();

    private String cube() {
        return step.solid("", step.box(0, 1, 1, 1));
    }

    private String frustum(String halfAngle) {
        return step.solid(
                "",
                step.turned(
                        step.add("CONICAL_SURFACE('',%s,1.,%s)", step.placement(0, 0, 0), halfAngle), true, 1, 2, 1));
    }

    @Test
    void eachBodyHasItsOwnContextsLengthUnit() {
        for (String unit : List.of(step.millimetres(), step.metres(".CENTI."), step.metres("$"), step.inches())) {
            step.product("part", step.context(unit, step.radians()), cube());
        }
        assertVolumes(step.parse(), 1, 1e3, 1e9, Math.pow(25.4, 3));
    }

    @Test
    void eachBodyHasItsOwnContextsAngleUnitAndARoundedDegreeIsExact() {
        step.product("a", step.context(step.millimetres(), step.degrees()), frustum("45."));
        step.product("b", step.millimetreContext(), frustum(Double.toString(PI / 4)));
        assertVolumes(step.parse(), 7 * PI / 3, 7 * PI / 3);
    }

    @Test
    void aMislabelledAngleUnitIsSettledByTheGeometry() {
        step.product("a", step.millimetreContext(), frustum("45."));
        step.product("b", step.context(step.millimetres(), step.degrees()), frustum(Double.toString(PI / 4)));
        assertVolumes(step.parse(), 7 * PI / 3, 7 * PI / 3);
        assertThat(warningCodes(step.parse())).containsExactly("UNITS_SUSPECT", "UNITS_SUSPECT");
    }

    @Test
    void aConeThatFitsInNoUnitIsRefused() {
        step.product("part", step.millimetreContext(), frustum("30."));
        assertRefused(step.text(), ErrorCode.INVALID_GEOMETRY, "angle unit");
    }

    @Test
    void anUnreadableUncertaintyCountsAsNone() {
        assertVolumes(StepWriter.parse(StepWriter.block("").replace("LENGTH_MEASURE(1.E-07)", "$")), 6000);
    }

    @Test
    void theUncertaintyIsConvertedToo() {
        step.product("part", step.context(step.inches(), step.radians()), cube());
        Body body = onlyBody(StepWriter.parse(step.text().replace("1.E-07", "1.E-04")));
        assertThat(body.tolerance().linear()).isCloseTo(0.00254, within(1e-12));
    }

    @Test
    void aMissingUnitIsAssumedAloudOrRefused() {
        step.product("part", step.add("GEOMETRIC_REPRESENTATION_CONTEXT('','',3)"), cube());
        assertVolumes(step.parse(), 1);
        assertThat(warningCodes(step.parse())).containsExactly("UNITS_ASSUMED");
        step.metres(".CENTI.");
        assertVolumes(step.parse(), 1000);
        assertThat(warningCodes(step.parse())).containsExactly("UNITS_ASSUMED");
        step.millimetres();
        assertRefused(step.text(), ErrorCode.INVALID_UNITS, "several");
    }

    @Test
    void anInchOfAnotherSizeIsFlagged() {
        step.product("part", step.context(step.inches(), step.radians()), cube());
        ParsedPart part = StepWriter.parse(step.text().replace("2.54", "25.4"));
        assertVolumes(part, Math.pow(254, 3));
        assertThat(warningCodes(part)).containsExactly("UNITS_SUSPECT");
    }

    @Test
    void aUnitDefinedByItselfIsRefused() {
        step.add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),#2)");
        String unit = step.add("(CONVERSION_BASED_UNIT('INCH',#1)LENGTH_UNIT()NAMED_UNIT(*))");
        step.product("part", step.context(unit, step.radians()), cube());
        assertRefused(step.text(), ErrorCode.CIRCULAR_REFERENCE, "#2 -> #2");
    }
}
