package io.swarf.kernel.solid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.swarf.kernel.fixture.Bodies;
import io.swarf.kernel.fixture.Specimen;
import io.swarf.kernel.math.Frame;
import io.swarf.kernel.math.Interval;
import io.swarf.kernel.math.Vec3;
import io.swarf.kernel.mesh.Mesh;
import io.swarf.kernel.mesh.Mesher;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SolidTest {
    @ParameterizedTest
    @EnumSource
    void measuresAreExactInAnyPose(Specimen specimen) {
        for (int seed = 0; seed < 8; seed++) {
            Solid solid = specimen.solid(seed == 0 ? Frame.WORLD : Bodies.pose(seed));
            assertThat(solid.volume()).isCloseTo(specimen.volume, within(1e-6 * specimen.volume));
            if (!Double.isNaN(specimen.area)) {
                assertThat(solid.area()).isCloseTo(specimen.area, within(1e-6 * specimen.area));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void classifiesPointsAsTheShapesEquationDoes(Specimen specimen) {
        Frame pose = Bodies.pose(1);
        Solid solid = specimen.solid(pose);
        Random random = new Random(2);
        for (int i = 0; i < 400; i++) {
            Vec3 local = Bodies.direction(random).times(9 * random.nextDouble());
            Location expected = specimen.inside().test(local) ? Location.INSIDE : Location.OUTSIDE;
            assertThat(solid.classify(pose.toWorld(local))).as("%s", local).isIn(expected, Location.ON);
        }
    }

    @ParameterizedTest
    @EnumSource
    void samplesAreOnTheirFacesWithTheAirAlongTheNormal(Specimen specimen) {
        Solid solid = specimen.solid(Bodies.pose(3));
        for (int face = 0; face < solid.body().faces().size(); face++) {
            assertThat(solid.samples(face)).hasSizeBetween(2, 12);
            for (Vec3 sample : solid.samples(face)) {
                Vec3 normal = solid.normalAt(face, sample);
                assertThat(solid.contains(face, sample)).isTrue();
                assertThat(solid.classify(sample)).isEqualTo(Location.ON);
                assertThat(solid.classify(sample.plus(normal, 1e-3))).isEqualTo(Location.OUTSIDE);
                assertThat(solid.classify(sample.plus(normal, -1e-3))).isEqualTo(Location.INSIDE);
            }
        }
        for (int edge = 0; edge < solid.body().edges().size(); edge++) {
            assertThat(solid.edgePoints(edge)).allMatch(point -> solid.classify(point) == Location.ON);
        }
    }

    @ParameterizedTest
    @EnumSource
    void raysEnterAndLeaveInTurnWhereTheShapeSays(Specimen specimen) {
        Frame pose = Bodies.pose(4);
        Solid solid = specimen.solid(pose);
        Predicate<Vec3> inside = point -> specimen.inside().test(pose.toLocal(point));
        Random random = new Random(5);
        int crossings = 0;
        for (int i = 0; i < 200; i++) {
            Vec3 direction = Bodies.direction(random);
            Vec3 origin = pose.toWorld(Bodies.direction(random).times(3)).plus(direction, -30);
            List<Hit> hits = solid.hits(origin, direction, 100);
            assertThat(hits.size()).isEven();
            assertThat(solid.firstHit(origin, direction, 100)).isEqualTo(hits.isEmpty() ? null : hits.get(0));
            for (Hit hit : hits) {
                assertThat(hit.entering()).isEqualTo(crossings++ % 2 == 0);
                assertThat(inside.test(hit.point().plus(direction, 1e-4))).isEqualTo(hit.entering());
                assertThat(inside.test(hit.point().plus(direction, -1e-4))).isEqualTo(!hit.entering());
            }
        }
        assertThat(crossings).isGreaterThan(40);
    }

    @ParameterizedTest
    @EnumSource
    void extentsHoldAFineMeshTightly(Specimen specimen) {
        Solid solid = specimen.solid(Bodies.pose(6));
        Mesh mesh = Mesher.mesh(solid, 0.005);
        Random random = new Random(7);
        for (int i = 0; i < 20; i++) {
            Vec3 direction = Bodies.direction(random);
            Interval meshed = Interval.EMPTY;
            for (int corner : mesh.triangles()) {
                meshed = meshed.including(mesh.position(corner).dot(direction));
            }
            assertThat(solid.extent(direction).max() - meshed.max()).isBetween(-1e-6, 0.01);
            assertThat(meshed.min() - solid.extent(direction).min()).isBetween(-1e-6, 0.01);
        }
    }

    @ParameterizedTest
    @EnumSource
    void aFacesExtentDoesNotDependOnWhatWasAskedBefore(Specimen specimen) {
        Solid used = specimen.solid(Bodies.pose(6));
        Random random = new Random(7);
        for (int i = 0; i < 30; i++) {
            Vec3 direction = Bodies.direction(random);
            Interval opposite = used.extent(0, direction.negated());
            assertThat(used.extent(0, direction))
                    .isEqualTo(Solid.of(used.body()).extent(0, direction))
                    .isEqualTo(new Interval(-opposite.max(), -opposite.min()));
        }
    }

    @Property(tries = 30, seed = "1")
    void aSplineSpheroidsExtentIsItsSupport(@ForAll long seed) {
        Vec3 direction = Bodies.direction(new Random(seed));
        double support = 3 * new Vec3(direction.x(), 2 * direction.y(), direction.z()).length();
        assertThat(Specimen.SPLINE_SPHEROID.solid(Frame.WORLD).extent(direction).max())
                .isCloseTo(support, within(1e-5));
    }

    @Test
    void aRayDownTheAxisFindsTheApexAndOneAlongAWallDoesNotCrossIt() {
        Frame pose = Bodies.pose(8);
        assertThat(Specimen.CONE_TO_APEX
                        .solid(pose)
                        .hits(pose.toWorld(0, 0, 9), pose.z().negated(), 20))
                .extracting(hit -> Math.round(hit.distance()))
                .containsExactly(5L, 9L);
        Solid bar = Specimen.SEAMLESS_BAR.solid(pose);
        assertThat(bar.hits(pose.toWorld(0, 3, 1), pose.z(), 3)).isEmpty();
    }

    @Test
    void aProbeThatSinksThroughAFaceAlmostParallelToItIsNotTrusted() {
        Vec3 probe = Solid.PROBES[0].unit();
        Frame pose = Frame.of(Vec3.ZERO, probe.anyPerpendicular().plus(probe, -9e-5), probe);
        assertThat(Specimen.PLATE.solid(pose).classify(pose.toWorld(0.5, 4, 2.0003)))
                .isEqualTo(Location.OUTSIDE);
    }

    @Test
    void givesEdgeLengthsAndAngularSpans() {
        Solid bar = Specimen.EXTRUDED_ELLIPSE.solid(Bodies.pose(9));
        assertThat(bar.length(0)).isCloseTo(19.376896441095, within(1e-8));
        assertThat(Specimen.BENT_ROD.solid(Bodies.pose(9)).uRange(0).length()).isCloseTo(1.5 * Math.PI, within(1e-8));
        assertThat(Specimen.THREE_QUARTER_BALL.solid(Bodies.pose(9)).uRange(0).length())
                .isCloseTo(1.5 * Math.PI, within(1e-6));
    }

    @Test
    void copesWithThousandsOfHolesInOneFace() {
        Solid plate = new Bodies(Frame.WORLD).plate(60, 50, 2).solid();
        assertThat(plate.volume()).isCloseTo(3000 * 2 * (16 - Math.PI), within(1e-6));
        for (int x = 2; x < 240; x += 4) {
            assertThat(plate.firstHit(new Vec3(x, 102, 9), Vec3.Z.negated(), 20))
                    .isNull();
            assertThat(plate.hits(new Vec3(x + 1.01, 102, 9), Vec3.Z.negated(), 20))
                    .hasSize(2);
        }
    }
}
