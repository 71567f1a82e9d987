package io.swarf.kernel.brep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.fixture.Bodies;
import io.swarf.kernel.fixture.Specimen;
import io.swarf.kernel.geometry.Circle;
import io.swarf.kernel.geometry.Cylinder;
import io.swarf.kernel.geometry.Plane;
import io.swarf.kernel.geometry.Torus;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Tolerance;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.solid.Solid;
import io.swarf.schema.stage.Brep;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class BodyBuilderTest {
    @Property(tries = 100, seed = "1")
    void wrongSensesAndLoopDirectionsAreRepaired(@ForAll long seed) {
        Random random = new Random(seed);
        for (Specimen specimen : List.of(
                Specimen.PLATE,
                Specimen.SLANTED_BAR,
                Specimen.CONE_TO_APEX,
                Specimen.CONE_WITH_SEAM,
                Specimen.REVOLVED_PARABOLA)) {
            Bodies draft = specimen.draft(Bodies.pose(seed));
            draft.faces()
                    .replaceAll(face -> new Face(
                            face.id(),
                            face.surface(),
                            random.nextBoolean(),
                            face.loops().stream()
                                    .map(loop -> random.nextBoolean() ? loop : loop.reversed())
                                    .toList()));
            Solid solid = draft.solid();
            assertThat(solid.volume()).as("%s", specimen).isCloseTo(specimen.volume, within(1e-4));
            Vec3 sample = solid.samples(0).get(0);
            assertThat(specimen.inside().test(Bodies.pose(seed).toLocal(sample.plus(solid.normalAt(0, sample), -1e-3))))
                    .isTrue();
        }
    }

    @Test
    void anInsideOutShellIsTurned() {
        for (Specimen specimen : List.of(Specimen.BALL_WITH_SIDE_FLAT, Specimen.BENT_ROD, Specimen.HALF_RING)) {
            Bodies draft = specimen.draft(Frame.WORLD);
            draft.faces().replaceAll(face -> face.withLoopsReversed().withSenseFlipped());
            assertThat(draft.solid().volume()).isCloseTo(specimen.volume, within(1e-4));
        }
    }

    @Test
    void aBlendWithTheWrongSenseDoesNotBecomeTheRestOfItsTorus() {
        Bodies b = new Bodies(Frame.WORLD);
        Coedge base = b.ring(0, 0, 0, 5);
        Coedge side = b.ring(0, 0, 3, 5);
        Coedge top = b.ring(0, 0, 4, 4);
        b.face(new Torus(b.at(0, 0, 3), 4, 1), false, Bodies.loop(side), Bodies.loop(top.reversed()));
        b.face(new Cylinder(Frame.WORLD, 5), true, Bodies.loop(base), Bodies.loop(side.reversed()));
        b.face(new Plane(Frame.WORLD), false, Bodies.loop(base.reversed()));
        b.face(new Plane(b.at(0, 0, 4)), true, Bodies.loop(top));
        assertThat(b.solid().area(0)).isCloseTo(2 * Math.PI * (2 * Math.PI + 1), within(1e-9));
    }

    @Test
    void shuffledCoedgesAreOrderedAndTheOuterLoopComesFirst() {
        Bodies draft = Specimen.PLATE.draft(Frame.WORLD);
        List<Coedge> shuffled =
                new ArrayList<>(draft.faces().get(0).loops().get(0).coedges());
        Collections.swap(shuffled, 1, 3);
        draft.faces().set(0, draft.faces().get(0).withLoops(List.of(Loop.of(shuffled))));
        Solid solid = draft.solid();
        assertThat(solid.area(0)).isCloseTo(24, within(1e-9));
        assertThat(solid.face(solid.body().faces().size() - 1).loops().get(0).coedges())
                .hasSize(4);
    }

    @Test
    void aCircleBetweenTwoNearbyVerticesIsWholeOnlyIfItIsALoop() {
        Circle circle = new Circle(Frame.WORLD, 3);
        Tolerance tolerance = Tolerance.of(0, 100);
        assertThat(EdgeRanges.of(circle, circle.point(1), circle.point(1 + 1e-5), true, tolerance)
                        .length())
                .isCloseTo(2 * Math.PI, within(1e-4));
        assertThat(EdgeRanges.of(circle, circle.point(1), circle.point(1 - 1e-5), false, tolerance)
                        .length())
                .isCloseTo(0, within(1e-4));
    }

    @Test
    void anOpenShellIsRefusedWithItsFreeEdges() {
        Bodies draft = Specimen.PLATE.draft(Frame.WORLD);
        draft.faces().remove(0);
        assertThatThrownBy(draft::solid)
                .hasMessageContaining("4 free edges")
                .isInstanceOfSatisfying(
                        InvalidBodyException.class,
                        e -> assertThat(e.reason()).isEqualTo(InvalidBodyException.Reason.OPEN_SHELL));
    }

    @Test
    void aFaceAwayFromItsEdgesIsRefusedRatherThanMismeasured() {
        Bodies wrongRadius = new Bodies(Frame.WORLD).turned(new Cylinder(Frame.WORLD, 4), 3, 3, 5, null);
        assertThatThrownBy(wrongRadius::solid)
                .isInstanceOf(InvalidBodyException.class)
                .hasMessageContaining("off the surface of face #");
        Bodies wrongPlane = Specimen.SEAMLESS_BAR.draft(Frame.WORLD);
        Face top = wrongPlane.faces().get(2);
        wrongPlane.faces().set(2, new Face(top.id(), new Plane(wrongPlane.at(0, 0, 6)), true, top.loops()));
        assertThatThrownBy(wrongPlane::solid).hasMessageContaining("off the surface of face #" + top.id());
    }

    @Test
    void aSheetFoldedOnItselfEnclosesNoVolume() {
        Bodies b = new Bodies(Frame.WORLD).facet(Vec3.ZERO, Vec3.X, Vec3.Y).facet(Vec3.ZERO, Vec3.Y, Vec3.X);
        assertThatThrownBy(b::solid).hasMessageContaining("encloses no volume");
    }

    @Test
    void everyBodyComesBackFromAvroBitForBit() throws IOException {
        for (Specimen specimen : Specimen.values()) {
            Solid solid = specimen.solid(Bodies.pose(1));
            Body back = BrepMapping.fromAvro(
                    Brep.fromByteBuffer(BrepMapping.toAvro(solid.body()).toByteBuffer()));
            assertThat(back).isEqualTo(solid.body());
            assertThat(Solid.of(back).volume()).isEqualTo(solid.volume());
        }
    }
}
